//! The one outcome of a command, and every way in which the exchange says no.

use ringside_rules::{
    AssetFault, AssetId, ClientCode, FirmId, Instant, OrderId, Refusal, UserId, deal::DealRefusal, firm::FirmFault,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Secret;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Outcome {
    Accepted(Accepted),
    /// By a trading rule or a firm's condition; also any command that is `too_late` or `role_not_allowed`.
    Refused {
        refusal: Refusal,
    },
    /// For an administrative fault.
    Declined {
        problem: Problem,
    },
}

/// The exchange's signature on its journal as far as one command: `COMMAND.AT.SEAL.KEY.SIGNATURE`. Keep it to show
/// later that history was rewritten.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Receipt(pub String);

/// What the command made, where it made something.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(default)]
#[ts(optional_fields)]
pub struct Accepted {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<OrderId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub asset: Option<AssetId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub firm: Option<FirmId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub client: Option<ClientCode>,
    /// Of a request for an asset, an approval file, deposit, return, reallocation or read-only token.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub number: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub imported: Option<ImportCounts>,
    /// The clients that an import changed, then those that it added: at most 200 in all.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub imported_clients: Option<Box<[ClientCode]>>,
    /// Only in the first answer, since the exchange keeps no code in clear. If it is lost, reset the sign-in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub invitation: Option<Invitation>,
    /// Only in the first answer too. If it is lost, revoke it and make another.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub read_token: Option<Secret>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ImportCounts {
    pub new: u32,
    pub changed: u32,
    pub unchanged: u32,
}

/// A one-time code with which a person sets their password.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Invitation {
    pub login: UserId,
    pub code: Secret,
    pub expires_at: Instant,
}

/// The body of a failed HTTP request, of a declined command and of a failed query.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
pub enum Problem {
    #[error("the login or password is wrong")]
    BadCredentials,
    #[error("give the authenticator's code, or a recovery code")]
    TotpRequired,
    #[error("the code is wrong, used up or expired")]
    BadCode,
    #[error("too many failures; try again in {retry_in_seconds} s")]
    Throttled { retry_in_seconds: u32 },
    #[error("the access token is missing or no longer good; refresh it")]
    Unauthenticated,
    #[error("this device is signed out; sign in again")]
    SignedOut,
    #[error("the firm requires an authenticator; enrol one")]
    TotpEnrolmentRequired,
    #[error("choose a password of {min} to {max} characters that is neither the login nor a few repeated ones")]
    WeakPassword { min: u32, max: u32 },
    #[error("your role does not allow this")]
    Forbidden,
    #[error("there is no such route")]
    UnknownRoute,
    #[error("this exchange speaks protocol versions {versions:?} only; install a terminal that speaks one of them")]
    OtherVersion { versions: Vec<u32> },
    #[error("there is no such asset")]
    UnknownAsset,
    #[error("there is no such firm")]
    UnknownFirm,
    #[error("there is no such person among those you look after")]
    UnknownUser,
    #[error("there is no such device")]
    UnknownDevice,
    #[error("there is no such document; upload it first")]
    UnknownDocument,
    #[error("somebody already has this login; choose another")]
    LoginTaken,
    #[error("a firm with this name or tax id is already admitted")]
    FirmExists,
    #[error("this would leave nobody to administer; appoint somebody else first")]
    LastAdministrator,
    #[error("only a command in an outcry can be called aloud")]
    NotAnOutcry,
    #[error("{fault}")]
    Asset { fault: AssetFault },
    #[error("{fault}")]
    Firm { fault: FirmFault },
    #[error("{refusal}")]
    Deal { refusal: DealRefusal },
    /// `index` counts the rows sent, from 0.
    #[error("nothing was imported; the row at index {index} is faulty: {fault}")]
    ImportRow { index: u32, fault: FirmFault },
    #[error("the request cannot be read: {detail}")]
    Malformed { detail: String },
    #[error("it is too large; the limit is {limit}")]
    TooLarge {
        #[ts(type = "number")]
        limit: u64,
    },
    #[error("too many connections; close one, or try again shortly")]
    Busy,
    #[error("the exchange is stopping or cannot use its store; try again later")]
    Unavailable,
}

impl From<FirmFault> for Problem {
    fn from(fault: FirmFault) -> Self {
        Self::Firm { fault }
    }
}
