//! What is wrong with a row: a code for programs, a cause for translation, and a sentence in English.

use chrono::NaiveDate;
use ringside_rules::identity::IdentityFault;
use serde::Serialize;
use ts_rs::TS;

use super::ClientField;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RowProblem {
    /// As a spreadsheet shows it.
    pub row: u32,
    pub field: ClientField,
    pub code: ProblemCode,
    pub message: String,
    /// The cell's text, cut short if it is long.
    pub value: String,
    pub cause: ProblemCause,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum ProblemCode {
    MissingValue,
    BadTaxId,
    BadIban,
    BadEmail,
    BadDate,
    AmbiguousDate,
    Duplicate,
    /// A name or a code beyond its limit.
    TooLong,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS, thiserror::Error)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum ProblemCause {
    #[error("{fault}")]
    Value { fault: IdentityFault },
    #[error("a formula failed in this cell; type the value in")]
    FormulaError,
    #[error("this is not a date; write it as 31.12.2027 or 2027-12-31")]
    NotADate,
    #[error("the calendar has no such day")]
    NoSuchDay,
    #[error("it could be {day_first} or {month_first}; say whether the day or the month comes first")]
    AmbiguousDate { day_first: NaiveDate, month_first: NaiveDate },
    #[error("row {first_row} has it already; keep one of the two")]
    Duplicate { first_row: u32 },
}

impl From<IdentityFault> for ProblemCause {
    fn from(fault: IdentityFault) -> Self {
        Self::Value { fault }
    }
}

impl RowProblem {
    pub(super) fn new(row: u32, field: ClientField, text: &str, cause: ProblemCause) -> Self {
        let code = match (cause, field) {
            (ProblemCause::Value { fault: IdentityFault::Missing }, _) => ProblemCode::MissingValue,
            (ProblemCause::Duplicate { .. }, _) => ProblemCode::Duplicate,
            (ProblemCause::AmbiguousDate { .. }, _) => ProblemCode::AmbiguousDate,
            (_, ClientField::TaxId) => ProblemCode::BadTaxId,
            (_, ClientField::Iban) => ProblemCode::BadIban,
            (_, ClientField::Email) => ProblemCode::BadEmail,
            (_, ClientField::MandateUntil) => ProblemCode::BadDate,
            (ProblemCause::FormulaError, _) => ProblemCode::MissingValue,
            (_, ClientField::Name | ClientField::Code) => ProblemCode::TooLong,
        };
        let value = excerpt(text);
        let message = match value.is_empty() {
            true => format!("The {field} is missing; every client needs one."),
            false => format!("The {field} \"{value}\": {cause}."),
        };
        Self { row, field, code, message, value, cause }
    }
}

/// Enough of a cell to know it by, on one line.
pub(super) fn excerpt(text: &str) -> String {
    const MOST: usize = 80;
    let mut letters = text.chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let mut excerpt: String = letters.by_ref().take(MOST).collect();
    excerpt.extend(letters.next().map(|_| '…'));
    excerpt
}
