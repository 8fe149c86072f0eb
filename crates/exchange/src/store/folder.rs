//! Opens the data folder: locks it, and connects to the SQLite database in it.

use std::{
    fs::{DirBuilder, File, TryLockError},
    path::{Path, PathBuf},
};

use rusqlite::{Connection, OpenFlags, config::DbConfig};

use super::{StoreError, sql::Sql};

/// The commit that makes the log this long empties it, of what the sweeper has not copied yet.
const LOG_PAGES: u32 = 16_000;
/// Command ids are random, so each reads another page of their index.
const CACHE_KIB: i32 = 16 * 1024;

fn database(folder: &Path) -> PathBuf {
    folder.join("exchange.sqlite")
}

pub(super) fn has_database(folder: &Path) -> bool {
    database(folder).is_file()
}

/// The system frees the lock when the file is dropped or the process dies.
pub(super) fn lock(folder: &Path) -> Result<File, StoreError> {
    let unusable = |cause| StoreError::Folder { folder: folder.into(), cause };
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder).map_err(unusable)?;

    let lock = create_private(&folder.join("lock")).map_err(unusable)?;
    match lock.try_lock() {
        Ok(()) => Ok(lock),
        Err(TryLockError::WouldBlock) => Err(StoreError::InUse { folder: folder.into() }),
        Err(TryLockError::Error(cause)) => Err(unusable(cause)),
    }
}

fn create_private(path: &Path) -> std::io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.create(true).write(true).truncate(false).open(path)
}

pub(super) fn connect(folder: &Path) -> Result<Sql, StoreError> {
    let path = database(folder);
    // SQLite gives its other files the mode of this one.
    if !path.exists() {
        create_private(&path).map_err(|cause| StoreError::Folder { folder: folder.into(), cause })?;
    }
    let sql = Sql::Sqlite(Connection::open(path)?);
    let version = sql.version();
    if let Sql::Sqlite(connection) = &sql {
        // Closing a store that is refused must not fold its log into it.
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, version.is_err())?;
        version?;
        connection.set_prepared_statement_cache_capacity(32);
        connection.pragma_update(None, "journal_mode", "WAL")?;
        connection.pragma_update(None, "synchronous", "FULL")?;
        connection.pragma_update(None, "wal_autocheckpoint", LOG_PAGES)?;
        connection.pragma_update(None, "cache_size", -CACHE_KIB)?;
        // On macOS a plain sync stops at the drive's cache.
        connection.pragma_update(None, "fullfsync", true)?;
    }
    Ok(sql)
}

pub(super) fn connect_to_read(folder: &Path) -> Result<Sql, StoreError> {
    if !has_database(folder) {
        return Err(StoreError::Absent { folder: folder.into() });
    }
    Ok(Sql::Sqlite(Connection::open_with_flags(database(folder), OpenFlags::SQLITE_OPEN_READ_ONLY)?))
}
