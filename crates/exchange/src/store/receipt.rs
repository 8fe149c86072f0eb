//! Receipts: the exchange's signed word on what its journal held when it answered a command.
//!
//! A receipt has no record number, and its seal is the record's hash under a key that only the store has. So two
//! receipts tell a firm neither what lay between them, nor whether anything did.

use data_encoding::BASE64URL_NOPAD;
use ring::{
    hmac,
    signature::{ED25519, Ed25519KeyPair, KeyPair, UnparsedPublicKey},
};
use ringside_protocol::{CommandId, Receipt};

use super::{StoreError, sql::Sql};

/// Keeps a receipt's signature from standing for anything else.
const PREAMBLE: &str = "ringside receipt 1\n";

pub(super) struct Notary {
    signer: Ed25519KeyPair,
    sealer: hmac::Key,
    /// The public half of `signer`.
    pub(super) key: String,
}

impl Notary {
    pub(super) fn of(sql: &Sql) -> Result<Self, StoreError> {
        let secret: Vec<u8> = sql.value("SELECT secret FROM exchange", &[])?.ok_or(StoreError::Key)?;
        let derive = |purpose: &str| hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, &secret), purpose.as_bytes());
        let signer = Ed25519KeyPair::from_seed_unchecked(derive("sign").as_ref()).map_err(|_| StoreError::Key)?;
        let key = BASE64URL_NOPAD.encode(signer.public_key().as_ref());
        Ok(Self { signer, sealer: hmac::Key::new(hmac::HMAC_SHA256, derive("seal").as_ref()), key })
    }

    pub(super) fn seal(&self, hash: &[u8]) -> String {
        BASE64URL_NOPAD.encode(hmac::sign(&self.sealer, hash).as_ref())
    }

    /// The same record always gives the same receipt.
    pub(super) fn receipt(&self, command: CommandId, at: i64, hash: &[u8]) -> Receipt {
        let claim = format!("{command}.{at}.{}.{}", self.seal(hash), self.key);
        let signature = self.signer.sign(format!("{PREAMBLE}{claim}").as_bytes());
        Receipt(format!("{claim}.{}", BASE64URL_NOPAD.encode(signature.as_ref())))
    }
}

/// What a receipt says.
pub(super) struct Claim<'a> {
    pub(super) command: &'a str,
    pub(super) seal: &'a str,
    pub(super) key: &'a str,
}

impl<'a> Claim<'a> {
    /// `None` unless the key that it names has signed it.
    pub(super) fn of(receipt: &'a Receipt) -> Option<Self> {
        let (claim, signature) = receipt.0.rsplit_once('.')?;
        let [command, _at, seal, key] = claim.split('.').collect::<Vec<_>>()[..] else { return None };
        let decode = |text: &str| BASE64URL_NOPAD.decode(text.as_bytes()).ok();
        let signed = format!("{PREAMBLE}{claim}");
        UnparsedPublicKey::new(&ED25519, decode(key)?).verify(signed.as_bytes(), &decode(signature)?).ok()?;
        Some(Self { command, seal, key })
    }
}
