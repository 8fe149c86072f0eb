//! One WebSocket: a reader that hands frames to the sequencer, and a writer that numbers what comes back.

mod long_snapshot;
mod reader;
mod writer;

use axum::{
    extract::{
        State,
        ws::{WebSocketUpgrade, rejection::WebSocketUpgradeRejection},
    },
    response::Response,
};
use futures_util::StreamExt;
use ringside_protocol::Problem;

use super::{
    Shared,
    request::{Bearer, Failure, detail, frame_limit},
};

const READ_BUFFER_BYTES: usize = 16 * 1024;

pub(super) async fn open(
    State(server): Shared,
    Bearer(token): Bearer,
    upgrade: Result<WebSocketUpgrade, WebSocketUpgradeRejection>,
) -> Result<Response, Failure> {
    let upgrade = upgrade.map_err(|rejection| Problem::Malformed { detail: detail(rejection) })?;
    let opened = server.sequencer.call(move |floor| {
        let caller = floor.enrolled_bearer(&token)?;
        let limit = frame_limit(floor, &caller.user)?;
        Ok((floor.open_stream(caller)?, limit))
    });
    let ((stream, queue), limit) = opened.await?;
    let upgrade = upgrade.max_message_size(limit).max_frame_size(limit).read_buffer_size(READ_BUFFER_BYTES);
    Ok(upgrade.on_upgrade(move |socket| async move {
        let _open = server.streams.subscribe();
        let (sink, source) = socket.split();
        // The writer has the last word: the reader's end only makes the sequencer close the queue.
        let reading = tokio::spawn(reader::read(source, server.sequencer.clone(), stream));
        writer::write(sink, queue, &server.clock).await;
        writer::linger(reading).await;
    }))
}
