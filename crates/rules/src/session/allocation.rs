//! The pair rule (rulebook §3.4) and the allocation that rests on it (§4).

use serde::Serialize;
use ts_rs::TS;

use super::{Session, procedure::sharing};
use crate::{Attribute, Kind, Order, OrderId, Price, Quantity, Stage};

/// A trade that would be made between `taker`, which goes through the other side, and `order`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Fill {
    pub taker: OrderId,
    pub order: OrderId,
    pub quantity: Quantity,
    pub price: Price,
}

/// What two remainders trade: the smaller, if they are equal or the larger is Partial.
pub(crate) fn pair(one: (Quantity, Attribute), other: (Quantity, Attribute)) -> Option<Quantity> {
    let (smaller, larger) = if one.0 <= other.0 { (one, other) } else { (other, one) };
    (smaller.0 == larger.0 || larger.1 == Attribute::Partial).then_some(smaller.0)
}

impl Order {
    /// Whether the pair rule lets it trade with `other`, prices aside.
    pub fn pairs_with(&self, other: &Self) -> bool {
        pair((self.remainder(), self.attribute), (other.remainder(), other.attribute)).is_some()
    }
}

/// Takes `taker` through `ranked` as far as `limit`, passing over what fails the pair rule.
/// Each fill is at the ranked order's price.
pub(super) fn sweep<'a>(taker: &Order, limit: Price, ranked: impl Iterator<Item = &'a Order>) -> Vec<Fill> {
    let mut left = taker.remainder();
    let mut fills = Vec::new();
    for order in ranked {
        let Some(price) = order.price.filter(|price| left.is_positive() && taker.side.meets(limit, *price)) else {
            break;
        };
        if let Some(quantity) = pair((left, taker.attribute), (order.remainder(), order.attribute)) {
            left -= quantity;
            fills.push(Fill { taker: taker.id.clone(), order: order.id.clone(), quantity, price });
        }
    }
    fills
}

impl Session {
    /// What `initiators` would get if `ceiling` gave each its price. One without a price gets nothing.
    pub(super) fn allocate<'a>(
        &'a self,
        initiators: impl Iterator<Item = &'a Order>,
        ceiling: impl Fn(&Order) -> Option<Price>,
    ) -> Vec<Fill> {
        let mut takers = initiators.filter(|order| order.is_open()).filter_map(|order| Some((order, ceiling(order)?)));
        if self.asset.ring.has_many_initiators() {
            return sharing::share(takers.collect(), self.counter_orders(), self.asset.lot);
        }
        takers.next().map_or_else(Vec::new, |(initiator, limit)| sweep(initiator, limit, self.counter_orders()))
    }

    /// The allocation against the ceilings as they stand.
    pub(crate) fn allocation(&self) -> Vec<Fill> {
        self.allocate(self.initiators(), |initiator| initiator.price)
    }

    /// The trades that Δt is running for (rulebook §6).
    pub fn pending(&self) -> Vec<Fill> {
        let runs = self.asset.kind == Kind::DeltaT && matches!(self.stage(), Stage::Free | Stage::Closing);
        if runs { self.allocation() } else { Vec::new() }
    }
}
