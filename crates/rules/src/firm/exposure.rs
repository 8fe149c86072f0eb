//! What a firm's orders tie up, over all assets: guarantee blocked and value open, kept as running totals.

use std::hash::Hash;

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
    blocks: FxHashMap<AssetId, FxHashMap<OrderId, Block>>,
    totals: Totals,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Totals {
    firm: Sums,
    clients: FxHashMap<ClientCode, Sums>,
    brokers: FxHashMap<UserId, Sums>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
struct Tied {
    guarantee: Money,
    open_value: Money,
}

/// By currency.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Sums([Tied; Currency::COUNT]);

impl Tied {
    fn is_zero(&self) -> bool {
        self.guarantee.is_zero() && self.open_value.is_zero()
    }

    fn less(self, other: Self) -> Self {
        Self { guarantee: self.guarantee - other.guarantee, open_value: self.open_value - other.open_value }
    }
}

impl Block {
    fn tied(&self) -> Tied {
        Tied { guarantee: self.guarantee, open_value: self.open_value }
    }
}

impl Sums {
    fn of(&self, currency: Currency) -> Tied {
        self.0[currency as usize]
    }

    fn add(&mut self, currency: Currency, more: Tied) {
        let Tied { guarantee, open_value } = &mut self.0[currency as usize];
        for (sum, more) in [(guarantee, more.guarantee), (open_value, more.open_value)] {
            // A sum that comes to nothing forgets its decimals, so that its digits do not depend on its past.
            *sum = Some(*sum + more).filter(|sum| !sum.is_zero()).unwrap_or_default();
        }
    }
}

fn add_under<Key: Eq + Hash + Clone>(all: &mut FxHashMap<Key, Sums>, key: &Key, currency: Currency, more: Tied) {
    let sums = match all.get_mut(key) {
        Some(sums) => sums,
        None => all.entry(key.clone()).or_default(),
    };
    sums.add(currency, more);
    if sums.0.iter().all(Tied::is_zero) {
        all.remove(key);
    }
}

impl Totals {
    fn count(&mut self, block: &Block, more: Tied) {
        self.firm.add(block.currency, more);
        add_under(&mut self.clients, &block.client, block.currency, more);
        add_under(&mut self.brokers, &block.broker, block.currency, more);
    }
}

impl Exposure {
    /// Takes in one of the firm's orders as it now stands, and returns by how much its guarantee grew.
    pub fn track(&mut self, id: &AssetId, asset: &Asset, order: &Order) -> Money {
        let Some(owner) = &order.owner else { return Money::ZERO };
        self.hold(Block {
            asset: id.clone(),
            order: order.id.clone(),
            client: owner.client.clone(),
            broker: owner.broker.clone(),
            currency: asset.ring.currency,
            guarantee: owner.guarantee,
            open_value: asset.open_value(order),
        })
    }

    /// Puts `block` in the place of the one for the same order, and returns by how much the guarantee grew.
    /// A terminal adds its commands in flight to a copy this way, each under an order id of its own making.
    #[inline]
    pub fn hold(&mut self, block: Block) -> Money {
        let of_asset = match self.blocks.get_mut(&block.asset) {
            Some(blocks) => blocks,
            None => self.blocks.entry(block.asset.clone()).or_default(),
        };
        let old = of_asset.remove(&block.order);
        let growth = old.as_ref().map_or(block.tied(), |old| block.tied().less(old.tied()));
        match &old {
            Some(old) if (&old.client, &old.broker, old.currency) != (&block.client, &block.broker, block.currency) => {
                self.totals.count(old, Tied::default().less(old.tied()));
                self.totals.count(&block, block.tied());
            }
            _ if growth.is_zero() => {}
            _ => self.totals.count(&block, growth),
        }
        if !block.tied().is_zero() {
            of_asset.insert(block.order.clone(), block);
        } else if of_asset.is_empty() {
            self.blocks.remove(&block.asset);
        }
        growth.guarantee
    }

    /// By asset, then by order.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        let mut blocks: Vec<_> = self.blocks.values().flat_map(FxHashMap::values).collect();
        blocks.sort_unstable_by_key(|block| (&block.asset, &block.order));
        blocks.into_iter()
    }

    pub fn blocked(&self, currency: Currency) -> Money {
        self.totals.firm.of(currency).guarantee
    }

    pub fn blocked_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.totals.clients.get(client).map_or(Money::ZERO, |sums| sums.of(currency).guarantee)
    }

    pub fn open_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.totals.clients.get(client).map_or(Money::ZERO, |sums| sums.of(currency).open_value)
    }

    pub fn open_by(&self, broker: &UserId, currency: Currency) -> Money {
        self.totals.brokers.get(broker).map_or(Money::ZERO, |sums| sums.of(currency).open_value)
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
            prop_assert!(exposure.blocks().eq(plain.values()));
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
