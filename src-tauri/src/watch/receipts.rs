//! A slow window gets the latest state next, not a queue of old ones. A receipt costs the window more than a small
//! frame does, so it gives one for several.

use std::{sync::Arc, time::Duration};

use tokio::{sync::Notify, time::timeout};

/// A receipt is asked for after this many bytes, and sending stops at twice as many until it has come.
const BATCH_BYTES: usize = 32 * 1024;
/// What the smallest frame counts for.
const FRAME_BYTES: usize = BATCH_BYTES / 8;
const PATIENCE: Duration = Duration::from_secs(2);

pub(super) struct Receipts {
    received: Arc<Notify>,
    /// Sent since the last receipt was taken.
    bytes: usize,
    /// How many of those the receipt that has been asked for will cover.
    asked: Option<usize>,
}

impl Receipts {
    pub(super) fn new(received: Arc<Notify>) -> Self {
        Self { received, bytes: 0, asked: None }
    }

    /// Counts a frame that is about to leave. Whether it is to ask for a receipt.
    pub(super) fn count(&mut self, bytes: usize) -> bool {
        self.bytes += bytes.max(FRAME_BYTES);
        let asks = self.asked.is_none() && self.bytes >= BATCH_BYTES;
        if asks {
            self.asked = Some(self.bytes);
        }
        asks
    }

    pub(super) async fn wait_for_room(&mut self) {
        if let Some(covered) = self.asked.take_if(|_| self.bytes >= 2 * BATCH_BYTES) {
            let _received_or_given_up = timeout(PATIENCE, self.received.notified()).await;
            self.bytes -= covered;
        }
    }
}

#[cfg(test)]
mod tests {
    use tokio::time::Instant;

    use super::*;

    /// How many frames of that size leave before the first wait.
    async fn sent_without_waiting(bytes: usize, answering: bool) -> usize {
        let received = Arc::new(Notify::new());
        let (mut receipts, began) = (Receipts::new(received.clone()), Instant::now());
        let mut sent = 0;
        while Instant::now() == began && sent < 100 {
            if receipts.count(bytes) && answering {
                received.notify_one();
            }
            sent += 1;
            receipts.wait_for_room().await;
        }
        sent
    }

    #[tokio::test(start_paused = true)]
    async fn only_a_window_that_gives_no_receipts_is_waited_for() {
        assert_eq!(sent_without_waiting(100, true).await, 100);
        assert_eq!(sent_without_waiting(1_000_000, true).await, 100);
        assert_eq!(sent_without_waiting(100, false).await, 16);
        assert_eq!(sent_without_waiting(1_000_000, false).await, 1);
    }
}
