//! The open streams, and what is held back for them until the next commit.

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

use ringside_protocol::{Bye, DeviceId, Problem, ServerFrame, limits::STREAMS_PER_USER};
use ringside_rules::{Instant, Viewer};

use super::{
    Floor,
    queue::{Courier, Outgoing, Receiver, Sender, Update, queue},
};
use crate::{
    accounts::Caller,
    market::{Event, Market},
};

const MOST_STREAMS: usize = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct StreamId(u64);

struct Stream {
    caller: Caller,
    viewer: Viewer,
    queue: Sender,
    held: Vec<Outgoing>,
    /// Whether its client is waiting for something that is held.
    is_awaited: bool,
    /// Once set, the stream is heard no more and is told nothing new.
    leaving: Option<Bye>,
}

pub(super) struct Streams {
    open: BTreeMap<StreamId, Stream>,
    opened: u64,
    courier: Courier,
}

impl Streams {
    pub(super) fn new() -> Self {
        Self { open: BTreeMap::new(), opened: 0, courier: Courier::start() }
    }

    pub(super) fn expect_answer(&self) {
        self.courier.give_way();
    }

    pub(super) fn count(&self) -> usize {
        self.open.len()
    }

    /// The firms that have no part in the events share the public's update, which is made and spelled once.
    pub(super) fn publish(&mut self, at: Instant, market: &Market, events: &[Event]) {
        if events.is_empty() {
            return;
        }
        let insiders = market.insiders(events);
        let update_for = |viewer: &Viewer| Update::of(at, market.changes(viewer, events));
        let (mut public, mut others) = (None, HashMap::new());
        for Stream { viewer, held, .. } in self.open.values_mut().filter(|stream| stream.leaving.is_none()) {
            let update: &Option<Arc<Update>> = match (&*viewer, &insiders) {
                (Viewer::Firm(firm), Some(insiders)) if !insiders.contains(&firm) => {
                    public.get_or_insert_with(|| update_for(&Viewer::Public))
                }
                (viewer, _) => others.entry(viewer.clone()).or_insert_with(|| update_for(viewer)),
            };
            // The plain form, which every test of a stream thereby holds this one to.
            debug_assert_eq!(update.as_ref().map_or(&[][..], |it| &it.changes), market.changes(viewer, events));
            held.extend(update.clone().map(Outgoing::Update));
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
        self.open.retain(|_, stream| {
            let has_news = !stream.held.is_empty();
            if has_news && !stream.queue.fill(&mut stream.held) {
                return false;
            }
            if std::mem::take(&mut stream.is_awaited) {
                stream.queue.wake();
            } else if has_news {
                self.courier.add(&stream.queue);
            }
            stream.leaving.iter().for_each(|reason| stream.say_bye(reason));
            stream.leaving.is_none() && !stream.queue.is_closed()
        });
        self.courier.set_off();
    }

    pub(super) fn abandon(self, reason: &Bye) {
        self.open.values().for_each(|stream| stream.say_bye(reason));
    }
}

impl Stream {
    /// Dropping the stream then wakes its writer.
    fn say_bye(&self, reason: &Bye) {
        // Without room even for this, the writer finds the queue closed and says `too_slow`.
        self.queue.fill(&mut vec![ServerFrame::Bye { reason: reason.clone() }.into()]);
    }
}

impl Floor {
    /// Takes the snapshot and joins the updates in one step, so that nothing falls between them.
    pub(crate) fn open_stream(&mut self, caller: Caller) -> Result<(StreamId, Receiver), Problem> {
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
        let (id, (queue, receiver)) = (StreamId(streams.opened), queue());
        streams.open.insert(id, Stream { caller, viewer, queue, held: Vec::new(), is_awaited: false, leaving: None });
        self.tell(id, ServerFrame::Snapshot(Box::new(snapshot)).into());
        Ok((id, receiver))
    }

    /// Who speaks on this stream, unless it has been closed or dismissed.
    pub(crate) fn speaker(&self, stream: StreamId) -> Option<Caller> {
        self.streams.open.get(&stream).filter(|stream| stream.leaving.is_none()).map(|stream| stream.caller.clone())
    }

    pub(crate) fn tell(&mut self, stream: StreamId, outgoing: Outgoing) {
        if let Some(stream) = self.streams.open.get_mut(&stream) {
            stream.held.push(outgoing);
            stream.is_awaited = true;
        }
    }

    pub(crate) fn dismiss_stream(&mut self, stream: StreamId, reason: Bye) {
        if let Some(stream) = self.streams.open.get_mut(&stream) {
            stream.leaving.get_or_insert(reason);
        }
    }
}
