//! The broker's own choices. The app stores them; they never leave the PC.

use std::collections::BTreeMap;

use ringside_rules::{Currency, Money, Percent, Price, RingId, Session};
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{AlertKind, row::RingName, scene::Scene};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "DeskSettings")]
pub struct Settings {
    /// The broker's price step in each ring. Without one, a round figure near 0.05% of the estimated price.
    pub steps: BTreeMap<RingId, Price>,
    /// A price this far from the estimate, or from the best offer, is asked about again.
    pub far: Percent,
    /// So is an order worth more than this.
    pub large_value: BTreeMap<Currency, Money>,
    /// A kind that is not listed sounds and notifies.
    pub alerts: BTreeMap<AlertKind, AlertSwitch>,
    /// "Stop everything" holds until it is lifted, across a restart too.
    pub stopped: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct AlertSwitch {
    pub sound: bool,
    pub notification: bool,
}

/// A ring in which the firm may trade.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct OwnRing {
    pub id: RingId,
    pub name: RingName,
    pub currency: Currency,
}

impl Scene<'_> {
    pub(crate) fn own_rings(self) -> Vec<OwnRing> {
        let own = |&id: &RingId| OwnRing {
            id,
            name: RingName { ro: id.ring().name_ro, en: id.ring().name_en },
            currency: id.currency,
        };
        self.picture.firm().iter().flat_map(|firm| &firm.profile.rings).map(own).collect()
    }
}

impl Default for Settings {
    fn default() -> Self {
        let large_value = [(Currency::Ron, Money::new(dec!(5_000_000))), (Currency::Mdl, Money::new(dec!(20_000_000)))];
        Self {
            steps: BTreeMap::new(),
            far: Percent::new(dec!(10)),
            large_value: large_value.into(),
            alerts: BTreeMap::new(),
            stopped: false,
        }
    }
}

impl Settings {
    /// The broker's step in this session: whole ticks, and never less than one.
    pub(crate) fn step(&self, session: &Session) -> Price {
        let asset = session.asset();
        let chosen = self.steps.get(&asset.ring).copied();
        session.whole_ticks(chosen.unwrap_or_else(|| round_step(asset.estimated_price)))
    }

    pub fn switch(&self, kind: AlertKind) -> AlertSwitch {
        self.alerts.get(&kind).copied().unwrap_or(AlertSwitch { sound: true, notification: true })
    }
}

/// The largest of 1, 2, 5, 10, 20… (or 0.5, 0.2…) within 0.05% of a price.
fn round_step(price: Price) -> Price {
    let most = price.value() / dec!(2000);
    let powers = (0..=14).map(|exponent| Decimal::from(10_i64.pow(exponent)) * dec!(0.00000001));
    let round = powers.flat_map(|power| [power, power * dec!(2), power * dec!(5)]);
    Price::new(round.take_while(|step| *step <= most).last().unwrap_or_default().normalize())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_step_is_a_round_figure() {
        let step = |price| round_step(Price::new(price)).to_string();
        assert_eq!([step(dec!(21000)), step(dec!(5000)), step(dec!(1020)), step(dec!(350))], ["10", "2", "0.5", "0.1"]);
    }
}
