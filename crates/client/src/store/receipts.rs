//! The receipts in a store, with which a firm can show that the exchange rewrote its history.

use std::path::Path;

use ringside_protocol::Receipt;
use rusqlite::{Connection, OpenFlags};

use super::StoreError;

const KEPT: i64 = 1_000_000;

pub(super) fn keep(connection: &Connection, receipt: &Receipt) -> rusqlite::Result<()> {
    connection.prepare_cached("INSERT INTO receipts (receipt) VALUES (?)")?.execute([&receipt.0])?;
    connection.prepare_cached("DELETE FROM receipts WHERE number <= last_insert_rowid() - ?")?.execute([KEPT])?;
    Ok(())
}

/// The receipts in a store's file, oldest first. It changes nothing, so a link may have the file open.
pub fn receipts(store: &Path) -> Result<Vec<Receipt>, StoreError> {
    let read = || -> rusqlite::Result<_> {
        let connection = Connection::open_with_flags(store, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
        let mut select = connection.prepare("SELECT receipt FROM receipts ORDER BY number")?;
        select.query_map([], |row| row.get(0).map(Receipt))?.collect()
    };
    read().map_err(|error| StoreError::Unusable { path: store.display().to_string(), detail: error.to_string() })
}
