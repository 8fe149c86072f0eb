//! Reports of a default. Ruling: none forfeits anything until the coordinator upholds it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    ContractEnd, Deal, DealFault, DealField, DealRow, Fact, Prerequisite,
    actor::Scene,
    case::Case,
    contract::SIDES,
    fault::{Verdict, after, ensure, presence, prose, room},
    register::next_number,
};
use crate::{Instant, Money, OrderId, OrderRole, Side};

const MOST_ON_ONE_CONTRACT: u32 = 20;

/// Only the two orders' firms and the exchange see it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Claim {
    pub number: u32,
    pub ground: Ground,
    pub against: OrderId,
    pub injured: OrderId,
    pub trade: u32,
    /// Empty where the end of the term for signing opened it.
    pub note: String,
    pub at: Instant,
    pub status: ClaimStatus,
}

/// P 37(1), M 26(1), E 38(1), G 32(1), V 20(1). Ruling: the session itself makes every trade within the initiator's
/// last ceiling, so an initiator goes back on that ceiling by not signing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Ground {
    ContractNotSigned,
    SaleNotSigned,
    NotPerformed,
    BondNotPosted,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ClaimStatus {
    Open,
    /// By the injured party, or because what was missing came.
    Withdrawn {
        at: Instant,
    },
    Dismissed {
        at: Instant,
        reason: String,
    },
    Upheld {
        at: Instant,
        to_exchange: Money,
        to_injured: Money,
    },
}

impl Claim {
    pub fn is_open(&self) -> bool {
        self.status == ClaimStatus::Open
    }
}

impl Deal {
    pub(super) fn claims_against(&self, order: &OrderId) -> impl Iterator<Item = &Claim> {
        self.claims().filter(move |claim| claim.is_open() && claim.against == *order)
    }

    /// Open or decided.
    pub(super) fn claims_on(&self, trade: u32) -> impl Iterator<Item = &Claim> {
        self.claims().filter(move |claim| claim.trade == trade)
    }
}

impl<'a> Scene<'a> {
    pub(super) fn check_report(
        &self,
        trade: u32,
        side: Side,
        ground: Ground,
        note: &str,
        reserve: Option<&OrderId>,
    ) -> Verdict {
        let contract = self.contract(trade)?;
        let is_initiator = self.own_order(contract.terms.order(side))?.role == OrderRole::Initiator;
        // A winner that was replaced may answer that it was the initiator who did not sign.
        let answers = contract.is_replaced() && !is_initiator && ground == Ground::SaleNotSigned;
        ensure(contract.is_running() || answers, DealFault::ContractOver)?;
        let mut against = self.deal.claims_against(contract.terms.order(side.opposite()));
        ensure(!against.any(|claim| claim.trade == trade), DealFault::AlreadyDone)?;
        room(self.deal.claims_on(trade).count(), MOST_ON_ONE_CONTRACT)?;
        let missing = match ground {
            Ground::ContractNotSigned => contract.overdue && contract.progress(side.opposite()).signed.is_none(),
            Ground::SaleNotSigned => {
                after(contract.is_signed(), Prerequisite::Signatures)?;
                !contract.both_confirm(Fact::SaleSigned)
            }
            Ground::NotPerformed | Ground::BondNotPosted => {
                let fact = if ground == Ground::NotPerformed { Fact::Performed } else { Fact::BondPosted };
                ensure(fact == Fact::Performed || contract.facts().contains(&fact), DealFault::NotOffered)?;
                after(contract.progress(side).sale_signed.is_some(), Prerequisite::SaleSigned)?;
                !contract.both_confirm(fact)
            }
        };
        ensure(missing, DealFault::NoGround)?;
        let chooses = self.session.asset().initiator_chooses() && is_initiator && ground == Ground::SaleNotSigned;
        presence(reserve.is_some(), false, chooses, DealField::Reserve)?;
        reserve.map_or(Ok(()), |reserve| self.check_reserve(contract, reserve))?;
        prose(note, DealField::Reason)
    }

    pub(super) fn open_claim(&self, number: u32) -> Verdict<&'a Claim> {
        let claim = self.deal.claims.get(&number).ok_or(DealFault::Unknown)?;
        if self.actor.firm.is_some() {
            self.own_order(&claim.injured)?;
        }
        ensure(claim.is_open(), DealFault::AlreadyDone).map(|()| claim)
    }

    pub(super) fn check_claim_withdrawal(&self, number: u32) -> Verdict {
        self.open_claim(number).map(drop)
    }

    pub(super) fn check_dismissal(&self, number: u32, reason: &str) -> Verdict {
        self.open_claim(number)?;
        prose(reason, DealField::Reason)
    }
}

impl Case<'_> {
    fn claim_on(&mut self, trade: u32, at_fault: Side, ground: Ground, note: &str) -> Option<()> {
        let terms = &self.deal.contract(trade)?.terms;
        let (against, injured) = (terms.order(at_fault).clone(), terms.order(at_fault.opposite()).clone());
        let (number, note, at) = (next_number(&self.deal.claims), note.trim().into(), self.at);
        let claim = Claim { number, ground, against, injured, trade, note, at, status: ClaimStatus::Open };
        self.deal.absorb(DealRow::Claim(claim));
        Some(())
    }

    pub(super) fn note_missed_signatures(&mut self) {
        let mut missing = Vec::new();
        for contract in self.deal.contracts.values_mut() {
            if contract.signing_deadline().is_some_and(|end| end <= self.at) {
                contract.overdue = true;
                let unsigned = SIDES.into_iter().filter(|side| contract.progress(*side).signed.is_none());
                missing.extend(unsigned.map(|side| (contract.number(), side)));
            }
        }
        for (trade, side) in missing {
            self.claim_on(trade, side, Ground::ContractNotSigned, "");
        }
    }

    /// P 17(4): on the initiator's word that the winner did not sign, the reserve wins at once.
    pub(super) fn report(
        &mut self,
        trade: u32,
        side: Side,
        ground: Ground,
        note: &str,
        reserve: Option<&OrderId>,
    ) -> Option<()> {
        let at_fault = side.opposite();
        self.claim_on(trade, at_fault, ground, note)?;
        if ground == Ground::SaleNotSigned && self.promote(trade, at_fault, reserve)? {
            self.deal.contracts.get_mut(&trade)?.end = Some(ContractEnd::Replaced { at: self.at });
        }
        Some(())
    }

    pub(super) fn withdraw_claim(&mut self, number: u32) -> Option<()> {
        self.deal.claims.get_mut(&number)?.status = ClaimStatus::Withdrawn { at: self.at };
        Some(())
    }

    pub(super) fn dismiss(&mut self, number: u32, reason: &str) -> Option<()> {
        self.deal.claims.get_mut(&number)?.status =
            ClaimStatus::Dismissed { at: self.at, reason: reason.trim().into() };
        Some(())
    }

    pub(super) fn drop_claims(&mut self, trade: u32, ground: Ground, wanted: impl Fn(&Claim) -> bool) {
        for claim in self.deal.claims.values_mut() {
            if claim.is_open() && (claim.trade, claim.ground) == (trade, ground) && wanted(claim) {
                claim.status = ClaimStatus::Withdrawn { at: self.at };
            }
        }
    }
}
