//! What a default costs (rulebook §11, §13): the guarantee, unpaid commission first, and the winner's place.

use super::{
    ChargeState, Claim, ClaimStatus, ContractEnd, Deal, DealFault, DealField, ExchangeContract, Ground, Prerequisite,
    actor::Scene,
    case::Case,
    contract::SIDES,
    fault::{Verdict, after, amount, ensure, presence},
};
use crate::{
    Event, Money, Order, OrderId, OrderRole, Price, Quantity, Session, Side, Status,
    firm::{FirmChange, Transfer, TransferKind},
    ring::dealings::Relief,
    session::pair,
};

impl Deal {
    /// What the order at fault loses if `claim` is upheld, and how much of that goes to the exchange, which comes
    /// first. Only the exchange and that order's firm can tell. Ruling: an order with several contracts loses the
    /// failed one's share of its guarantee, by quantity.
    pub fn stake(&self, session: &Session, claim: &Claim) -> (Money, Money) {
        let guarantee = session.order(&claim.against).map(Order::guarantee).unwrap_or_default();
        let is_forfeited = |contract: &&ExchangeContract| {
            let mut claims = self.claims().filter(|it| it.against == claim.against);
            claims.any(|it| it.trade == Some(contract.number()) && matches!(it.status, ClaimStatus::Upheld { .. }))
        };
        let backed = self.contracts_of(&claim.against).filter(|contract| !is_forfeited(contract));
        let whole: Quantity = backed.map(|contract| contract.terms.trade.quantity).sum();
        let part = claim.trade.and_then(|trade| self.contract(trade)).map(|contract| contract.terms.trade.quantity);
        let share = part.and_then(|part| guarantee.value().checked_mul(part.value())?.checked_div(whole.value()));
        let lost = share.map_or(guarantee, Money::new).rounded().min(guarantee);
        let unpaid = self.charge(&claim.against).map(|charge| charge.outstanding()).unwrap_or_default();
        (lost, unpaid.min(lost).rounded())
    }
}

impl Session {
    /// The reserves that would take the place of a contract's winner, each with its quantity and its own price:
    /// the one `chosen`, or in rank as far as the quantity goes, under the pair rule.
    pub(super) fn successors(
        &self,
        contract: &ExchangeContract,
        chosen: Option<&OrderId>,
    ) -> Vec<(OrderId, Quantity, Price)> {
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
    pub(super) fn check_upholding(&self, number: u32, exchange_share: Option<Money>) -> Verdict {
        let claim = self.open_claim(number)?;
        let state = self.deal.charge(&claim.against).map(|charge| charge.state());
        after(state != Some(ChargeState::Estimated), Prerequisite::Invoice)?;
        let (_, unpaid) = self.deal.stake(self.session, claim);
        let by_board = self.ring().dealings.board_shares && unpaid.is_positive();
        presence(exchange_share.is_some(), by_board, by_board, DealField::ExchangeShare)?;
        amount(exchange_share.unwrap_or_default(), unpaid, DealField::ExchangeShare)
    }

    /// P 37(2), E 38(2), (3). With a claim open, the commission is settled together with it.
    pub(super) fn check_collection(&self, order: &OrderId) -> Verdict {
        let due = self.unpaid(order)?.due(self.ring());
        after(due.is_some_and(|due| due <= self.actor.now), Prerequisite::DueDate)?;
        after(self.deal.claims_against(order).next().is_none(), Prerequisite::Claim)?;
        ensure(self.order(order)?.guarantee().is_positive(), DealFault::NothingBlocked)
    }
}

impl Case<'_> {
    pub(super) fn collect(&mut self, order: &OrderId) -> Option<()> {
        let amount = self.deal.charge(order)?.outstanding().min(self.session.order(order)?.guarantee());
        self.take(order, TransferKind::Commission, amount)
    }

    pub(super) fn uphold(&mut self, number: u32, exchange_share: Option<Money>) -> Option<()> {
        let claim = self.deal.claims.get(&number)?.clone();
        let (lost, unpaid) = self.deal.stake(&self.session, &claim);
        let to_exchange = exchange_share.unwrap_or(unpaid).rounded();
        let to_injured = lost - to_exchange;
        self.take(&claim.against, TransferKind::Commission, to_exchange)?;
        self.take(&claim.against, TransferKind::Forfeit, to_injured)?;
        self.transfer(&claim.injured, TransferKind::Compensation, to_injured)?;
        self.deal.claims.get_mut(&number)?.status = ClaimStatus::Upheld { at: self.at, to_exchange, to_injured };
        claim.trade.map_or(Some(()), |trade| self.fail(trade, &claim))
    }

    fn fail(&mut self, trade: u32, claim: &Claim) -> Option<()> {
        let contract = self.deal.contracts.get_mut(&trade)?;
        let (at_fault, ground) = (contract.side_of(&claim.against), claim.ground);
        if contract.end.is_some() {
            return Some(());
        }
        contract.end = Some(ContractEnd::Failed { at: self.at, at_fault, ground });
        if self.session.order(&claim.against)?.role == OrderRole::Initiator {
            self.relieve(trade, at_fault.opposite());
        } else if matches!(ground, Ground::ContractNotSigned | Ground::SaleNotSigned) {
            self.promote(trade, at_fault, None)?;
        }
        Some(())
    }

    /// The sale failed through the initiator's client (rulebook §13).
    fn relieve(&mut self, trade: u32, injured: Side) {
        let (relief, at) = (self.ring().dealings.initiator_at_fault, self.at);
        for contract in self.deal.contracts.values_mut() {
            let is_cancelled = relief == Relief::AssetCancelled && contract.is_running();
            if is_cancelled {
                contract.end = Some(ContractEnd::AssetCancelled { at });
            }
            if is_cancelled || (contract.number() == trade && relief != Relief::OnRequest) {
                contract.progress_mut(injured).excused = true;
            }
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

    fn take(&mut self, order: &OrderId, kind: TransferKind, amount: Money) -> Option<()> {
        if amount.is_zero() {
            return Some(());
        }
        if kind == TransferKind::Commission {
            self.deal.charges.get_mut(order)?.taken += amount;
        }
        self.record(Event::GuaranteeTaken { order: order.clone(), amount });
        self.transfer(order, kind, Money::ZERO - amount)
    }

    fn transfer(&mut self, order: &OrderId, kind: TransferKind, amount: Money) -> Option<()> {
        let firm = self.session.order(order)?.firm.clone()?;
        let made = self.effects.firms.iter().filter(|(other, _)| *other == firm).count();
        let number = (self.books.account(&firm)?.0.ledger.transfers.len() + made + 1) as u32;
        let (asset, order, currency) = (self.session.id().clone(), order.clone(), self.ring().currency);
        let transfer = Transfer { number, kind, asset, order, currency, amount, at: self.at };
        self.effects.firms.extend((!amount.is_zero()).then_some((firm, FirmChange::Transfer { transfer })));
        Some(())
    }
}
