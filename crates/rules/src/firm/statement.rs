//! The guarantee account's statement for a period: what came in and went out, and what was blocked.

use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Calendar, DepositForm, DepositStatus, Ledger, ReturnStatus, TransferKind};
use crate::{AssetId, ClientCode, Currency, Instant, Money, OrderId};

/// A change in what one order blocks.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct BlockMovement {
    pub at: Instant,
    pub asset: AssetId,
    pub order: OrderId,
    pub client: ClientCode,
    /// Negative for a release.
    pub amount: Money,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Statement {
    pub currency: Currency,
    pub from: NaiveDate,
    /// The period's last day, included.
    pub to: NaiveDate,
    pub opening_deposited: Money,
    pub opening_blocked: Money,
    pub lines: Vec<StatementLine>,
    pub closing_deposited: Money,
    pub closing_blocked: Money,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct StatementLine {
    pub at: Instant,
    pub entry: StatementEntry,
    /// What the entry adds to `blocked` if it is a block, else to `deposited`. Negative where it takes away.
    pub amount: Money,
    /// The totals after this line.
    pub deposited: Money,
    pub blocked: Money,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum StatementEntry {
    Deposit { number: u32, form: DepositForm, reference: String },
    LetterExpired { number: u32, reference: String },
    Return { number: u32, iban: String },
    Transfer { kind: TransferKind, asset: AssetId, order: OrderId },
    Block { asset: AssetId, order: OrderId, client: ClientCode },
}

impl Ledger {
    /// The statement for the days `from` to `to`, as far as `now`. `movements` are those of the period,
    /// in order, and `opening_blocked` is what was blocked as it began.
    pub fn statement(
        &self,
        currency: Currency,
        (from, to): (NaiveDate, NaiveDate),
        opening_blocked: Money,
        movements: Vec<BlockMovement>,
        now: Instant,
    ) -> Statement {
        let calendar = Calendar::of(currency);
        let (start, end) = (calendar.start_of(from), calendar.end_of(to));
        let past = self.funds_entries(currency).into_iter().filter(|(at, ..)| *at < end && *at <= now);
        let (earlier, mut entries): (Vec<_>, Vec<_>) = past.partition(|(at, ..)| *at < start);
        entries.extend(movements.into_iter().map(|BlockMovement { at, asset, order, client, amount }| {
            (at, StatementEntry::Block { asset, order, client }, amount)
        }));
        entries.sort_by_key(|(at, ..)| *at);

        let opening_deposited = earlier.into_iter().map(|(.., amount)| amount).sum();
        let (mut deposited, mut blocked) = (opening_deposited, opening_blocked);
        let mut lines = Vec::with_capacity(entries.len());
        for (at, entry, amount) in entries {
            match entry {
                StatementEntry::Block { .. } => blocked += amount,
                _ => deposited += amount,
            }
            lines.push(StatementLine { at, entry, amount, deposited, blocked });
        }
        Statement {
            currency,
            from,
            to,
            opening_deposited,
            opening_blocked,
            lines,
            closing_deposited: deposited,
            closing_blocked: blocked,
        }
    }

    fn funds_entries(&self, currency: Currency) -> Vec<(Instant, StatementEntry, Money)> {
        let mut entries = Vec::new();
        for deposit in self.deposits.iter().filter(|deposit| deposit.currency() == currency) {
            let DepositStatus::Confirmed { at } = deposit.status else { continue };
            let (number, notice) = (deposit.number, &deposit.notice);
            let entry = StatementEntry::Deposit { number, form: notice.form, reference: notice.reference.clone() };
            entries.push((at, entry, notice.amount));
            if let Some(expiry) = deposit.expiry() {
                let entry = StatementEntry::LetterExpired { number, reference: notice.reference.clone() };
                entries.push((expiry, entry, Money::ZERO - notice.amount));
            }
        }
        for row in self.returns.iter().filter(|row| row.request.currency == currency) {
            if let ReturnStatus::Paid { at } = row.status {
                let entry = StatementEntry::Return { number: row.number, iban: row.request.iban.clone() };
                entries.push((at, entry, Money::ZERO - row.request.amount));
            }
        }
        for row in self.transfers.iter().filter(|row| row.currency == currency) {
            let entry = StatementEntry::Transfer { kind: row.kind, asset: row.asset.clone(), order: row.order.clone() };
            entries.push((row.at, entry, row.amount));
        }
        entries
    }
}
