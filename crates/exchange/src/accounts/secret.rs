//! Random tokens and codes, and the digests that are stored in their place.

use std::fmt::Display;

use data_encoding::{BASE32_NOPAD, BASE64URL_NOPAD, HEXLOWER};
use ringside_protocol::{DeviceId, Secret};
use serde::{Deserialize, Serialize};
use sha2::{Digest as _, Sha256};

/// The SHA-256 of a secret too random to guess, for which a slow hash would add nothing.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Digest(String);

impl Digest {
    pub(crate) fn of_token(token: &Secret) -> Self {
        Self(HEXLOWER.encode(&Sha256::digest(token.expose())))
    }

    /// A code is typed by a person, so its case, dashes and spaces do not count.
    pub(super) fn of_code(code: &Secret) -> Self {
        let letters: String = code.expose().chars().filter(char::is_ascii_alphanumeric).collect();
        Self::of_token(&letters.to_ascii_uppercase().into())
    }
}

pub(super) fn new_device_id() -> DeviceId {
    DeviceId(HEXLOWER.encode(&rand::random::<[u8; 12]>()))
}

/// A token begins with its holder, by which it is looked up.
pub(crate) fn new_token(holder: &impl Display) -> Secret {
    format!("{holder}.{}", BASE64URL_NOPAD.encode(&rand::random::<[u8; 32]>())).into()
}

pub(crate) fn prefix_of(token: &Secret) -> Option<&str> {
    token.expose().split_once('.').map(|(holder, _)| holder)
}

/// 80 bits, as `ABCD-EFGH-IJKL-MNOP`.
pub(super) fn new_code() -> Secret {
    let letters = BASE32_NOPAD.encode(&rand::random::<[u8; 10]>());
    [0, 4, 8, 12].map(|start| &letters[start..start + 4]).join("-").into()
}
