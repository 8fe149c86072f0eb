//! A firm brings its clients in from its office's files, and takes them out again.

mod export;
mod limits;
mod mapping;
mod mistakes;
mod text;
mod workbooks;

use std::io::{Cursor, Write};

use ringside_documents::{
    Unreadable,
    clients::{ClientFile, ClientList, ListChoices},
};
use zip::{ZipWriter, write::SimpleFileOptions};

/// What every fixture holds, in whatever form.
const TWO_CLIENTS: [&str; 2] =
    ["Demo Țiței Sud SRL 99500013 2027-12-31", "Demo Cărbune Nord SRL 1999600005009 2028-03-04"];

fn read_with(file: impl AsRef<[u8]>, choices: &ListChoices) -> ClientList {
    ClientFile::from_bytes(file.as_ref(), drop).unwrap().read(choices, drop)
}

fn read(file: impl AsRef<[u8]>) -> ClientList {
    read_with(file, &ListChoices::default())
}

fn refusal(file: impl AsRef<[u8]>) -> Unreadable {
    ClientFile::from_bytes(file.as_ref(), drop).unwrap_err()
}

fn clients(list: &ClientList) -> Vec<String> {
    let clients = list.clients.iter().map(|row| &row.client);
    let mandate = |date: Option<chrono::NaiveDate>| date.map(|date| format!(" {date}")).unwrap_or_default();
    clients.map(|client| format!("{} {}{}", client.name, client.tax_id, mandate(client.mandate_until))).collect()
}

fn rows(list: &ClientList) -> Vec<u32> {
    list.clients.iter().map(|client| client.row).collect()
}

fn problems(list: &ClientList) -> Vec<String> {
    list.problems.iter().map(|problem| format!("{} {:?} {:?}", problem.row, problem.field, problem.code)).collect()
}

/// The CUI that starts with these digits.
fn cui(start: u32) -> String {
    let candidates = (0..10).map(|check| format!("{start}{check}"));
    candidates.into_iter().find(|cui| ringside_rules::identity::tax_id(cui).is_ok()).unwrap()
}

fn archive(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let table = format!(r#"<table:table table:name="Foaie1">{rows}</table:table>"#);
    let content = format!("<office:document-content><office:body>{table}</office:body></office:document-content>");
    archive(&[("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}
