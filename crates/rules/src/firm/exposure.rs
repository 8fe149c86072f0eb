//! What a firm's orders tie up, over all assets: guarantee blocked and value open, kept as running totals.

use std::{collections::hash_map::Entry, hash::Hash};

use rustc_hash::FxHashMap;
use serde::Serialize;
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

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Exposure {
    /// Only orders that tie something up.
    blocks: FxHashMap<(AssetId, OrderId), Block>,
    totals: Totals,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Totals {
    blocked: Sums<()>,
    blocked_for: Sums<ClientCode>,
    open_for: Sums<ClientCode>,
    open_by: Sums<UserId>,
}

/// By key and currency. A sum of zero is not kept, so equal exposures compare equal.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Sums<Key: Eq + Hash>(FxHashMap<(Key, Currency), Money>);

impl<Key: Eq + Hash> Default for Sums<Key> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<Key: Eq + Hash + Clone> Sums<Key> {
    fn get(&self, key: &Key, currency: Currency) -> Money {
        self.0.get(&(key.clone(), currency)).copied().unwrap_or_default()
    }

    fn add(&mut self, key: &Key, currency: Currency, amount: Money) {
        if amount.is_zero() {
            return;
        }
        match self.0.entry((key.clone(), currency)) {
            Entry::Vacant(place) => {
                place.insert(amount);
            }
            Entry::Occupied(mut place) => {
                *place.get_mut() += amount;
                if place.get().is_zero() {
                    place.remove();
                }
            }
        }
    }
}

impl Totals {
    fn count(&mut self, block: &Block, guarantee: Money, open_value: Money) {
        self.blocked.add(&(), block.currency, guarantee);
        self.blocked_for.add(&block.client, block.currency, guarantee);
        self.open_for.add(&block.client, block.currency, open_value);
        self.open_by.add(&block.broker, block.currency, open_value);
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
    pub fn hold(&mut self, block: Block) -> Money {
        let ties_up = !block.guarantee.is_zero() || !block.open_value.is_zero();
        let mut place = match self.blocks.entry((block.asset.clone(), block.order.clone())) {
            Entry::Occupied(place) => place,
            Entry::Vacant(_) if !ties_up => return block.guarantee,
            Entry::Vacant(place) => {
                self.totals.count(&block, block.guarantee, block.open_value);
                return place.insert(block).guarantee;
            }
        };
        let old = place.get();
        let growth = block.guarantee - old.guarantee;
        if (&old.client, &old.broker, old.currency) == (&block.client, &block.broker, block.currency) {
            self.totals.count(&block, growth, block.open_value - old.open_value);
        } else {
            self.totals.count(old, Money::ZERO - old.guarantee, Money::ZERO - old.open_value);
            self.totals.count(&block, block.guarantee, block.open_value);
        }
        if ties_up {
            place.insert(block)
        } else {
            place.remove()
        };
        growth
    }

    /// By asset, then by order.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        let mut blocks: Vec<_> = self.blocks.values().collect();
        blocks.sort_unstable_by_key(|block| (&block.asset, &block.order));
        blocks.into_iter()
    }

    pub fn blocked(&self, currency: Currency) -> Money {
        self.totals.blocked.get(&(), currency)
    }

    pub fn blocked_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.totals.blocked_for.get(client, currency)
    }

    pub fn open_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.totals.open_for.get(client, currency)
    }

    pub fn open_by(&self, broker: &UserId, currency: Currency) -> Money {
        self.totals.open_by.get(broker, currency)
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
