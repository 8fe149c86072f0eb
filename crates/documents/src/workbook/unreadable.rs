//! Why a whole file cannot be read, as data that can be put in any language.

use std::fmt::Display;

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS, thiserror::Error)]
#[serde(tag = "cause", rename_all = "snake_case")]
pub enum Unreadable {
    #[error("the file cannot be opened: {detail}")]
    CannotOpen { detail: String },
    #[error("the file is empty")]
    Empty,
    #[error("this is neither a spreadsheet nor a text table; save the list as xlsx, xls, ods or CSV")]
    UnknownFormat,
    #[error("this is a web page or an XML file, whatever its name says; open it in a spreadsheet and save it as xlsx")]
    Markup,
    #[error("the file is protected by a password; save a copy without one")]
    Password,
    #[error("the file is damaged or incomplete ({detail}); save or export it again")]
    Damaged { detail: String },
    #[error("the file is larger than the limit of {megabytes} MB; split it, or remove the columns that are not needed")]
    TooLarge { megabytes: u32 },
    #[error("the file unpacks to more than the limit of {megabytes} MB; copy the list alone into a new file")]
    UnpacksTooLarge { megabytes: u32 },
    #[error("{} is beyond the limit of {most} rows; split the list, or clear stray cells", place(.sheet, .cell))]
    TooManyRows { sheet: String, cell: String, most: u32 },
    #[error("{} is beyond the limit of {most} columns; clear the cells that far out", place(.sheet, .cell))]
    TooManyColumns { sheet: String, cell: String, most: u32 },
    #[error("the file spans more than the limit of {most} cells; copy the list alone into a new file")]
    TooManyCells { most: u32 },
    #[error("the file has more than the limit of {most} sheets; copy the list alone into a new file")]
    TooManySheets { most: u32 },
}

impl Unreadable {
    pub(super) fn damaged(detail: impl Display) -> Self {
        Self::Damaged { detail: detail.to_string().chars().take(200).collect() }
    }
}

fn place(sheet: &str, cell: &str) -> String {
    if sheet.is_empty() { format!("cell {cell}") } else { format!("cell {cell} of sheet \"{sheet}\"") }
}
