//! What a deal does to a session that has closed (rulebook §11). The deal has judged it already.

use super::{Event, Fill, Record, Session};
use crate::{Amendment, Author, Instant, Money, Order, OrderId, Quantity};

impl Session {
    /// The counter orders of a single-competitive session in rank, whatever became of them.
    pub fn final_ranking(&self) -> Vec<&Order> {
        self.book.ranking()
    }

    /// How much more `order` would block with `total` as its quantity. Negative where it would block less.
    pub(crate) fn added_guarantee(&self, order: &Order, total: Quantity) -> Money {
        let of = |quantity| self.asset.guarantee_for(quantity, order.in_stock);
        of(total) - of(order.quantity)
    }

    pub(crate) fn record_late(&mut self, at: Instant, event: Event) -> Vec<Record> {
        let mut turn = self.turn(at);
        turn.record(event);
        turn.records
    }

    /// Gives an order the terms that its firm has agreed to, in the name of its broker.
    pub(crate) fn amend_late(&mut self, at: Instant, id: &OrderId, to: Amendment) -> Vec<Record> {
        let Some((order, owner)) = self.order(id).and_then(|order| Some((order, order.owner.as_ref()?))) else {
            return Vec::new();
        };
        let (to, by) = (to.changes_to(order), Author::by_hand(owner.broker.clone()));
        let guarantee = owner.guarantee + self.added_guarantee(order, to.quantity.unwrap_or(order.quantity));
        let mut turn = self.turn(at);
        if to != Amendment::default() {
            turn.amend(id, to, guarantee.max(Money::ZERO), by);
        }
        turn.records
    }

    pub(crate) fn trade_late(&mut self, at: Instant, fill: Fill) -> Vec<Record> {
        let mut turn = self.turn(at);
        turn.trade(vec![fill]);
        turn.records
    }
}
