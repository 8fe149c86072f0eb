//! Which column is which.

use ringside_documents::clients::{ClientField::*, ColumnChoice};

use super::*;

#[test]
fn the_surest_header_wins_and_the_others_are_left_out() {
    let list = read("Nume;Cod poștal;DENUMIREA  COMPLETA;C.U.I.\nDemo Persoană;010101;Demo Sud;99500013");
    assert_eq!(clients(&list), ["Demo Sud 99500013"]);
    assert_eq!(list.fields, [Name, TaxId]);
    let columns: Vec<_> = list.columns.iter().map(|column| (&*column.letter, &*column.header, column.field)).collect();
    assert_eq!(columns[..2], [("A", "Nume", None), ("B", "Cod poștal", None)]);
}

#[test]
fn a_header_that_lost_its_accents_to_a_code_page_is_still_known() {
    assert_eq!(read("Denumirea complet?;CUI;Mandat valabil p?n? la").fields, [Name, TaxId, MandateUntil]);
}

#[test]
fn unknown_headers_and_none_at_all_are_mapped_by_hand() {
    let columns = vec![ColumnChoice { index: 1, field: Some(Name) }, ColumnChoice { index: 0, field: Some(TaxId) }];
    let by_hand = ListChoices { columns, ..ListChoices::default() };
    for (file, header_row) in [("Terți\nNumăr,Societate\n99500013,Demo Sud\n", 2), ("99500013,Demo Sud\n", 0)] {
        let unmapped = read(file);
        assert_eq!((unmapped.missing, unmapped.header_row), (vec![Name, TaxId], header_row));
        assert_eq!(unmapped.columns[1].sample, "Demo Sud");
        assert_eq!(clients(&read_with(file, &by_hand)), ["Demo Sud 99500013"]);
    }
}

#[test]
fn a_recognised_column_can_be_left_out() {
    let file = "Denumire;CUI;Cont\nDemo Sud;99500013;4111.01";
    assert_eq!(problems(&read(file)), ["2 Iban BadIban"]);
    let choices = ListChoices { columns: vec![ColumnChoice { index: 2, field: None }], ..ListChoices::default() };
    let list = read_with(file, &choices);
    assert_eq!(clients(&list), ["Demo Sud 99500013"]);
    assert_eq!(list.fields, [Name, TaxId]);
}

#[test]
fn a_header_that_could_pass_for_a_tax_id_is_still_a_header() {
    for more in ["Grupa 1", "Debit 2026", "Denumire2", "Plata 31.12.2026", &format!("Sold;{}", cui(4638))] {
        assert_eq!(clients(&read(format!("Denumire;CUI;{more}\nDemo Sud;99500013"))), ["Demo Sud 99500013"], "{more}");
    }
    assert_eq!(read("Societate;Număr;Grupa 1\nDemo Sud;99500013;A").header_row, 1);
    assert_eq!(read("Demo GmbH;DE999999999\nDemo Sud;99500013").header_row, 0);
}
