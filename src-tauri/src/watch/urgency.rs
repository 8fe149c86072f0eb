//! Picks out of the whole market's stream what a window must show at once.

use std::future::pending;

use ringside_client::LinkEvent;
use ringside_protocol::Change;
use tokio::sync::broadcast::{Receiver, error::RecvError};

use super::watched::Watches;
use crate::host::Connection;

#[derive(Default)]
pub(super) struct Urgency(Option<Receiver<LinkEvent>>);

impl Urgency {
    /// For just before rendering, which takes in all that has happened so far. With `None`, nothing is urgent.
    pub(super) fn start_over(&mut self, connection: Option<&Connection>) {
        self.0 = connection.map(|connection| connection.link.events());
    }

    /// Returns at the next event that is not just about sessions whose books are out of sight.
    pub(super) async fn wait(&mut self, watches: &Watches) {
        let is_urgent = |change: &Change| !matches!(change, Change::Session { asset, .. } if !watches.follows(asset));
        while let Some(events) = &mut self.0 {
            match events.recv().await {
                Ok(LinkEvent::Update { changes, .. }) if !changes.iter().any(is_urgent) => {}
                Ok(_) | Err(RecvError::Lagged(_)) => return,
                Err(RecvError::Closed) => self.0 = None,
            }
        }
        pending().await
    }
}
