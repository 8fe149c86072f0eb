//! A reserve takes the place of a winner that does not sign (P 17).

use chrono::TimeDelta;

use super::{
    ContractEnd, DealFault, DealField, ExchangeContract,
    actor::Scene,
    case::Case,
    contract::SIDES,
    fault::{Verdict, ensure, valid},
};
use crate::{
    Asset, Event, Instant, Order, OrderId, OrderRole, Price, Promotion, Quantity, Session, Side, Status, session::pair,
};

/// Ruling: as long as for a remainder. If the initiator names none, no reserve is promoted.
const TERM_TO_CHOOSE: TimeDelta = TimeDelta::hours(24);

impl Asset {
    pub(super) fn initiator_chooses(&self) -> bool {
        matches!(self.terms.promotion, Promotion::Chosen { .. })
    }
}

impl ExchangeContract {
    fn at_fault(&self) -> Option<Side> {
        if let Some(ContractEnd::Failed { at_fault, .. }) = self.end { Some(at_fault) } else { None }
    }

    /// Until when `order` may name a reserve for it.
    pub(super) fn choice_of(&self, order: &OrderId) -> Option<Instant> {
        self.choose_by.filter(|_| self.at_fault().is_some_and(|side| self.terms.order(side) != order))
    }
}

impl Session {
    /// The reserves that would take the place of a contract's winner, each with its quantity and its own price:
    /// the one `chosen`, or in rank as far as the quantity goes, under the pair rule.
    fn successors(&self, contract: &ExchangeContract, chosen: Option<&OrderId>) -> Vec<(OrderId, Quantity, Price)> {
        let mut orders = SIDES.iter().filter_map(|side| self.order(contract.terms.order(*side)));
        let Some(initiator) = orders.find(|order| order.role == OrderRole::Initiator) else { return Vec::new() };
        let mut left = contract.terms.trade.quantity;
        let take = |order: &Order| {
            let quantity = pair((left, initiator.attribute), (order.remainder(), order.attribute))?;
            left -= quantity;
            Some((order.id.clone(), quantity, order.price?)).filter(|_| quantity.is_positive())
        };
        let reserves = self.final_ranking().into_iter().filter(|order| order.status == Status::Reserve);
        reserves.filter(|order| chosen.is_none_or(|chosen| order.id == *chosen)).filter_map(take).collect()
    }
}

impl Scene<'_> {
    pub(super) fn check_reserve(&self, contract: &ExchangeContract, reserve: &OrderId) -> Verdict {
        valid(self.session.order(reserve).is_some_and(|order| order.status == Status::Reserve), DealField::Reserve)?;
        ensure(!self.session.successors(contract, Some(reserve)).is_empty(), DealFault::PairRule)
    }

    pub(super) fn check_promotion(&self, trade: u32, reserve: Option<&OrderId>) -> Verdict {
        let contract = self.contract(trade)?;
        let (until, at_fault) = contract.choose_by.zip(contract.at_fault()).ok_or(DealFault::NotOffered)?;
        self.own_order(contract.terms.order(at_fault.opposite()))?;
        self.before(until)?;
        self.actor.trader()?.may_trade(self.ring())?;
        reserve.map_or(Ok(()), |reserve| self.check_reserve(contract, reserve))
    }
}

impl Case<'_> {
    /// A claim for not signing has been upheld against the winner.
    pub(super) fn call_reserves(&mut self, trade: u32, at_fault: Side) -> Option<()> {
        if !self.session.asset().initiator_chooses() {
            return self.promote(trade, at_fault, None).map(drop);
        }
        self.deal.contracts.get_mut(&trade)?.choose_by = Some(self.at + TERM_TO_CHOOSE);
        Some(())
    }

    pub(super) fn promote_chosen(&mut self, trade: u32, reserve: Option<&OrderId>) -> Option<()> {
        let contract = self.deal.contracts.get_mut(&trade)?;
        contract.choose_by = None;
        let at_fault = contract.at_fault()?;
        self.promote(trade, at_fault, reserve).map(drop)
    }

    /// A choice ends with its term, and when no reserve is left that could be named.
    pub(super) fn close_choices(&mut self) {
        for contract in self.deal.contracts.values_mut() {
            let is_open = |until: &Instant| self.at < *until && !self.session.successors(contract, None).is_empty();
            let until = contract.choose_by.filter(is_open);
            contract.choose_by = until;
        }
    }

    /// Whether any reserve took the place of the counter order on side `at_fault`.
    pub(super) fn promote(&mut self, trade: u32, at_fault: Side, chosen: Option<&OrderId>) -> Option<bool> {
        let contract = self.deal.contract(trade)?;
        let (initiator, failed_at) = (contract.terms.order(at_fault.opposite()).clone(), contract.terms.trade.price);
        if self.session.order(&initiator)?.role != OrderRole::Initiator {
            return Some(false);
        }
        let successors = self.session.successors(contract, chosen);
        for (reserve, quantity, price) in &successors {
            self.record(Event::Replaced { order: initiator.clone(), quantity: *quantity, price: failed_at });
            self.trade(&initiator, reserve, *quantity, *price);
            let order = self.session.order(reserve)?;
            if order.status == Status::Reserve {
                let guarantee = order.guarantee();
                self.record(Event::Ended { order: reserve.clone(), status: Status::Expired, guarantee, by: None });
            }
        }
        Some(!successors.is_empty())
    }
}
