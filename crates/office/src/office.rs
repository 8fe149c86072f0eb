//! What the office keeps beside the link's picture: the clients in order, and the import under way.

use std::sync::{Arc, Weak};

use chrono::NaiveDate;
use parking_lot::Mutex;
use ringside_client::{Link, LinkEvent};
use ringside_protocol::{Change, Picture};
use ringside_rules::{
    Currency, Instant,
    firm::{Calendar, Exposure, Firm},
};
use tokio::sync::{
    broadcast::{self, error::RecvError},
    watch,
};

use crate::clients::{Import, Index};

/// Cheap to clone.
#[derive(Clone)]
pub struct Office(pub(crate) Arc<Shared>);

pub(crate) struct Shared {
    pub(crate) link: Link,
    /// Made when it is first needed. Never take it while reading the link.
    pub(crate) index: Mutex<Option<Index>>,
    pub(crate) import: Mutex<Import>,
    changed: watch::Sender<()>,
}

/// One firm at one moment.
#[derive(Clone, Copy)]
pub(crate) struct Books<'a> {
    pub(crate) picture: &'a Picture,
    pub(crate) firm: &'a Firm,
    pub(crate) exposure: &'a Exposure,
    pub(crate) now: Instant,
}

impl<'a> Books<'a> {
    /// A firm's people have their own firm's; a coordinator has every firm's.
    pub(crate) fn all(picture: &'a Picture, now: Instant) -> impl Iterator<Item = Self> {
        let open = move |firm: &'a Firm| Some(Self { picture, firm, exposure: picture.exposure_of(firm.id())?, now });
        picture.firms().values().filter_map(open)
    }

    pub(crate) fn today(self) -> NaiveDate {
        today(self.now)
    }
}

/// Bucharest and Chișinău share their days.
pub(crate) fn today(now: Instant) -> NaiveDate {
    Calendar::of(Currency::Ron).date(now)
}

impl Office {
    /// Call it within tokio.
    pub fn new(link: Link) -> Self {
        let events = link.events();
        let changed = watch::Sender::new(());
        let shared = Arc::new(Shared { link, index: Mutex::default(), import: Mutex::default(), changed });
        tokio::spawn(follow(Arc::downgrade(&shared), events));
        Self(shared)
    }

    /// Tells of the changes that the link does not.
    pub fn changed(&self) -> watch::Receiver<()> {
        self.0.changed.subscribe()
    }

    pub(crate) fn announce_change(&self) {
        self.0.changed.send_replace(());
    }

    pub(crate) fn picture<T>(&self, look: impl FnOnce(&Picture, Instant) -> T) -> Option<T> {
        let link = &self.0.link;
        link.read(|state| Some(look(state.picture.as_ref()?, link.now())))
    }

    /// My own firm's. `None` for a coordinator, and before the first snapshot.
    pub(crate) fn books<T>(&self, look: impl FnOnce(Books<'_>) -> T) -> Option<T> {
        self.picture(|picture, now| {
            Some(look(Books { picture, firm: picture.firm()?, exposure: picture.exposure()?, now }))
        })?
    }

    fn keep_index(&self, changes: &[Change]) {
        let mut index = self.0.index.lock();
        let Some(index) = index.as_mut() else { return };
        for change in changes {
            if let Change::Firm { change, .. } = change {
                index.absorb(change);
            }
        }
    }
}

async fn follow(shared: Weak<Shared>, mut events: broadcast::Receiver<LinkEvent>) {
    loop {
        let event = events.recv().await;
        let Some(office) = shared.upgrade().map(Office) else { return };
        let changes = match event {
            Ok(LinkEvent::Update { changes, .. }) if changes.iter().any(|it| matches!(it, Change::Firm { .. })) => {
                Some(changes)
            }
            Ok(LinkEvent::Snapshot) | Err(RecvError::Lagged(_)) => None,
            Ok(_) => continue,
            Err(RecvError::Closed) => return,
        };
        let update = move || {
            match changes {
                Some(changes) => office.keep_index(&changes),
                None => *office.0.index.lock() = None,
            }
            office.announce_change();
        };
        let _ = tokio::task::spawn_blocking(update).await;
    }
}
