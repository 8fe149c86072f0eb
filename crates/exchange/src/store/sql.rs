//! One way of speaking to either database. Statements number their values `$1`, `$2`, … in order of appearance,
//! which both understand.

use postgres::types::FromSqlOwned;
use rusqlite::{Connection, params_from_iter};

use super::{StoreError, session::Session};

/// A store's version is how many of these have run: each for SQLite, then for PostgreSQL.
const MIGRATIONS: &[[&str; 2]] = &[
    [include_str!("migrations/sqlite/1.sql"), include_str!("migrations/postgres/1.sql")],
    [include_str!("migrations/sqlite/2.sql"), include_str!("migrations/postgres/2.sql")],
];
pub(super) const VERSION: u32 = MIGRATIONS.len() as u32;

pub(super) trait Value {
    fn for_sqlite(&self) -> &dyn rusqlite::ToSql;
    fn for_postgres(&self) -> &(dyn postgres::types::ToSql + Sync);
}

impl<T: rusqlite::ToSql + postgres::types::ToSql + Sync> Value for T {
    fn for_sqlite(&self) -> &dyn rusqlite::ToSql {
        self
    }

    fn for_postgres(&self) -> &(dyn postgres::types::ToSql + Sync) {
        self
    }
}

pub(super) enum Cells<'a> {
    Sqlite(&'a rusqlite::Row<'a>),
    Postgres(&'a postgres::Row),
}

impl Cells<'_> {
    pub(super) fn get<T: rusqlite::types::FromSql + FromSqlOwned>(&self, column: usize) -> Result<T, StoreError> {
        Ok(match self {
            Self::Sqlite(row) => row.get(column)?,
            Self::Postgres(row) => row.try_get(column)?,
        })
    }
}

/// Every call blocks, so none is made from an async task.
pub(super) enum Sql {
    Sqlite(Connection),
    Postgres(Box<Session>),
}

impl Sql {
    pub(super) fn select<T>(
        &self,
        sql: &str,
        values: &[&dyn Value],
        mut read: impl FnMut(&Cells<'_>) -> Result<T, StoreError>,
    ) -> Result<Vec<T>, StoreError> {
        match self {
            Self::Sqlite(connection) => {
                let values = params_from_iter(values.iter().map(|value| value.for_sqlite()));
                connection.prepare_cached(sql)?.query_and_then(values, |row| read(&Cells::Sqlite(row)))?.collect()
            }
            Self::Postgres(session) => {
                let values: Vec<_> = values.iter().map(|value| value.for_postgres()).collect();
                session.query(sql, &values)?.iter().map(|row| read(&Cells::Postgres(row))).collect()
            }
        }
    }

    /// The first column of a query that gives at most one row.
    pub(super) fn value<T: rusqlite::types::FromSql + FromSqlOwned>(
        &self,
        sql: &str,
        values: &[&dyn Value],
    ) -> Result<Option<T>, StoreError> {
        Ok(self.select(sql, values, |row| row.get(0))?.pop())
    }

    pub(super) fn execute(&self, sql: &str, values: &[&dyn Value]) -> Result<(), StoreError> {
        self.select(sql, values, |_| Ok(())).map(drop)
    }

    /// Runs a statement in the open transaction, beginning one if need be.
    pub(super) fn write(&self, sql: &str, values: &[&dyn Value]) -> Result<(), StoreError> {
        self.begin()?;
        self.execute(sql, values)
    }

    fn begin(&self) -> Result<(), StoreError> {
        match self {
            _ if self.in_transaction() => Ok(()),
            Self::Sqlite(connection) => Ok(connection.execute_batch("BEGIN IMMEDIATE")?),
            Self::Postgres(session) => session.begin("BEGIN"),
        }
    }

    /// From here on, reads see one moment, whatever is written meanwhile.
    pub(super) fn freeze(&self) -> Result<(), StoreError> {
        match self {
            Self::Sqlite(connection) => Ok(connection.execute_batch("BEGIN")?),
            Self::Postgres(session) => session.begin("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"),
        }
    }

    pub(super) fn in_transaction(&self) -> bool {
        match self {
            Self::Sqlite(connection) => !connection.is_autocommit(),
            Self::Postgres(session) => session.in_transaction(),
        }
    }

    pub(super) fn commit(&self) -> Result<(), StoreError> {
        match self {
            _ if !self.in_transaction() => Ok(()),
            Self::Sqlite(connection) => Ok(connection.execute_batch("COMMIT")?),
            Self::Postgres(session) => session.commit(),
        }
    }

    /// 0 for an empty database. One that is newer than this program is an error.
    pub(super) fn version(&self) -> Result<u32, StoreError> {
        let found = match self {
            Self::Sqlite(connection) => connection.pragma_query_value(None, "user_version", |row| row.get(0))?,
            Self::Postgres(_) if self.value("SELECT to_regclass('store_version') IS NULL", &[])? == Some(true) => 0,
            Self::Postgres(_) => {
                let stored = self.value::<i64>("SELECT version FROM store_version", &[])?;
                u32::try_from(stored.unwrap_or_default()).unwrap_or(u32::MAX)
            }
        };
        if found > VERSION { Err(StoreError::Newer { found, known: VERSION }) } else { Ok(found) }
    }

    pub(super) fn migrate(&self) -> Result<(), StoreError> {
        for (number, [sqlite, postgres]) in (1u32..).zip(MIGRATIONS).skip(self.version()? as usize) {
            self.begin()?;
            match self {
                Self::Sqlite(connection) => {
                    connection.execute_batch(&format!("{sqlite} PRAGMA user_version = {number}"))?;
                }
                Self::Postgres(session) => {
                    session.batch(&format!("{postgres} UPDATE store_version SET version = {number}"))?;
                }
            }
            self.commit()?;
        }
        Ok(())
    }
}
