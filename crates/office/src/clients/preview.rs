//! What importing a list would do, row by row. It is judged by the function that the exchange imports with.

use std::collections::BTreeMap;

use ringside_documents::clients::{ClientField, ClientList, ClientRow, ListColumn, ProblemCode, RowProblem};
use ringside_rules::firm::{ClientDetails, Firm, FirmFault, ImportRow, ImportVerdict, MAX_CLIENTS, MAX_IMPORT_ROWS};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Slice, Span};

pub(super) struct Preview {
    summary: PreviewSummary,
    /// In the file's order.
    lines: Vec<PreviewLine>,
    by_kind: BTreeMap<LineKind, Vec<usize>>,
    /// The new and changed rows, as the file has them.
    pub(super) to_send: Vec<ImportRow>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum LineKind {
    New,
    Changed,
    Unchanged,
    Faulty,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PreviewLine {
    /// As a spreadsheet shows it.
    pub row: u32,
    /// `null` for a row that could not be read.
    pub details: Option<ClientDetails>,
    pub verdict: LineVerdict,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum LineVerdict {
    New,
    Changed {
        changes: Vec<FieldChange>,
    },
    Unchanged,
    Unreadable {
        problems: Vec<RowProblem>,
    },
    /// It was read, but is at odds with the firm's clients.
    Conflict {
        fault: FirmFault,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct FieldChange {
    pub field: ClientField,
    pub from: Option<String>,
    pub to: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PreviewSummary {
    pub sheets: Vec<String>,
    pub sheet: String,
    /// Sheets that were not read, though they look like client lists too.
    pub other_lists: Vec<String>,
    pub header_row: u32,
    pub columns: Vec<ListColumn>,
    /// Needed fields without a column.
    pub missing: Vec<ClientField>,
    /// Totals, footers and repeated headers.
    pub skipped: usize,
    /// Some date can be read day first or month first.
    pub asks_date_order: bool,
    pub new: usize,
    pub changed: usize,
    pub unchanged: usize,
    pub faulty: usize,
    /// Why the list cannot be imported at all.
    pub obstacle: Option<FirmFault>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PreviewView {
    pub summary: PreviewSummary,
    pub lines: Slice<PreviewLine>,
}

impl Preview {
    pub(super) fn of(list: ClientList, firm: &Firm) -> Self {
        let asks_date_order = list.problems.iter().any(|problem| problem.code == ProblemCode::AmbiguousDate);
        let (numbers, rows): (Vec<_>, Vec<_>) = list.clients.into_iter().map(import_row).unzip();
        let (mut lines, mut to_send) = (unreadable_lines(list.problems), Vec::new());
        for ((verdict, number), row) in firm.plan_import(&rows).into_iter().zip(numbers).zip(rows) {
            let line = PreviewLine { row: number, details: Some(row.details.clone()), verdict: explain(verdict, firm) };
            if matches!(line.verdict.kind(), LineKind::New | LineKind::Changed) {
                to_send.push(row);
            }
            lines.push(line);
        }
        lines.sort_by_key(|line| line.row);

        let mut by_kind = BTreeMap::<_, Vec<_>>::new();
        lines.iter().enumerate().for_each(|(at, line)| by_kind.entry(line.verdict.kind()).or_default().push(at));
        let count = |kind| by_kind.get(&kind).map_or(0, Vec::len);
        let sizes = [(to_send.len(), MAX_IMPORT_ROWS), (firm.clients.len() + count(LineKind::New), MAX_CLIENTS)];
        let exceeded = sizes.into_iter().find(|(size, limit)| *size > *limit as usize);
        let summary = PreviewSummary {
            sheets: list.sheets,
            sheet: list.sheet,
            other_lists: list.other_lists,
            header_row: list.header_row,
            columns: list.columns,
            missing: list.missing,
            skipped: list.skipped_rows.len(),
            asks_date_order,
            new: count(LineKind::New),
            changed: count(LineKind::Changed),
            unchanged: count(LineKind::Unchanged),
            faulty: count(LineKind::Faulty),
            obstacle: exceeded.map(|(_, limit)| FirmFault::TooMany { limit }),
        };
        Self { summary, lines, by_kind, to_send }
    }

    pub(super) fn view(&self, only: Option<LineKind>, span: Span) -> PreviewView {
        let lines = match only {
            Some(kind) => {
                let places = self.by_kind.get(&kind).map_or(&[][..], Vec::as_slice);
                span.of(places, |at| self.lines.get(*at).cloned())
            }
            None => span.of(&self.lines, |line| Some(line.clone())),
        };
        PreviewView { summary: self.summary.clone(), lines }
    }
}

impl LineVerdict {
    fn kind(&self) -> LineKind {
        match self {
            Self::New => LineKind::New,
            Self::Changed { .. } => LineKind::Changed,
            Self::Unchanged => LineKind::Unchanged,
            Self::Unreadable { .. } | Self::Conflict { .. } => LineKind::Faulty,
        }
    }
}

fn import_row(ClientRow { row, client }: ClientRow) -> (u32, ImportRow) {
    let details = ClientDetails {
        name: client.name,
        tax_id: client.tax_id,
        iban: client.iban,
        email: client.email,
        mandate_until: client.mandate_until,
    };
    (row, ImportRow { code: client.code, details })
}

fn unreadable_lines(problems: Vec<RowProblem>) -> Vec<PreviewLine> {
    let mut by_row = BTreeMap::<_, Vec<_>>::new();
    problems.into_iter().for_each(|problem| by_row.entry(problem.row).or_default().push(problem));
    let line = |(row, problems)| PreviewLine { row, details: None, verdict: LineVerdict::Unreadable { problems } };
    by_row.into_iter().map(line).collect()
}

fn explain(verdict: ImportVerdict, firm: &Firm) -> LineVerdict {
    match verdict {
        ImportVerdict::New(_) => LineVerdict::New,
        ImportVerdict::Unchanged => LineVerdict::Unchanged,
        ImportVerdict::Faulty(fault) => LineVerdict::Conflict { fault },
        ImportVerdict::Changed(client) => {
            let before = firm.clients.get(&client.code).into_iter().flat_map(|stored| values(&stored.details));
            let differing = before.zip(values(&client.details)).filter(|(from, to)| from != to);
            let changes = differing.filter_map(|((field, from), (_, to))| Some(FieldChange { field, from, to: to? }));
            LineVerdict::Changed { changes: changes.collect() }
        }
    }
}

fn values(details: &ClientDetails) -> [(ClientField, Option<String>); 4] {
    [
        (ClientField::Name, Some(details.name.clone())),
        (ClientField::Iban, details.iban.clone()),
        (ClientField::Email, details.email.clone()),
        (ClientField::MandateUntil, details.mandate_until.map(|day| day.to_string())),
    ]
}
