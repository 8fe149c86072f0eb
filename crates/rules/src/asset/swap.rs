//! Certificate swaps (EA).

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Currency, Quantity, Side};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Swap {
    /// The certificate that the initiator gives, such as `EUA`.
    pub offered: String,
    /// The one that it takes.
    pub accepted: String,
    pub price: SwapPrice,
}

/// What the price of a swap stands for.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum SwapPrice {
    /// The ratio is fixed, and the price is the cash difference per certificate (EA 3(2)).
    Cash { ratio: Quantity, currency: String, counter_side_pays: bool },
    /// The ratio itself is the price (a ruling on EA 3(3)).
    Ratio { initiator_wants_low: bool },
}

impl Swap {
    pub fn initiator_side(&self) -> Side {
        match self.price {
            SwapPrice::Cash { counter_side_pays: true, .. } | SwapPrice::Ratio { initiator_wants_low: false } => {
                Side::Sell
            }
            SwapPrice::Cash { .. } | SwapPrice::Ratio { .. } => Side::Buy,
        }
    }

    pub(crate) fn is_priced_in(&self, ring_currency: Currency) -> bool {
        matches!(&self.price, SwapPrice::Cash { currency, .. } if *currency == ring_currency.to_string())
    }
}
