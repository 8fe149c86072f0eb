//! What a handler takes from a request, within bounds, and how a [`Problem`] becomes a response.

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::Duration,
};

use axum::{
    Json,
    body::{Bytes, HttpBody},
    extract::{ConnectInfo, FromRequest, FromRequestParts, Request},
    http::{StatusCode, header, request::Parts},
    response::{IntoResponse, Response},
};
use futures_util::StreamExt;
use ringside_protocol::{
    Problem, Secret,
    limits::{ADMINISTRATOR_FRAME_BYTES, CLIENT_FRAME_BYTES},
};
use ringside_rules::{UserId, firm::Role};
use serde::de::DeserializeOwned;

use super::Server;
use crate::floor::Floor;

const JSON_PATIENCE: Duration = Duration::from_secs(30);
pub(super) const UPLOAD_PATIENCE: Duration = Duration::from_secs(300);
const LINGER: Duration = Duration::from_secs(2);
const DETAIL_CHARS: usize = 300;

pub(super) type Answer<T> = Result<Json<T>, Failure>;

pub(super) struct Failure(Problem);

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self(problem)
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        use Problem::*;
        let status = match self.0 {
            BadCredentials | TotpRequired | BadCode | Unauthenticated | SignedOut => StatusCode::UNAUTHORIZED,
            Forbidden | TotpEnrolmentRequired => StatusCode::FORBIDDEN,
            UnknownRoute | OtherVersion { .. } | UnknownDocument => StatusCode::NOT_FOUND,
            TooLarge { .. } => StatusCode::PAYLOAD_TOO_LARGE,
            Throttled { .. } => StatusCode::TOO_MANY_REQUESTS,
            Busy | Unavailable => StatusCode::SERVICE_UNAVAILABLE,
            _ => StatusCode::BAD_REQUEST,
        };
        (status, Json(self.0)).into_response()
    }
}

/// An error's words, cut short, since they may quote the input.
pub(super) fn detail(error: impl ToString) -> String {
    error.to_string().chars().take(DETAIL_CHARS).collect()
}

/// An access token, not yet checked.
pub(super) struct Bearer(pub(super) Secret);

impl<S: Sync> FromRequestParts<S> for Bearer {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Failure> {
        let value = parts.headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok());
        match value.and_then(|value| value.split_once(' ')) {
            Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => Ok(Self(token.trim().into())),
            _ => Err(Problem::Unauthenticated.into()),
        }
    }
}

/// The client's address.
pub(super) struct Peer(pub(super) IpAddr);

impl FromRequestParts<Arc<Server>> for Peer {
    type Rejection = Failure;

    async fn from_request_parts(parts: &mut Parts, server: &Arc<Server>) -> Result<Self, Failure> {
        // Only the last address is the proxy's own word; a client can write any before it.
        let header = parts.headers.get_all("x-forwarded-for").iter().next_back().filter(|_| server.behind_proxy);
        let forwarded = header.and_then(|value| value.to_str().ok()?.rsplit(',').next()?.trim().parse().ok());
        let direct = parts.extensions.get::<ConnectInfo<SocketAddr>>().map(|address| address.ip());
        Ok(Self(forwarded.or(direct).ok_or(Problem::Unavailable)?))
    }
}

/// A JSON body.
pub(super) struct Body<T>(pub(super) T);

impl<S: Sync, T: DeserializeOwned> FromRequest<S> for Body<T> {
    type Rejection = Failure;

    async fn from_request(request: Request, _: &S) -> Result<Self, Failure> {
        let bytes = read(request, CLIENT_FRAME_BYTES, JSON_PATIENCE).await?;
        Ok(Self(parse(&bytes)?))
    }
}

pub(super) fn parse<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Problem> {
    serde_json::from_slice(bytes).map_err(|error| Problem::Malformed { detail: detail(error) })
}

/// The largest command that this person may send, on a stream or beside it. Only an administrator imports lists.
pub(super) fn frame_limit(floor: &Floor, user: &UserId) -> Result<usize, Problem> {
    Ok(if floor.person(user)?.user.is(Role::Administrator) { ADMINISTRATOR_FRAME_BYTES } else { CLIENT_FRAME_BYTES })
}

pub(super) fn declared_bytes(request: &Request) -> Option<usize> {
    request.body().size_hint().exact().map(|bytes| usize::try_from(bytes).unwrap_or(usize::MAX))
}

pub(super) async fn read(request: Request, limit: usize, patience: Duration) -> Result<Bytes, Problem> {
    if declared_bytes(&request).is_some_and(|bytes| bytes > limit) {
        // A socket dropped with unread data is reset, and the refusal lost with it.
        let discard = request.into_body().into_data_stream().all(|chunk| std::future::ready(chunk.is_ok()));
        tokio::spawn(tokio::time::timeout(LINGER, discard));
        return Err(Problem::TooLarge { limit: limit as u64 });
    }
    let bytes = tokio::time::timeout(patience, axum::body::to_bytes(request.into_body(), limit)).await;
    let bytes = bytes.map_err(|_| Problem::Malformed { detail: "the body came too slowly".into() })?;
    // The only other failure is a broken connection, and then nobody hears the answer.
    bytes.map_err(|_| Problem::TooLarge { limit: limit as u64 })
}
