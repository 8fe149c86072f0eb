//! `clients check`: reads a client list as the app's import would, and stores nothing.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::{Context, ensure};
use clap::{Args, Subcommand, ValueEnum};
use ringside_documents::clients::{
    ClientField, ClientFile, ClientList, ClientRow, DateOrder, ListChoices, ListColumn, ListedClient, ProblemCode,
};
use serde::Serialize;

use crate::output::{self, counted};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Read a client list and show its clients and its problems
    #[command(after_help = "Exit status: 0 clean, 1 problems, 2 not readable as a client list.")]
    Check(Check),
}

#[derive(Args)]
pub(crate) struct Check {
    /// An xlsx, xls, ods or text file
    file: PathBuf,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// How to read dates with slashes, where no value in the column settles it
    #[arg(long, ignore_case = true)]
    dates: Option<Dates>,
    /// The sheet to read, instead of the first with a client list
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Dates {
    /// 31/12/2027
    Dmy,
    /// 12/31/2027
    Mdy,
}

#[derive(Serialize)]
struct Report<'a> {
    clients: Vec<&'a ListedClient>,
    problems: Vec<Problem<'a>>,
}

#[derive(Serialize)]
struct Problem<'a> {
    row: u32,
    field: ClientField,
    code: ProblemCode,
    message: &'a str,
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<ExitCode> {
        let Self::Check(check) = self;
        let dates = check.dates.map(|dates| match dates {
            Dates::Dmy => DateOrder::Dmy,
            Dates::Mdy => DateOrder::Mdy,
        });
        let choices = ListChoices { dates, sheet: check.sheet, ..ListChoices::default() };
        let list = read(&check.file, &choices).with_context(|| check.file.display().to_string())?;
        if check.json {
            output::print_json(&report(&list))?;
            notes(&list).iter().for_each(|note| eprintln!("{note}"));
        } else {
            output::print(|out| describe(out, &list))?;
        }
        Ok(if list.problems.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }
}

fn read(path: &Path, choices: &ListChoices) -> anyhow::Result<ClientList> {
    let list = ClientFile::open(path, drop)?.read(choices, drop);
    if let Some(sheet) = &choices.sheet {
        ensure!(*sheet == list.sheet, "there is no sheet {sheet:?} with anything in it; there are {:?}", list.sheets);
    }
    let wanted = |field: &ClientField| match field {
        ClientField::Name => "for the name (Denumire, Nume, Client, Firma, Name)",
        _ => "for the tax id (CUI, CIF, Cod fiscal, IDNO, Tax ID)",
    };
    ensure!(
        list.missing.is_empty(),
        "there is no column {}. Found: {}. Rename the headers, or map the columns by hand in the app",
        list.missing.iter().map(wanted).collect::<Vec<_>>().join(" and none "),
        listed(list.columns.iter().map(column_name)),
    );
    Ok(list)
}

fn report(list: &ClientList) -> Report<'_> {
    let problems = list.problems.iter().map(|problem| Problem {
        row: problem.row,
        field: problem.field,
        code: problem.code,
        message: &problem.message,
    });
    Report { clients: list.clients.iter().map(|row| &row.client).collect(), problems: problems.collect() }
}

fn describe(out: &mut dyn Write, list: &ClientList) -> io::Result<()> {
    if !list.clients.is_empty() {
        let headers = ["Row", "Code", "Name", "Tax id", "Country", "IBAN", "E-mail", "Mandate until"];
        output::columns(out, headers, &list.clients.iter().map(client_line).collect::<Vec<_>>())?;
        writeln!(out)?;
    }
    for problem in &list.problems {
        writeln!(out, "Row {}: {}", problem.row, problem.message)?;
    }
    for note in notes(list) {
        writeln!(out, "{note}")?;
    }
    writeln!(out, "{}, {}.", counted(list.clients.len(), "client"), counted(list.problems.len(), "problem"))
}

fn client_line(ClientRow { row, client }: &ClientRow) -> [String; 8] {
    [
        row.to_string(),
        client.code.as_ref().map(ToString::to_string).unwrap_or_default(),
        client.name.clone(),
        client.tax_id.clone(),
        client.country.clone(),
        client.iban.clone().unwrap_or_default(),
        client.email.clone().unwrap_or_default(),
        client.mandate_until.map(|date| date.to_string()).unwrap_or_default(),
    ]
}

/// Whatever was not read, so that nothing is lost in silence.
fn notes(list: &ClientList) -> Vec<String> {
    let mut notes = Vec::new();
    let left_out: Vec<String> = list.columns.iter().filter(|column| column.field.is_none()).map(column_name).collect();
    if !left_out.is_empty() {
        notes.push(format!("Columns left out: {}.", left_out.join(", ")));
    }
    if !list.skipped_rows.is_empty() {
        notes.push(format!("Rows that hold no client: {}.", listed(list.skipped_rows.iter().map(u32::to_string))));
    }
    if !list.other_lists.is_empty() {
        let others = listed(list.other_lists.iter().map(|sheet| format!("{sheet:?}")));
        notes.push(format!("Only sheet {:?} was read. Use --sheet for the list in {others}.", list.sheet));
    }
    if list.problems.iter().any(|problem| problem.code == ProblemCode::AmbiguousDate) {
        notes.push("Use --dates dmy if the day comes first, or --dates mdy if the month does.".to_owned());
    }
    notes
}

fn column_name(column: &ListColumn) -> String {
    match column.header.is_empty() {
        true => format!("{} (no header)", column.letter),
        false => format!("{} \"{}\"", column.letter, column.header),
    }
}

fn listed(mut items: impl ExactSizeIterator<Item = String>) -> String {
    let first = items.by_ref().take(20).collect::<Vec<_>>().join(", ");
    if items.len() == 0 { first } else { format!("{first} and {} more", items.len()) }
}
