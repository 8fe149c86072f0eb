//! The real terminal in a real window, against a bare Tauri page. Probes are put into both through WebDriver.

mod book;
mod busy;
mod contender;
mod day;
mod latency;
mod orders;
mod processes;
mod start;
mod tap;

use std::time::{SystemTime, UNIX_EPOCH};

use anyhow::Result;

use crate::report::{Name, Report};

/// A debug build cannot carry the load. It tries the method out on a small one.
const IS_TRIAL: bool = cfg!(debug_assertions);

pub(crate) async fn measure(report: &mut Report) -> Result<()> {
    if IS_TRIAL {
        eprintln!("This is a debug build: the load is small, and the figures mean nothing.");
    }
    if [Name::Paint, Name::Ticket, Name::Memory].into_iter().any(|name| report.wants(name)) {
        busy::measure(report).await?;
    }
    if report.wants(Name::Start) {
        report.add(Name::Start, start::measure().await?);
    }
    if report.wants(Name::Day) {
        report.add(Name::Day, day::measure().await?);
    }
    Ok(())
}

/// Milliseconds on the clock that a page's `Date.now()` reads.
fn wall_clock() -> f64 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs_f64() * 1000.0
}
