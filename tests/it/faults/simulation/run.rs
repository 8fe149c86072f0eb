//! One seed: brokers trade, and each command is likely to meet a fault somewhere on its way.

use std::time::Duration;

use anyhow::{Result, bail};
use chrono::TimeDelta;
use rand::{
    Rng, SeedableRng,
    rngs::StdRng,
    seq::{IndexedRandom, IteratorRandom},
};
use ringside_client::NotSent;
use ringside_protocol::CommandId;
use ringside_rules::{Amendment, Attribute, Command, Entry, Price, Quantity, Side};
use tokio::time::Instant as Monotonic;

use super::{Tally, invariants::Witness};
use crate::faults::world::{BROKERS, Mishap, START, Way, World};

const TURNS: usize = 24;
const TICK: Duration = Duration::from_millis(250);
/// On both sides of the heartbeat's patience, and of a command's life.
const SPANS_MS: [u64; 6] = [250, 750, 2_000, 3_500, 3_500, 10_500];

#[derive(Debug, Clone, Copy)]
enum Fault {
    Cut,
    HalfOpen(Way),
    Delay(Way, Duration),
    Blackout(Duration),
    Frame(&'static str, Mishap),
    PcClock(TimeDelta),
    TerminalCrash,
    /// In a power cut the terminals are not told.
    ExchangeCrash {
        down_for: Duration,
        power_cut: bool,
    },
}

pub(super) struct Run<'a> {
    world: &'a mut World,
    dice: StdRng,
    witness: Witness,
    restart_at: Option<Monotonic>,
    tells: bool,
}

impl<'a> Run<'a> {
    pub(super) fn new(world: &'a mut World, seed: u64, tells: bool) -> Self {
        world.tick = TICK;
        Self { world, dice: StdRng::seed_from_u64(seed), witness: Witness::default(), restart_at: None, tells }
    }

    pub(super) async fn play(mut self) -> Result<Tally> {
        for broker in 0..BROKERS.len() {
            self.world.terminals[broker].cable.delay = 0..=self.pick(&[0, 0, 400]);
        }
        for turn in 0..TURNS {
            let broker = self.dice.random_range(0..BROKERS.len());
            self.send(broker, turn).await?;
            if self.dice.random_bool(0.4) {
                // With no hop the command has not reached the exchange, and after two it has been answered.
                for _ in 0..self.dice.random_range(0..=2) {
                    self.world.hop().await?;
                }
                let fault = self.fault();
                self.suffer(broker, fault).await?;
            }
            for _ in 0..self.pick(&[0, 1, 2, 4]) {
                self.step().await?;
            }
            self.world.settle().await?;
            self.witness.look(self.world, broker).await?;
        }
        while self.restart_at.is_some() {
            self.step().await?;
        }
        for terminal in &mut self.world.terminals {
            terminal.cable.disarm();
            terminal.cable.delay = 0..=0;
        }
        self.world.until_calm().await?;
        self.witness.conclude(self.world).await
    }

    async fn step(&mut self) -> Result<()> {
        if self.restart_at.take_if(|at| *at <= Monotonic::now()).is_some() {
            self.world.restart_exchange().await?;
        }
        self.world.step().await?;
        Witness::no_silent_link_is_live(self.world)
    }

    async fn send(&mut self, broker: usize, turn: usize) -> Result<()> {
        let Some(command) = self.command(broker, turn) else { return Ok(()) };
        self.tell(broker, &command);
        let (id, crashes) = (CommandId::random(), self.dice.random_bool(0.02));
        match self.world.terminals[broker].send(id, command).await {
            Ok(_) => self.witness.sent(broker, id),
            Err(NotSent::NotLive | NotSent::Refused { .. }) => {}
            Err(other) => bail!("a command was not sent: {other}"),
        }
        self.world.run_tasks().await?;
        // The command is on disk, and never leaves the PC.
        if crashes {
            self.world.terminals[broker].cable.cut();
            self.suffer(broker, Fault::TerminalCrash).await?;
        }
        Ok(())
    }

