//! Writes a table as CSV.

use std::io;

use super::{Cell, Dialect, Table};

/// Without it Excel reads the file in the system's code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub(super) fn write(table: &Table) -> io::Result<Vec<u8>> {
    // No `sep=` line: with one, Excel ignores the byte-order mark.
    let separator = match table.dialect {
        Dialect::Romanian => b';',
        Dialect::English => b',',
    };
    let mut csv = csv::WriterBuilder::new()
        .delimiter(separator)
        .terminator(csv::Terminator::CRLF)
        .flexible(true)
        .from_writer(Vec::from(BYTE_ORDER_MARK));
    csv.write_record(table.headers.iter().map(|header| with_formula_guard(header)))?;
    for row in &table.rows {
        csv.write_record(row.iter().map(|cell| match cell {
            Cell::Text(text) => with_formula_guard(text),
            other => shown(other, table.dialect),
        }))?;
    }
    csv.into_inner().map_err(csv::IntoInnerError::into_error)
}

/// A cell as a person would type it into that spreadsheet.
pub(super) fn shown(cell: &Cell, dialect: Dialect) -> String {
    let (decimal_mark, day) = match dialect {
        Dialect::Romanian => (",", "%d.%m.%Y"),
        Dialect::English => (".", "%Y-%m-%d"),
    };
    match cell {
        Cell::Empty => String::new(),
        Cell::Text(text) => text.clone(),
        Cell::Decimal(number) => number.to_string().replace('.', decimal_mark),
        Cell::Date(date) => date.format(day).to_string(),
        // Given milliseconds, Excel shows only the minutes and seconds.
        Cell::Time(time) => format!("{} {}", time.format(day), time.format("%H:%M:%S")),
    }
}

/// Apostrophes of the text's own count too, so that taking the guard off always gives the text back.
pub(super) fn starts_like_a_formula(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['\t', '\r', '\n']) || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

fn with_formula_guard(text: &str) -> String {
    if starts_like_a_formula(text) { format!("'{text}") } else { text.to_owned() }
}

pub(crate) fn without_formula_guard(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| starts_like_a_formula(rest)).unwrap_or(text)
}
