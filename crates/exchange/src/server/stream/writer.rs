//! Writes a stream's frames in the sequencer's order, and numbers its updates.

use std::{sync::Arc, time::Duration};

use axum::extract::ws::{Message, WebSocket};
use futures_util::{SinkExt, stream::SplitSink};
use ringside_protocol::{Bye, ServerFrame};
use tokio::{task::JoinHandle, time::timeout};

use super::long_snapshot;
use crate::{
    Clock,
    floor::{Outgoing, Receiver, Update},
    server::blocking,
};

/// How long a client may take over one write, and a second more for each of these bytes.
const PATIENCE: Duration = Duration::from_secs(20);
const SLOWEST_BYTES_PER_SECOND: usize = 50_000;
const LINGER: Duration = Duration::from_secs(1);

pub(super) type Sink = SplitSink<WebSocket, Message>;

struct Writer {
    sink: Sink,
    seq: u64,
    /// Frames that will leave in one write.
    ready: Vec<Ready>,
}

enum Ready {
    Text(String),
    /// With its number. It is spelled only as it is written, so that one piece of memory serves them all in turn.
    Update(Arc<Update>, u64),
}

pub(super) async fn write(sink: Sink, mut queue: Receiver, clock: &Clock) {
    let mut writer = Writer { sink, seq: 0, ready: Vec::new() };
    // The sequencer closes a queue without a goodbye only when there was no room for one.
    let closed = || vec![ServerFrame::Bye { reason: Bye::TooSlow }.into()];
    while writer.write(queue.take().await.unwrap_or_else(closed), clock).await.is_some() {}
    // There is nobody left to tell if this fails.
    let _ = timeout(LINGER, writer.sink.close()).await;
}

impl Writer {
    /// `None` once the stream has ended, by a goodbye or a failure.
    async fn write(&mut self, batch: Vec<Outgoing>, clock: &Clock) -> Option<()> {
        let (mut served, mut is_last) = (Vec::new(), false);
        for outgoing in batch {
            let text = match outgoing {
                Outgoing::Served(permit) => {
                    served.push(permit);
                    continue;
                }
                Outgoing::Pong { n } => encode(&ServerFrame::Pong { n, at: clock.now(), seq: self.seq }),
                Outgoing::Update(update) => {
                    self.seq += 1;
                    let seq = self.seq;
                    if !update.is_bulky() {
                        self.ready.push(Ready::Update(update, seq));
                        continue;
                    }
                    self.aside(move || update.frame(seq)).await
                }
                Outgoing::Reply { n, reply } => {
                    self.aside(move || encode(&ServerFrame::Reply { n, reply: reply.finish() })).await
                }
                // It is the first frame, so none is ready before it.
                Outgoing::Frame(frame) if long_snapshot::is_one(&frame) => {
                    long_snapshot::encode(&mut self.sink, *frame).await
                }
                Outgoing::Frame(frame) if matches!(*frame, ServerFrame::Snapshot(_)) => {
                    self.aside(move || encode(&frame)).await
                }
                Outgoing::Frame(frame) => {
                    is_last = matches!(*frame, ServerFrame::Bye { .. });
                    encode(&frame)
                }
            };
            self.ready.push(Ready::Text(text?));
        }
        self.flush().await.filter(|()| !is_last)
    }

    /// Makes a large frame away from the shared threads. Those before it do not wait for that.
    async fn aside(&mut self, make: impl FnOnce() -> Option<String> + Send + 'static) -> Option<String> {
        self.flush().await?;
        blocking(make).await.ok()?
    }

    async fn flush(&mut self) -> Option<()> {
        let size = |ready: &Ready| match ready {
            Ready::Text(text) => Some(text.len()),
            Ready::Update(update, _) => update.spelled().map(str::len),
        };
        let bytes = self.ready.iter().map(size).sum::<Option<usize>>()?;
        let patience = PATIENCE + Duration::from_secs((bytes / SLOWEST_BYTES_PER_SECOND) as u64);
        let writing = async {
            for ready in self.ready.drain(..) {
                let text = match ready {
                    Ready::Text(text) => text,
                    Ready::Update(update, seq) => update.frame(seq)?,
                };
                self.sink.feed(Message::text(text)).await.ok()?;
            }
            self.sink.flush().await.ok()
        };
        timeout(patience, writing).await.ok()?
    }
}

fn encode(frame: &ServerFrame) -> Option<String> {
    serde_json::to_string(frame).ok()
}

/// Keeps reading for a moment: a socket dropped with unread data is reset, and the goodbye lost with it.
pub(super) async fn linger(mut reading: JoinHandle<()>) {
    if timeout(LINGER, &mut reading).await.is_err() {
        reading.abort();
    }
}
