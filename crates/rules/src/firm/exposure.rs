//! What a firm's orders tie up, over all assets: guarantee blocked and value open, kept as running totals.

use std::collections::BTreeMap;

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
    blocks: BTreeMap<(AssetId, OrderId), Block>,
    blocked: Totals<()>,
    blocked_for: Totals<ClientCode>,
    open_for: Totals<ClientCode>,
    open_by: Totals<UserId>,
}

/// Sums by key and currency. A sum of zero is not kept, so equal exposures compare equal.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Totals<Key>(BTreeMap<(Key, Currency), Money>);

impl<Key> Default for Totals<Key> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<Key: Ord + Clone> Totals<Key> {
    fn get(&self, key: &Key, currency: Currency) -> Money {
        self.0.get(&(key.clone(), currency)).copied().unwrap_or_default()
    }

    fn add(&mut self, key: &Key, currency: Currency, amount: Money) {
        let total = self.get(key, currency) + amount;
        if total.is_zero() {
            self.0.remove(&(key.clone(), currency));
        } else {
            self.0.insert((key.clone(), currency), total);
        }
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
        let key = (block.asset.clone(), block.order.clone());
        let mut growth = block.guarantee;
        if let Some(old) = self.blocks.remove(&key) {
            self.count(&old, Money::ZERO - old.guarantee, Money::ZERO - old.open_value);
            growth -= old.guarantee;
        }
        if !block.guarantee.is_zero() || !block.open_value.is_zero() {
            self.count(&block, block.guarantee, block.open_value);
            self.blocks.insert(key, block);
        }
        growth
    }

    fn count(&mut self, block: &Block, guarantee: Money, open_value: Money) {
        self.blocked.add(&(), block.currency, guarantee);
        self.blocked_for.add(&block.client, block.currency, guarantee);
        self.open_for.add(&block.client, block.currency, open_value);
        self.open_by.add(&block.broker, block.currency, open_value);
    }

    /// By asset, then by order.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.blocks.values()
    }

    pub fn blocked(&self, currency: Currency) -> Money {
        self.blocked.get(&(), currency)
    }

    pub fn blocked_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.blocked_for.get(client, currency)
    }

    pub fn open_for(&self, client: &ClientCode, currency: Currency) -> Money {
        self.open_for.get(client, currency)
    }

    pub fn open_by(&self, broker: &UserId, currency: Currency) -> Money {
        self.open_by.get(broker, currency)
    }
}
