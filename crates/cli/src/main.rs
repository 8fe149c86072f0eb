//! Ringside on the command line. Exit status 0 means all is well, 1 a finding, and 2 that the work could not be done.

mod clients;
mod output;
mod replay;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[derive(Parser)]
#[command(name = "ringside-cli", version, about)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run a scenario through the exchange's engine, on a simulated clock
    Replay(replay::Replay),
    /// Work with a firm's client list
    #[command(subcommand)]
    Clients(clients::Command),
}

fn main() -> ExitCode {
    let outcome: anyhow::Result<ExitCode> = match Arguments::parse().command {
        Command::Replay(replay) => replay.run(),
        Command::Clients(command) => command.run(),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(2)
    })
}
