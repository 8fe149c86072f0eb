//! A table of typed cells, written as CSV or xlsx. Text that starts like a formula stays text in both.

mod text;
mod xlsx;

use chrono::{DateTime, NaiveDate};
use chrono_tz::Tz;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub(crate) use text::without_formula_guard;

/// The conventions of the spreadsheet that will open the file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// Semicolons, decimal commas, 31.12.2027.
    Romanian,
    /// Commas, decimal points, 2027-12-31.
    English,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum TableFormat {
    Csv,
    Xlsx,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Cell {
    Empty,
    Text(String),
    /// Shown with as many decimals as it carries.
    Decimal(Decimal),
    Date(NaiveDate),
    /// Shown as the clock reads in its zone.
    Time(DateTime<Tz>),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    /// The sheet's name in xlsx.
    pub title: String,
    pub dialect: Dialect,
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("the table cannot be written as CSV: {0}")]
    Csv(#[from] std::io::Error),
    #[error("the table does not fit in a spreadsheet ({0}); export fewer rows, or export as CSV")]
    Xlsx(#[from] rust_xlsxwriter::XlsxError),
}

impl Table {
    /// The file's content.
    pub fn write(&self, format: TableFormat) -> Result<Vec<u8>, ExportError> {
        Ok(match format {
            TableFormat::Csv => text::write(self)?,
            TableFormat::Xlsx => xlsx::write(std::slice::from_ref(self))?,
        })
    }
}

/// An xlsx file with a sheet for each table.
pub fn workbook(tables: &[Table]) -> Result<Vec<u8>, ExportError> {
    Ok(xlsx::write(tables)?)
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}
