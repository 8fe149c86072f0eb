//! The archive's rows: writing them with a checkpoint, and finding them again.

use std::ops::Range;

use data_encoding::HEXLOWER;
use ringside_rules::AssetId;
use sha2::{Digest, Sha256};

use super::{Store, StoreError, sql::Sql};
use crate::market::{Filing, Market, Shelf};

/// A shelf's name may hold whatever a person typed, which a database may not take.
pub(super) fn label(shelf: &str) -> String {
    HEXLOWER.encode(&Sha256::digest(shelf)[..16])
}

/// The archive as the holder of a market that has reached record `seq` may use it.
#[derive(Clone, Copy)]
pub(crate) struct Archive<'a> {
    pub(super) sql: &'a Sql,
    pub(super) seq: i64,
}

impl Store {
    /// `None` until the market rests on a checkpoint: until then all of it is in memory.
    pub(crate) fn archive(&self) -> Option<Archive<'_>> {
        self.checkpoint.map(|_| Archive { sql: &self.sql, seq: self.chain.seq })
    }
}

impl Archive<'_> {
    /// Brings a session back into memory, if the archive has it.
    pub(crate) fn recall(self, market: &mut Market, asset: &AssetId) -> Result<(), StoreError> {
        if market.sessions.get(asset).is_some() {
            return Ok(());
        }
        self.recall_latest(market, &[Shelf::Asset(asset)], u32::MAX, 1)
    }

    /// The same for the last `most` sessions that [`Self::latest`] finds.
    pub(crate) fn recall_latest(
        self,
        market: &mut Market,
        shelves: &[Shelf<'_>],
        before: u32,
        most: u32,
    ) -> Result<(), StoreError> {
        for place in self.latest(shelves, before, most)? {
            if !market.sessions.has_place(place) {
                self.read(&Shelf::Sessions, place..place + 1)?.iter().try_for_each(|text| market.take_back(text))?;
            }
        }
        Ok(())
    }

    /// The last places before `before` that are on both of `shelves`, on the one, or with none anywhere.
    pub(crate) fn latest(self, shelves: &[Shelf<'_>], before: u32, most: u32) -> Result<Vec<u32>, StoreError> {
        let sql = "SELECT number FROM archive AS one WHERE shelf = $1 AND number < $2
                     AND EXISTS (SELECT 1 FROM archive WHERE shelf = $3 AND number = one.number)
                   ORDER BY number DESC LIMIT $4";
        let [one, other] = [shelves.first(), shelves.last()].map(|it| label(&it.unwrap_or(&Shelf::Sessions).name()));
        let (before, most) = (i64::from(before), i64::from(most));
        self.sql.select(sql, &[&one, &before, &other, &most], |row| Ok(row.get::<i64>(0)? as u32))
    }

    /// A row from a later checkpoint, which only a standby can meet, is as good as missing.
    pub(crate) fn read(self, shelf: &Shelf<'_>, numbers: Range<u32>) -> Result<Vec<String>, StoreError> {
        let sql = "SELECT content FROM archive
                   WHERE shelf = $1 AND number >= $2 AND number < $3 AND seq <= $4 ORDER BY number";
        let (shelf, start, end) = (label(&shelf.name()), i64::from(numbers.start), i64::from(numbers.end));
        self.sql.select(sql, &[&shelf, &start, &end, &self.seq], |row| row.get(0))
    }
}

impl Filing for Archive<'_> {
    type Error = StoreError;

    fn clear(&mut self, place: u32) -> Result<(), StoreError> {
        self.sql.write("DELETE FROM archive WHERE place = $1", &[&i64::from(place)])
    }

    /// A standby that takes over files again the trades that its predecessor filed since it started.
    fn file(&mut self, shelf: &str, number: u32, place: u32, content: &str) -> Result<(), StoreError> {
        let sql = "INSERT INTO archive VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING";
        self.sql.write(sql, &[&label(shelf), &i64::from(number), &i64::from(place), &content, &self.seq])
    }
}
