//! Walks the journal along its hash chain.

use std::path::Path;

use data_encoding::HEXLOWER;
use rusqlite::{Connection, OpenFlags};

use super::{
    StoreError, folder,
    row::{COLUMNS, GENESIS, Hash, Row},
};

/// A journal whose every record matches its hash.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Verified {
    pub records: i64,
    /// The last record's hash. Whoever notes it down can later tell a journal that was cut short or rewritten whole.
    pub head: String,
}

/// Checks the journal in `data` without changing it. An exchange may be running on it.
pub fn verify(data: &Path) -> Result<Verified, StoreError> {
    let path = folder::existing_database(data)?;
    let connection = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
    folder::known_version(&connection)?;
    let (records, head) = walk(&connection, |_| Ok(()))?;
    Ok(Verified { records, head: HEXLOWER.encode(&head) })
}

/// Shows `visit` each sound row in order, and returns the last one's number and hash.
pub(super) fn walk(
    connection: &Connection,
    mut visit: impl FnMut(Row) -> Result<(), StoreError>,
) -> Result<(i64, Hash), StoreError> {
    let mut statement = connection.prepare(&format!("SELECT {COLUMNS}, hash FROM journal ORDER BY seq"))?;
    let mut rows = statement.query([])?;
    let (mut seq, mut head) = (0, GENESIS);
    while let Some(stored) = rows.next()? {
        seq += 1;
        let altered = || StoreError::Altered { record: seq };
        let row = Row::read(stored).map_err(|_| altered())?;
        head = row.hash(&head);
        if row.seq != seq || stored.get::<_, Vec<u8>>("hash")? != head {
            return Err(altered());
        }
        visit(row)?;
    }
    Ok((seq, head))
}
