//! The stream: one JSON object per WebSocket text message.

use std::fmt;

use ringside_rules::{
    AssetId, FirmId, Instant, SessionChange, SessionView,
    deal::DealChange,
    firm::{Firm, FirmChange, User},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use uuid::Uuid;

use crate::{Action, DeviceId, Outcome, Query, Receipt, Reply};

/// Chosen by the sender. The exchange keeps the answer to each for ever.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, TS)]
pub struct CommandId(pub Uuid);

impl CommandId {
    pub fn random() -> Self {
        Self(Uuid::new_v4())
    }
}

impl fmt::Display for CommandId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ClientFrame {
    Ping {
        n: u32,
    },
    /// Sent again with the same `id`, it gets the recorded answer, or `too_late` if there is none and
    /// `not_after` is past.
    Command {
        id: CommandId,
        not_after: Instant,
        action: Action,
    },
    Query {
        n: u32,
        query: Query,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ServerFrame {
    /// The first frame, and only the first.
    Snapshot(Box<Snapshot>),
    /// Never empty. `seq` counts this connection's updates from 1.
    Update {
        #[ts(type = "number")]
        seq: u64,
        at: Instant,
        changes: Vec<Change>,
    },
    /// It follows the update that the command caused. Only a command that could not be read has no receipt.
    Answer { id: CommandId, outcome: Outcome, receipt: Option<Receipt> },
    /// `at` is the exchange's time as the frame left, and `seq` that of the last update before it.
    Pong {
        n: u32,
        at: Instant,
        #[ts(type = "number")]
        seq: u64,
    },
    /// True as of its place among the updates.
    Reply { n: u32, reply: Reply },
    /// The last frame.
    Bye { reason: Bye },
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Snapshot {
    pub at: Instant,
    pub me: User,
    pub device: DeviceId,
    /// My firm; `null` for a coordinator.
    pub firm: Option<FirmId>,
    /// My firm alone, or for a coordinator all of them.
    pub firms: Vec<Firm>,
    /// Empty unless I am one.
    pub coordinators: Vec<User>,
    pub directory: Vec<FirmName>,
    /// Those not closed, those lately closed, and those in which I still have something blocked or to finish.
    pub sessions: Vec<SessionView>,
    /// The days off, my firm's requests, and my share of the deals around those sessions.
    pub deals: Vec<DealChange>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct FirmName {
    pub id: FirmId,
    pub name: String,
}

/// A whole row, new or in place of the one with its key.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Change {
    /// A new asset.
    Listed {
        session: Box<SessionView>,
    },
    Session {
        asset: AssetId,
        changes: Vec<SessionChange>,
    },
    /// What a deal does to a session after its close. Pass it over if the session has left the picture.
    Aftermath {
        asset: AssetId,
        changes: Vec<SessionChange>,
    },
    /// Pass over the rows of an asset that has left the picture.
    Deal {
        change: DealChange,
    },
    /// A firm that I have not seen begins with its profile.
    Firm {
        firm: FirmId,
        change: FirmChange,
    },
    Directory {
        entry: FirmName,
    },
    Coordinator {
        user: User,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Bye {
    /// The device was signed out, or its person disabled or reset. Do not reconnect.
    SignedOut,
    /// The person's roles changed. Reconnect.
    RolesChanged,
    /// The client fell behind. Reconnect.
    TooSlow,
    /// Nothing came from the client for too long. Reconnect.
    Silent,
    /// The person opened too many streams, and this was the oldest.
    Replaced,
    /// A frame could not be read, or was too large.
    Malformed { detail: String },
    /// The exchange is stopping.
    Stopping,
    /// The exchange cannot write its journal. Commands without an answer are settled by resending them later.
    StoreFailed,
}
