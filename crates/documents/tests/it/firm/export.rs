//! An exported list imports back unchanged.

use ringside_documents::{
    clients::{ListedClient, client_table},
    table::{Dialect, TableFormat},
};

use super::*;

#[test]
fn an_export_imports_back_unchanged() {
    let names = [
        "=SUM(A1) Demo",
        "+Demo",
        "-",
        "@Demo",
        "'=Demo",
        "'Demo' SRL",
        "=\"Demo\"",
        "\"Demo\"; Țiței, Cărbune | ^",
        "Демо _x000D_",
        "0042",
        "NULL",
        "Total",
    ];
    let mut clients: Vec<ListedClient> = (9_950_100..)
        .zip(names)
        .map(|(start, name)| ListedClient {
            code: None,
            name: name.into(),
            tax_id: cui(start),
            country: "RO".into(),
            iban: None,
            email: None,
            mandate_until: None,
        })
        .collect();
    clients[0] = ListedClient {
        code: Some("-007".into()),
        tax_id: "1999600005009".into(),
        country: "MD".into(),
        iban: Some("RO03BTRL0000000009900142".into()),
        email: Some("+birou@demo.example".into()),
        mandate_until: "2028-03-04".parse().ok(),
        ..clients[0].clone()
    };
    for dialect in [Dialect::Romanian, Dialect::English] {
        for format in [TableFormat::Csv, TableFormat::Xlsx] {
            let list = read(client_table(&clients, dialect).write(format).unwrap());
            let imported: Vec<ListedClient> = list.clients.into_iter().map(|row| row.client).collect();
            assert_eq!(imported, clients, "{dialect:?} {format:?}");
            assert_eq!(list.fields.len(), 6);
        }
    }
}
