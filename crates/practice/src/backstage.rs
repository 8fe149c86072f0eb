//! What only the process that runs the exchange can do: act as anyone, sign anyone in, and skip time.

use ringside_client::{Account, Endpoint};
use ringside_exchange::Operator;
use ringside_protocol::{Accepted, Action, Outcome, Query, Reply};
use ringside_rules::{AssetId, Definition, Direction, Instant, Session, Stage, UserId};

use crate::PracticeError;

#[derive(Clone)]
pub(crate) struct Backstage {
    pub operator: Operator,
    /// In whose name assets are defined and skipped.
    pub coordinator: UserId,
}

impl Backstage {
    pub(crate) async fn act(&self, user: &UserId, action: Action) -> Result<Accepted, PracticeError> {
        match self.operator.act(user, action).await? {
            Outcome::Accepted(accepted) => Ok(accepted),
            other => Err(other.into()),
        }
    }

    pub(crate) async fn define(&self, definition: Definition) -> Result<AssetId, PracticeError> {
        let accepted = self.act(&self.coordinator, Action::DefineAsset { definition: Box::new(definition) }).await?;
        accepted.asset.ok_or_else(PracticeError::unexpected_answer)
    }

    pub(crate) async fn skip(&self, asset: &AssetId, leave_seconds: u32) -> Result<(), PracticeError> {
        let skip = Action::Direct { asset: asset.clone(), direction: Direction::Skip { leave_seconds } };
        self.act(&self.coordinator, skip).await.map(drop)
    }

    /// As the exchange has it now, secrets included. No robot decides from this.
    pub(crate) async fn session(&self, asset: &AssetId) -> Result<Session, PracticeError> {
        match self.operator.query(&self.operator.coordinator(), Query::Session { asset: asset.clone() }).await? {
            Reply::Session { session } => Ok(Session::from_view(*session)),
            Reply::Failed { problem } => Err(problem.into()),
            _ => Err(PracticeError::unexpected_answer()),
        }
    }

    /// Signed in without a password, and again whenever its tokens lapse.
    pub(crate) async fn account(&self, endpoint: &Endpoint, user: &UserId) -> Result<Account, PracticeError> {
        const DEVICE: &str = "Piață de exercițiu";
        let (operator, login) = (self.operator.clone(), user.clone());
        let sign_in_again = move || {
            let (operator, login) = (operator.clone(), login.clone());
            async move { operator.sign_in(&login, DEVICE).await.ok() }
        };
        let tokens = self.operator.sign_in(user, DEVICE).await?;
        Ok(Account::new(endpoint.clone(), tokens).with_token_source(sign_in_again))
    }
}

/// Whether an outcry is in the hour between its entry deadline and its opening, when nothing can be done.
pub(crate) fn awaits_opening(session: &Session, now: Instant) -> bool {
    let progress = session.progress();
    let entries_closed = progress.schedule.entry_deadline.is_some_and(|last| last < now);
    progress.stage == Stage::Scheduled && progress.suspension.is_none() && entries_closed
}
