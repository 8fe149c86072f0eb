//! Why a change to a firm's records cannot be made, as data that any language can put into words.

use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{DepositForm, Paper};
use crate::{ClientCode, Money, RingId, identity::IdentityFault};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
pub enum FirmFault {
    #[error("fill in the {field:?} field")]
    Missing { field: FirmField },
    #[error("the {field:?} field does not hold an acceptable value")]
    Invalid { field: FirmField },
    #[error("the {field:?} field is wrong: {cause}")]
    Identity { field: FirmField, cause: IdentityFault },
    #[error("there may be at most {limit} of these")]
    TooMany { limit: u32 },
    #[error("the firm has no client {client}")]
    UnknownClient { client: ClientCode },
    #[error("client {client} already has this tax id")]
    TaxIdTaken { client: ClientCode },
    #[error("an earlier row has the same tax id")]
    DuplicateRow,
    #[error("code {client} belongs to a client with another tax id")]
    CodeMismatch { client: ClientCode },
    #[error("this client has a history, so it cannot be removed or given another tax id; suspend it instead")]
    ClientHasHistory,
    #[error("the firm has not been granted {ring}")]
    RingNotGranted { ring: RingId },
    #[error("{ring} asks for no approval file")]
    ApprovalNotNeeded { ring: RingId },
    #[error("a file for this ring and holder already waits for the exchange")]
    AlreadyFiled,
    #[error("the file still lacks {papers:?}")]
    PapersMissing { papers: Vec<Paper> },
    #[error("the registry extract must have been issued on {earliest} or later")]
    ExtractTooOld { earliest: NaiveDate },
    #[error("this ring takes deposits only as {accepted:?}")]
    FormNotAccepted { accepted: Vec<DepositForm> },
    #[error("only {available} is available")]
    NotEnough { available: Money },
    #[error("the firm has no row numbered {number}")]
    UnknownNumber { number: u32 },
    #[error("this has already been decided")]
    AlreadyDecided,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum FirmField {
    Name,
    TaxId,
    Iban,
    Email,
    MandateUntil,
    Login,
    Roles,
    Limits,
    Client,
    IssuedOn,
    FileName,
    Amount,
    Reference,
    ExpiresOn,
    Bank,
    Reason,
    Period,
}
