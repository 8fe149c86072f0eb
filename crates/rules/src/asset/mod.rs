//! An asset: one thing offered for trading, with its terms.

mod fuel;
mod schedule;
mod swap;
mod terms;
mod validate;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub(crate) use self::fuel::discount;
pub use self::{
    fuel::{Coverage, Fuel, FuelOffer, FuelTerms, PumpFormula, VoucherDiscount, Vouchers},
    schedule::{Schedule, Stage},
    swap::{Swap, SwapPrice},
    terms::{DealTerms, Promotion},
    validate::{AssetFault, AssetField},
};
use crate::{FirmId, Money, Order, Percent, Price, Quantity, RingId, Side};

/// The procedure by which an asset trades.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema, TS, strum::Display)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// Single-competitive and electronic, against a secret ceiling.
    #[strum(to_string = "single-competitive electronic session with a ceiling")]
    Ceiling,
    /// Single-competitive and electronic, with Δt.
    #[strum(to_string = "single-competitive electronic session with Δt")]
    DeltaT,
    /// Single-competitive, by outcry.
    #[strum(to_string = "single-competitive outcry")]
    Outcry,
    /// Double-competitive and electronic.
    #[strum(to_string = "double-competitive electronic session")]
    Double,
    /// Double-competitive, by outcry.
    #[strum(to_string = "double-competitive outcry")]
    DoubleOutcry,
    /// Direct negotiation.
    #[strum(to_string = "direct negotiation")]
    Direct,
}

impl Kind {
    /// Whether it has an initiator and counter orders.
    pub const fn is_single(self) -> bool {
        matches!(self, Self::Ceiling | Self::DeltaT | Self::Outcry)
    }

    pub const fn is_outcry(self) -> bool {
        matches!(self, Self::Outcry | Self::DoubleOutcry)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Contract {
    #[default]
    Spot,
    Forward,
}

/// What an order blocks, where the asset does not take its ring's usual rate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Guarantee {
    Rate { percent: Percent },
    Fixed { amount: Money },
}

/// What fuel cards and swaps state beyond an ordinary asset.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Special {
    FuelCards { terms: FuelTerms },
    Swap { swap: Swap },
}

/// What every firm may know of an asset. It never changes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Asset {
    pub ring: RingId,
    pub kind: Kind,
    /// The initiator's side, in a single-competitive session.
    pub side: Option<Side>,
    pub product: String,
    /// Such as `t`, `kg` or `l`.
    pub unit: String,
    /// As announced. The initiator order's own quantity is what trades.
    pub quantity: Option<Quantity>,
    pub contract: Contract,
    pub delivery: String,
    pub payment: String,
    pub quality: String,
    pub estimated_price: Price,
    /// The reference price, where the request asked to publish it.
    pub published_reference: Option<Price>,
    pub tick: Price,
    pub lot: Quantity,
    pub tonnes_per_unit: Quantity,
    /// `None` takes the ring's usual rate.
    pub guarantee: Option<Guarantee>,
    pub commission_per_unit: Option<Price>,
    /// `None` takes the ring's default.
    pub delta_t_seconds: Option<u32>,
    pub reserves: bool,
    pub special: Option<Special>,
    #[serde(default)]
    pub terms: DealTerms,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Parties {
    /// A double-competitive asset is the exchange's own.
    Anyone,
    Initiator {
        firm: FirmId,
    },
    Direct {
        buyer: FirmId,
        seller: FirmId,
    },
}

impl Parties {
    pub fn firms(&self) -> impl Iterator<Item = &FirmId> {
        let named = match self {
            Self::Anyone => [None, None],
            Self::Initiator { firm } => [Some(firm), None],
            Self::Direct { buyer, seller } => [Some(buyer), Some(seller)],
        };
        named.into_iter().flatten()
    }
}

/// What only the firms named in it, and the exchange, know of an asset.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Confidential {
    pub parties: Parties,
    pub reference_price: Option<Price>,
}

/// An auction's three steps: main > reserve > final.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Steps {
    pub main: Price,
    pub reserve: Price,
    #[serde(rename = "final")]
    pub last: Price,
}

/// All that the coordinator states to create a session.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Definition {
    pub asset: Asset,
    pub confidential: Confidential,
    pub schedule: Schedule,
    /// In a single-competitive outcry.
    pub steps: Option<Steps>,
}

