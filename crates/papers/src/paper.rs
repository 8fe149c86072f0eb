//! What a document is made of. `typeset/paper.typ` draws each kind of block.

use ringside_documents::table::{Cell, Table};
use serde::Serialize;

use crate::{
    Issue, PaperError, typeset,
    words::{Words, say},
};

/// Typesetting takes memory by the row, and nobody reads more than this on paper.
const MOST_ROWS: usize = 5_000;

#[derive(Debug, Clone, Serialize)]
pub struct Paper {
    #[serde(skip)]
    pub(crate) words: Words,
    language: &'static str,
    /// Whose letterhead it carries.
    issuer: String,
    title: &'static str,
    /// What tells it from the others of its kind. Never text that a user typed.
    reference: String,
    subtitle: String,
    /// Stands on every page of a practice document.
    practice: Option<&'static str>,
    footer: String,
    page_of: [&'static str; 2],
    blocks: Vec<Block>,
}

/// A label and its value.
pub(crate) type Fact = (&'static str, String);

#[derive(Debug, Clone, Serialize)]
#[serde(tag = "type", content = "content", rename_all = "snake_case")]
pub(crate) enum Block {
    Heading(&'static str),
    Paragraph(String),
    SmallPrint(String),
    /// Must not be missed.
    Notice(String),
    Facts(Vec<Fact>),
    /// Numbered, each with its caption.
    Clauses(Vec<Fact>),
    /// Side by side.
    Parties(Vec<Party>),
    /// Side by side, each over a line to sign on, and kept on one page with what is said of them.
    Signatures {
        heading: &'static str,
        parties: Vec<Party>,
        line: &'static str,
        after: Vec<Block>,
    },
    Hash(Fact),
    Table {
        columns: Vec<Column>,
        rows: Vec<Vec<String>>,
    },
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Party {
    pub role: &'static str,
    pub name: String,
    pub lines: Vec<String>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Column {
    heading: String,
    /// Takes a share of the width that the other columns leave.
    wide: bool,
    figures: bool,
}

impl Block {
    /// The first `shown` columns of `table`.
    pub(crate) fn table(words: Words, table: &Table, shown: usize, wide: &[usize]) -> Self {
        let column = |(index, heading): (usize, &String)| Column {
            heading: heading.clone(),
            wide: wide.contains(&index),
            figures: table.rows.iter().any(|row| matches!(row.get(index), Some(Cell::Decimal(_)))),
        };
        Self::Table {
            columns: table.headers.iter().take(shown).enumerate().map(column).collect(),
            rows: table.rows.iter().map(|row| row.iter().take(shown).map(|cell| words.cell(cell)).collect()).collect(),
        }
    }
}

impl Issue {
    pub(crate) fn exchange_name(&self, words: Words) -> String {
        self.exchange.clone().unwrap_or_else(|| say!(words, "Piața de exercițiu Ringside", "Ringside practice market"))
    }

    pub(crate) fn practice_mark(&self, words: Words) -> Option<&'static str> {
        self.practice.then_some(words.pick(
            "EXERCIȚIU · Firmele, activele și banii sunt inventate. Documentul nu obligă pe nimeni.",
            "PRACTICE · The firms, assets and money are invented. This document binds nobody.",
        ))
    }

    pub(crate) fn origin(&self, words: Words) -> String {
        let (at, zone) = (words.minute(self.at), words.zone.name());
        say!(
            words,
            "Întocmit la {at} cu Ringside; orele sunt ale fusului {zone}.\n\
             Ringside este independent: documentul nu provine de la Bursa Română de Mărfuri sau de la BRM Est.",
            "Drawn up on {at} with Ringside; times are those of {zone}.\n\
             Ringside is independent: this document does not come from the Romanian Commodities Exchange or BRM Est.",
        )
    }
}

impl Paper {
    /// Under the exchange's name.
    pub(crate) fn new(issue: &Issue, words: Words, title: &'static str, reference: String, subtitle: String) -> Self {
        Self {
            words,
            language: words.pick("ro", "en"),
            issuer: issue.exchange_name(words),
            title,
            reference,
            subtitle,
            practice: issue.practice_mark(words),
            footer: issue.origin(words),
            page_of: words.pick(["Pagina", "din"], ["Page", "of"]),
            blocks: Vec::new(),
        }
    }

    pub(crate) fn issued_by(self, firm: &str) -> Self {
        Self { issuer: firm.to_owned(), ..self }
    }

    pub(crate) fn with(mut self, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.blocks.extend(blocks);
        self
    }

    /// For its file, without an extension.
    pub fn name(&self) -> String {
        format!("{} {}", self.title, self.reference.replace(['/', '\u{a0}'], "-"))
    }

    /// May take seconds: call it where blocking is allowed.
    pub fn pdf(&self) -> Result<Vec<u8>, PaperError> {
        let rows = |block: &Block| if let Block::Table { rows, .. } = block { rows.len() } else { 0 };
        if self.blocks.iter().map(rows).sum::<usize>() > MOST_ROWS {
            return Err(PaperError::TooManyRows { most: MOST_ROWS });
        }
        typeset::pdf(self)
    }
}
