//! `book`: whether a command costs more in a deep book. Each session keeps its size while it is timed.

use std::time::Instant;

use anyhow::{Context, Result, ensure};
use chrono::{NaiveDate, TimeDelta};
use rand::{Rng, SeedableRng, rngs::StdRng};
use ringside_rules::{
    Amendment, Asset, Attribute, ClientCode, Command, Confidential, Definition, Guarantee, Kind, Money, Order,
    OrderRole, Parties, Percent, Price, RingId, Schedule, Side, Stage,
};

use crate::{
    market::{order, price},
    report::Figure,
    timing::{self, Turn},
    trading::{AMPLE, Member, OPENING, Step, Trading, double_ring},
};

const DEEP: usize = 10_000;
const SHALLOW: usize = 1_000;
const COMMANDS: usize = 20_000;
const ROUNDS: usize = 15;
const FIRMS: usize = 8;
/// The same clients in both sizes: enough for a ring that allows each only one order.
const CLIENTS: usize = DEEP * FIRMS / (FIRMS - 1) + FIRMS;
const MIDDLE: i64 = 500_000;
/// How many ticks deep a side is.
const SPREAD: i64 = 20_000;
/// About ten counter orders' worth.
const INITIATOR_QUANTITY: i64 = 1_000;

pub(crate) fn measure() -> Result<Figure> {
    let with_delta_t = RingId::all().filter(|ring| ring.kinds().contains(&Kind::DeltaT));
    let mut results = Vec::new();
    for (ring, kind) in [(double_ring()?, Kind::Double)].into_iter().chain(with_delta_t.map(|it| (it, Kind::DeltaT))) {
        let (deep, shallow) = (Script::write(ring, kind, DEEP)?, Script::write(ring, kind, SHALLOW)?);
        let (mut ours, mut baseline) = (Vec::new(), Vec::new());
        for turn in timing::interleaved(ROUNDS) {
            match turn {
                Turn::Ours => ours.push(deep.time()?),
                Turn::Baseline => baseline.push(shallow.time()?),
            }
        }
        let name = if kind == Kind::Double { "double-competitive".to_owned() } else { format!("Δt in {ring}") };
        results.push((timing::median(ours), timing::median(baseline), name));
    }
    let worst = results.iter().max_by(|one, other| (one.0 / one.1).total_cmp(&(other.0 / other.1)));
    let (ours, baseline, _) = worst.context("no session was timed")?;
    Ok(results.iter().fold(Figure::new(*ours, *baseline, "µs"), |figure, (ours, baseline, name)| {
        figure.note(format!("{name}: {ours:.3} µs against {baseline:.3}"))
    }))
}

/// Commands that are all accepted, since each was made up for the session as it then stood.
struct Script {
    start: Trading,
    steps: Vec<Step>,
    /// How many of the steps fill the book, and are not timed.
    filling: usize,
    /// After the last step.
    end: Trading,
    chance: StdRng,
}

fn client(number: usize) -> ClientCode {
    format!("C{number:06}").into()
}

/// With Δt, client 0 sells as the initiator.
fn definition(ring: RingId, kind: Kind) -> Definition {
    let (after, is_single) = (|minutes| OPENING + TimeDelta::minutes(minutes), kind.is_single());
    let asset = Asset {
        side: is_single.then_some(Side::Sell),
        guarantee: Some(Guarantee::Rate { percent: Percent::new(2.into()) }),
        commission_per_unit: ring.charges_per_unit(kind).then(|| price(5)),
        delta_t_seconds: is_single.then_some(120),
        ..Asset::new(ring, kind, "Motorină", price(MIDDLE))
    };
    let parties = if is_single { Parties::Initiator { firm: "F0".into() } } else { Parties::Anyone };
    let (free, closing) = if is_single { (after(1), Some(after(60))) } else { (after(60), None) };
    Definition {
        asset,
        confidential: Confidential { parties, reference_price: is_single.then(|| price(MIDDLE)) },
        schedule: Schedule { entry_deadline: None, opening: Some(OPENING), free, closing, end: Some(after(90)) },
        steps: None,
    }
}

impl Script {
    fn write(ring: RingId, kind: Kind, size: usize) -> Result<Self> {
        let definition = definition(ring, kind);
        let member = |firm| {
            let clients = (firm..CLIENTS).step_by(FIRMS).map(client).collect();
            let mut member = Member::new(format!("F{firm}").into(), ring, Money::new(AMPLE.into()), clients);
            member.approve(ring, Some(client(firm)), NaiveDate::MAX);
            member.file_papers(&client(firm), &definition);
            member
        };
        let start = Trading::new(definition.clone(), (0..FIRMS).map(member).collect())?;
        let (end, chance) = (start.clone(), StdRng::seed_from_u64(1));
        let mut script = Self { start, steps: Vec::new(), filling: 0, end, chance };
        if kind == Kind::Double { script.write_double(size) } else { script.write_delta_t(size) }?;
        Ok(script)
    }

