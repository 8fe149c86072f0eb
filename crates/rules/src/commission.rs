//! The exchange's commission: one rate for the whole order, by what it traded in all.

use rust_decimal::{Decimal, dec};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Asset, Money, OrderRole, Percent, Quantity};

/// Both ends of what an order owes. They are equal where the grid has one rate, and zero where none is due.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Commission {
    pub lowest: Money,
    pub highest: Money,
    /// The lowest and highest rate, where the commission is a rate.
    pub rates: Option<(Percent, Percent)>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Tariff {
    Graded(&'static Grid, Payers),
    /// Both sides pay the asset's amount per unit (E 40).
    PerUnit,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Payers {
    CounterOrders,
    BothSides,
}

#[derive(Debug)]
pub(crate) enum Grid {
    /// Rates, in hundredths of a per cent, for each of [`TONNES`] and for more.
    ByTonnes([(u32, u32); 7]),
    /// The same for each of [`LEI`] and for more.
    ByValue([(u32, u32); 6]),
}

const TONNES: [Decimal; 6] = [dec!(25), dec!(100), dec!(250), dec!(500), dec!(5_000), dec!(10_000)];
const LEI: [Decimal; 5] = [dec!(100_000), dec!(500_000), dec!(1_500_000), dec!(2_500_000), dec!(10_000_000)];

/// P 39(1)(b)
pub(crate) const PETROLEUM_DOUBLE: Grid =
    Grid::ByTonnes([(100, 200), (75, 150), (50, 100), (40, 75), (35, 50), (25, 50), (20, 50)]);
/// P 39(1)(c)
pub(crate) const PETROLEUM_SINGLE: Grid =
    Grid::ByTonnes([(100, 200), (75, 150), (50, 100), (40, 75), (35, 50), (25, 40), (20, 35)]);
/// M 28
pub(crate) const MOLDOVA: Grid =
    Grid::ByTonnes([(100, 100), (75, 75), (50, 50), (40, 40), (35, 35), (25, 25), (20, 20)]);
/// G 34
pub(crate) const GENERAL: Grid = Grid::ByValue([(200, 200), (100, 100), (75, 75), (50, 50), (35, 35), (35, 35)]);
/// V 22
pub(crate) const PRODUCE: Grid = Grid::ByValue([(100, 100), (50, 50), (35, 35), (25, 25), (20, 20), (20, 20)]);
/// PA 12, MA 10
const FUEL_CARDS: Grid = Grid::ByValue([(60, 95), (55, 80), (35, 60), (25, 40), (25, 40), (20, 30)]);

impl Grid {
    /// Each bracket includes its upper bound.
    fn rates(&self, tonnes: Decimal, value: Money) -> (Percent, Percent) {
        let (lowest, highest) = match self {
            Self::ByTonnes(rates) => rates[TONNES.partition_point(|bound| *bound < tonnes)],
            Self::ByValue(rates) => rates[LEI.partition_point(|bound| *bound < value.value())],
        };
        let percent = |hundredths: u32| Percent::new(Decimal::new(hundredths.into(), 2).normalize());
        (percent(lowest), percent(highest))
    }
}

impl Asset {
    /// What an order in this role owes for trading `quantity` worth `value` in all.
    pub fn commission(&self, role: OrderRole, quantity: Quantity, value: Money) -> Commission {
        let tariff = match self.fuel_terms() {
            Some(_) => Some(Tariff::Graded(&FUEL_CARDS, Payers::CounterOrders)),
            None => self.ring.tariff(self.kind),
        };
        let flat = |amount: Money| Commission { lowest: amount.rounded(), highest: amount.rounded(), rates: None };
        match tariff {
            Some(Tariff::PerUnit) => flat(self.commission_per_unit.unwrap_or_default() * quantity),
            Some(Tariff::Graded(grid, payers)) if payers == Payers::BothSides || role == OrderRole::Counter => {
                let (lowest, highest) =
                    grid.rates(quantity.value().saturating_mul(self.tonnes_per_unit.value()), value);
                Commission {
                    lowest: lowest.of(value).rounded(),
                    highest: highest.of(value).rounded(),
                    rates: Some((lowest, highest)),
                }
            }
            _ => flat(Money::ZERO),
        }
    }
}
