//! `exchange verify`. It changes nothing, so the exchange may be running.

use std::{path::PathBuf, process::ExitCode};

use clap::Args;
use ringside_exchange::{StoreError, Verified, verify};
use ringside_practice::journal_folder;

use crate::output;

#[derive(Args)]
pub(crate) struct Verify {
    /// The exchange's folder
    #[arg(long, value_name = "DIR", env = "RINGSIDE_EXCHANGE_DATA")]
    data: PathBuf,
}

impl Verify {
    pub(super) fn run(self) -> anyhow::Result<ExitCode> {
        let (finding, status) = match verify(&journal_folder(&self.data)) {
            Ok(Verified { records, head }) => {
                (format!("The journal is sound up to its last record, {records}, whose hash is {head}"), 0)
            }
            Err(altered @ StoreError::Altered { .. }) => (altered.to_string(), 1),
            Err(error) => return Err(error.into()),
        };
        output::print(|out| writeln!(out, "{finding}"))?;
        Ok(ExitCode::from(status))
    }
}
