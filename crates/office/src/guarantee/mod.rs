//! The guarantee account in one currency: its balance and every row behind it.

mod cover;

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
};

use chrono::NaiveDate;
use ringside_rules::{
    Currency, Money,
    firm::{Balance, Block, Deposit, DepositStatus, Formalities, Reallocation, Return, ReturnStatus},
};
use serde::Serialize;
use ts_rs::TS;

pub use self::cover::CoverLine;
use crate::{clients::ClientName, office::Books};

const LETTER_WARNING_DAYS: i64 = 30;
/// Of each list. Older movements are in the statement.
const MOST_LINES: usize = 2_000;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct GuaranteeView {
    /// Those in which the firm has a ring or has had a deposit.
    pub currencies: Vec<Currency>,
    pub today: NaiveDate,
    pub balance: Balance,
    pub returnable: Money,
    /// `null` unless the firm has a ring that asks for reallocation (E 39(2)).
    pub reallocatable: Option<Money>,
    /// Newest first, as are the returns and reallocations.
    pub deposits: Vec<DepositLine>,
    pub returns: Vec<ReturnLine>,
    pub reallocations: Vec<ReallocationLine>,
    /// Largest first, as are the clients.
    pub blocks: Vec<BlockLine>,
    pub by_client: Vec<ClientBlock>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DepositLine {
    pub deposit: Deposit,
    pub standing: DepositStanding,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum DepositStanding {
    Declared,
    Confirmed,
    /// A bank letter with 30 days left at most.
    Ending {
        days_left: u32,
    },
    Expired,
    Rejected,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ReturnLine {
    pub request: Return,
    /// Still unpaid after its three working days.
    pub overdue: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ReallocationLine {
    pub reallocation: Reallocation,
    pub in_effect: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct BlockLine {
    pub block: Block,
    pub product: String,
    pub client_name: String,
    pub broker_name: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ClientBlock {
    pub client: ClientName,
    pub orders: usize,
    pub guarantee: Money,
}

impl Books<'_> {
    pub(crate) fn currencies(self) -> Vec<Currency> {
        let of_rings = self.firm.profile.rings.iter().map(|ring| ring.currency);
        let all: BTreeSet<_> = of_rings.chain(self.firm.ledger.deposits.iter().map(Deposit::currency)).collect();
        all.into_iter().collect()
    }

    pub(crate) fn balance(self, currency: Currency) -> Balance {
        self.firm.ledger.balance(currency, self.exposure, self.now)
    }

    /// In the currency wanted if the firm has it, else in its first.
    pub(crate) fn guarantee(self, wanted: Option<Currency>) -> GuaranteeView {
        let (ledger, currencies) = (&self.firm.ledger, self.currencies());
        let currency =
            wanted.filter(|it| currencies.contains(it)).or(currencies.first().copied()).unwrap_or(Currency::Ron);
        let mut rings = self.firm.profile.rings.iter();
        let reallocates = rings.any(|ring| ring.currency == currency && Formalities::of(*ring).reallocates);
        let deposits = ledger.deposits.iter().rev().filter(|row| row.currency() == currency);
        let returns = ledger.returns.iter().rev().filter(|row| row.request.currency == currency);
        let reallocations = ledger.reallocations.iter().rev().filter(|row| row.currency == currency);
        let reallocation = |row: &Reallocation| ReallocationLine {
            reallocation: row.clone(),
            in_effect: row.effective_at <= self.now,
        };
        let mut blocks: Vec<_> = self
            .exposure
            .blocks()
            .filter(|block| block.currency == currency && block.guarantee.is_positive())
            .collect();
        blocks.sort_by_key(|block| Reverse(block.guarantee));
        GuaranteeView {
            currencies,
            today: self.today(),
            balance: self.balance(currency),
            returnable: ledger.returnable(currency, self.exposure, self.now),
            reallocatable: reallocates.then(|| ledger.reallocatable(currency, self.now)),
            deposits: deposits.take(MOST_LINES).map(|row| self.deposit_line(row)).collect(),
            returns: returns.take(MOST_LINES).map(|row| self.return_line(row)).collect(),
            reallocations: reallocations.take(MOST_LINES).map(reallocation).collect(),
            by_client: self.by_client(&blocks),
            blocks: blocks.iter().take(MOST_LINES).map(|block| self.block_line(block)).collect(),
        }
    }

    fn deposit_line(self, deposit: &Deposit) -> DepositLine {
        let days_left = deposit.notice.expires_on.map(|last_day| (last_day - self.today()).num_days());
        let standing = match (&deposit.status, days_left) {
            (DepositStatus::Declared, _) => DepositStanding::Declared,
            (DepositStatus::Rejected { .. }, _) => DepositStanding::Rejected,
            (_, Some(..0)) => DepositStanding::Expired,
            (_, Some(days @ 0..=LETTER_WARNING_DAYS)) => DepositStanding::Ending { days_left: days as u32 },
            _ => DepositStanding::Confirmed,
        };
        DepositLine { deposit: deposit.clone(), standing }
    }

    pub(crate) fn return_line(self, request: &Return) -> ReturnLine {
        let overdue = request.status == ReturnStatus::Requested && request.due_on < self.today();
        ReturnLine { request: request.clone(), overdue }
    }

    fn block_line(self, block: &Block) -> BlockLine {
        let product = self.picture.session(&block.asset).map(|session| session.asset().product.clone());
        let broker = self.firm.users.get(&block.broker);
        BlockLine {
            block: block.clone(),
            product: product.unwrap_or_default(),
            client_name: self.client_name(&block.client).name,
            broker_name: broker.map_or_else(|| block.broker.to_string(), |broker| broker.name.clone()),
        }
    }

    fn by_client(self, blocks: &[Block]) -> Vec<ClientBlock> {
        let mut totals = BTreeMap::<_, (usize, Money)>::new();
        for block in blocks {
            let (orders, guarantee) = totals.entry(&block.client).or_default();
            *orders += 1;
            *guarantee += block.guarantee;
        }
        let line = |(code, (orders, guarantee))| ClientBlock { client: self.client_name(code), orders, guarantee };
        let mut lines: Vec<_> = totals.into_iter().map(line).collect();
        lines.sort_by_key(|line| Reverse(line.guarantee));
        lines.truncate(MOST_LINES);
        lines
    }
}
