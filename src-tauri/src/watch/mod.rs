//! A window names the views that it shows, and is sent each of them again whenever it has changed.

mod app;
mod areas;
mod painter;

use std::{collections::HashMap, sync::Arc};

use parking_lot::Mutex;
use serde::{Deserialize, Serialize};
use serde_json::{Value, value::RawValue};
use tauri::{async_runtime::JoinHandle, ipc::Channel};
use tokio::sync::{Notify, mpsc, watch};
use ts_rs::TS;

use self::painter::Painter;
#[cfg(test)]
pub(crate) use self::{app::AppShown, areas::View};
use crate::{host::Host, windows::MAIN};

const MOST_WATCHES: usize = 256;
const SIGNAL_BACKLOG: usize = 256;

/// Everything that a window watches. The whole list is sent each time, so messages that overtake each other do no harm.
#[derive(Default, Deserialize, TS)]
pub(crate) struct WatchList {
    /// The highest stands.
    edition: u32,
    watches: Vec<Wanted>,
}

#[derive(Clone, Deserialize, TS)]
pub(crate) struct Wanted {
    /// Never used twice in a page's life: a view whose parameters change takes a new id.
    id: u32,
    /// Read on its own, so that one faulty view does not stop the others.
    #[ts(as = "areas::View")]
    view: Value,
}

/// One message to a window.
#[derive(Serialize, TS)]
pub(crate) struct Frame {
    /// The exchange's time less this PC's time of day, which unlike a time is not spoiled by a delay on the way.
    #[ts(type = "number")]
    clock_offset: i64,
    views: Vec<Rendered>,
    signals: Vec<Signal>,
}

#[derive(Serialize, TS)]
pub(crate) struct Rendered {
    id: u32,
    #[ts(type = "unknown")]
    shown: Option<Box<RawValue>>,
    error: Option<String>,
}

/// Something that happened, as opposed to something that is.
#[derive(Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum Signal {
    /// The user wants to close the app while it binds them.
    CloseAsked,
    /// A file was dropped on the window. A command takes it as its source.
    FileDropped,
    Alert {
        alert: Box<ringside_desk::Alert>,
        words: crate::alerts::Words,
    },
}

struct Watcher {
    list: watch::Sender<WatchList>,
    signals: mpsc::Sender<Signal>,
    received: Arc<Notify>,
    painter: JoinHandle<()>,
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.painter.abort();
    }
}

/// By window label.
#[derive(Default)]
pub(crate) struct Watchers(Mutex<HashMap<String, Watcher>>);

impl Watchers {
    /// A page that has been reloaded takes the place of the one before.
    pub(crate) fn attach(&self, host: Arc<Host>, window: &str, channel: Channel<Frame>) {
        let (list, listed) = watch::channel(WatchList::default());
        let (signals, signalled) = mpsc::channel(SIGNAL_BACKLOG);
        let received = Arc::new(Notify::new());
        let painter = Painter { host, channel, listed, signalled, received: received.clone() };
        let painter = tauri::async_runtime::spawn(painter.run());
        self.0.lock().insert(window.to_owned(), Watcher { list, signals, received, painter });
    }

    pub(crate) fn release(&self, window: &str) {
        self.0.lock().remove(window);
    }

    pub(crate) fn watch(&self, window: &str, mut list: WatchList) {
        list.watches.truncate(MOST_WATCHES);
        if let Some(watcher) = self.0.lock().get(window).filter(|watcher| watcher.list.borrow().edition < list.edition)
        {
            watcher.list.send_replace(list);
        }
    }

    /// The window has taken in its last frame, and can be sent another.
    pub(crate) fn received(&self, window: &str) {
        if let Some(watcher) = self.0.lock().get(window) {
            watcher.received.notify_one();
        }
    }

    /// False if the main window is not listening.
    pub(crate) fn signal_main(&self, signal: Signal) -> bool {
        self.0.lock().get(MAIN).is_some_and(|watcher| watcher.signals.try_send(signal).is_ok())
    }
}
