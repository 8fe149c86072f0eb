//! Very large files, and files that are no client list.

use proptest::prelude::*;
use ringside_documents::clients::ListProgress;
use rust_xlsxwriter::Workbook;

use super::*;

#[test]
fn a_hundred_thousand_clients_are_read_with_progress() {
    let lines = (9_000_000..9_100_000).map(|start| format!("Demo {start};{}\n", cui(start)));
    let file = format!("Denumire;CUI\n{}", lines.collect::<String>());
    let mut steps = Vec::new();
    let opened = ClientFile::from_bytes(file.as_bytes(), |step| steps.push(step)).unwrap();
    let list = opened.read(&ListChoices::default(), |step| steps.push(step));
    assert_eq!((list.clients.len(), list.problems.len()), (100_000, 0));
    assert_eq!(steps.first(), Some(&ListProgress::Opening { rows: 2_000 }));
    assert_eq!(steps.last(), Some(&ListProgress::Checking { rows: 100_000, of: 100_000 }));
}

#[test]
fn a_far_away_cell_is_named() {
    let with_cell = |row, column| {
        let mut workbook = Workbook::new();
        workbook.add_worksheet().write_row(0, 0, ["Denumire", "CUI"]).unwrap().write(row, column, "x").unwrap();
        refusal(workbook.save_to_buffer().unwrap())
    };
    let sheet = || "Sheet1".to_owned();
    let last = "XFD1048576".to_owned();
    assert_eq!(with_cell(1_048_575, 16_383), Unreadable::TooManyRows { sheet: sheet(), cell: last, most: 250_000 });
    assert_eq!(with_cell(1, 512), Unreadable::TooManyColumns { sheet: sheet(), cell: "SS2".into(), most: 512 });
}

#[test]
fn a_small_file_cannot_repeat_itself_past_the_limits() {
    let repeated = |rows: u64, columns: u64| {
        let cell = format!(r#"<table:table-cell table:number-columns-repeated="{columns}" office:value="1"/>"#);
        refusal(ods(&format!(r#"<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>"#)))
    };
    assert!(matches!(repeated(u64::MAX, 1), Unreadable::TooManyRows { .. }));
    assert!(matches!(repeated(1, u64::MAX), Unreadable::TooManyColumns { .. }));
}

#[test]
fn sizes_are_refused_before_anything_is_unpacked() {
    assert_eq!(refusal(vec![b'a'; 64 * 1024 * 1024 + 1]), Unreadable::TooLarge { megabytes: 64 });
    let mut file = archive(&[("content.xml", "<a/>")]);
    let directory = file.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    file[directory + 24..directory + 28].copy_from_slice(&1_000_000_000_u32.to_le_bytes());
    assert_eq!(refusal(file), Unreadable::UnpacksTooLarge { megabytes: 256 });
}

#[test]
fn other_files_are_refused_with_their_cause() {
    assert_eq!(refusal(" \r\n;;\r\n"), Unreadable::Empty);
    assert_eq!(refusal("%PDF-1.7\n"), Unreadable::UnknownFormat);
    assert_eq!(refusal(archive(&[("clienti.csv", "Denumire;CUI")])), Unreadable::UnknownFormat);
    assert_eq!(refusal(archive(&[("encrypted-package", "")])), Unreadable::Password);
    assert_eq!(refusal("<html><body>"), Unreadable::Markup);
    assert!(matches!(refusal(&workbooks::xlsx()[..900]), Unreadable::Damaged { .. }));
}

proptest! {
    #[test]
    fn no_text_panics_or_loses_a_row(body in r#"([;"\n\r/.:E+' ]|[0-9]{1,8}|dec|RO|\PC){0,60}"#) {
        let list = read(format!("sep=;\nDenumire;CUI;Mandat;IBAN;Email\nDemo;99500013;;;\n{body}"));
        prop_assert_eq!(&clients(&list)[0], "Demo 99500013");
    }

    #[test]
    fn a_damaged_workbook_is_read_or_refused(place in 0..XLS_LENGTH, byte: u8) {
        let mut file = workbooks::XLS.to_vec();
        file[place] = byte;
        if let Ok(opened) = ClientFile::from_bytes(&file, drop) {
            prop_assert!(opened.read(&ListChoices::default(), drop).clients.len() <= 2);
        }
    }
}

const XLS_LENGTH: usize = workbooks::XLS.len();
