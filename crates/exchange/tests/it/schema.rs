//! All that these tests send and receive passes through here, and must match the published JSON Schema.

use std::{collections::HashMap, fs, path::Path, sync::LazyLock};

use boon::{Compiler, SchemaIndex, Schemas};
use schemars::JsonSchema;
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

const LOCATION: &str = "file:///protocol.schema.json";

static PUBLISHED: LazyLock<Value> = LazyLock::new(|| {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/protocol.schema.json");
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
});

static COMPILED: LazyLock<(Schemas, HashMap<String, SchemaIndex>)> = LazyLock::new(|| {
    let (mut compiler, mut schemas) = (Compiler::new(), Schemas::new());
    compiler.add_resource(LOCATION, PUBLISHED.clone()).unwrap();
    let names = PUBLISHED["$defs"].as_object().unwrap().keys();
    let compile =
        |name: &String| (name.clone(), compiler.compile(&format!("{LOCATION}#/$defs/{name}"), &mut schemas).unwrap());
    let indexes = names.map(compile).collect();
    (schemas, indexes)
});

fn validate(name: &str, value: &Value) -> Result<(), String> {
    let (schemas, indexes) = &*COMPILED;
    schemas.validate(value, indexes[name]).map_err(|error| format!("{value} is no {name}: {error:#}"))
}

pub(crate) fn read<T: JsonSchema + DeserializeOwned>(text: &str) -> T {
    validate(&T::schema_name(), &serde_json::from_str(text).unwrap()).unwrap();
    serde_json::from_str(text).unwrap()
}

pub(crate) fn write<T: JsonSchema + Serialize>(message: &T) -> String {
    let value = json!(message);
    validate(&T::schema_name(), &value).unwrap();
    value.to_string()
}

/// The `type` of each of an enum's variants, as the program has them now.
pub(crate) fn variants<T: JsonSchema>() -> Vec<String> {
    let schema = schemars::schema_for!(T);
    let variants = schema.get("oneOf").unwrap().as_array().unwrap();
    variants.iter().map(|variant| variant["properties"]["type"]["const"].as_str().unwrap().to_owned()).collect()
}

/// Every route that the protocol declares.
pub(crate) fn routes() -> impl Iterator<Item = String> {
    let source = include_str!("../../../protocol/src/http.rs");
    source.split('"').filter(|text| text.starts_with("/v1/")).map(String::from)
}

#[test]
fn the_schema_tells_a_good_frame_from_a_bad_one() {
    let raise = |command: Value| {
        let action = json!({ "type": "trade", "asset": "P-2026-0001", "command": command });
        let id = "8b0c8f6e-54d1-4f0b-9d5e-0d1f6a3c2b11";
        validate("ClientFrame", &json!({ "type": "command", "id": id, "not_after": 1, "action": action }))
    };
    assert_eq!(raise(json!({ "type": "raise", "order": "A", "price": "10.5" })), Ok(()));
    assert!(raise(json!({ "type": "raise", "order": "A", "price": 10.5 })).is_err());
    assert!(raise(json!({ "type": "raise", "order": "A" })).is_err());
    assert!(validate("ServerFrame", &json!({ "type": "update", "seq": 1, "at": 1, "changes": [{}] })).is_err());
}
