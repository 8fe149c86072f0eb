//! Orders and trades.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    ClientCode, FirmId, FuelOffer, Instant, Money, OrderId, Percent, Price, Quantity, UserId, asset::discount,
};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Side {
    Buy,
    Sell,
}

impl Side {
    pub const fn opposite(self) -> Self {
        match self {
            Self::Buy => Self::Sell,
            Self::Sell => Self::Buy,
        }
    }

    /// Whether `price` is better than `other` on an order of this side: higher to buy, lower to sell.
    pub fn is_better(self, price: Price, other: Price) -> bool {
        match self {
            Self::Buy => price > other,
            Self::Sell => price < other,
        }
    }

    /// `price` made better by `step`.
    pub fn improve(self, price: Price, step: Price) -> Price {
        match self {
            Self::Buy => price + step,
            Self::Sell => price - step,
        }
    }

    /// Whether an order of this side at `price` meets one of the other side at `other`: sell ≤ buy.
    pub fn meets(self, price: Price, other: Price) -> bool {
        !self.is_better(other, price)
    }
}

/// Whether an order may trade in part.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Attribute {
    Total,
    Partial,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum OrderRole {
    Initiator,
    Counter,
    /// Either side of a double-competitive or direct session.
    Peer,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Open,
    Filled,
    Withdrawn,
    Expired,
    Held,
    Reserve,
}

/// Where a counter order stands in an auction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Paddle {
    In,
    Raised,
    Out,
}

/// When a command was accepted, and its turn among those of that millisecond.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, TS)]
pub struct Stamp {
    pub at: Instant,
    pub turn: u32,
}

/// Who gave a command.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Author {
    pub user: UserId,
    /// The coordinator recorded it for a broker in the room.
    pub aloud: bool,
    /// The terminal's auto-improve sent it.
    pub automatic: bool,
}

impl Author {
    pub fn by_hand(user: UserId) -> Self {
        Self { user, aloud: false, automatic: false }
    }
}

/// What only an order's own firm, and the exchange, know of it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Owner {
    pub client: ClientCode,
    /// Who answers for the order.
    pub broker: UserId,
    /// Grows with each amendment or raise; trades leave it alone.
    pub version: u32,
    /// Blocked now.
    pub guarantee: Money,
    pub valid_until: Option<Instant>,
    pub fuel: Option<Box<FuelOffer>>,
    /// Who gave its latest command.
    pub last_by: Author,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Order {
    pub id: OrderId,
    pub role: OrderRole,
    pub side: Side,
    /// Its number among an electronic session's bidders.
    pub alias: Option<u32>,
    /// Drawn at an outcry's opening.
    pub ring_number: Option<u32>,
    /// `None` for a ceiling that was never entered, or that is another firm's secret.
    pub price: Option<Price>,
    /// The total, what has traded included.
    pub quantity: Quantity,
    pub attribute: Attribute,
    pub traded: Quantity,
    pub traded_value: Money,
    pub status: Status,
    pub entered_at: Instant,
    pub priced: Stamp,
    pub updated: Stamp,
    pub paddle: Option<Paddle>,
    /// On fuel cards, the price that its discount is counted from.
    pub pump_price: Option<Price>,
    pub in_stock: bool,
    pub finalized: bool,
    /// `None` while the firm is behind an alias.
    pub firm: Option<FirmId>,
    /// `None` on another firm's order.
    pub owner: Option<Owner>,
}

impl Order {
    pub fn remainder(&self) -> Quantity {
        self.quantity - self.traded
    }

    pub fn is_open(&self) -> bool {
        self.status == Status::Open
    }

    #[inline]
    pub fn is_of(&self, firm: &FirmId) -> bool {
        self.firm.as_ref() == Some(firm)
    }

    pub fn client(&self) -> Option<&ClientCode> {
        self.owner.as_ref().map(|owner| &owner.client)
    }

    /// Blocked now; zero on another firm's order.
    pub fn guarantee(&self) -> Money {
        self.owner.as_ref().map_or(Money::ZERO, |owner| owner.guarantee)
    }

    pub fn valid_until(&self) -> Option<Instant> {
        self.owner.as_ref()?.valid_until
    }

    /// The fuel-card discount at its present price.
    pub fn discount(&self) -> Option<Percent> {
        discount(self.pump_price?, self.price?)
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Trade {
    /// From 1, in the order made.
    pub number: u32,
    pub at: Instant,
    pub buy: OrderId,
    pub sell: OrderId,
    pub quantity: Quantity,
    pub price: Price,
    /// On fuel cards.
    pub discount: Option<Percent>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Party {
    pub firm: FirmId,
    pub client: ClientCode,
}

/// Who made a trade. Only its two firms learn this.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Counterparties {
    pub trade: u32,
    pub buyer: Party,
    pub seller: Party,
}
