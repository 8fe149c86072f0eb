//! Whether what a link shows can be trusted, and if not, why.

use ringside_protocol::Bye;
use serde::Serialize;
use ts_rs::TS;

use crate::RequestError;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[ts(rename = "LinkStatus")]
pub enum Status {
    /// There is no picture yet. `cause` is what ended the last attempt.
    Connecting { cause: Option<StaleCause> },
    /// The round trip is the slowest of the last few.
    Live { round_trip_ms: u32 },
    /// The picture may be out of date, and nothing new is sent. The link is reconnecting.
    Stale { cause: StaleCause },
    /// The firm requires an authenticator. The link goes live by itself once one is enrolled.
    MustEnrol,
    /// For good: sign in again and open a new link, which settles whatever is unconfirmed.
    SignedOut { cause: SignOutCause },
}

impl Status {
    pub fn is_live(&self) -> bool {
        matches!(self, Self::Live { .. })
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum StaleCause {
    /// A heartbeat was missed.
    Silent,
    /// An update is missing, or names something unknown.
    Gap,
    /// The PC slept.
    Slept,
    /// The connection broke.
    Dropped,
    /// A frame could not be read.
    Garbled,
    /// The exchange closed the stream.
    Dismissed {
        reason: Bye,
    },
    Unreachable {
        error: RequestError,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum SignOutCause {
    /// The exchange no longer honours this device's tokens.
    Revoked,
    /// This program closed the link.
    Closed,
}
