//! Terminals on one server. All keep a heartbeat and hear every update; some bid while a round lasts.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    time::Duration,
};

use anyhow::{Context, Result, bail, ensure};
use chrono::Utc;
use ringside_protocol::{Action, CommandId};
use ringside_rules::{Amendment, AssetId, ClientCode, Command, OrderId, Side};
use tokio::{
    sync::{mpsc, watch},
    time::{Instant, MissedTickBehavior, interval_at, sleep, sleep_until, timeout},
};

use crate::{
    market::{Heard, OwnThread, Wire, order, price},
    timing::Samples,
};

/// As a real terminal's.
const HEARTBEAT: Duration = Duration::from_millis(500);
/// The mean time from a bidder's answer to its next command.
const PAUSE: Duration = Duration::from_millis(250);
const PATIENCE: Duration = Duration::from_secs(20);
/// One terminal in so many notes how late its updates come.
const LISTENERS: usize = 25;
/// In hundredths. A bidder enters below this price, and improves to it or more.
pub(super) const IMPROVED: i64 = 95_000;

enum Told {
    Answered(Duration),
    /// How long after the exchange judged a command its update came, in milliseconds.
    Updated(f64),
    /// A bidder has ended its round.
    Rested,
    Failed(anyhow::Error),
}

#[derive(Default)]
pub(super) struct Round {
    pub(super) answers: Samples,
    pub(super) updates: Samples,
}

pub(super) struct Crowd {
    /// The bidders are apart, so that reading the others' updates does not delay their clocks.
    threads: [OwnThread; 2],
    size: usize,
    bidders: usize,
    round_ends: watch::Sender<Instant>,
    /// By all terminals together.
    updates_heard: Arc<AtomicU64>,
    updates_owed: u64,
    tell: mpsc::UnboundedSender<Told>,
    told: mpsc::UnboundedReceiver<Told>,
}

impl Crowd {
    pub(super) fn new() -> Result<Self> {
        let (tell, told) = mpsc::unbounded_channel();
        let (threads, round_ends) =
            ([OwnThread::named("watchers")?, OwnThread::named("bidders")?], watch::Sender::new(Instant::now()));
        Ok(Self {
            threads,
            size: 0,
            bidders: 0,
            round_ends,
            updates_heard: Arc::default(),
            updates_owed: 0,
            tell,
            told,
        })
    }

    pub(super) fn size(&self) -> usize {
        self.size
    }

    pub(super) async fn join(
        &mut self,
        wire: impl Future<Output = Result<Wire>> + Send + 'static,
        bidder: Option<Bidder>,
    ) -> Result<()> {
        let tasks = &self.threads[usize::from(bidder.is_some())].tasks;
        let terminal = Terminal {
            wire: tasks.spawn(wire).await??,
            listens: self.size.is_multiple_of(LISTENERS),
            round_ends: self.round_ends.subscribe(),
            updates_heard: self.updates_heard.clone(),
            tell: self.tell.clone(),
        };
        self.size += 1;
        self.bidders += usize::from(bidder.is_some());
        let tell = self.tell.clone();
        tasks.spawn(async move { terminal.run(bidder).await.map_err(|error| tell.send(Told::Failed(error))) });
        Ok(())
    }

    pub(super) async fn bid_for(&mut self, span: Duration) -> Result<Round> {
        self.round_ends.send_replace(Instant::now() + span);
        // The samples wait in the channel, so that this thread does not run while they are taken.
        sleep(span).await;
        let (mut round, mut rested) = (Round::default(), 0);
        while rested < self.bidders {
            match timeout(PATIENCE, self.told.recv()).await.ok().flatten().context("a command has no answer")? {
                Told::Answered(taken) => round.answers.push(taken),
                Told::Updated(late) => round.updates.push_ms(late),
                Told::Rested => rested += 1,
                Told::Failed(error) => return Err(error),
            }
        }
        Ok(round)
    }

