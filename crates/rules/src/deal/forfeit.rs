//! What a default costs: the guarantee, unpaid commission first.

use super::{
    ChargeState, Claim, ClaimStatus, ContractEnd, Deal, DealFault, DealField, ExchangeContract, Ground, Prerequisite,
    RemainderEnd,
    actor::Scene,
    case::Case,
    contract::SIDES,
    fault::{Verdict, after, amount, ensure, presence},
};
use crate::{
    Event, Money, Order, OrderId, OrderRole, Quantity, Session, Side,
    firm::{FirmChange, Transfer, TransferKind},
    ring::dealings::Relief,
};

impl Deal {
    /// What the order at fault loses if `claim` is upheld, and how much of that goes to the exchange, which comes
    /// first. Only the exchange and that order's firm can tell. Ruling: an order with several contracts loses the
    /// failed one's share of its guarantee, by quantity, among those that the guarantee still backs.
    pub fn stake(&self, session: &Session, claim: &Claim) -> (Money, Money) {
        let guarantee = session.order(&claim.against).map(Order::guarantee).unwrap_or_default();
        let is_backed = |contract: &&ExchangeContract| {
            contract.number() == claim.trade
                || contract.end.is_none()
                || contract.choice_of(&claim.against).is_some()
                || self.claims_against(&claim.against).any(|other| other.trade == contract.number())
        };
        let backed = self.contracts_of(&claim.against).filter(is_backed);
        let whole: Quantity = backed.map(|contract| contract.terms.trade.quantity).sum();
        let part = self.contract(claim.trade).map(|contract| contract.terms.trade.quantity);
        let share = part.and_then(|part| guarantee.value().checked_mul(part.value())?.checked_div(whole.value()));
        let lost = share.map_or(guarantee, Money::new).rounded().min(guarantee);
        let unpaid = self.charge(&claim.against).map(|charge| charge.outstanding()).unwrap_or_default();
        (lost, unpaid.min(lost).rounded())
    }

    /// Whether the sale failed through the initiator's client, to the harm of side `injured`. Ruling:
    /// so it did where a winner was replaced on a report that was then dismissed or withdrawn.
    pub(super) fn failed_through_initiator(&self, session: &Session, row: &ExchangeContract, injured: Side) -> bool {
        let (own, other, trade) = (row.terms.order(injured), row.terms.order(injured.opposite()), row.number());
        let is_upheld = |claim: &Claim| claim.against == *other && matches!(claim.status, ClaimStatus::Upheld { .. });
        row.end.is_some()
            && session.order(other).is_some_and(|order| order.role == OrderRole::Initiator)
            && (self.claims_on(trade).any(is_upheld)
                || (row.is_replaced() && !self.claims_against(own).any(|claim| claim.trade == trade)))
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
        self.fail(&claim)
    }

    /// A contract that had ended already keeps its end, unless that was a replacement with nobody at fault yet.
    fn fail(&mut self, claim: &Claim) -> Option<()> {
        let contract = self.deal.contracts.get_mut(&claim.trade)?;
        let (at_fault, ground, stood) = (contract.side_of(&claim.against), claim.ground, contract.end.is_none());
        if stood || contract.is_replaced() {
            contract.end = Some(ContractEnd::Failed { at: self.at, at_fault, ground });
        }
        if self.session.order(&claim.against)?.role == OrderRole::Initiator {
            self.stop_initiator(claim, at_fault.opposite());
        } else if stood && matches!(ground, Ground::ContractNotSigned | Ground::SaleNotSigned) {
            self.call_reserves(claim.trade, at_fault)?;
        }
        Some(())
    }

    /// Ruling: the guarantee that it has lost backs no new trade, with a held order or a reserve. M 28(3).
    fn stop_initiator(&mut self, claim: &Claim, injured: Side) {
        let (cancels, at) = (self.ring().dealings.initiator_at_fault == Relief::AssetCancelled, self.at);
        for contract in self.deal.contracts.values_mut() {
            if cancels || contract.number() == claim.trade {
                contract.choose_by = None;
            }
            if cancels && contract.is_running() {
                contract.end = Some(ContractEnd::AssetCancelled { at });
                contract.progress_mut(injured).excused = true;
            }
        }
        if self.deal.holding().is_some() {
            self.conclude(&claim.against, RemainderEnd::Forfeited { at });
        }
    }

    /// Where the ring waits for no request.
    pub(super) fn excuse_injured(&mut self) {
        if self.ring().dealings.initiator_at_fault == Relief::OnRequest {
            return;
        }
        let sides = self.deal.contracts().flat_map(|row| SIDES.map(|side| (row, side)));
        let injured = sides.filter(|(row, side)| self.deal.failed_through_initiator(&self.session, row, *side));
        for (trade, side) in injured.map(|(row, side)| (row.number(), side)).collect::<Vec<_>>() {
            self.deal.contracts.entry(trade).and_modify(|row| row.progress_mut(side).excused = true);
        }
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
