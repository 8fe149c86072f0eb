//! Tells the rows that a report adds to a list (totals, footers, each page's headers) from clients with a mistake.
//! In doubt a row counts as a client, so that it shows as a problem and is not lost.

use ringside_rules::identity::{self, fold};

use super::{ClientField, layout::Layout};
use crate::workbook::Row;

const TOTAL_WORDS: [&str; 6] = ["total", "totals", "totaluri", "subtotal", "итого", "всего"];

#[rustfmt::skip]
const WORDS_BESIDE_TOTAL: [&str; 16] = [
    "general", "grand", "nr", "numar", "de", "pagina", "clienti", "firme", "parteneri", "inregistrari", "randuri",
    "clients", "rows", "records", "клиентов", "записеи",
];

#[rustfmt::skip]
const FOOTER_STARTS: [&str; 20] = [
    "#", "* ", "generat ", "exportat ", "tiparit ", "listat ", "intocmit ", "intocmit:", "intocmit,", "pagina ",
    "sursa:", "nota:", "generated ", "exported ", "printed ", "page ", "source:", "note:", "страница ", "источник:",
];

pub(super) fn is_margin(layout: &Layout<'_>, row: &Row) -> bool {
    let name = layout.value(row, ClientField::Name);
    let tax_id = layout.value(row, ClientField::TaxId);
    if let (Some(name), Some(Ok(tax_id))) = (name, tax_id.map(identity::tax_id)) {
        // One count of clients in ten passes for a CUI.
        return tax_id.number.parse().is_ok_and(|count: usize| count < layout.body.len()) && is_total_label(name);
    }
    let first = row.texts().next().unwrap_or_default();
    let only_labels = || row.texts().all(|text| is_total_label(text) || !text.contains(char::is_alphabetic));
    layout.fields().all(|field| layout.value(row, field).is_none())
        || repeats_header(layout, row)
        || (row.texts().any(is_total_label) && only_labels())
        || !row.texts().any(|text| text.contains(char::is_alphanumeric))
        || (row.cells.len() == 1 && is_remark(first, name.is_some() || tax_id.is_some()))
}

fn repeats_header(layout: &Layout<'_>, row: &Row) -> bool {
    let same = |header, field| layout.value(row, field).map(fold) == layout.value(header, field).map(fold);
    layout.header.is_some_and(|header| ClientField::NEEDED.into_iter().all(|field| same(header, field)))
}

/// "TOTAL" and "Total clienți: 4", but not "Total Demo SRL".
fn is_total_label(text: &str) -> bool {
    let text = fold(text);
    let words = || text.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    words().any(|word| TOTAL_WORDS.contains(&word))
        && words().all(|word| TOTAL_WORDS.contains(&word) || WORDS_BESIDE_TOTAL.contains(&word))
}

/// A row's only text. Where a name or a tax id could stand, only a footer's usual words mark it as a remark.
fn is_remark(text: &str, in_needed_column: bool) -> bool {
    let text = fold(text);
    let is_sentence = text.split(' ').filter(|word| word.chars().all(char::is_alphabetic)).count() > 1;
    FOOTER_STARTS.iter().any(|start| text.starts_with(start)) || (!in_needed_column && is_sentence)
}
