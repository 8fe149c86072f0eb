//! One broker's PC: a real link with its store, a clock of its own, and a cable.

use std::{
    sync::{
        Arc,
        atomic::{AtomicI64, Ordering},
    },
    time::SystemTime,
};

use anyhow::{Context, Result};
use chrono::TimeDelta;
use ringside_client::{Account, Endpoint, Link, NotSent, Pending, Status, Storage};
use ringside_protocol::{CommandId, Outcome};
use ringside_rules::{Command, Session};
use tempfile::TempDir;
use tokio::time::Instant as Monotonic;

use super::{
    Cable,
    start::{Image, START},
};

pub(crate) struct Terminal {
    pub(crate) link: Link,
    pub(crate) cable: Cable,
    clock: PcClock,
    pub(crate) folder: TempDir,
}

#[derive(Clone)]
struct PcClock {
    started: Monotonic,
    /// In milliseconds.
    ahead: Arc<AtomicI64>,
}

impl PcClock {
    fn now(&self) -> SystemTime {
        let set = START.at + TimeDelta::milliseconds(self.ahead.load(Ordering::Relaxed));
        SystemTime::from(set.in_zone(START.session.asset().ring.zone)) + self.started.elapsed()
    }

    async fn open(&self, account: Account, folder: &TempDir) -> Result<Link> {
        let (clock, storage) = (self.clone(), Storage::File(folder.path().join("outbox.sqlite")));
        Ok(Link::open_on_pc_clock(account, storage, move || clock.now()).await?)
    }
}

impl Terminal {
    pub(super) async fn start(broker: usize, cable: Cable) -> Result<Self> {
        let account = Account::new(Endpoint::new(cable.address()?.to_string().parse()?)?, START.tokens[broker].clone());
        let (clock, folder) =
            (PcClock { started: Monotonic::now(), ahead: Arc::default() }, Image::default().restore()?);
        Ok(Self { link: clock.open(account, &folder).await?, cable, clock, folder })
    }

    /// Starts again from what its disk holds at this moment. What it had sent may still arrive.
    pub(crate) async fn crash(&mut self) -> Result<()> {
        let folder = Image::of(self.folder.path())?.restore()?;
        self.link.close().await;
        self.link = self.clock.open(self.link.account().clone(), &folder).await?;
        self.folder = folder;
        Ok(())
    }

    pub(crate) fn step_clock(&self, by: TimeDelta) {
        self.clock.ahead.fetch_add(by.num_milliseconds(), Ordering::Relaxed);
    }

    pub(crate) async fn send(&self, id: CommandId, command: Command) -> Result<Pending, NotSent> {
        self.link.trade(id, START.asset().clone(), command, false).await
    }

    pub(crate) fn status(&self) -> Status {
        self.link.read(|state| state.status.clone())
    }

    pub(crate) fn is_live(&self) -> bool {
        self.status().is_live()
    }

    pub(crate) fn unconfirmed(&self) -> usize {
        self.link.read(|state| state.unconfirmed.len())
    }

    pub(crate) fn last_outcome(&self) -> Option<Outcome> {
        self.link.history(1).pop()?.outcome
    }

    /// As it is shown, live or not.
    pub(crate) fn session(&self) -> Result<Session> {
        self.link.read(|state| state.picture.as_ref()?.session(START.asset()).cloned()).context("nothing is shown yet")
    }
}
