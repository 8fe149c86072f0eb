//! Any office file as sheets of text cells. The format is told from the content, never from the file's name.

mod collector;
mod delimited;
mod encoding;
mod excel;
mod ods;
mod unreadable;

use std::{
    io::{Cursor, Read},
    panic::{AssertUnwindSafe, catch_unwind},
    path::Path,
};

use zip::ZipArchive;

use collector::Collector;
pub use unreadable::Unreadable;

const MEGABYTE: u64 = 1024 * 1024;
const FILE_MEGABYTES: u32 = 64;
const UNPACKED_MEGABYTES: u32 = 256;

#[derive(Debug)]
pub(crate) struct Sheet {
    /// Empty for a text file.
    pub(crate) name: String,
    pub(crate) hidden: bool,
    /// Whether day numbers count from 1904, as in old Macintosh workbooks.
    pub(crate) counts_from_1904: bool,
    /// Only the rows that hold something.
    pub(crate) rows: Vec<Row>,
}

#[derive(Debug)]
pub(crate) struct Row {
    /// As a spreadsheet shows it, from 1.
    pub(crate) number: u32,
    /// Only the cells that hold something, trimmed, with their columns from 0. A date cell is in ISO form.
    pub(crate) cells: Vec<(usize, String)>,
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> Option<&str> {
        self.cells.iter().find(|(place, _)| *place == column).map(|(_, text)| text.as_str())
    }

    pub(crate) fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|(_, text)| text.as_str())
    }
}

/// A column's name in a spreadsheet: 0 is A, 26 is AA.
pub(crate) fn column_letters(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.to_string() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

pub(crate) fn load(path: &Path) -> Result<Vec<u8>, Unreadable> {
    let cannot_open = |error: std::io::Error| Unreadable::CannotOpen { detail: error.to_string() };
    let file = std::fs::File::open(path).map_err(cannot_open)?;
    let mut bytes = Vec::new();
    file.take(u64::from(FILE_MEGABYTES) * MEGABYTE + 1).read_to_end(&mut bytes).map_err(cannot_open)?;
    Ok(bytes)
}

/// `known_headers` counts the headers that the caller knows in a row, which settles a text file's separator.
pub(crate) fn read(
    bytes: &[u8],
    known_headers: fn(&Row) -> usize,
    on_rows: &mut dyn FnMut(u32),
) -> Result<Vec<Sheet>, Unreadable> {
    if bytes.len() as u64 > u64::from(FILE_MEGABYTES) * MEGABYTE {
        return Err(Unreadable::TooLarge { megabytes: FILE_MEGABYTES });
    }
    let mut collector = Collector::new(on_rows);
    match bytes {
        [b'P', b'K', 3, 4, ..] => contained(|| read_archive(bytes, &mut collector))?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => contained(|| excel::read_xls(bytes, &mut collector))?,
        _ => delimited::read(&encoding::decode(bytes)?, known_headers, &mut collector)?,
    }
    let sheets = collector.finish();
    if sheets.is_empty() { Err(Unreadable::Empty) } else { Ok(sheets) }
}

/// A library's panic on a damaged workbook must not take down a terminal with orders in the market.
fn contained(read: impl FnOnce() -> Result<(), Unreadable>) -> Result<(), Unreadable> {
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(Unreadable::damaged("its structure is inconsistent")))
}

fn read_archive(bytes: &[u8], collector: &mut Collector<'_>) -> Result<(), Unreadable> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(Unreadable::damaged)?;
    // The declared sizes can be trusted: `zip` stops reading an entry that outgrows its own.
    let mut unpacked: u64 = 0;
    for index in 0..archive.len() {
        unpacked = unpacked.saturating_add(archive.by_index_raw(index).map_err(Unreadable::damaged)?.size());
    }
    if unpacked > u64::from(UNPACKED_MEGABYTES) * MEGABYTE {
        return Err(Unreadable::UnpacksTooLarge { megabytes: UNPACKED_MEGABYTES });
    }
    let holds = |name| archive.index_for_name(name).is_some();
    if holds("encrypted-package") {
        Err(Unreadable::Password)
    } else if holds("content.xml") {
        ods::read(&mut archive, collector)
    } else if holds("word/document.xml") || holds("xl/workbook.bin") || !holds("[Content_Types].xml") {
        Err(Unreadable::UnknownFormat)
    } else {
        excel::read_xlsx(bytes, collector)
    }
}

/// A CUI or an IDNO with the right check digit, and too long for a row's number or a year: the mark of a client's row.
pub(crate) fn is_checked_tax_id(text: &str) -> bool {
    text.len() > 4 && ringside_rules::identity::tax_id(text).is_ok_and(|tax_id| matches!(tax_id.country, "RO" | "MD"))
}
