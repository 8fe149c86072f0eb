//! Turns each row into a client, or into all of its problems.

use std::collections::HashMap;

use ringside_rules::identity::{self, IdentityFault};

use super::{
    ClientField, ClientRow, DateOrder, ListProgress, ListedClient, ProblemCause, RowProblem, dates::DateColumn,
    layout::Layout, margins::is_margin,
};
use crate::workbook::Row;

const ROWS_PER_REPORT: usize = 2_000;
const FORMULA_ERRORS: [&str; 7] = ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"];

#[derive(Default)]
pub(super) struct Checked {
    pub(super) clients: Vec<ClientRow>,
    pub(super) problems: Vec<RowProblem>,
    pub(super) skipped_rows: Vec<u32>,
}

pub(super) fn check(layout: &Layout<'_>, order: Option<DateOrder>, progress: &mut dyn FnMut(ListProgress)) -> Checked {
    let mandates = layout.body.iter().filter_map(|row| layout.value(row, ClientField::MandateUntil));
    let dates = DateColumn::new(mandates, order, layout.sheet.counts_from_1904);
    let mut checker = Checker { layout, dates, first_rows: HashMap::new(), checked: Checked::default() };
    let mut done = 0;
    for rows in layout.body.chunks(ROWS_PER_REPORT) {
        rows.iter().for_each(|row| checker.check(row));
        done += rows.len() as u32;
        progress(ListProgress::Checking { rows: done, of: layout.body.len() as u32 });
    }
    checker.checked
}

struct Checker<'a> {
    layout: &'a Layout<'a>,
    dates: DateColumn,
    /// Where each tax id and code was first seen.
    first_rows: HashMap<(ClientField, String), u32>,
    checked: Checked,
}

impl Checker<'_> {
    fn check(&mut self, row: &Row) {
        if is_margin(self.layout, row) {
            self.checked.skipped_rows.push(row.number);
            return;
        }
        let earlier_problems = self.checked.problems.len();
        let name = self.value(row, ClientField::Name, identity::name);
        let tax_id = self.value(row, ClientField::TaxId, identity::tax_id);
        self.claim(row, ClientField::TaxId, tax_id.as_ref().map(|tax_id| tax_id.number.as_str()));
        let code = self.value(row, ClientField::Code, identity::code);
        self.claim(row, ClientField::Code, code.as_ref().map(|code| code.as_str()));
        let iban = self.value(row, ClientField::Iban, identity::iban);
        let email = self.value(row, ClientField::Email, identity::email);
        let dates = self.dates;
        let mandate_until = self.value(row, ClientField::MandateUntil, |text| dates.read(text));

        if let (Some(name), Some(tax_id)) = (name, tax_id)
            && self.checked.problems.len() == earlier_problems
        {
            let country = tax_id.country.to_owned();
            let client = ListedClient { code, name, tax_id: tax_id.number, country, iban, email, mandate_until };
            self.checked.clients.push(ClientRow { row: row.number, client });
        }
    }

    /// A field's value, or `None` with the problem noted. An optional field may be empty.
    fn value<T, E>(&mut self, row: &Row, field: ClientField, read: impl Fn(&str) -> Result<T, E>) -> Option<T>
    where
        E: Into<ProblemCause>,
    {
        let missing = ProblemCause::from(IdentityFault::Missing);
        let value = match self.layout.value(row, field) {
            None => Err(missing),
            Some(text) if FORMULA_ERRORS.contains(&text) => Err(ProblemCause::FormulaError),
            Some(text) => read(text).map_err(Into::into),
        };
        match value {
            Err(cause) if cause != missing || ClientField::NEEDED.contains(&field) => self.note(row, field, cause),
            _ => {}
        }
        value.ok()
    }

    fn claim(&mut self, row: &Row, field: ClientField, value: Option<&str>) {
        let Some(value) = value else { return };
        let first_row = *self.first_rows.entry((field, value.to_owned())).or_insert(row.number);
        if first_row != row.number {
            self.note(row, field, ProblemCause::Duplicate { first_row });
        }
    }

    fn note(&mut self, row: &Row, field: ClientField, cause: ProblemCause) {
        let text = self.layout.value(row, field).unwrap_or_default();
        self.checked.problems.push(RowProblem::new(row.number, field, text, cause));
    }
}
