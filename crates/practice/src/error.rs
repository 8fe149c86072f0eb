//! Why the practice market could not do as asked.

use std::{io, path::PathBuf};

use ringside_client::{RequestError, StoreError};
use ringside_exchange::{FoundingError, StartError};
use ringside_protocol::{Outcome, Problem};

#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PracticeError {
    #[error("{} holds a live exchange; give the practice market a folder of its own", folder.display())]
    LiveExchange { folder: PathBuf },
    #[error("the practice market in {} is already open; close the other program first", folder.display())]
    InUse { folder: PathBuf },
    #[error("{} cannot be used ({cause}); check the disk's space and the folder's permissions", folder.display())]
    Folder { folder: PathBuf, cause: io::Error },
    #[error("the practice market is damaged; delete {} to start it afresh", folder.display())]
    Damaged { folder: PathBuf },
    #[error(transparent)]
    Start(#[from] StartError),
    #[error("the practice firms could not be set up: {0}")]
    Founding(#[from] FoundingError),
    #[error("the catalogue has no such session, or no such part in it")]
    NoSuchExercise,
    #[error("{most} sessions are already open; finish some, or reset the market")]
    TooManySessions { most: usize },
    #[error("this session is closed or suspended, and has no deadline to skip to")]
    NothingToSkip,
    #[error("the practice exchange said no: {reason}")]
    Declined { reason: String },
    #[error(transparent)]
    Request(#[from] RequestError),
    #[error(transparent)]
    Store(#[from] StoreError),
}

impl From<Problem> for PracticeError {
    fn from(problem: Problem) -> Self {
        Self::Declined { reason: problem.to_string() }
    }
}

impl From<Outcome> for PracticeError {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Refused { refusal } => Self::Declined { reason: refusal.to_string() },
            Outcome::Declined { problem } => problem.into(),
            Outcome::Accepted(_) => Self::unexpected_answer(),
        }
    }
}

impl PracticeError {
    pub(crate) fn unexpected_answer() -> Self {
        Self::Declined { reason: "its answer was not of the kind asked for".into() }
    }
}
