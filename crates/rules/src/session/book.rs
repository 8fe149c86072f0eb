//! A session's orders, with the open ones kept in rank (rulebook §3.5).

use std::{
    cmp::Reverse,
    collections::{BTreeSet, HashMap},
};

use rust_decimal::Decimal;

use crate::{Instant, Order, OrderId, OrderRole, Percent, Side, Stamp, permission::RankedBy};

/// What breaks a tie in price, after a fuel-card discount.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Ranking {
    Stamp(RankedBy),
    RingNumber,
}

/// Sorts the best order first.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// Negated on the buy side.
    price: Decimal,
    discount: Reverse<Option<Percent>>,
    ring_number: Option<u32>,
    stamp: Stamp,
    /// Stamps tie only in a terminal, among its firm's sealed orders. Every terminal must still list them alike.
    id: OrderId,
    slot: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Book {
    orders: Vec<Order>,
    slots: HashMap<OrderId, usize>,
    initiators: Vec<usize>,
    ranking: Ranking,
    buys: BTreeSet<Rank>,
    sells: BTreeSet<Rank>,
    expiries: BTreeSet<(Instant, usize)>,
}

impl Default for Book {
    fn default() -> Self {
        Self {
            orders: Vec::new(),
            slots: HashMap::new(),
            initiators: Vec::new(),
            ranking: Ranking::Stamp(RankedBy::Updated),
            buys: BTreeSet::new(),
            sells: BTreeSet::new(),
            expiries: BTreeSet::new(),
        }
    }
}

impl Book {
    pub(super) fn orders(&self) -> &[Order] {
        &self.orders
    }

    pub(super) fn get(&self, id: &OrderId) -> Option<&Order> {
        self.slots.get(id).map(|slot| &self.orders[*slot])
    }

    pub(super) fn initiators(&self) -> impl Iterator<Item = &Order> {
        self.initiators.iter().map(|slot| &self.orders[*slot])
    }

    /// How many orders are not an initiator's.
    pub(super) fn bidders(&self) -> usize {
        self.orders.len() - self.initiators.len()
    }

    pub(super) fn ranked(&self, side: Side) -> impl Iterator<Item = &Order> {
        let ranks = if side == Side::Buy { &self.buys } else { &self.sells };
        ranks.iter().map(|rank| &self.orders[rank.slot])
    }

    /// The open orders that have a validity, soonest first.
    pub(super) fn expiring(&self) -> impl Iterator<Item = (Instant, &Order)> {
        self.expiries.iter().map(|(at, slot)| (*at, &self.orders[*slot]))
    }

    /// Adds an order, or replaces the one with its id.
    pub(super) fn put(&mut self, order: Order) {
        if let Some(&slot) = self.slots.get(&order.id) {
            return self.edit_slot(slot, |known| *known = order);
        }
        let slot = self.orders.len();
        self.slots.insert(order.id.clone(), slot);
        if order.role == OrderRole::Initiator {
            self.initiators.push(slot);
        }
        self.orders.push(order);
        self.index(slot, true);
    }

    pub(super) fn edit(&mut self, id: &OrderId, change: impl FnOnce(&mut Order)) {
        if let Some(&slot) = self.slots.get(id) {
            self.edit_slot(slot, change);
        }
    }

    pub(super) fn rank_by(&mut self, ranking: Ranking) {
        if ranking != self.ranking {
            self.ranking = ranking;
            self.buys.clear();
            self.sells.clear();
            (0..self.orders.len()).for_each(|slot| self.index(slot, true));
        }
    }

    fn edit_slot(&mut self, slot: usize, change: impl FnOnce(&mut Order)) {
        self.index(slot, false);
        change(&mut self.orders[slot]);
        self.index(slot, true);
    }

    /// Lists an open order in the indexes, or takes it out of them.
    fn index(&mut self, slot: usize, listed: bool) {
        fn set<T: Ord>(index: &mut BTreeSet<T>, entry: T, listed: bool) {
            if listed {
                index.insert(entry)
            } else {
                index.remove(&entry)
            };
        }

        let order = &self.orders[slot];
        if !order.is_open() {
            return;
        }
        if let Some(at) = order.valid_until() {
            set(&mut self.expiries, (at, slot), listed);
        }
        if let Some(rank) = self.rank(slot) {
            set(if order.side == Side::Buy { &mut self.buys } else { &mut self.sells }, rank, listed);
        }
    }

    /// Every order but the initiators', open or not, in rank.
    pub(super) fn ranking(&self) -> Vec<&Order> {
        let ranks: BTreeSet<_> = (0..self.orders.len()).filter_map(|slot| self.rank(slot)).collect();
        ranks.iter().map(|rank| &self.orders[rank.slot]).collect()
    }

    fn rank(&self, slot: usize) -> Option<Rank> {
        let order = &self.orders[slot];
        let price = order.price.filter(|_| order.role != OrderRole::Initiator)?.value();
        let price = if order.side == Side::Buy { -price } else { price };
        let (ring_number, stamp) = match self.ranking {
            Ranking::RingNumber => (order.ring_number, order.priced),
            Ranking::Stamp(RankedBy::Priced) => (None, order.priced),
            Ranking::Stamp(RankedBy::Updated) => (None, order.updated),
        };
        let (discount, id) = (Reverse(order.discount()), order.id.clone());
        Some(Rank { price, discount, ring_number, stamp, id, slot })
    }
}
