//! Ruling: a party's silence holds no guarantee for ever. The coordinator may record, from evidence, what the
//! party has not confirmed.

use chrono::TimeDelta;

use super::{
    DealFault, DealField, Fact, Prerequisite,
    actor::Scene,
    case::Case,
    contract::SIDES,
    fault::{Verdict, after, ensure, prose},
};
use crate::Side;

/// From the brokers' signatures.
const LEFT_TO_THE_PARTIES: TimeDelta = TimeDelta::days(10);

impl Scene<'_> {
    pub(super) fn check_attestation(&self, trade: u32, side: Side, fact: Fact, note: &str) -> Verdict {
        let contract = self.contract(trade)?;
        ensure(contract.end.is_none(), DealFault::ContractOver)?;
        contract.check_fact(side, fact)?;
        let mut signatures = SIDES.iter().filter_map(|side| contract.progress(*side).signed.as_ref());
        after(signatures.all(|signed| signed.at + LEFT_TO_THE_PARTIES <= self.actor.now), Prerequisite::Silence)?;
        after(!self.deal.claims_on(trade).any(|claim| claim.is_open()), Prerequisite::Claim)?;
        prose(note, DealField::Reason)
    }
}

impl Case<'_> {
    pub(super) fn attest(&mut self, trade: u32, side: Side, fact: Fact) -> Option<()> {
        self.deal.contracts.get_mut(&trade)?.progress_mut(side).attested.push(fact);
        self.confirm(trade, side, fact)
    }
}
