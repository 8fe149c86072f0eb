//! The open streams, and what is held back for them until the next commit.

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

use ringside_protocol::{Bye, Change, DeviceId, Problem, ServerFrame, limits::STREAMS_PER_USER};
use ringside_rules::{Instant, Viewer};
use tokio::sync::{OwnedSemaphorePermit, mpsc};

use super::{Floor, Prepared};
use crate::accounts::Caller;

/// A reader this far behind is dropped, and takes a new snapshot.
const QUEUE: usize = 8_192;
const MOST_STREAMS: usize = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct StreamId(u64);

/// What a stream's writer turns into a frame.
pub(crate) enum Outgoing {
    Frame(ServerFrame),
    /// Shared by all the streams of one viewer; each writer gives it its own number.
    Update {
        at: Instant,
        changes: Arc<Vec<Change>>,
    },
    Pong {
        n: u32,
    },
    Reply {
        n: u32,
        reply: Prepared,
    },
    /// Gives a client back its room for requests, once the frames before it are written.
    Served(#[expect(dead_code, reason = "it acts by being dropped")] OwnedSemaphorePermit),
}

struct Stream {
    caller: Caller,
    viewer: Viewer,
    queue: mpsc::Sender<Outgoing>,
    /// Once set, the stream is heard no more and is told nothing new.
    leaving: Option<Bye>,
}

#[derive(Default)]
pub(super) struct Streams {
    open: BTreeMap<StreamId, Stream>,
    opened: u64,
    held: Vec<(StreamId, Outgoing)>,
}

impl Streams {
    pub(super) fn count(&self) -> usize {
        self.open.len()
    }

    pub(super) fn publish(&mut self, at: Instant, changes_for: impl Fn(&Viewer) -> Vec<Change>) {
        let mut seen = HashMap::new();
        for (id, stream) in self.open.iter().filter(|(_, stream)| stream.leaving.is_none()) {
            let changes = seen.entry(&stream.viewer).or_insert_with(|| Arc::new(changes_for(&stream.viewer)));
            if !changes.is_empty() {
                self.held.push((*id, Outgoing::Update { at, changes: changes.clone() }));
            }
        }
    }

    pub(super) fn dismiss(&mut self, reason: &Bye, whom: impl Fn(&Caller) -> bool) {
        for stream in self.open.values_mut().filter(|stream| whom(&stream.caller)) {
            stream.leaving = Some(reason.clone());
        }
    }

    pub(super) fn is_connected(&self, device: &DeviceId) -> bool {
        self.open.values().any(|stream| stream.caller.device == *device && !stream.queue.is_closed())
    }

    /// Never waits: a stream with a full queue is dropped there and then, so that it can have no gap.
    pub(super) fn release(&mut self) {
        for (id, outgoing) in self.held.drain(..) {
            if self.open.get(&id).is_some_and(|stream| stream.queue.try_send(outgoing).is_err()) {
                self.open.remove(&id);
            }
        }
        self.open.retain(|_, stream| {
            stream.leaving.iter().for_each(|reason| stream.say_bye(reason));
            stream.leaving.is_none() && !stream.queue.is_closed()
        });
    }

    pub(super) fn abandon(self, reason: &Bye) {
        self.open.values().for_each(|stream| stream.say_bye(reason));
    }
}

impl Stream {
    fn say_bye(&self, reason: &Bye) {
        // Without room even for this, the writer finds the queue closed and says `too_slow`.
        let _ = self.queue.try_send(Outgoing::Frame(ServerFrame::Bye { reason: reason.clone() }));
    }
}

impl Floor {
    /// Takes the snapshot and joins the updates in one step, so that nothing falls between them.
    pub(crate) fn open_stream(&mut self, caller: Caller) -> Result<(StreamId, mpsc::Receiver<Outgoing>), Problem> {
        if self.streams.open.len() >= MOST_STREAMS {
            return Err(Problem::Busy);
        }
        let person = self.person(&caller.user)?;
        let snapshot = self.market.snapshot(person, caller.device.clone(), self.now);
        let viewer = person.viewer();

        let streams = &mut self.streams;
        let own = streams.open.values_mut().rev().filter(|stream| stream.caller.user == caller.user);
        own.skip(STREAMS_PER_USER - 1).for_each(|oldest| oldest.leaving = Some(Bye::Replaced));
        streams.opened += 1;
        let (id, (queue, receiver)) = (StreamId(streams.opened), mpsc::channel(QUEUE));
        streams.open.insert(id, Stream { caller, viewer, queue, leaving: None });
        self.tell(id, Outgoing::Frame(ServerFrame::Snapshot(Box::new(snapshot))));
        Ok((id, receiver))
    }

    /// Who speaks on this stream, unless it has been closed or dismissed.
    pub(crate) fn speaker(&self, stream: StreamId) -> Option<Caller> {
        self.streams.open.get(&stream).filter(|stream| stream.leaving.is_none()).map(|stream| stream.caller.clone())
    }

    pub(crate) fn tell(&mut self, stream: StreamId, outgoing: Outgoing) {
        self.streams.held.push((stream, outgoing));
    }

    pub(crate) fn dismiss_stream(&mut self, stream: StreamId, reason: Bye) {
        if let Some(stream) = self.streams.open.get_mut(&stream) {
            stream.leaving.get_or_insert(reason);
        }
    }
}
