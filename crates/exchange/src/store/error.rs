//! Why a store cannot be used, and what to do about it.

use std::{error::Error, io, path::PathBuf};

use postgres::error::SqlState;
use ringside_rules::firm::DocumentId;

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error("cannot use the folder {folder}: {cause}")]
    Folder { folder: PathBuf, cause: io::Error },
    #[error("another exchange is running on {folder}; stop it, or choose another folder")]
    InUse { folder: PathBuf },
    #[error("another server is running on this database; work on that one's machine, or stop it")]
    Led,
    #[error("{folder} holds no exchange; check the path")]
    Absent { folder: PathBuf },
    #[error("the database holds no exchange; check its name")]
    EmptyDatabase,
    #[error("{folder} holds a journal of its own; give a server on PostgreSQL another folder")]
    TwoStores { folder: PathBuf },
    #[error("the destination already holds an exchange, and is left as it is; choose an empty one")]
    Occupied,
    #[error("the store has version {found} and this program knows only {known}; install a newer Ringside")]
    Newer { found: u32, known: u32 },
    #[error("this folder belongs to a {}; a practice market and a live exchange never share one", kind(*practice))]
    OtherKind { practice: bool },
    #[error("journal record {record} was altered or removed; restore from a backup")]
    Altered { record: i64 },
    #[error("journal record {record} names something that the records before it do not; restore from a backup")]
    Inconsistent { record: i64 },
    #[error(
        "the checkpoint does not agree with the journal; an exchange that finds this discards it and stops, \
         and its next start is from the journal alone"
    )]
    Checkpoint,
    #[error("document {} was altered or removed; restore it from a backup", document.0)]
    DamagedDocument { document: DocumentId },
    #[error("the key for receipts is unusable; restore from a backup")]
    Key,
    #[error("a stored record cannot be read: {0}")]
    Unreadable(#[from] serde_json::Error),
    #[error("the database failed: {0}; check the disk and its free space, then start again")]
    Sqlite(#[from] rusqlite::Error),
    #[error("PostgreSQL failed: {0}; check the database, its free space and the way to it, then start again")]
    Postgres(String),
    #[error("the session with PostgreSQL was ended: a standby has taken over, or the database stopped; start again")]
    Cut,
}

fn kind(practice: bool) -> &'static str {
    if practice { "practice market" } else { "live exchange" }
}

impl From<postgres::Error> for StoreError {
    fn from(error: postgres::Error) -> Self {
        let broken =
            |cause: &io::Error| matches!(cause.kind(), io::ErrorKind::BrokenPipe | io::ErrorKind::ConnectionReset);
        let is_cut = error.is_closed()
            || error.code() == Some(&SqlState::ADMIN_SHUTDOWN)
            || error.source().and_then(|cause| cause.downcast_ref()).is_some_and(broken);
        match error.as_db_error() {
            _ if is_cut => Self::Cut,
            // Its detail is left out, since that may quote a row.
            Some(refusal) => Self::Postgres(refusal.message().into()),
            None => Self::Postgres(with_cause(&error)),
        }
    }
}

pub(super) fn with_cause(error: &dyn Error) -> String {
    error.source().map_or_else(|| error.to_string(), |cause| format!("{error}: {cause}"))
}
