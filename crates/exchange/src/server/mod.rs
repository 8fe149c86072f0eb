//! The routes. Handlers read, hash and write; every decision is the sequencer's.

mod documents;
mod request;
mod sign_in;
mod stream;

use std::sync::Arc;

use axum::{
    Json, Router,
    extract::{self, Request, State, rejection::QueryRejection},
    http::Uri,
    routing::{get, post},
};
use ringside_protocol::{
    Outcome, Problem, Query, Reply, TradePage, TradesAfter, VERSION,
    http::{self, About, Submit},
};
use tokio::sync::{Semaphore, watch};

use self::request::{Answer, Bearer, Body, Failure, detail, frame_limit};
use crate::{Clock, Config, Mode, accounts::Hasher, documents::Documents, floor::Door, sequencer::Sequencer};

const TRANSFERS_AT_ONCE: usize = 8;

pub(crate) struct Server {
    pub(crate) sequencer: Sequencer,
    pub(crate) hasher: Hasher,
    pub(crate) documents: Documents,
    /// Each stream holds a receiver until it has said goodbye.
    pub(crate) streams: watch::Sender<()>,
    transfers: Semaphore,
    clock: Clock,
    name: String,
    practice: bool,
    behind_proxy: bool,
}

type Shared = State<Arc<Server>>;

impl Server {
    pub(crate) fn new(config: Config, sequencer: Sequencer) -> Arc<Self> {
        Arc::new(Self {
            sequencer,
            hasher: Hasher::new(),
            documents: Documents::new(&config.data),
            streams: watch::Sender::new(()),
            transfers: Semaphore::new(TRANSFERS_AT_ONCE),
            clock: config.clock,
            name: config.name,
            practice: config.mode == Mode::Practice,
            behind_proxy: config.behind_tls_proxy,
        })
    }

    pub(crate) fn routes(self: Arc<Self>) -> Router {
        Router::new()
            .route(http::ABOUT, get(about))
            .route(http::SIGN_IN, post(sign_in::sign_in))
            .route(http::REDEEM, post(sign_in::redeem))
            .route(http::REFRESH, post(sign_in::refresh))
            .route(http::SIGN_OUT, post(sign_in::sign_out))
            .route(http::PASSWORD, post(sign_in::change_password))
            .route(http::TOTP_BEGIN, post(sign_in::begin_totp))
            .route(http::TOTP_CONFIRM, post(sign_in::confirm_totp))
            .route(http::TOTP_REMOVE, post(sign_in::remove_totp))
            .route(http::DOCUMENTS, post(documents::upload))
            .route(&format!("{}/{{id}}", http::DOCUMENTS), get(documents::download))
            .route(http::COMMANDS, post(command))
            .route(http::QUERIES, post(query))
            .route(http::STREAM, get(stream::open))
            .route(http::TRADES, get(trades))
            .fallback(unknown_route)
            .method_not_allowed_fallback(unknown_route)
            .with_state(self)
    }
}

async fn about(State(server): Shared) -> Answer<About> {
    let at = server.sequencer.call(|floor| Ok(floor.now())).await?;
    Ok(Json(About { name: server.name.clone(), practice: server.practice, versions: vec![VERSION], at }))
}

async fn command(State(server): Shared, Bearer(token): Bearer, request: Request) -> Answer<Outcome> {
    let bearer = token.clone();
    let limit = server.sequencer.call(move |floor| frame_limit(floor, &floor.enrolled_bearer(&bearer)?.user)).await?;
    let bytes = request::read(request, limit, request::UPLOAD_PATIENCE).await?;
    let command: Submit = blocking(move || request::parse(&bytes)).await??;
    let outcome = server.sequencer.call(move |floor| {
        let caller = floor.enrolled_bearer(&token)?;
        floor.submit(&caller.user, command, Door::Network)
    });
    Ok(Json(outcome.await?))
}

async fn query(State(server): Shared, Bearer(token): Bearer, Body(query): Body<Query>) -> Answer<Reply> {
    let prepared = server.sequencer.call(move |floor| {
        let caller = floor.enrolled_bearer(&token)?;
        Ok(floor.query(&caller.user, query))
    });
    let prepared = prepared.await?;
    Ok(Json(blocking(move || prepared.finish()).await?))
}

async fn trades(
    State(server): Shared,
    Bearer(token): Bearer,
    page: Result<extract::Query<TradesAfter>, QueryRejection>,
) -> Answer<TradePage> {
    let page = page.map_err(|rejection| Problem::Malformed { detail: detail(rejection) })?.0;
    Ok(Json(server.sequencer.call(move |floor| floor.market().trades(&token, page)).await?))
}

/// Whoever asks in another version of the protocol is told so, whatever the route.
async fn unknown_route(uri: Uri) -> Failure {
    let version = uri.path().strip_prefix("/v").and_then(|rest| rest.split('/').next()?.parse::<u32>().ok());
    match version {
        Some(version) if version != VERSION => Problem::OtherVersion { versions: vec![VERSION] }.into(),
        _ => Problem::UnknownRoute.into(),
    }
}

/// Runs work that is too long for a thread that others share.
pub(crate) async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, Problem> {
    tokio::task::spawn_blocking(work).await.map_err(|_| Problem::Unavailable)
}
