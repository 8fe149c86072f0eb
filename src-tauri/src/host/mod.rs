//! What all windows share: the profile, its preferences, and the one connection.

mod connection;
mod exchange;
mod keyring;
mod practice;

use std::{fs::File, path::PathBuf, sync::Arc};

use parking_lot::{Mutex, RwLock};
use ringside_practice::PracticeMarket;
use tauri::AppHandle;
use tokio::sync::watch;

pub(crate) use self::{
    connection::{Connection, Venue},
    exchange::{Credentials, endpoint},
};
use crate::{
    failure::{Failure, Result},
    preferences::{Place, Preferences, PreferencesFile},
    watch::Watchers,
};

pub(crate) struct Host {
    app: AppHandle,
    pub(crate) profile: PathBuf,
    pub(crate) preferences: PreferencesFile,
    pub(crate) watchers: Watchers,
    /// The embedded practice market, while the terminal is in it.
    practice: tokio::sync::RwLock<Option<PracticeMarket>>,
    /// The address from the command line.
    pub(crate) asked_for: Option<String>,
    /// `None` while another Ringside holds the profile.
    profile_lock: Option<File>,
    phase: RwLock<Phase>,
    /// Held from leaving one connection until the next is made.
    switching: tokio::sync::Mutex<()>,
    connections_made: Mutex<u32>,
    changed: watch::Sender<()>,
}

#[derive(Clone)]
pub(crate) enum Phase {
    Opening,
    Connected(Arc<Connection>),
    /// With whatever kept the last connection from opening.
    Disconnected(Option<Failure>),
}

impl Host {
    pub(crate) fn new(
        app: AppHandle,
        profile: PathBuf,
        profile_lock: Option<File>,
        asked_for: Option<String>,
    ) -> Arc<Self> {
        Arc::new(Self {
            app,
            preferences: PreferencesFile::open(profile.join("preferences.json"), profile_lock.is_some()),
            profile,
            watchers: Watchers::default(),
            practice: tokio::sync::RwLock::default(),
            asked_for,
            profile_lock,
            phase: RwLock::new(Phase::Opening),
            switching: tokio::sync::Mutex::default(),
            connections_made: Mutex::default(),
            changed: watch::Sender::new(()),
        })
    }

    /// Opens the exchange that the command line names, else the last connection, which at first is the practice market.
    pub(crate) async fn reopen(self: Arc<Self>) {
        let (last, exchanges) = self.preferences.read(|chosen| (chosen.last, chosen.exchanges.clone()));
        let saved = exchanges.into_iter().find(|saved| self.asked_for.as_ref().is_none_or(|it| *it == saved.address));
        let opened = match saved {
            _ if last == Place::Practice && self.asked_for.is_none() => self.open_practice().await,
            Some(saved) => self.resume(saved).await.map(drop),
            None => Ok(()),
        };
        if self.connection().is_err() {
            self.set_phase(Phase::Disconnected(opened.err()));
        }
    }

    pub(crate) fn phase(&self) -> Phase {
        self.phase.read().clone()
    }

    pub(crate) fn connection(&self) -> Result<Arc<Connection>> {
        match self.phase() {
            Phase::Connected(connection) => Ok(connection),
            _ => Err(Failure::NotConnected),
        }
    }

    /// Changes the preferences for every window, and on disk. Not for the main thread.
    pub(crate) fn prefer(&self, change: impl FnOnce(&mut Preferences)) {
        tokio::task::block_in_place(|| self.preferences.update(change));
        if let Ok(connection) = self.connection() {
            connection.follow(&self.preferences.read(Preferences::clone));
        }
        self.redraw();
    }

    /// Has every watched view rendered again. The link's and the desk's changes do so by themselves.
    pub(crate) fn redraw(&self) {
        self.changed.send_replace(());
    }

    pub(crate) fn changed(&self) -> watch::Receiver<()> {
        self.changed.subscribe()
    }

    /// Ends the connection and the practice market, with their stores written.
    pub(crate) async fn shut_down(&self) {
        self.disconnect(Phase::Opening).await;
        self.stop_practice().await;
    }

    async fn begin_switch(&self) -> Result<tokio::sync::MutexGuard<'_, ()>> {
        self.profile_lock.as_ref().ok_or(Failure::ProfileInUse)?;
        Ok(self.switching.lock().await)
    }

    /// Leaves the present connection, if any, for the one that `opening` makes.
    async fn switch(&self, opening: impl Future<Output = Result<Connection>>) -> Result {
        self.disconnect(Phase::Opening).await;
        let opened = opening.await.map(Arc::new);
        self.set_phase(opened.clone().map_or_else(|failure| Phase::Disconnected(Some(failure)), Phase::Connected));
        opened.map(drop)
    }

    async fn disconnect(&self, next: Phase) {
        let connection = self.connection();
        self.set_phase(next);
        if let Ok(connection) = connection {
            connection.close().await;
        }
    }

    fn set_phase(&self, phase: Phase) {
        match &phase {
            Phase::Opening => {}
            Phase::Connected(connection) => tracing::info!(practice = connection.venue.practice, "a market was opened"),
            Phase::Disconnected(failure) => {
                tracing::info!(failure = failure.as_ref().map(tracing::field::display), "no market is open");
            }
        }
        *self.phase.write() = phase;
        self.redraw();
    }
}
