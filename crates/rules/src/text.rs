//! Reading a value that travels as a string, without copying that string first.

use std::fmt;

use serde::de::{Error, Visitor};

pub(crate) struct Text<Read>(pub(crate) Read);

impl<Value, Fault: fmt::Display, Read: FnOnce(&str) -> Result<Value, Fault>> Visitor<'_> for Text<Read> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Value, E> {
        self.0(text).map_err(E::custom)
    }
}
