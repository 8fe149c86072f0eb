//! `exchange`: runs an exchange, administers it from scripts, checks its journal and backs it up.

mod admin;
mod backup;
mod key;
mod location;
mod log;
mod remote;
mod serve;
mod verify;

use std::process::ExitCode;

use clap::Subcommand;

const COPY_STATUS: &str = "Exit status: 0 copied whole, 1 a record or document is altered, 2 not copied.";

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Run an exchange until SIGTERM or Ctrl+C
    Serve(serve::Serve),
    /// Act as a coordinator on the exchange in a folder, running or stopped
    #[command(after_help = "Exit status: 0 done, 1 the exchange said no, 2 it could not be asked.")]
    Admin(admin::Admin),
    /// Check the journal's hash chain, the documents and any receipts; name the first altered record
    #[command(after_help = "Exit status: 0 sound, 1 altered, 2 not readable.")]
    Verify(verify::Verify),
    /// Copy the exchange, running or stopped, into a new folder
    #[command(after_help = COPY_STATUS)]
    Backup(backup::Backup),
    /// Copy a backup into an empty folder or database
    #[command(after_help = COPY_STATUS)]
    Restore(backup::Restore),
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<ExitCode> {
        match self {
            Self::Serve(serve) => tokio::runtime::Runtime::new()?.block_on(serve.run()),
            Self::Admin(admin) => tokio::runtime::Runtime::new()?.block_on(admin.run()),
            Self::Verify(verify) => verify.run(),
            Self::Backup(backup) => backup.run(),
            Self::Restore(restore) => restore.run(),
        }
    }
}
