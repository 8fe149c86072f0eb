//! The HTTP routes and their JSON bodies. Any failure has a [`Problem`](crate::Problem) as its body.

use ringside_rules::{Instant, UserId, firm::DocumentId};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Action, CommandId, DeviceId, Secret};

/// GET → [`About`]
pub const ABOUT: &str = "/v1/about";
/// POST [`SignIn`] → [`Tokens`]
pub const SIGN_IN: &str = "/v1/sign-in";
/// POST [`Redeem`] → [`Tokens`]
pub const REDEEM: &str = "/v1/redeem";
/// POST [`Refresh`] → [`Tokens`]
pub const REFRESH: &str = "/v1/refresh";

// The routes below take `Authorization: Bearer ACCESS_TOKEN`.

/// POST → 204
pub const SIGN_OUT: &str = "/v1/sign-out";
/// POST [`ChangePassword`] → 204
pub const PASSWORD: &str = "/v1/password";
/// POST [`Reauthenticate`] → [`TotpSeed`]
pub const TOTP_BEGIN: &str = "/v1/totp/begin";
/// POST [`ConfirmTotp`] → [`RecoveryCodes`]
pub const TOTP_CONFIRM: &str = "/v1/totp/confirm";
/// POST [`Reauthenticate`] → 204
pub const TOTP_REMOVE: &str = "/v1/totp/remove";
/// POST the bytes → [`Uploaded`]; GET `/v1/documents/ID` → the bytes
pub const DOCUMENTS: &str = "/v1/documents";
/// POST [`Submit`] → [`Outcome`](crate::Outcome), for a script that keeps no stream
pub const COMMANDS: &str = "/v1/commands";
/// Carries the [`Receipt`](crate::Receipt) of an answer from [`COMMANDS`].
pub const RECEIPT_HEADER: &str = "ringside-receipt";
/// POST [`Query`](crate::Query) → [`Reply`](crate::Reply)
pub const QUERIES: &str = "/v1/queries";
/// GET, as a WebSocket
pub const STREAM: &str = "/v1/stream";

/// GET with [`TradesAfter`](crate::TradesAfter) → [`TradePage`](crate::TradePage). Its bearer is a read-only token.
pub const TRADES: &str = "/v1/trades";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct About {
    pub name: String,
    /// Whether this is a practice market, where nothing is real.
    pub practice: bool,
    /// The protocol versions that the exchange speaks.
    pub versions: Vec<u32>,
    /// The exchange's time.
    pub at: Instant,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct SignIn {
    pub login: String,
    pub password: Secret,
    /// An authenticator's six digits, or a recovery code.
    pub code: Option<Secret>,
    /// What this device is called in the person's list of devices.
    pub device: String,
}

/// Uses an invitation or reset code to set a password, and signs in.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Redeem {
    pub login: String,
    pub code: Secret,
    pub password: Secret,
    pub device: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Refresh {
    pub refresh_token: Secret,
}

/// Deliberately without a TypeScript type: tokens never reach a web view.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Tokens {
    pub user: UserId,
    pub device: DeviceId,
    pub access_token: Secret,
    /// A stream that is already open outlives it.
    pub access_expires_in_seconds: u32,
    /// The one it replaces stays good until this one is first used, so a lost reply locks nobody out.
    pub refresh_token: Secret,
    /// The firm requires an authenticator and this person has none: enrol one before anything else.
    pub must_enrol_totp: bool,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ChangePassword {
    pub password: Secret,
    pub new_password: Secret,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Reauthenticate {
    pub password: Secret,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct TotpSeed {
    /// Base32, for typing into an authenticator: SHA-1, six digits, 30 seconds.
    pub seed: Secret,
    /// The same as an `otpauth://` address, for a QR code.
    pub uri: Secret,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ConfirmTotp {
    pub code: Secret,
}

/// Each stands in for the authenticator once. They are never shown again.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct RecoveryCodes {
    pub codes: Vec<Secret>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Uploaded {
    pub document: DocumentId,
}

/// The same as a stream's `command` frame.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Submit {
    pub id: CommandId,
    pub not_after: Instant,
    pub action: Action,
}
