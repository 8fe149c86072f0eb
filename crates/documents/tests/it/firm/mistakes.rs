//! Rows with something wrong, and dates that could be read two ways.

use ringside_documents::clients::{DateOrder, ProblemCause};

use super::*;

fn mandates(first: &str, second: &str, dates: Option<DateOrder>) -> ClientList {
    let file = format!("Denumire;CUI;Mandat\nSud;99500013;{first}\nEst;99500021;{second}");
    read_with(file, &ListChoices { dates, ..ListChoices::default() })
}

#[test]
fn a_row_shows_all_its_problems_and_is_not_a_client() {
    let list = read(
        "Cod;Denumire;CUI;IBAN;Email;Mandat\ncl-1;Demo Sud;99500013;-;;\n\
         ;;1,0036E+12;RO00BTRL0000000009950001;birou;30.02.2027\nCL-1;Demo Est;99500021\n;Demo Sud;RO99500013\n;#N/A;1999600005009",
    );
    assert_eq!(clients(&list), ["Demo Sud 99500013"]);
    assert_eq!(
        problems(&list),
        [
            "3 Name MissingValue",
            "3 TaxId BadTaxId",
            "3 Iban BadIban",
            "3 Email BadEmail",
            "3 MandateUntil BadDate",
            "4 Code Duplicate",
            "5 TaxId Duplicate",
            "6 Name MissingValue",
        ]
    );
    assert!(list.problems[1].message.contains("\"1,0036E+12\": a spreadsheet rounded it"));
    assert_eq!(list.problems[6].cause, ProblemCause::Duplicate { first_row: 2 });
}

#[test]
fn half_a_date_is_not_a_date() {
    for date in
        ["decembrie 2027", "31.12", "2027", "12345", "nelimitat", "12.31.2027", "31.12.202", "1.1.2027-1.1.2028"]
    {
        assert_eq!(problems(&mandates(date, "", None)), ["2 MandateUntil BadDate"], "{date}");
    }
}

#[test]
fn one_value_settles_a_column_of_slashes() {
    assert_eq!(clients(&mandates("04/03/2028", "31/12/2027", None))[0], "Sud 99500013 2028-03-04");
    assert_eq!(clients(&mandates("04/03/2028", "12/31/2027", None))[0], "Sud 99500013 2028-04-03");
}

#[test]
fn where_none_does_the_reader_asks() {
    assert_eq!(problems(&mandates("04/03/2028", "05/05/2027", None)), ["2 MandateUntil AmbiguousDate"]);
    assert_eq!(problems(&mandates("04/03/2028", "31.12.2027", None)), ["2 MandateUntil AmbiguousDate"]);
    assert_eq!(clients(&mandates("04/03/2028", "", Some(DateOrder::Dmy)))[0], "Sud 99500013 2028-03-04");
    assert_eq!(clients(&mandates("04/03/2028", "", Some(DateOrder::Mdy)))[0], "Sud 99500013 2028-04-03");
}

#[test]
fn a_column_written_both_ways_settles_nothing() {
    let list =
        read("Denumire;CUI;Mandat\nSud;99500013;31/12/2027\nEst;99500021;12/31/2027\nNord;1999600005009;04/03/2028");
    assert_eq!(problems(&list), ["4 MandateUntil AmbiguousDate"]);
}
