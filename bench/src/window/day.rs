//! `day`: the terminal's memory after a day's events, while a broker goes round its screens, panels and windows.

use std::{
    cell::Cell,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};
use ringside_rules::AssetId;
use tokio::time::sleep;

use super::{IS_TRIAL, book, contender::Contender, orders::enter_own_order, processes::Shares};
use crate::{
    market::{Load, Market, ONLOOKER, Plan},
    report::Figure,
};

const WHOLE_DAY: u64 = if IS_TRIAL { 8_000 } else { 2_000_000 };
const MORNING: u64 = WHOLE_DAY / 10;
/// More than two cores keep up with.
const EVENTS_A_SECOND: u32 = if IS_TRIAL { 360 } else { 10_000 };
const BROKERS: usize = 56;
const SCREENS: [&str; 6] = ["orders", "contracts", "requests", "clients", "guarantee", "firm"];
/// Between two rounds, the broker watches the deep book.
const WATCHING: Duration = Duration::from_secs(8);
const SETTLING: Duration = Duration::from_secs(4);

struct Day<'a> {
    market: &'a Market,
    terminal: Contender,
    deep: &'a AssetId,
    others: &'a [AssetId],
    rounds: Cell<usize>,
}

pub(super) async fn measure() -> Result<Figure> {
    let market = Market::open(Plan { brokers: BROKERS, ..Plan::BUSY }).await?;
    let (deep, others) = market.assets().split_first().context("the market has no asset")?;
    enter_own_order(&market, deep).await?;
    let terminal = Contender::terminal(market.url(), ONLOOKER, deep).await?;
    let (day, began) = (Day { market: &market, terminal, deep, others, rounds: Cell::new(0) }, Instant::now());

    let (early, morning) = day.live_through(MORNING).await?;
    let (late, evening) = day.live_through(WHOLE_DAY - early).await?;
    let (rounds, seconds) = (day.rounds.get(), began.elapsed().as_secs());
    Ok(Figure::new(evening.total(), morning.total(), "MB")
        .note(format!("{evening}; against {morning}"))
        .note(format!("{} events against {early}, and {rounds} rounds of the screens, in {seconds} s", early + late)))
}

impl Day<'_> {
    /// Returns how many events there were, and the memory after them, back at the deep book.
    async fn live_through(&self, events: u64) -> Result<(u64, Shares)> {
        let load = Load::start(self.market, EVENTS_A_SECOND).await?;
        let is_over = Cell::new(false);
        let trading = async {
            while load.events() < events {
                sleep(Duration::from_millis(50)).await;
            }
            is_over.set(true);
            load.stop().await
        };
        let working = async {
            while !is_over.get() {
                self.go_round().await?;
                sleep(WATCHING).await;
            }
            Ok(())
        };
        let (made, ()) = tokio::try_join!(trading, working)?;
        sleep(SETTLING).await;
        let memory = self.terminal.processes()?.memory().await?;
        book::check(&self.terminal, self.market, self.deep).await?;
        Ok((made, memory))
    }

    async fn go_round(&self) -> Result<()> {
        let window = &self.terminal.window;
        for screen in SCREENS.into_iter().chain(["market"]) {
            window.click(&format!("nav-{screen}")).await?;
            window.wait_until("document.querySelector('main h1')").await?;
        }
        let round = self.rounds.replace(self.rounds.get() + 1);
        self.terminal.show(&self.others[round % self.others.len()]).await?;
        for (tab, shown) in [("past-chart", "chart"), ("past-moves", "move"), ("past-trades", "past-trades")] {
            window.click(tab).await?;
            window.wait_for(shown).await?;
        }
        for keys in ["Ctrl+k", "Ctrl+i"] {
            window.press(keys).await?;
            window.wait_until("document.querySelector('dialog[open]')").await?;
            window.press("Escape").await?;
            window.wait_until("!document.querySelector('dialog[open]')").await?;
        }

        window.press("Ctrl+o").await?;
        window.switch_to_window_with("second-window level").await?;
        window.xdotool(&["key", "ctrl+w"])?;
        window.wait_that("the window to close", async || Ok(window.window_count().await? == 1)).await?;
        window.switch_to_window_with("main-window").await?;
        self.terminal.show(self.deep).await
    }
}
