//! The guarantee account, one for each currency across all rings. No balance is
//! stored: each is added up from the rows, so the two can never disagree.

use chrono::{Datelike, NaiveDate, TimeDelta};
use rust_decimal::{Decimal, dec};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Calendar, DepositForm, Exposure, Firm, FirmFault, FirmField, Formalities, checked_text, next_number};
use crate::{AssetId, Currency, Instant, Money, OrderId, RingId, deal::WorkingDays};

/// P 38, V 21, E 39, M 27, G 33
const RETURN_WORKING_DAYS: usize = 3;
/// E 39(2)
const REALLOCATION_NOTICE: TimeDelta = TimeDelta::hours(24);
const MAX_AMOUNT: Decimal = dec!(1_000_000_000_000);

/// Each list is in the order of its numbers.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Ledger {
    pub deposits: Vec<Deposit>,
    pub returns: Vec<Return>,
    pub freed: Vec<Freed>,
    pub reallocations: Vec<Reallocation>,
    #[serde(default)]
    pub transfers: Vec<Transfer>,
}

/// Ruling: the ring settles the currency and the forms accepted. Once confirmed, the deposit backs
/// orders in every ring of that currency.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct DepositNotice {
    pub ring: RingId,
    pub form: DepositForm,
    pub amount: Money,
    /// The number of the payment order, letter or receipt.
    pub reference: String,
    /// A bank letter's last day. No other form has one.
    pub expires_on: Option<NaiveDate>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Deposit {
    pub number: u32,
    pub notice: DepositNotice,
    pub declared_at: Instant,
    pub status: DepositStatus,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum DepositStatus {
    Declared,
    Confirmed { at: Instant },
    Rejected { at: Instant, reason: String },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ReturnRequest {
    pub currency: Currency,
    pub amount: Money,
    pub bank: String,
    pub iban: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Return {
    pub number: u32,
    pub request: ReturnRequest,
    pub requested_at: Instant,
    /// The third working day after the request.
    pub due_on: NaiveDate,
    pub status: ReturnStatus,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ReturnStatus {
    Requested,
    Paid { at: Instant },
    Cancelled { at: Instant },
    Rejected { at: Instant, reason: String },
}

/// Guarantee that a closed session of a reallocating ring let go, with whatever a [`Transfer`] then took of it.
/// Ruling: while a session runs, what one of its orders frees is free at once.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Freed {
    pub number: u32,
    pub asset: AssetId,
    pub currency: Currency,
    pub amount: Money,
    pub at: Instant,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Reallocation {
    pub number: u32,
    pub currency: Currency,
    pub amount: Money,
    pub requested_at: Instant,
    pub effective_at: Instant,
}

/// Guarantee that changed hands.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Transfer {
    pub number: u32,
    pub kind: TransferKind,
    pub asset: AssetId,
    /// This firm's.
    pub order: OrderId,
    pub currency: Currency,
    /// Negative where it leaves the account.
    pub amount: Money,
    pub at: Instant,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum TransferKind {
    /// Taken by the exchange for commission not paid.
    Commission,
    /// Lost to the injured party.
    Forfeit,
    /// Received as the injured party.
    Compensation,
}

/// `deposited = blocked + returning + free`, always.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Balance {
    pub currency: Currency,
    /// Confirmed deposits, less expired letters and paid returns, with the transfers.
    pub deposited: Money,
    pub blocked: Money,
    /// Asked back and not yet paid.
    pub returning: Money,
    /// Below zero only when a bank letter expired under the orders that it backed.
    pub free: Money,
    /// The part of `free` that backs no order in a reallocating ring yet.
    pub awaiting_reallocation: Money,
}

impl Balance {
    /// What new orders in `ring` may block.
    pub fn free_in(&self, ring: RingId) -> Money {
        if Formalities::of(ring).reallocates { self.free - self.awaiting_reallocation } else { self.free }
    }
}

impl Deposit {
    pub fn currency(&self) -> Currency {
        self.notice.ring.currency
    }

    /// The first instant at which a bank letter no longer counts.
    pub(crate) fn expiry(&self) -> Option<Instant> {
        self.notice.expires_on.map(|last_day| Calendar::of(self.currency()).end_of(last_day))
    }

    fn has_expired(&self, now: Instant) -> bool {
        self.expiry().is_some_and(|expiry| now >= expiry)
    }
}

impl Return {
    /// The same, due by a calendar that knows the days off which the exchange has added.
    pub fn counted_in(self, days: &WorkingDays<'_>) -> Self {
        Self { due_on: days.after(self.requested_at, RETURN_WORKING_DAYS), ..self }
    }
}

impl Ledger {
    pub fn balance(&self, currency: Currency, exposure: &Exposure, now: Instant) -> Balance {
        let balance = self.balance_apart_from_reallocation(currency, exposure, now);
        Balance { awaiting_reallocation: self.unallocated(currency, now).min(balance.free).max(Money::ZERO), ..balance }
    }

    /// [`Balance::free_in`], without going through the freed guarantees where the ring does not ask for that.
    pub(super) fn free_in(&self, ring: RingId, exposure: &Exposure, now: Instant) -> Money {
        let balance =
            if Formalities::of(ring).reallocates { Self::balance } else { Self::balance_apart_from_reallocation };
        balance(self, ring.currency, exposure, now).free_in(ring)
    }

    fn balance_apart_from_reallocation(&self, currency: Currency, exposure: &Exposure, now: Instant) -> Balance {
        let paid = self.returns_total(currency, |status| matches!(status, ReturnStatus::Paid { .. }));
        let returning = self.returns_total(currency, |status| *status == ReturnStatus::Requested);
        let moved: Money = self.transfers.iter().filter(|row| row.currency == currency).map(|row| row.amount).sum();
        let deposited = self.counted(currency, now).map(|deposit| deposit.notice.amount).sum::<Money>() - paid + moved;
        let blocked = exposure.blocked(currency);
        let free = deposited - blocked - returning;
        Balance { currency, deposited, blocked, returning, free, awaiting_reallocation: Money::ZERO }
    }

    /// The most that can be asked back: what is free, and is not a bank's promise.
    pub fn returnable(&self, currency: Currency, exposure: &Exposure, now: Instant) -> Money {
        let balance = self.balance(currency, exposure, now);
        balance.free.min(balance.deposited - self.promised(currency, now) - balance.returning).max(Money::ZERO)
    }

    fn promised(&self, currency: Currency, now: Instant) -> Money {
        let letters = self.counted(currency, now).filter(|deposit| deposit.notice.form == DepositForm::BankLetter);
        letters.map(|deposit| deposit.notice.amount).sum()
    }

    /// Freed money whose reallocation has not been asked for.
    pub fn reallocatable(&self, currency: Currency, now: Instant) -> Money {
        let waiting = self.reallocations.iter().filter(|row| row.currency == currency && row.effective_at > now);
        (self.unallocated(currency, now) - waiting.map(|row| row.amount).sum()).max(Money::ZERO)
    }

    fn counted(&self, currency: Currency, now: Instant) -> impl Iterator<Item = &Deposit> {
        let confirmed = self.deposits.iter().filter(|row| matches!(row.status, DepositStatus::Confirmed { .. }));
        confirmed.filter(move |row| row.currency() == currency && !row.has_expired(now))
    }

    fn returns_total(&self, currency: Currency, wanted: impl Fn(&ReturnStatus) -> bool) -> Money {
        let rows = self.returns.iter().filter(|row| row.request.currency == currency && wanted(&row.status));
        rows.map(|row| row.request.amount).sum()
    }

    /// Freed money that has been neither reallocated nor taken out. A return takes this money first (E 39(1)), from
    /// the moment it is asked for. Ruling: so do a letter that expires and guarantee that is lost.
    fn unallocated(&self, currency: Currency, now: Instant) -> Money {
        let freed = self.freed.iter().filter(|row| row.currency == currency).map(|row| (row.at, row.amount));
        let reallocated =
            self.reallocations.iter().filter(|row| row.currency == currency).map(|row| (row.effective_at, row.amount));
        let returned = (self.returns.iter().filter(|row| row.request.currency == currency))
            .filter(|row| matches!(row.status, ReturnStatus::Requested | ReturnStatus::Paid { .. }))
            .map(|row| (row.requested_at, row.request.amount));
        let expired = (self.deposits.iter().filter(|row| row.currency() == currency))
            .filter(|row| matches!(row.status, DepositStatus::Confirmed { .. }))
            .filter_map(|row| Some((row.expiry()?, row.notice.amount)));
        let lost = (self.transfers.iter().filter(|row| row.currency == currency && row.amount < Money::ZERO))
            .map(|row| (row.at, Money::ZERO - row.amount));
        // Rows from the exchange count at once, even where a terminal's clock is a little behind.
        let gone = reallocated.chain(expired).filter(|(at, _)| *at <= now).chain(returned).chain(lost);
        // The sort is stable, so at one instant what is freed comes before what is taken out of it.
        let mut movements: Vec<_> = freed.chain(gone.map(|(at, amount)| (at, Money::ZERO - amount))).collect();
        movements.sort_by_key(|(at, _)| *at);
        movements.into_iter().fold(Money::ZERO, |left, (_, amount)| (left + amount).max(Money::ZERO))
    }

    /// The row for guarantee that `asset` let go at its close.
    pub fn free_up(&self, asset: AssetId, currency: Currency, amount: Money, at: Instant) -> Freed {
        let number = self.freed.last().map_or(1, |last| last.number.saturating_add(1));
        Freed { number, asset, currency, amount, at }
    }

    /// A declared deposit, with the exchange's decision on it.
    pub fn decide_deposit(&self, number: u32, status: DepositStatus) -> Result<Deposit, FirmFault> {
        let deposit = self.deposits.iter().find(|row| row.number == number);
        let deposit = deposit.ok_or(FirmFault::UnknownNumber { number })?;
        if deposit.status != DepositStatus::Declared {
            return Err(FirmFault::AlreadyDecided);
        }
        if matches!(status, DepositStatus::Confirmed { at } if deposit.has_expired(at)) {
            return Err(FirmFault::Invalid { field: FirmField::ExpiresOn });
        }
        Ok(Deposit { status, ..deposit.clone() })
    }

    pub fn request_return(
        &self,
        request: ReturnRequest,
        exposure: &Exposure,
        now: Instant,
    ) -> Result<Return, FirmFault> {
        let request = ReturnRequest {
            amount: checked_amount(request.amount)?,
            bank: checked_text(&request.bank, FirmField::Bank)?,
            iban: super::client::checked_iban(&request.iban)?,
            ..request
        };
        within(request.amount, self.returnable(request.currency, exposure, now))?;
        let calendar = Calendar::of(request.currency);
        let due_on = calendar.working_days_after(calendar.date(now), RETURN_WORKING_DAYS);
        let number = next_number(&self.returns)?;
        Ok(Return { number, request, requested_at: now, due_on, status: ReturnStatus::Requested })
    }

    /// A requested return, ended one way or another. It is paid neither out of money that orders have come
    /// to rest on since a bank letter expired, nor out of a letter because money was lost meanwhile.
    pub fn decide_return(&self, number: u32, status: ReturnStatus, exposure: &Exposure) -> Result<Return, FirmFault> {
        let row = self.returns.iter().find(|row| row.number == number);
        let row = row.ok_or(FirmFault::UnknownNumber { number })?;
        if row.status != ReturnStatus::Requested {
            return Err(FirmFault::AlreadyDecided);
        }
        if let ReturnStatus::Paid { at } = status {
            let balance = self.balance(row.request.currency, exposure, at);
            let kept = balance.blocked.max(self.promised(row.request.currency, at));
            within(row.request.amount, (balance.deposited - kept).max(Money::ZERO))?;
        }
        Ok(Return { status, ..row.clone() })
    }

    pub fn request_reallocation(
        &self,
        currency: Currency,
        amount: Money,
        now: Instant,
    ) -> Result<Reallocation, FirmFault> {
        let amount = checked_amount(amount)?;
        within(amount, self.reallocatable(currency, now))?;
        let number = next_number(&self.reallocations)?;
        Ok(Reallocation { number, currency, amount, requested_at: now, effective_at: now + REALLOCATION_NOTICE })
    }
}

impl Firm {
    /// The deposit that this notice would open. It counts once the exchange confirms it.
    pub fn declare_deposit(&self, notice: DepositNotice, now: Instant) -> Result<Deposit, FirmFault> {
        self.check_granted(notice.ring)?;
        let accepted = Formalities::of(notice.ring).forms;
        if !accepted.contains(&notice.form) {
            return Err(FirmFault::FormNotAccepted { accepted: accepted.to_vec() });
        }
        let today = Calendar::of(notice.ring.currency).date(now);
        match (notice.form, notice.expires_on) {
            (DepositForm::BankLetter, None) => return Err(FirmFault::Missing { field: FirmField::ExpiresOn }),
            (DepositForm::BankLetter, Some(last_day)) if last_day >= today && last_day.year() <= 9999 => {}
            (_, Some(_)) => return Err(FirmFault::Invalid { field: FirmField::ExpiresOn }),
            (_, None) => {}
        }
        let notice = DepositNotice {
            amount: checked_amount(notice.amount)?,
            reference: checked_text(&notice.reference, FirmField::Reference)?,
            ..notice
        };
        let number = next_number(&self.ledger.deposits)?;
        Ok(Deposit { number, notice, declared_at: now, status: DepositStatus::Declared })
    }
}

/// Positive, in whole bani, and written with two decimals.
fn checked_amount(amount: Money) -> Result<Money, FirmFault> {
    if amount.is_positive() && amount.value() <= MAX_AMOUNT && amount.rounded() == amount {
        Ok(amount.rounded())
    } else {
        Err(FirmFault::Invalid { field: FirmField::Amount })
    }
}

fn within(amount: Money, available: Money) -> Result<(), FirmFault> {
    if amount <= available { Ok(()) } else { Err(FirmFault::NotEnough { available }) }
}
