//! The command line.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;
use ringside_client::Address;

use crate::system;

#[derive(Parser)]
#[command(version, about, args_conflicts_with_subcommands = true, disable_help_subcommand = true)]
pub(crate) struct Arguments {
    /// Keep settings and data in this folder, as a separate profile that may run beside another
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    pub(crate) data: Option<PathBuf>,
    /// Open this exchange, in place of the last connection
    #[arg(long, value_name = "ADDRESS")]
    pub(crate) connect: Option<Address>,
    /// Choose `safe` if the window stays blank or flickers. The profile remembers the choice
    #[cfg(target_os = "linux")]
    #[arg(long, value_name = "MODE")]
    pub(crate) graphics: Option<system::Graphics>,
    #[command(subcommand)]
    pub(crate) command: Option<Command>,
}

#[derive(Clone, Copy, Subcommand)]
pub(crate) enum Command {
    /// Print the script that completes this program's options in a shell
    Completions { shell: Shell },
}

pub(crate) fn print_completions(shell: Shell) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_BIN_NAME"), &mut script);
    system::reach_console();
    match io::stdout().write_all(&script) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => Ok(written?),
    }
}
