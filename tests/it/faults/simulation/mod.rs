//! Seeded runs of three brokers through broken connections and crashes. `RINGSIDE_SEEDS=N` runs so many, and
//! `RINGSIDE_SEED=N` runs one alone and tells its story.

mod invariants;
mod run;

use std::{
    collections::BTreeMap,
    panic::catch_unwind,
    sync::atomic::{AtomicU64, Ordering},
    thread,
};

use anyhow::{Context, Result, anyhow, ensure};

use self::run::Run;
use super::{
    number_in,
    world::{BROKERS, play},
};

const SEEDS: u64 = 200;

/// How often each thing happened.
type Tally = BTreeMap<&'static str, usize>;

/// The invariants must not hold for want of cases.
const MUST_HAPPEN: [&str; 9] = [
    "accepted",
    "refused",
    "too late",
    "trades",
    "replicas compared",
    "exchange crashes",
    "unconfirmed at an exchange's crash",
    "terminal crashes",
    "unconfirmed at a terminal's crash",
];

fn run_seed(seed: u64, tells: bool) -> Result<Tally> {
    let run = || play(seed, BROKERS.len(), async |world| Run::new(world, seed, tells).play().await);
    catch_unwind(run)
        .unwrap_or_else(|_| Err(anyhow!("it panicked")))
        .with_context(|| format!("seed {seed} failed; to repeat: RINGSIDE_SEED={seed} cargo xtask test seeds"))
}

#[test]
fn no_order_is_lost_or_doubled_whatever_breaks() -> Result<()> {
    if let Some(seed) = number_in("RINGSIDE_SEED")? {
        return run_seed(seed, true).map(|tally| println!("{tally:#?}"));
    }
    let (seeds, next) = (number_in("RINGSIDE_SEEDS")?.unwrap_or(SEEDS), AtomicU64::new(0));
    let work = || {
        let mut tallies = Vec::new();
        while let Some(seed) = Some(next.fetch_add(1, Ordering::Relaxed)).filter(|seed| *seed < seeds) {
            tallies.push(run_seed(seed, false).inspect_err(|_| next.store(seeds, Ordering::Relaxed))?);
            if seed % 250 == 249 {
                println!("seed {seed} of {seeds} passed");
            }
        }
        anyhow::Ok(tallies)
    };
    let mut total = Tally::new();
    thread::scope(|scope| {
        // A world often waits for one of its other threads.
        let workers: Vec<_> = (0..thread::available_parallelism()?.get() * 2).map(|_| scope.spawn(work)).collect();
        for worker in workers {
            for (what, count) in worker.join().map_err(|_| anyhow!("a worker panicked"))??.into_iter().flatten() {
                *total.entry(what).or_default() += count;
            }
        }
        anyhow::Ok(())
    })?;
    println!("{seeds} seeds: {total:#?}");
    for what in MUST_HAPPEN {
        ensure!(seeds < SEEDS || total.get(what) > Some(&0), "in {seeds} seeds there was no case of: {what}");
    }
    Ok(())
}
