//! Writes a script from a seed by playing it, so that most moves suit the moment and some do not.

use chrono::TimeDelta;
use rand::{
    Rng, SeedableRng,
    rngs::StdRng,
    seq::{IndexedRandom, IteratorRandom},
};
use ringside_rules::*;

use super::floor::{FIRMS, Floor, Move, Script};
use crate::{
    special::fuel_cards,
    story::{definition, steps},
};

const MOST_MOVES: usize = 90;

pub(super) fn procedures() -> Vec<(RingId, Kind)> {
    RingId::all().flat_map(|ring| ring.kinds().into_iter().map(move |kind| (ring, kind))).collect()
}

pub(super) fn script(seed: u64) -> Script {
    let mut dice = StdRng::seed_from_u64(seed);
    let procedures = procedures();
    let (ring, kind) = procedures[seed as usize % procedures.len()];
    let definition = random_asset(&mut dice, ring, kind);
    let mut writer = Writer { dice, floor: Floor::open(&definition), moves: Vec::new() };
    while writer.moves.len() < MOST_MOVES && writer.floor.session.stage() != Stage::Closed {
        let next = writer.next_move();
        writer.floor.play(&next);
        writer.moves.push(next);
    }
    writer.moves.push(Move::Wait { until: writer.floor.now + TimeDelta::days(1) });
    Script { definition, moves: writer.moves }
}

fn random_asset(dice: &mut StdRng, ring: RingId, kind: Kind) -> Definition {
    if ring.fuel_cards && kind.is_single() && dice.random_bool(0.4) {
        return fuel_cards(ring.id, kind);
    }
    let mut definition = definition(ring.id, kind);
    definition.asset.lot = Quantity::new(10.into());
    if kind.is_single() {
        definition.asset.side = Some(if dice.random() { Side::Buy } else { Side::Sell });
        definition.asset.reserves = dice.random();
        definition.confidential.reference_price = Some(Price::new(1000.into()));
    }
    definition
}

struct Writer {
    dice: StdRng,
    floor: Floor,
    moves: Vec<Move>,
}

impl Writer {
    fn chance(&mut self, percent: u32) -> bool {
        self.dice.random_ratio(percent, 100)
    }

    fn next_move(&mut self) -> Move {
        let (session, now) = (&self.floor.session, self.floor.now);
        let (takes_entries, orders) = (session.takes_entries(now), session.orders().len());
        let may_act = session.progress().running_auction().is_some()
            || session.orders().iter().any(|order| session.permissions(now, order) != Permissions::NONE);
        let room = if session.asset().kind == Kind::Direct { 2 } else { 7 };
        if session.progress().suspension.is_some() && self.chance(60) {
            Move::Direct { direction: Direction::Resume { reason: "Reluare".into() } }
        } else if self.chance(5) {
            self.interruption()
        } else if self.chance(if takes_entries && orders < room { 85 } else { 3 }) {
            self.entry()
        } else if self.chance(if may_act { 68 } else { 5 }) {
            self.command().unwrap_or_else(|| self.wait())
        } else {
            self.wait()
        }
    }

    /// A little, or to the next deadline, or to the last millisecond before it.
    fn wait(&mut self) -> Move {
        let now = self.floor.now;
        let deadline = self.floor.session.next_milestone(now + TimeDelta::milliseconds(1));
        let until = match (deadline, self.dice.random_range(0..10)) {
            (Some(deadline), 0..4) => deadline,
            (Some(deadline), 4) => deadline - TimeDelta::milliseconds(1),
            _ => now + TimeDelta::milliseconds(self.dice.random_range(1..12_000)),
        };
        Move::Wait { until: until.max(now) }
    }

    fn interruption(&mut self) -> Move {
        let later = self.floor.now + TimeDelta::seconds(self.dice.random_range(1..3_000));
        let direction = match self.dice.random_range(0..20) {
            0..6 => return Move::Outage { until: later },
            6..12 => Direction::Suspend { reason: "Verificare".into() },
            12..15 => Direction::Skip { leave_seconds: self.dice.random_range(0..3) },
            15..17 => Direction::MoveEntryDeadline { to: later },
            17..19 => Direction::SetSteps { steps: steps("4", "2", "1") },
            _ => Direction::Cancel { reason: "Anulare".into() },
        };
        Move::Direct { direction }
    }

