//! Keeps the published JSON Schema equal to what the types say.

#![cfg(test)]

use std::{env, fs, path::Path};

use ringside_protocol::{http::*, *};
use schemars::SchemaGenerator;
use serde_json::json;

fn schema() -> String {
    let mut generator = SchemaGenerator::default();
    let frames = [generator.subschema_for::<ClientFrame>(), generator.subschema_for::<ServerFrame>()];
    macro_rules! bodies {
        ($($body:ty),*) => { $(generator.subschema_for::<$body>();)* };
    }
    bodies!(About, SignIn, Redeem, Refresh, Tokens, ChangePassword, Reauthenticate, TotpSeed, ConfirmTotp);
    bodies!(RecoveryCodes, Uploaded, Submit, TradesAfter, TradePage);
    let mut schema = json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": format!("Ringside protocol, version {VERSION}"),
        "description": "A frame of the stream. The body of each HTTP route is under $defs, by its name in protocol.md.",
        "anyOf": frames,
        "$defs": generator.take_definitions(true),
    });
    // The order of keys would otherwise depend on the features that other crates ask of serde_json.
    schema.sort_all_objects();
    format!("{schema:#}\n")
}

#[test]
fn generated_schema_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/protocol.schema.json");
    if env::var_os("RINGSIDE_GENERATE").is_some() {
        fs::write(&path, schema()).unwrap();
    }
    let published = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(published == schema(), "it is stale; run RINGSIDE_GENERATE=1 cargo test -p ringside-protocol");
}
