//! The checkpoint: the market as of one record, so that a start replays only the records after it. It is never the
//! only copy of anything. One that is missing, damaged or of another version costs a replay of the whole journal.

use ringside_rules::Instant;
use sha2::{Digest, Sha256};

use super::{
    Store, StoreError,
    archive::Archive,
    row::{Chain, Hash, Row},
    sql::{Cells, Sql},
};
use crate::market::{Event, Market};

const PROGRAM: &str = env!("CARGO_PKG_VERSION");
/// Replaying a record takes about as long as saving this much of a market.
const BYTES_A_RECORD: usize = 2_000;

pub(super) struct Checkpoint {
    pub(super) chain: Chain,
    pub(super) at: Instant,
    pub(super) market: String,
}

/// What a store remembers of the checkpoint on which its market rests.
#[derive(Clone, Copy)]
pub(super) struct Made {
    seq: i64,
    bytes: usize,
}

fn seal(head: &Hash, market: &str) -> Vec<u8> {
    Sha256::new().chain_update(head).chain_update(market).finalize().to_vec()
}

impl Checkpoint {
    /// `None` unless there is one that this program wrote, and that belongs to this journal.
    pub(super) fn read(sql: &Sql) -> Result<Option<Self>, StoreError> {
        let select = "SELECT seq, checkpoint.at, market, seal, hash FROM checkpoint JOIN journal USING (seq)
                      WHERE program = $1";
        let read = |row: &Cells<'_>| {
            let (market, stored, head) = (row.get::<String>(2)?, row.get::<Vec<u8>>(3)?, row.get::<Vec<u8>>(4)?);
            let (seq, at) = (row.get(0)?, Instant::from_millis(row.get(1)?));
            let head = Hash::try_from(head).ok().filter(|head| seal(head, &market) == stored);
            Ok(head.map(|head| Self { chain: Chain { seq, head }, at, market }))
        };
        Ok(sql.select(select, &[&PROGRAM], read)?.pop().flatten())
    }
}

/// A market, and how far it has followed the journal.
#[derive(Default)]
pub(super) struct Replay {
    pub(super) market: Market,
    pub(super) chain: Chain,
    pub(super) checkpoint: Option<Made>,
}

impl Replay {
    /// Catches up with the journal: from the checkpoint if it has not begun, and from the first record if that fails.
    pub(super) fn follow(&mut self, sql: &Sql) -> Result<(), StoreError> {
        if self.chain.seq == 0
            && let Some(Checkpoint { chain, market: text, .. }) = Checkpoint::read(sql)?
            && let Ok(market) = Market::restore(&text)
        {
            *self = Self { market, checkpoint: Some(Made { seq: chain.seq, bytes: text.len() }), chain };
        }
        match self.follow_to(sql, i64::MAX, || Ok(())) {
            Err(StoreError::Inconsistent { .. } | StoreError::Unreadable(_)) if self.checkpoint.is_some() => {
                *self = Self::default();
                self.follow_to(sql, i64::MAX, || Ok(()))
            }
            followed => followed,
        }
    }

    /// `go_on` is asked before each record.
    pub(super) fn follow_to(
        &mut self,
        sql: &Sql,
        last: i64,
        go_on: impl Fn() -> Result<(), StoreError>,
    ) -> Result<(), StoreError> {
        let Self { market, chain, checkpoint } = self;
        chain.follow_to(sql, last, |row: &Row, _| {
            go_on()?;
            for event in serde_json::from_str::<Vec<Event>>(&row.events)? {
                if let Some(asset) = event.changed_asset().filter(|_| checkpoint.is_some()) {
                    Archive { sql, seq: row.seq - 1 }.recall(market, asset)?;
                }
                market
                    .replay(Instant::from_millis(row.at), &event)
                    .ok_or(StoreError::Inconsistent { record: row.seq })?;
            }
            Ok(())
        })
    }
}

impl Store {
    /// Whether a checkpoint would spare a start at least `records`, and more time than it takes to write.
    pub(crate) fn is_worth_a_checkpoint(&self, records: i64) -> bool {
        let Made { seq, bytes } = self.checkpoint.unwrap_or(Made { seq: 0, bytes: 0 });
        self.chain.seq - seq >= records.max((bytes / BYTES_A_RECORD) as i64)
    }

    /// In the open transaction. The market loses what goes to the archive.
    pub(crate) fn write_checkpoint(&mut self, market: &mut Market, now: Instant) -> Result<(), StoreError> {
        let (sql, Chain { seq, head }) = (&self.sql, &self.chain);
        self.discard_checkpoint()?;
        if self.checkpoint.is_none() {
            sql.write("DELETE FROM archive", &[])?;
        }
        let text = market.put_away(now, &mut Archive { sql, seq: *seq })?;
        let insert = "INSERT INTO checkpoint VALUES (1, $1, $2, $3, $4, $5)";
        sql.write(insert, &[&PROGRAM, seq, &now.millis(), &text, &seal(head, &text)])?;
        self.checkpoint = Some(Made { seq: *seq, bytes: text.len() });
        Ok(())
    }

    pub(super) fn discard_checkpoint(&self) -> Result<(), StoreError> {
        self.sql.write("DELETE FROM checkpoint", &[])
    }
}
