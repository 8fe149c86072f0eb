//! Scenarios replayed on the exchange's engine.

mod invalid;

use std::{
    fs,
    io::{BufReader, Write},
    path::{Path, PathBuf},
};

use serde_json::{Value, json};

use crate::program::{run, run_on};

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn worked(name: &str) -> Value {
    serde_json::from_slice(&fs::read(in_project(&format!("tests/scenarios/{name}.json"))).unwrap()).unwrap()
}

/// Scenarios kept beside the project. Where they are absent, that is said past the test harness's capture.
fn beside_project(name: &str) -> Option<PathBuf> {
    let path = in_project("../shared/scenarios").join(name);
    if !path.exists() {
        writeln!(std::io::stderr(), "not run: ../shared/scenarios/{name} is absent").unwrap();
    }
    path.exists().then_some(path)
}

fn check_folder(folder: &Path) {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<PathBuf> = files.filter(|path| path.extension().is_some_and(|ending| ending == "json")).collect();
    let summary = format!("{0} scenarios: {0} as expected, 0 different, 0 invalid.\n", files.len());
    let ran = run(["replay".into(), "--check".into()].into_iter().chain(files));
    assert!(ran.status == 0 && ran.out.ends_with(&summary), "{}{}", ran.out, ran.err);
}

#[test]
fn every_worked_scenario_gives_its_result() {
    check_folder(&in_project("tests/scenarios"));
}

#[test]
fn every_generated_scenario_gives_its_result() {
    if let Some(folder) = beside_project("generated") {
        check_folder(&folder);
    }
}

#[test]
fn real_order_flow_gives_its_result() {
    let Some(packed) = beside_project("real-flow.json.xz") else { return };
    let mut scenario = Vec::new();
    lzma_rs::xz_decompress(&mut BufReader::new(fs::File::open(packed).unwrap()), &mut scenario).unwrap();
    let ran = run_on(scenario, &["replay", "--check"]);
    assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);
}

#[test]
fn the_result_does_not_depend_on_expect_or_on_the_encoding() {
    let mut scenario = worked("fuel-cards");
    let right = std::mem::replace(&mut scenario["expect"], json!("anything"));
    let marked = format!("\u{feff}{scenario}");
    let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [scenario.to_string().as_bytes(), marked.as_bytes(), &utf16, &utf16[2..]] {
        assert_eq!(run_on(file, &["replay", "--json"]).json(), right);
    }
}

#[test]
fn check_compares_by_value_and_shows_each_difference() {
    let mut scenario = worked("fuel-cards");
    scenario["expect"]["trades"][0]["price"] = json!("3.91500");
    scenario["expect"]["closed_at"] = json!("2026-03-05T09:15:00.000Z");
    assert_eq!(run_on(scenario.to_string(), &["replay", "--check"]).status, 0);

    let expect = &mut scenario["expect"];
    expect["orders"]["c"]["commission"][0] = json!("1076.62");
    expect["refused"] = json!([{ "step": 5 }]);
    expect["trades"][0].as_object_mut().unwrap().remove("discount");
    let ran = run_on(scenario.to_string(), &["replay", "--check"]);
    let mut differences: Vec<&str> = ran.out.lines().filter_map(|line| line.strip_prefix("  ")).collect();
    differences.sort_unstable();
    assert_eq!(ran.status, 1);
    assert_eq!(
        differences,
        [
            r#"orders.c.commission[0]: expected "1076.62", got "1076.63""#,
            r#"refused[0]: expected {"step":5}, got nothing"#,
            r#"trades[0].discount: expected nothing, got "2.13""#,
        ]
    );
}

#[test]
fn check_never_passes_with_nothing_to_compare() {
    for expect in [json!(null), json!({}), json!({ "trade": [] })] {
        let mut scenario = worked("fuel-cards");
        scenario["expect"] = expect;
        let ran = run_on(scenario.to_string(), &["replay", "--check"]);
        assert!(ran.status == 2 && ran.err.contains(": expect"), "{}", ran.err);
    }
}

#[test]
fn the_story_tells_the_session_in_order() {
    let ran = run_on(worked("outcry-three-steps").to_string(), &["replay"]);
    let mut lines = ran.out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    for told in [
        "08:10:00 B (B1) enters b: sell, quantity 60, price 5000, Partial",
        "10:05:21 The coordinator announces 4900, on the main step; d is out",
        "10:05:21 Refused, step 9: D tries to raise d at 4900. out_of_auction:",
        "10:06:07 Adjudicated to b",
        "10:08:00 Trade 1: a buys 60 from b at 4945",
        "c C (C1) sell expired 40 of 60 3000.00 1485.00 to 2970.00",
        "2 trades, 3 steps refused.",
    ] {
        assert!(lines.any(|line| line.starts_with(told)), "{told}\n{}", ran.out);
    }
}
