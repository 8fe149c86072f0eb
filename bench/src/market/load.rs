//! Brokers who keep a market busy. Each accepted command is one update on every stream.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
    },
    time::Duration,
};

use anyhow::{Result, ensure};
use rand::{Rng, SeedableRng, rngs::StdRng};
use ringside_protocol::Action;
use ringside_rules::{Amendment, AssetId, Command, Side};
use tokio::{
    task::JoinHandle,
    time::{Instant, MissedTickBehavior, interval_at},
};

use super::{
    Broker, Heard, Market, OwnThread, Resting, Wire,
    founding::{order, resting_price},
};

/// Commands a second from one stream: a little under what the exchange reads.
const EACH: u32 = 180;
const TICK: Duration = Duration::from_millis(10);
/// With this many commands unanswered, a broker waits.
const WINDOW: u64 = 32;
const ONE_IN_THE_DEEP_BOOK: u64 = 10;
const ONE_THAT_TRADES: u64 = 200;

#[derive(Default)]
struct Shared {
    answered: AtomicU64,
    stopping: AtomicBool,
}

pub(crate) struct Load {
    shared: Arc<Shared>,
    brokers: Vec<JoinHandle<Result<()>>>,
    _thread: OwnThread,
}

impl Load {
    /// `rate` is in commands a second. A machine that cannot keep up gets fewer.
    pub(crate) async fn start(market: &Market, rate: u32) -> Result<Self> {
        let count = rate.div_ceil(EACH) as usize;
        ensure!(count <= market.brokers().len(), "{rate} commands a second take {count} brokers");
        let (thread, shared) = (OwnThread::named("load")?, Arc::<Shared>::default());
        let mut flows = Vec::new();
        for broker in &market.brokers()[..count] {
            let wire = thread.tasks.spawn(market.wire(broker.login.as_str())?).await??;
            flows.push((wire, Flow::new(broker, &market.assets()[0])?));
        }
        let (start, each) = (Instant::now(), f64::from(rate) / count as f64);
        let run = |(wire, flow)| thread.tasks.spawn(trade(wire, flow, start, each, shared.clone()));
        Ok(Self { brokers: flows.into_iter().map(run).collect(), shared, _thread: thread })
    }

    pub(crate) fn events(&self) -> u64 {
        self.shared.answered.load(Relaxed)
    }

    /// Returns [`Self::events`] once every command is answered. Fails if one was refused, or a stream had a gap.
    pub(crate) async fn stop(self) -> Result<u64> {
        self.shared.stopping.store(true, Relaxed);
        for broker in self.brokers {
            broker.await??;
        }
        Ok(self.shared.answered.load(Relaxed))
    }
}

async fn trade(mut wire: Wire, mut flow: Flow, start: Instant, rate: f64, shared: Arc<Shared>) -> Result<()> {
    let mut ticks = interval_at(start, TICK);
    ticks.set_missed_tick_behavior(MissedTickBehavior::Skip);
    let (mut sent, mut answered, head_start) = (0, 0, rand::random::<f64>());
    while sent > answered || !shared.stopping.load(Relaxed) {
        tokio::select! {
            heard = wire.hear() => if let Heard::Accepted(..) = heard? {
                answered += 1;
                shared.answered.fetch_add(1, Relaxed);
            },
            _ = ticks.tick(), if !shared.stopping.load(Relaxed) => {
                let due = (start.elapsed().as_secs_f64() * rate + head_start) as u64;
                while sent < due.min(answered + WINDOW) {
                    sent += 1;
                    wire.send(flow.next(sent)).await?;
                }
            }
        }
    }
    Ok(())
}

struct Flow {
    broker: Broker,
    deep: Vec<Resting>,
    shallow: Vec<Resting>,
    chance: StdRng,
}

impl Flow {
    fn new(broker: &Broker, deep_book: &AssetId) -> Result<Self> {
        let (deep, shallow): (Vec<_>, Vec<_>) = broker.resting.iter().cloned().partition(|it| it.asset == *deep_book);
        ensure!(!deep.is_empty() && !shallow.is_empty(), "{} has too few resting orders", broker.login);
        Ok(Self { broker: broker.clone(), deep, shallow, chance: StdRng::from_os_rng() })
    }

    fn next(&mut self, number: u64) -> Action {
        let trades = number.is_multiple_of(ONE_THAT_TRADES);
        let is_deep = self.chance.random_range(0..ONE_IN_THE_DEEP_BOOK) == 0;
        let orders = if is_deep { &self.deep } else { &self.shallow };
        let resting = &orders[self.chance.random_range(0..orders.len())];
        let command = if trades {
            order(&self.broker.own_account, Side::Buy, 1, resting_price(Side::Sell, 9_999))
        } else {
            // Never by nothing, which would be refused.
            let offset = (resting.offset.load(Relaxed) + self.chance.random_range(1..10_000)) % 10_000;
            resting.offset.store(offset, Relaxed);
            let to = Amendment { price: Some(resting_price(resting.side, offset)), ..Amendment::default() };
            Command::Amend { order: resting.order.clone(), version: None, to }
        };
        Action::Trade { asset: resting.asset.clone(), command, automatic: false }
    }
}
