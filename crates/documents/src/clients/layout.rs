//! Finds the headers among a sheet's titles, and which column holds which field.

use std::{cmp::Reverse, collections::BTreeMap};

use ringside_rules::identity;
use serde::Serialize;
use ts_rs::TS;

use super::{ClientField, ListChoices, problem::excerpt};
use crate::workbook::{Row, Sheet, column_letters, is_checked_tax_id};

/// The headers are looked for in this many rows that hold something.
const TOP_ROWS: usize = 100;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ListColumn {
    /// From 0.
    pub index: usize,
    /// Its name in a spreadsheet: A, B, …
    pub letter: String,
    /// Empty where it has none.
    pub header: String,
    /// Its first value, to know it by.
    pub sample: String,
    /// `None` for a column that is left out.
    pub field: Option<ClientField>,
}

pub(super) struct Layout<'a> {
    pub(super) sheet: &'a Sheet,
    pub(super) header: Option<&'a Row>,
    pub(super) body: &'a [Row],
    mapping: BTreeMap<ClientField, usize>,
}

impl<'a> Layout<'a> {
    pub(super) fn of(sheet: &'a Sheet, choices: &ListChoices) -> Self {
        let header_row = choices.header_row.unwrap_or_else(|| likely_header_row(&sheet.rows));
        let (top, body) = sheet.rows.split_at(sheet.rows.partition_point(|row| row.number <= header_row));
        let header = top.last().filter(|row| row.number == header_row);
        let mut mapping = header.map(recognise).unwrap_or_default();
        for choice in &choices.columns {
            mapping.retain(|_, column| *column != choice.index);
            mapping.extend(choice.field.map(|field| (field, choice.index)));
        }
        Self { sheet, header, body, mapping }
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = ClientField> {
        self.mapping.keys().copied()
    }

    pub(super) fn missing(&self) -> Vec<ClientField> {
        ClientField::NEEDED.into_iter().filter(|field| !self.mapping.contains_key(field)).collect()
    }

    /// A field's text in a row. Except as a name, a dash or a database's NULL stands for nothing.
    pub(super) fn value<'r>(&self, row: &'r Row, field: ClientField) -> Option<&'r str> {
        let is_placeholder = |text| field != ClientField::Name && matches!(text, "-" | "–" | "—" | "NULL");
        row.cell(*self.mapping.get(&field)?).filter(|text| !is_placeholder(text))
    }

    pub(super) fn columns(&self) -> Vec<ListColumn> {
        let mut samples: BTreeMap<usize, &str> = BTreeMap::new();
        for (index, text) in self.body.iter().flat_map(|row| &row.cells) {
            samples.entry(*index).or_insert(text);
        }
        for (index, _) in self.header.iter().flat_map(|header| &header.cells) {
            samples.entry(*index).or_default();
        }
        let column = |(index, sample)| ListColumn {
            index,
            letter: column_letters(index),
            header: excerpt(self.header.and_then(|header| header.cell(index)).unwrap_or_default()),
            sample: excerpt(sample),
            field: self.mapping.iter().find(|(_, column)| **column == index).map(|(field, _)| *field),
        };
        samples.into_iter().map(column).collect()
    }
}

/// How many different fields a row's cells are headers of.
pub(super) fn known_headers(row: &Row) -> usize {
    recognise(row).len()
}

fn recognise(row: &Row) -> BTreeMap<ClientField, usize> {
    let candidates = row.cells.iter().filter_map(|(column, text)| Some((ClientField::headed(text)?, *column)));
    let mut candidates: Vec<_> = candidates.collect();
    candidates.sort_unstable();
    candidates.dedup_by_key(|((field, _), _)| *field);
    candidates.into_iter().map(|((field, _), column)| (field, column)).collect()
}

/// The first row with most known headers. Failing that the first full row, unless that is a client already.
fn likely_header_row(rows: &[Row]) -> u32 {
    let top = &rows[..rows.len().min(TOP_ROWS)];
    // A letterhead such as "Firma: | Demo SRL | CUI: | 99001420" has headers too, with their values beside them.
    let is_letterhead = |row: &Row| {
        let mut beside = row.texts().zip(row.texts().skip(1));
        beside.any(|(label, value)| {
            matches!(ClientField::headed(label), Some((ClientField::TaxId, _))) && is_checked_tax_id(value)
        })
    };
    // "Grupa 1" and "Debit 2026" have the form of a Greek and a German VAT number, but too few digits.
    let is_foreign = |text: &str| identity::tax_id(text).is_ok() && text.matches(char::is_numeric).count() > 6;
    let has_tax_id = |row: &Row| row.texts().any(|text| is_checked_tax_id(text) || is_foreign(text));
    let merit = |row: &Row| {
        let known = recognise(row);
        (ClientField::NEEDED.iter().all(|field| known.contains_key(field)), known.len(), !has_tax_id(row))
    };
    let best = top.iter().filter(|row| !is_letterhead(row)).min_by_key(|row| Reverse(merit(row)));
    if let Some(row) = best.filter(|row| known_headers(row) > 1) {
        return row.number;
    }
    let widest = top.iter().map(|row| row.cells.len()).max().unwrap_or_default();
    match top.iter().find(|row| row.cells.len() * 2 > widest || has_tax_id(row)) {
        Some(row) if !has_tax_id(row) => row.number,
        _ => 0,
    }
}
