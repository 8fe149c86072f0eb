//! Everybody but a viewer uploads documents. The market says who may read each back.

use axum::{
    Json,
    body::Bytes,
    extract::{Path, Request, State},
    http::header,
    response::IntoResponse,
};
use ringside_protocol::{Problem, http::Uploaded, limits::DOCUMENT_BYTES};
use ringside_rules::{
    UserId,
    firm::{DocumentId, Role},
};

use super::{
    Server, Shared, blocking,
    request::{self, Answer, Bearer, Failure, UPLOAD_PATIENCE},
    shares::Seat,
};
use crate::StoreError;

const FIRM_BYTES: u64 = 10 * 1024 * 1024 * 1024;

impl Server {
    /// The bytes are durable before the journal names them.
    pub(crate) async fn keep_document(&self, by: UserId, bytes: Bytes) -> Result<DocumentId, Problem> {
        let (place, size) = (self.place.clone(), bytes.len() as u64);
        let document = blocking(move || place.documents()?.write(&bytes)).await?.map_err(store_failed)?;
        let id = document.clone();
        self.sequencer.call(move |floor| floor.uploaded(&by, id, size)).await?;
        Ok(document)
    }
}

pub(super) async fn upload(State(server): Shared, Bearer(token): Bearer, request: Request) -> Answer<Uploaded> {
    let allowed = server.sequencer.call(move |floor| {
        let caller = floor.enrolled_bearer(&token)?;
        let person = floor.person(&caller.user)?;
        if ![Role::Broker, Role::Administrator, Role::Coordinator].iter().any(|role| person.user.is(*role)) {
            return Err(Problem::Forbidden);
        }
        if floor.market().uploads_of(person).values().sum::<u64>() >= FIRM_BYTES {
            return Err(Problem::TooLarge { limit: FIRM_BYTES });
        }
        Ok(caller.user)
    });
    let user = allowed.await?;
    let _turn = server.transfers.take(user.clone()).await?;
    let bytes = request::read(request, DOCUMENT_BYTES, UPLOAD_PATIENCE).await?;
    if bytes.is_empty() {
        return Err(Problem::Malformed { detail: "the document is empty".into() }.into());
    }
    Ok(Json(Uploaded { document: server.keep_document(user, bytes).await? }))
}

pub(super) async fn download(
    State(server): Shared,
    Bearer(token): Bearer,
    Path(id): Path<DocumentId>,
) -> Result<impl IntoResponse, Failure> {
    let allowed = server.sequencer.call(move |floor| {
        let user = floor.enrolled_bearer(&token)?.user;
        if floor.may_read(&user, &id)? { Ok((user, id)) } else { Err(Problem::UnknownDocument) }
    });
    let ((user, id), place) = (allowed.await?, server.place.clone());
    let turn = server.transfers.take(user).await?;
    let bytes = blocking(move || place.documents()?.read(&id)).await?.map_err(store_failed)?;
    let bytes = Bytes::from_owner(Download { bytes, _turn: turn });
    Ok(([(header::CONTENT_TYPE, "application/octet-stream"), (header::X_CONTENT_TYPE_OPTIONS, "nosniff")], bytes))
}

/// Keeps its turn until the last byte is written.
struct Download {
    bytes: Vec<u8>,
    _turn: Seat,
}

impl AsRef<[u8]> for Download {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

fn store_failed(cause: StoreError) -> Problem {
    tracing::error!(%cause, "a document cannot be written or read");
    Problem::Unavailable
}
