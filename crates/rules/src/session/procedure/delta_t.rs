//! Δt sessions (rulebook §6; E 28, M 19).

use chrono::TimeDelta;

use crate::{Event, Fill, Instant, Session, Stage, Status, ring::DeltaTRules, session::execute::Turn};

impl Session {
    fn delta_t_rules(&self) -> Option<DeltaTRules> {
        self.electronic()?.delta_t
    }

    /// Whether a Δt is cut short when the free stage ends, and a new ceiling then trades at once (M 17(2)).
    pub(crate) fn delta_t_is_zero_in_closing(&self) -> bool {
        self.delta_t_rules().is_some_and(|rules| rules.zero_in_closing)
    }

    /// When the pending trades will be made if nothing changes: at Δt's end, unless a stage cuts it short.
    pub fn trades_due(&self) -> Option<Instant> {
        let schedule = &self.progress.schedule;
        let cut = if self.delta_t_is_zero_in_closing() { schedule.closing } else { schedule.end };
        self.progress.delta_t.map(|delta_t| cut.map_or(delta_t.ends, |cut| cut.min(delta_t.ends)))
    }

    pub(in crate::session) fn delta_t_span(&self) -> TimeDelta {
        TimeDelta::seconds(self.asset.delta_t().unwrap_or_default().into())
    }
}

impl Turn<'_> {
    /// Starts, restarts or stops Δt after a change. `before` is what was pending.
    pub(in crate::session) fn review_delta_t(&mut self, before: &[Fill], counter_improved: bool) {
        let session = &*self.session;
        let (pending, running) = (session.pending(), session.progress.delta_t.is_some());
        let improvement_restarts = session.delta_t_rules().is_some_and(|rules| rules.any_improvement_restarts);
        if pending.is_empty() {
            if running {
                self.record(Event::DeltaTStopped);
            }
        } else if session.stage() == Stage::Closing && session.delta_t_is_zero_in_closing() {
            self.make_pending_trades();
        } else if !running || pending != before || (counter_improved && improvement_restarts) {
            self.record(Event::DeltaTStarted { ends: self.at + session.delta_t_span() });
        }
    }

    pub(in crate::session) fn make_pending_trades(&mut self) {
        self.trade(self.session.pending());
        if self.session.progress.delta_t.is_some() {
            self.record(Event::DeltaTStopped);
        }
        self.close_if_initiator_is_done();
    }

    /// Orders that expire at one instant all expire before anything follows from it.
    pub(in crate::session) fn expire_orders(&mut self) {
        let before = self.session.pending();
        let due = self.session.book.expiring().take_while(|(until, _)| *until <= self.at);
        let expired: Vec<_> = due.map(|(_, order)| (order.id.clone(), order.guarantee_if_dropped())).collect();
        for (order, guarantee) in expired {
            self.record(Event::Ended { order, status: Status::Expired, guarantee, by: None });
        }
        self.review_delta_t(&before, false);
        self.close_if_initiator_is_done();
    }

    fn close_if_initiator_is_done(&mut self) {
        if self.session.stage() != Stage::Closed && self.session.initiators().any(|order| !order.is_open()) {
            self.close();
        }
    }
}
