//! Where a practice market lives: one subfolder, which is all that a reset deletes.

use std::{
    fs::{self, File, TryLockError},
    io::{self, Write},
    path::{Path, PathBuf},
};

use crate::{PracticeError, cast::Roster};

const MARKET: &str = "practice-market";
const ROSTER: &str = "roster.json";
const LIVE_JOURNAL: &str = "exchange.sqlite";

/// Whether `folder` is a practice market's, and so no place for a live exchange.
pub fn holds_practice_market(folder: &Path) -> bool {
    folder.join(MARKET).exists() || folder.join(ROSTER).exists()
}

/// Where the journal of the exchange in `folder` is, be that a practice market or not.
pub fn journal_folder(folder: &Path) -> PathBuf {
    Some(folder.join(MARKET)).filter(|market| market.exists()).unwrap_or_else(|| folder.into())
}

/// Locked for as long as it lives.
#[derive(Debug)]
pub(crate) struct Folder {
    market: PathBuf,
    _lock: File,
}

impl Folder {
    pub(crate) fn lock(folder: &Path) -> Result<Self, PracticeError> {
        if folder.join(LIVE_JOURNAL).exists() {
            return Err(PracticeError::LiveExchange { folder: folder.into() });
        }
        fs::create_dir_all(folder).map_err(unusable(folder))?;
        let lock = File::create(folder.join("practice.lock")).map_err(unusable(folder))?;
        match lock.try_lock() {
            Ok(()) => Ok(Self { market: folder.join(MARKET), _lock: lock }),
            Err(TryLockError::WouldBlock) => Err(PracticeError::InUse { folder: folder.into() }),
            Err(TryLockError::Error(cause)) => Err(unusable(folder)(cause)),
        }
    }

    /// The exchange's data folder.
    pub(crate) fn market(&self) -> &Path {
        &self.market
    }

    /// `None` until a market has been filled to the end.
    pub(crate) fn roster(&self) -> Result<Option<Roster>, PracticeError> {
        let Some(bytes) = present(fs::read(self.market.join(ROSTER))).map_err(unusable(&self.market))? else {
            return Ok(None);
        };
        let roster = serde_json::from_slice(&bytes).ok().filter(|_| self.market.join(LIVE_JOURNAL).exists());
        roster.map(Some).ok_or_else(|| PracticeError::Damaged { folder: self.market.clone() })
    }

    pub(crate) fn keep(&self, roster: &Roster) -> Result<(), PracticeError> {
        let draft = self.market.join("roster.draft");
        let write = || {
            let mut file = File::create(&draft)?;
            file.write_all(&serde_json::to_vec_pretty(roster)?)?;
            file.sync_all()?;
            drop(file);
            fs::rename(&draft, self.market.join(ROSTER))
        };
        write().map_err(unusable(&self.market))
    }

    /// The roster goes first, so that a market deleted halfway is never opened.
    pub(crate) fn clear(&self) -> Result<(), PracticeError> {
        present(fs::remove_file(self.market.join(ROSTER))).map_err(unusable(&self.market))?;
        present(fs::remove_dir_all(&self.market)).map(drop).map_err(unusable(&self.market))
    }
}

fn present<T>(result: io::Result<T>) -> io::Result<Option<T>> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        other => other.map(Some),
    }
}

fn unusable(folder: &Path) -> impl Fn(io::Error) -> PracticeError {
    move |cause| PracticeError::Folder { folder: folder.into(), cause }
}
