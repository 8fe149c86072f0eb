//! What a firm's back office can fetch with a read-only token: the firm's trades, and nothing else.

use ringside_rules::{
    AssetId, ClientCode, Currency, FirmId, Instant, Money, OrderId, Price, Quantity, RingId, Side, UserId,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// A token that has not been revoked. It is the firm's, and outlives the administrator who made it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ReadToken {
    pub number: u32,
    pub name: String,
    pub made_by: UserId,
    pub made_at: Instant,
}

/// The query string of [`TRADES`](crate::http::TRADES).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct TradesAfter {
    /// The `line` of the last trade already fetched; 0 for none.
    pub after: u32,
    /// From 1 to 200, which is also the default.
    pub limit: Option<u32>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct TradePage {
    /// Oldest first.
    pub trades: Vec<FirmTrade>,
    pub more: bool,
}

/// The firm's side of one trade. A trade between two of its own clients has two lines.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct FirmTrade {
    /// Counts this firm's lines alone, from 1.
    pub line: u32,
    pub at: Instant,
    pub asset: AssetId,
    /// The trade's number in its session.
    pub trade: u32,
    pub ring: RingId,
    pub product: String,
    pub side: Side,
    pub order: OrderId,
    pub client: ClientCode,
    pub quantity: Quantity,
    pub unit: String,
    pub price: Price,
    /// Quantity times price.
    pub value: Money,
    /// The ring's, in which guarantee and commission are counted.
    pub currency: Currency,
    /// Of `price` and `value`. It differs from `currency` only in a swap, and is `null` where the price is a ratio.
    pub price_currency: Option<String>,
    pub counterparty: FirmId,
    pub counterparty_name: String,
    pub counterparty_client: ClientCode,
}
