//! What a link's handles and its connection share, and every change that is made to it.

use std::{collections::BTreeMap, mem, sync::Arc, time::SystemTime};

use chrono::{DateTime, TimeDelta, Utc};
use parking_lot::{Mutex, RwLock};
use ringside_protocol::{
    Change, ClientFrame, CommandId, Outcome, Picture, Query, Receipt, Reply, Snapshot, UnknownRow,
};
use ringside_rules::Instant;
use tokio::{
    sync::{Notify, Semaphore, broadcast, oneshot, watch},
    time::Instant as Monotonic,
};

use super::{LinkEvent, State, Status, pruning::prune};
use crate::{Account, clock::Clock, store::Store};

const EVENT_BACKLOG: usize = 4_096;
/// The exchange reads queries slowly on purpose, and the heartbeat waits behind them.
const QUERIES_AT_ONCE: usize = 4;
/// No shorter than a snapshot remembers them.
const CLOSED_SESSIONS_KEPT: TimeDelta = TimeDelta::days(45);

type TimeOfDay = Box<dyn Fn() -> SystemTime + Send + Sync>;

pub(super) struct Shared {
    pub(super) account: Account,
    pub(super) store: Store,
    pub(super) state: RwLock<State>,
    pub(super) clock: Mutex<Clock>,
    /// The PC's own. It serves only as a first guess, and to notice a sleep.
    pub(super) time_of_day: TimeOfDay,
    pub(super) changed: watch::Sender<u64>,
    pub(super) events: broadcast::Sender<LinkEvent>,
    /// There may be something to write to the stream.
    pub(super) outgoing: Notify,
    questions: Mutex<Questions>,
    query_turns: Semaphore,
}

#[derive(Default)]
struct Questions {
    last: u32,
    unwritten: Vec<ClientFrame>,
    waiting: BTreeMap<u32, (Query, oneshot::Sender<Arc<Reply>>)>,
}

impl Shared {
    pub(super) fn new(account: Account, store: Store, state: State, time_of_day: TimeOfDay) -> Self {
        Self {
            account,
            store,
            state: RwLock::new(state),
            clock: Mutex::new(Clock::new(Monotonic::now(), DateTime::<Utc>::from(time_of_day()).into())),
            time_of_day,
            changed: watch::Sender::new(0),
            events: broadcast::Sender::new(EVENT_BACKLOG),
            outgoing: Notify::new(),
            questions: Mutex::default(),
            query_turns: Semaphore::new(QUERIES_AT_ONCE),
        }
    }

    pub(super) fn now(&self) -> Instant {
        self.clock.lock().at(Monotonic::now())
    }

    pub(super) fn bump(&self) {
        self.changed.send_modify(|count| *count = count.wrapping_add(1));
    }

    fn tell(&self, event: LinkEvent) {
        // Nobody need be listening.
        let _ = self.events.send(event);
        self.bump();
    }

    pub(super) fn set_status(&self, status: Status) {
        let mut state = self.state.write();
        if matches!(state.status, Status::SignedOut { .. }) {
            return;
        }
        let is_news = state.status != status && !(state.status.is_live() && status.is_live());
        if !status.is_live() {
            state.outbox.rewind();
            let mut questions = self.questions.lock();
            questions.unwritten.clear();
            questions.waiting.clear();
        }
        if matches!(status, Status::SignedOut { .. }) {
            state.outbox.release_waiters();
        }
        state.status = status;
        drop(state);
        if is_news { self.tell(LinkEvent::Status) } else { self.bump() }
    }

    pub(super) fn take_snapshot(&self, snapshot: Snapshot, round_trip_ms: u32) {
        let (device, picture) = (snapshot.device.clone(), Picture::from(snapshot));
        let mut state = self.state.write();
        if matches!(state.status, Status::SignedOut { .. }) {
            return;
        }
        state.status = Status::Live { round_trip_ms };
        state.device = Some(device);
        let old = state.picture.replace(picture);
        drop((state, old));
        self.tell(LinkEvent::Snapshot);
        self.tell(LinkEvent::Status);
    }

    pub(super) fn take_update(&self, at: Instant, changes: Vec<Change>) -> Result<(), UnknownRow> {
        let lists = changes.iter().any(|change| matches!(change, Change::Listed { .. }));
        let copy = changes.clone();
        let mut state = self.state.write();
        if let Some(picture) = &mut state.picture {
            if lists {
                picture.forget_closed_before(at - CLOSED_SESSIONS_KEPT);
            }
            if let Err(unknown) = picture.apply(copy).and_then(|()| prune(picture, &changes)) {
                // Under the same lock, so that nobody sees half an update as live.
                state.status = Status::Stale { cause: super::StaleCause::Gap };
                drop(state);
                self.tell(LinkEvent::Status);
                return Err(unknown);
            }
        }
        drop(state);
        self.tell(LinkEvent::Update { at, changes: Arc::new(changes) });
        Ok(())
    }

    pub(super) fn take_answer(&self, id: CommandId, outcome: Outcome, receipt: Option<Receipt>) {
        let mut kept = outcome.clone();
        if let Outcome::Accepted(accepted) = &mut kept {
            (accepted.invitation, accepted.read_token) = (None, None);
        }
        let mut state = self.state.write();
        let Some((sent, waiter)) = state.outbox.settle(id, &kept) else { return };
        state.unconfirmed.retain(|sent| sent.id != id);
        drop(state);
        self.store.settle(id, kept.clone(), receipt);
        self.tell(LinkEvent::Answered { sent: Box::new(sent), outcome: kept });
        self.outgoing.notify_one();
        if let Some(waiter) = waiter {
            let _ = waiter.send(outcome);
        }
    }

    /// `None` unless the link stays live until the reply.
    pub(super) async fn ask(&self, query: Query) -> Option<Arc<Reply>> {
        let _turn = self.query_turns.acquire().await.ok()?;
        let (asker, reply) = oneshot::channel();
        {
            let state = self.state.read();
            state.status.is_live().then_some(())?;
            let mut questions = self.questions.lock();
            let n = questions.last.wrapping_add(1);
            questions.last = n;
            questions.unwritten.push(ClientFrame::Query { n, query: query.clone() });
            questions.waiting.insert(n, (query, asker));
        }
        self.outgoing.notify_one();
        reply.await.ok()
    }

    pub(super) fn unwritten_queries(&self) -> Vec<ClientFrame> {
        mem::take(&mut self.questions.lock().unwritten)
    }

    pub(super) fn take_reply(&self, n: u32, reply: Reply) {
        let Some((query, asker)) = self.questions.lock().waiting.remove(&n) else { return };
        let reply = Arc::new(reply);
        self.tell(LinkEvent::Reply { query, reply: reply.clone() });
        let _ = asker.send(reply);
    }
}
