//! Contracts, reports and statements as PDF, in Romanian or English.
//!
//! Each document is a [`Paper`]: plain blocks of text made from what one firm may see. One template sets them
//! all, and reads them as data, so nothing that a user typed is ever markup.

mod clauses;
mod commitment;
mod confirmation;
mod contract;
mod paper;
mod report;
mod statement;
mod terms;
mod typeset;
mod words;

use ringside_documents::table::Dialect;
use ringside_rules::Instant;
use serde::Serialize;
use ts_rs::TS;

pub use self::{
    commitment::supply_commitment, confirmation::client_confirmation, contract::exchange_contract, paper::Paper,
    report::TradingReport, statement::guarantee_statement,
};

/// Where, when and in which language a document is drawn up.
#[derive(Debug, Clone)]
pub struct Issue {
    pub dialect: Dialect,
    /// What the exchange calls itself. `None` for the practice market inside the terminal.
    pub exchange: Option<String>,
    pub practice: bool,
    pub at: Instant,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum PaperError {
    #[error("the trading report is issued once the session has closed")]
    NotClosed,
    #[error("the quantity must be a positive whole number of lots")]
    BadQuantity,
    #[error("a PDF holds at most {most} rows; save it as a spreadsheet")]
    TooManyRows { most: usize },
    #[error("the document could not be typeset: {detail}")]
    Typesetting { detail: String },
}
