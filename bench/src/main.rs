//! Measures the release build against baselines taken in the same run. `docs/performance.md` gives the method.

mod answer;
mod book;
mod busy;
mod engine;
mod import;
mod market;
mod program;
mod report;
mod restart;
mod timing;
mod trading;
#[cfg_attr(not(target_os = "linux"), path = "window/elsewhere.rs")]
mod window;

use std::{path::PathBuf, process::ExitCode};

use anyhow::{Result, ensure};
use clap::Parser;

use crate::report::{Name, Report};

#[derive(Parser)]
#[command(
    name = "cargo xtask bench",
    after_help = "Exit status: 0 measured, even if a ratio is missed; 1 a measure failed, or what it timed was wrong."
)]
struct Arguments {
    /// One measure; without it, the nine that have a limit
    name: Option<Name>,
    /// For `engine`: a double-competitive scenario, as .json or .json.xz, in place of its own orders
    scenario: Option<PathBuf>,
    /// Print only the figures, as JSON
    #[arg(long)]
    json: bool,
    /// Be the baseline server of `answer`, with its file in this folder
    #[arg(long, hide = true, value_name = "DIR")]
    echo: Option<PathBuf>,
}

#[tokio::main(worker_threads = 2)]
async fn main() -> ExitCode {
    match run(Arguments::parse()).await {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

async fn run(Arguments { name, scenario, json, echo }: Arguments) -> Result<()> {
    if let Some(folder) = echo {
        return answer::serve_echo(&folder).await;
    }
    ensure!(scenario.is_none() || name == Some(Name::Engine), "only `engine` takes a scenario");
    let mut report = Report::of(name);
    let mut failures = Vec::new();
    if Name::OF_THE_WINDOW.into_iter().any(|name| report.wants(name)) {
        failures.extend(window::measure(&mut report).await.err().map(|error| format!("the window: {error:#}")));
    }
    for name in report.wanted() {
        let figure = match name {
            Name::Paint | Name::Ticket | Name::Start | Name::Memory | Name::Day => continue,
            Name::Answer => answer::measure().await,
            Name::Engine => engine::measure(scenario.as_deref()),
            Name::Book => book::measure(),
            Name::Restart => restart::measure().await,
            Name::Terminals => answer::count_terminals().await,
            Name::Busy => busy::measure().await,
            Name::Import => import::measure().await,
        };
        match figure {
            Ok(figure) => report.add(name, figure),
            Err(error) => failures.push(format!("{name}: {error:#}")),
        }
    }
    print!("{}", if json { report.json() } else { report.table() });
    ensure!(failures.is_empty(), "{}", failures.join("\n       "));
    ensure!(report.is_complete(), "a measure gave no figure");
    Ok(())
}
