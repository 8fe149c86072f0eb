//! Spreadsheets, with their numbers, dates and several sheets.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use super::*;

pub(super) const XLS: &[u8] = include_bytes!("../fixtures/two-clients.xls");

pub(super) fn xlsx() -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().set_name("Notă").unwrap().write(0, 0, "Situație internă").unwrap();
    let old = workbook.add_worksheet().set_name("Vechi").unwrap().set_hidden(true);
    old.write_row_matrix(0, 0, [["Denumire", "CUI"], ["Demo Est", "99500021"]]).unwrap();
    let sheet = workbook.add_worksheet().set_name("Clienți").unwrap();
    sheet.write(1, 1, "Lista clienților").unwrap().write_row(3, 1, ["Denumire", "CUI", "Mandat"]).unwrap();
    sheet.write(4, 1, "Demo Țiței Sud SRL").unwrap().write(4, 2, "99500013".parse::<f64>().unwrap()).unwrap();
    let american = Format::new().set_num_format("m/d/yy");
    sheet.write_with_format(4, 3, ExcelDateTime::from_ymd(2027, 12, 31).unwrap(), &american).unwrap();
    sheet.write(6, 1, "Demo Cărbune Nord SRL").unwrap().write(6, 2, "1999600005009".parse::<f64>().unwrap()).unwrap();
    sheet.write(6, 3, 46816).unwrap().write_blank(1_000_000, 16_000, &american).unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_list_is_found_among_the_sheets_with_its_numbers_and_dates() {
    for file in [xlsx(), XLS.to_vec()] {
        let list = read(file);
        assert_eq!(clients(&list), TWO_CLIENTS);
        assert_eq!((list.sheet.as_str(), rows(&list)), ("Clienți", vec![5, 7]));
    }
}

#[test]
fn another_list_in_the_workbook_is_named_and_can_be_chosen() {
    assert_eq!(read(xlsx()).other_lists, ["Vechi"]);
    let old = read_with(xlsx(), &ListChoices { sheet: Some("Vechi".into()), ..ListChoices::default() });
    assert_eq!(clients(&old), ["Demo Est 99500021"]);
}

#[test]
fn an_ods_is_read_with_its_repeats_and_without_its_comments() {
    let list = read(ods(r#"
        <table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>
        <table:table-row>
          <table:table-cell><text:p>Denumire</text:p></table:table-cell>
          <table:table-cell table:number-columns-repeated="2"/>
          <table:table-cell><text:p>CUI</text:p></table:table-cell>
          <table:table-cell><text:p>Mandat</text:p></table:table-cell>
        </table:table-row>
        <table:table-row table:number-rows-repeated="2">
          <table:table-cell>
            <office:annotation><text:p>de sunat</text:p></office:annotation>
            <text:p>Demo<text:s text:c="2"/>C<text:span>&#259;r</text:span>bune &amp; Fiii</text:p>
          </table:table-cell>
          <table:covered-table-cell table:number-columns-repeated="2"/>
          <table:table-cell office:value="1999600005009"><text:p>2,00E+12</text:p></table:table-cell>
          <table:table-cell office:date-value="2028-03-04"><text:p>03/04/28</text:p></table:table-cell>
          <table:table-cell table:number-columns-repeated="16379"/>
        </table:table-row>
        <table:table-row table:number-rows-repeated="1048571"><table:table-cell/></table:table-row>"#));
    assert_eq!(clients(&list), ["Demo Cărbune & Fiii 1999600005009 2028-03-04"]);
    assert_eq!(problems(&list), ["5 TaxId Duplicate"]);
}
