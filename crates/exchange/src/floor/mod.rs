//! The floor: all that the sequencer owns. Each piece of work changes the market, writes to the store's open
//! transaction and holds back what it has to say. [`Floor::commit`] makes it durable, and only then says it.

mod archive;
mod commands;
mod marks;
mod queries;
mod queue;
mod sign_in;
mod streams;

use chrono::TimeDelta;
use rand::rngs::StdRng;
use ringside_protocol::{Bye, Problem};
use ringside_rules::{Instant, UserId};

pub(crate) use self::{
    commands::Door,
    queries::Prepared,
    queue::{Outgoing, Receiver, Update},
    sign_in::Proof,
    streams::StreamId,
};
use self::{marks::Marks, streams::Streams};
use crate::{
    accounts::Accounts,
    market::{Event, Market, Person},
    metrics::Metrics,
    store::{Place, Signed, Store, StoreError},
};

/// The most that an outage is overstated by.
pub(crate) const ALIVE_EVERY: TimeDelta = TimeDelta::seconds(1);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Live,
    /// Nothing is real, and the operator may skip ahead in a session.
    Practice,
    /// A live exchange's folder, opened only for administration. Its outage goes on: no session moves.
    Maintenance,
}

pub(crate) struct Floor {
    mode: Mode,
    now: Instant,
    market: Market,
    accounts: Accounts,
    store: Store,
    chance: StdRng,
    streams: Streams,
    marks: Marks,
    metrics: Metrics,
    replies: Vec<Box<dyn FnOnce() + Send>>,
    /// The last instant at which the store says that the sessions' clocks ran.
    alive_at: Option<Instant>,
    /// After the store has failed once, memory and disk may differ, so nothing more is said.
    failure: Option<StoreError>,
}

impl Floor {
    /// Rebuilds the market from the journal. The floor's time is then the last that the store knows.
    /// `wait` is as for [`Store::open`]. Call it within the runtime that serves the streams.
    pub(crate) fn open(
        place: &Place,
        mode: Mode,
        chance: StdRng,
        metrics: Metrics,
        wait: impl FnMut() -> bool,
    ) -> Result<Self, StoreError> {
        if mode == Mode::Maintenance {
            place.ensure_exchange()?;
        }
        let (store, market) = Store::open(place, mode == Mode::Practice, wait)?;
        let alive_at = store.alive_at()?;
        Ok(Self {
            mode,
            now: store.last_entry_at()?.max(alive_at).unwrap_or_default(),
            market,
            accounts: Accounts::new(store.accounts()?),
            store,
            chance,
            streams: Streams::new(),
            marks: Marks::default(),
            metrics,
            replies: Vec::new(),
            alive_at,
            failure: None,
        })
    }

    pub(crate) fn now(&self) -> Instant {
        self.now
    }

    pub(crate) fn market(&self) -> &Market {
        &self.market
    }

    pub(crate) fn needs_pulse(&self) -> bool {
        self.store.is_shared()
    }

    pub(crate) fn next_deadline(&self) -> Option<Instant> {
        let next = self.market.sessions.by_deadline().next();
        next.map(|(at, _)| at).filter(|_| self.mode != Mode::Maintenance)
    }

    /// Starts the sessions' clocks again after the exchange was stopped.
    pub(crate) fn reopen(&mut self, now: Instant) {
        self.recover(self.alive_at.unwrap_or(self.now), now);
    }

    /// An outage costs nobody their turn: each session's clocks stood still from `down_at` until `now`.
    pub(crate) fn recover(&mut self, down_at: Instant, now: Instant) {
        self.pass_to(down_at);
        if self.mode != Mode::Maintenance && now > down_at {
            // A deal's terms go by the calendar, which did not stand still.
            while let Some((due, events)) = self.market.next_term(now) {
                self.record(due, events, None);
            }
            let running: Vec<_> = self.market.sessions.by_deadline().map(|(_, session)| session.id().clone()).collect();
            for asset in running {
                if let Some(event) = self.market.recover(asset, down_at, now) {
                    self.record(now, vec![event], None);
                }
            }
        }
        self.pass_to(now);
    }