    /// Entries, withdrawals and new prices anywhere in the book. One entry in twenty crosses.
    fn write_double(&mut self, size: usize) -> Result<()> {
        let mut open = Vec::new();
        while self.filling == 0 || self.steps.len() < self.filling + COMMANDS {
            if self.filling == 0 && open.len() == size {
                self.filling = self.steps.len();
            }
            let traded = self.end.session.trades().len();
            if open.len() < size {
                let side = if self.chance.random() { Side::Buy } else { Side::Sell };
                let crosses = self.filling > 0 && self.chance.random_ratio(1, 20);
                let limit = self.price_on(if crosses { side.opposite() } else { side });
                // The first clients are those that may sell.
                let whose = if side == Side::Sell { 0..FIRMS } else { FIRMS..CLIENTS };
                let (whose, quantity) = (self.chance.random_range(whose), self.chance.random_range(1..=200));
                open.push(self.end.session.orders().len());
                self.enter(whose, side, quantity, limit, Attribute::Partial)?;
            } else {
                let place = self.chance.random_range(0..open.len());
                let order = self.end.session.orders()[open[place]].clone();
                if self.chance.random() {
                    open.swap_remove(place);
                    self.act_on(&order, Command::Withdraw { order: order.id.clone() })?;
                } else if let Some(price) = Some(self.price_on(order.side)).filter(|it| Some(*it) != order.price) {
                    self.reprice(&order, price)?;
                }
            }
            if self.end.session.trades().len() > traded {
                open.retain(|slot| self.end.session.orders()[*slot].is_open());
            }
        }
        Ok(())
    }

    /// While Δt runs, orders anywhere in the book improve: one in four takes the lead. One order in five is Total.
    fn write_delta_t(&mut self, size: usize) -> Result<()> {
        self.enter(0, Side::Sell, INITIATOR_QUANTITY, price(MIDDLE - SPREAD), Attribute::Partial)?;
        // The initiator's firm may not bid.
        for whose in (1..CLIENTS).filter(|whose| whose % FIRMS != 0).take(size) {
            let attribute = if self.chance.random_ratio(1, 5) { Attribute::Total } else { Attribute::Partial };
            let (quantity, limit) = (self.chance.random_range(1..=200), self.price_on(Side::Buy));
            self.enter(whose, Side::Buy, quantity, limit, attribute)?;
        }
        self.filling = self.steps.len();
        for _ in 0..COMMANDS {
            let order = self.end.session.orders()[self.chance.random_range(1..=size)].clone();
            let from =
                if self.chance.random_ratio(1, 4) { self.end.session.counter_orders().next() } else { Some(&order) };
            let from = from.and_then(|order| order.price).context("an order has no price")?;
            let step = price(self.chance.random_range(1..=50));
            self.reprice(&order, from + step)?;
        }
        let session = &self.end.session;
        let runs = session.stage() == Stage::Free && session.progress().delta_t.is_some();
        ensure!(runs && session.counter_orders().count() == size, "Δt does not run over the whole book");
        Ok(())
    }

    fn price_on(&mut self, side: Side) -> Price {
        let behind = self.chance.random_range(1..=SPREAD);
        price(if side == Side::Buy { MIDDLE - behind } else { MIDDLE + behind })
    }

    fn enter(&mut self, whose: usize, side: Side, quantity: i64, price: Price, attribute: Attribute) -> Result<()> {
        let mut command = order(&client(whose), side, quantity, price);
        if let Command::Enter { entry } = &mut command {
            let needs_validity = self.end.session.required(OrderRole::Counter).validity;
            entry.valid_until = needs_validity.then(|| OPENING + TimeDelta::days(1));
            entry.attribute = Some(attribute);
        }
        let order = format!("{:012X}", self.chance.random::<u64>() >> 16).into();
        self.take(Step { at: self.now(), firm: whose % FIRMS, order, command })
    }

    fn reprice(&mut self, order: &Order, price: Price) -> Result<()> {
        let to = Amendment { price: Some(price), ..Amendment::default() };
        self.act_on(order, Command::Amend { order: order.id.clone(), version: None, to })
    }

    fn act_on(&mut self, order: &Order, command: Command) -> Result<()> {
        let firm = order.firm.as_ref().and_then(|firm| firm.as_str()[1..].parse().ok()).context("no firm")?;
        self.take(Step { at: self.now(), firm, order: order.id.clone(), command })
    }

    /// A millisecond a step. The timed ones start a minute later, when a Δt session's free stage has begun.
    fn now(&self) -> ringside_rules::Instant {
        OPENING + TimeDelta::minutes((self.filling > 0).into()) + TimeDelta::milliseconds(self.steps.len() as i64)
    }

    fn take(&mut self, step: Step) -> Result<()> {
        self.end.take(&step)?;
        self.steps.push(step);
        Ok(())
    }

    /// In microseconds a command.
    fn time(&self) -> Result<f64> {
        let (mut trading, (filling, timed)) = (self.start.clone(), self.steps.split_at(self.filling));
        filling.iter().try_for_each(|step| trading.take(step))?;
        let started = Instant::now();
        timed.iter().try_for_each(|step| trading.take(step))?;
        let taken = started.elapsed();
        ensure!(trading.session == self.end.session && trading.totals_are_right(), "the session ended otherwise");
        Ok(taken.as_secs_f64() * 1e6 / timed.len() as f64)
    }
}