impl Asset {
    /// A spot asset in tonnes with the usual tick, lot and guarantee.
    pub fn new(ring: RingId, kind: Kind, product: &str, estimated_price: Price) -> Self {
        let one = Quantity::new(rust_decimal::Decimal::ONE);
        Self {
            ring,
            kind,
            side: None,
            product: product.to_owned(),
            unit: "t".to_owned(),
            quantity: None,
            contract: Contract::Spot,
            delivery: String::new(),
            payment: String::new(),
            quality: String::new(),
            estimated_price,
            published_reference: None,
            tick: Price::new(rust_decimal::dec!(0.01)),
            lot: one,
            tonnes_per_unit: one,
            guarantee: None,
            commission_per_unit: None,
            delta_t_seconds: None,
            reserves: false,
            special: None,
            terms: DealTerms::default(),
        }
    }

    pub fn fuel_terms(&self) -> Option<&FuelTerms> {
        match &self.special {
            Some(Special::FuelCards { terms }) => Some(terms),
            _ => None,
        }
    }

    pub fn swap(&self) -> Option<&Swap> {
        match &self.special {
            Some(Special::Swap { swap }) => Some(swap),
            _ => None,
        }
    }

    /// The length of Δt, in a session that has one.
    pub fn delta_t(&self) -> Option<u32> {
        (self.kind == Kind::DeltaT).then(|| self.delta_t_seconds.or(self.ring.most_delta_t_seconds())).flatten()
    }

    /// The asset's own rule, or its ring's usual rate.
    pub fn guarantee_rule(&self) -> Option<Guarantee> {
        let usual = self.ring.usual_guarantee.map(|usual| match self.contract {
            Contract::Spot => usual.spot,
            Contract::Forward => usual.forward,
        });
        self.guarantee.or(usual.map(|percent| Guarantee::Rate { percent }))
    }

    /// What an order of this total quantity blocks. Its own price plays no part.
    pub fn guarantee_for(&self, quantity: Quantity, in_stock: bool) -> Money {
        let (fixed, mut rate) = match self.guarantee_rule() {
            Some(Guarantee::Fixed { amount }) => (amount, Percent::ZERO),
            Some(Guarantee::Rate { percent }) => (Money::ZERO, percent),
            None => (Money::ZERO, Percent::ZERO),
        };
        if !in_stock {
            rate += self.ring.out_of_stock_points.unwrap_or_default();
        }
        let quick = rate.0.share_rounded_up(self.estimated_price.0, quantity.0);
        let plain = || (fixed + rate.of(self.estimated_price * quantity)).rounded_up();
        quick.filter(|_| fixed.is_zero()).map_or_else(plain, Money)
    }

    /// What an order is worth, for a firm's limits: at the estimated price until it has one of its own. A sale may
    /// fetch more than it asks, so it is never valued below the estimate.
    pub fn order_value(&self, side: Side, price: Option<Price>, quantity: Quantity) -> Money {
        let own = price.filter(|price| side == Side::Buy || *price > self.estimated_price);
        self.worth(own.unwrap_or(self.estimated_price) * quantity)
    }

    /// A price times a quantity, in the ring's currency. Ruling: a swap priced as a ratio or in another currency
    /// counts at its fixed guarantee, the one amount in that currency that it has.
    pub(crate) fn worth(&self, amount: Money) -> Money {
        let is_foreign = self.swap().is_some_and(|swap| !swap.is_priced_in(self.ring.currency));
        if is_foreign && amount.is_positive() { self.guarantee_for(Quantity::ZERO, true) } else { amount }
    }

    /// What is still to trade of an open order, valued as [`Self::order_value`] does.
    pub fn open_value(&self, order: &Order) -> Money {
        if order.is_open() { self.order_value(order.side, order.price, order.remainder()) } else { Money::ZERO }
    }

    /// What its prices are in. `None` where the price is a swap's ratio.
    pub fn price_currency(&self) -> Option<String> {
        match self.swap().map(|swap| &swap.price) {
            Some(SwapPrice::Cash { currency, .. }) => Some(currency.clone()),
            Some(SwapPrice::Ratio { .. }) => None,
            None => Some(self.ring.currency.to_string()),
        }
    }

    /// How many decimals its prices are shown with: the tick's, and at least two.
    pub fn price_decimals(&self) -> u32 {
        self.tick.value().normalize().scale().max(2)
    }
}
