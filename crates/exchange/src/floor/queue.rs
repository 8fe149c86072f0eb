//! What waits to be written to one stream, and how its writer is woken.
//!
//! A writer that has an answer to give is woken at once. Those that have only updates are woken one by one, by a
//! courier that lets all other work go first. So a crowd of watchers never stands between an order and its answer,
//! and under load each of them gets several updates in one write. Before a large crowd the courier also pauses while
//! a command is being answered, since so many writes would take the processor from it.

use std::{
    collections::VecDeque,
    sync::{
        Arc, OnceLock,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use parking_lot::Mutex;
use ringside_protocol::{Change, ServerFrame};
use ringside_rules::{Instant, firm::FirmChange};
use tokio::{
    sync::{Notify, OwnedSemaphorePermit, mpsc},
    task::yield_now,
    time::sleep,
};

use super::Prepared;

/// A reader this far behind is dropped, and takes a new snapshot.
const MOST_WAITING: usize = 8_192;
const MOST_AT_ONCE: usize = 256;
/// A round to more streams than this gives way to answers, at most so many times.
const CROWD: usize = 32;
const MOST_PAUSES: usize = 8;
/// It lasts until the timer's next millisecond.
const PAUSE: Duration = Duration::from_micros(1);

/// What a stream's writer turns into a frame.
pub(crate) enum Outgoing {
    Frame(Box<ServerFrame>),
    /// Shared by all the streams that see the same; each writer gives it its own number.
    Update(Arc<Update>),
    Pong {
        n: u32,
    },
    Reply {
        n: u32,
        reply: Box<Prepared>,
    },
    /// Gives a client back its room for requests, once the frames before it are written.
    Served(OwnedSemaphorePermit),
}

impl From<ServerFrame> for Outgoing {
    fn from(frame: ServerFrame) -> Self {
        Self::Frame(Box::new(frame))
    }
}

pub(crate) struct Update {
    at: Instant,
    pub(super) changes: Vec<Change>,
    /// Made by the first writer that needs it.
    json: OnceLock<Option<String>>,
}

impl Update {
    /// `None` if nothing changed.
    pub(super) fn of(at: Instant, changes: Vec<Change>) -> Option<Arc<Self>> {
        (!changes.is_empty()).then(|| Arc::new(Self { at, changes, json: OnceLock::new() }))
    }

    pub(crate) fn is_bulky(&self) -> bool {
        self.changes.iter().any(|change| matches!(change, Change::Firm { change: FirmChange::Clients { .. }, .. }))
    }

    /// The part of its frame that is the same on every stream.
    pub(crate) fn spelled(&self) -> Option<&str> {
        let spell = || {
            Some(format!(r#","at":{},"changes":{}}}"#, self.at.millis(), serde_json::to_string(&self.changes).ok()?))
        };
        self.json.get_or_init(spell).as_deref()
    }

    /// The text of a [`ServerFrame::Update`].
    pub(crate) fn frame(&self, seq: u64) -> Option<String> {
        Some([r#"{"type":"update","seq":"#, itoa::Buffer::new().format(seq), self.spelled()?].concat())
    }
}

#[derive(Default)]
struct Queue {
    waiting: Mutex<VecDeque<Outgoing>>,
    writer: Notify,
    /// Either end is gone.
    is_closed: AtomicBool,
    is_with_courier: AtomicBool,
}

pub(super) fn queue() -> (Sender, Receiver) {
    let queue = Arc::<Queue>::default();
    (Sender(queue.clone()), Receiver(queue))
}

pub(super) struct Sender(Arc<Queue>);

impl Sender {
    /// Takes what it has room for, and says whether that was all. It wakes nobody.
    pub(super) fn fill(&self, from: &mut Vec<Outgoing>) -> bool {
        let mut waiting = self.0.waiting.lock();
        let room = from.len().min(MOST_WAITING - waiting.len());
        waiting.extend(from.drain(..room));
        from.is_empty()
    }

    pub(super) fn wake(&self) {
        self.0.writer.notify_one();
    }

    pub(super) fn is_closed(&self) -> bool {
        self.0.is_closed.load(Ordering::SeqCst)
    }
}

impl Drop for Sender {
    fn drop(&mut self) {
        self.0.is_closed.store(true, Ordering::SeqCst);
        self.wake();
    }
}

pub(crate) struct Receiver(Arc<Queue>);

impl Receiver {
    /// `None` once the sequencer has let go of the stream, and nothing is left.
    pub(crate) async fn take(&mut self) -> Option<Vec<Outgoing>> {
        loop {
            let is_closed = self.0.is_closed.load(Ordering::SeqCst);
            let taken: Vec<_> = {
                let mut waiting = self.0.waiting.lock();
                let count = waiting.len().min(MOST_AT_ONCE);
                waiting.drain(..count).collect()
            };
            if !taken.is_empty() || is_closed {
                return Some(taken).filter(|taken| !taken.is_empty());
            }
            self.0.writer.notified().await;
        }
    }
}

impl Drop for Receiver {
    fn drop(&mut self) {
        self.0.is_closed.store(true, Ordering::SeqCst);
        self.0.waiting.lock().clear();
    }
}

/// It has each stream at most once, so what it holds is bounded by their number.
pub(super) struct Courier {
    rounds: mpsc::UnboundedSender<Vec<Arc<Queue>>>,
    next_round: Vec<Arc<Queue>>,
    /// A command has been taken up, and its answer has not been let out yet.
    is_answering: Arc<AtomicBool>,
}

async fn go_round(round: Vec<Arc<Queue>>, is_answering: &AtomicBool) {
    let is_crowd = round.len() > CROWD;
    let mut pauses_left = if is_crowd { MOST_PAUSES } else { 0 };
    if is_crowd {
        // The answer that came with this round is still on its way out.
        sleep(PAUSE).await;
    }
    for queue in round {
        while pauses_left > 0 && is_answering.load(Ordering::Relaxed) {
            pauses_left -= 1;
            sleep(PAUSE).await;
        }
        queue.is_with_courier.store(false, Ordering::SeqCst);
        queue.writer.notify_one();
        yield_now().await;
        if is_crowd {
            // A sequencer that has just been woken would otherwise wait out this thread's time on the processor.
            std::thread::yield_now();
        }
    }
}

impl Courier {
    /// Call it within the runtime on which the writers run.
    pub(super) fn start() -> Self {
        let (rounds, mut due) = mpsc::unbounded_channel::<Vec<Arc<Queue>>>();
        let is_answering = Arc::<AtomicBool>::default();
        let watched = is_answering.clone();
        tokio::spawn(async move {
            while let Some(mut round) = due.recv().await {
                round.extend(std::iter::from_fn(|| due.try_recv().ok()).flatten());
                go_round(round, &watched).await;
            }
        });
        Self { rounds, next_round: Vec::new(), is_answering }
    }

    /// Until the next [`Self::set_off`].
    pub(super) fn give_way(&self) {
        self.is_answering.store(true, Ordering::Relaxed);
    }

    pub(super) fn add(&mut self, sender: &Sender) {
        if !sender.0.is_with_courier.swap(true, Ordering::SeqCst) {
            self.next_round.push(sender.0.clone());
        }
    }

    pub(super) fn set_off(&mut self) {
        self.is_answering.store(false, Ordering::Relaxed);
        if !self.next_round.is_empty() {
            // It is gone only with the runtime, and the writers with it.
            let _ = self.rounds.send(std::mem::take(&mut self.next_round));
        }
    }
}

#[cfg(test)]
mod tests {
    use ringside_protocol::FirmName;

    use super::*;

    #[tokio::test(start_paused = true)]
    async fn a_crowd_is_served_though_commands_never_stop_coming() {
        for (streams, waits) in [(CROWD, false), (CROWD + 1, true)] {
            let (round, began) = (Vec::from_iter((0..streams).map(|_| Arc::default())), tokio::time::Instant::now());
            go_round(round.clone(), &AtomicBool::new(true)).await;
            for queue in round {
                queue.writer.notified().await;
            }
            assert_eq!(began.elapsed().as_millis(), if waits { 1 + MOST_PAUSES as u128 } else { 0 });
        }
    }

    #[test]
    fn an_update_is_spelled_as_the_protocol_spells_it() {
        let entry = FirmName { id: "F1".into(), name: "Demo \"Unu\" SRL".into() };
        let (at, changes) = (Instant::from_millis(1_772_697_600_000), vec![Change::Directory { entry }]);
        let update = Update::of(at, changes.clone()).unwrap();
        for seq in [1, 12_345] {
            let plain = ServerFrame::Update { seq, at, changes: changes.clone() };
            assert_eq!(update.frame(seq), serde_json::to_string(&plain).ok());
        }
    }
}
