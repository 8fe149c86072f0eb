//! What a stage lets an order change.

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum Change {
    Locked,
    /// Only in the other side's favour: a better price, more quantity, Total to Partial.
    BetterOnly,
    Free,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Permissions {
    pub price: Change,
    pub quantity: Change,
    pub attribute: Change,
    pub validity: Change,
    pub withdraw: bool,
}

impl Permissions {
    pub const NONE: Self = Self {
        price: Change::Locked,
        quantity: Change::Locked,
        attribute: Change::Locked,
        validity: Change::Locked,
        withdraw: false,
    };

    pub(crate) const FREELY: Self =
        Self { price: Change::Free, quantity: Change::Free, attribute: Change::Free, withdraw: true, ..Self::NONE };
}

/// Which of an order's two stamps breaks a tie in price.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum RankedBy {
    Priced,
    Updated,
}

/// What one stage of one procedure allows.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StageRules {
    pub entry: bool,
    pub initiator: Permissions,
    pub counter: Permissions,
    pub rank: RankedBy,
    pub article: &'static str,
    /// Whether what this row forbids rests partly on a ruling.
    pub ruling: bool,
}
