//! Exporting the orders, the trades or the log, as the window shows them.

use ringside_documents::table::{Cell, Table, TableFormat};
use ringside_rules::{Instant, Price, RingId};
use serde::Deserialize;
use tauri::Window;
use ts_rs::TS;

use super::Host;
use crate::{failure::Result, files};

#[derive(Deserialize, TS)]
pub(crate) struct Sheet {
    title: String,
    headers: Vec<String>,
    rows: Vec<Vec<Option<SheetCell>>>,
}

#[derive(Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum SheetCell {
    Text {
        text: String,
    },
    /// With at least `decimals` places.
    Number {
        value: Price,
        decimals: u32,
    },
    /// As the clock reads in that ring, or else in the first.
    Time {
        at: Instant,
        ring: Option<RingId>,
    },
}

impl From<SheetCell> for Cell {
    fn from(cell: SheetCell) -> Self {
        match cell {
            SheetCell::Text { text } => Self::Text(text),
            SheetCell::Number { value, decimals } => {
                let mut number = value.value().normalize();
                number.rescale(number.scale().max(decimals));
                Self::Decimal(number)
            }
            SheetCell::Time { at, ring } => {
                ring.or_else(|| RingId::all().next()).map(|ring| Self::Time(at.in_zone(ring.zone))).into()
            }
        }
    }
}

/// Answers with the path, or `None` if the user chose none.
#[tauri::command]
pub(crate) async fn export_sheet(
    host: Host<'_>,
    window: Window,
    sheet: Sheet,
    format: TableFormat,
) -> Result<Option<String>> {
    let dialect = files::dialect(host.preferences.read(|chosen| chosen.language));
    let rows = sheet.rows.into_iter().map(|row| row.into_iter().map(Cell::from).collect()).collect();
    files::save_table(&window, Table { title: sheet.title, dialect, headers: sheet.headers, rows }, format).await
}
