//! The differences between a result and a scenario's `expect`. Decimals and instants compare by value.

use std::collections::BTreeSet;

use ringside_rules::Money;
use serde_json::Value;

use super::{fault::Fault, scenario::Scenario, time::Clock};

const DECIMALS: [&str; 6] = ["quantity", "price", "discount", "traded", "guarantee", "commission"];
const INSTANTS: [&str; 3] = ["at", "closed_at", "delta_t_ends"];

/// Each part of the result that `expect` states is compared in full.
pub(super) fn differences(scenario: &Scenario, result: &Value) -> Result<Vec<String>, Fault> {
    let parts = scenario.expect.as_ref().and_then(Value::as_object).filter(|parts| !parts.is_empty());
    let parts = parts.ok_or_else(|| Fault::at("expect", "--check needs the right result here, as --json prints it"))?;
    let mut comparison = Comparison { clock: scenario.clock, differences: Vec::new() };
    for (key, expected) in parts {
        let found =
            result.get(key).ok_or_else(|| Fault::at(format_args!("expect.{key}"), "a result has no such key"))?;
        comparison.compare(key, key, Some(expected), Some(found));
    }
    Ok(comparison.differences)
}

struct Comparison {
    clock: Clock,
    differences: Vec<String>,
}

impl Comparison {
    /// `key` is the last one in `place`, and says what kind of value this is.
    fn compare(&mut self, place: &str, key: &str, expected: Option<&Value>, found: Option<&Value>) {
        match (expected, found) {
            _ if expected == found => {}
            (Some(Value::Null), None) => {}
            (Some(Value::Object(expected)), Some(Value::Object(found))) => {
                for key in expected.keys().chain(found.keys()).collect::<BTreeSet<_>>() {
                    self.compare(&format!("{place}.{key}"), key, expected.get(key), found.get(key));
                }
            }
            (Some(Value::Array(expected)), Some(Value::Array(found))) => {
                for index in 0..expected.len().max(found.len()) {
                    self.compare(&format!("{place}[{index}]"), key, expected.get(index), found.get(index));
                }
            }
            (Some(Value::String(expected)), Some(Value::String(found))) if self.same_value(key, expected, found) => {}
            _ => self.differences.push(format!("{place}: expected {}, got {}", shown(expected), shown(found))),
        }
    }

    fn same_value(&self, key: &str, expected: &str, found: &str) -> bool {
        if DECIMALS.contains(&key) {
            expected.parse::<Money>().is_ok_and(|expected| found.parse() == Ok(expected))
        } else if INSTANTS.contains(&key) {
            self.clock.instant(expected).is_ok_and(|expected| self.clock.instant(found) == Ok(expected))
        } else {
            false
        }
    }
}

fn shown(value: Option<&Value>) -> String {
    value.map_or_else(|| "nothing".to_owned(), Value::to_string)
}
