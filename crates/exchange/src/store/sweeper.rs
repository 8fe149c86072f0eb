//! Copies SQLite's write-ahead log into its database beside the trading, so that no commit has much of that to do.

use std::{
    path::Path,
    sync::mpsc::{self, SyncSender},
    thread::{self, JoinHandle},
};

use super::{StoreError, folder};

/// A sweep ends with a sync, which the commits meanwhile wait behind.
const EVERY_RECORDS: i64 = 1_000;

/// Dropping it ends it.
pub(super) struct Sweeper {
    running: Option<(SyncSender<()>, JoinHandle<()>)>,
    swept_at: i64,
}

impl Sweeper {
    pub(super) fn start(data: &Path) -> Result<Self, StoreError> {
        let (sql, (call, calls)) = (folder::connect(data)?, mpsc::sync_channel(0));
        let work = move || {
            for () in calls {
                // What is left undone here, a commit does, and that reports a failure.
                let _ = sql.execute("PRAGMA wal_checkpoint(PASSIVE)", &[]);
            }
        };
        let thread = thread::Builder::new().name("sweeper".into()).spawn(work);
        let thread = thread.map_err(|cause| StoreError::Folder { folder: data.into(), cause })?;
        Ok(Self { running: Some((call, thread)), swept_at: 0 })
    }

    /// After a commit that ended with this record.
    pub(super) fn follow(&mut self, seq: i64) {
        if seq - self.swept_at >= EVERY_RECORDS
            && self.running.as_ref().is_some_and(|(call, _)| call.try_send(()).is_ok())
        {
            self.swept_at = seq;
        }
    }
}

impl Drop for Sweeper {
    fn drop(&mut self) {
        if let Some((call, thread)) = self.running.take() {
            drop(call);
            let _ = thread.join();
        }
    }
}
