//! A member firm: its people, clients, approval files and guarantee account. The exchange and every
//! terminal of the firm hold the same rows and judge with the same code.

mod approval;
mod calendar;
mod client;
mod exposure;
mod fault;
mod formalities;
mod ledger;
mod limit;
mod papers;
mod roll;
mod statement;
mod trader;
mod user;

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use self::{
    approval::{ApprovalFile, ApprovalStanding, ApprovalStatus, DocumentId, FiledPaper, Filing},
    calendar::Calendar,
    client::{Client, ClientDetails, ImportRow, ImportVerdict, MAX_CLIENTS, MAX_IMPORT_ROWS},
    exposure::{Block, Exposure},
    fault::{FirmFault, FirmField},
    formalities::{DepositForm, Formalities, Paper},
    ledger::{
        Balance, Deposit, DepositNotice, DepositStatus, Freed, Ledger, Reallocation, Return, ReturnRequest,
        ReturnStatus, Transfer, TransferKind,
    },
    limit::{Limit, Limits},
    papers::{ClientPaper, NewPaper, OrderPaper, Upload},
    roll::ClientRoll,
    statement::{BlockMovement, Statement, StatementEntry, StatementLine},
    trader::Trader,
    user::{Access, Role, User, UserStatus},
};
use crate::{ClientCode, FirmId, Instant, RingId, UserId};

/// What the exchange knows a firm by, and the switches that hold for all its people.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct FirmProfile {
    pub id: FirmId,
    pub name: String,
    /// The client under which the firm trades for itself.
    pub own_account: ClientCode,
    pub rings: BTreeSet<RingId>,
    /// The exchange's reason, while it has the firm suspended.
    pub suspended: Option<String>,
    /// The firm's own "stop everything".
    pub halt: Option<Halt>,
    /// Whether its people must use an authenticator.
    pub requires_totp: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Halt {
    pub by: UserId,
    pub at: Instant,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Firm {
    pub profile: FirmProfile,
    pub users: BTreeMap<UserId, User>,
    // Shared until changed, so that a snapshot of a large firm does not hold up the market while it is copied.
    #[schemars(with = "BTreeMap<ClientCode, Client>")]
    #[ts(as = "BTreeMap<ClientCode, Client>")]
    pub clients: Arc<ClientRoll>,
    /// In the order of their numbers.
    pub approvals: Vec<ApprovalFile>,
    pub ledger: Ledger,
    /// The clients' files, in the order of their numbers.
    #[serde(default)]
    pub papers: Vec<ClientPaper>,
}

/// A whole row of a firm, new or replacing the one with its key.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum FirmChange {
    Profile { profile: FirmProfile },
    User { user: User },
    Clients { clients: Vec<Client> },
    ClientRemoved { code: ClientCode },
    Approval { file: ApprovalFile },
    Deposit { deposit: Deposit },
    Return { request: Return },
    Freed { freed: Freed },
    Reallocation { reallocation: Reallocation },
    Transfer { transfer: Transfer },
    Paper { paper: ClientPaper },
}

impl Firm {
    pub fn new(profile: FirmProfile) -> Self {
        Self {
            profile,
            users: BTreeMap::new(),
            clients: Arc::default(),
            approvals: Vec::new(),
            ledger: Ledger::default(),
            papers: Vec::new(),
        }
    }

    pub fn id(&self) -> &FirmId {
        &self.profile.id
    }

    pub fn absorb(&mut self, change: FirmChange) {
        let ledger = &mut self.ledger;
        match change {
            FirmChange::Profile { profile } => self.profile = profile,
            FirmChange::User { user } => {
                self.users.insert(user.id.clone(), user);
            }
            FirmChange::Clients { clients } => {
                let roll = Arc::make_mut(&mut self.clients);
                clients.into_iter().for_each(|client| roll.put(client));
            }
            FirmChange::ClientRemoved { code } => Arc::make_mut(&mut self.clients).remove(&code),
            FirmChange::Approval { file } => upsert(&mut self.approvals, file, |row| row.number),
            FirmChange::Deposit { deposit } => upsert(&mut ledger.deposits, deposit, |row| row.number),
            FirmChange::Return { request } => upsert(&mut ledger.returns, request, |row| row.number),
            FirmChange::Freed { freed } => upsert(&mut ledger.freed, freed, |row| row.number),
            FirmChange::Transfer { transfer } => upsert(&mut ledger.transfers, transfer, |row| row.number),
            FirmChange::Paper { paper } => upsert(&mut self.papers, paper, |row| row.number),
            FirmChange::Reallocation { reallocation } => {
                upsert(&mut ledger.reallocations, reallocation, |row| row.number);
            }
        }
    }
}

fn upsert<Row>(rows: &mut Vec<Row>, row: Row, number: impl Fn(&Row) -> u32) {
    match rows.binary_search_by_key(&number(&row), &number) {
        Ok(index) => rows[index] = row,
        Err(index) => rows.insert(index, row),
    }
}

/// A firm's rows of each kind are numbered from 1 and never removed.
fn next_number<Row>(rows: &[Row]) -> Result<u32, FirmFault> {
    let next = u32::try_from(rows.len() + 1).unwrap_or(u32::MAX);
    if next > MAX_ROWS { Err(FirmFault::TooMany { limit: MAX_ROWS }) } else { Ok(next) }
}

pub(crate) const MAX_ROWS: u32 = 100_000;

/// The longest name, reference or reason, in characters.
const MAX_TEXT: usize = 500;

/// A name, reference or reason as it is stored: trimmed, on one line, neither empty nor endless.
pub fn checked_text(text: &str, field: FirmField) -> Result<String, FirmFault> {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if text.is_empty() {
        return Err(FirmFault::Missing { field });
    }
    if text.chars().count() > MAX_TEXT || text.chars().any(char::is_control) {
        return Err(FirmFault::Invalid { field });
    }
    Ok(text)
}
