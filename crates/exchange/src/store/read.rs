//! What the exchange looks up in its store instead of keeping in memory.

use std::ops::Range;

use ringside_protocol::{AuditLine, CommandId, Deed, Outcome, Receipt};
use ringside_rules::{AssetId, Currency, FirmId, Instant, Money, UserId, firm::BlockMovement};
use serde::de::DeserializeOwned;

use super::{Store, StoreError, log_name, sql::Cells};
use crate::accounts::Account;

impl Store {
    pub(crate) fn answer(&self, user: &UserId, id: CommandId) -> Result<Option<(Outcome, Receipt)>, StoreError> {
        let sql = r#"SELECT deed, at, hash FROM journal WHERE "user" = $1 AND command = $2"#;
        let read = |row: &Cells<'_>| Ok((json(row, 0)?, self.notary.receipt(id, row.get(1)?, &row.get::<Vec<u8>>(2)?)));
        Ok(match self.sql.select(sql, &[&user.as_str(), &id.to_string()], read)?.pop() {
            Some((Deed::Command { outcome, .. }, receipt)) => Some((*outcome, receipt)),
            _ => None,
        })
    }

    /// Newest first.
    pub(crate) fn audit(&self, log: Option<&FirmId>, before: u32, most: u32) -> Result<Vec<AuditLine>, StoreError> {
        let sql = r#"SELECT line, at, "user", deed FROM journal
                     WHERE log = $1 AND line < $2 ORDER BY line DESC LIMIT $3"#;
        self.sql.select(sql, &[&log_name(log), &i64::from(before), &i64::from(most)], |row| {
            let (number, by) = (row.get::<i64>(0)? as u32, row.get::<String>(2)?.into());
            Ok(AuditLine { number, at: Instant::from_millis(row.get(1)?), by, deed: json(row, 3)? })
        })
    }

    /// An asset's journal entries after the record `after`, their events still as JSON, so that the sequencer need not
    /// parse them.
    pub(crate) fn entries_of(&self, asset: &AssetId, after: i64) -> Result<Vec<(Instant, String)>, StoreError> {
        let sql = "SELECT at, events FROM journal WHERE asset = $1 AND seq > $2 ORDER BY seq";
        self.sql.select(sql, &[&asset.as_str(), &after], |row| Ok((Instant::from_millis(row.get(0)?), row.get(1)?)))
    }

    pub(crate) fn has_more_entries(&self, asset: &AssetId, than: usize) -> Result<bool, StoreError> {
        let sql = "SELECT seq FROM journal WHERE asset = $1 ORDER BY seq LIMIT 1 OFFSET $2";
        Ok(self.sql.value::<i64>(sql, &[&asset.as_str(), &(than as i64)])?.is_some())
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
        let sql = "SELECT blocked FROM movements WHERE firm = $1 AND currency = $2 AND at < $3
                   ORDER BY at DESC, rowid DESC LIMIT 1";
        let opening = self.sql.select(sql, &[&firm, &currency, &start], |row| json(row, 0))?.pop();
        let sql = "SELECT movement FROM movements WHERE firm = $1 AND currency = $2 AND at >= $3 AND at < $4
                   ORDER BY at, rowid LIMIT $5";
        let movements =
            self.sql.select(sql, &[&firm, &currency, &start, &end, &i64::from(most)], |row| json(row, 0))?;
        Ok((opening.unwrap_or_default(), movements))
    }

    pub(crate) fn accounts(&self) -> Result<Vec<(UserId, Account)>, StoreError> {
        let sql = r#"SELECT "user", account FROM accounts"#;
        self.sql.select(sql, &[], |row| Ok((row.get::<String>(0)?.into(), json(row, 1)?)))
    }

    pub(crate) fn alive_at(&self) -> Result<Option<Instant>, StoreError> {
        self.instant("SELECT alive_at FROM exchange")
    }

    pub(crate) fn last_entry_at(&self) -> Result<Option<Instant>, StoreError> {
        self.instant("SELECT at FROM journal ORDER BY seq DESC LIMIT 1")
    }

    fn instant(&self, sql: &str) -> Result<Option<Instant>, StoreError> {
        Ok(self.sql.value::<Option<i64>>(sql, &[])?.flatten().map(Instant::from_millis))
    }
}

fn json<T: DeserializeOwned>(row: &Cells<'_>, column: usize) -> Result<T, StoreError> {
    Ok(serde_json::from_str(&row.get::<String>(column)?)?)
}
