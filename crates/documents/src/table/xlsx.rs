//! Writes a table as an xlsx workbook, with real numbers and dates, and headers that stay in view and filter.

use chrono::{Datelike, NaiveDate, Timelike};
use rust_decimal::Decimal;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::{
    Cell, Dialect, Table,
    text::{shown, starts_like_a_formula},
};

/// A spreadsheet keeps this many digits of a number. A longer one is written as text, so that none is lost.
const EXACT_DIGITS: usize = 15;
const WIDEST_COLUMN: usize = 60;

pub(super) fn write(tables: &[Table]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    tables.iter().try_for_each(|table| fill(workbook.add_worksheet(), table))?;
    workbook.save_to_buffer()
}

fn fill(sheet: &mut Worksheet, table: &Table) -> Result<(), XlsxError> {
    let name: String = table.title.chars().filter(|sign| !r"[]:*?/\'".contains(*sign)).take(31).collect();
    if !name.is_empty() {
        sheet.set_name(name)?;
    }
    let formats = Formats::new(table.dialect);
    let bold = Format::new().set_bold();
    for (column, header) in (0..=u16::MAX).zip(&table.headers) {
        sheet.write_string_with_format(0, column, header, &bold)?;
        sheet.set_column_width(column, width(table, column.into()))?;
    }
    for (row, cells) in (1..).zip(&table.rows) {
        for (column, cell) in (0..=u16::MAX).zip(cells) {
            formats.write(sheet, row, column, cell)?;
        }
    }
    if let Some(last_column) = table.headers.len().checked_sub(1) {
        sheet.autofilter(0, 0, table.rows.len() as u32, last_column as u16)?;
        sheet.set_freeze_panes(1, 0)?;
    }
    Ok(())
}

/// In characters, with room for the filter's button and the thousands' separators.
fn width(table: &Table, column: usize) -> f64 {
    let cells = table.rows.iter().filter_map(|row| row.get(column));
    let widest = cells.map(|cell| shown(cell, table.dialect).chars().count()).max().unwrap_or_default();
    (widest.max(table.headers[column].chars().count()).min(WIDEST_COLUMN) + 5) as f64
}

struct Formats {
    dialect: Dialect,
    text: Format,
    /// Stays text even when somebody edits the cell.
    quoted: Format,
    date: Format,
    time: Format,
    /// By the number of decimals.
    numbers: Vec<Format>,
}

impl Formats {
    fn new(dialect: Dialect) -> Self {
        let day = match dialect {
            Dialect::Romanian => r"dd\.mm\.yyyy",
            Dialect::English => r"yyyy\-mm\-dd",
        };
        let number = |decimals| match decimals {
            0 => Format::new().set_num_format("#,##0"),
            _ => Format::new().set_num_format(format!("#,##0.{}", "0".repeat(decimals))),
        };
        Self {
            dialect,
            text: Format::new().set_num_format("@"),
            quoted: Format::new().set_num_format("@").set_quote_prefix(),
            date: Format::new().set_num_format(day),
            time: Format::new().set_num_format(format!("{day} hh:mm:ss")),
            numbers: (0..=Decimal::MAX_SCALE as usize).map(number).collect(),
        }
    }

    fn write(&self, sheet: &mut Worksheet, row: u32, column: u16, cell: &Cell) -> Result<(), XlsxError> {
        match cell {
            Cell::Empty => sheet,
            Cell::Text(text) if starts_like_a_formula(text) => {
                sheet.write_string_with_format(row, column, text, &self.quoted)?
            }
            Cell::Decimal(number) if let Some(stored) = as_stored(*number) => {
                sheet.write_number_with_format(row, column, stored, &self.numbers[number.scale() as usize])?
            }
            Cell::Date(date) if let Some(day) = in_calendar(*date) => {
                sheet.write_datetime_with_format(row, column, day, &self.date)?
            }
            Cell::Time(time) if let Some(day) = in_calendar(time.date_naive()) => {
                let millis = time.timestamp_subsec_millis().min(999) as u16;
                let time = day.and_hms_milli(time.hour() as u16, time.minute() as u8, time.second() as u8, millis)?;
                sheet.write_datetime_with_format(row, column, time, &self.time)?
            }
            other => sheet.write_string_with_format(row, column, shown(other, self.dialect), &self.text)?,
        };
        Ok(())
    }
}

/// The format stores numbers as floats; this is one that reads back as the same decimal.
fn as_stored(number: Decimal) -> Option<f64> {
    let digits = number.normalize().mantissa().unsigned_abs().to_string().len();
    if digits <= EXACT_DIGITS { number.to_string().parse().ok() } else { None }
}

/// A spreadsheet's calendar runs from 1900 to 9999.
fn in_calendar(date: NaiveDate) -> Option<ExcelDateTime> {
    ExcelDateTime::from_ymd(date.year().try_into().ok()?, date.month() as u8, date.day() as u8).ok()
}
