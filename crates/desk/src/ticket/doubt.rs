//! What makes a command worth a second look before it is sent.

use ringside_rules::{Command, Kind, Money, OrderRole, Percent, Price, Quantity, Session, Side};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::scene::Scene;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Doubt {
    /// `distance` is negative below it.
    FarFromEstimate {
        price: Price,
        estimate: Price,
        distance: Percent,
    },
    FarFromBest {
        price: Price,
        best: Price,
        distance: Percent,
    },
    LargeValue {
        value: Money,
        threshold: Money,
    },
    /// A swap priced as a ratio or in another currency has no value to hold against the threshold.
    Unvalued {
        quantity: Quantity,
    },
}

impl Scene<'_> {
    /// A raise names a price that the coordinator announced, and a withdrawal or finalize names none.
    pub(crate) fn doubts(self, session: &Session, command: &Command) -> Vec<Doubt> {
        let (mut doubts, new_quantity) = match command {
            Command::Enter { entry } => {
                (self.doubts_on(session, entry.side, entry.price, entry.price, entry.quantity), entry.quantity)
            }
            Command::Amend { order, to, .. } => match session.order(order) {
                Some(order) if to.price.is_some() || to.quantity.is_some() => {
                    let new_price = to.price.filter(|price| Some(*price) != order.price);
                    let (price, quantity) = (to.price.or(order.price), to.quantity.or(Some(order.quantity)));
                    (self.doubts_on(session, order.side, new_price, price, quantity), to.quantity)
                }
                _ => return Vec::new(),
            },
            _ => return Vec::new(),
        };
        doubts.extend(new_quantity.filter(|_| !is_valued(session)).map(|quantity| Doubt::Unvalued { quantity }));
        doubts
    }

    pub(crate) fn doubts_on(
        self,
        session: &Session,
        side: Side,
        new_price: Option<Price>,
        price: Option<Price>,
        quantity: Option<Quantity>,
    ) -> Vec<Doubt> {
        let asset = session.asset();
        let far_from = |reference: Price| {
            let price = new_price?;
            let distance = Percent::share((price - reference).value(), reference.value())?;
            // Not by `distance`, which is rounded.
            let allowed = reference.value().saturating_mul(self.settings.far.value()) / Decimal::ONE_HUNDRED;
            ((price - reference).value().abs() > allowed).then_some((price, distance))
        };
        let estimate = asset.estimated_price;
        let mut doubts = Vec::new();
        doubts.extend(far_from(estimate).map(|(price, distance)| Doubt::FarFromEstimate { price, estimate, distance }));
        if let Some(best) = best_offer(session, side) {
            doubts.extend(far_from(best).map(|(price, distance)| Doubt::FarFromBest { price, best, distance }));
        }
        let value = (price.unwrap_or(estimate) * quantity.unwrap_or_default()).rounded();
        let threshold = self
            .settings
            .large_value
            .get(&asset.ring.currency)
            .copied()
            .filter(|threshold| is_valued(session) && value > *threshold);
        doubts.extend(threshold.map(|threshold| Doubt::LargeValue { value, threshold }));
        doubts
    }
}

fn is_valued(session: &Session) -> bool {
    let asset = session.asset();
    asset.price_currency().is_some_and(|currency| currency == asset.ring.currency.to_string())
}

/// The offer that an order on `side` competes with, or failing that the one it would meet.
fn best_offer(session: &Session, side: Side) -> Option<Price> {
    let best = |side| session.ranked(side).next().and_then(|order| order.price);
    if session.role_of(side) == OrderRole::Initiator || session.asset().kind == Kind::Direct {
        best(side.opposite())
    } else {
        best(side).or_else(|| best(side.opposite()))
    }
}
