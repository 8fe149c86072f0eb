//! What the exchange looks up in its store instead of keeping in memory.

use std::ops::Range;

use ringside_protocol::{AuditLine, CommandId, Deed, Outcome};
use ringside_rules::{AssetId, Currency, FirmId, Instant, Money, UserId, firm::BlockMovement};
use rusqlite::{Params, params};
use serde::de::DeserializeOwned;

use super::{Store, StoreError, log_name};
use crate::accounts::Account;

impl Store {
    pub(crate) fn answer(&self, user: &UserId, id: CommandId) -> Result<Option<Outcome>, StoreError> {
        let sql = "SELECT deed FROM journal WHERE user = ? AND command = ?";
        let deed = self.select(sql, [user.as_str(), &id.to_string()], |row| json(row, 0))?.pop();
        Ok(match deed {
            Some(Deed::Command { outcome, .. }) => Some(*outcome),
            _ => None,
        })
    }

    /// Newest first.
    pub(crate) fn audit(&self, log: Option<&FirmId>, before: u32, most: u32) -> Result<Vec<AuditLine>, StoreError> {
        let sql = "SELECT line, at, user, deed FROM journal WHERE log = ? AND line < ? ORDER BY line DESC LIMIT ?";
        self.select(sql, params![log_name(log), before, most], |row| {
            let by = row.get::<_, String>(2)?.into();
            Ok(AuditLine { number: row.get(0)?, at: Instant::from_millis(row.get(1)?), by, deed: json(row, 3)? })
        })
    }

    /// An asset's journal entries, their events still as JSON, so that the sequencer need not parse them.
    pub(crate) fn entries_of(&self, asset: &AssetId) -> Result<Vec<(Instant, String)>, StoreError> {
        let sql = "SELECT at, events FROM journal WHERE asset = ? ORDER BY seq";
        self.select(sql, [asset.as_str()], |row| Ok((Instant::from_millis(row.get(0)?), row.get(1)?)))
    }

    /// What was blocked as `period` began, and its first `most` movements.
    pub(crate) fn movements(
        &self,
        firm: &FirmId,
        currency: Currency,
        period: Range<Instant>,
        most: u32,
    ) -> Result<(Money, Vec<BlockMovement>), StoreError> {
        let (firm, currency) = (firm.as_str(), serde_json::to_string(&currency)?);
        let (start, end) = (period.start.millis(), period.end.millis());
        let sql = "SELECT blocked FROM movements WHERE firm = ? AND currency = ? AND at < ?
                   ORDER BY at DESC, rowid DESC LIMIT 1";
        let opening = self.select(sql, params![firm, currency, start], |row| json(row, 0))?.pop();
        let sql = "SELECT movement FROM movements WHERE firm = ? AND currency = ? AND at >= ? AND at < ?
                   ORDER BY at, rowid LIMIT ?";
        let movements = self.select(sql, params![firm, currency, start, end, most], |row| json(row, 0))?;
        Ok((opening.unwrap_or_default(), movements))
    }

    pub(crate) fn accounts(&self) -> Result<Vec<(UserId, Account)>, StoreError> {
        self.select("SELECT user, account FROM accounts", [], |row| {
            Ok((row.get::<_, String>(0)?.into(), json(row, 1)?))
        })
    }

    pub(crate) fn alive_at(&self) -> Result<Option<Instant>, StoreError> {
        self.instant("SELECT alive_at FROM exchange")
    }

    pub(crate) fn last_entry_at(&self) -> Result<Option<Instant>, StoreError> {
        self.instant("SELECT at FROM journal ORDER BY seq DESC LIMIT 1")
    }

    fn instant(&self, sql: &str) -> Result<Option<Instant>, StoreError> {
        let mut millis = self.select(sql, [], |row| Ok(row.get::<_, Option<i64>>(0)?))?;
        Ok(millis.pop().flatten().map(Instant::from_millis))
    }

    fn select<T>(
        &self,
        sql: &str,
        values: impl Params,
        read: impl FnMut(&rusqlite::Row<'_>) -> Result<T, StoreError>,
    ) -> Result<Vec<T>, StoreError> {
        self.connection.prepare_cached(sql)?.query_and_then(values, read)?.collect()
    }
}

fn json<T: DeserializeOwned>(row: &rusqlite::Row<'_>, column: usize) -> Result<T, StoreError> {
    Ok(serde_json::from_str(&row.get::<_, String>(column)?)?)
}
