//! `exchange verify`. It changes nothing, so the exchange may be running.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::Context;
use clap::Args;
use ringside_exchange::{Discrepancy, Place, StoreError, Verified};
use ringside_practice::journal_folder;
use ringside_protocol::Receipt;

use super::location::Location;
use crate::output::{self, counted};

/// A rewritten record contradicts every later receipt, and the first few say where.
const SHOWN: usize = 20;

#[derive(Args)]
pub(crate) struct Verify {
    #[command(flatten)]
    location: Location,
    /// Also check these receipts, one a line, as `ringside-cli receipts` prints them
    #[arg(long, value_name = "FILE")]
    receipts: Option<PathBuf>,
}

impl Verify {
    pub(super) fn run(self) -> anyhow::Result<ExitCode> {
        let place = self.location.place_to_read()?;
        let receipts = self.receipts.as_deref().map(read_receipts).transpose()?.unwrap_or_default();
        report(Place { data: journal_folder(&place.data), ..place }.verify(&receipts))
    }
}

fn read_receipts(file: &Path) -> anyhow::Result<Vec<Receipt>> {
    let text = fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))?;
    let words = text.trim_start_matches('\u{feff}').split_whitespace();
    let receipts: Vec<_> = words.map(|word| Receipt(word.into())).collect();
    anyhow::ensure!(!receipts.is_empty(), "{} holds no receipt", file.display());
    Ok(receipts)
}

pub(super) fn report(checked: Result<(Verified, Vec<Option<Discrepancy>>), StoreError>) -> anyhow::Result<ExitCode> {
    let is_sound = match checked {
        Ok((verified, receipts)) => {
            output::print(|out| write_store(out, &verified).and_then(|()| write_receipts(out, &receipts)))?;
            verified.damaged.is_empty() && receipts.iter().all(Option::is_none)
        }
        Err(altered @ (StoreError::Altered { .. } | StoreError::Checkpoint)) => {
            output::print(|out| writeln!(out, "{altered}")).map(|()| false)?
        }
        Err(error) => return Err(error.into()),
    };
    Ok(ExitCode::from(u8::from(!is_sound)))
}

fn write_store(out: &mut dyn Write, verified: &Verified) -> io::Result<()> {
    let Verified { records, head, key, documents, damaged } = verified;
    writeln!(out, "The journal is sound up to its last record, {records}, whose hash is {head}")?;
    writeln!(out, "Its receipts are signed with the key {key}")?;
    writeln!(out, "{} of its {} sound", documents - damaged.len(), counted(*documents, "document"))?;
    let mut faults = damaged.iter().map(|document| StoreError::DamagedDocument { document: document.clone() });
    faults.try_for_each(|fault| writeln!(out, "  {fault}"))
}

fn write_receipts(out: &mut dyn Write, receipts: &[Option<Discrepancy>]) -> io::Result<()> {
    if receipts.is_empty() {
        return Ok(());
    }
    let failed: Vec<_> = (1..).zip(receipts).filter_map(|(number, found)| Some((number, (*found)?))).collect();
    writeln!(out, "{} of {} borne out", receipts.len() - failed.len(), counted(receipts.len(), "receipt"))?;
    failed.iter().take(SHOWN).try_for_each(|(number, found)| writeln!(out, "  receipt {number}: {found}"))
}
