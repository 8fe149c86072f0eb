//! The store's SQLite file: its version, what becomes of a damaged one, and its rows.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::Arc,
};

use rusqlite::{Connection, ErrorCode, Row, params};
use serde::de::DeserializeOwned;
use serde_json::to_string as json;

use super::{Job, Restored, StoreError, receipts};
use crate::{
    Logged, Sent,
    link::{HISTORY, Outgoing},
};

/// A store's version is the number of these that it has had.
const MIGRATIONS: [&str; 2] = [include_str!("1.sql"), include_str!("2.sql")];

pub(super) struct Database(Connection);

#[derive(Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error("it has version {0}")]
    Newer(u32),
    #[error("{0}")]
    Damaged(String),
    #[error(transparent)]
    Sqlite(rusqlite::Error),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl From<rusqlite::Error> for Fault {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            // Without a code, a row does not hold what this version wrote; `Unknown` is a table that is missing.
            None | Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase | ErrorCode::Unknown) => {
                Self::Damaged(error.to_string())
            }
            Some(_) => Self::Sqlite(error),
        }
    }
}

impl From<serde_json::Error> for Fault {
    /// The error's own words may quote a ceiling, and these go to the log.
    fn from(error: serde_json::Error) -> Self {
        Self::Damaged(format!("a row cannot be read at column {}", error.column()))
    }
}

impl Database {
    pub(super) fn open(path: &Path) -> Result<(Self, Restored), StoreError> {
        let opened = match Self::load(path) {
            Err(Fault::Damaged(detail)) => Self::start_anew(path, &detail),
            other => other,
        };
        let path = path.display().to_string();
        opened.map_err(|fault| match fault {
            Fault::Newer(version) => StoreError::Newer { path, version },
            other => StoreError::Unusable { path, detail: other.to_string() },
        })
    }

    fn start_anew(path: &Path, damage: &str) -> Result<(Self, Restored), Fault> {
        let aside = set_aside(path)?;
        tracing::warn!(damage, to = %aside.display(), "a damaged store was set aside");
        let (database, restored) = Self::load(path)?;
        Ok((database, Restored { set_aside: Some(aside), ..restored }))
    }

    fn load(path: &Path) -> Result<(Self, Restored), Fault> {
        path.parent().map(fs::create_dir_all).transpose()?;
        let mut connection = Connection::open(path)?;
        let version: u32 = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
        let missing = MIGRATIONS.get(version as usize..).ok_or(Fault::Newer(version))?;
        let soundness: String = connection.pragma_query_value(None, "quick_check", |row| row.get(0))?;
        if soundness != "ok" {
            return Err(Fault::Damaged(soundness));
        }
        connection.pragma_update(None, "journal_mode", "wal")?;
        connection.pragma_update(None, "synchronous", "full")?;

        let transaction = connection.transaction()?;
        for (migration, version) in missing.iter().zip(version + 1..) {
            transaction.execute_batch(migration)?;
            transaction.pragma_update(None, "user_version", version)?;
        }
        forget_oldest(&transaction)?;
        let restored = restore(&transaction)?;
        transaction.commit()?;
        Ok((Self(connection), restored))
    }

    pub(super) fn write(&mut self, jobs: &[Job]) -> Result<(), Fault> {
        let transaction = self.0.transaction()?;
        for job in jobs {
            match job {
                Job::Save { sent, submit, hold, .. } => {
                    let insert =
                        "INSERT OR REPLACE INTO commands (id, at, action, submit, hold) VALUES (?, ?, ?, ?, ?)";
                    let row =
                        params![json(&sent.id)?, json(&sent.at)?, json(&sent.action)?, json(submit)?, json(hold)?];
                    transaction.prepare_cached(insert)?.execute(row)?;
                }
                Job::Settle { id, outcome, receipt } => {
                    let update = "UPDATE commands SET outcome = ?, submit = NULL, hold = NULL WHERE id = ?";
                    transaction.prepare_cached(update)?.execute(params![json(outcome)?, json(id)?])?;
                    receipt.iter().try_for_each(|receipt| receipts::keep(&transaction, receipt))?;
                }
                Job::Close(_) => {}
            }
        }
        forget_oldest(&transaction)?;
        Ok(transaction.commit()?)
    }
}

/// An unconfirmed command is kept however old it is.
fn forget_oldest(connection: &Connection) -> Result<(), Fault> {
    let delete = "DELETE FROM commands WHERE number <= (SELECT max(number) FROM commands) - ? AND outcome IS NOT NULL";
    connection.prepare_cached(delete)?.execute([HISTORY as i64])?;
    Ok(())
}

fn restore(connection: &Connection) -> Result<Restored, Fault> {
    let mut restored = Restored::default();
    let mut select = connection.prepare("SELECT * FROM commands ORDER BY number")?;
    let mut rows = select.query([])?;
    while let Some(row) = rows.next()? {
        let sent = Sent { id: column(row, "id")?, at: column(row, "at")?, action: column(row, "action")? };
        let logged = Logged { sent, outcome: column(row, "outcome")? };
        if logged.outcome.is_none() {
            let submit = Arc::new(column(row, "submit")?);
            restored.unconfirmed.push(Outgoing::restored(logged.sent.clone(), submit, column(row, "hold")?));
        }
        restored.history.push(logged);
    }
    Ok(restored)
}

fn column<T: DeserializeOwned>(row: &Row<'_>, name: &str) -> Result<T, Fault> {
    let text: Option<String> = row.get(name)?;
    Ok(serde_json::from_str(text.as_deref().unwrap_or("null"))?)
}

fn set_aside(path: &Path) -> std::io::Result<PathBuf> {
    let with = |path: &Path, ending: &str| {
        let mut name = path.as_os_str().to_owned();
        name.push(ending);
        PathBuf::from(name)
    };
    let aside = with(path, &format!(".damaged-{}", chrono::Utc::now().format("%Y%m%d-%H%M%S%3f")));
    for ending in ["-wal", "-shm", ""] {
        if with(path, ending).exists() {
            fs::rename(with(path, ending), with(&aside, ending))?;
        }
    }
    Ok(aside)
}