    /// Lets everything happen that falls due up to and including `now`, each at its own instant.
    pub(crate) fn pass_to(&mut self, now: Instant) {
        if self.mode != Mode::Maintenance {
            while let Some((due, events)) = self.next_due(now) {
                self.record(due, events, None);
            }
        }
        self.now = self.now.max(now);
    }

    /// The earlier of the next deadline of a session and the next term of a deal.
    fn next_due(&mut self, now: Instant) -> Option<(Instant, Vec<Event>)> {
        let term = self.market.next_term(self.next_deadline().map_or(now, |deadline| deadline.min(now)));
        term.or_else(|| self.market.next_due(now, &mut self.chance).map(|(due, event)| (due, vec![event])))
    }

    /// Settles events, journals them, and holds an update for everyone who may see one.
    fn record(&mut self, at: Instant, mut events: Vec<Event>, signed: Option<Signed>) {
        let mut next = 0;
        while let Some(event) = events.get(next) {
            let blocks = self.market.settle(at, event).unwrap_or_default();
            for block in &blocks {
                let written = self.store.add_movement(&block.firm, block.currency, &block.movement, block.total);
                self.note(written);
            }
            let consequences = [self.market.set_aside(event, &blocks, at), self.market.open_deal(at, event)];
            events.extend(consequences.into_iter().flatten());
            next += 1;
        }
        let written = self.store.append(at, &events, signed.as_ref());
        self.note(written);
        if let Some(session) = events.iter().find_map(Event::asset).and_then(|asset| self.market.sessions.get(asset)) {
            self.marks.follow(session, &events, at, self.store.records());
        }
        self.streams.publish(at, &self.market, &events);
    }

    fn note<T>(&mut self, result: Result<T, StoreError>) -> Option<T> {
        result.map_err(|error| self.failure.get_or_insert(error)).ok()
    }

    fn stored<T>(&mut self, result: Result<T, StoreError>) -> Result<T, Problem> {
        self.note(result).ok_or(Problem::Unavailable)
    }

    /// Somebody who may still use the exchange.
    pub(crate) fn person(&self, user: &UserId) -> Result<Person<'_>, Problem> {
        self.market.person(user).filter(|person| !person.user.disabled).ok_or(Problem::UnknownUser)
    }

    pub(crate) fn after_commit(&mut self, reply: impl FnOnce() + Send + 'static) {
        self.replies.push(Box::new(reply));
    }

    /// Makes the work since the last commit durable, then lets out its frames and replies.
    pub(crate) fn commit(&mut self) -> Result<(), StoreError> {
        if let Some(failure) = self.failure.take() {
            return Err(failure);
        }
        for (user, account) in self.accounts.take_unsaved() {
            self.store.save_account(user, account)?;
        }
        let mark_is_old = self.alive_at.is_none_or(|marked| self.now - marked >= ALIVE_EVERY);
        if self.store.has_writes() || (mark_is_old && self.next_deadline().is_some()) {
            self.mark_alive()?;
        }
        let began = self.store.has_writes().then(std::time::Instant::now);
        self.store.commit()?;
        if let Some(began) = began {
            self.metrics.commit_seconds.observe(began.elapsed().as_secs_f64());
        }
        self.streams.release();
        self.metrics.records.set(self.store.records());
        self.metrics.streams.set(self.streams.count() as i64);
        self.replies.drain(..).for_each(|reply| reply());
        Ok(())
    }

    pub(crate) fn mark_alive(&mut self) -> Result<(), StoreError> {
        if self.mode != Mode::Maintenance {
            self.store.mark_alive(self.now)?;
            self.alive_at = Some(self.now);
        }
        Ok(())
    }

    /// Says goodbye, and nothing else that was held back.
    pub(crate) fn close(self, reason: &Bye) {
        self.streams.abandon(reason);
    }
}
