//! The exchange's store, in SQLite or PostgreSQL. Writes gather in one transaction, which reads already see, until
//! [`Store::commit`] makes them durable together.

mod archive;
mod audit;
mod checkpoint;
mod copy;
mod database;
mod documents;
mod error;
mod folder;
mod place;
mod read;
mod receipt;
mod row;
mod session;
mod sql;
mod sweeper;
mod verify;

use std::{collections::HashMap, fs::File};

use ringside_protocol::{CommandId, Deed, Receipt};
use ringside_rules::{Currency, FirmId, Instant, Money, UserId, firm::BlockMovement};

pub(crate) use self::{archive::Archive, session::PULSE};
use self::{
    audit::Audit,
    checkpoint::{Made, Replay},
    receipt::Notary,
    row::{Chain, Row},
    sql::Sql,
    sweeper::Sweeper,
};
pub use self::{
    database::{BadDatabase, Database},
    error::StoreError,
    place::Place,
    verify::{Discrepancy, Verified},
};
use crate::{
    accounts::Account,
    market::{Event, Market},
};

const ADD_MOVEMENT: &str = "INSERT INTO movements (firm, currency, at, movement, blocked) VALUES ($1, $2, $3, $4, $5)";
const SAVE_ACCOUNT: &str = r#"INSERT INTO accounts VALUES ($1, $2) ON CONFLICT ("user") DO UPDATE SET account = $2"#;

/// Who did what, for an audit log and, if it was a command, as its recorded answer.
pub(crate) struct Signed {
    pub(crate) by: UserId,
    /// The firm whose log shows it; `None` for the exchange's own.
    pub(crate) log: Option<FirmId>,
    pub(crate) command: Option<CommandId>,
    pub(crate) deed: Deed,
}

pub(crate) struct Store {
    // Declared first, so that their connections are closed before the one that writes.
    audit: Option<Audit>,
    sweeper: Option<Sweeper>,
    sql: Sql,
    chain: Chain,
    /// Of the audit logs that have been written to since the start.
    last_lines: HashMap<String, i64>,
    checkpoint: Option<Made>,
    notary: Notary,
    // Declared last, so that the database is closed before another process can have the folder.
    _lock: File,
}

impl Store {
    /// Opens the store and rebuilds its market, checking the hash chain on the way. While another server leads, this
    /// follows its journal and calls `wait`, which answers whether to go on standing by.
    pub(crate) fn open(
        place: &Place,
        practice: bool,
        wait: impl FnMut() -> bool,
    ) -> Result<(Self, Market), StoreError> {
        let mut replay = Replay::default();
        let (sql, lock) = place.take(|sql| replay.follow(sql), wait)?;
        sql.execute(
            "INSERT INTO exchange (id, practice, secret) VALUES (1, $1, $2) ON CONFLICT DO NOTHING",
            &[&practice, &rand::random::<[u8; 32]>().as_slice()],
        )?;
        if sql.value("SELECT practice FROM exchange", &[])? != Some(practice) {
            return Err(StoreError::OtherKind { practice: !practice });
        }
        let Replay { market, chain, checkpoint } = replay;
        let audit = checkpoint.map(|_| Audit::start(place)).transpose()?;
        let sweeper = matches!(sql, Sql::Sqlite(_)).then(|| Sweeper::start(&place.data)).transpose()?;
        Ok((
            Self {
                audit,
                sweeper,
                notary: Notary::of(&sql)?,
                sql,
                chain,
                last_lines: HashMap::new(),
                checkpoint,
                _lock: lock,
            },
            market,
        ))
    }

    pub(crate) fn append(&mut self, at: Instant, events: &[Event], signed: Option<&Signed>) -> Result<(), StoreError> {
        let log = signed.map(|signed| log_name(signed.log.as_ref()));
        let row = Row {
            seq: self.chain.seq + 1,
            at: at.millis(),
            asset: events.iter().find_map(Event::asset).map(ToString::to_string),
            log: log.map(String::from),
            line: log.map(|log| self.next_line(log)).transpose()?,
            user: signed.map(|signed| signed.by.to_string()),
            command: signed.and_then(|signed| signed.command).map(|id| id.to_string()),
            deed: signed.map(|signed| serde_json::to_string(&signed.deed)).transpose()?,
            events: serde_json::to_string(events)?,
        };
        self.chain.append(&self.sql, &row)
    }

    fn next_line(&mut self, log: &str) -> Result<i64, StoreError> {
        if let Some(last) = self.last_lines.get_mut(log) {
            *last += 1;
            return Ok(*last);
        }
        let last = self.sql.value("SELECT line FROM journal WHERE log = $1 ORDER BY line DESC LIMIT 1", &[&log])?;
        Ok(*self.last_lines.entry(log.into()).or_insert(last.unwrap_or(0_i64) + 1))
    }

    /// For the command that was appended last.
    pub(crate) fn receipt(&self, command: CommandId, at: Instant) -> Receipt {
        self.notary.receipt(command, at.millis(), &self.chain.head)
    }

    pub(crate) fn add_movement(
        &mut self,
        firm: &FirmId,
        currency: Currency,
        movement: &BlockMovement,
        blocked: Money,
    ) -> Result<(), StoreError> {
        let (currency, at) = (serde_json::to_string(&currency)?, movement.at.millis());
        let (movement, blocked) = (serde_json::to_string(movement)?, serde_json::to_string(&blocked)?);
        self.sql.write(ADD_MOVEMENT, &[&firm.as_str(), &currency, &at, &movement, &blocked])
    }

    pub(crate) fn save_account(&mut self, user: &UserId, account: &Account) -> Result<(), StoreError> {
        self.sql.write(SAVE_ACCOUNT, &[&user.as_str(), &serde_json::to_string(account)?])
    }

    pub(crate) fn mark_alive(&mut self, at: Instant) -> Result<(), StoreError> {
        self.sql.write("UPDATE exchange SET alive_at = $1", &[&at.millis()])
    }

    pub(crate) fn records(&self) -> i64 {
        self.chain.seq
    }

    pub(crate) fn has_writes(&self) -> bool {
        self.sql.in_transaction()
    }

    /// Whether a standby may be watching, so that [`Store::commit`] must be called at every [`PULSE`].
    pub(crate) fn is_shared(&self) -> bool {
        matches!(self.sql, Sql::Postgres(_))
    }

    /// Fails once the audit has found a fault. The next start then goes through the whole journal before it serves.
    pub(crate) fn heed_audit(&mut self) -> Result<(), StoreError> {
        let Some(Err(fault)) = self.audit.as_mut().map(Audit::finding) else { return Ok(()) };
        self.discard_checkpoint()?;
        self.sql.commit()?;
        Err(fault)
    }

    /// Succeeds only for the server that leads, even with nothing to write.
    pub(crate) fn commit(&mut self) -> Result<(), StoreError> {
        self.sql.commit()?;
        self.sweeper.iter_mut().for_each(|sweeper| sweeper.follow(self.chain.seq));
        match &self.sql {
            Sql::Postgres(session) => session.pulse(),
            Sql::Sqlite(_) => Ok(()),
        }
    }
}

fn log_name(firm: Option<&FirmId>) -> &str {
    firm.map_or("", FirmId::as_str)
}
