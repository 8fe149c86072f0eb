//! The trades that an initiator with a remainder can still make: by accepting a held order, or by a
//! proposal that the other firm answers. One proposal is open at a time.

use chrono::TimeDelta;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Deal, DealFault, DealField, DealRow, Prerequisite, Reaction, Remainder, RemainderOption,
    actor::Scene,
    case::Case,
    fault::{Verdict, after, ensure, room, valid},
    register::next_number,
};
use crate::{
    Amendment, Attribute, Field, Instant, Order, OrderId, OrderRole, Price, Quantity, Reason, Session, Status,
    ValueFault,
    ring::dealings::Resize,
    session::{on_grid, pair},
};

/// Rulings: the time to answer, in the ring and after it. Silence declines.
const IN_RING: TimeDelta = TimeDelta::minutes(3);
const AFTERWARDS: TimeDelta = TimeDelta::hours(2);
const MOST_WITH_ONE_ORDER: u32 = 50;

/// Only the two firms see it. They know each other by their orders alone.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Proposal {
    pub number: u32,
    pub kind: ProposalKind,
    pub initiator: OrderId,
    pub counter: OrderId,
    /// Whose proposal it is. The other answers.
    pub from: OrderRole,
    pub price: Price,
    pub quantity: Quantity,
    pub at: Instant,
    pub answer_by: Instant,
    pub status: ProposalStatus,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum ProposalKind {
    InRing,
    More,
    Price,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum ProposalStatus {
    Open,
    Accepted,
    Declined,
    /// The next proposal is its answer.
    Countered,
    Withdrawn,
    Lapsed,
}

impl Proposal {
    pub fn is_open(&self) -> bool {
        self.status == ProposalStatus::Open
    }

    /// The order that proposes, and the one that answers.
    fn sides(&self) -> (&OrderId, &OrderId) {
        match self.from {
            OrderRole::Initiator => (&self.initiator, &self.counter),
            _ => (&self.counter, &self.initiator),
        }
    }
}

/// What the pair rule lets two orders trade.
pub(super) fn paired(one: &Order, other: &Order) -> Option<Quantity> {
    pair((one.remainder(), one.attribute), (other.remainder(), other.attribute))
}

/// The most that the initiator could take of `counter` in the ring: a Total order only whole.
pub(super) fn most_with(own: &Order, counter: &Order) -> Quantity {
    if counter.attribute == Attribute::Total { counter.remainder() } else { counter.remainder().min(own.remainder()) }
}

impl Session {
    /// The quantity that `order` has once it has traded `quantity` with `other` by a proposal of this kind.
    fn total_after(&self, kind: ProposalKind, order: &Order, other: &Order, quantity: Quantity) -> Quantity {
        let shrinks = kind == ProposalKind::InRing
            && order.role == OrderRole::Initiator
            && paired(order, other) != Some(quantity);
        if shrinks { order.traded + quantity } else { order.quantity.max(order.traded + quantity) }
    }
}

impl Deal {
    fn has_approached(&self, kind: ProposalKind, counter: &OrderId) -> bool {
        let mut made = self.proposals().filter(|row| row.kind == kind && row.counter == *counter);
        made.any(|row| row.status != ProposalStatus::Withdrawn)
    }
}

impl<'a> Scene<'a> {
    /// The orders to which a proposal of this kind can go now: in rank, as far as the first not yet approached.
    pub(super) fn approachable(&self, kind: ProposalKind) -> Vec<&'a Order> {
        let mut orders = self.session.final_ranking();
        match kind {
            ProposalKind::InRing => orders.retain(|order| {
                let can_trade = |own| paired(own, order).is_some() || self.resizes(own, order, most_with(own, order));
                order.status == Status::Held && self.session.initiators().any(can_trade)
            }),
            ProposalKind::More => orders.retain(|order| {
                self.deal.contracts_of(&order.id).any(|contract| contract.end.is_none())
                    && self.deal.holding().is_some_and(|row| !row.is_for_one_order())
            }),
            ProposalKind::Price => return self.session.untraded().take(1).collect(),
        }
        let first_new = orders.iter().position(|order| !self.deal.has_approached(kind, &order.id));
        orders.truncate(first_new.map_or(orders.len(), |place| place + 1));
        orders
    }

    /// Ruling: held orders are accepted in rank, passing over those that fail the pair rule.
    pub(super) fn acceptable(&self, initiator: &Order) -> Option<&'a Order> {
        self.session.untraded().find(|order| paired(initiator, order).is_some())
    }

    fn check_none_open(&self) -> Verdict {
        after(!self.deal.proposals().any(|row| row.is_open() && self.actor.now < row.answer_by), Prerequisite::Answer)
    }

    fn check_room(&self, counter: &OrderId) -> Verdict {
        room(self.deal.proposals().filter(|row| row.counter == *counter).count(), MOST_WITH_ONE_ORDER)
    }

    fn approach(&self, kind: ProposalKind, row: &Remainder, id: &OrderId) -> Verdict<&'a Order> {
        self.check_none_open()?;
        let orders = self.approachable(kind);
        let next = orders.last().ok_or(DealFault::NoOrderLeft)?;
        let order = orders.iter().find(|order| order.id == *id);
        let order = order.ok_or_else(|| DealFault::NotNextInRank { order: next.id.clone() })?;
        self.before(row.held_until(id))?;
        self.check_room(id).map(|()| *order)
    }

    pub(super) fn check_price(&self, price: Price) -> Verdict {
        let tick = self.session.asset().tick;
        let fault = on_grid(price.0, tick.0, ValueFault::OffTick { tick });
        Ok(fault.map_err(|fault| Reason::BadValue { field: Field::Price, fault })?)
    }

    fn check_quantity(&self, quantity: Quantity) -> Verdict {
        let lot = self.session.asset().lot;
        let fault = on_grid(quantity.0, lot.0, ValueFault::OffLot { lot });
        Ok(fault.map_err(|fault| Reason::BadValue { field: Field::Quantity, fault })?)
    }

    /// Whether the ring lets the initiator make `quantity` all that it has left.
    fn resizes(&self, own: &Order, counter: &Order, quantity: Quantity) -> bool {
        match self.ring().dealings.ring_round {
            Some(Resize::Down) => quantity < own.remainder(),
            Some(Resize::Up) => quantity > own.remainder() && counter.attribute == Attribute::Total,
            None => false,
        }
    }

    /// P 30(4), E 24(4), G 21(4)
    pub(super) fn check_in_ring(&self, counter: &OrderId, price: Price, quantity: Quantity) -> Verdict {
        let (row, own) = self.choosing(RemainderOption::NegotiateInRing)?;
        let counter = self.approach(ProposalKind::InRing, row, counter)?;
        self.check_price(price)?;
        self.check_quantity(quantity)?;
        valid(quantity <= counter.remainder(), DealField::Quantity)?;
        ensure(counter.attribute == Attribute::Partial || quantity == counter.remainder(), DealFault::PairRule)?;
        if !self.resizes(own, counter, quantity) {
            valid(paired(own, counter).ok_or(DealFault::PairRule)? == quantity, DealField::Quantity)?;
        }
        let total = self.session.total_after(ProposalKind::InRing, own, counter, quantity);
        self.check_binding(own, total, quantity, price)
    }

    pub(super) fn check_more(&self, counter: &OrderId, quantity: Quantity) -> Verdict {
        let (row, own) = self.choosing(RemainderOption::AskForMore)?;
        let counter = self.approach(ProposalKind::More, row, counter)?;
        self.check_quantity(quantity)?;
        valid(quantity <= own.remainder(), DealField::Quantity)?;
        self.check_binding(own, own.quantity, quantity, counter.price.unwrap_or_default())
    }

    pub(super) fn check_acceptance(&self, counter: &OrderId) -> Verdict {
        let (row, own) = self.choosing(RemainderOption::AcceptOrder)?;
        self.check_none_open()?;
        let order = self.session.untraded().find(|order| order.id == *counter).ok_or(DealFault::NoOrderLeft)?;
        self.before(row.held_until(counter))?;
        let quantity = paired(own, order).ok_or(DealFault::PairRule)?;
        if let Some(first) = self.acceptable(own).filter(|first| first.id != *counter) {
            return Err(DealFault::NotNextInRank { order: first.id.clone() });
        }
        self.check_binding(own, own.quantity, quantity, order.price.unwrap_or_default())
    }

    pub(super) fn check_negotiation(&self, counter: &OrderId, price: Price) -> Verdict {
        let (row, own) = self.choosing(RemainderOption::NegotiatePrice)?;
        let counter = self.approach(ProposalKind::Price, row, counter)?;
        ensure(!self.session.asset().extends() || counter.remainder() >= own.remainder(), DealFault::DoesNotCover)?;
        let quantity = paired(own, counter).ok_or(DealFault::PairRule)?;
        self.check_price(price)?;
        self.check_binding(own, own.quantity, quantity, price)
    }

    fn open_proposal(&self, number: u32, own: impl Fn(&Proposal) -> &OrderId) -> Verdict<(&'a Proposal, &'a Order)> {
        let proposal = self.deal.proposals.get(&number).ok_or(DealFault::Unknown)?;
        let order = self.own_order(own(proposal))?;
        self.before(proposal.answer_by)?;
        ensure(proposal.is_open(), DealFault::AlreadyDone).map(|()| (proposal, order))
    }

    pub(super) fn check_retraction(&self, number: u32) -> Verdict {
        self.open_proposal(number, |proposal| proposal.sides().0).map(drop)
    }

    pub(super) fn check_reaction(&self, number: u32, reaction: Reaction) -> Verdict {
        let (proposal, own) = self.open_proposal(number, |proposal| proposal.sides().1)?;
        let (kind, quantity, other) = (proposal.kind, proposal.quantity, self.order(proposal.sides().0)?);
        let price = match reaction {
            Reaction::Decline => return Ok(()),
            Reaction::Accept => proposal.price,
            Reaction::Counter { price } => {
                // P 26(5)(a): more is asked for at the price offered.
                ensure(kind != ProposalKind::More, DealFault::NotOffered)?;
                self.check_room(&proposal.counter)?;
                self.check_price(price)?;
                valid(price != proposal.price, DealField::Price).map(|()| price)?
            }
        };
        self.check_binding(own, self.session.total_after(kind, own, other, quantity), quantity, price)?;
        let needed = self.session.added_guarantee(other, self.session.total_after(kind, other, own, quantity));
        let covered = other.firm.iter().try_for_each(|firm| self.actor.check_guarantee(firm, self.ring(), needed));
        covered.map_err(|_| DealFault::InitiatorUncovered)
    }
}

