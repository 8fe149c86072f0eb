//! What falls due with time (rulebook §3.2): orders expire, then a running clock runs out, then the stage changes.

use chrono::TimeDelta;

use super::{Event, Record, Session, execute::Turn};
use crate::{ClientCode, Instant, Kind, Stage};

/// A ceiling session's free stage ends after this long without an amendment (P 25(2), G 16(2)).
const IDLE: TimeDelta = TimeDelta::minutes(15);
/// A double outcry closes after this long without a change: 60 s, then the calls (rulebook §7).
const QUIET: TimeDelta = TimeDelta::seconds(70);

/// Draws ring numbers: one for each of the clients given, in their order.
pub type Draw<'a> = dyn FnMut(&[ClientCode]) -> Vec<u32> + 'a;

fn earlier(one: Option<Instant>, other: Option<Instant>) -> Option<Instant> {
    one.zip(other).map(|(one, other)| one.min(other)).or(one).or(other)
}

impl Session {
    /// When something next happens by itself. `None` once closed, and while suspended.
    #[inline]
    pub fn next_deadline(&self) -> Option<Instant> {
        let own = self.next_own_deadline()?;
        Some(self.book.expiring().next().map_or(own, |(expiry, _)| expiry.min(own)).max(self.latest))
    }

    /// The next of the session's own deadlines, orders' validities left out.
    #[inline]
    pub(super) fn next_own_deadline(&self) -> Option<Instant> {
        let progress = &self.progress;
        if progress.suspension.is_some() || progress.stage == Stage::Closed {
            return None;
        }
        let clock = earlier(progress.delta_t.map(|it| it.ends), progress.running_auction().map(|it| it.ends));
        earlier(earlier(clock, progress.quiet_until), progress.schedule.after(progress.stage).map(|(_, at)| at))
    }

    /// The next deadline that a broker watches: [`Self::next_deadline`], or an outcry's entry deadline.
    pub fn next_milestone(&self, now: Instant) -> Option<Instant> {
        let deadline = self.next_own_deadline()?;
        let entries_close = self.progress.schedule.entry_deadline.filter(|last| now <= *last);
        Some(entries_close.map_or(deadline, |last| last.min(deadline)))
    }

    /// How long the free stage may stay quiet, where that ends it.
    pub fn quiet_span(&self) -> Option<TimeDelta> {
        match self.asset.kind {
            Kind::Ceiling => Some(IDLE),
            Kind::DoubleOutcry => Some(QUIET),
            _ => None,
        }
    }

    /// Makes everything happen that falls due up to and including `now`, each at its own instant.
    #[inline]
    pub fn advance(&mut self, now: Instant, draw: &mut Draw<'_>) -> Vec<Record> {
        let mut records = Vec::new();
        while let Some(due) = self.next_deadline().filter(|due| *due <= now) {
            records.append(&mut self.fall_due(due, draw));
        }
        records
    }

    fn fall_due(&mut self, due: Instant, draw: &mut Draw<'_>) -> Vec<Record> {
        let mut turn = self.turn(due);
        turn.take_what_is_due(draw);
        turn.records
    }
}

impl Turn<'_> {
    /// Does the first of the things that are due; the caller comes back for the rest.
    fn take_what_is_due(&mut self, draw: &mut Draw<'_>) {
        let progress = &self.session.progress;
        let due = |at: Instant| at <= self.at;
        if self.session.book.expiring().next().is_some_and(|(at, _)| due(at)) {
            self.expire_orders();
        } else if progress.delta_t.is_some_and(|delta_t| due(delta_t.ends)) {
            self.make_pending_trades();
        } else if progress.running_auction().is_some_and(|auction| due(auction.ends)) {
            self.third_call();
        } else {
            match progress.schedule.after(progress.stage) {
                Some((Stage::Opening, _)) => self.start_opening(draw),
                Some((Stage::Free, _)) => self.start_free(),
                Some((Stage::Closing, _)) => self.start_closing(),
                _ => self.end(),
            }
        }
    }

    fn start_opening(&mut self, draw: &mut Draw<'_>) {
        self.record(Event::StageStarted { stage: Stage::Opening });
        if self.session.asset.kind.is_outcry() {
            self.draw_ring_numbers(draw);
        }
    }

    fn start_free(&mut self) {
        self.record(Event::StageStarted { stage: Stage::Free });
        match self.session.asset.kind {
            Kind::DeltaT => self.review_delta_t(&[], false),
            Kind::Outcry => self.start_auction(),
            Kind::DoubleOutcry => self.announce_orders(),
            Kind::Ceiling | Kind::Double | Kind::Direct => {}
        }
        self.restart_quiet();
    }

    fn start_closing(&mut self) {
        // M 17(2): a Δt still running is cut short.
        if self.session.delta_t_is_zero_in_closing() && self.session.progress.delta_t.is_some() {
            return self.make_pending_trades();
        }
        self.record(Event::StageStarted { stage: Stage::Closing });
    }

    pub(super) fn restart_quiet(&mut self) {
        if let (Stage::Free, Some(span)) = (self.session.stage(), self.session.quiet_span()) {
            self.record(Event::QuietUntil { until: self.at + span });
        }
    }
}
