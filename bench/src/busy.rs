//! `busy`: what the load of the window's measures costs the exchange. It reads Linux's `/proc`.

use std::{
    fs,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};
use ringside_protocol::Query;
use ringside_rules::Viewer;
use tokio::time::sleep;

use crate::{
    market::{Load, Market, Plan, WATCHER},
    report::Figure,
};

const RATE: u32 = 5_000;
const SPAN: Duration = Duration::from_secs(10);
/// Linux counts processor time in hundredths of a second.
const TICK_MICROS: f64 = 1e4;

pub(crate) async fn measure() -> Result<Figure> {
    let market = Market::open(Plan::BUSY).await?;
    let (link, load) = (market.link(WATCHER).await?, Load::start(&market, RATE).await?);
    let spent = || Ok::<_, anyhow::Error>([processor_micros(market.pid())?, processor_micros(std::process::id())?]);
    let (started, before, events_before) = (Instant::now(), spent()?, load.events());
    sleep(SPAN).await;
    let (taken, after, events) = (started.elapsed(), spent()?, (load.events() - events_before) as f64);
    load.stop().await?;

    // A reply is true as of its place among the updates, so the replica has had them all.
    link.query(Query::Firms).await?;
    for asset in market.assets() {
        let replica = link.read(|state| Some(state.picture.as_ref()?.session(asset)?.view(&Viewer::Public)));
        ensure!(replica == Some(market.session(asset).await?.view(&Viewer::Public)), "the replica of {asset} differs");
    }
    let [exchange, clients] = [0, 1].map(|process| (after[process] - before[process]) / events);
    let rate = events / taken.as_secs_f64();
    Ok(Figure::alone(exchange, "µs")
        .note(format!("a command, at {rate:.0} a second; the clients took {clients:.0} µs")))
}

fn processor_micros(pid: u32) -> Result<f64> {
    let stat = fs::read_to_string(format!("/proc/{pid}/stat"))?;
    let (_, fields) = stat.rsplit_once(") ").context("a process's status cannot be read")?;
    let user_and_system = fields.split(' ').skip(11).take(2).map(str::parse::<f64>);
    Ok(user_and_system.sum::<Result<f64, _>>()? * TICK_MICROS)
}
