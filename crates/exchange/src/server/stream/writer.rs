//! Writes a stream's frames in the sequencer's order, and numbers its updates.

use std::{sync::Arc, time::Duration};

use axum::extract::ws::{Message, WebSocket};
use futures_util::{SinkExt, stream::SplitSink};
use ringside_protocol::{Bye, Change, ServerFrame};
use ringside_rules::firm::FirmChange;
use tokio::{sync::mpsc, task::JoinHandle, time::timeout};

use super::long_snapshot;
use crate::{Clock, floor::Outgoing, server::blocking};

/// How long a client may take over one frame, and a second more for each of these bytes.
const PATIENCE: Duration = Duration::from_secs(20);
const SLOWEST_BYTES_PER_SECOND: usize = 50_000;
const LINGER: Duration = Duration::from_secs(1);

pub(super) type Sink = SplitSink<WebSocket, Message>;

pub(super) async fn write(mut sink: Sink, mut queue: mpsc::Receiver<Outgoing>, clock: &Clock) {
    let mut seq = 0;
    loop {
        // The sequencer closes a queue without a goodbye only when there was no room for one.
        let closed = Outgoing::Frame(ServerFrame::Bye { reason: Bye::TooSlow });
        let frame = match queue.recv().await.unwrap_or(closed) {
            Outgoing::Served(_) => continue,
            Outgoing::Frame(frame) => frame,
            Outgoing::Pong { n } => ServerFrame::Pong { n, at: clock.now(), seq },
            Outgoing::Update { at, changes } => {
                seq += 1;
                ServerFrame::Update { seq, at, changes: Arc::unwrap_or_clone(changes) }
            }
            Outgoing::Reply { n, reply } => match blocking(move || reply.finish()).await {
                Ok(reply) => ServerFrame::Reply { n, reply },
                Err(_) => return,
            },
        };
        let is_last = matches!(frame, ServerFrame::Bye { .. });
        if send(&mut sink, frame).await.is_none() || is_last {
            break;
        }
    }
    // There is nobody left to tell if this fails.
    let _ = timeout(LINGER, sink.close()).await;
}

/// Keeps reading for a moment: a socket dropped with unread data is reset, and the goodbye lost with it.
pub(super) async fn linger(mut reading: JoinHandle<()>) {
    if timeout(LINGER, &mut reading).await.is_err() {
        reading.abort();
    }
}

async fn send(sink: &mut Sink, frame: ServerFrame) -> Option<()> {
    let text = if long_snapshot::is_one(&frame) {
        long_snapshot::encode(sink, frame).await?
    } else if is_bulky(&frame) {
        blocking(move || serde_json::to_string(&frame)).await.ok()?.ok()?
    } else {
        serde_json::to_string(&frame).ok()?
    };
    let patience = PATIENCE + Duration::from_secs((text.len() / SLOWEST_BYTES_PER_SECOND) as u64);
    timeout(patience, sink.send(Message::text(text))).await.ok()?.ok()
}

fn is_bulky(frame: &ServerFrame) -> bool {
    let has_clients = |change: &Change| matches!(change, Change::Firm { change: FirmChange::Clients { .. }, .. });
    match frame {
        ServerFrame::Snapshot(_) | ServerFrame::Reply { .. } => true,
        ServerFrame::Update { changes, .. } => changes.iter().any(has_clients),
        _ => false,
    }
}
