//! An administrator checks a client list before importing it.

use serde_json::json;

use crate::program::{run, run_on};

#[test]
fn a_clean_list_gives_its_clients_and_names_what_was_left_out() {
    let ran = run_on("Denumire;Oraș;CUI\nDemo Ţiţei SRL;Ploiești;RO 99500013\n", &["clients", "check", "--json"]);
    let client = json!({
        "code": null, "name": "Demo Țiței SRL", "tax_id": "99500013", "country": "RO",
        "iban": null, "email": null, "mandate_until": null,
    });
    assert_eq!((ran.status, ran.json()), (0, json!({ "clients": [client], "problems": [] })));
    assert_eq!(ran.err.trim(), "Columns left out: B \"Oraș\".");
}

#[test]
fn a_doubtful_date_is_a_problem_until_its_order_is_given() {
    let list = "Denumire,CUI,Mandat\nDemo,99500013,04/03/2028\n";
    let asked = run_on(list, &["clients", "check", "--json"]);
    let message = "The mandate's end \"04/03/2028\": it could be 2028-03-04 or 2028-04-03; \
                   say whether the day or the month comes first.";
    let problem = json!({ "row": 2, "field": "mandate_until", "code": "ambiguous_date", "message": message });
    assert_eq!((asked.status, asked.json()), (1, json!({ "clients": [], "problems": [problem] })));

    let told = run_on(list, &["clients", "check", "--dates", "mdy"]);
    assert_eq!(told.status, 0);
    assert!(told.out.ends_with("2028-04-03\n\n1 client, 0 problems.\n"), "{}", told.out);
}

#[test]
fn what_is_no_client_list_says_why() {
    for (ran, cause) in [
        (run_on("Denumire;Telefon\nDemo;0700", &["clients", "check"]), "there is no column for the tax id"),
        (run_on("", &["clients", "check", "--json"]), "the file is empty"),
        (run_on("Denumire;CUI", &["clients", "check", "--sheet", "Vechi"]), "there is no sheet \"Vechi\""),
        (run(["clients", "check", "no-such-list.csv"]), "no-such-list.csv: the file cannot be opened"),
    ] {
        assert_eq!((ran.status, ran.out.as_str()), (2, ""));
        assert!(ran.err.contains(cause), "{}", ran.err);
    }
}
