//! Fuel cards and vouchers (PA, MA).

use rust_decimal::RoundingStrategy;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Money, Percent, Price, Quantity, Reason, identity::fold};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct FuelTerms {
    pub fuels: Vec<Fuel>,
    pub coverage: Coverage,
    pub formula: PumpFormula,
    /// `None` for cards.
    pub vouchers: Option<Vouchers>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Fuel {
    pub name: String,
    pub quantity: Quantity,
}

/// Where the cards can be used.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Coverage {
    pub stations: u32,
    /// The places covered; none means the whole country.
    pub areas: Vec<String>,
}

/// How the fuels' prices at the pump make the one price of an order.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum PumpFormula {
    WeightedMean,
    LargestFuel,
    /// The asset describes it, and the broker works it out.
    Stated {
        text: String,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Vouchers {
    pub face_value: Money,
    pub discount: VoucherDiscount,
}

/// PA 7(6), (7)
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum VoucherDiscount {
    OffFaceValue,
    SetsNumber,
}

/// What a counter order offers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct FuelOffer {
    pub fuels: Vec<String>,
    pub coverage: Coverage,
}

/// `(pump − price) ÷ pump × 100`, half up to two decimals.
pub(crate) fn discount(pump: Price, price: Price) -> Option<Percent> {
    Percent::share((pump - price).value(), pump.value())
}

impl Coverage {
    fn covers(&self, asked: &Self) -> bool {
        let has = |area: &String| self.areas.iter().any(|own| fold(own.trim()) == fold(area.trim()));
        let areas_met = self.areas.is_empty() || (!asked.areas.is_empty() && asked.areas.iter().all(has));
        areas_met && self.stations >= asked.stations
    }
}

impl FuelTerms {
    /// The offer that meets these terms exactly.
    pub fn least_offer(&self) -> FuelOffer {
        FuelOffer { fuels: self.fuels.iter().map(|fuel| fuel.name.clone()).collect(), coverage: self.coverage.clone() }
    }

    /// PA 3, 5
    pub(crate) fn check(&self, offer: Option<&FuelOffer>) -> Result<(), Reason> {
        let offered = |name: &String| offer.is_some_and(|offer| offer.fuels.contains(name));
        let missing_fuels: Vec<_> =
            self.fuels.iter().map(|fuel| fuel.name.clone()).filter(|name| !offered(name)).collect();
        let short_coverage = !offer.is_some_and(|offer| offer.coverage.covers(&self.coverage));
        if missing_fuels.is_empty() && !short_coverage {
            return Ok(());
        }
        Err(Reason::TermsNotMet { missing_fuels, short_coverage })
    }

    /// An order's pump price from those of the asset's fuels, in their order, half up to the tick.
    /// `None` when the formula is the asset's own, or a price is missing.
    pub fn pump_price(&self, prices: &[Price], tick: Price) -> Option<Price> {
        if prices.len() != self.fuels.len() {
            return None;
        }
        let priced = self.fuels.iter().zip(prices);
        let exact = match self.formula {
            PumpFormula::WeightedMean => {
                let total: Quantity = self.fuels.iter().map(|fuel| fuel.quantity).sum();
                let value: Money = priced.map(|(fuel, price)| *price * fuel.quantity).sum();
                value.value().checked_div(total.value())?
            }
            // Reversed, so that of two equal quantities the first listed counts.
            PumpFormula::LargestFuel => priced.rev().max_by_key(|(fuel, _)| fuel.quantity)?.1.value(),
            PumpFormula::Stated { .. } => return None,
        };
        let ticks = exact.checked_div(tick.value())?.round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero);
        Some(Price::new(ticks.checked_mul(tick.value())?))
    }
}

impl Vouchers {
    /// What one voucher costs: its face value less the discount.
    pub fn price(&self, discount: Percent) -> Money {
        self.face_value - discount.of(self.face_value)
    }

    /// How many whole vouchers the sum payable buys: quantity × pump price, less the discount.
    pub fn count(&self, quantity: Quantity, pump: Price, discount: Percent) -> Option<Quantity> {
        let at_pump = pump * quantity;
        let payable = at_pump - discount.of(at_pump);
        Some(Quantity::new(payable.value().checked_div(self.price(discount).value())?.floor()))
    }
}
