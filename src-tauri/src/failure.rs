//! Why a command from the UI failed, as data that the UI puts into words.

use ringside_client::{NotSent, RequestError, StoreError, VaultError};
use ringside_papers::PaperError;
use ringside_practice::PracticeError;
use serde::Serialize;
use ts_rs::TS;

pub(crate) type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Debug, Clone, Serialize, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum Failure {
    #[error(transparent)]
    Request {
        #[from]
        error: RequestError,
    },
    #[error(transparent)]
    NotSent {
        #[from]
        error: NotSent,
    },
    #[error(transparent)]
    Store {
        #[from]
        error: StoreError,
    },
    #[error(transparent)]
    Vault {
        #[from]
        error: VaultError,
    },
    #[error(transparent)]
    Paper {
        #[from]
        error: PaperError,
    },
    #[error("there is no such document, or it is another firm's")]
    NoSuchPaper,
    #[error("nobody is signed in")]
    NotConnected,
    #[error("the broker has stopped everything")]
    Stopped,
    #[error("another Ringside is using this profile")]
    ProfileInUse,
    #[error("too many windows are open")]
    TooManyWindows,
    #[error("only the embedded practice market has these controls")]
    NotPractice,
    #[error("this session has no deadline to skip to")]
    NothingToSkip,
    #[error("{most} practice sessions are already open")]
    TooManySessions { most: usize },
    #[error("the practice market failed: {detail}")]
    Practice { detail: String },
    /// Of the system, which words it itself.
    #[error("{detail}")]
    Other { detail: String },
}

impl Failure {
    pub(crate) fn other(error: impl ToString) -> Self {
        Self::Other { detail: error.to_string() }
    }
}

impl From<tauri::Error> for Failure {
    fn from(error: tauri::Error) -> Self {
        Self::other(error)
    }
}

impl From<PracticeError> for Failure {
    fn from(error: PracticeError) -> Self {
        match error {
            PracticeError::NothingToSkip => Self::NothingToSkip,
            PracticeError::TooManySessions { most } => Self::TooManySessions { most },
            other => Self::Practice { detail: other.to_string() },
        }
    }
}
