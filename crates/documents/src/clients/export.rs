//! A client list as a table, under headers that the reader knows.

use super::ListedClient;
use crate::table::{Cell, Dialect, Table};

/// The clients as a table which, written as CSV or xlsx, imports back unchanged.
pub fn client_table<'a>(clients: impl IntoIterator<Item = &'a ListedClient>, dialect: Dialect) -> Table {
    let (title, headers) = match dialect {
        Dialect::Romanian => {
            ("Clienți", ["Cod client", "Denumire", "Cod fiscal", "IBAN", "Email", "Mandat valabil până la"])
        }
        Dialect::English => ("Clients", ["Client code", "Name", "Tax ID", "IBAN", "Email", "Mandate until"]),
    };
    let row = |client: &ListedClient| {
        vec![
            client.code.as_ref().map(|code| code.as_str()).into(),
            client.name.as_str().into(),
            client.tax_id.as_str().into(),
            client.iban.as_deref().into(),
            client.email.as_deref().into(),
            client.mandate_until.map_or(Cell::Empty, Cell::Date),
        ]
    };
    Table {
        title: title.to_owned(),
        dialect,
        headers: headers.map(str::to_owned).into(),
        rows: clients.into_iter().map(row).collect(),
    }
}
