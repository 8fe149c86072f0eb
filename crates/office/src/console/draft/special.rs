//! The fields of fuel cards, vouchers and certificate swaps.

use ringside_rules::{
    Coverage, Fuel, FuelTerms, Money, PumpFormula, Quantity, Special, Swap, SwapPrice, VoucherDiscount, Vouchers,
};

use super::{FormulaChoice, Nature, SwapChoice, read::Reader};
use crate::console::sheet::{FormField as F, Sheet};

/// Between the places of a coverage area.
pub(super) const AREA_SEPARATOR: char = ',';

impl Reader<'_> {
    pub(super) fn special(&mut self) -> Option<Special> {
        let special = match self.draft.nature {
            Nature::Goods => None,
            Nature::FuelCards | Nature::Vouchers => Some(Special::FuelCards { terms: self.fuel_terms() }),
            Nature::Swap => Some(Special::Swap { swap: self.swap() }),
        };
        special.filter(|_| !self.sheet.troubles(&[F::Nature]))
    }

    fn fuel_terms(&mut self) -> FuelTerms {
        let fuel = |row: &mut Sheet<'_>| Fuel {
            name: row.needed_text(F::FuelName, ""),
            quantity: Quantity::new(row.needed_number(F::FuelQuantity, None)),
        };
        let (draft, sheet) = (self.draft, &mut self.sheet);
        let areas = sheet.text(F::Areas, "");
        let areas = areas.split(AREA_SEPARATOR).map(str::trim).filter(|area| !area.is_empty()).map(str::to_owned);
        FuelTerms {
            fuels: self.fuels.iter_mut().map(fuel).collect(),
            coverage: Coverage {
                stations: sheet.count(F::Stations, Some(1)).unwrap_or_default(),
                areas: areas.collect(),
            },
            formula: match draft.formula {
                FormulaChoice::WeightedMean => PumpFormula::WeightedMean,
                FormulaChoice::LargestFuel => PumpFormula::LargestFuel,
                FormulaChoice::Stated => PumpFormula::Stated { text: sheet.needed_text(F::Formula, "") },
            },
            vouchers: (draft.nature == Nature::Vouchers).then(|| Vouchers {
                face_value: Money::new(sheet.needed_number(F::FaceValue, None)),
                discount: draft.voucher_discount.unwrap_or(VoucherDiscount::OffFaceValue),
            }),
        }
    }

    fn swap(&mut self) -> Swap {
        let (choice, sheet) = (self.draft.swap_price, &mut self.sheet);
        let price = match choice {
            SwapChoice::CounterSidePays | SwapChoice::InitiatorPays => SwapPrice::Cash {
                ratio: Quantity::new(sheet.needed_number(F::Ratio, Some(1.into()))),
                currency: sheet.raw(F::Currency, &self.ring.currency.to_string()).to_uppercase(),
                counter_side_pays: choice == SwapChoice::CounterSidePays,
            },
            SwapChoice::LowRatio | SwapChoice::HighRatio => {
                SwapPrice::Ratio { initiator_wants_low: choice == SwapChoice::LowRatio }
            }
        };
        Swap { offered: sheet.needed_text(F::Offered, ""), accepted: sheet.needed_text(F::Accepted, ""), price }
    }
}
