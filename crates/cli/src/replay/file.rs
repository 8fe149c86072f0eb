//! Reads a scenario's file as strict JSON, in UTF-8 or UTF-16.

use std::{collections::HashSet, fmt, fs::File, io::Read, path::Path};

use anyhow::{Context, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use serde::{
    Deserialize, Deserializer,
    de::{DeserializeOwned, Error, MapAccess, SeqAccess, Visitor},
};

use super::{fault::Fault, format};

const MOST_MEGABYTES: u64 = 256;

pub(super) fn read(path: &Path) -> anyhow::Result<format::Scenario> {
    let most = MOST_MEGABYTES * 1024 * 1024;
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(most + 1).read_to_end(&mut bytes))
        .context("the file cannot be opened")?;
    ensure!(bytes.len() as u64 <= most, "the file is larger than the limit of {MOST_MEGABYTES} MB");

    let text = decode(&bytes)?;
    ensure!(!text.trim().is_empty(), "the file is empty");
    parse::<UniqueKeys>(&text)?;
    Ok(parse(&text)?)
}

fn decode(bytes: &[u8]) -> anyhow::Result<String> {
    // JSON starts with an ASCII character, so a zero beside it gives UTF-16 away.
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, ..] => (UTF_16BE, 0),
        [_, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let line = || text.lines().take_while(|line| !line.contains(char::REPLACEMENT_CHARACTER)).count() + 1;
    ensure!(!malformed, "line {} is not {} text; save the scenario as JSON in UTF-8", line(), encoding.name());
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Fault> {
    let mut json = serde_json::Deserializer::from_str(text);
    let value = serde_path_to_error::deserialize(&mut json).map_err(|error| Fault::at(error.path(), error.inner()))?;
    json.end().map_err(|error| Fault::at(".", error))?;
    Ok(value)
}

/// Any JSON in which no object has a key twice. In a map, serde would keep the second in silence.
struct UniqueKeys;

impl<'de> Deserialize<'de> for UniqueKeys {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self)
    }
}

macro_rules! accept {
    ($($visit:ident($($value:ty)?)),*) => {
        $(fn $visit<E>(self $(, _: $value)?) -> Result<Self, E> {
            Ok(self)
        })*
    };
}

impl<'de> Visitor<'de> for UniqueKeys {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    accept!(visit_unit(), visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_str(&str));

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self, A::Error> {
        while items.next_element::<Self>()?.is_some() {}
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Self, A::Error> {
        let mut keys = HashSet::new();
        while let Some(key) = entries.next_key::<String>()? {
            if let Some(key) = keys.replace(key) {
                return Err(A::Error::custom(format!("duplicate key `{key}`")));
            }
            entries.next_value::<Self>()?;
        }
        Ok(self)
    }
}
