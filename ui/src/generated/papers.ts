// Generated from the Rust types by `cargo xtask generate`. Do not edit.

export type PaperError = { "type": "not_closed" } | { "type": "bad_quantity" } | { "type": "too_many_rows", most: number, } | { "type": "typesetting", detail: string, };
