//! Picks what happens next in a session, so that most moves suit the moment and some do not.

use chrono::TimeDelta;
use rand::{
    Rng, SeedableRng,
    rngs::StdRng,
    seq::{IndexedRandom, IteratorRandom},
};
use ringside_rules::*;

use crate::venue::{FIRMS, Venue};

#[derive(Debug, Clone)]
pub(super) enum Move {
    Wait { until: Instant },
    Send { firm: &'static str, command: Command },
}

pub(super) struct Player {
    pub(super) dice: StdRng,
}

impl Player {
    pub(super) fn new(seed: u64) -> Self {
        Self { dice: StdRng::seed_from_u64(seed) }
    }

    pub(super) fn chance(&mut self, percent: u32) -> bool {
        self.dice.random_ratio(percent, 100)
    }

    pub(super) fn pick<T: Clone>(&mut self, among: &[T]) -> T {
        among.choose(&mut self.dice).unwrap().clone()
    }

    pub(super) fn definition(&mut self, venue: &Venue, (ring, kind): (RingId, Kind)) -> Definition {
        let mut definition = venue.definition(ring.id, kind);
        definition.asset.lot = Quantity::new(10.into());
        definition.asset.side = kind.is_single().then(|| self.pick(&[Side::Buy, Side::Sell]));
        definition.asset.reserves = kind.is_single() && self.chance(50);
        definition
    }

    pub(super) fn next(&mut self, venue: &Venue, session: &Session) -> Move {
        let now = venue.clock().now();
        let announced = session.progress().running_auction().map(|auction| auction.price);
        let can_act = |order: &&Order| {
            session.permissions(now, order) != Permissions::NONE
                || (announced.is_some() && order.paddle == Some(Paddle::In))
        };
        let is_stray = self.chance(8);
        let order = session.orders().iter().filter(|order| is_stray || can_act(order)).choose(&mut self.dice);
        let room = if session.asset().kind == Kind::Direct { 2 } else { 5 };
        if self.chance(if session.takes_entries(now) && session.orders().len() < room { 97 } else { 4 }) {
            return self.entry(venue, session, now);
        }
        match order {
            Some(order) if self.chance(82) => {
                let own = FIRMS.into_iter().find(|firm| order.is_of(&venue.firm(firm))).unwrap();
                let firm = if self.chance(3) { self.pick(&FIRMS) } else { own };
                Move::Send { firm, command: self.command(session, order, now) }
            }
            _ => self.wait(session, now, if order.is_some() { 4 } else { 8 }),
        }
    }

    /// To the next deadline, or to the last millisecond before it, or a little.
    fn wait(&mut self, session: &Session, now: Instant, tenths_to_deadline: u32) -> Move {
        let instant = TimeDelta::milliseconds(1);
        let until = match (session.next_milestone(now + instant), self.dice.random_range(0..10)) {
            (Some(deadline), roll) if roll < tenths_to_deadline => deadline,
            (Some(deadline), 9) => deadline - instant,
            _ => now + instant * self.dice.random_range(1..12_000),
        };
        Move::Wait { until }
    }

    /// Few prices and quantities, so that ties and equal remainders are common.
    fn values(&mut self, session: &Session, now: Instant) -> Amendment {
        let (spread, lots) = if session.asset().kind == Kind::Direct { (0, 2) } else { (6, 6) };
        Amendment {
            price: Some(Price::new(self.dice.random_range(1000 - spread..=1001 + spread).into())),
            quantity: Some(Quantity::new((self.dice.random_range(1..=lots) * 10 + u32::from(self.chance(3))).into())),
            attribute: Some(if self.chance(25) { Attribute::Total } else { Attribute::Partial }),
            valid_until: Some(now + TimeDelta::minutes(self.dice.random_range(0..20) * 10)),
        }
    }

    fn entry(&mut self, venue: &Venue, session: &Session, now: Instant) -> Move {
        let awaits_initiator = session.asset().kind.is_single() && session.initiators().next().is_none();
        let is_stray = self.chance(10);
        let may_enter = |firm: &&str| match session.asset().kind {
            Kind::Direct => ["i", "a"].contains(firm),
            kind => !kind.is_single() || awaits_initiator == (*firm == "i"),
        };
        let firm = self.pick(&FIRMS.into_iter().filter(|firm| is_stray || may_enter(firm)).collect::<Vec<_>>());
        let side = session.sides_for(&venue.firm(firm)).choose(&mut self.dice).copied().unwrap_or(Side::Buy);
        let (required, values) = (session.required(session.role_of(side)), self.values(session, now));
        let entry = Entry {
            quantity: values.quantity,
            price: values.price.filter(|_| self.chance(if required.price { 98 } else { 75 })),
            attribute: values.attribute.filter(|_| self.chance(97)),
            valid_until: values.valid_until.filter(|_| self.chance(if required.validity { 98 } else { 2 })),
            in_stock: Some(self.chance(80)),
            ..Entry::new(self.pick(venue.clients(firm)), side)
        };
        Move::Send { firm, command: Command::Enter { entry } }
    }

    fn command(&mut self, session: &Session, order: &Order, now: Instant) -> Command {
        let (may, values, id) = (session.permissions(now, order), self.values(session, now), order.id.clone());
        let version = self.chance(6).then_some(1);
        if let (Some(auction), OrderRole::Counter) = (session.progress().running_auction(), order.role) {
            return Command::Raise {
                order: id,
                price: values.price.filter(|_| self.chance(10)).unwrap_or(auction.price),
            };
        }
        if self.chance(if session.takes_finalize() { 25 } else { 1 }) {
            return Command::Finalize { order: id, version };
        }
        if self.chance(if may.withdraw { 5 } else { 1 }) {
            return Command::Withdraw { order: id };
        }
        let better = order.price.map(|price| order.side.improve(price, Price::new(2.into())));
        let price = better.filter(|_| may.price == Change::BetterOnly && self.chance(85)).or(values.price);
        let mut wanted = |change, odds| self.chance(if change == Change::Locked { 4 } else { odds });
        let to = Amendment {
            price: price.filter(|_| wanted(may.price, 85)),
            quantity: values.quantity.filter(|_| wanted(may.quantity, 25)),
            attribute: values.attribute.filter(|_| wanted(may.attribute, 15)),
            valid_until: values.valid_until.filter(|_| wanted(may.validity, 20)),
        };
        Command::Amend { order: id, version, to }
    }
}
