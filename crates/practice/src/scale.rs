//! How far an asset's price plausibly moves, counted in round notches from its estimate. It is read off the
//! asset alone, so robots can trade one that the user has defined.

use ringside_rules::{Asset, Price, Side, Steps};
use rust_decimal::{Decimal, dec, prelude::ToPrimitive};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Scale {
    centre: Price,
    notch: Decimal,
    /// How many notches from the estimate the keenest trader goes.
    pub reach: i64,
}

impl Scale {
    pub(crate) fn of(asset: &Asset) -> Self {
        let (estimate, tick) = (asset.estimated_price.value(), asset.tick.value());
        let range = estimate * range_percent(asset) / dec!(100);
        let notch = (round_figure(range / dec!(15)) / tick).ceil().max(Decimal::ONE) * tick;
        Self {
            centre: Price::new((estimate / notch).round().max(Decimal::ONE) * notch),
            notch,
            reach: (range / notch).to_i64().unwrap_or_default().clamp(6, 20),
        }
    }

    /// The estimate, made better for an order of `side` by `notches`; worse where they are negative.
    pub(crate) fn price(&self, side: Side, notches: i64) -> Price {
        side.improve(self.centre, self.step(notches)).max(self.step(1))
    }

    pub(crate) fn step(&self, notches: i64) -> Price {
        Price::new(self.notch * Decimal::from(notches))
    }

    /// How many whole notches lie between two prices.
    pub(crate) fn distance(&self, one: Price, other: Price) -> i64 {
        ((one - other).value().abs() / self.notch).to_i64().unwrap_or(i64::MAX)
    }

    pub(crate) fn auction_steps(&self) -> Steps {
        Steps { main: self.step(if self.reach < 15 { 3 } else { 5 }), reserve: self.step(2), last: self.step(1) }
    }
}

fn range_percent(asset: &Asset) -> Decimal {
    if asset.special.is_some() { dec!(4) } else { crate::goods::swing_in(asset.ring) }
}

/// The largest 1, 2 or 5 times a power of ten that is not above `value`; zero for a tiny one.
fn round_figure(value: Decimal) -> Decimal {
    let powers = std::iter::successors(Some(dec!(0.00000001)), |power| Some(power * dec!(10)));
    let figures = powers.flat_map(|power| [power, power * dec!(2), power * dec!(5)]);
    figures.take_while(|figure| *figure <= value).last().unwrap_or_default().normalize()
}

#[cfg(test)]
mod tests {
    use ringside_rules::Kind;

    use super::*;

    fn scale(ring: &str, estimate: &str, tick: &str) -> Scale {
        let asset = Asset::new(ring.parse().unwrap(), Kind::Direct, "Marfă", estimate.parse().unwrap());
        Scale::of(&Asset { tick: tick.parse().unwrap(), ..asset })
    }

    #[test]
    fn diesel_moves_in_tens_and_potatoes_in_bani() {
        assert_eq!(scale("md-petroleum", "21000", "0.01").price(Side::Sell, 3), "20970".parse().unwrap());
        assert_eq!(scale("ro-produce", "1.25", "0.01").price(Side::Buy, 3), "1.28".parse().unwrap());
    }

    #[test]
    fn a_price_stays_positive_and_on_an_awkward_tick() {
        let coarse = scale("ro-general", "10", "7");
        assert_eq!(coarse.price(Side::Buy, 2), "21".parse().unwrap());
        assert_eq!(coarse.price(Side::Sell, 5), "7".parse().unwrap());
    }
}
