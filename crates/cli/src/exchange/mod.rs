//! `exchange`: runs an exchange, administers it from scripts, and checks its journal.

mod admin;
mod key;
mod remote;
mod serve;
mod verify;

use std::process::ExitCode;

use clap::Subcommand;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Run an exchange until SIGTERM or Ctrl+C
    Serve(serve::Serve),
    /// Act as a coordinator on the exchange in a folder, running or stopped
    #[command(after_help = "Exit status: 0 done, 1 the exchange said no, 2 it could not be asked.")]
    Admin(admin::Admin),
    /// Check the journal's hash chain, and name the first altered record
    #[command(after_help = "Exit status: 0 sound, 1 altered, 2 not readable.")]
    Verify(verify::Verify),
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<ExitCode> {
        match self {
            Self::Serve(serve) => tokio::runtime::Runtime::new()?.block_on(serve.run()),
            Self::Admin(admin) => tokio::runtime::Runtime::new()?.block_on(admin.run()),
            Self::Verify(verify) => verify.run(),
        }
    }
}
