//! `receipts`: takes the exchange's receipts out of a terminal's stores, leaving the orders themselves behind.

use std::{
    fs,
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::{Context, ensure};
use clap::Args;

use crate::output;

#[derive(Args)]
pub(crate) struct Receipts {
    /// One exchange's folder within the terminal's `outbox`, or one person's file in it
    path: PathBuf,
}

impl Receipts {
    pub(crate) fn run(self) -> anyhow::Result<ExitCode> {
        let shown = self.path.display();
        let stores = stores_at(&self.path).with_context(|| format!("cannot read {shown}"))?;
        ensure!(!stores.is_empty(), "{shown} holds no terminal's store; name one exchange's folder within `outbox`");
        for store in stores {
            let receipts = ringside_client::receipts(&store)?;
            output::print(|out| receipts.iter().try_for_each(|receipt| writeln!(out, "{}", receipt.0)))?;
        }
        Ok(ExitCode::SUCCESS)
    }
}

fn stores_at(path: &Path) -> std::io::Result<Vec<PathBuf>> {
    if path.is_file() {
        return Ok(vec![path.into()]);
    }
    let mut files = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|kind| kind == "sqlite"));
    files.sort();
    Ok(files)
}
