//! Standard output: results as JSON, or as text in columns.

use std::io::{self, BufWriter, ErrorKind, Write};

use anyhow::Context;
use serde::Serialize;

/// A reader that stops early, such as `head`, is no error.
pub(crate) fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> anyhow::Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        other => other.context("the result cannot be written"),
    }
}

pub(crate) fn print_json(value: &impl Serialize) -> anyhow::Result<()> {
    let json = serde_json::to_string_pretty(value)?;
    print(|out| writeln!(out, "{json}"))
}

/// Writes rows under their headers, each column as wide as its widest cell.
pub(crate) fn columns<const N: usize>(out: &mut dyn Write, headers: [&str; N], rows: &[[String; N]]) -> io::Result<()> {
    const WIDEST: usize = 60;
    let headers = headers.map(String::from);
    let lines = || std::iter::once(&headers).chain(rows);
    let width = |column: usize| lines().map(|line| line[column].chars().count()).max().unwrap_or_default().min(WIDEST);
    let widths: [usize; N] = std::array::from_fn(width);
    for line in lines() {
        let cells: Vec<String> = line.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        writeln!(out, "{}", cells.join("  ").trim_end())?;
    }
    Ok(())
}

/// "1 trade", "2 trades".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