    fn command(&mut self, broker: usize, turn: usize) -> Option<Command> {
        let terminal = &self.world.terminals[broker];
        let (session, now) = (terminal.session().ok()?, terminal.link.now());
        // By rank, since a snapshot lists the orders of one instant by their random ids, and a seed must repeat.
        let own = session.ranked(Side::Buy).chain(session.ranked(Side::Sell)).filter(|order| order.owner.is_some());
        let order = own.choose(&mut self.dice).filter(|_| !session.takes_entries(now) || self.dice.random_bool(0.4));
        let side = order.map_or(self.pick(&[Side::Buy, Side::Sell]), |order| order.side);
        // No two prices are alike, so that every amendment changes something.
        let middle: Price = format!("5000.{:02}", turn + 1).parse().ok()?;
        let price = side.improve(middle, Price::new(self.dice.random_range(-60..20).into()));
        Some(match order {
            None => {
                let quantity = Some(Quantity::new(self.dice.random_range(5..60).into()));
                let (price, attribute) = (Some(price), Some(Attribute::Partial));
                let entry = Entry { quantity, price, attribute, ..Entry::new(START.clients[broker].clone(), side) };
                Command::Enter { entry }
            }
            Some(order) if self.dice.random_bool(0.12) => Command::Withdraw { order: order.id.clone() },
            Some(order) => {
                let version = order.owner.as_ref().map(|owner| owner.version).filter(|_| self.dice.random());
                let to = Amendment { price: Some(price), ..Amendment::default() };
                Command::Amend { order: order.id.clone(), version, to }
            }
        })
    }

    fn fault(&mut self) -> Fault {
        let (way, span) = (self.pick(&[Way::Up, Way::Down, Way::Both]), Duration::from_millis(self.pick(&SPANS_MS)));
        let mishap = self.pick(&[Mishap::Tear, Mishap::Swallow, Mishap::Hold(span)]);
        match self.dice.random_range(0..12) {
            0 | 1 => Fault::Cut,
            2 => Fault::HalfOpen(way),
            3 | 4 => Fault::Delay(way, span),
            5 => Fault::Blackout(span),
            6 | 7 => Fault::Frame(self.pick(&["snapshot", "update", "answer", "answer"]), mishap),
            8 => Fault::Frame("update", Mishap::Lose),
            9 => Fault::PcClock(TimeDelta::minutes(self.pick(&[-10, 10]))),
            10 => Fault::TerminalCrash,
            _ => Fault::ExchangeCrash { down_for: span / 2, power_cut: self.dice.random() },
        }
    }

    async fn suffer(&mut self, broker: usize, fault: Fault) -> Result<()> {
        self.tell(broker, &fault);
        self.witness.count("faults", 1);
        let terminal = &mut self.world.terminals[broker];
        match fault {
            Fault::Cut => terminal.cable.cut(),
            Fault::HalfOpen(way) => terminal.cable.deaden(way),
            Fault::Delay(way, span) => terminal.cable.hold(way, span),
            Fault::Blackout(span) => terminal.cable.black_out(span),
            Fault::Frame(frame, mishap) => terminal.cable.lay(frame, mishap),
            Fault::PcClock(by) => terminal.step_clock(by),
            Fault::TerminalCrash => {
                self.witness.count("terminal crashes", 1);
                self.witness.count("unconfirmed at a terminal's crash", terminal.unconfirmed());
                self.witness.hear(terminal)?;
                terminal.crash().await?;
            }
            Fault::ExchangeCrash { .. } if self.restart_at.is_some() => {}
            Fault::ExchangeCrash { down_for, power_cut } => {
                self.witness.count("exchange crashes", 1);
                for terminal in &mut self.world.terminals {
                    self.witness.count("unconfirmed at an exchange's crash", terminal.unconfirmed());
                    self.witness.hear(terminal)?;
                    if power_cut {
                        terminal.cable.black_out(down_for);
                    }
                }
                self.world.crash_exchange()?;
                self.restart_at = Some(Monotonic::now() + down_for);
            }
        }
        Ok(())
    }

    fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        *among.choose(&mut self.dice).expect("something to pick")
    }

    fn tell(&self, broker: usize, what: &dyn std::fmt::Debug) {
        if self.tells {
            let (since, status) = (self.world.clock.now() - START.at, self.world.terminals[broker].status());
            println!("{:6} ms  {}, {status:?}: {what:?}", since.num_milliseconds(), BROKERS[broker]);
        }
    }
}
