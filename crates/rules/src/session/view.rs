//! What each firm may see (rulebook §3.7), as types with no room for another firm's secret, and
//! the session that a terminal builds from them.

use std::collections::HashSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Event, Progress, Record, Session};
use crate::{
    Asset, AssetId, Attribute, Confidential, Counterparties, FirmId, Instant, Kind, Money, Order, OrderId, OrderRole,
    Paddle, Price, Quantity, Side, Stage, Stamp, Status, Trade,
};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Viewer {
    Firm(FirmId),
    /// Sees everything, as the exchange does.
    Coordinator,
    /// Sees what every firm sees: the room's board.
    Public,
}

/// Another firm's order, apart from its price.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct PublicOrder {
    pub id: OrderId,
    pub role: OrderRole,
    pub side: Side,
    pub alias: Option<u32>,
    pub ring_number: Option<u32>,
    /// Named from an outcry's opening, and between the two firms of a direct session.
    pub firm: Option<FirmId>,
    pub quantity: Quantity,
    pub attribute: Attribute,
    pub traded: Quantity,
    pub traded_value: Money,
    pub status: Status,
    pub entered_at: Instant,
    pub paddle: Option<Paddle>,
    pub in_stock: bool,
    pub finalized: bool,
}

/// A price that is shown, with what ranks it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Quote {
    pub price: Price,
    pub pump_price: Option<Price>,
    pub priced: Stamp,
    pub updated: Stamp,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "seen", rename_all = "snake_case")]
pub enum OrderView {
    Own {
        order: Box<Order>,
    },
    Quoted {
        order: PublicOrder,
        quote: Quote,
    },
    /// An initiator order whose ceiling is secret. Not even whether it has one is told.
    Unquoted {
        order: PublicOrder,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct SessionView {
    pub id: AssetId,
    pub asset: Asset,
    /// Only for the firms named in it.
    pub confidential: Option<Confidential>,
    pub progress: Progress,
    pub orders: Vec<OrderView>,
    pub trades: Vec<Trade>,
    /// Only of this firm's trades.
    pub counterparties: Vec<Counterparties>,
}

/// One row of a [`SessionView`], new or replacing the one before.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum SessionChange {
    Progress { progress: Box<Progress> },
    Order { order: OrderView },
    Trade { trade: Trade },
    Counterparties { parties: Counterparties },
}

impl Viewer {
    pub(crate) fn is_among<'a>(&self, firms: impl IntoIterator<Item = &'a FirmId>) -> bool {
        match self {
            Self::Firm(own) => firms.into_iter().any(|firm| firm == own),
            Self::Coordinator => true,
            Self::Public => false,
        }
    }
}

impl Session {
    pub fn view(&self, viewer: &Viewer) -> SessionView {
        let mut orders: Vec<_> = self.orders().iter().collect();
        // Not in the order of arrival, which a firm that first saw them unsealed cannot know.
        orders.sort_by_key(|order| (order.entered_at, &order.id));
        SessionView {
            id: self.id.clone(),
            asset: self.asset.clone(),
            confidential: self.confidential.clone().filter(|_| self.names(viewer)),
            progress: self.progress.clone(),
            orders: orders.into_iter().filter_map(|order| self.order_view(viewer, order)).collect(),
            trades: if self.shows_book(viewer) { self.trades.clone() } else { Vec::new() },
            counterparties: self.counterparties.values().filter(|parties| is_party(viewer, parties)).cloned().collect(),
        }
    }

    /// How `records`, already applied, change a viewer's view. Empty when they change nothing that it may see.
    pub fn changes(&self, viewer: &Viewer, records: &[Record]) -> Vec<SessionChange> {
        let mut changes = Vec::new();
        let mut told = HashSet::new();
        for record in records {
            for order in record.orders().filter_map(|id| self.order(id)) {
                let is_news = viewer.is_among(&order.firm) || self.is_public_news(&record.event, order);
                if is_news && told.insert(&order.id) {
                    changes.extend(self.order_view(viewer, order).map(|order| SessionChange::Order { order }));
                }
            }
            if let (Event::Traded { trade, parties }, true) = (&record.event, self.shows_book(viewer)) {
                changes.push(SessionChange::Trade { trade: trade.clone() });
                let own = parties.clone().filter(|parties| is_party(viewer, parties));
                changes.extend(own.map(|parties| SessionChange::Counterparties { parties }));
            }
        }
        if records.iter().any(|record| changes_progress(&record.event)) {
            changes.push(SessionChange::Progress { progress: Box::new(self.progress.clone()) });
        }
        changes
    }

    /// The session as a terminal knows it.
    pub fn from_view(view: SessionView) -> Self {
        let mut session = Self::empty(view.id, view.asset, view.confidential, view.progress);
        let orders = view.orders.into_iter().map(|order| SessionChange::Order { order });
        let trades = view.trades.into_iter().map(|trade| SessionChange::Trade { trade });
        let parties = view.counterparties.into_iter().map(|parties| SessionChange::Counterparties { parties });
        orders.chain(trades).chain(parties).for_each(|change| session.absorb(change));
        session
    }

