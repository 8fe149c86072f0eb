//! A journal row as it is stored, and the hash that chains it to the one before.

use sha2::{Digest, Sha256};

pub(super) type Hash = [u8; 32];

/// What the first row is chained to.
pub(super) const GENESIS: Hash = [0; 32];

pub(super) const COLUMNS: &str = "seq, at, asset, log, line, user, command, deed, events";

pub(super) struct Row {
    pub(super) seq: i64,
    pub(super) at: i64,
    pub(super) asset: Option<String>,
    pub(super) log: Option<String>,
    pub(super) line: Option<u32>,
    pub(super) user: Option<String>,
    pub(super) command: Option<String>,
    pub(super) deed: Option<String>,
    pub(super) events: String,
}

impl Row {
    /// Reads [`COLUMNS`].
    pub(super) fn read(row: &rusqlite::Row<'_>) -> rusqlite::Result<Self> {
        Ok(Self {
            seq: row.get(0)?,
            at: row.get(1)?,
            asset: row.get(2)?,
            log: row.get(3)?,
            line: row.get(4)?,
            user: row.get(5)?,
            command: row.get(6)?,
            deed: row.get(7)?,
            events: row.get(8)?,
        })
    }

    pub(super) fn hash(&self, previous: &Hash) -> Hash {
        let mut hasher = Sha256::new();
        hasher.update(previous);
        for number in [self.seq, self.at, self.line.map_or(-1, i64::from)] {
            hasher.update(number.to_be_bytes());
        }
        let optional = [&self.asset, &self.log, &self.user, &self.command, &self.deed].map(Option::as_deref);
        for text in optional.into_iter().chain([Some(self.events.as_str())]) {
            // The length keeps one column's end from passing for the next one's start.
            hasher.update(text.map_or(u64::MAX, |text| text.len() as u64).to_be_bytes());
            hasher.update(text.unwrap_or_default());
        }
        hasher.finalize().into()
    }
}
