//! The exchange's side: its member firms, and what they are waiting for a coordinator to decide.

use chrono::NaiveDate;
use ringside_protocol::Picture;
use ringside_rules::{
    Currency, FirmId, Instant,
    firm::{ApprovalStatus, Balance, Calendar, Deposit, DepositStatus, FirmProfile, ReturnStatus, Role, User},
    identity::fold,
};
use serde::Serialize;
use ts_rs::TS;

use crate::{
    approvals::ApprovalLine,
    guarantee::ReturnLine,
    office::{Books, today},
};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Members {
    pub today: NaiveDate,
    /// By name.
    pub firms: Vec<MemberLine>,
    pub coordinators: Vec<User>,
    /// Everybody's login and name, for the audit logs.
    pub names: Vec<(String, String)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct MemberLine {
    pub profile: FirmProfile,
    pub tax_id: String,
    pub administrators: Vec<User>,
    pub brokers: usize,
    /// Without its own account.
    pub clients: usize,
    pub balances: Vec<Balance>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Waiting {
    pub firm: FirmId,
    pub firm_name: String,
    pub number: u32,
    /// For an approval file, the start of the day of filing.
    pub since: Instant,
    pub matter: Matter,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Matter {
    Approval { line: ApprovalLine },
    Deposit { deposit: Deposit, currency: Currency },
    Return { line: ReturnLine },
}

pub(crate) fn members(picture: &Picture, now: Instant) -> Members {
    let mut firms: Vec<_> = Books::all(picture, now).map(Books::member_line).collect();
    firms.sort_by_cached_key(|line| fold(&line.profile.name));
    let everybody = picture.firms().values().flat_map(|firm| firm.users.values()).chain(picture.coordinators());
    Members {
        today: today(now),
        firms,
        coordinators: picture.coordinators().cloned().collect(),
        names: everybody.map(|user| (user.id.to_string(), user.name.clone())).collect(),
    }
}

/// Oldest first.
pub(crate) fn queue(picture: &Picture, now: Instant) -> Vec<Waiting> {
    let mut queue: Vec<_> = Books::all(picture, now).flat_map(Books::waiting).collect();
    queue.sort_by_key(|waiting| waiting.since);
    queue
}

impl Books<'_> {
    fn member_line(self) -> MemberLine {
        let (firm, people) = (self.firm, || self.firm.users.values());
        let own_account = firm.clients.get(&firm.profile.own_account);
        MemberLine {
            profile: firm.profile.clone(),
            tax_id: own_account.map(|own| own.details.tax_id.clone()).unwrap_or_default(),
            administrators: people().filter(|user| user.access.roles.contains(&Role::Administrator)).cloned().collect(),
            brokers: people().filter(|user| user.is(Role::Broker)).count(),
            clients: firm.clients.len().saturating_sub(1),
            balances: self.currencies().into_iter().map(|currency| self.balance(currency)).collect(),
        }
    }

    fn waiting(self) -> Vec<Waiting> {
        let firm = self.firm;
        let files = firm.approvals.iter().filter(|file| file.status == ApprovalStatus::Filed).map(|file| {
            let since = Calendar::of(file.filing.ring.currency).start_of(file.filed_on);
            (file.number, since, Matter::Approval { line: self.approval_line(file) })
        });
        let deposits = (firm.ledger.deposits.iter().filter(|row| row.status == DepositStatus::Declared)).map(|row| {
            (row.number, row.declared_at, Matter::Deposit { deposit: row.clone(), currency: row.currency() })
        });
        let returns = (firm.ledger.returns.iter().filter(|row| row.status == ReturnStatus::Requested))
            .map(|row| (row.number, row.requested_at, Matter::Return { line: self.return_line(row) }));
        let waiting = |(number, since, matter)| Waiting {
            firm: firm.id().clone(),
            firm_name: firm.profile.name.clone(),
            number,
            since,
            matter,
        };
        files.chain(deposits).chain(returns).map(waiting).collect()
    }
}
