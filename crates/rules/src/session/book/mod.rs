//! A session's orders, with the open ones kept in rank (rulebook §3.5).

use std::{
    cmp::Reverse,
    collections::{BTreeSet, hash_map::Entry},
};

use rustc_hash::FxHashMap;

use crate::{ClientCode, Instant, Order, OrderId, OrderRole, Percent, Side, Stamp, permission::RankedBy};

const MOST_DISCOUNT: i128 = i64::MAX as i128;

/// What breaks a tie in price, after a fuel-card discount.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Ranking {
    Stamp(RankedBy),
    RingNumber,
}

/// Sorts the best order first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// Negated on the buy side.
    price: i64,
    /// In hundredths, and the least for none.
    discount: Reverse<i64>,
    /// One more than it is, and 0 for none.
    ring_number: u32,
    /// The stamp, taken apart so that a rank fills 40 bytes.
    at: Instant,
    turn: u32,
    /// Stamps tie only in a terminal, among its firm's sealed orders. Every terminal must still list them alike, so the
    /// first bytes of the id decide.
    id: u32,
    slot: u32,
}

impl Rank {
    fn slot(&self) -> usize {
        self.slot as usize
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Book {
    orders: Vec<Order>,
    /// The exchange draws the ids, so nobody can choose ones that collide.
    slots: FxHashMap<OrderId, usize>,
    touched: Touched,
    initiators: Vec<usize>,
    ranking: Ranking,
    buys: BTreeSet<Rank>,
    sells: BTreeSet<Rank>,
    expiries: BTreeSet<(Instant, usize)>,
    /// How many open orders each client has, where it may have only one.
    clients: Option<FxHashMap<ClientCode, u32>>,
}

/// The slot that changed last, which is most often the next asked for. It plays no part in whether books are equal.
#[derive(Debug, Clone, Copy, Eq)]
struct Touched(usize);

impl PartialEq for Touched {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Where an order stands in the indexes. One that is not open stands in none.
#[derive(Default)]
struct Listing {
    rank: Option<(Side, Rank)>,
    expiry: Option<Instant>,
    client: Option<ClientCode>,
}

impl Default for Book {
    fn default() -> Self {
        Self {
            orders: Vec::new(),
            slots: FxHashMap::default(),
            touched: Touched(0),
            initiators: Vec::new(),
            ranking: Ranking::Stamp(RankedBy::Updated),
            buys: BTreeSet::new(),
            sells: BTreeSet::new(),
            expiries: BTreeSet::new(),
            clients: None,
        }
    }
}

impl Book {
    pub(super) fn orders(&self) -> &[Order] {
        &self.orders
    }

    #[inline]
    pub(super) fn get(&self, id: &OrderId) -> Option<&Order> {
        let touched = self.orders.get(self.touched.0).filter(|order| order.id == *id);
        touched.or_else(|| self.slots.get(id).map(|slot| &self.orders[*slot]))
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
        ranks.iter().map(|rank| &self.orders[rank.slot()])
    }

    /// The open orders that have a validity, soonest first.
    pub(super) fn expiring(&self) -> impl Iterator<Item = (Instant, &Order)> {
        self.expiries.iter().map(|(at, slot)| (*at, &self.orders[*slot]))
    }

    /// Before the first order, in a session that allows each client one.
    pub(super) fn count_clients(&mut self) {
        self.clients = Some(FxHashMap::default());
    }

    /// Whether clients are counted, and this one has an open order.
    pub(super) fn has_counted(&self, client: &ClientCode) -> bool {
        self.clients.as_ref().is_some_and(|clients| clients.contains_key(client))
    }

    /// Adds an order, or replaces the one with its id.
    #[inline(always)]
    pub(super) fn put(&mut self, order: Order) {
        let slot = self.orders.len();
        match self.slots.entry(order.id.clone()) {
            Entry::Vacant(place) => place.insert(slot),
            Entry::Occupied(place) => {
                let slot = *place.get();
                return self.edit_slot(slot, |known| *known = order);
            }
        };
        if order.role == OrderRole::Initiator {
            self.initiators.push(slot);
        }
        // Before the order is stored: reading it back from memory that is not in the cache yet would wait for that.
        let listing = self.listing(&order, slot);
        self.orders.push(order);
        self.relist(slot, Listing::default(), listing);
    }

    pub(super) fn edit(&mut self, id: &OrderId, change: impl FnOnce(&mut Order)) {
        if let Some(&slot) = self.slots.get(id) {
            self.edit_slot(slot, change);
        }
    }

    pub(super) fn rank_by(&mut self, ranking: Ranking) {
        if ranking != self.ranking {
            self.ranking = ranking;
            let anew = |ranks: &BTreeSet<Rank>| ranks.iter().filter_map(|rank| self.rank(rank.slot())).collect();
            (self.buys, self.sells) = (anew(&self.buys), anew(&self.sells));
        }
    }

    fn edit_slot(&mut self, slot: usize, change: impl FnOnce(&mut Order)) {
        let before = self.listing(&self.orders[slot], slot);
        change(&mut self.orders[slot]);
        self.relist(slot, before, self.listing(&self.orders[slot], slot));
    }

    #[inline(always)]
    fn listing(&self, order: &Order, slot: usize) -> Listing {
        if !order.is_open() {
            return Listing::default();
        }
        Listing {
            rank: self.rank_of(order, slot).map(|rank| (order.side, rank)),
            expiry: order.valid_until(),
            client: order.client().filter(|_| self.clients.is_some()).cloned(),
        }
    }

    /// Touches only the indexes in which the order has moved.
    #[inline(always)]
    fn relist(&mut self, slot: usize, before: Listing, after: Listing) {
        self.touched = Touched(slot);
        if before.rank != after.rank {
            if let Some((side, rank)) = &before.rank {
                self.ranks_mut(*side).remove(rank);
            }
            if let Some((side, rank)) = after.rank {
                self.ranks_mut(side).insert(rank);
            }
        }
        if before.expiry != after.expiry {
            if let Some(at) = before.expiry {
                self.expiries.remove(&(at, slot));
            }
            self.expiries.extend(after.expiry.map(|at| (at, slot)));
        }
        if let Some(clients) = self.clients.as_mut().filter(|_| before.client != after.client) {
            if let Some((client, count @ 2..)) = before.client.and_then(|client| clients.remove_entry(&client)) {
                clients.insert(client, count - 1);
            }
            if let Some(client) = after.client {
                *clients.entry(client).or_default() += 1;
            }
        }
    }

    fn ranks_mut(&mut self, side: Side) -> &mut BTreeSet<Rank> {
        if side == Side::Buy { &mut self.buys } else { &mut self.sells }
    }

    /// Every order but the initiators', open or not, in rank.
    pub(super) fn ranking(&self) -> Vec<&Order> {
        let ranks: BTreeSet<_> = (0..self.orders.len()).filter_map(|slot| self.rank(slot)).collect();
        ranks.iter().map(|rank| &self.orders[rank.slot()]).collect()
    }

    fn rank(&self, slot: usize) -> Option<Rank> {
        self.rank_of(&self.orders[slot], slot)
    }

    #[inline(always)]
    fn rank_of(&self, order: &Order, slot: usize) -> Option<Rank> {
        let price = order.price.filter(|_| order.role != OrderRole::Initiator)?.0.sort_key();
        let price = if order.side == Side::Buy { -price } else { price };
        let (ring_number, Stamp { at, turn }) = match self.ranking {
            Ranking::RingNumber => (order.ring_number, order.priced),
            Ranking::Stamp(RankedBy::Priced) => (None, order.priced),
            Ranking::Stamp(RankedBy::Updated) => (None, order.updated),
        };
        let hundredths = |discount: Percent| discount.value().mantissa().clamp(-MOST_DISCOUNT, MOST_DISCOUNT) as i64;
        let discount = Reverse(order.discount().map_or(i64::MIN, hundredths));
        let ring_number = ring_number.map_or(0, |number| number.saturating_add(1));
        Some(Rank { price, discount, ring_number, at, turn, id: order.id.0.initials(), slot: slot as u32 })
    }
}

#[cfg(test)]
mod tests;
