//! The real exchange and real clients in virtual time. Time moves only when nothing is left to do, so a bound in
//! seconds holds however busy the machine is.

mod cable;
mod start;
mod terminal;
mod wire;

use std::{
    io::{Read, Write},
    net::{Ipv4Addr, TcpListener, TcpStream},
    sync::mpsc,
    time::Duration,
};

use anyhow::{Context, Result, bail, ensure};
use chrono::TimeDelta;
use ringside_exchange::{Clock, Config, Exchange, Operator};
use ringside_protocol::{Action, Outcome, Picture};
use ringside_rules::{Amendment, Command, OrderId, Owner, Session, Side};
use ringside_tests::market::COORDINATOR;
use tempfile::TempDir;
use tokio::{task, time::Instant as Monotonic};

use self::start::Image;
pub(crate) use self::{
    cable::{Cable, Mishap, Way},
    start::{BROKERS, OPENING_LEFT, START},
    terminal::Terminal,
};

pub(crate) const SECOND: Duration = Duration::from_secs(1);
/// In virtual time.
const PATIENCE: Duration = Duration::from_secs(40);

pub(crate) struct World {
    /// Those of the first [`BROKERS`].
    pub(crate) terminals: Vec<Terminal>,
    pub(crate) clock: Clock,
    /// How far time moves at once.
    pub(crate) tick: Duration,
    exchange: Option<Exchange>,
    folder: TempDir,
    echo: (TcpStream, TcpStream),
}

/// Plays `story` in a world whose terminals are live.
pub(crate) fn play<T>(seed: u64, terminals: usize, story: impl AsyncFnOnce(&mut World) -> Result<T>) -> Result<T> {
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    // Of the two blocking threads one is taken below, so the other does its work in order.
    let runtime = runtime.enable_all().start_paused(true).max_blocking_threads(2).build()?;
    // While a blocking task runs, tokio does not move a paused clock by itself.
    let (_playing, played) = mpsc::channel::<()>();
    runtime.spawn_blocking(move || played.recv());
    runtime.block_on(async { story(&mut World::open(seed, terminals).await?).await })
}

impl World {
    async fn open(seed: u64, terminals: usize) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
        let echo = (TcpStream::connect(listener.local_addr()?)?, listener.accept()?.0);
        echo.0.set_nodelay(true)?;
        let (clock, folder) = (Clock::manual(START.at), START.files.restore()?);
        let mut world = Self { terminals: Vec::new(), clock, tick: SECOND / 10, exchange: None, folder, echo };
        for broker in 0..terminals {
            let cable = Cable::new(seed.wrapping_mul(8).wrapping_add(broker as u64))?;
            world.terminals.push(Terminal::start(broker, cable).await?);
        }
        world.restart_exchange().await?;
        world.until_calm().await?;
        Ok(world)
    }

    /// With no goodbye and no last commit: only what its disk holds at this moment is kept.
    pub(crate) fn crash_exchange(&mut self) -> Result<()> {
        let folder = Image::of(self.folder.path())?.restore()?;
        self.terminals.iter_mut().for_each(|terminal| terminal.cable.lead_to(None));
        (self.exchange, self.folder) = (None, folder);
        Ok(())
    }

    pub(crate) async fn restart_exchange(&mut self) -> Result<()> {
        let exchange = Exchange::start(Config { clock: self.clock.clone(), ..Config::new(self.folder.path()) }).await?;
        self.terminals.iter_mut().for_each(|terminal| terminal.cable.lead_to(Some(exchange.address())));
        self.exchange = Some(exchange);
        Ok(())
    }

    pub(crate) fn operator(&self) -> Result<Operator> {
        Ok(self.exchange.as_ref().context("the exchange is down")?.operator())
    }

    /// Lets every program finish what it is doing, and then moves what is due over the cables. False if nothing was.
    pub(crate) async fn hop(&mut self) -> Result<bool> {
        self.run_tasks().await?;
        if let Ok(operator) = self.operator() {
            // Each of these is answered after all that was asked before it.
            ensure!(operator.snapshot(&"nobody".into()).await.is_err());
            self.run_tasks().await?;
            task::spawn_blocking(|| ()).await?;
            self.run_tasks().await?;
        }
        self.terminals.iter_mut().try_fold(false, |moved, terminal| Ok(terminal.cable.pump()? || moved))
    }

    pub(crate) async fn run_tasks(&mut self) -> Result<()> {
        // A busy system may put off its loopback traffic, but keeps it in order.
        self.echo.0.write_all(&[0])?;
        self.echo.1.read_exact(&mut [0])?;
        for _ in 0..3 {
            task::yield_now().await;
        }
        Ok(())
    }

    pub(crate) async fn settle(&mut self) -> Result<()> {
        while self.hop().await? {}
        Ok(())
    }

    /// Moves the exchange's clock and every PC's by one tick.
    pub(crate) async fn step(&mut self) -> Result<()> {
        self.clock.advance(TimeDelta::from_std(self.tick)?);
        tokio::time::advance(self.tick).await;
        self.settle().await
    }

    pub(crate) async fn pass(&mut self, span: Duration) -> Result<()> {
        let end = Monotonic::now() + span;
        while Monotonic::now() < end {
            self.step().await?;
        }
        Ok(())
    }

    /// How long it took.
    pub(crate) async fn until(&mut self, awaited: &str, holds: impl Fn(&Self) -> bool) -> Result<Duration> {
        let began = Monotonic::now();
        self.settle().await?;
        while !holds(self) {
            if began.elapsed() > PATIENCE {
                let links = self.terminals.iter().map(|terminal| (terminal.status(), terminal.unconfirmed()));
                bail!("waited in vain for {awaited}: {:?}", Vec::from_iter(links));
            }
            self.step().await?;
        }
        Ok(began.elapsed())
    }

    /// Until every terminal is live on a sound stream, and has all its answers.
    pub(crate) async fn until_calm(&mut self) -> Result<Duration> {
        let is_calm = |it: &Terminal| it.is_live() && it.unconfirmed() == 0 && it.cable.is_clear();
        self.until("every link to be live and answered", |world| world.terminals.iter().all(is_calm)).await
    }

    pub(crate) async fn picture(&self, login: &str) -> Result<Picture> {
        Ok(self.operator()?.snapshot(&login.into()).await?.into())
    }

    /// As the exchange has it, secrets included.
    pub(crate) async fn session(&self) -> Result<Session> {
        self.picture(COORDINATOR).await?.session(START.asset()).cloned().context("the session is gone")
    }

    /// Acts at the exchange itself, and fails unless that is accepted.
    pub(crate) async fn trade(&self, login: &str, command: Command) -> Result<()> {
        let action = Action::Trade { asset: START.asset().clone(), command, automatic: false };
        let outcome = self.operator()?.act(&login.into(), action).await?;
        ensure!(matches!(outcome, Outcome::Accepted(_)), "{login} was answered {outcome:?}");
        Ok(())
    }
}

/// One of the two orders that `broker` has from the start.
pub(crate) fn first_order(broker: &str, side: Side) -> OrderId {
    let is_theirs = |owner: &Owner| owner.broker.as_str() == broker;
    let mut orders = START.session.ranked(side);
    orders.find(|order| order.owner.as_ref().is_some_and(is_theirs)).expect("a broker of the start").id.clone()
}

pub(crate) fn reprice(broker: &str, side: Side, price: &str) -> Result<Command> {
    let to = Amendment { price: Some(price.parse()?), ..Amendment::default() };
    Ok(Command::Amend { order: first_order(broker, side), version: None, to })
}
