//! `start`: from the program's launch to its first usable frame. The terminal signs in from the keyring on the way.

use std::time::Duration;

use anyhow::{Context, Result};
use tokio::time::sleep;

use super::{book, contender::Contender};
use crate::{
    market::{Market, Plan, WATCHER},
    report::Figure,
    timing::{Samples, Turn, interleaved},
};

const ROUNDS: usize = 7;
/// For the processes of the turn before to be gone.
const PAUSE: Duration = Duration::from_millis(300);

pub(super) async fn measure() -> Result<Figure> {
    let market = Market::open(Plan { history_days: 31, ..Plan::BUSY }).await?;
    let asset = market.assets().first().context("the market has no asset")?;
    let mut terminal = Contender::terminal(market.url(), WATCHER, asset).await?;
    terminal.window.kill();
    let mut bare = Contender::bare(Vec::new()).await?;
    bare.window.kill();

    let (mut ours, mut baseline) = (Samples::default(), Samples::default());
    for turn in interleaved(ROUNDS) {
        match turn {
            Turn::Ours => {
                ours.push_ms(time_start(&mut terminal).await?);
                book::check(&terminal, &market, asset).await?;
                terminal.window.kill();
            }
            Turn::Baseline => {
                baseline.push_ms(time_start(&mut bare).await?);
                bare.window.kill();
            }
        }
    }
    let slowest = format!("medians of {ROUNDS}; the slowest {:.0} against {:.0}", ours.max_ms(), baseline.max_ms());
    Ok(Figure::new(ours.median_ms(), baseline.median_ms(), "ms").note(slowest))
}

async fn time_start(page: &mut Contender) -> Result<f64> {
    sleep(PAUSE).await;
    page.window.launch().await?;
    let script = format!("return firstUsableFrame(() => {})", page.places.is_usable);
    let painted: f64 = page.window.eventually("a usable frame", async || page.probe(&script, &[]).await).await?;
    Ok(painted - page.launched_at()?)
}
