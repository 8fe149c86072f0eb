//! Money into and out of a firm's guarantee account.

use std::collections::BTreeMap;

use ringside_protocol::Decision;
use ringside_rules::{
    Currency, FirmId, Instant, Money, Stage,
    deal::Deals,
    firm::{
        DepositNotice, DepositStatus, FirmChange, FirmField, Formalities, ReturnRequest, ReturnStatus, checked_text,
    },
};

use super::{Blocked, Event, Market, Member, decide::Decided};

impl Member {
    pub(super) fn declare_deposit(&self, notice: &DepositNotice, now: Instant) -> Decided {
        let deposit = self.firm.declare_deposit(notice.clone(), now)?;
        Ok(self.numbered(deposit.number, FirmChange::Deposit { deposit }))
    }

    pub(super) fn decide_deposit(&self, number: u32, decision: &Decision, at: Instant) -> Decided {
        let status = match decision {
            Decision::Accept => DepositStatus::Confirmed { at },
            Decision::Reject { reason } => {
                DepositStatus::Rejected { at, reason: checked_text(reason, FirmField::Reason)? }
            }
        };
        Ok(self.numbered(number, FirmChange::Deposit { deposit: self.firm.ledger.decide_deposit(number, status)? }))
    }

    pub(super) fn request_return(&self, request: &ReturnRequest, deals: &Deals, now: Instant) -> Decided {
        let days = deals.working_days(request.currency);
        let request = self.firm.ledger.request_return(request.clone(), &self.exposure, now)?.counted_in(&days);
        Ok(self.numbered(request.number, FirmChange::Return { request }))
    }

    pub(super) fn cancel_return(&self, number: u32, at: Instant) -> Decided {
        self.end_return(number, ReturnStatus::Cancelled { at })
    }

    pub(super) fn decide_return(&self, number: u32, decision: &Decision, at: Instant) -> Decided {
        let status = match decision {
            Decision::Accept => ReturnStatus::Paid { at },
            Decision::Reject { reason } => {
                ReturnStatus::Rejected { at, reason: checked_text(reason, FirmField::Reason)? }
            }
        };
        self.end_return(number, status)
    }

    fn end_return(&self, number: u32, status: ReturnStatus) -> Decided {
        let request = self.firm.ledger.decide_return(number, status, &self.exposure)?;
        Ok(self.numbered(number, FirmChange::Return { request }))
    }

    pub(super) fn request_reallocation(&self, currency: Currency, amount: Money, now: Instant) -> Decided {
        let reallocation = self.firm.ledger.request_reallocation(currency, amount, now)?;
        Ok(self.numbered(reallocation.number, FirmChange::Reallocation { reallocation }))
    }
}

impl Market {
    /// E 39(2): what a closed session of a reallocating ring lets go is set aside, firm by firm.
    pub(crate) fn set_aside(&self, event: &Event, changes: &[Blocked], at: Instant) -> Vec<Event> {
        let (Event::Session { asset, .. } | Event::Aftermath { asset, .. }) = event else {
            return Vec::new();
        };
        let closed = self.sessions.get(asset).filter(|session| session.stage() == Stage::Closed);
        let Some(ring) = closed.map(|session| session.asset().ring).filter(|ring| Formalities::of(*ring).reallocates)
        else {
            return Vec::new();
        };
        let mut freed = BTreeMap::<&FirmId, Money>::new();
        for change in changes.iter().filter(|change| !change.movement.amount.is_positive()) {
            *freed.entry(&change.firm).or_default() -= change.movement.amount;
        }
        freed.retain(|_, amount| amount.is_positive());
        let event = |(firm, amount): (&FirmId, Money)| {
            let freed = self.members.get(firm)?.firm.ledger.free_up(asset.clone(), ring.currency, amount, at);
            Some(Event::Firm { firm: firm.clone(), change: FirmChange::Freed { freed } })
        };
        freed.into_iter().filter_map(event).collect()
    }
}
