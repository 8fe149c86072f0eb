//! What a firm's orders tie up, over all assets: guarantee blocked and value open, kept as running totals.

use std::{hash::Hash, hint::black_box};

use rustc_hash::FxHashMap;
use serde::Serialize;
use strum::EnumCount;
use ts_rs::TS;

use crate::{Asset, AssetId, ClientCode, Currency, Money, Order, OrderId, UserId};

/// What one order ties up.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Block {
    pub asset: AssetId,
    pub order: OrderId,
    pub client: ClientCode,
    pub broker: UserId,
    pub currency: Currency,
    pub guarantee: Money,
    pub open_value: Money,
}

/// Nothing empty is kept in it, so equal exposures compare equal.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Exposure {
    /// Only orders that tie something up.
    blocks: FxHashMap<AssetId, FxHashMap<OrderId, Held>>,
    /// By currency.
    totals: [Totals; Currency::COUNT],
}

/// A [`Block`] without the asset and the order under which it is kept.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Held {
    client: ClientCode,
    broker: UserId,
    currency: Currency,
    tied: Tied,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Totals {
    firm: Tied,
    clients: FxHashMap<ClientCode, Tied>,
    brokers: FxHashMap<UserId, Tied>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
struct Tied {
    guarantee: Money,
    open_value: Money,
}

impl Tied {
    fn is_zero(&self) -> bool {
        self.guarantee.is_zero() && self.open_value.is_zero()
    }

    #[inline(always)]
    fn less(self, other: Self) -> Self {
        Self { guarantee: self.guarantee - other.guarantee, open_value: self.open_value - other.open_value }
    }

    #[inline(always)]
    fn and(self, more: Self) -> Self {
        // A sum that comes to nothing forgets its decimals, so that its digits do not depend on its past.
        let sum = |one: Money, other: Money| Some(one + other).filter(|sum| !sum.is_zero()).unwrap_or_default();
        Self { guarantee: sum(self.guarantee, more.guarantee), open_value: sum(self.open_value, more.open_value) }
    }
}

fn add_under<Key: Eq + Hash + Clone>(all: &mut FxHashMap<Key, Tied>, key: &Key, more: Tied) {
    let total = match all.get_mut(key) {
        Some(total) => total,
        None => all.entry(key.clone()).or_default(),
    };
    *total = total.and(more);
    if total.is_zero() {
        all.remove(key);
    }
}

impl Totals {
    fn count(&mut self, client: &ClientCode, broker: &UserId, more: Tied) {
        if !more.is_zero() {
            self.firm = self.firm.and(more);
            add_under(&mut self.clients, client, more);
            add_under(&mut self.brokers, broker, more);
        }
    }
}

impl Exposure {
    /// Takes in one of the firm's orders as it now stands, and returns by how much its guarantee grew.
    pub fn track(&mut self, id: &AssetId, asset: &Asset, order: &Order) -> Money {
        let Some(owner) = &order.owner else { return Money::ZERO };
        let tied = Tied { guarantee: owner.guarantee, open_value: asset.open_value(order) };
        self.tie(id, &order.id, (&owner.client, &owner.broker, asset.ring.currency), tied)
    }

    /// Puts `block` in the place of the one for the same order, and returns by how much the guarantee grew.
    /// A terminal adds its commands in flight to a copy this way, each under an order id of its own making.
    pub fn hold(&mut self, block: Block) -> Money {
        let Block { asset, order, client, broker, currency, guarantee, open_value } = block;
        self.tie(&asset, &order, (&client, &broker, currency), Tied { guarantee, open_value })
    }

    #[inline(always)]
    fn tie(&mut self, asset: &AssetId, order: &OrderId, under: (&ClientCode, &UserId, Currency), tied: Tied) -> Money {
        let (client, broker, currency) = under;
        let of_asset = match self.blocks.get_mut(asset) {
            Some(blocks) => blocks,
            None => self.blocks.entry(asset.clone()).or_default(),
        };
        let old = if tied.is_zero() {
            of_asset.remove(order)
        } else {
            of_asset.insert(order.clone(), Held { client: client.clone(), broker: broker.clone(), currency, tied })
        };
        if of_asset.is_empty() {
            self.blocks.remove(asset);
        }
        let growth = old.as_ref().map_or(tied, |old| tied.less(old.tied));
        match old.as_ref().filter(|old| (&old.client, &old.broker, old.currency) != under) {
            Some(old) => {
                self.totals[old.currency as usize].count(&old.client, &old.broker, Tied::default().less(old.tied));
                self.totals[currency as usize].count(client, broker, tied);
            }
            None => self.totals[currency as usize].count(client, broker, growth),
        }
        growth.guarantee
    }

    /// Brings an order's block into the processor's cache.
    #[inline]
    pub(super) fn fetch(&self, asset: &AssetId, order: &OrderId) {
        black_box(self.blocks.get(asset).and_then(|blocks| blocks.get(order)).map(|held| (held.currency, held.tied)));
    }

    /// By asset, then by order.
    pub fn blocks(&self) -> impl Iterator<Item = Block> + use<> {
        let held = self.blocks.iter().flat_map(|(asset, held)| held.iter().map(move |held| (asset, held)));
        let block = |(asset, (order, held)): (&AssetId, (&OrderId, &Held))| {
            let Held { client, broker, currency, tied: Tied { guarantee, open_value } } = held.clone();
            Block { asset: asset.clone(), order: order.clone(), client, broker, currency, guarantee, open_value }
        };
        let mut blocks: Vec<_> = held.map(block).collect();
        blocks.sort_unstable_by(|one, other| (&one.asset, &one.order).cmp(&(&other.asset, &other.order)));
        blocks.into_iter()
    }

    pub fn blocked(&self, currency: Currency) -> Money {
        self.totals[currency as usize].firm.guarantee
    }

    pub fn blocked_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.totals[currency as usize].clients.get(client).map_or(Money::ZERO, |total| total.guarantee)
    }

    #[inline]
    pub fn open_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.totals[currency as usize].clients.get(client).map_or(Money::ZERO, |total| total.open_value)
    }

    pub fn open_by(&self, broker: &UserId, currency: Currency) -> Money {
        self.totals[currency as usize].brokers.get(broker).map_or(Money::ZERO, |total| total.open_value)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use proptest::prelude::*;

    use super::*;

    const CURRENCIES: [Currency; 2] = [Currency::Ron, Currency::Mdl];

    fn block() -> impl Strategy<Value = Block> {
        let name = |count: u8| (0..count).prop_map(|number| number.to_string());
        let money =
            || (0..4i64, 0..3u32).prop_map(|(digits, scale)| Money::new(rust_decimal::Decimal::new(digits, scale)));
        (name(2), name(4), name(2), name(2), 0..2usize, money(), money()).prop_map(
            |(asset, order, client, broker, currency, guarantee, open_value)| Block {
                asset: asset.into(),
                order: order.into(),
                client: client.into(),
                broker: broker.into(),
                currency: CURRENCIES[currency],
                guarantee,
                open_value,
            },
        )
    }

    proptest! {
        #[test]
        fn the_running_totals_are_the_sums_of_the_latest_blocks(blocks in prop::collection::vec(block(), 0..40)) {
            let (mut exposure, mut plain) = (Exposure::default(), BTreeMap::new());
            for block in blocks {
                let old = plain.insert((block.asset.clone(), block.order.clone()), block.clone());
                let growth = block.guarantee - old.map_or(Money::ZERO, |old| old.guarantee);
                prop_assert_eq!(exposure.hold(block), growth);
            }
            plain.retain(|_, block| !(block.guarantee + block.open_value).is_zero());
            prop_assert!(exposure.blocks().eq(plain.values().cloned()));
            for (currency, name) in CURRENCIES.into_iter().flat_map(|currency| [(currency, "0"), (currency, "1")]) {
                let all = || plain.values().filter(|block| block.currency == currency);
                let of_client = || all().filter(|block| block.client.as_str() == name);
                let of_broker = all().filter(|block| block.broker.as_str() == name);
                prop_assert_eq!(exposure.blocked(currency), all().map(|it| it.guarantee).sum::<Money>());
                prop_assert_eq!(exposure.blocked_for(&name.into(), currency), of_client().map(|it| it.guarantee).sum::<Money>());
                prop_assert_eq!(exposure.open_for(&name.into(), currency), of_client().map(|it| it.open_value).sum::<Money>());
                prop_assert_eq!(exposure.open_by(&name.into(), currency), of_broker.map(|it| it.open_value).sum::<Money>());
            }
        }
    }
}