    /// Waits until every terminal has had an update for each of a round's commands.
    pub(super) async fn hear_out(&mut self, round: &Round) -> Result<()> {
        self.updates_owed += (round.answers.len() * self.size) as u64;
        let deadline = Instant::now() + PATIENCE;
        while self.updates_heard.load(Relaxed) != self.updates_owed {
            ensure!(Instant::now() < deadline, "the terminals have not each had one update for every command");
            sleep(Duration::from_millis(10)).await;
        }
        Ok(())
    }
}

/// Enters an order, improves it, withdraws it, and so on.
pub(super) struct Bidder {
    asset: AssetId,
    client: ClientCode,
    sent: i64,
    order: OrderId,
}

impl Bidder {
    pub(super) fn new(asset: AssetId, client: ClientCode) -> Self {
        Self { asset, client, sent: 0, order: "222222222222".into() }
    }

    fn next(&mut self) -> Action {
        let command = match self.sent % 3 {
            0 => order(&self.client, Side::Buy, 20, price(rand::random_range(90_000..IMPROVED))),
            1 => {
                let to =
                    Amendment { price: Some(price(rand::random_range(IMPROVED..100_000))), ..Amendment::default() };
                Command::Amend { order: self.order.clone(), version: Some(1), to }
            }
            _ => Command::Withdraw { order: self.order.clone() },
        };
        self.sent += 1;
        Action::Trade { asset: self.asset.clone(), command, automatic: false }
    }
}

struct Terminal {
    wire: Wire,
    listens: bool,
    round_ends: watch::Receiver<Instant>,
    updates_heard: Arc<AtomicU64>,
    tell: mpsc::UnboundedSender<Told>,
}

impl Terminal {
    async fn run(mut self, mut bidder: Option<Bidder>) -> Result<()> {
        let mut heartbeat = interval_at(Instant::now() + HEARTBEAT.mul_f64(rand::random()), HEARTBEAT);
        heartbeat.set_missed_tick_behavior(MissedTickBehavior::Skip);
        let (mut next_bid, mut awaited) = (None, None::<(CommandId, Instant)>);
        loop {
            tokio::select! {
                heard = self.wire.hear() => {
                    let (id, order) = match heard? {
                        Heard::Accepted(id, accepted) => (id, accepted.order),
                        Heard::Echo(id) => (id, None),
                        Heard::Update { at } => {
                            self.note_update(at);
                            continue;
                        }
                        Heard::Pong => continue,
                    };
                    let Some(((_, sent), bidder)) = awaited.take().filter(|it| it.0 == id).zip(bidder.as_mut()) else {
                        bail!("an answer came to no command");
                    };
                    self.say(Told::Answered(sent.elapsed()));
                    bidder.order = order.unwrap_or(bidder.order.clone());
                    next_bid = self.plan_bid();
                }
                _ = heartbeat.tick() => self.wire.ping().await?,
                Ok(()) = self.round_ends.changed(), if bidder.is_some() => next_bid = self.plan_bid(),
                () = async { sleep_until(next_bid.unwrap_or_else(Instant::now)).await }, if next_bid.is_some() => {
                    let (action, sent) = (bidder.as_mut().context("a watcher bids")?.next(), Instant::now());
                    (next_bid, awaited) = (None, Some((self.wire.send(action).await?, sent)));
                }
            }
        }
    }

    /// Pauses are exponential, so commands meet at the server as those of strangers do.
    fn plan_bid(&self) -> Option<Instant> {
        let at = Instant::now() + PAUSE.mul_f64(-(1.0 - rand::random::<f64>()).ln());
        let planned = Some(at).filter(|at| *at < *self.round_ends.borrow());
        if planned.is_none() {
            self.say(Told::Rested);
        }
        planned
    }

    fn note_update(&self, judged: ringside_rules::Instant) {
        if self.listens {
            self.say(Told::Updated(Utc::now().timestamp_micros() as f64 / 1e3 - judged.millis() as f64));
        }
        self.updates_heard.fetch_add(1, Relaxed);
    }

    fn say(&self, told: Told) {
        // Nobody listens only once the measure is over.
        let _ = self.tell.send(told);
    }
}
