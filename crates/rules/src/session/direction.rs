//! The coordinator's directions, and what an outage does to a session: it costs nobody their turn.

use chrono::TimeDelta;

use super::{Event, Record, Session, execute::Turn, procedure::AUCTION_CLOCK};
use crate::{AssetFault, AssetField, Direction, Instant, Kind, Schedule, Stage, Steps};

type Verdict = Result<(), AssetFault>;

impl Session {
    /// Carries out a direction. The session must have been advanced to `now`, and be advanced again after.
    pub fn direct(&mut self, now: Instant, direction: &Direction) -> Result<Vec<Record>, AssetFault> {
        self.allowed_until(Stage::Closed)?;
        let mut turn = self.turn(now);
        match direction {
            Direction::Reschedule { schedule } => turn.reschedule(*schedule),
            Direction::MoveEntryDeadline { to } => turn.move_entry_deadline(*to),
            Direction::SetSteps { steps } => turn.set_steps(*steps),
            Direction::Suspend { reason } => turn.suspend(reason),
            Direction::Resume { reason } => turn.resume(reason),
            Direction::Cancel { reason } => turn.cancel(reason),
            Direction::Skip { leave_seconds } => turn.skip(TimeDelta::seconds((*leave_seconds).into())),
        }?;
        Ok(turn.records)
    }

    /// The exchange was down from `down_at` until `now`. A session that was running, or should have
    /// started meanwhile, moves by the time that it lost.
    pub fn recover(&mut self, down_at: Instant, now: Instant) -> Vec<Record> {
        let down_at = down_at.max(self.latest);
        let Some(next) = self.next_milestone(down_at) else { return Vec::new() };
        let since = match self.stage() {
            Stage::Scheduled if next > now => return Vec::new(),
            // Nobody could act before the opening anyway; an outcry was taking orders all along.
            Stage::Scheduled if !self.takes_entries(down_at) => next,
            _ => down_at,
        };
        let mut turn = self.turn(now);
        turn.restart_clocks(since, None);
        turn.records
    }

    /// Whether the session has yet to start as scheduled, as a new or rescheduled one must, and comes before the
    /// transfer and the payment that its asset states.
    pub fn lies_ahead(&self, now: Instant) -> Verdict {
        self.may_run_at(&self.progress.schedule, now)
    }

    fn may_run_at(&self, schedule: &Schedule, now: Instant) -> Verdict {
        if schedule.entry_deadline.unwrap_or(schedule.start()) < now {
            return Err(AssetFault::InThePast);
        }
        let (terms, day) = (&self.asset.terms, self.asset.ring.date(schedule.start()));
        let dates = [(AssetField::TransferDate, terms.transfer_on), (AssetField::PaymentDate, terms.payment_on)];
        let early = dates.into_iter().find(|(_, date)| date.is_some_and(|date| date < day));
        early.map_or(Ok(()), |(field, _)| Err(AssetFault::BeforeSession { field }))
    }

    fn allowed_until(&self, stage: Stage) -> Verdict {
        if self.stage() < stage { Ok(()) } else { Err(AssetFault::NotNow { stage: self.stage() }) }
    }

    fn not_suspended(&self) -> Verdict {
        self.progress.suspension.as_ref().map_or(Ok(()), |_| Err(AssetFault::Suspended))
    }
}

