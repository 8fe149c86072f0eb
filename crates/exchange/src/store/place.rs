//! Where an exchange is kept, and the two ways in: as its one writer, or as one of any number of readers.

use std::{fs::File, path::PathBuf};

use super::{
    Database, StoreError, folder,
    session::Session,
    sql::{Sql, VERSION},
};

#[derive(Debug, Clone)]
pub struct Place {
    /// Holds the journal and the documents, unless there is a `database`.
    pub data: PathBuf,
    pub database: Option<Database>,
}

impl Place {
    pub fn folder(data: impl Into<PathBuf>) -> Self {
        Self { data: data.into(), database: None }
    }

    /// Becomes the one writer, and brings the store up to this version. While another server leads on the
    /// database, it calls `follow` and `wait` in turn, until that one is gone or `wait` answers `false`.
    pub(super) fn take(
        &self,
        mut follow: impl FnMut(&Sql) -> Result<(), StoreError>,
        mut wait: impl FnMut() -> bool,
    ) -> Result<(Sql, File), StoreError> {
        let lock = folder::lock(&self.data)?;
        let sql = match &self.database {
            None => folder::connect(&self.data)?,
            Some(_) if folder::has_database(&self.data) => {
                return Err(StoreError::TwoStores { folder: self.data.clone() });
            }
            Some(database) => Sql::Postgres(Session::open(database)?),
        };
        while let Sql::Postgres(session) = &sql {
            // The long replay comes before the lead, so that it never passes for a leader's silence.
            if sql.version()? == VERSION {
                follow(&sql)?;
            }
            if session.try_to_lead()? {
                break;
            }
            if !wait() {
                return Err(StoreError::Led);
            }
            session.end_silent_leader()?;
        }
        sql.migrate()?;
        follow(&sql)?;
        Ok((sql, lock))
    }

    /// The exchange as it is at this moment. A server may go on writing.
    pub(super) fn snapshot(&self) -> Result<Sql, StoreError> {
        let (sql, absent) = match &self.database {
            None => (folder::connect_to_read(&self.data)?, StoreError::Absent { folder: self.data.clone() }),
            Some(database) => (Sql::Postgres(Session::open(database)?), StoreError::EmptyDatabase),
        };
        sql.freeze()?;
        if sql.version()? > 0 && holds_exchange(&sql)? { Ok(sql) } else { Err(absent) }
    }

    pub(crate) fn ensure_exchange(&self) -> Result<(), StoreError> {
        self.snapshot().map(drop)
    }
}

pub(super) fn holds_exchange(sql: &Sql) -> Result<bool, StoreError> {
    Ok(sql.value::<i64>("SELECT id FROM exchange", &[])?.is_some())
}
