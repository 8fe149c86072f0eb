//! A broker exports a list of trades and opens it in a spreadsheet.

use std::io::Cursor;

use calamine::{Data, DataType, Reader, Xlsx};
use chrono::DateTime;
use chrono_tz::Europe::Bucharest;
use ringside_documents::table::{Cell, Dialect, Table, TableFormat};
use rust_decimal::dec;

fn trades(dialect: Dialect) -> Table {
    let at = |utc: &str| Cell::Time(DateTime::parse_from_rfc3339(utc).unwrap().with_timezone(&Bucharest));
    let day = Cell::Date("2027-03-04".parse().unwrap());
    Table {
        title: "Tranzacții: 03/2027".into(),
        dialect,
        headers: ["Client", "Preț", "Livrare", "Ora"].map(String::from).into(),
        rows: vec![
            vec!["Țiței; \"Sud\"".into(), Cell::Decimal(dec!(21000.50)), day, at("2027-03-04T08:34:59.250Z")],
            vec!["=1+1".into(), Cell::Decimal(dec!(-0.125)), Cell::Empty, at("2027-07-01T21:30:00Z")],
            vec!["@Demo".into(), Cell::Decimal(dec!(12345678901234567.89)), Cell::Empty, Cell::Empty],
        ],
    }
}

fn csv_lines(dialect: Dialect) -> Vec<String> {
    let text = String::from_utf8(trades(dialect).write(TableFormat::Csv).unwrap()).unwrap();
    text.split_terminator("\r\n").map(String::from).collect()
}

#[test]
fn a_romanian_csv_has_semicolons_decimal_commas_and_the_ring_s_time() {
    assert_eq!(
        csv_lines(Dialect::Romanian),
        [
            "\u{feff}Client;Preț;Livrare;Ora",
            r#""Țiței; ""Sud""";21000,50;04.03.2027;04.03.2027 10:34:59"#,
            "'=1+1;-0,125;;02.07.2027 00:30:00",
            "'@Demo;12345678901234567,89;;",
        ]
    );
}

#[test]
fn an_english_csv_has_commas_and_decimal_points() {
    assert_eq!(csv_lines(Dialect::English)[1], r#""Țiței; ""Sud""",21000.50,2027-03-04,2027-03-04 10:34:59"#);
}

#[test]
fn an_xlsx_has_real_numbers_and_dates_and_no_formula() {
    let mut workbook = Xlsx::new(Cursor::new(trades(Dialect::Romanian).write(TableFormat::Xlsx).unwrap())).unwrap();
    let sheet = workbook.worksheet_range("Tranzacții 032027").unwrap();
    assert_eq!(sheet[(0, 1)], "Preț");
    assert_eq!(sheet[(1, 1)], Data::Float(21000.5));
    assert_eq!(sheet[(1, 2)].as_date().unwrap().to_string(), "2027-03-04");
    assert_eq!(sheet[(1, 3)].as_datetime().unwrap().to_string(), "2027-03-04 10:34:59.250");
    assert_eq!(sheet[(2, 0)], "=1+1");
    assert_eq!(sheet[(3, 1)], "12345678901234567,89");
    assert!(workbook.worksheet_formula("Tranzacții 032027").unwrap().is_empty());
}
