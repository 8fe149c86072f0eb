//! What a broker can ask of a session, and what its coordinator can.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Attribute, ClientCode, FuelOffer, Instant, Order, OrderId, Price, Quantity, Schedule, Side, Steps};

/// `version` is that of the order as the broker saw it. Given, a later change by a colleague
/// makes the answer `order_changed`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
pub enum Command {
    Enter {
        entry: Entry,
    },
    Amend {
        order: OrderId,
        version: Option<u32>,
        to: Amendment,
    },
    Withdraw {
        order: OrderId,
    },
    /// Commits to the price announced, which it names.
    Raise {
        order: OrderId,
        price: Price,
    },
    Finalize {
        order: OrderId,
        version: Option<u32>,
    },
}

impl Command {
    /// The order that it acts on, unless it enters one.
    pub fn order(&self) -> Option<&OrderId> {
        match self {
            Self::Enter { .. } => None,
            Self::Amend { order, .. }
            | Self::Withdraw { order }
            | Self::Raise { order, .. }
            | Self::Finalize { order, .. } => Some(order),
        }
    }
}

/// A new order. Which values are required depends on the procedure, so a missing one is a refusal.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    pub client: ClientCode,
    pub side: Side,
    pub quantity: Option<Quantity>,
    pub price: Option<Price>,
    pub attribute: Option<Attribute>,
    pub valid_until: Option<Instant>,
    /// For a seller of fruit and vegetables; true when absent.
    pub in_stock: Option<bool>,
    /// On a fuel-card counter order.
    pub fuel: Option<Box<FuelOffer>>,
}

impl Entry {
    pub fn new(client: ClientCode, side: Side) -> Self {
        Self {
            client,
            side,
            quantity: None,
            price: None,
            attribute: None,
            valid_until: None,
            in_stock: None,
            fuel: None,
        }
    }
}

/// New values, taken whole or refused whole. `quantity` is the new total.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(deny_unknown_fields)]
pub struct Amendment {
    pub price: Option<Price>,
    pub quantity: Option<Quantity>,
    pub attribute: Option<Attribute>,
    pub valid_until: Option<Instant>,
}

impl Amendment {
    /// Without the values that `order` already has, which are ignored.
    pub fn changes_to(self, order: &Order) -> Self {
        Self {
            price: self.price.filter(|price| Some(*price) != order.price),
            quantity: self.quantity.filter(|quantity| *quantity != order.quantity),
            attribute: self.attribute.filter(|attribute| *attribute != order.attribute),
            valid_until: self.valid_until.filter(|until| Some(*until) != order.valid_until()),
        }
    }
}

/// The coordinator's hand on a session.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
pub enum Direction {
    Reschedule {
        schedule: Schedule,
    },
    MoveEntryDeadline {
        to: Instant,
    },
    SetSteps {
        steps: Steps,
    },
    Suspend {
        reason: String,
    },
    Resume {
        reason: String,
    },
    Cancel {
        reason: String,
    },
    /// Practice only: brings the session's next deadline to `leave_seconds` from now, and the later ones with it.
    Skip {
        leave_seconds: u32,
    },
}
