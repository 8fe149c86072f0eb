//! What a start from a checkpoint leaves out, done beside the trading: the records before the checkpoint are checked
//! against their hashes and replayed, and must give that very checkpoint and archive.

use std::{
    collections::BTreeSet,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    thread::{self, JoinHandle},
};

use sha2::{Digest, Sha256};

use super::{
    Place, StoreError,
    archive::label,
    checkpoint::{Checkpoint, Replay},
    row::Hash,
    sql::{Cells, Sql},
};
use crate::market::Filing;

/// The store's first version that has a checkpoint.
const WITH_CHECKPOINT: u32 = 2;

/// A checkpoint and its archive as they are stored.
pub(super) struct Claims {
    checkpoint: Checkpoint,
    archive: Fingerprints,
}

#[derive(Default, PartialEq)]
struct Fingerprints(BTreeSet<Hash>);

impl Fingerprints {
    fn add(&mut self, label: &str, number: i64, place: i64, content: &str) {
        self.0.insert(
            Sha256::new().chain_update(format!("{label} {number} {place} ")).chain_update(content).finalize().into(),
        );
    }
}

impl Filing for Fingerprints {
    type Error = StoreError;

    /// A market that was replayed whole has filed nothing before.
    fn clear(&mut self, _: u32) -> Result<(), StoreError> {
        Ok(())
    }

    fn file(&mut self, shelf: &str, number: u32, place: u32, content: &str) -> Result<(), StoreError> {
        self.add(&label(shelf), number.into(), place.into(), content);
        Ok(())
    }
}

impl Claims {
    /// `sql` must be frozen. `None` if there is no checkpoint that a start would use.
    pub(super) fn read(sql: &Sql) -> Result<Option<Self>, StoreError> {
        let found = if sql.version()? < WITH_CHECKPOINT { None } else { Checkpoint::read(sql)? };
        let Some(checkpoint) = found else { return Ok(None) };
        let mut archive = Fingerprints::default();
        sql.select("SELECT shelf, number, place, content FROM archive", &[], |row: &Cells<'_>| {
            archive.add(&row.get::<String>(0)?, row.get(1)?, row.get(2)?, &row.get::<String>(3)?);
            Ok(())
        })?;
        Ok(Some(Self { checkpoint, archive }))
    }

    pub(super) fn check(self, sql: &Sql, go_on: impl Fn() -> Result<(), StoreError>) -> Result<(), StoreError> {
        let (Checkpoint { chain, at, market }, mut replay) = (self.checkpoint, Replay::default());
        replay.follow_to(sql, chain.seq, go_on)?;
        let mut archive = Fingerprints::default();
        let agrees = replay.market.put_away(at, &mut archive)? == market && archive == self.archive;
        if agrees { Ok(()) } else { Err(StoreError::Checkpoint) }
    }
}

/// Dropping it ends it.
pub(super) struct Audit {
    thread: Option<JoinHandle<Result<(), StoreError>>>,
    is_unwanted: Arc<AtomicBool>,
}

impl Audit {
    pub(super) fn start(place: &Place) -> Result<Self, StoreError> {
        let (reading, is_unwanted) = (place.clone(), Arc::<AtomicBool>::default());
        let unwanted = is_unwanted.clone();
        let work = move || {
            let sql = reading.snapshot()?;
            let claims = Claims::read(&sql)?;
            // The journal only grows, so the long part need not keep the database at one moment.
            sql.commit()?;
            let go_on = || if unwanted.load(Ordering::Relaxed) { Err(StoreError::Cut) } else { Ok(()) };
            claims.map_or(Ok(()), |claims| claims.check(&sql, go_on))
        };
        let thread = thread::Builder::new().name("audit".into()).spawn(work);
        let thread = thread.map_err(|cause| StoreError::Folder { folder: place.data.clone(), cause })?;
        Ok(Self { thread: Some(thread), is_unwanted })
    }

    /// What it found wrong, once and as soon as it has ended. It never waits.
    pub(super) fn finding(&mut self) -> Result<(), StoreError> {
        let ended = self.thread.take_if(|thread| thread.is_finished());
        ended.map_or(Ok(()), |thread| thread.join().unwrap_or(Err(StoreError::Checkpoint)))
    }
}

impl Drop for Audit {
    fn drop(&mut self) {
        self.is_unwanted.store(true, Ordering::Relaxed);
        // What it would have found, the next start finds.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
