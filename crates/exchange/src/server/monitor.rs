//! Health and metrics, which a server gives before it leads too.

use std::{
    sync::{Arc, OnceLock},
    time::Duration,
};

use axum::{
    Json, Router,
    http::{StatusCode, header},
    response::IntoResponse,
    routing::get,
};
use ringside_protocol::Problem;
use serde_json::json;
use tokio::time::timeout;

use super::request::Failure;
use crate::{metrics::Metrics, sequencer::Sequencer};

const PATIENCE: Duration = Duration::from_secs(2);
const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

#[derive(Clone)]
pub(crate) struct Monitor {
    pub(crate) metrics: Metrics,
    /// Set once this server leads.
    pub(crate) sequencer: Arc<OnceLock<Sequencer>>,
}

impl Monitor {
    pub(crate) fn new() -> Self {
        Self { metrics: Metrics::new(), sequencer: Arc::default() }
    }

    /// For the monitoring address alone: the figures would show a firm how busy the others are.
    pub(crate) fn routes(&self) -> Router {
        let metrics = self.metrics.clone();
        let scrape = move || async move {
            let text = metrics.text().map_err(|_| StatusCode::INTERNAL_SERVER_ERROR);
            ([(header::CONTENT_TYPE, OPEN_METRICS)], text)
        };
        self.health_route().route("/metrics", get(scrape))
    }

    /// For the public address until this server leads. A terminal that hears `unavailable` tries its other address.
    pub(crate) fn waiting_routes(&self) -> Router {
        self.health_route().fallback(|| async { Failure::from(Problem::Unavailable) })
    }

    pub(super) fn health_route<S: Clone + Send + Sync + 'static>(&self) -> Router<S> {
        let monitor = self.clone();
        Router::new().route("/health", get(move || monitor.health()))
    }

    /// It goes through the sequencer and a commit, as a command would.
    async fn health(self) -> impl IntoResponse {
        let status = match self.sequencer.get() {
            None if self.metrics.standby.get() > 0 => "standby",
            None => "starting",
            Some(sequencer) => match timeout(PATIENCE, sequencer.call(|_| Ok(()))).await {
                Ok(Ok(())) => "serving",
                Ok(Err(_)) => "stopped",
                Err(_) => "stalled",
            },
        };
        let code = if status == "serving" { StatusCode::OK } else { StatusCode::SERVICE_UNAVAILABLE };
        (code, Json(json!({ "status": status })))
    }
}
