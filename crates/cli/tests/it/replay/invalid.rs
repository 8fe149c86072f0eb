//! A file that is no valid scenario is refused, with the place of its fault.

use serde_json::{Value, json};

use super::worked;
use crate::program::run_on;

fn assert_refused(file: &str, message: &str) {
    let ran = run_on(file, &["replay", "--json"]);
    assert!(ran.status == 2 && ran.out.is_empty() && ran.err.contains(message), "{message}\n{}", ran.err);
}

/// Each case sets one key of a worked scenario, named by its JSON pointer.
fn assert_each_refused(name: &str, cases: &[(&str, Value, &str)]) {
    for (pointer, value, message) in cases {
        let mut scenario = worked(name);
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        scenario.pointer_mut(parent).unwrap()[key] = value.clone();
        assert_refused(&scenario.to_string(), message);
    }
}

#[test]
fn unknown_keys_words_and_forms() {
    assert_each_refused(
        "fuel-cards",
        &[
            ("/untill", json!("11:00:00"), "untill: unknown field"),
            ("/date", json!("26-03-05"), "date: \"26-03-05\" is not a date"),
            ("/asset/ring", json!("ro-gold"), "asset.ring: there is no ring"),
            ("/steps/1/enter/side", json!("offer"), "step 2 (steps[1].enter.side): unknown variant `offer`"),
            ("/steps/1/enter/price", json!(3.95), "step 2 (steps[1].enter.price): invalid type"),
            ("/steps/3/amend/side", json!("buy"), "step 4 (steps[3].amend.side): unknown field"),
            ("/steps/3/withdraw", json!({ "order": "b" }), "step 4 (steps[3]): a step has exactly one command"),
        ],
    );
}

#[test]
fn steps_and_firms_that_make_no_sense() {
    assert_each_refused(
        "fuel-cards",
        &[
            ("/steps/2/at", json!("10:00:59.999"), "step 3 (steps[2].at): 10:00:59.999 is out of time order"),
            ("/steps/2/at", json!("10:02"), "step 3 (steps[2].at): \"10:02\" is not a time"),
            ("/steps/2/at", json!("10:02:00.0001"), "is not on the exchange's clock"),
            ("/until", json!("10:31:00"), "step 5 (steps[4].at): 10:32:00 is after `until`"),
            ("/steps/2/enter/order", json!("b"), "step 3 (steps[2].enter.order): step 2 enters an order \"b\""),
            ("/steps/2/firm", json!("Z"), "step 3 (steps[2].firm): there is no firm \"Z\""),
            ("/asset/initiator/firm", json!("Z"), "asset.initiator.firm: there is no firm"),
            ("/firms/C/clients/B1", json!({}), "firms.C.clients.B1: the client code B1 is under firm B too"),
            ("/firms/C/deposit", json!("-1"), "firms.C.deposit"),
        ],
    );
}

#[test]
fn assets_that_the_ring_or_the_procedure_cannot_have() {
    assert_each_refused(
        "fuel-cards",
        &[
            ("/asset/ring", json!("ro-produce"), "asset.procedure: ro-produce has no"),
            ("/asset/ring", json!("ro-general"), "asset.fuel_cards"),
            ("/asset/procedure", json!("double"), "asset.initiator"),
            ("/asset/delta_t_seconds", json!(60), "asset.delta_t_seconds: delta_t_seconds is not taken"),
            ("/asset/delta_t_seconds", json!(1.5), "asset.delta_t_seconds: 1.5 is not a whole number"),
            ("/asset/ring_numbers", json!({}), "asset.ring_numbers"),
            ("/asset/tick", json!("0"), "asset.tick"),
            ("/asset/schedule/closing", json!(null), "give opening, free, closing and end"),
            ("/asset/schedule/closing", json!("10:15:00"), "asset.schedule: the stages must follow each other"),
            ("/steps/1/enter/in_stock", json!(false), "step 2 (steps[1].enter.in_stock)"),
        ],
    );
    assert_each_refused("delta-t-running", &[("/asset/delta_t_seconds", json!(121), "at most 120 s")]);
    assert_each_refused("direct-agreement", &[("/asset/mode", json!("outcry"), "asset.mode")]);
    assert_each_refused(
        "emissions-validity",
        &[
            ("/asset/guarantee_amount", json!("100"), "not both"),
            ("/asset/guarantee_percent", json!(null), "asset.guarantee_percent: this asset needs"),
            ("/asset/reference_price", json!(null), "asset.reference_price: this asset needs"),
        ],
    );
}

#[test]
fn an_outcry_needs_one_ring_number_for_each_client() {
    assert_each_refused(
        "outcry-three-steps",
        &[
            ("/firms/D/clients/D2", json!({}), "asset.ring_numbers: client D2 of firm D has no ring number"),
            ("/asset/ring_numbers/D1", json!(1), "asset.ring_numbers.D1: client C1 has ring number 1 too"),
            ("/asset/ring_numbers/Z1", json!(9), "asset.ring_numbers.Z1: no firm has"),
            ("/asset/ring_numbers", json!(null), "asset.ring_numbers"),
        ],
    );
}

#[test]
fn a_local_time_must_happen_exactly_once() {
    for (date, problem) in [("2026-03-29", "does not exist"), ("2026-10-25", "is ambiguous")] {
        let mut scenario = worked("fuel-cards");
        scenario["date"] = json!(date);
        scenario["asset"]["schedule"]["opening"] = json!("03:30:00");
        assert_refused(&scenario.to_string(), &format!("asset.schedule.opening: \"03:30:00\" {problem}"));
    }
}

#[test]
fn the_json_itself_must_be_whole_and_say_each_thing_once() {
    let text = worked("fuel-cards").to_string();
    assert_refused(&text.replace(r#""firms":{"#, r#""firms":{"B":{"deposit":"1"},"#), "firms: duplicate key `B`");
    assert_refused(&text[..text.len() - 1], "EOF while parsing");
    assert_refused(&format!("{text}{text}"), "trailing characters");
    assert_refused(&"[".repeat(10_000), "recursion limit");
    assert_refused("", "the file is empty");
}
