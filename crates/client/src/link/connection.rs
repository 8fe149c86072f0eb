//! One stream, from its snapshot until the first reason to doubt it.

use std::{
    sync::{Arc, Weak},
    time::Duration,
};

use futures_util::{
    SinkExt, StreamExt,
    stream::{SplitSink, SplitStream},
};
use parking_lot::Mutex;
use ringside_protocol::{ClientFrame, Outcome, Problem, ServerFrame, http::Submit};
use tokio::time::{Instant as Monotonic, MissedTickBehavior, interval, sleep, sleep_until, timeout};
use tokio_tungstenite::tungstenite::Message;

use super::{
    StaleCause, Status,
    heartbeat::{Heartbeat, INTERVAL},
    outbox::is_bulky,
    reading,
    shared::Shared,
};
use crate::{RequestError, endpoint::Socket};

const REPOST_PAUSE: Duration = Duration::from_secs(2);

type Doubt<T = ()> = Result<T, StaleCause>;

pub(super) struct Connection<'a> {
    shared: &'a Arc<Shared>,
    heartbeat: Mutex<Heartbeat>,
}

/// Takes the snapshot with which a stream begins.
pub(super) async fn begin(shared: &Shared, socket: &mut Socket, round_trip: Duration, limit: Duration) -> Doubt {
    let first = loop {
        match timeout(limit, socket.next()).await.map_err(|_| StaleCause::Silent)? {
            // The exchange is still writing out a long one.
            Some(Ok(Message::Ping(_))) => {}
            other => break other,
        }
    };
    match next_frame(&mut futures_util::stream::iter(first)).await? {
        (ServerFrame::Snapshot(snapshot), arrived) => {
            shared.clock.lock().heard(snapshot.at, arrived);
            shared.take_snapshot(*snapshot, millis(round_trip));
            Ok(())
        }
        (ServerFrame::Bye { reason }, _) => Err(StaleCause::Dismissed { reason }),
        _ => Err(StaleCause::Garbled),
    }
}

impl<'a> Connection<'a> {
    pub(super) async fn follow(shared: &'a Arc<Shared>, socket: Socket) -> StaleCause {
        let connection =
            Self { shared, heartbeat: Mutex::new(Heartbeat::new(Monotonic::now(), (shared.time_of_day)())) };
        let (sink, stream) = socket.split();
        let ended = tokio::select! {
            ended = connection.read(stream) => ended,
            ended = connection.write(sink) => ended,
            ended = connection.watch() => ended,
        };
        ended.err().unwrap_or(StaleCause::Dropped)
    }

    async fn read(&self, mut stream: SplitStream<Socket>) -> Doubt {
        let mut updates = 0;
        loop {
            let (frame, arrived) = next_frame(&mut stream).await?;
            match frame {
                ServerFrame::Update { seq, at, changes } if seq == updates + 1 => {
                    updates = seq;
                    self.shared.clock.lock().heard(at, arrived);
                    self.shared.take_update(at, changes).map_err(|_| StaleCause::Gap)?;
                }
                ServerFrame::Pong { n, at, seq } if seq == updates => {
                    let left = self.heartbeat.lock().pong(n, arrived).ok_or(StaleCause::Garbled)?;
                    self.shared.clock.lock().round_trip(left, at, arrived);
                    let round_trip_ms = millis(self.heartbeat.lock().slowest_trip());
                    self.shared.set_status(Status::Live { round_trip_ms });
                }
                ServerFrame::Update { .. } | ServerFrame::Pong { .. } => return Err(StaleCause::Gap),
                ServerFrame::Answer { id, outcome, receipt } => self.shared.take_answer(id, outcome, receipt),
                ServerFrame::Reply { n, reply } => self.shared.take_reply(n, reply),
                ServerFrame::Bye { reason } => return Err(StaleCause::Dismissed { reason }),
                ServerFrame::Snapshot(_) => return Err(StaleCause::Garbled),
            }
        }
    }

    async fn write(&self, mut sink: SplitSink<Socket, Message>) -> Doubt {
        let mut beat = interval(INTERVAL);
        beat.set_missed_tick_behavior(MissedTickBehavior::Delay);
        loop {
            let mut frames = Vec::new();
            tokio::select! {
                _ = beat.tick() => frames.push(ClientFrame::Ping { n: self.heartbeat.lock().ping(Monotonic::now()) }),
                () = self.shared.outgoing.notified() => {}
            }
            frames.extend(self.due_commands());
            frames.extend(self.shared.unwritten_queries());
            let writing = async {
                for frame in &frames {
                    let text = serde_json::to_string(frame).map_err(|_| StaleCause::Garbled)?;
                    sink.feed(Message::text(text)).await.map_err(|_| StaleCause::Dropped)?;
                }
                sink.flush().await.map_err(|_| StaleCause::Dropped)
            };
            // While a write is stuck no ping is made, so the heartbeat alone would never notice.
            let deadline = self.heartbeat.lock().deadline(Monotonic::now());
            tokio::time::timeout_at(deadline, writing).await.map_err(|_| StaleCause::Silent)??;
        }
    }

    fn due_commands(&self) -> Vec<ClientFrame> {
        let due = self.shared.state.write().outbox.take_due();
        let mut frames = Vec::new();
        for submit in due {
            if is_bulky(&submit.action) {
                tokio::spawn(post(Arc::downgrade(self.shared), submit));
            } else {
                let Submit { id, not_after, action } = Arc::unwrap_or_clone(submit);
                frames.push(ClientFrame::Command { id, not_after, action });
            }
        }
        frames
    }

    async fn watch(&self) -> Doubt {
        loop {
            let now = Monotonic::now();
            let deadline = self.heartbeat.lock().deadline(now);
            sleep_until(deadline.min(now + INTERVAL)).await;
            self.heartbeat.lock().look(Monotonic::now(), (self.shared.time_of_day)())?;
        }
    }
}

/// Submits a command over HTTP until it has its answer, or the link ends.
async fn post(shared: Weak<Shared>, submit: Arc<Submit>) {
    let is_open = |shared: &Arc<Shared>| !matches!(shared.state.read().status, Status::SignedOut { .. });
    while let Some(shared) = shared.upgrade().filter(is_open) {
        let (outcome, receipt) = match shared.account.submit_for_receipt(&submit).await {
            Ok(answer) => answer,
            Err(RequestError::Declined {
                problem: problem @ (Problem::TooLarge { .. } | Problem::Malformed { .. }),
            }) => (Outcome::Declined { problem }, None),
            Err(error) => {
                tracing::info!(%error, id = %submit.id, "a command will be submitted again");
                sleep(REPOST_PAUSE).await;
                continue;
            }
        };
        return shared.take_answer(submit.id, outcome, receipt);
    }
}

async fn next_frame<Error>(
    stream: &mut (impl futures_util::Stream<Item = Result<Message, Error>> + Unpin),
) -> Doubt<(ServerFrame, Monotonic)> {
    loop {
        match stream.next().await {
            Some(Ok(Message::Text(text))) => {
                let arrived = Monotonic::now();
                return Ok((reading::frame(&text).map_err(|_| StaleCause::Garbled)?, arrived));
            }
            Some(Ok(Message::Ping(_) | Message::Pong(_))) => {}
            Some(Ok(Message::Binary(_) | Message::Frame(_))) => return Err(StaleCause::Garbled),
            Some(Ok(Message::Close(_)) | Err(_)) | None => return Err(StaleCause::Dropped),
        }
    }
}

fn millis(span: Duration) -> u32 {
    u32::try_from(span.as_millis()).unwrap_or(u32::MAX)
}
