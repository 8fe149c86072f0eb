//! What goes in and out as files: client lists, tables for spreadsheets, and calendars.

pub mod calendar;
pub mod clients;
pub mod statement;
pub mod table;
mod workbook;

pub use workbook::Unreadable;
