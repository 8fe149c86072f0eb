//! What the journal holds. Applying an event takes no decision, so a later change of rules never
//! rewrites the past.

use ringside_protocol::ReadToken;
use ringside_rules::{
    AssetId, FirmId, Record, SessionView,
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
    Admitted {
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
        firm: FirmId,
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
    pub(crate) fn asset(&self) -> Option<&AssetId> {
        match self {
            Self::Listed { session } => Some(&session.id),
            Self::Session { asset, .. } => Some(asset),
            _ => None,
        }
    }
}
