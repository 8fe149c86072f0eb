//! Text files as offices save them.

use encoding_rs::{WINDOWS_1250, WINDOWS_1251};

use super::*;

const LIST: &str = "Denumire;CUI;Mandat valabil până la\n\
                    Demo Ţiţei Sud SRL;RO 99500013;31.12.2027\n\
                    Demo Cărbune Nord SRL;1999600005009;04.03.2028\n";

#[test]
fn every_encoding_separator_and_line_end_gives_the_same_clients() {
    for separator in [";", ",", "\t", "|", "^"] {
        for line_end in ["\n", "\r\n", "\r"] {
            let text = LIST.replace(';', separator).replace('\n', line_end);
            let marked = format!("\u{feff}{text}");
            let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
            let files: [Vec<u8>; 7] = [
                text.clone().into(),
                marked.clone().into(),
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
                utf16(&text, u16::to_le_bytes),
                utf16(&text, u16::to_be_bytes),
                WINDOWS_1250.encode(&text).0.into(),
            ];
            for file in files {
                let list = read(file);
                assert_eq!(clients(&list), TWO_CLIENTS, "{separator:?} {line_end:?}");
                assert_eq!(rows(&list), [2, 3]);
            }
        }
    }
}

#[test]
fn cyrillic_is_told_from_romanian_even_under_latin_headers() {
    for headers in ["Наименование;Фискальный код", "Denumire;IDNO"] {
        let text = format!("{headers}\nООО «Демо Уголь»;1999600005009\n");
        assert_eq!(clients(&read(WINDOWS_1251.encode(&text).0)), ["ООО «Демо Уголь» 1999600005009"]);
    }
}

#[test]
fn a_line_added_by_an_older_program_does_not_garble_the_rest() {
    let mut file = Vec::from("Denumire;CUI\nDemo Țiței SRL;99500013\n");
    file.extend_from_slice(&WINDOWS_1250.encode("Demo Cărbune SRL;99500021\nDEMO ORĂŞTIE SA;1999600005009\n").0);
    assert_eq!(
        clients(&read(file)),
        ["Demo Țiței SRL 99500013", "Demo Cărbune SRL 99500021", "DEMO ORĂȘTIE SA 1999600005009"]
    );
}

#[test]
fn a_code_page_that_happens_to_be_valid_utf8_is_told_from_it() {
    let file = WINDOWS_1250.encode("Denumire;CUI\nDEMO ORĂŞTIE SA;99500013\n").0;
    assert!(str::from_utf8(&file).is_ok());
    assert_eq!(clients(&read(file)), ["DEMO ORĂȘTIE SA 99500013"]);
    for name in ["Demo Fête", "ΔΗΜΟ ΑE"] {
        assert_eq!(clients(&read(format!("Denumire;CUI\n{name};99500013"))), [format!("{name} 99500013")]);
    }
}

#[test]
fn one_stray_byte_leaves_its_line_in_utf8() {
    let file =
        ["Denumire;CUI;Note\nDemo Țiței SRL;99500013;caf".as_bytes(), b"\xE9\n", "Demo Fête;99500021".as_bytes()];
    assert_eq!(clients(&read(file.concat())), ["Demo Țiței SRL 99500013", "Demo Fête 99500021"]);
}

#[test]
fn rows_are_numbered_as_a_spreadsheet_shows_them() {
    let list = read("sep=;\nClienți, pe 2027\n\nDenumire;CUI\n\"Demo\nȚiței\";99500013\n;\n\nDemo Nord;1999600005009");
    assert_eq!(clients(&list), ["Demo Țiței 99500013", "Demo Nord 1999600005009"]);
    assert_eq!((list.header_row, rows(&list)), (3, vec![4, 7]));
}

#[test]
fn quotes_in_a_name_stay_and_a_stray_one_swallows_nothing() {
    let list = read(
        "DENUMIRE^CUI\n\"Demo\" SRL^99500013\n\"Demo Nord^1999600005009\n\"Demo \"\"Est\"\" ^ SA\"^=\"99500021\"\n",
    );
    assert_eq!(clients(&list), ["\"Demo\" SRL 99500013", "\"Demo Nord 1999600005009", "Demo \"Est\" ^ SA 99500021"]);
}

#[test]
fn two_stray_quotes_lines_apart_merge_no_rows() {
    let (north, east) = ("\"Demo Nord SRL^1999600005009\n", "Demo Est SRL\"^99500021\n");
    for between in ["", "Demo Sud SRL^99500013\n", "Demo Sud SRL^99500013^notă\n", "Demo Sud SRL^greșit\n"] {
        let list = read(format!("Denumire^CUI\n{north}{between}{east}"));
        assert_eq!(list.clients.len() + list.problems.len(), 2 + between.lines().count(), "{between}");
        assert_eq!(clients(&list)[0], "\"Demo Nord SRL 1999600005009");
    }
}

#[test]
fn an_address_on_several_lines_stays_in_its_cell() {
    let list = read(
        "Denumire,CUI,Adresa\nDemo Sud,99500013,\"Str. Mare 1\nBl. 2, Sc. A, Ap. 3\"\n\
         \"Demo, Est\nSRL\",99500021,\"Str. Mică, 2\nIași, 700259\nRomânia\"\n",
    );
    assert_eq!(clients(&list), ["Demo Sud 99500013", "Demo, Est SRL 99500021"]);
    assert_eq!((rows(&list), list.problems), (vec![2, 3], vec![]));
}

#[test]
fn a_report_s_letterhead_page_headers_and_totals_are_not_clients() {
    let list = read(
        "Firma:;Demo Broker SA;CUI:;99500021\nNr;Denumire;CUI\n1;Total Demo SRL;99500013\nNr;Denumire;CUI\n\
         2;Total Est SRL;\n;TOTAL;2\nTotal clienți: 2\n;Generat la 05.03.2027\n",
    );
    assert_eq!(clients(&list), ["Total Demo SRL 99500013"]);
    assert_eq!(problems(&list), ["5 TaxId MissingValue"]);
    assert_eq!(list.skipped_rows, [4, 6, 7, 8]);
}

#[test]
fn a_date_is_read_in_every_usual_form() {
    for date in [
        "2027-12-31",
        "2027-12-31T00:00:00Z",
        "2027/12/31",
        "20271231",
        "31.12.2027",
        "31.12.27",
        "31.12.2027 00:00",
        "31-12-2027",
        "31/12/2027",
        "12/31/2027 12:00:00 AM",
        "31 decembrie 2027",
        "vineri, 31 dec. 2027",
        "31-Dec-27",
        "December 31st, 2027",
        "31 декабря 2027 г.",
        "46752",
    ] {
        let list = read(format!("Denumire;CUI;Mandat\nDemo;99500013;{date}"));
        assert_eq!(clients(&list), ["Demo 99500013 2027-12-31"], "{date}");
    }
}
