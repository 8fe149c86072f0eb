//! A window names the views that it shows, and is sent whatever changes in them.

mod app;
mod areas;
mod page;
mod painter;
mod patch;
mod receipts;
mod urgency;
mod watched;

use std::{collections::HashMap, sync::Arc, thread};

use parking_lot::Mutex;
use serde::{Deserialize, Serialize};
use serde_json::{Value, value::RawValue};
use tokio::sync::{Notify, mpsc, watch};
use ts_rs::TS;

pub(crate) use self::page::Page;
#[cfg(test)]
pub(crate) use self::{app::AppShown, areas::View};
use self::{painter::Painter, receipts::Receipts};
use crate::{host::Host, windows::MAIN};

const MOST_WATCHES: usize = 256;
const SIGNAL_BACKLOG: usize = 256;

/// Everything that a window watches. The whole list is sent each time, so messages that overtake each other do no harm.
#[derive(Default, Deserialize, TS)]
pub(crate) struct WatchList {
    /// The highest stands.
    edition: u32,
    watches: Vec<Wanted>,
    /// The window is minimised, or otherwise out of sight.
    hidden: bool,
}

#[derive(Clone, Deserialize, TS)]
pub(crate) struct Wanted {
    /// Never used twice in a page's life.
    id: u32,
    /// Counts the changes of the view's parameters.
    version: u32,
    /// Read on its own, so that one faulty view does not stop the others.
    #[ts(as = "areas::View")]
    view: Value,
}

/// One message to a window.
#[derive(Serialize, TS)]
pub(crate) struct Frame {
    page: u32,
    /// From 0. After a gap, a patch would be put on the wrong value.
    number: u32,
    /// The exchange's time less this PC's time of day, which unlike a time is not spoiled by a delay on the way.
    #[ts(type = "number")]
    clock_offset: i64,
    views: Vec<Rendered>,
    signals: Vec<Signal>,
    /// The window is to say when it has taken this one in.
    wants_receipt: bool,
}

#[derive(Serialize, TS)]
pub(crate) struct Rendered {
    id: u32,
    /// Of the parameters that it answers.
    version: u32,
    /// How it differs from what was last sent under this id.
    #[ts(type = "unknown")]
    patch: Option<Box<RawValue>>,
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

/// Its painter ends when it is dropped.
struct Watcher {
    list: watch::Sender<WatchList>,
    signals: mpsc::Sender<Signal>,
    received: Arc<Notify>,
}

/// By window label.
#[derive(Default)]
pub(crate) struct Watchers(Mutex<HashMap<String, Watcher>>);

impl Watchers {
    /// A page that has been reloaded takes the place of the one before.
    pub(crate) fn attach(&self, host: Arc<Host>, page: Page, first: WatchList) {
        let window = page.webview.label().to_owned();
        let (list, listed) = watch::channel(WatchList::default());
        let (signals, signalled) = mpsc::channel(SIGNAL_BACKLOG);
        let received = Arc::new(Notify::new());
        let painter = Painter { host, page, listed, signalled, receipts: Receipts::new(received.clone()) };
        // A view may take long to render, and must not hold up the link's tasks.
        thread::spawn(|| tauri::async_runtime::block_on(painter.run()));
        self.0.lock().insert(window.clone(), Watcher { list, signals, received });
        self.watch(&window, first);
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

    /// The window has taken in the frame that wanted a receipt.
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
