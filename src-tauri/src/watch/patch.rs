//! How one JSON value differs from another. `ui/src/backend/patch.ts` applies it.
//!
//! `[value]` takes the place of what was there. An object patches the members that it names, and no others. An array's
//! members are its indexes and its `length`.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

pub(super) fn whole(new: &RawValue) -> String {
    format!("[{}]", new.get())
}

/// Only what differs is parsed, one level at a time.
pub(super) fn between(old: &RawValue, new: &RawValue) -> String {
    let members = match (old.get().as_bytes().first(), new.get().as_bytes().first()) {
        (Some(b'{'), Some(b'{')) => of_objects(old, new),
        (Some(b'['), Some(b'[')) => of_arrays(old, new),
        _ => None,
    };
    members.map_or_else(|| whole(new), |members| format!("{{{}}}", members.join(",")))
}

fn of_objects(old: &RawValue, new: &RawValue) -> Option<Vec<String>> {
    let old: BTreeMap<&str, &RawValue> = serde_json::from_str(old.get()).ok()?;
    // A name with an escape in it cannot be borrowed, so those that can need none when written again.
    let new: BTreeMap<&str, &RawValue> = serde_json::from_str(new.get()).ok()?;
    let changed = old.values().zip(&new).filter(|(old, (_, new))| old.get() != new.get());
    let members = changed.map(|(old, (name, new))| format!("\"{name}\":{}", between(old, new)));
    old.keys().eq(new.keys()).then(|| members.collect())
}

fn of_arrays(old: &RawValue, new: &RawValue) -> Option<Vec<String>> {
    let old: Vec<&RawValue> = serde_json::from_str(old.get()).ok()?;
    let new: Vec<&RawValue> = serde_json::from_str(new.get()).ok()?;
    let members = new.iter().enumerate().filter_map(|(index, new)| match old.get(index) {
        Some(old) if old.get() == new.get() => None,
        Some(old) => Some(format!("\"{index}\":{}", between(old, new))),
        None => Some(format!("\"{index}\":{}", whole(new))),
    });
    Some(members.chain((new.len() < old.len()).then(|| format!("\"length\":[{}]", new.len()))).collect())
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, value::to_raw_value};

    use super::*;

    /// The UI's tests apply the same patches.
    #[test]
    fn a_patch_names_only_what_differs() {
        let cases: Vec<[Value; 3]> =
            serde_json::from_str(include_str!("../../../ui/src/backend/patches.json")).unwrap();
        for [old, new, expected] in cases {
            let patch = between(&to_raw_value(&old).unwrap(), &to_raw_value(&new).unwrap());
            assert_eq!(serde_json::from_str::<Value>(&patch).unwrap(), expected, "from {old} to {new}");
        }
    }
}
