//! One window's loop: render what it watches off the main thread, and send what differs from last time.

use std::{
    collections::BTreeMap,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::Arc,
    time::Duration,
};

use serde::Deserialize;
use serde_json::value::RawValue;
use tauri::ipc::Channel;
use tokio::{
    sync::{Notify, mpsc, watch},
    task::block_in_place,
    time::{Instant, sleep_until, timeout},
};

use super::{Frame, Rendered, Signal, Wanted, WatchList, areas::View};
use crate::host::Host;

const FRAME: Duration = Duration::from_millis(16);
/// A window that is slow to take a frame gets the latest state next, not a queue of old ones.
const RECEIPT_PATIENCE: Duration = Duration::from_secs(2);
const CLOCK_TOLERANCE_MS: u64 = 5;

pub(super) struct Painter {
    pub(super) host: Arc<Host>,
    pub(super) channel: Channel<Frame>,
    pub(super) listed: watch::Receiver<WatchList>,
    pub(super) signalled: mpsc::Receiver<Signal>,
    pub(super) received: Arc<Notify>,
}

type Rendering = Result<Box<RawValue>, String>;

struct Watched {
    view: Result<View, String>,
    sent: Option<Rendering>,
}

impl Painter {
    pub(super) async fn run(mut self) {
        let mut changed = self.host.changed();
        let mut watched = BTreeMap::new();
        let (mut next_frame, mut told_offset) = (Instant::now(), 0);
        loop {
            let mut signals = Vec::new();
            // A key press does not wait for the next frame, nor for the other views to be rendered.
            let only_new = tokio::select! {
                Ok(()) = self.listed.changed() => true,
                Some(signal) = self.signalled.recv() => {
                    signals.push(signal);
                    false
                }
                _ = async { sleep_until(next_frame).await; changed.changed().await } => false,
            };
            signals.extend(std::iter::from_fn(|| self.signalled.try_recv().ok()));
            relist(&mut watched, &self.listed.borrow_and_update().watches);

            let began = Instant::now();
            let views = block_in_place(|| render(&self.host, &mut watched, only_new));
            if !only_new {
                // Slow views may take half of a core, no more.
                next_frame = began + FRAME.max(began.elapsed() * 2);
            }
            let clock_offset = self.clock_offset();
            if views.is_empty() && signals.is_empty() && clock_offset.abs_diff(told_offset) <= CLOCK_TOLERANCE_MS {
                continue;
            }
            told_offset = clock_offset;
            if self.channel.send(Frame { clock_offset, views, signals }).is_err() {
                return;
            }
            let _ = timeout(RECEIPT_PATIENCE, self.received.notified()).await;
        }
    }

    fn clock_offset(&self) -> i64 {
        let exchange = self.host.connection().map(|connection| connection.link.now().millis());
        exchange.map_or(0, |now| now.saturating_sub(chrono::Utc::now().timestamp_millis()))
    }
}

fn relist(watched: &mut BTreeMap<u32, Watched>, wanted: &[Wanted]) {
    watched.retain(|id, _| wanted.iter().any(|wanted| wanted.id == *id));
    for Wanted { id, view } in wanted {
        let read = || Watched { view: View::deserialize(view).map_err(|error| error.to_string()), sent: None };
        watched.entry(*id).or_insert_with(read);
    }
}

fn render(host: &Host, watched: &mut BTreeMap<u32, Watched>, only_new: bool) -> Vec<Rendered> {
    let due = watched.iter_mut().filter(|(_, watched)| !only_new || watched.sent.is_none());
    due.filter_map(|(id, watched)| watched.news(host).map(|news| rendered(*id, news))).collect()
}

fn rendered(id: u32, rendering: Rendering) -> Rendered {
    match rendering {
        Ok(shown) => Rendered { id, shown: Some(shown), error: None },
        Err(error) => Rendered { id, shown: None, error: Some(error) },
    }
}

impl Watched {
    fn news(&mut self, host: &Host) -> Option<Rendering> {
        let rendering = self.view.as_ref().map_err(String::clone).and_then(|view| {
            // Otherwise a fault in one view would freeze the whole window, still looking live.
            let rendered = catch_unwind(AssertUnwindSafe(|| view.render(host)));
            rendered.map_err(|_| "the view could not be made".to_owned())?.map_err(|error| error.to_string())
        });
        if self.sent.as_ref().map(text) == Some(text(&rendering)) {
            return None;
        }
        Some(self.sent.insert(rendering).clone())
    }
}

fn text(rendering: &Rendering) -> Result<&str, &String> {
    rendering.as_ref().map(|shown| shown.get())
}
