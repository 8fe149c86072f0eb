//! The routes. Handlers read, hash and write; every decision is the sequencer's.

mod documents;
mod gate;
mod monitor;
mod request;
mod shares;
mod sign_in;
mod stream;

use std::{sync::Arc, time::Instant};

use axum::{
    Json, Router,
    extract::{self, MatchedPath, Request, State, rejection::QueryRejection},
    http::Uri,
    middleware::{self, Next},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use ringside_protocol::{
    Action, Problem, Query, Reply, TradePage, TradesAfter, VERSION,
    http::{self, About, Submit},
    limits::CLIENT_FRAME_BYTES,
};
use ringside_rules::UserId;
use tokio::sync::watch;

pub use self::shares::Limits;
pub(crate) use self::{gate::Gate, monitor::Monitor};
use self::{
    request::{Answer, Bearer, Body, Failure, Peer, detail, frame_limit},
    shares::{Rate, Seats},
};
use crate::{Clock, Config, Mode, Place, accounts::Hasher, floor::Door, market::ImportPlan, sequencer::Sequencer};

/// Of documents and client lists, each of which is held in memory. More wait their turn.
const TRANSFERS_AT_ONCE: usize = 16;
const TRANSFERS_PER_PERSON: usize = 2;

pub(crate) struct Server {
    pub(crate) sequencer: Sequencer,
    pub(crate) hasher: Hasher,
    /// Each stream holds a receiver until it has said goodbye.
    pub(crate) streams: watch::Sender<()>,
    pub(crate) place: Place,
    monitor: Monitor,
    transfers: Seats<UserId>,
    rate: Rate,
    clock: Clock,
    name: String,
    practice: bool,
    behind_proxy: bool,
}

type Shared = State<Arc<Server>>;

impl Server {
    pub(crate) fn new(config: Config, sequencer: Sequencer, monitor: Monitor) -> Arc<Self> {
        Arc::new(Self {
            sequencer,
            hasher: Hasher::new(),
            streams: watch::Sender::new(()),
            place: config.place(),
            monitor,
            transfers: Seats::new(TRANSFERS_AT_ONCE, TRANSFERS_PER_PERSON),
            rate: Rate::new(config.limits.requests_per_second),
            clock: config.clock,
            name: config.name,
            practice: config.mode == Mode::Practice,
            behind_proxy: config.behind_tls_proxy,
        })
    }

    pub(crate) fn routes(self: Arc<Self>) -> Router {
        self.monitor
            .health_route()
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
            .layer(middleware::from_fn_with_state(self.clone(), admit))
            .with_state(self)
    }
}

/// The log names the route and never the path, headers or body, in which a secret may travel.
async fn admit(State(server): Shared, Peer(from): Peer, request: Request, next: Next) -> Response {
    if let Err(problem) = server.rate.admit(from, Instant::now()) {
        server.monitor.metrics.count_turned_away("requests");
        return Failure::from(problem).into_response();
    }
    let route = request.extensions().get::<MatchedPath>().cloned();
    let response = next.run(request).await;
    let (route, status) = (route.as_ref().map(MatchedPath::as_str), response.status().as_u16());
    tracing::debug!(%from, route, status, "a request was answered");
    response
}

async fn about(State(server): Shared) -> Answer<About> {
    let at = server.sequencer.call(|floor| Ok(floor.now())).await?;
    Ok(Json(About { name: server.name.clone(), practice: server.practice, versions: vec![VERSION], at }))
}

async fn command(State(server): Shared, Bearer(token): Bearer, request: Request) -> Result<impl IntoResponse, Failure> {
    let bearer = token.clone();
    let allowed = server.sequencer.call(move |floor| {
        let user = floor.enrolled_bearer(&bearer)?.user;
        Ok((frame_limit(floor, &user)?, user))
    });
    let (limit, user) = allowed.await?;
    let is_small = request::declared_bytes(&request).unwrap_or(limit) <= CLIENT_FRAME_BYTES;
    let _turn = if is_small { None } else { Some(server.transfers.take(user.clone()).await?) };
    let bytes = request::read(request, limit, request::UPLOAD_PATIENCE).await?;
    let command: Submit = blocking(move || request::parse(&bytes)).await??;
    let (command, plan) = plan_import(&server, user, command).await?;
    let answer = server.sequencer.call(move |floor| {
        let caller = floor.enrolled_bearer(&token)?;
        floor.submit_planned(&caller.user, command, Door::Network, plan)
    });
    let (outcome, receipt) = answer.await?;
    Ok(([(http::RECEIPT_HEADER, receipt.0)], Json(outcome)))
}

async fn plan_import(server: &Server, by: UserId, command: Submit) -> Result<(Submit, Option<ImportPlan>), Problem> {
    if !matches!(command.action, Action::ImportClients { .. }) {
        return Ok((command, None));
    }
    let firm = server.sequencer.call(move |floor| Ok(floor.person(&by)?.member.map(|it| it.firm.clone()))).await?;
    blocking(move || {
        let plan = match (&firm, &command.action) {
            (Some(firm), Action::ImportClients { rows }) => ImportPlan::of(firm, rows),
            _ => None,
        };
        (command, plan)
    })
    .await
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
    Ok(Json(server.sequencer.call(move |floor| floor.trades(&token, page)).await?))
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
