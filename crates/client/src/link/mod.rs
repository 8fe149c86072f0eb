//! One person's live connection to an exchange: the replica, the clock and the outbox.

mod connection;
mod dial;
mod heartbeat;
mod outbox;
mod pruning;
mod reading;
mod send;
mod shared;
mod state;
mod status;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
    time::SystemTime,
};

use ringside_protocol::{Change, Outcome, Query, Receipt, Reply};
use ringside_rules::Instant;
use tokio::{
    sync::{broadcast, watch},
    task::AbortHandle,
};

pub(crate) use self::outbox::{HISTORY, Hold, Outgoing};
use self::{outbox::Outbox, shared::Shared};
pub use self::{
    outbox::{Logged, NotSent, Pending, Sent},
    pruning::pruned,
    state::State,
    status::{SignOutCause, StaleCause, Status},
};
use crate::{Account, RequestError, Storage, StoreError, store::Store};

/// Cheap to clone. It reconnects by itself until it is closed, signed out, or its last clone is dropped.
#[derive(Clone)]
pub struct Link {
    shared: Arc<Shared>,
    running: Arc<Running>,
}

struct Running {
    task: AbortHandle,
    storage: Storage,
    set_aside: Option<PathBuf>,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.task.abort();
    }
}

/// Each is sent after the state has taken it in, in the order of the stream.
#[derive(Debug, Clone)]
pub enum LinkEvent {
    /// The picture was replaced. Anything built from earlier updates may have a gap.
    Snapshot,
    Update {
        at: Instant,
        changes: Arc<Vec<Change>>,
    },
    Reply {
        query: Query,
        reply: Arc<Reply>,
    },
    /// Without an invitation's code, which only [`Pending::outcome`] gives.
    Answered {
        sent: Box<Sent>,
        outcome: Outcome,
    },
    /// The status changed in more than its round trip.
    Status,
}

impl Link {
    /// Returns once the store is open; the link connects in the background. Call it within tokio.
    pub async fn open(account: Account, storage: Storage) -> Result<Self, StoreError> {
        Self::open_on_pc_clock(account, storage, SystemTime::now).await
    }

    /// For tests, which cannot set the PC's time of day.
    #[doc(hidden)]
    pub async fn open_on_pc_clock(
        account: Account,
        storage: Storage,
        time_of_day: impl Fn() -> SystemTime + Send + Sync + 'static,
    ) -> Result<Self, StoreError> {
        let (store, restored) = Store::open(storage.clone()).await?;
        let state = State::new(Outbox::new(restored.unconfirmed, restored.history));
        let shared = Arc::new(Shared::new(account, store, state, Box::new(time_of_day)));
        let task = tokio::spawn(dial::keep_connected(shared.clone())).abort_handle();
        Ok(Self { shared, running: Arc::new(Running { task, storage, set_aside: restored.set_aside }) })
    }

    /// The stream waits while `look` runs, so keep it short. It may call the link's other plain methods.
    pub fn read<T>(&self, look: impl FnOnce(&State) -> T) -> T {
        look(&self.shared.state.read_recursive())
    }

    /// Waits until `find` finds something in the state.
    pub async fn until<T>(&self, mut find: impl FnMut(&State) -> Option<T>) -> T {
        let mut changed = self.changed();
        loop {
            if let Some(found) = self.read(&mut find) {
                return found;
            }
            // The sender lives as long as this link.
            let _ = changed.changed().await;
        }
    }

    /// The exchange's time. A correction may take it back by a little.
    pub fn now(&self) -> Instant {
        self.shared.now()
    }

    /// Counts every change of the state, and every heartbeat.
    pub fn changed(&self) -> watch::Receiver<u64> {
        self.shared.changed.subscribe()
    }

    /// A receiver that lags should take that as it takes [`LinkEvent::Snapshot`].
    pub fn events(&self) -> broadcast::Receiver<LinkEvent> {
        self.shared.events.subscribe()
    }

    /// Fails with [`RequestError::Offline`] unless the link stays live until the reply.
    pub async fn query(&self, query: Query) -> Result<Reply, RequestError> {
        match Arc::unwrap_or_clone(self.shared.ask(query).await.ok_or(RequestError::Offline)?) {
            Reply::Failed { problem } => Err(problem.into()),
            reply => Ok(reply),
        }
    }

    /// The latest commands sent through this store, newest first. At most 5,000 are remembered.
    pub fn history(&self, limit: usize) -> Vec<Logged> {
        self.read(|state| state.outbox.history(limit))
    }

    /// The exchange's receipts in this link's store, oldest first. It blocks while it reads them.
    pub fn receipts(&self) -> Result<Vec<Receipt>, StoreError> {
        match &self.running.storage {
            Storage::Memory => Ok(Vec::new()),
            Storage::File(path) => crate::receipts(path),
        }
    }

    pub fn account(&self) -> &Account {
        &self.shared.account
    }

    /// Where the store was moved to, if it was found damaged. What it held unconfirmed is unknown.
    pub fn set_aside(&self) -> Option<&Path> {
        self.running.set_aside.as_deref()
    }

    /// Ends the link for all its clones, and returns once its store is written and free. The device stays signed in.
    pub async fn close(&self) {
        self.running.task.abort();
        self.shared.set_status(Status::SignedOut { cause: SignOutCause::Closed });
        self.shared.store.close().await;
    }
}
