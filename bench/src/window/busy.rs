//! `paint`, `ticket` and `memory`: the terminal and the bare page take turns at one busy market.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use tokio::time::sleep;

use super::{
    IS_TRIAL, book,
    contender::Contender,
    latency,
    orders::{Marker, enter_own_order},
    processes::{Shares, middle},
    tap::Tap,
};
use crate::{
    market::{Load, Market, ONLOOKER, Plan},
    report::{Figure, Name, Report},
    timing::{Samples, Turn, interleaved},
};

const EVENTS_A_SECOND: u32 = if IS_TRIAL { 180 } else { 5_000 };
/// A load that falls further short than this is not the one to be measured under.
const LEAST_SHARE_OF_LOAD: f64 = 0.95;
const ROUNDS: usize = 3;
const WARMING_UP: Duration = Duration::from_secs(2);
const PAINTING: Duration = Duration::from_secs(6);
const KEY_PAIRS: usize = 36;
const RESTING: Duration = Duration::from_secs(4);

struct Entrant {
    page: Contender,
    paint: Samples,
    ticket: Samples,
    memory: Vec<Shares>,
    processor: Vec<Shares>,
}

pub(super) async fn measure(report: &mut Report) -> Result<()> {
    let market = Market::open(Plan::BUSY).await?;
    let asset = market.assets().first().context("the market has no asset")?;
    let mut marker = Marker::enter(&market, asset).await?;
    enter_own_order(&market, asset).await?;
    let tap = Tap::open(market.url().trim_start_matches("http://").parse()?, &marker.order)?;
    let mut ours = Entrant::new(Contender::terminal(&format!("http://{}", tap.address), ONLOOKER, asset).await?);
    let token = market.tokens(ONLOOKER)?.access_token.expose();
    let feed = [format!("--exchange={}", tap.address), format!("--order={}", marker.order), format!("--token={token}")];
    let mut bare = Entrant::new(Contender::bare(feed.into()).await?);

    let mut rates = Vec::new();
    for turn in interleaved(ROUNDS) {
        let is_ours = matches!(turn, Turn::Ours);
        let entrant = if is_ours { &mut ours } else { &mut bare };
        entrant.page.window.restart().await?;
        entrant.page.wait_usable().await?;
        if is_ours {
            entrant.page.window.draft_order("Demo Client", "10", "").await?;
        }
        latency::prepare_keys(&entrant.page).await?;

        let load = Load::start(&market, EVENTS_A_SECOND).await?;
        marker.count_for(WARMING_UP).await?;
        let (began, before) = (Instant::now(), load.events());
        entrant.take_turn(&mut marker, &tap, report.wants(Name::Ticket)).await?;
        rates.push((load.events() - before) as f64 / began.elapsed().as_secs_f64());
        load.stop().await?;
        if is_ours {
            book::check(&entrant.page, &market, asset).await?;
        }
        entrant.page.window.kill();
    }
    let least_rate = rates.into_iter().fold(f64::INFINITY, f64::min);
    let is_short = least_rate < f64::from(EVENTS_A_SECOND) * LEAST_SHARE_OF_LOAD;
    let warning = if is_short { "NOT THE FULL LOAD, which this machine did not keep up: " } else { "" };
    let load = format!("{warning}{least_rate:.0} events a second in the slowest turn");

    if report.wants(Name::Paint) {
        let processor = format!("% of a core: {}; against {}", middle(&ours.processor)?, middle(&bare.processor)?);
        report.add(Name::Paint, p99(&ours.paint, &bare.paint).note(processor).note(&load));
    }
    if report.wants(Name::Ticket) {
        report.add(Name::Ticket, p99(&ours.ticket, &bare.ticket).note(&load));
    }
    if report.wants(Name::Memory) {
        let (own, baseline) = (middle(&ours.memory)?, middle(&bare.memory)?);
        let figure = Figure::new(own.total(), baseline.total(), "MB").note(format!("{own}; against {baseline}"));
        report.add(Name::Memory, figure.note(at_rest(&mut ours.page, &market).await?).note(&load));
    }
    Ok(())
}

impl Entrant {
    fn new(mut page: Contender) -> Self {
        page.window.kill();
        Self { page, paint: Samples::default(), ticket: Samples::default(), memory: Vec::new(), processor: Vec::new() }
    }

    async fn take_turn(&mut self, marker: &mut Marker, tap: &Tap, with_keys: bool) -> Result<()> {
        let processes = self.page.processes()?;
        let stopwatch = processes.stopwatch()?;
        self.paint.extend(latency::of_events(&self.page, marker, tap, PAINTING).await?);
        self.processor.push(stopwatch.processor()?);
        self.memory.push(processes.memory().await?);
        if with_keys {
            self.ticket.extend(latency::of_keys(&self.page, KEY_PAIRS).await?);
        }
        Ok(())
    }
}

/// What the terminal takes of the processor when nothing happens, or when nobody looks.
async fn at_rest(terminal: &mut Contender, market: &Market) -> Result<String> {
    terminal.window.restart().await?;
    terminal.wait_usable().await?;
    let processes = terminal.processes()?;
    let processor = async || {
        sleep(WARMING_UP).await;
        let stopwatch = processes.stopwatch()?;
        sleep(RESTING).await;
        anyhow::Ok(stopwatch.processor()?.total())
    };
    let idle = processor().await?;
    let _minimised = terminal.window.minimise().await?;
    let minimised = processor().await?;
    let load = Load::start(market, EVENTS_A_SECOND).await?;
    let under_load = processor().await?;
    load.stop().await?;
    Ok(format!("% of a core: {idle:.1} idle, {minimised:.1} minimised, {under_load:.1} minimised under the load"))
}

fn p99(ours: &Samples, bare: &Samples) -> Figure {
    let spread =
        |it: &Samples| format!("median {:.1}, p90 {:.1} of {}", it.median_ms(), it.percentile_ms(0.9), it.len());
    Figure::new(ours.p99_ms(), bare.p99_ms(), "ms").note(format!("{}; against {}", spread(ours), spread(bare)))
}