    /// Few prices and quantities, so that ties and equal remainders are common.
    fn price(&mut self) -> Price {
        let spread = if self.floor.session.asset().kind == Kind::Direct { 0 } else { 6 };
        Price::new(self.dice.random_range(1000 - spread..=1001 + spread).into())
    }

    fn quantity(&mut self) -> Quantity {
        let lots = if self.floor.session.asset().kind == Kind::Direct { 2 } else { 6 };
        let off_lot = u32::from(self.chance(3));
        Quantity::new((self.dice.random_range(1..=lots) * 10 + off_lot).into())
    }

    fn attribute(&mut self) -> Attribute {
        if self.chance(30) { Attribute::Total } else { Attribute::Partial }
    }

    fn validity(&mut self) -> Instant {
        self.floor.now + TimeDelta::minutes(self.dice.random_range(0..20) * 10)
    }

    fn send(&self, firm: &'static str, command: Command) -> Move {
        Move::Send { firm, command, new_id: format!("o{}", self.moves.len()).into() }
    }

    fn entry(&mut self) -> Move {
        let session = &self.floor.session;
        let awaits_initiator = session.asset().kind.is_single() && session.initiators().next().is_none();
        let firm = if awaits_initiator { "i" } else { FIRMS[self.dice.random_range(0..FIRMS.len())] };
        let side = session.sides_for(&firm.into()).choose(&mut self.dice).copied().unwrap_or(Side::Buy);
        let required = session.required(session.role_of(side));
        let fuel = session.asset().fuel_terms().map(FuelTerms::least_offer);
        let client = format!("{firm}{}", self.dice.random_range(1..=3));
        let entry = Entry {
            quantity: Some(self.quantity()),
            price: self.chance(if required.price { 98 } else { 70 }).then(|| self.price()),
            attribute: self.chance(if required.attribute { 98 } else { 70 }).then(|| self.attribute()),
            valid_until: self.chance(if required.validity { 98 } else { 2 }).then(|| self.validity()),
            in_stock: Some(self.chance(80)),
            fuel: fuel.filter(|_| self.chance(95)).map(Box::new),
            ..Entry::new(client.into(), side)
        };
        self.send(firm, Command::Enter { entry })
    }

    fn command(&mut self) -> Option<Move> {
        let is_stray = self.chance(8);
        let (session, now) = (&self.floor.session, self.floor.now);
        let announced = session.progress().running_auction().map(|auction| auction.price);
        let can_act = |order: &&Order| {
            session.permissions(now, order) != Permissions::NONE
                || (announced.is_some() && order.paddle == Some(Paddle::In))
        };
        let order = session.orders().iter().filter(|order| is_stray || can_act(order)).choose(&mut self.dice)?.clone();
        let (may, finalizes) = (session.permissions(now, &order), session.takes_finalize());
        let own_firm = FIRMS.into_iter().find(|firm| order.is_of(&(*firm).into()))?;
        let firm = if self.chance(3) { "b" } else { own_firm };
        let version = self.chance(4).then_some(1);

        let command = if announced.is_some() && order.role == OrderRole::Counter {
            let price = announced.filter(|_| !is_stray).unwrap_or_else(|| self.price());
            Command::Raise { order: order.id, price }
        } else if self.chance(if finalizes { 25 } else { 1 }) {
            Command::Finalize { order: order.id, version }
        } else if self.chance(if may.withdraw { 6 } else { 1 }) {
            Command::Withdraw { order: order.id }
        } else {
            Command::Amend { to: self.amendment(&order, may), order: order.id, version }
        };
        Some(self.send(firm, command))
    }

    fn amendment(&mut self, order: &Order, may: Permissions) -> Amendment {
        let odds = |change, usual| if change == Change::Locked { 3 } else { usual };
        let step = Price::new(self.dice.random_range(1..4).into());
        let better = order.price.map(|price| order.side.improve(price, step));
        let price = better.filter(|_| may.price == Change::BetterOnly && self.chance(90));
        Amendment {
            price: self.chance(odds(may.price, 85)).then(|| price.unwrap_or_else(|| self.price())),
            quantity: self.chance(odds(may.quantity, 25)).then(|| self.quantity()),
            attribute: self.chance(odds(may.attribute, 15)).then(|| self.attribute()),
            valid_until: self.chance(odds(may.validity, 20)).then(|| self.validity()),
        }
    }
}
