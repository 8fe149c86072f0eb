//! Numbers typed into a form, which the page itself never parses.

use ringside_client::typed::{self, Language, Reading};
use ringside_rules::Money;
use serde::Serialize;
use ts_rs::TS;

#[derive(Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum TypedNumber {
    Empty,
    One { value: Money },
    Either { values: [Money; 2] },
    Unreadable,
}

#[tauri::command]
pub(crate) fn read_number(text: &str) -> TypedNumber {
    match typed::read(text) {
        Reading::Empty => TypedNumber::Empty,
        Reading::One(value) => TypedNumber::One { value: Money::new(value) },
        Reading::Either(grouped, decimal) => TypedNumber::Either { values: [grouped, decimal].map(Money::new) },
        Reading::Unreadable => TypedNumber::Unreadable,
    }
}

#[tauri::command]
pub(crate) fn write_number(value: Money, decimals: u32, language: Language) -> String {
    typed::write(value.value(), decimals, language)
}
