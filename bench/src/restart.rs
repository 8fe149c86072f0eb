//! `restart`: from starting a killed exchange to a broker's snapshot, with ten years in the journal and with one.

use std::time::Instant;

use anyhow::{Result, bail, ensure};
use ringside_protocol::{Query, Reply};
use ringside_rules::Stage;

use crate::{
    market::{Market, Plan, WATCHER},
    report::Figure,
    timing::{self, Samples, Turn},
};

const ROUNDS: usize = 25;
/// In days: whole weeks, so that the last ones lie alike in both.
const YEAR: u32 = 364;

pub(crate) async fn measure() -> Result<Figure> {
    let plan = |years| Plan { firms: 8, brokers: 8, assets: 10, deep_book: 8, history_days: years * YEAR };
    let (mut old, mut young) = (Market::open(plan(10)).await?, Market::open(plan(1)).await?);
    old.kill().await?;
    young.kill().await?;

    let (mut ours, mut baseline) = (Samples::default(), Samples::default());
    for turn in timing::interleaved(ROUNDS) {
        let (market, samples) = if turn == Turn::Ours { (&mut old, &mut ours) } else { (&mut young, &mut baseline) };
        let started = Instant::now();
        market.start_again().await?;
        market.wire(WATCHER)?.await?;
        samples.push(started.elapsed());
        market.kill().await?;
    }
    for market in [&mut old, &mut young] {
        market.start_again().await?;
        check_history(market).await?;
    }
    let note = format!("{} finished sessions against {}", old.finished().len(), young.finished().len());
    Ok(Figure::new(ours.median_ms(), baseline.median_ms(), "ms").note(note))
}

/// The oldest session is still served whole, and the list has every one, each past one with its trade.
async fn check_history(market: &Market) -> Result<()> {
    let oldest = market.session(&market.finished()[0]).await?;
    ensure!(oldest.stage() == Stage::Closed && oldest.trades().len() == 1, "the oldest session has changed");
    let (account, mut listed) = (market.account(WATCHER)?, Vec::new());
    loop {
        let query = Query::Sessions { before: listed.last().cloned(), client: None, product: None };
        let Reply::Sessions { sessions, more } = account.query(&query).await? else { bail!("no list of sessions") };
        ensure!(sessions.iter().all(|it| it.closed_at.is_some() == it.traded.is_positive()), "a trade is missing");
        listed.extend(sessions.into_iter().map(|session| session.id));
        if !more {
            break;
        }
    }
    ensure!(listed.iter().rev().eq(market.finished().iter().chain(market.assets())), "the list of sessions is wrong");
    Ok(())
}
