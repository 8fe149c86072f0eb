//! The outbox and the log of commands on disk, written by a thread of their own, several to a commit.

mod database;
mod receipts;

use std::{
    path::{Path, PathBuf},
    sync::{Arc, mpsc},
};

use ringside_protocol::{CommandId, Outcome, Receipt, http::Submit};
use ringside_rules::UserId;
use serde::Serialize;
use tokio::sync::oneshot;
use ts_rs::TS;

use self::database::Database;
pub use self::receipts::receipts;
use crate::{
    Address, Logged, Sent,
    link::{Hold, Outgoing},
};

/// Where a link keeps what it has sent. A file belongs to one person at one exchange.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Storage {
    /// Nothing outlives the link.
    Memory,
    File(PathBuf),
}

impl Storage {
    /// The file under `folder` for this person at this exchange.
    pub fn within(folder: &Path, exchange: &Address, user: &UserId) -> Self {
        Self::File(folder.join(file_name(&exchange.to_string())).join(file_name(user.as_str()) + ".sqlite"))
    }
}

/// Different texts give different names, none of which can leave its folder or is reserved on any system.
fn file_name(text: &str) -> String {
    let spelled = |byte: u8| match byte {
        b'a'..=b'z' | b'0'..=b'9' | b'-' => char::from(byte).to_string(),
        _ => format!("_{byte:02x}"),
    };
    std::iter::once("_".to_owned()).chain(text.bytes().map(spelled)).collect()
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum StoreError {
    #[error("{path} was written by a newer Ringside (store version {version}) and is left untouched; update this one")]
    Newer { path: String, version: u32 },
    #[error("{path} cannot be used ({detail}); check the disk's space and the folder's permissions")]
    Unusable { path: String, detail: String },
}

/// What an earlier run left.
#[derive(Default)]
pub(crate) struct Restored {
    /// Oldest first.
    pub(crate) history: Vec<Logged>,
    pub(crate) unconfirmed: Vec<Outgoing>,
    /// Where a damaged file was moved to.
    pub(crate) set_aside: Option<PathBuf>,
}

type Saved = Box<dyn FnOnce(Result<(), String>) + Send>;

enum Job {
    Save { sent: Sent, submit: Arc<Submit>, hold: Option<Hold>, then: Saved },
    Settle { id: CommandId, outcome: Outcome, receipt: Option<Receipt> },
    Close(oneshot::Sender<()>),
}

/// The queue is bounded by the outbox: each command in it makes one job to save and one to settle.
pub(crate) struct Store(Option<mpsc::Sender<Job>>);

impl Store {
    pub(crate) async fn open(storage: Storage) -> Result<(Self, Restored), StoreError> {
        let Storage::File(path) = storage else { return Ok((Self(None), Restored::default())) };
        let shown = path.display().to_string();
        let unusable = |detail: String| StoreError::Unusable { path: shown.clone(), detail };
        let (jobs, queue) = mpsc::channel();
        let (opened, opening) = oneshot::channel();
        let clerk = move || match Database::open(&path) {
            Ok((database, restored)) => {
                drop(opened.send(Ok(restored)));
                work(database, &queue);
            }
            Err(error) => drop(opened.send(Err(error))),
        };
        std::thread::Builder::new().name("outbox".into()).spawn(clerk).map_err(|error| unusable(error.to_string()))?;
        let restored = opening.await.map_err(|error| unusable(error.to_string()))??;
        Ok((Self(Some(jobs)), restored))
    }

    /// Calls `then` once the command is durable or cannot be, in the order of saving.
    pub(crate) fn save(&self, sent: Sent, submit: Arc<Submit>, hold: Option<Hold>, then: Saved) {
        let Some(jobs) = &self.0 else { return then(Ok(())) };
        if let Err(mpsc::SendError(Job::Save { then, .. })) = jobs.send(Job::Save { sent, submit, hold, then }) {
            then(Err("the store is closed".into()));
        }
    }

    /// If this is lost, the next run sends the command again and learns the same outcome.
    pub(crate) fn settle(&self, id: CommandId, outcome: Outcome, receipt: Option<Receipt>) {
        if let Some(jobs) = &self.0 {
            drop(jobs.send(Job::Settle { id, outcome, receipt }));
        }
    }

    /// Returns once everything is written and the file is free.
    pub(crate) async fn close(&self) {
        let (closed, closing) = oneshot::channel();
        if self.0.as_ref().is_some_and(|jobs| jobs.send(Job::Close(closed)).is_ok()) {
            drop(closing.await);
        }
    }
}

fn work(mut database: Database, queue: &mpsc::Receiver<Job>) {
    let mut closers = Vec::new();
    while let Some(first) = closers.is_empty().then(|| queue.recv().ok()).flatten() {
        let jobs: Vec<_> = std::iter::once(first).chain(queue.try_iter()).collect();
        let written = database.write(&jobs).map_err(|error| error.to_string());
        if let Err(error) = &written {
            tracing::error!(error, "the outbox cannot be written");
        }
        for job in jobs {
            match job {
                Job::Save { then, .. } => then(written.clone()),
                Job::Settle { .. } => {}
                Job::Close(closed) => closers.push(closed),
            }
        }
    }
    drop(database);
    for job in queue.try_iter() {
        if let Job::Save { then, .. } = job {
            then(Err("the store is closed".into()));
        }
    }
}
