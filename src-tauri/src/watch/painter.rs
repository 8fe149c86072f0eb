//! One window's loop: when to render what it watches, and sending what differs from last time.

use std::{sync::Arc, time::Duration};

use tokio::{
    sync::{mpsc, watch},
    time::{Instant, sleep_until},
};

use super::{
    Frame, Page, Signal, WatchList,
    receipts::Receipts,
    urgency::Urgency,
    watched::{Due, Watches},
};
use crate::host::Host;

/// Half a frame, so that every frame can have the latest book.
const URGENT_PAUSE: Duration = Duration::from_millis(8);
/// Lists and totals are rendered as often as this part of a core allows, within these bounds.
const SHARE_OF_A_CORE: u32 = 50;
const SHORTEST_PAUSE: Duration = Duration::from_millis(16);
const LONGEST_PAUSE: Duration = Duration::from_millis(200);
const HIDDEN_PAUSE: Duration = Duration::from_secs(2);
const CLOCK_TOLERANCE_MS: u64 = 5;

pub(super) struct Painter {
    pub(super) host: Arc<Host>,
    pub(super) page: Page,
    pub(super) listed: watch::Receiver<WatchList>,
    pub(super) signalled: mpsc::Receiver<Signal>,
    pub(super) receipts: Receipts,
}

impl Painter {
    pub(super) async fn run(mut self) {
        let mut changed = self.host.changed();
        let (mut watches, mut urgency) = (Watches::default(), Urgency::default());
        let (mut next_urgent, mut next_all) = (Instant::now(), Instant::now());
        let (mut hidden, mut told_offset) = (false, 0);
        let mut sent: u32 = 0;
        loop {
            let mut signals = Vec::new();
            let mut due = tokio::select! {
                biased;
                listed = self.listed.changed() => match listed {
                    Ok(()) => Due::Asked,
                    Err(_) => return,
                },
                Some(signal) = self.signalled.recv() => {
                    signals.push(signal);
                    Due::Urgent
                }
                () = async { sleep_until(next_urgent).await; urgency.wait(&watches).await } => Due::Urgent,
                _ = async { sleep_until(next_all).await; changed.changed().await } => Due::All,
            };
            signals.extend(std::iter::from_fn(|| self.signalled.try_recv().ok()));
            {
                let list = self.listed.borrow_and_update();
                watches.relist(&list.watches);
                if std::mem::replace(&mut hidden, list.hidden) && !hidden {
                    due = Due::All;
                }
            }

            let began = Instant::now();
            if due != Due::Asked {
                urgency.start_over(self.host.connection().ok().as_deref().filter(|_| !hidden));
            }
            let views = watches.render(&self.host, due);
            // However slow the views are, they take half of a core and no more.
            let least_pause = began.elapsed() * 2;
            match due {
                Due::Asked => {}
                Due::Urgent => next_urgent = began + URGENT_PAUSE.max(least_pause),
                Due::All if hidden => next_all = began + HIDDEN_PAUSE.max(least_pause),
                Due::All => {
                    let pause = (began.elapsed() * SHARE_OF_A_CORE).clamp(SHORTEST_PAUSE, LONGEST_PAUSE);
                    next_all = began + pause.max(least_pause);
                }
            }

            let clock_offset = self.clock_offset();
            if views.is_empty() && signals.is_empty() && clock_offset.abs_diff(told_offset) <= CLOCK_TOLERANCE_MS {
                continue;
            }
            told_offset = clock_offset;
            let bytes = views.iter().flat_map(|view| &view.patch).map(|patch| patch.get().len()).sum();
            let wants_receipt = self.receipts.count(bytes);
            if self
                .page
                .send(&Frame { page: self.page.number, number: sent, clock_offset, views, signals, wants_receipt })
                .is_err()
            {
                return;
            }
            sent = sent.wrapping_add(1);
            self.receipts.wait_for_room().await;
        }
    }

    fn clock_offset(&self) -> i64 {
        let exchange = self.host.connection().map(|connection| connection.link.now().millis());
        exchange.map_or(0, |now| now.saturating_sub(chrono::Utc::now().timestamp_millis()))
    }
}
