//! What can be asked for beyond the snapshot.

use std::fmt;

use chrono::NaiveDate;
use ringside_rules::{
    Asset, AssetId, ClientCode, Currency, FirmId, Instant, Price, Quantity, SessionChange, SessionView, UserId,
    deal::DealRow,
    firm::{FirmProfile, Statement},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Action, Outcome, Problem, ReadToken, SessionRecord};

/// Where a query has a `firm`, a firm's people leave it `null` and a coordinator names one.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Query {
    /// Everything that I would have seen of an asset, had I watched from the start.
    History {
        asset: AssetId,
    },
    /// The same, but of a running two-sided book with a long past only the latest steps.
    Recent {
        asset: AssetId,
    },
    /// One session as it stands, be it in the snapshot or not.
    Session {
        asset: AssetId,
    },
    /// My share of the deal around one session, be it in the snapshot or not.
    Deal {
        asset: AssetId,
    },
    /// Every asset, newest first, a page at a time.
    Sessions {
        /// The last asset of the page before.
        before: Option<AssetId>,
        /// Only those in which this client has had an order.
        client: Option<ClientCode>,
        /// Only those of this product, whatever its case and accents.
        product: Option<String>,
    },
    /// Newest first, a page at a time. For administrators, and for coordinators, whose `null` is the exchange's own log.
    Audit {
        firm: Option<FirmId>,
        /// The number of the last line of the page before.
        before: Option<u32>,
    },
    Statement {
        firm: Option<FirmId>,
        currency: Currency,
        from: NaiveDate,
        to: NaiveDate,
    },
    /// What my copy of an asset's trading report is made from.
    Report {
        asset: AssetId,
    },
    /// My own, or those of somebody whose sign-in I may reset.
    Devices {
        user: UserId,
    },
    /// My firm, or for a coordinator all of them.
    Firms,
    /// The firm's read-only tokens, for its administrators.
    ReadTokens,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Reply {
    /// `start` is the session as it was listed.
    History {
        start: Box<SessionView>,
        listed_at: Instant,
        steps: Vec<Step>,
    },
    /// `start` is the session as it stood at `since`.
    Recent {
        start: Box<SessionView>,
        since: Instant,
        steps: Vec<Step>,
    },
    Session {
        session: Box<SessionView>,
    },
    Deal {
        rows: Vec<DealRow>,
    },
    Sessions {
        sessions: Vec<SessionSummary>,
        more: bool,
    },
    Audit {
        lines: Vec<AuditLine>,
        more: bool,
    },
    Statement {
        statement: Statement,
    },
    Report {
        record: Box<SessionRecord>,
    },
    Devices {
        devices: Vec<Device>,
    },
    Firms {
        firms: Vec<FirmProfile>,
    },
    ReadTokens {
        tokens: Vec<ReadToken>,
    },
    Failed {
        problem: Problem,
    },
}

/// What one update said of a session.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Step {
    pub at: Instant,
    pub changes: Vec<SessionChange>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
pub struct SessionSummary {
    pub id: AssetId,
    pub asset: Asset,
    pub closed_at: Option<Instant>,
    /// In the trades that I may see.
    pub traded: Quantity,
    pub mean_price: Option<Price>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
pub struct AuditLine {
    /// Counts the lines of this log alone, from 1.
    pub number: u32,
    pub at: Instant,
    pub by: UserId,
    pub deed: Deed,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Deed {
    /// An import is shown without its rows, and a command that was too large to keep without its action.
    Command {
        action: Option<Box<Action>>,
        outcome: Box<Outcome>,
    },
    SignedIn {
        device: String,
    },
    SignedOut,
    /// Used an invitation or reset code.
    Redeemed {
        device: String,
    },
    PasswordChanged,
    TotpEnrolled,
    TotpRemoved,
    Uploaded,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, TS)]
pub struct DeviceId(pub String);

impl fmt::Display for DeviceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Device {
    pub id: DeviceId,
    pub name: String,
    pub signed_in_at: Instant,
    /// When it last renewed its tokens.
    pub seen_at: Instant,
    pub connected: bool,
}
