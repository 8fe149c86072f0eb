//! One person's link to one market, and the view models that are built on it.

use std::{sync::Arc, time::Duration};

use ringside_client::{Account, Link, Storage};
use ringside_desk::{Alert, Desk};
use ringside_office::Office;
use ringside_rules::AssetId;
use serde::Serialize;
use tokio::{
    sync::{broadcast::error::RecvError, watch},
    task::AbortHandle,
};
use ts_rs::TS;

use super::Host;
use crate::{alerts::Words, failure::Result, preferences::Preferences, watch::Signal};

const LISTING_PATIENCE: Duration = Duration::from_secs(5);

pub(crate) struct Connection {
    pub(crate) link: Link,
    pub(crate) desk: Desk,
    pub(crate) office: Office,
    pub(crate) venue: Venue,
    /// Differs for each connection of this run.
    pub(crate) number: u32,
    relay: AbortHandle,
}

#[derive(Debug, Clone, Serialize, TS)]
pub(crate) struct Venue {
    /// Names the market for as long as its asset codes keep their meaning.
    pub(crate) key: String,
    /// Nothing here is real. A hosted exchange can be a practice market too.
    pub(crate) practice: bool,
    /// `null` for the embedded practice market.
    pub(crate) exchange: Option<crate::preferences::SavedExchange>,
    /// What to show when nothing else is remembered.
    pub(crate) first_asset: Option<AssetId>,
}

impl Connection {
    pub(super) async fn open(host: &Arc<Host>, account: Account, storage: Storage, venue: Venue) -> Result<Self> {
        let link = Link::open(account, storage).await?;
        let desk = Desk::new(link.clone(), host.preferences.read(|chosen| chosen.desk.clone()));
        let office = Office::new(link.clone());
        let relay = tokio::spawn(relay(host.clone(), link.clone(), desk.clone(), office.changed())).abort_handle();
        let mut made = host.connections_made.lock();
        *made += 1;
        Ok(Self { link, desk, office, venue, number: *made, relay })
    }

    /// Gives the stream a moment to bring an asset that was listed behind its back.
    pub(crate) async fn await_listing(&self, asset: &AssetId) {
        let listed = self.link.until(|state| state.picture.as_ref()?.session(asset).map(drop));
        let _listed_or_stale = tokio::time::timeout(LISTING_PATIENCE, listed).await;
    }

    pub(super) fn follow(&self, preferences: &Preferences) {
        self.desk.set_settings(preferences.desk.clone());
    }

    pub(super) async fn close(&self) {
        self.relay.abort();
        self.link.close().await;
    }
}

/// Carries every change to the windows.
async fn relay(host: Arc<Host>, link: Link, desk: Desk, mut office_changed: watch::Receiver<()>) {
    let (mut link_changed, mut keeping) = (link.changed(), link.account().keeping());
    let (mut desk_changed, mut alerts) = (desk.changed(), desk.alerts());
    loop {
        host.redraw();
        tokio::select! {
            Ok(()) = link_changed.changed() => {}
            Ok(()) = keeping.changed() => {}
            Ok(()) = desk_changed.changed() => {}
            Ok(()) = office_changed.changed() => {}
            alert = alerts.recv() => match alert {
                Ok(alert) => tell(&host, alert),
                Err(RecvError::Lagged(_)) => {}
                Err(RecvError::Closed) => return,
            },
        }
    }
}

fn tell(host: &Host, alert: Alert) {
    let practice = host.connection().is_ok_and(|connection| connection.venue.practice);
    let words = Words::of(&alert, practice, host.preferences.read(|chosen| chosen.language));
    if alert.switch.notification {
        words.clone().notify_if_away(host.app.clone());
    }
    host.watchers.signal_main(Signal::Alert { alert: Box::new(alert), words });
}
