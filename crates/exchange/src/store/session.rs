//! One session with PostgreSQL, and the lead that it may hold.
//!
//! The lead is an advisory lock of the very session that writes the journal. The database frees it only by ending
//! that session, so whoever has lost the lead can no longer write, however little it knows of that.

use std::{
    cell::{Cell, RefCell},
    collections::HashMap,
    thread,
    time::{Duration, Instant},
};

use postgres::{Client, Row, Statement, types::ToSql};

use super::{Database, StoreError};

/// "RING". Advisory locks are per database.
const LEAD: u32 = 0x5249_4e47;
/// How often the leader shows the database that it is working.
pub(crate) const PULSE: Duration = Duration::from_millis(250);
/// A leader that has kept the database waiting for this long is ended by a standby.
const SILENCE: Duration = Duration::from_millis(2_500);

pub(super) struct Session {
    /// Taken only when it is dropped.
    client: RefCell<Option<Client>>,
    prepared: RefCell<HashMap<String, Statement>>,
    in_transaction: Cell<bool>,
    last_asked: Cell<Instant>,
}

impl Session {
    pub(super) fn open(database: &Database) -> Result<Box<Self>, StoreError> {
        let session = Self {
            client: RefCell::new(Some(database.connect()?)),
            prepared: RefCell::default(),
            in_transaction: Cell::new(false),
            last_asked: Cell::new(Instant::now()),
        };
        // Any other setting waits for the disk, and some for a replica too.
        session.batch(
            "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'",
        )?;
        Ok(Box::new(session))
    }

    fn ask<T>(&self, work: impl FnOnce(&mut Client) -> Result<T, postgres::Error>) -> Result<T, StoreError> {
        self.last_asked.set(Instant::now());
        Ok(work(self.client.borrow_mut().as_mut().ok_or(StoreError::Cut)?)?)
    }

    pub(super) fn query(&self, sql: &str, values: &[&(dyn ToSql + Sync)]) -> Result<Vec<Row>, StoreError> {
        let mut prepared = self.prepared.borrow_mut();
        self.ask(|client| {
            if !prepared.contains_key(sql) {
                prepared.insert(sql.into(), client.prepare(sql)?);
            }
            client.query(&prepared[sql], values)
        })
    }

    pub(super) fn batch(&self, sql: &str) -> Result<(), StoreError> {
        self.ask(|client| client.batch_execute(sql))
    }

    pub(super) fn begin(&self, statement: &str) -> Result<(), StoreError> {
        self.in_transaction.set(true);
        self.batch(statement)
    }

    pub(super) fn in_transaction(&self) -> bool {
        self.in_transaction.get()
    }

    pub(super) fn commit(&self) -> Result<(), StoreError> {
        self.in_transaction.set(false);
        self.batch("COMMIT")
    }

    pub(super) fn try_to_lead(&self) -> Result<bool, StoreError> {
        let rows = self.query(&format!("SELECT 1 WHERE pg_try_advisory_lock({LEAD})"), &[])?;
        Ok(!rows.is_empty())
    }

    /// Fails if the lead is lost, so that a server which hung says nothing more when it wakes.
    pub(super) fn pulse(&self) -> Result<(), StoreError> {
        if self.last_asked.get().elapsed() >= PULSE { self.batch("SELECT 1") } else { Ok(()) }
    }

    /// The silence is measured by the database's clock alone. Time that the database itself takes does not count.
    pub(super) fn end_silent_leader(&self) -> Result<(), StoreError> {
        let sql = format!(
            "SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
             WHERE locktype = 'advisory' AND granted AND classid = 0 AND objid = {LEAD}
               AND datname = current_database() AND wait_event_type = 'Client'
               AND state_change < clock_timestamp() - interval '{} milliseconds'",
            SILENCE.as_millis()
        );
        if !self.query(&sql, &[])?.is_empty() {
            tracing::warn!("the leading server has fallen silent; its session with the database is ended");
        }
        Ok(())
    }
}

impl Drop for Session {
    /// The client's own runtime may not run or end within another's, hence the thread. The lead is given up
    /// by hand, so that it is free by the time that this returns.
    fn drop(&mut self) {
        let (client, in_transaction) = (self.client.take(), self.in_transaction());
        let close = move || {
            let undo = if in_transaction { "ROLLBACK;" } else { "" };
            client.map(|mut client| client.batch_execute(&format!("{undo} SELECT pg_advisory_unlock_all()")))
        };
        // A session that cannot be closed is broken already.
        let _ = thread::Builder::new().spawn(close).map(thread::JoinHandle::join);
    }
}
