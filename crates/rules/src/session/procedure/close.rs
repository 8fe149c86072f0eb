//! The end of a session: the last allocation (rulebook §5, §6, §8.3) and what becomes of open orders (§10).

use crate::{Asset, Event, Kind, Order, OrderRole, Session, Stage, Status, session::execute::Turn};

impl Session {
    /// Rulebook §10. Orders that were held come here again, with `held` false, once the initiator has decided.
    pub(crate) fn status_at_close(&self, order: &Order, held: bool) -> Status {
        let in_reserve = self.asset.reserves
            && !self.trades.is_empty()
            && order.role == OrderRole::Counter
            && order.traded.is_zero();
        if self.progress.cancelled.is_some() {
            Status::Expired
        } else if held {
            Status::Held
        } else if in_reserve {
            Status::Reserve
        } else {
            Status::Expired
        }
    }

    /// Whether open orders are kept for an initiator that has a remainder, and so a decision to make.
    fn holds_orders(&self) -> bool {
        self.asset.holds_orders() && self.initiators().any(Order::is_open)
    }
}

impl Asset {
    /// Whether its ring and procedure let an initiator with a remainder defer.
    pub(crate) fn holds_orders(&self) -> bool {
        match self.kind {
            Kind::Ceiling => true,
            Kind::Outcry => !self.ring.has_many_initiators(),
            _ => false,
        }
    }
}

impl Turn<'_> {
    /// Time is up, or the last initiator has finalized. A Δt still running is cut short.
    pub(in crate::session) fn end(&mut self) {
        self.trade(self.session.allocation());
        self.close();
    }

    pub(in crate::session) fn close(&mut self) {
        let session = &*self.session;
        let held = session.holds_orders();
        let ending = session.orders().iter().filter(|order| order.is_open()).map(|order| {
            let status = session.status_at_close(order, held);
            let guarantee = if status == Status::Expired { order.guarantee_if_dropped() } else { order.guarantee() };
            Event::Ended { order: order.id.clone(), status, guarantee, by: None }
        });
        for event in ending.collect::<Vec<_>>() {
            self.record(event);
        }
        self.record(Event::StageStarted { stage: Stage::Closed });
    }
}
