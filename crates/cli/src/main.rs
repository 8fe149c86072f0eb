//! Ringside on the command line. Exit status 0 means all is well, 1 a finding, and 2 that the work could not be done.

mod clients;
mod exchange;
mod output;
mod receipts;
mod replay;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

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
    /// Run and administer an exchange
    #[command(subcommand)]
    Exchange(exchange::Command),
    /// Print the receipts that a terminal has kept, for `exchange verify --receipts`
    Receipts(receipts::Receipts),
    /// Print the script that completes this program's commands in a shell
    Completions { shell: clap_complete::Shell },
}

fn main() -> ExitCode {
    let outcome: anyhow::Result<ExitCode> = match Arguments::parse().command {
        Command::Replay(replay) => replay.run(),
        Command::Clients(command) => command.run(),
        Command::Exchange(command) => command.run(),
        Command::Receipts(receipts) => receipts.run(),
        Command::Completions { shell } => print_completions(shell),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(2)
    })
}

fn print_completions(shell: clap_complete::Shell) -> anyhow::Result<ExitCode> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_BIN_NAME"), &mut script);
    output::print(|out| out.write_all(&script))?;
    Ok(ExitCode::SUCCESS)
}
