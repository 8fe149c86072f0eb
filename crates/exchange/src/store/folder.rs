//! Opens the data folder: locks it, and brings its database up to this version.

use std::{
    fs::{DirBuilder, File, TryLockError},
    path::{Path, PathBuf},
};

use rusqlite::Connection;

use super::StoreError;

/// The store's version is how many of these have run.
const MIGRATIONS: &[&str] = &[include_str!("migrations/1.sql")];

fn database(folder: &Path) -> PathBuf {
    folder.join("exchange.sqlite")
}

pub(crate) fn existing_database(folder: &Path) -> Result<PathBuf, StoreError> {
    Some(database(folder)).filter(|path| path.is_file()).ok_or_else(|| StoreError::Absent { folder: folder.into() })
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

pub(super) fn connect(folder: &Path) -> Result<Connection, StoreError> {
    let path = database(folder);
    // SQLite gives its other files the mode of this one.
    if !path.exists() {
        create_private(&path).map_err(|cause| StoreError::Folder { folder: folder.into(), cause })?;
    }
    let mut connection = Connection::open(path)?;
    let version = known_version(&connection)?;
    connection.pragma_update(None, "journal_mode", "WAL")?;
    connection.pragma_update(None, "synchronous", "FULL")?;
    // On macOS a plain sync stops at the drive's cache.
    connection.pragma_update(None, "fullfsync", true)?;
    for (number, migration) in (1u32..).zip(MIGRATIONS).skip(version as usize) {
        let transaction = connection.transaction()?;
        transaction.execute_batch(migration)?;
        transaction.pragma_update(None, "user_version", number)?;
        transaction.commit()?;
    }
    Ok(connection)
}

pub(super) fn known_version(connection: &Connection) -> Result<u32, StoreError> {
    let found = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
    let known = MIGRATIONS.len() as u32;
    if found > known { Err(StoreError::Newer { found, known }) } else { Ok(found) }
}
