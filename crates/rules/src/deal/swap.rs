//! The settlement of a swap through escrow and the exchange's registry account (EA 5, 6).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    ContractEnd, DealFault, ExchangeContract, Prerequisite,
    actor::Scene,
    case::Case,
    fault::{Verdict, after, ensure},
};
use crate::{Asset, Instant, SwapPrice};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct SwapSettlement {
    /// Whether there is a cash difference, which the buyer pays into escrow first.
    pub needs_escrow: bool,
    /// The end of the transfer date, unless the asset has none or it was past when the trade was made.
    pub transfer_by: Option<Instant>,
    /// In the order in which the coordinator recorded them.
    pub steps: Vec<(SwapStep, Instant)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum SwapStep {
    EscrowFunded,
    /// The buyer's certificates are in the exchange's account.
    BuyerTransferred,
    SellerTransferred,
    /// The exchange has passed both on, and told the bank.
    Delivered,
    /// After a cancellation, the exchange has given back what it held, and told the bank.
    Restored,
}

impl SwapStep {
    pub(super) const ALL: [Self; 5] =
        [Self::EscrowFunded, Self::BuyerTransferred, Self::SellerTransferred, Self::Delivered, Self::Restored];
}

impl SwapSettlement {
    pub(super) fn of(asset: &Asset, now: Instant) -> Option<Self> {
        Some(Self {
            needs_escrow: matches!(asset.swap()?.price, SwapPrice::Cash { .. }),
            transfer_by: asset.terms.transfer_on.map(|date| asset.ring.end_of(date)).filter(|end| *end > now),
            steps: Vec::new(),
        })
    }

    pub fn has(&self, step: SwapStep) -> bool {
        self.steps.iter().any(|(done, _)| *done == step)
    }

    fn has_both_transfers(&self) -> bool {
        self.has(SwapStep::BuyerTransferred) && self.has(SwapStep::SellerTransferred)
    }
}

impl ExchangeContract {
    /// The procedure is only recommended, so parties that both confirm performance have kept the date too.
    pub(super) fn transfer_deadline(&self) -> Option<Instant> {
        self.swap.as_ref().filter(|swap| self.is_running() && !swap.has_both_transfers())?.transfer_by
    }

    pub(super) fn awaits_restoring(&self) -> bool {
        let holds = |swap: &SwapSettlement| {
            !swap.steps.is_empty() && !swap.has(SwapStep::Delivered) && !swap.has(SwapStep::Restored)
        };
        self.end.is_some() && self.swap.as_ref().is_some_and(holds)
    }
}

impl Scene<'_> {
    pub(super) fn check_swap_step(&self, trade: u32, step: SwapStep) -> Verdict {
        let contract = self.contract(trade)?;
        let swap = contract.swap.as_ref().ok_or(DealFault::NotOffered)?;
        ensure(!swap.has(step), DealFault::AlreadyDone)?;
        if step == SwapStep::Restored {
            return ensure(contract.awaits_restoring(), DealFault::NothingOwed);
        }
        ensure(contract.end.is_none(), DealFault::ContractOver)?;
        contract.transfer_deadline().map_or(Ok(()), |end| self.before(end))?;
        after(contract.is_signed(), Prerequisite::Signatures)?;
        match step {
            SwapStep::Delivered => after(swap.has_both_transfers(), Prerequisite::Certificates),
            _ if !contract.is_running() && swap.steps.is_empty() => Err(DealFault::ContractOver),
            SwapStep::EscrowFunded => ensure(swap.needs_escrow, DealFault::NotOffered),
            _ => after(!swap.needs_escrow || swap.has(SwapStep::EscrowFunded), Prerequisite::Escrow),
        }
    }
}

impl Case<'_> {
    pub(super) fn record_swap(&mut self, trade: u32, step: SwapStep) -> Option<()> {
        self.deal.contracts.get_mut(&trade)?.swap.as_mut()?.steps.push((step, self.at));
        Some(())
    }

    pub(super) fn cancel_late_swaps(&mut self) {
        let at = self.at;
        let late = self.deal.contracts.values_mut().filter(|row| row.transfer_deadline().is_some_and(|end| end <= at));
        late.for_each(|contract| contract.end = Some(ContractEnd::TransferMissed { at }));
    }
}
