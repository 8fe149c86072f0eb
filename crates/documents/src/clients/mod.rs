//! A firm's client list, read from whatever its office has, and written so that it reads back unchanged.

mod dates;
mod export;
mod field;
mod layout;
mod margins;
mod problem;
mod rows;

use std::path::Path;

use chrono::NaiveDate;
use ringside_rules::ClientCode;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use dates::DateOrder;
pub use export::client_table;
pub use field::ClientField;
pub use layout::ListColumn;
pub use problem::{ProblemCause, ProblemCode, RowProblem};

use crate::workbook::{self, Sheet, Unreadable};
use layout::Layout;

/// A client as a list states it, every value in its one spelling.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ListedClient {
    /// `None` for a new client.
    pub code: Option<ClientCode>,
    pub name: String,
    pub tax_id: String,
    pub country: String,
    pub iban: Option<String>,
    pub email: Option<String>,
    pub mandate_until: Option<NaiveDate>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ClientRow {
    /// As a spreadsheet shows it.
    pub row: u32,
    #[serde(flatten)]
    pub client: ListedClient,
}

/// What a person decided in place of the reader. The default leaves everything to the reader.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct ListChoices {
    /// How to read dates with slashes, where no value settles it.
    pub dates: Option<DateOrder>,
    /// One of [`ClientList::sheets`].
    pub sheet: Option<String>,
    /// The row of the headers; 0 says that there are none.
    pub header_row: Option<u32>,
    /// Applied in order, on top of the headers that were recognised.
    pub columns: Vec<ColumnChoice>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ColumnChoice {
    /// A [`ListColumn::index`].
    pub index: usize,
    /// `None` leaves the column out.
    pub field: Option<ClientField>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ClientList {
    /// Every sheet that holds something. A text file has one, with an empty name.
    pub sheets: Vec<String>,
    /// The one that was read.
    pub sheet: String,
    /// Sheets that were not read, though they have a client list's headers too.
    pub other_lists: Vec<String>,
    /// 0 where there are no headers.
    pub header_row: u32,
    pub columns: Vec<ListColumn>,
    /// The fields that have a column. Of any other the list says nothing, so an import must leave it as it is.
    pub fields: Vec<ClientField>,
    /// Needed fields without a column. Until each has one, no row is read.
    pub missing: Vec<ClientField>,
    pub clients: Vec<ClientRow>,
    pub problems: Vec<RowProblem>,
    /// Rows below the headers that are not about a client: totals, footers, repeated headers.
    pub skipped_rows: Vec<u32>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "step", rename_all = "snake_case")]
pub enum ListProgress {
    /// How many rows there are is not known yet.
    Opening {
        rows: u32,
    },
    Checking {
        rows: u32,
        of: u32,
    },
}

/// An opened file. It can be read again with other choices without touching the disk.
#[derive(Debug)]
pub struct ClientFile {
    /// Never empty.
    sheets: Vec<Sheet>,
}

impl ClientFile {
    pub fn open(path: &Path, progress: impl FnMut(ListProgress)) -> Result<Self, Unreadable> {
        Self::from_bytes(&workbook::load(path)?, progress)
    }

    pub fn from_bytes(bytes: &[u8], mut progress: impl FnMut(ListProgress)) -> Result<Self, Unreadable> {
        let mut on_rows = |rows| progress(ListProgress::Opening { rows });
        Ok(Self { sheets: workbook::read(bytes, layout::known_headers, &mut on_rows)? })
    }

    pub fn read(&self, choices: &ListChoices, mut progress: impl FnMut(ListProgress)) -> ClientList {
        let lists = self.lists();
        let chosen = self.sheets.iter().find(|sheet| Some(&sheet.name) == choices.sheet.as_ref());
        let sheet = chosen.or(lists.first().copied()).unwrap_or(&self.sheets[0]);
        let layout = Layout::of(sheet, choices);
        let missing = layout.missing();
        let checked = match missing.is_empty() {
            true => rows::check(&layout, choices.dates, &mut progress),
            false => rows::Checked::default(),
        };
        ClientList {
            sheets: self.sheets.iter().map(|sheet| sheet.name.clone()).collect(),
            sheet: sheet.name.clone(),
            other_lists: lists.iter().map(|list| list.name.clone()).filter(|name| *name != sheet.name).collect(),
            header_row: layout.header.map_or(0, |header| header.number),
            columns: layout.columns(),
            fields: layout.fields().collect(),
            missing,
            clients: checked.clients,
            problems: checked.problems,
            skipped_rows: checked.skipped_rows,
        }
    }

    /// The sheets with the needed headers, the likeliest first: visible, and with something under the headers.
    fn lists(&self) -> Vec<&Sheet> {
        let layouts = self.sheets.iter().map(|sheet| Layout::of(sheet, &ListChoices::default()));
        let mut lists: Vec<Layout<'_>> = layouts.filter(|layout| layout.missing().is_empty()).collect();
        lists.sort_by_key(|layout| (layout.body.is_empty(), layout.sheet.hidden));
        lists.into_iter().map(|layout| layout.sheet).collect()
    }
}
