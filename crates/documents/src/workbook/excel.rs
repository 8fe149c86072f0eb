//! Reads xlsx and xls workbooks.

use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};

use super::{
    Unreadable,
    collector::{Collector, MOST_CELLS},
};

/// Cell by cell, so that a far-away cell costs no more than a near one.
pub(super) fn read_xlsx(bytes: &[u8], into: &mut Collector<'_>) -> Result<(), Unreadable> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(Unreadable::damaged)?;
    for sheet in worksheets(workbook.sheets_metadata()) {
        into.start_sheet(&sheet.name, sheet.visible != SheetVisible::Visible, workbook.has_1904_epoch())?;
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(Unreadable::damaged)?;
        while let Some(cell) = cells.next_cell().map_err(Unreadable::damaged)? {
            let (row, column) = cell.get_position();
            into.put(row, column as usize, &text(&cell.get_value().clone().into()))?;
        }
    }
    Ok(())
}

pub(super) fn read_xls(bytes: &[u8], into: &mut Collector<'_>) -> Result<(), Unreadable> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS as usize;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => Unreadable::Password,
        XlsError::CellLimitExceeded { .. } => Unreadable::TooManyCells { most: MOST_CELLS },
        _ if has_stream(bytes, "EncryptedPackage") => Unreadable::Password,
        _ if has_stream(bytes, "WordDocument") => Unreadable::UnknownFormat,
        other => Unreadable::damaged(other),
    })?;
    for sheet in worksheets(workbook.sheets_metadata()) {
        into.start_sheet(&sheet.name, sheet.visible != SheetVisible::Visible, workbook.has_1904_epoch())?;
        let range = workbook.worksheet_range(&sheet.name).map_err(Unreadable::damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            into.put(top + row as u32, left as usize + column, &text(value))?;
        }
    }
    Ok(())
}

/// An encrypted xlsx and an old Word file share xls's container, which names its streams in UTF-16.
fn has_stream(container: &[u8], name: &str) -> bool {
    let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
    container.chunks(128).any(|entry| entry.starts_with(&name))
}

fn worksheets(sheets: &[calamine::Sheet]) -> Vec<calamine::Sheet> {
    sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect()
}

/// A number comes out in all its digits, never with an exponent.
fn text(value: &Data) -> String {
    const LAST_DAY: f64 = 2_958_466.0;
    match value {
        Data::DateTime(time) if time.is_datetime() && (1.0..LAST_DAY).contains(&time.as_f64()) => {
            time.as_datetime().map_or_else(|| value.to_string(), |time| time.date().to_string())
        }
        other => other.to_string(),
    }
}
