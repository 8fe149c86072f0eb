//! Turning a good input into a bad one: as bytes, or as JSON that still parses.

use rand::{
    Rng,
    rngs::StdRng,
    seq::{IndexedRandom, IteratorRandom},
};
use serde_json::{Value, json};

const TEXTS: &[&str] = &[
    "",
    " ",
    "0",
    "-0",
    "-1",
    "0.001",
    "1e400",
    "NaN",
    "9999999999",
    "999999999999999999999999",
    "-999999999999999999999999",
    "0.0000000000000000000000000001",
    "79228162514264337593543950336",
    "4294967295",
    "1048577",
    "0000-01-01",
    "9999-12-31",
    "+262142-12-31",
    "-262143-01-01",
    "2028-02-29",
    "31.02.2027",
    "23:59:60",
    "03:30:00",
    "2027-03-28",
    "ș",
    "İ",
    "ß",
    "٣",
    "\u{a0}",
    "\u{feff}",
    "\u{202e}",
    "😀",
    "\0",
    "\r",
    "\n",
    "\t",
    "\"",
    "'",
    ".",
    ",",
    ";",
    ":",
    "/",
    "\\",
    "%",
    "[",
    "{",
    "<",
    "&#0;",
    "sep=",
];
const NUMBERS: &[i64] =
    &[0, 1, -1, 255, 65_536, i32::MAX as i64, u32::MAX as i64, 253_402_300_799_999, i64::MAX, i64::MIN];

fn one_of<'a, T>(dice: &mut StdRng, among: &'a [T]) -> &'a T {
    among.choose(dice).expect("something to choose")
}

pub(super) fn bytes(dice: &mut StdRng, good: &[u8]) -> Vec<u8> {
    let mut bytes = good.to_vec();
    for _ in 0..dice.random_range(1..=4) {
        let start = dice.random_range(0..=bytes.len());
        let end = bytes.len().min(start + one_of(dice, &[0, 1, 1, 2, 4, 16]));
        // To the end of a number, so that it is replaced whole.
        let digits = bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let (end, new) = match dice.random_range(0..16) {
            0 => (bytes.len(), Vec::new()),
            1 | 2 => (end, Vec::new()),
            3 | 4 => (end, bytes[start..end].repeat(*one_of(dice, &[2, 3, 200]))),
            5..=8 => (end, (start..end).map(|_| dice.random()).collect()),
            9 | 10 => (end, one_of(dice, NUMBERS).to_le_bytes().into_iter().take(end - start).collect()),
            _ => (end.max(start + digits), one_of(dice, TEXTS).as_bytes().to_vec()),
        };
        bytes.splice(start..end, new);
    }
    bytes
}

/// Mostly with its shape kept, so that it gets past the parser and into what uses it.
pub(super) fn json(dice: &mut StdRng, good: &Value) -> Vec<u8> {
    if dice.random_ratio(1, 5) {
        return bytes(dice, good.to_string().as_bytes());
    }
    let mut value = good.clone();
    for _ in 0..*one_of(dice, &[1, 1, 2, 3]) {
        let donor = somewhere(dice, &mut value).clone();
        let place = somewhere(dice, &mut value);
        match (&mut *place, dice.random_range(0..10)) {
            (_, 0) => *place = Value::Null,
            (_, 1) => *place = donor,
            (Value::Array(items), 2..=5) if !items.is_empty() => items.push(one_of(dice, items).clone()),
            (Value::Array(items), _) if !items.is_empty() => drop(items.remove(dice.random_range(0..items.len()))),
            (Value::Object(fields), _) => {
                let gone = fields.keys().choose(dice).cloned();
                fields.retain(|name, _| Some(name) != gone.as_ref());
            }
            (Value::Bool(flag), _) => *flag = !*flag,
            (Value::Number(_), _) | (Value::Null, 2..=4) => *place = json!(one_of(dice, NUMBERS)),
            (Value::String(text), 2) => *text = String::from_utf8_lossy(&bytes(dice, text.as_bytes())).into(),
            (Value::String(text), _) if text.parse::<f64>().is_ok() => *text = (*one_of(dice, &TEXTS[2..13])).into(),
            _ => *place = json!(one_of(dice, TEXTS)),
        }
    }
    value.to_string().into()
}

fn somewhere<'a>(dice: &mut StdRng, value: &'a mut Value) -> &'a mut Value {
    let children = value.as_array().map(Vec::len).or(value.as_object().map(|fields| fields.len())).unwrap_or(0);
    if children == 0 || dice.random_ratio(1, 12) {
        return value;
    }
    let index = dice.random_range(0..children);
    match value {
        Value::Array(items) => somewhere(dice, &mut items[index]),
        Value::Object(fields) => somewhere(dice, fields.values_mut().nth(index).expect("a counted field")),
        other => other,
    }
}
