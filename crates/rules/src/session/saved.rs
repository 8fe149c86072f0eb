//! A session put away whole, secrets included, so that its records need not be applied again.

use serde::{Deserialize, Serialize};

use super::{Progress, Session};
use crate::{Asset, AssetId, Confidential, Counterparties, Instant, Order, Stamp, Trade};

/// For the exchange's own store. What goes to a firm is a [`super::SessionView`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedSession {
    id: AssetId,
    asset: Asset,
    confidential: Option<Confidential>,
    progress: Progress,
    orders: Vec<Order>,
    trades: Vec<Trade>,
    counterparties: Vec<Counterparties>,
    latest: Instant,
    latest_stamp: Stamp,
}

impl From<&Session> for SavedSession {
    fn from(session: &Session) -> Self {
        Self {
            id: session.id.clone(),
            asset: session.asset.clone(),
            confidential: session.confidential.clone(),
            progress: session.progress.clone(),
            orders: session.orders().to_vec(),
            trades: session.trades.clone(),
            counterparties: session.counterparties.values().cloned().collect(),
            latest: session.latest,
            latest_stamp: session.latest_stamp,
        }
    }
}

impl From<SavedSession> for Session {
    fn from(saved: SavedSession) -> Self {
        let mut session = Self {
            trades: saved.trades,
            counterparties: saved.counterparties.into_iter().map(|parties| (parties.trade, parties)).collect(),
            latest: saved.latest,
            latest_stamp: saved.latest_stamp,
            ..Self::empty(saved.id, saved.asset, saved.confidential, saved.progress)
        };
        saved.orders.into_iter().for_each(|order| session.book.put(order));
        session
    }
}
