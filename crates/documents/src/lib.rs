//! What goes in and out as files: client lists, and tables for spreadsheets.

pub mod clients;
pub mod table;
mod workbook;

pub use workbook::Unreadable;
