//! `exchange backup` and `exchange restore`. A backup is itself an exchange's folder.

use std::{path::PathBuf, process::ExitCode};

use anyhow::ensure;
use clap::Args;
use ringside_exchange::Place;
use ringside_practice::holds_practice_market;

use super::{location::Location, verify::report};

#[derive(Args)]
pub(crate) struct Backup {
    #[command(flatten)]
    location: Location,
    /// A new folder for the copy
    #[arg(long, value_name = "DIR")]
    to: PathBuf,
}

#[derive(Args)]
pub(crate) struct Restore {
    /// A folder that `exchange backup` made
    #[arg(long, value_name = "DIR")]
    from: PathBuf,
    #[command(flatten)]
    location: Location,
}

impl Backup {
    pub(super) fn run(self) -> anyhow::Result<ExitCode> {
        copy(&self.location.place_to_read()?, &Place::folder(self.to))
    }
}

impl Restore {
    pub(super) fn run(self) -> anyhow::Result<ExitCode> {
        copy(&Place::folder(self.from), &self.location.place()?)
    }
}

fn copy(from: &Place, to: &Place) -> anyhow::Result<ExitCode> {
    for place in [from, to].into_iter().filter(|place| place.database.is_none()) {
        let folder = place.data.display();
        ensure!(!holds_practice_market(&place.data), "{folder} holds a practice market; copy one while it is stopped");
    }
    report(from.copy_to(to).map(|copied| (copied, Vec::new())))
}
