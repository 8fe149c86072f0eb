//! A journal row as it is stored, and the chain of hashes that ties each to the one before.

use sha2::{Digest, Sha256};

use super::{
    StoreError,
    sql::{Cells, Sql},
};

pub(super) type Hash = [u8; 32];

const COLUMNS: &str = r#"seq, at, asset, log, line, "user", command, deed, events, hash"#;
const PAGE_ROWS: i64 = 500;

pub(super) struct Row {
    pub(super) seq: i64,
    pub(super) at: i64,
    pub(super) asset: Option<String>,
    pub(super) log: Option<String>,
    pub(super) line: Option<i64>,
    pub(super) user: Option<String>,
    pub(super) command: Option<String>,
    pub(super) deed: Option<String>,
    pub(super) events: String,
}

impl Row {
    /// Reads [`COLUMNS`].
    fn read(row: &Cells<'_>) -> Result<(Self, Vec<u8>), StoreError> {
        let read = Self {
            seq: row.get(0)?,
            at: row.get(1)?,
            asset: row.get(2)?,
            log: row.get(3)?,
            line: row.get(4)?,
            user: row.get(5)?,
            command: row.get(6)?,
            deed: row.get(7)?,
            events: row.get(8)?,
        };
        Ok((read, row.get(9)?))
    }

    fn hash(&self, previous: &Hash) -> Hash {
        let mut hasher = Sha256::new();
        hasher.update(previous);
        for number in [self.seq, self.at, self.line.unwrap_or(-1)] {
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

/// How far a journal has been read or written.
#[derive(Default)]
pub(super) struct Chain {
    pub(super) seq: i64,
    pub(super) head: Hash,
}

impl Chain {
    /// Shows `visit` each further row with its hash, up to the end or the first that is not sound.
    pub(super) fn follow(
        &mut self,
        sql: &Sql,
        visit: impl FnMut(&Row, &Hash) -> Result<(), StoreError>,
    ) -> Result<(), StoreError> {
        self.follow_to(sql, i64::MAX, visit)
    }

    /// The same, up to the record `last`.
    pub(super) fn follow_to(
        &mut self,
        sql: &Sql,
        last: i64,
        mut visit: impl FnMut(&Row, &Hash) -> Result<(), StoreError>,
    ) -> Result<(), StoreError> {
        let select =
            format!("SELECT {COLUMNS} FROM journal WHERE seq > $1 AND seq <= $2 ORDER BY seq LIMIT {PAGE_ROWS}");
        loop {
            // A row slipped in before the first must be seen too.
            let after = if self.seq == 0 { i64::MIN } else { self.seq };
            let page = sql.select(&select, &[&after, &last], |row| Ok(Row::read(row).ok()))?;
            if page.is_empty() {
                return Ok(());
            }
            for stored in page {
                let seq = self.seq + 1;
                let hashed = stored.map(|(row, stored)| (row.hash(&self.head), stored, row));
                let sound = hashed.filter(|(hash, stored, row)| row.seq == seq && stored == hash);
                let (head, _, row) = sound.ok_or(StoreError::Altered { record: seq })?;
                visit(&row, &head)?;
                *self = Self { seq, head };
            }
        }
    }

    pub(super) fn append(&mut self, sql: &Sql, row: &Row) -> Result<(), StoreError> {
        let head = row.hash(&self.head);
        let Row { seq, at, asset, log, line, user, command, deed, events } = row;
        sql.write(
            &format!("INSERT INTO journal ({COLUMNS}) VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)"),
            &[seq, at, asset, log, line, user, command, deed, events, &head.as_slice()],
        )?;
        *self = Self { seq: *seq, head };
        Ok(())
    }
}