impl Turn<'_> {
    fn reschedule(&mut self, schedule: Schedule) -> Verdict {
        self.session.allowed_until(Stage::Opening)?;
        self.session.not_suspended()?;
        let schedule = schedule.settled(self.session.asset.kind)?;
        self.session.may_run_at(&schedule, self.at)?;
        self.record(Event::Retimed { schedule });
        Ok(())
    }

    /// P 27(3)
    fn move_entry_deadline(&mut self, to: Instant) -> Verdict {
        let session = &*self.session;
        if session.asset.kind != Kind::Outcry || !session.asset.ring.entry_deadline_moves() {
            return Err(AssetFault::NotTaken { field: AssetField::EntryDeadline });
        }
        session.allowed_until(Stage::Opening)?;
        session.not_suspended()?;
        let schedule = session.progress.schedule;
        if Some(to) <= schedule.entry_deadline || to < self.at || to > schedule.start() {
            return Err(AssetFault::BadEntryDeadline);
        }
        self.record(Event::Retimed { schedule: Schedule { entry_deadline: Some(to), ..schedule } });
        Ok(())
    }

    /// The price already announced stands; the next one uses the new steps (rulebook §8.1).
    fn set_steps(&mut self, steps: Steps) -> Verdict {
        let session = &*self.session;
        let present = session.progress.steps.ok_or(AssetFault::NotTaken { field: AssetField::Steps })?;
        session.allowed_until(Stage::Closing)?;
        steps.validate(session.asset.tick)?;
        if session.stage() == Stage::Free && steps.last != present.last && !session.asset.ring.has_many_initiators() {
            return Err(AssetFault::FinalStepLocked);
        }
        self.record(Event::StepsSet { steps });
        Ok(())
    }

    fn suspend(&mut self, reason: &str) -> Verdict {
        self.session.not_suspended()?;
        AssetField::Reason.check_text(reason, true)?;
        self.record(Event::Suspended { reason: reason.trim().to_owned() });
        Ok(())
    }

    fn resume(&mut self, reason: &str) -> Verdict {
        let since = self.session.progress.suspension.as_ref().ok_or(AssetFault::NotSuspended)?.since;
        AssetField::Reason.check_text(reason, true)?;
        self.restart_clocks(since, Some(reason.trim().to_owned()));
        Ok(())
    }

    /// Trades already made stand; open orders expire.
    fn cancel(&mut self, reason: &str) -> Verdict {
        AssetField::Reason.check_text(reason, true)?;
        self.record(Event::Cancelled { reason: reason.trim().to_owned() });
        self.close();
        Ok(())
    }

    /// Deadlines move by the time lost, and a running Δt or outcry clock starts again in full.
    /// An order's validity is its broker's word, and stays.
    fn restart_clocks(&mut self, since: Instant, reason: Option<String>) {
        self.record(Event::Resumed { since, reason });
        self.move_deadlines(since, self.at - since);
        if self.session.progress.delta_t.is_some() {
            self.record(Event::DeltaTMoved { ends: self.at + self.session.delta_t_span() });
        }
        if self.session.progress.running_auction().is_some() {
            self.record(Event::AuctionClockRestarted { ends: self.at + AUCTION_CLOCK });
        }
        if self.session.asset.kind == Kind::DoubleOutcry {
            self.restart_quiet();
        }
    }

    fn skip(&mut self, leave: TimeDelta) -> Verdict {
        let mut next = self.session.next_milestone(self.at).ok_or(AssetFault::Suspended)?;
        if Some(next) == self.session.progress.schedule.entry_deadline && next < self.session.progress.schedule.start()
        {
            // The entry deadline's own instant still takes orders.
            next = next + TimeDelta::milliseconds(1);
        }
        let span = (self.at + leave - next).min(TimeDelta::zero());
        self.move_deadlines(self.at, span);
        if let Some(delta_t) = self.session.progress.delta_t {
            self.record(Event::DeltaTMoved { ends: delta_t.ends + span });
        }
        if let Some(auction) = self.session.progress.running_auction() {
            self.record(Event::AuctionClockRestarted { ends: auction.ends + span });
        }
        Ok(())
    }

    fn move_deadlines(&mut self, since: Instant, span: TimeDelta) {
        let progress = &self.session.progress;
        let (schedule, quiet_until) = (progress.schedule.moved(progress.stage, since, span), progress.quiet_until);
        self.record(Event::Retimed { schedule });
        if let Some(until) = quiet_until {
            self.record(Event::QuietUntil { until: until + span });
        }
    }
}