    /// Keeps a terminal's session up to date.
    pub fn absorb(&mut self, change: SessionChange) {
        match change {
            SessionChange::Progress { progress } => {
                self.progress = *progress;
                self.rerank();
            }
            SessionChange::Order { order } => {
                let order = Order::from(order);
                self.latest_stamp = self.latest_stamp.max(order.updated);
                self.latest = self.latest.max(order.updated.at);
                self.book.put(order);
            }
            SessionChange::Trade { trade } => {
                if trade.number as usize > self.trades.len() {
                    self.trades.push(trade);
                }
            }
            SessionChange::Counterparties { parties } => drop(self.counterparties.insert(parties.trade, parties)),
        }
    }

    fn names(&self, viewer: &Viewer) -> bool {
        self.confidential.as_ref().is_some_and(|confidential| viewer.is_among(confidential.parties.firms()))
    }

    fn shows_book(&self, viewer: &Viewer) -> bool {
        self.asset.kind != Kind::Direct || self.names(viewer)
    }

    /// In fruit and vegetables a ceiling is announced once final (V 13(2)); in §5 and §8 otherwise never.
    pub fn hides_price(&self, order: &Order) -> bool {
        let ran_to_its_end = self.stage() == Stage::Closed && self.progress.cancelled.is_none();
        let announced = self.asset.ring.has_many_initiators() && (order.finalized || ran_to_its_end);
        order.role == OrderRole::Initiator && self.asset.kind != Kind::DeltaT && !announced
    }

    /// An outcry's orders, initiator orders apart, are sealed until ring numbers are drawn (P 27(2)).
    pub fn is_sealed(&self, order: &Order) -> bool {
        self.asset.kind.is_outcry() && order.ring_number.is_none() && order.role != OrderRole::Initiator
    }

    fn is_public_news(&self, event: &Event, order: &Order) -> bool {
        match event {
            Event::Amended { to, .. } => {
                to.quantity.is_some() || to.attribute.is_some() || (to.price.is_some() && !self.hides_price(order))
            }
            Event::HandedOver { .. } | Event::GuaranteeFreed { .. } | Event::GuaranteeTaken { .. } => false,
            _ => true,
        }
    }

    fn order_view(&self, viewer: &Viewer, order: &Order) -> Option<OrderView> {
        if viewer.is_among(&order.firm) {
            let mut order = Box::new(order.clone());
            if self.is_sealed(&order) && *viewer != Viewer::Coordinator {
                // A turn would count the other firms' sealed commands of that millisecond.
                (order.priced.turn, order.updated.turn) = (0, 0);
            }
            return Some(OrderView::Own { order });
        }
        if self.is_sealed(order) || !self.shows_book(viewer) {
            return None;
        }
        let drawn = order.ring_number.is_some();
        let public = PublicOrder {
            id: order.id.clone(),
            role: order.role,
            side: order.side,
            alias: order.alias,
            ring_number: order.ring_number,
            firm: order.firm.clone().filter(|_| drawn || self.asset.kind == Kind::Direct),
            quantity: order.quantity,
            attribute: order.attribute,
            traded: order.traded,
            traded_value: order.traded_value,
            status: order.status,
            entered_at: order.entered_at,
            paddle: order.paddle,
            in_stock: order.in_stock,
            finalized: order.finalized,
        };
        let Order { pump_price, priced, updated, .. } = *order;
        Some(match order.price.filter(|_| !self.hides_price(order)) {
            Some(price) => OrderView::Quoted { order: public, quote: Quote { price, pump_price, priced, updated } },
            None => OrderView::Unquoted { order: public },
        })
    }
}

fn is_party(viewer: &Viewer, parties: &Counterparties) -> bool {
    viewer.is_among([&parties.buyer.firm, &parties.seller.firm])
}

fn changes_progress(event: &Event) -> bool {
    !matches!(
        event,
        Event::Entered { .. }
            | Event::Amended { .. }
            | Event::Finalized { .. }
            | Event::Ended { .. }
            | Event::HandedOver { .. }
            | Event::Traded { .. }
            | Event::Drawn { .. }
            | Event::Replaced { .. }
            | Event::GuaranteeFreed { .. }
            | Event::GuaranteeTaken { .. }
    )
}

impl From<OrderView> for Order {
    fn from(view: OrderView) -> Self {
        let (order, quote) = match view {
            OrderView::Own { order } => return *order,
            OrderView::Quoted { order, quote } => (order, Some(quote)),
            OrderView::Unquoted { order } => (order, None),
        };
        let entered = Stamp { at: order.entered_at, turn: 0 };
        Self {
            id: order.id,
            role: order.role,
            side: order.side,
            alias: order.alias,
            ring_number: order.ring_number,
            price: quote.map(|quote| quote.price),
            quantity: order.quantity,
            attribute: order.attribute,
            traded: order.traded,
            traded_value: order.traded_value,
            status: order.status,
            entered_at: order.entered_at,
            priced: quote.map_or(entered, |quote| quote.priced),
            updated: quote.map_or(entered, |quote| quote.updated),
            paddle: order.paddle,
            pump_price: quote.and_then(|quote| quote.pump_price),
            in_stock: order.in_stock,
            finalized: order.finalized,
            firm: order.firm,
            owner: None,
        }
    }
}
