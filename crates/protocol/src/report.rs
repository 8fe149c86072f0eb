//! What a session's trading report is made from.

use ringside_rules::{Instant, OrderId, SessionView};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Step;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
pub struct SessionRecord {
    /// The session as it was listed.
    pub start: SessionView,
    pub steps: Vec<Step>,
    pub pauses: Vec<Pause>,
    pub names: Vec<OrderNames>,
}

/// A time during which the session's clocks stood still.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Pause {
    pub from: Instant,
    pub until: Instant,
    /// The coordinator's reason. `null` where the exchange was down.
    pub suspended: Option<String>,
    /// `null` after an outage, and where the session was cancelled instead.
    pub resumed: Option<String>,
}

/// Who is behind an order, as far as I may know. Once a session has closed, the firms that took part in it
/// learn the firm and client of every order that traded, and the firm of every reserve.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct OrderNames {
    pub order: OrderId,
    pub firm: String,
    pub client: Option<String>,
}
