//! The part of the ticket in which a fuel-card order states its fuels, coverage and pump prices.

use ringside_rules::{Coverage, FuelOffer, FuelTerms, Price, PumpFormula};
use rust_decimal::{Decimal, prelude::ToPrimitive};
use serde::Serialize;
use ts_rs::TS;

use super::input::{FuelDraft, NumberBox, Scale, Trouble};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct FuelBoxes {
    pub offer: FuelOffer,
    pub stations: NumberBox,
    /// One for each of the asset's fuels; none where the formula is the asset's own.
    pub prices: Vec<NumberBox>,
    /// What the formula makes of them. It is the order's price until the broker types another.
    pub pump_price: Option<Price>,
}

impl FuelBoxes {
    /// An untouched offer meets the asset's terms exactly.
    pub(super) fn read(terms: &FuelTerms, draft: Option<&FuelDraft>, tick: Price, prices: Scale) -> Self {
        let untouched = FuelDraft::default();
        let draft = draft.unwrap_or(&untouched);
        let least = terms.least_offer();

        let counting = Scale { step: Decimal::ONE, decimals: 0, ..prices };
        let mut stations = counting.read(draft.stations.as_ref(), Some(least.coverage.stations.into()));
        let count = stations.value.filter(|value| value.is_integer()).and_then(|value| value.to_u32());
        if count.is_none() && stations.trouble.is_none() {
            stations.trouble = Some(Trouble::Unreadable);
        }
        let listed =
            |text: &String| text.split(',').map(str::trim).filter(|area| !area.is_empty()).map(String::from).collect();
        let coverage =
            Coverage { stations: count.unwrap_or(0), areas: draft.areas.as_ref().map_or(least.coverage.areas, listed) };
        let fuels = least.fuels.into_iter().filter(|fuel| !draft.without.contains(fuel)).collect();

        let priced = if matches!(terms.formula, PumpFormula::Stated { .. }) { 0 } else { terms.fuels.len() };
        let boxes: Vec<_> =
            (0..priced).map(|index| prices.read(draft.prices.get(index).and_then(Option::as_ref), None)).collect();
        let values: Option<Vec<_>> = boxes.iter().map(|price| price.value.map(Price::new)).collect();
        let pump_price = values.and_then(|values| terms.pump_price(&values, tick));
        Self { offer: FuelOffer { fuels, coverage }, stations, prices: boxes, pump_price }
    }

    pub(super) fn has_trouble(&self) -> bool {
        self.prices.iter().chain([&self.stations]).any(|field| field.trouble.is_some())
    }
}
