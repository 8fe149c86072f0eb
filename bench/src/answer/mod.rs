//! `answer` and `terminals`: from sending an order to its durable answer, on a server with many terminals.

mod crowd;
mod echo;

use std::{env, time::Duration};

use anyhow::{Result, ensure};
use ringside_rules::Side;
use tempfile::TempDir;
use tokio::process::Command;

use self::crowd::{Bidder, Crowd, IMPROVED, Round};
pub(crate) use self::echo::serve_echo;
use crate::{
    market::{Market, Plan, Wire, price},
    program::Server,
    report::Figure,
    timing::{self, Samples, Turn},
};

const TERMINALS: usize = 200;
const BIDDERS: usize = 50;
const PLAN: Plan = Plan { firms: BIDDERS, brokers: TERMINALS, assets: 10, deep_book: 8, history_days: 0 };
const ROUNDS: usize = 12;
const ROUND: Duration = Duration::from_millis(2_500);

const SLOWEST_ANSWER_MS: f64 = 50.0;
/// The last is the most streams that an exchange takes.
const CROWDS: [usize; 9] = [200, 500, 1_000, 2_000, 3_000, 4_000, 6_000, 8_000, 10_000];

fn bidder(market: &Market, number: usize) -> Option<Bidder> {
    let (asset, broker) = (&market.assets()[number % PLAN.assets], market.brokers()[..BIDDERS].get(number)?);
    Some(Bidder::new(asset.clone(), broker.client.clone()))
}

async fn grow(crowd: &mut Crowd, market: &Market, size: usize) -> Result<()> {
    for number in crowd.size()..size {
        let login = &market.brokers()[number % market.brokers().len()].login;
        crowd.join(market.wire(login.as_str())?, bidder(market, number)).await?;
    }
    Ok(())
}

pub(crate) async fn measure() -> Result<Figure> {
    let (mut market, folder) = (Market::open(PLAN).await?, TempDir::with_prefix("ringside-bench-")?);
    let echo = Server::start(Command::new(env::current_exe()?).arg("--echo").arg(folder.path())).await?;
    let (mut at_exchange, mut at_echo) = (Crowd::new()?, Crowd::new()?);
    grow(&mut at_exchange, &market, TERMINALS).await?;
    for number in 0..TERMINALS {
        at_echo.join(Wire::open(echo.url().to_owned(), "none".into()), bidder(&market, number)).await?;
    }
    let before = commands_in_books(&market).await?;

    let (mut ours, mut baseline) = (Round::default(), Samples::default());
    for turn in timing::interleaved(ROUNDS) {
        match turn {
            Turn::Ours => {
                let round = at_exchange.bid_for(ROUND).await?;
                at_exchange.hear_out(&round).await?;
                ours.answers.extend(round.answers);
                ours.updates.extend(round.updates);
            }
            Turn::Baseline => baseline.extend(at_echo.bid_for(ROUND).await?.answers),
        }
    }
    let Round { answers, updates } = ours;
    market.kill().await?;
    market.start_again().await?;
    let kept = commands_in_books(&market).await? - before;
    ensure!(kept == answers.len(), "{} commands were answered, and the journal has {kept}", answers.len());

    let spread = |of: &Samples| format!("median {:.2} ms, slowest {:.1}, of {}", of.median_ms(), of.max_ms(), of.len());
    Ok(Figure::new(answers.p99_ms(), baseline.p99_ms(), "ms")
        .note(format!("ours: {}; the baseline: {}", spread(&answers), spread(&baseline)))
        .note(format!("the other terminals have the update within {:.1} ms (p99)", updates.p99_ms())))
}

/// Every entry, new price and withdrawal of a buy order leaves its mark on that order.
async fn commands_in_books(market: &Market) -> Result<usize> {
    let mut commands = 0;
    for asset in market.assets() {
        for order in market.session(asset).await?.orders().iter().filter(|order| order.side == Side::Buy) {
            commands += 1 + usize::from(order.price >= Some(price(IMPROVED))) + usize::from(!order.is_open());
        }
    }
    Ok(commands)
}

/// Adds terminals, with the same bidders among them, until the answers' p99 is too slow.
pub(crate) async fn count_terminals() -> Result<Figure> {
    let market = Market::open(Plan { brokers: 1_000, ..PLAN }).await?;
    let (mut crowd, mut held, mut notes) = (Crowd::new()?, 0, Vec::new());
    for size in CROWDS {
        let attempt = async {
            grow(&mut crowd, &market, size).await?;
            let round = crowd.bid_for(2 * ROUND).await?;
            crowd.hear_out(&round).await.map(|()| round)
        };
        let Round { answers, updates } = match attempt.await {
            Ok(round) => round,
            Err(error) => {
                notes.push(format!("{size}: {error:#}"));
                break;
            }
        };
        notes.push(format!("{size}: answers {:.1} ms, updates {:.1} ms (p99)", answers.p99_ms(), updates.p99_ms()));
        if answers.p99_ms() >= SLOWEST_ANSWER_MS {
            break;
        }
        held = size;
    }
    Ok(notes.into_iter().fold(Figure::alone(held as f64, ""), Figure::note))
}
