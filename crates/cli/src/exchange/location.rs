//! The two options that say where an exchange is kept.

use std::path::PathBuf;

use anyhow::{Context, ensure};
use clap::Args;
use ringside_exchange::{Database, Place};

const WHICH: &str = "say which exchange, with --data DIR";

#[derive(Args)]
pub(super) struct Location {
    /// The server's folder. Without --database it holds the journal and the documents
    #[arg(long, value_name = "DIR", env = "RINGSIDE_EXCHANGE_DATA", global = true)]
    data: Option<PathBuf>,
    /// Keep the journal and the documents in PostgreSQL: postgres://USER:PASSWORD@HOST/NAME
    // Read as text, since clap would print a value that it cannot parse.
    #[arg(long, value_name = "URL", env = "RINGSIDE_EXCHANGE_DATABASE", hide_env_values = true, global = true)]
    database: Option<String>,
}

impl Location {
    pub(super) fn place(self) -> anyhow::Result<Place> {
        ensure!(self.data.is_some(), WHICH);
        self.place_to_read()
    }

    /// A database is read without a folder.
    pub(super) fn place_to_read(self) -> anyhow::Result<Place> {
        ensure!(self.data.is_some() || self.database.is_some(), WHICH);
        let database = self.database.map(|url| url.parse::<Database>()).transpose().context("--database")?;
        Ok(Place { data: self.data.unwrap_or_default(), database })
    }
}
