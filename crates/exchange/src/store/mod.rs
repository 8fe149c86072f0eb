//! The exchange's SQLite store. Writes gather in one transaction, which reads already see, until
//! [`Store::commit`] makes them durable together.

mod folder;
mod read;
mod row;
mod verify;

use std::{
    fs::File,
    path::{Path, PathBuf},
};

use ringside_protocol::{CommandId, Deed};
use ringside_rules::{Currency, FirmId, Instant, Money, UserId, firm::BlockMovement};
use rusqlite::{Connection, Params, params};

pub(crate) use self::folder::existing_database;
use self::row::{COLUMNS, Hash, Row};
pub use self::verify::{Verified, verify};
use crate::{accounts::Account, market::Event};

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error("cannot use the folder {folder}: {cause}")]
    Folder { folder: PathBuf, cause: std::io::Error },
    #[error("another exchange is running on {folder}; stop it, or choose another folder")]
    InUse { folder: PathBuf },
    #[error("{folder} holds no exchange; check the path")]
    Absent { folder: PathBuf },
    #[error("the store has version {found} and this program knows only {known}; install a newer Ringside")]
    Newer { found: u32, known: u32 },
    #[error("this folder belongs to a {}; a practice market and a live exchange never share one", kind(*practice))]
    OtherKind { practice: bool },
    #[error("journal record {record} was altered or removed; restore the folder from a backup")]
    Altered { record: i64 },
    #[error("journal record {record} names something that the records before it do not; restore from a backup")]
    Inconsistent { record: i64 },
    #[error("a stored record cannot be read: {0}")]
    Unreadable(#[from] serde_json::Error),
    #[error("the database failed: {0}; check the disk and its free space, then start again")]
    Database(#[from] rusqlite::Error),
}

fn kind(practice: bool) -> &'static str {
    if practice { "practice market" } else { "live exchange" }
}

/// Who did what, for an audit log and, if it was a command, as its recorded answer.
pub(crate) struct Signed {
    pub(crate) by: UserId,
    /// The firm whose log shows it; `None` for the exchange's own.
    pub(crate) log: Option<FirmId>,
    pub(crate) command: Option<CommandId>,
    pub(crate) deed: Deed,
}

pub(crate) struct Store {
    connection: Connection,
    seq: i64,
    head: Hash,
    // Declared last, so that the database is closed before another process can have the folder.
    _lock: File,
}

impl Store {
    /// Opens the store and shows `replay` every event in it, checking the hash chain on the way.
    /// `replay` answers whether the event made sense.
    pub(crate) fn open(
        data: &Path,
        practice: bool,
        mut replay: impl FnMut(Instant, &Event) -> bool,
    ) -> Result<Self, StoreError> {
        let lock = folder::lock(data)?;
        let connection = folder::connect(data)?;
        connection.set_prepared_statement_cache_capacity(32);
        connection.execute("INSERT OR IGNORE INTO exchange (id, practice) VALUES (1, ?)", [practice])?;
        if connection.query_one("SELECT practice FROM exchange", [], |row| row.get::<_, bool>(0))? != practice {
            return Err(StoreError::OtherKind { practice: !practice });
        }
        let (seq, head) = verify::walk(&connection, |row| {
            let events: Vec<Event> = serde_json::from_str(&row.events)?;
            let sound = events.iter().all(|event| replay(Instant::from_millis(row.at), event));
            if sound { Ok(()) } else { Err(StoreError::Inconsistent { record: row.seq }) }
        })?;
        Ok(Self { connection, seq, head, _lock: lock })
    }

    pub(crate) fn append(&mut self, at: Instant, events: &[Event], signed: Option<&Signed>) -> Result<(), StoreError> {
        let log = signed.map(|signed| log_name(signed.log.as_ref()));
        let row = Row {
            seq: self.seq + 1,
            at: at.millis(),
            asset: events.iter().find_map(Event::asset).map(ToString::to_string),
            log: log.map(String::from),
            line: log.map(|log| self.next_line(log)).transpose()?,
            user: signed.map(|signed| signed.by.to_string()),
            command: signed.and_then(|signed| signed.command).map(|id| id.to_string()),
            deed: signed.map(|signed| serde_json::to_string(&signed.deed)).transpose()?,
            events: serde_json::to_string(events)?,
        };
        let hash = row.hash(&self.head);
        self.write(
            &format!("INSERT INTO journal ({COLUMNS}, hash) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
            params![row.seq, row.at, row.asset, row.log, row.line, row.user, row.command, row.deed, row.events, hash],
        )?;
        (self.seq, self.head) = (row.seq, hash);
        Ok(())
    }

    fn next_line(&self, log: &str) -> Result<u32, StoreError> {
        let mut last =
            self.connection.prepare_cached("SELECT coalesce(max(line), 0) + 1 FROM journal WHERE log = ?")?;
        Ok(last.query_one([log], |row| row.get(0))?)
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
        self.write(
            "INSERT INTO movements VALUES (?, ?, ?, ?, ?)",
            params![firm.as_str(), currency, at, movement, blocked],
        )
    }

    pub(crate) fn save_account(&mut self, user: &UserId, account: &Account) -> Result<(), StoreError> {
        self.write("INSERT OR REPLACE INTO accounts VALUES (?, ?)", [user.as_str(), &serde_json::to_string(account)?])
    }

    pub(crate) fn mark_alive(&mut self, at: Instant) -> Result<(), StoreError> {
        self.write("UPDATE exchange SET alive_at = ?", [at.millis()])
    }

    fn write(&mut self, sql: &str, values: impl Params) -> Result<(), StoreError> {
        if !self.has_writes() {
            self.connection.execute_batch("BEGIN IMMEDIATE")?;
        }
        self.connection.prepare_cached(sql)?.execute(values)?;
        Ok(())
    }

    pub(crate) fn has_writes(&self) -> bool {
        !self.connection.is_autocommit()
    }

    pub(crate) fn commit(&mut self) -> Result<(), StoreError> {
        if self.has_writes() {
            self.connection.execute_batch("COMMIT")?;
        }
        Ok(())
    }
}

fn log_name(firm: Option<&FirmId>) -> &str {
    firm.map_or("", FirmId::as_str)
}