impl Case<'_> {
    pub(super) fn propose_in_ring(&mut self, counter: &OrderId, price: Price, quantity: Quantity) -> Option<()> {
        self.propose(ProposalKind::InRing, OrderRole::Initiator, counter, price, quantity)
    }

    pub(super) fn ask_for_more(&mut self, counter: &OrderId, quantity: Quantity) -> Option<()> {
        let price = self.session.order(counter)?.price?;
        self.propose(ProposalKind::More, OrderRole::Initiator, counter, price, quantity)
    }

    pub(super) fn propose_price(&mut self, counter: &OrderId, price: Price) -> Option<()> {
        let quantity = paired(self.session.initiators().next()?, self.session.order(counter)?)?;
        self.propose(ProposalKind::Price, OrderRole::Initiator, counter, price, quantity)
    }

    fn propose(
        &mut self,
        kind: ProposalKind,
        from: OrderRole,
        counter: &OrderId,
        price: Price,
        quantity: Quantity,
    ) -> Option<()> {
        let (row, at) = (self.deal.holding()?, self.at);
        let answer_by = match row.ring_until {
            Some(until) => until.min(at + IN_RING),
            None => row.held_until(counter).min(at + AFTERWARDS),
        };
        let (number, initiator, counter) = (next_number(&self.deal.proposals), row.order.clone(), counter.clone());
        let status = ProposalStatus::Open;
        let proposal = Proposal { number, kind, initiator, counter, from, price, quantity, at, answer_by, status };
        self.deal.absorb(DealRow::Proposal(proposal));
        Some(())
    }

    pub(super) fn accept_order(&mut self, counter: &OrderId) -> Option<()> {
        let (own, order) = (self.session.initiators().next()?, self.session.order(counter)?);
        let (initiator, quantity, price) = (own.id.clone(), paired(own, order)?, order.price?);
        self.trade(&initiator, counter, quantity, price);
        Some(())
    }

    pub(super) fn react(&mut self, number: u32, reaction: Reaction) -> Option<()> {
        let proposal = self.deal.proposals.get_mut(&number)?;
        proposal.status = match reaction {
            Reaction::Accept => ProposalStatus::Accepted,
            Reaction::Decline => ProposalStatus::Declined,
            Reaction::Counter { .. } => ProposalStatus::Countered,
        };
        let proposal = proposal.clone();
        match reaction {
            Reaction::Accept => self.agree(&proposal),
            Reaction::Decline => Some(()),
            Reaction::Counter { price } => {
                let from = self.session.order(proposal.sides().1)?.role;
                self.propose(proposal.kind, from, &proposal.counter, price, proposal.quantity)
            }
        }
    }

    fn agree(&mut self, Proposal { kind, initiator, counter, price, quantity, .. }: &Proposal) -> Option<()> {
        let (one, other) = (self.session.order(initiator)?, self.session.order(counter)?);
        let total = |order, other| Some(self.session.total_after(*kind, order, other, *quantity));
        let amendments = [
            (initiator, Amendment { quantity: total(one, other), ..Amendment::default() }),
            (counter, Amendment { quantity: total(other, one), price: Some(*price), ..Amendment::default() }),
        ];
        for (order, to) in amendments {
            self.records.extend(self.session.amend_late(self.at, order, to));
        }
        self.trade(initiator, counter, *quantity, *price);
        Some(())
    }

    pub(super) fn retract(&mut self, number: u32) -> Option<()> {
        let proposal = self.deal.proposals.get_mut(&number)?;
        proposal.status = ProposalStatus::Withdrawn;
        Some(())
    }

    pub(super) fn let_proposals_lapse(&mut self) {
        let due = self.deal.proposals.values_mut().filter(|row| row.is_open() && row.answer_by <= self.at);
        due.for_each(|row| row.status = ProposalStatus::Lapsed);
    }

    /// What they were made for is over.
    pub(super) fn close_proposals(&mut self) {
        let open = self.deal.proposals.values_mut().filter(|row| row.is_open());
        open.for_each(|row| row.status = ProposalStatus::Withdrawn);
    }
}
