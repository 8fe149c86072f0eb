//! Robot brokers. Each is an ordinary client: it sees what its firm may see, over the WebSocket, and its
//! commands pass the same checks as a person's.

mod bidder;
mod dealer;
mod initiator;
mod mind;
mod negotiator;

use std::{sync::Arc, time::Duration};

use ringside_client::{Link, State};
use ringside_protocol::{Action, Outcome};
use ringside_rules::{AssetId, Instant, Session, Viewer};
use tokio::{sync::Mutex, time::timeout};

pub(crate) use self::mind::{Character, Intent};

/// A robot looks again this often even if it hears nothing, in case the clock has jumped.
const LONGEST_NAP: Duration = Duration::from_secs(5);
const AFTER_A_REFUSAL: Duration = Duration::from_secs(1);
const PATIENCE: Duration = Duration::from_secs(10);

/// Held by whoever is acting for the robots, so that a skip finds none of them in mid-move.
pub(crate) type Turn = Arc<Mutex<()>>;

#[derive(Clone)]
pub(crate) struct Robot {
    pub character: Character,
    pub link: Link,
}

impl Robot {
    pub(crate) async fn run(self, turn: Turn) {
        let mut news = self.link.events();
        loop {
            let held = turn.lock().await;
            news = news.resubscribe();
            let next = self.next(|_| true);
            let wait = next.as_ref().map_or(Ok(LONGEST_NAP), |(_, intent)| (intent.due - self.link.now()).to_std());
            match (next, wait) {
                (Some((asset, intent)), Err(_) | Ok(Duration::ZERO)) => {
                    let is_accepted = self.carry_out(asset, intent).await;
                    drop(held);
                    if !is_accepted {
                        tokio::time::sleep(AFTER_A_REFUSAL).await;
                    }
                }
                (_, wait) => {
                    drop(held);
                    let _news_or_time = timeout(wait.unwrap_or_default().min(LONGEST_NAP), news.recv()).await;
                }
            }
        }
    }

    /// The first thing that it means to do, and may, in the assets that are `wanted`.
    pub(crate) fn next(&self, wanted: impl Fn(&AssetId) -> bool) -> Option<(AssetId, Intent)> {
        let now = self.link.now();
        self.link.read(|state| {
            let sessions = state.picture.as_ref().filter(|_| state.status.is_live())?.sessions();
            let intents = sessions.filter(|session| wanted(session.id())).flat_map(|it| self.allowed(state, it, now));
            intents.min_by_key(|(_, intent)| intent.due)
        })
    }

    fn allowed(&self, state: &State, session: &Session, now: Instant) -> Vec<(AssetId, Intent)> {
        let intents = self.character.intents(session, now).into_iter();
        let allowed = intents.filter(|intent| state.check(now, session.id(), &intent.command).is_ok());
        allowed.map(|intent| (session.id().clone(), intent)).collect()
    }

    /// Whether the exchange accepted it.
    pub(crate) async fn carry_out(&self, asset: AssetId, intent: Intent) -> bool {
        let outcome = ask(&self.link, Action::Trade { asset, command: intent.command, automatic: false }).await;
        matches!(outcome, Some(Outcome::Accepted(_)))
    }

    /// Waits a moment for its stream to bring it as far as `truth`. It learns nothing from `truth` itself.
    pub(crate) async fn catch_up_with(&self, truth: &Session) {
        let viewer = Viewer::Firm(self.character.firm.clone());
        let expected = truth.view(&viewer);
        let has_arrived = |state: &State| {
            let seen = state.picture.as_ref()?.session(truth.id())?;
            (state.status.is_live() && seen.view(&viewer) == expected).then_some(())
        };
        // If the session has moved on meanwhile, the robot is already past it.
        let _arrived_or_past = timeout(Duration::from_secs(2), self.link.until(has_arrived)).await;
    }
}

/// `None` if it was not sent, or not answered in good time.
pub(crate) async fn ask(link: &Link, action: Action) -> Option<Outcome> {
    let pending = link.act(action).await.inspect_err(|cause| tracing::debug!(%cause, "a robot held back")).ok()?;
    timeout(PATIENCE, pending.outcome()).await.ok().flatten()
}
