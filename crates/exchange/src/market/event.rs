//! What the journal holds. Applying an event takes no decision, so a later change of rules never
//! rewrites the past.

use ringside_protocol::ReadToken;
use ringside_rules::{
    AssetId, FirmId, Record, SessionView,
    deal::DealChange,
    firm::{DocumentId, FirmChange, FirmProfile, User},
};
use serde::{Deserialize, Serialize};

use crate::accounts::Digest;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Event {
    /// The new session itself, not its definition, which a later version might judge differently.
    Listed {
        session: Box<SessionView>,
    },
    Session {
        asset: AssetId,
        records: Vec<Record>,
    },
    /// What a deal did to a session that had closed.
    Aftermath {
        asset: AssetId,
        records: Vec<Record>,
    },
    Deal {
        change: DealChange,
    },
    Admitted {
        profile: FirmProfile,
    },
    /// Unlike any other change of a profile, every firm learns of it.
    Corrected {
        profile: FirmProfile,
    },
    Firm {
        firm: FirmId,
        change: FirmChange,
    },
    Coordinator {
        user: User,
    },
    Uploaded {
        /// `None` for the exchange's own.
        firm: Option<FirmId>,
        document: DocumentId,
        bytes: u64,
    },
    ReadTokenMade {
        firm: FirmId,
        token: ReadToken,
        digest: Digest,
    },
    ReadTokenRevoked {
        firm: FirmId,
        number: u32,
    },
}

impl Event {
    /// The asset, listed before, whose session or deal it changes.
    pub(crate) fn changed_asset(&self) -> Option<&AssetId> {
        match self {
            Self::Session { asset, .. }
            | Self::Aftermath { asset, .. }
            | Self::Deal { change: DealChange::Asset { asset, .. } } => Some(asset),
            _ => None,
        }
    }

    pub(crate) fn asset(&self) -> Option<&AssetId> {
        match self {
            Self::Listed { session } => Some(&session.id),
            Self::Session { asset, .. } | Self::Aftermath { asset, .. } => Some(asset),
            _ => None,
        }
    }
}
