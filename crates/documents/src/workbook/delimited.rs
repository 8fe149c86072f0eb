//! Splits a text table into cells.
//!
//! The `csv` crate does not fit here: it drops the empty lines that a row's number must count, strips the quotes
//! from a name such as `"Demo" SRL`, and lets one stray quote swallow every row after it.

use std::{borrow::Cow, cmp::Reverse};

use super::{
    Row, Unreadable,
    collector::{Collector, MOST_COLUMNS},
    is_checked_tax_id,
};
use crate::table::without_formula_guard;

const SEPARATORS: [char; 5] = [';', '\t', ',', '|', '^'];
const LINE_ENDS: [char; 2] = ['\r', '\n'];
const SAMPLE_BYTES: usize = 64 * 1024;

pub(super) fn read(text: &str, known_headers: fn(&Row) -> usize, into: &mut Collector<'_>) -> Result<(), Unreadable> {
    let (separator, text) = declared_separator(text).unwrap_or_else(|| (likely_separator(text, known_headers), text));
    into.start_sheet("", false, false)?;
    Cells::new(text, separator).try_for_each(|cell| into.put(cell.row, cell.column, as_shown(&cell.text)))
}

/// Excel's `sep=;` line, which Excel does not show as a row.
fn declared_separator(text: &str) -> Option<(char, &str)> {
    let (line, rest) = text.split_at(text.find(LINE_ENDS)?);
    let (keyword, value) = line.trim_matches([' ', '"']).split_once('=')?;
    let separator = value.chars().next().filter(|sign| keyword.eq_ignore_ascii_case("sep") && *sign != '"')?;
    Some((separator, after_line_end(rest)))
}

/// The separator that uncovers most headers or, failing that, splits most rows.
fn likely_separator(text: &str, known_headers: fn(&Row) -> usize) -> char {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let merit = |separator: char| {
        let cells: Vec<Cell<'_>> = Cells::new(sample, separator).collect();
        let rows: Vec<&[Cell<'_>]> = cells.chunk_by(|left, right| left.row == right.row).take(100).collect();
        let headers = rows.iter().map(|cells| known_headers(&as_row(cells))).max().filter(|headers| *headers > 1);
        (headers, rows.iter().filter(|cells| cells.len() > 1).count())
    };
    SEPARATORS.into_iter().min_by_key(|separator| Reverse(merit(*separator))).unwrap_or(';')
}

fn as_row(cells: &[Cell<'_>]) -> Row {
    let cells = cells.iter().take(MOST_COLUMNS as usize).map(|cell| (cell.column, as_shown(&cell.text).to_owned()));
    Row { number: 0, cells: cells.collect() }
}

/// Undoes the ways in which exports keep a value as text: `="0142"` and `'=Name`.
fn as_shown(text: &str) -> &str {
    let text = text.trim();
    let in_formula =
        text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).filter(|rest| !rest.contains('"'));
    in_formula.unwrap_or_else(|| without_formula_guard(text))
}

fn after_line_end(text: &str) -> &str {
    ["\r\n", "\n", "\r"].into_iter().find_map(|end| text.strip_prefix(end)).unwrap_or(text)
}

struct Cell<'a> {
    row: u32,
    column: usize,
    text: Cow<'a, str>,
}

struct Cells<'a> {
    whole: &'a str,
    rest: &'a str,
    separator: char,
    row: u32,
    column: usize,
}

impl<'a> Cells<'a> {
    fn new(text: &'a str, separator: char) -> Self {
        Self { whole: text, rest: text, separator, row: 0, column: 0 }
    }

    /// A cell is quoted only if its closing quote also ends it. Otherwise the quotes belong to the text.
    fn quoted(&self) -> Option<(Cow<'a, str>, &'a str)> {
        let is_padding = |letter| letter == ' ' && self.separator != ' ';
        let inside = self.rest.trim_start_matches(is_padding).strip_prefix('"')?;
        let mut end = inside.find('"')?;
        while inside[end + 1..].starts_with('"') {
            end += 2 + inside[end + 2..].find('"')?;
        }
        let after = inside[end + 1..].trim_start_matches(is_padding);
        let ends_cell = after.is_empty() || after.starts_with([self.separator, '\r', '\n']);
        let is_stray = || inside[..end].contains(LINE_ENDS) && self.spans_rows(after);
        (ends_cell && !is_stray()).then(|| (inside[..end].replace("\"\"", "\"").into(), after))
    }

    /// Whether the lines from this cell's to that of `after` are rows of their own, between two stray quotes.
    /// The signs are equal widths and several tax ids, which the lines of an address seldom have.
    fn spans_rows(&self, after: &str) -> bool {
        let (opens, closes) = (self.whole.len() - self.rest.len(), self.whole.len() - after.len());
        let start = self.whole[..opens].rfind(LINE_ENDS).map_or(0, |end| end + 1);
        let end = closes + after.find(LINE_ENDS).unwrap_or(after.len());
        let lines = self.whole[start..end].split(LINE_ENDS).filter(|line| !line.trim().is_empty());
        let lines: Vec<Vec<&str>> = lines.map(|line| line.split(self.separator).collect()).collect();
        let has_tax_id = |cells: &Vec<&str>| cells.iter().any(|cell| is_checked_tax_id(cell.trim_matches('"')));
        let are_alike = lines.iter().all(|cells| cells.len() > 1 && cells.len() == lines[0].len());
        match lines.iter().filter(|cells| has_tax_id(cells)).count() {
            0 | 1 => are_alike && lines.len() > 2,
            2 => are_alike,
            _ => true,
        }
    }

    fn plain(&self) -> (Cow<'a, str>, &'a str) {
        let end = self.rest.find([self.separator, '\r', '\n']).unwrap_or(self.rest.len());
        (self.rest[..end].into(), &self.rest[end..])
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cell<'a>;

    fn next(&mut self) -> Option<Cell<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let (text, after) = self.quoted().unwrap_or_else(|| self.plain());
        let cell = Cell { row: self.row, column: self.column, text };
        (self.rest, self.row, self.column) = match after.strip_prefix(self.separator) {
            Some(rest) => (rest, self.row, self.column + 1),
            None => (after_line_end(after), self.row + 1, 0),
        };
        Some(cell)
    }
}
