//! Commands between the ticket and their one outcome.

use std::{collections::VecDeque, sync::Arc};

use ringside_protocol::{Action, CommandId, Outcome, http::Submit, limits};
use ringside_rules::{ClientCode, Currency, Instant, Money, Refusal};
use serde::{Deserialize, Serialize};
use tokio::sync::oneshot;
use ts_rs::TS;

/// How many commands are remembered.
pub(crate) const HISTORY: usize = 5_000;
const MOST_UNCONFIRMED: usize = 1_000;
/// More on the wire at once would queue at the exchange's rate limit, and hold up the heartbeat behind them.
const WINDOW: usize = limits::FRAMES_PER_SECOND as usize / 4;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Sent {
    pub id: CommandId,
    pub at: Instant,
    /// An import is shown without its rows.
    pub action: Action,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Logged {
    pub sent: Sent,
    /// `None` while unconfirmed. It never holds an invitation's code.
    pub outcome: Option<Outcome>,
}

/// The command did not leave this PC, and never will.
#[derive(Debug, Clone, PartialEq, Serialize, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum NotSent {
    #[error("{refusal}")]
    Refused { refusal: Refusal },
    #[error("the link is not live; send it once it is")]
    NotLive,
    /// The first command with this id stands; this one is dropped.
    #[error("a command with this id has already been sent")]
    AlreadySent,
    #[error("it cannot be saved ({detail}); check the disk")]
    Store { detail: String },
    #[error("too many commands await their answer; wait for those")]
    Backlog,
    #[error("it is larger than the exchange takes; shorten it")]
    TooLarge,
    #[error("the exchange could not read it: {detail}")]
    Malformed { detail: String },
}

impl From<Refusal> for NotSent {
    fn from(refusal: Refusal) -> Self {
        Self::Refused { refusal }
    }
}

/// A command that is saved and on its way. Dropping this does not recall it.
#[derive(Debug)]
pub struct Pending {
    id: CommandId,
    answer: oneshot::Receiver<Outcome>,
}

impl Pending {
    pub fn id(&self) -> CommandId {
        self.id
    }

    /// Waits over any number of reconnections. `None` means unknown, not failed: the link ended first.
    pub async fn outcome(self) -> Option<Outcome> {
        self.answer.await.ok()
    }
}

/// What a command will tie up if it is accepted. What it would free does not count until it has.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Hold {
    pub(super) client: ClientCode,
    pub(super) currency: Currency,
    pub(super) guarantee: Money,
    pub(super) open_value: Money,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Stage {
    Saving,
    Saved,
    /// On the present connection.
    Written,
    /// Over HTTP, which goes on whatever becomes of the stream.
    Posted,
}

#[derive(Debug)]
pub(crate) struct Outgoing {
    pub(super) sent: Sent,
    pub(super) hold: Option<Hold>,
    submit: Arc<Submit>,
    stage: Stage,
    waiter: Option<oneshot::Sender<Outcome>>,
}

impl Outgoing {
    pub(crate) fn restored(sent: Sent, submit: Arc<Submit>, hold: Option<Hold>) -> Self {
        Self { sent, hold, submit, stage: Stage::Saved, waiter: None }
    }
}

/// An import goes beside the stream, where it would hold up heartbeats and orders for seconds.
pub(super) fn is_bulky(action: &Action) -> bool {
    matches!(action, Action::ImportClients { .. })
}

#[derive(Debug)]
pub(super) struct Outbox {
    /// Both oldest first.
    unconfirmed: Vec<Outgoing>,
    history: VecDeque<Logged>,
}

impl Outbox {
    pub(super) fn new(unconfirmed: Vec<Outgoing>, history: Vec<Logged>) -> Self {
        Self { unconfirmed, history: history.into() }
    }

    pub(super) fn unconfirmed(&self) -> &[Outgoing] {
        &self.unconfirmed
    }

    pub(super) fn history(&self, limit: usize) -> Vec<Logged> {
        self.history.iter().rev().take(limit).cloned().collect()
    }

    pub(super) fn admit(&self, id: CommandId) -> Result<(), NotSent> {
        if self.position(id).is_some() || self.history.iter().any(|logged| logged.sent.id == id) {
            Err(NotSent::AlreadySent)
        } else if self.unconfirmed.len() >= MOST_UNCONFIRMED {
            Err(NotSent::Backlog)
        } else {
            Ok(())
        }
    }

    pub(super) fn reserve(&mut self, at: Instant, submit: Arc<Submit>, hold: Option<Hold>) -> (Sent, Pending) {
        let shown = if is_bulky(&submit.action) { &Action::ImportClients { rows: Vec::new() } } else { &submit.action };
        let sent = Sent { id: submit.id, at, action: shown.clone() };
        let (waiter, answer) = oneshot::channel();
        self.unconfirmed.push(Outgoing {
            sent: sent.clone(),
            hold,
            submit,
            stage: Stage::Saving,
            waiter: Some(waiter),
        });
        self.history.push_back(Logged { sent: sent.clone(), outcome: None });
        if self.history.len() > HISTORY {
            self.history.pop_front();
        }
        let pending = Pending { id: sent.id, answer };
        (sent, pending)
    }

    pub(super) fn saved(&mut self, id: CommandId) {
        if let Some(index) = self.position(id) {
            self.unconfirmed[index].stage = Stage::Saved;
        }
    }

    /// For a command that could not be saved, and so was never sent.
    pub(super) fn forget(&mut self, id: CommandId) {
        self.unconfirmed.retain(|outgoing| outgoing.sent.id != id);
        self.history.retain(|logged| logged.sent.id != id);
    }

    /// What is to go out now, in the order of sending.
    pub(super) fn take_due(&mut self) -> Vec<Arc<Submit>> {
        let window = self.unconfirmed.iter_mut().take(WINDOW).take_while(|outgoing| outgoing.stage != Stage::Saving);
        let take = |outgoing: &mut Outgoing| {
            outgoing.stage = if is_bulky(&outgoing.submit.action) { Stage::Posted } else { Stage::Written };
            outgoing.submit.clone()
        };
        window.filter(|outgoing| outgoing.stage == Stage::Saved).map(take).collect()
    }

    /// What went out on a connection that has ended goes out again on the next.
    pub(super) fn rewind(&mut self) {
        for outgoing in self.unconfirmed.iter_mut().filter(|outgoing| outgoing.stage == Stage::Written) {
            outgoing.stage = Stage::Saved;
        }
    }

    /// Gives back the command and whoever waits for it; nothing for an answer that was already had.
    pub(super) fn settle(
        &mut self,
        id: CommandId,
        outcome: &Outcome,
    ) -> Option<(Sent, Option<oneshot::Sender<Outcome>>)> {
        let outgoing = self.unconfirmed.remove(self.position(id)?);
        if let Some(logged) = self.history.iter_mut().rev().find(|logged| logged.sent.id == id) {
            logged.outcome = Some(outcome.clone());
        }
        Some((outgoing.sent, outgoing.waiter))
    }

    pub(super) fn release_waiters(&mut self) {
        self.unconfirmed.iter_mut().for_each(|outgoing| outgoing.waiter = None);
    }

    fn position(&self, id: CommandId) -> Option<usize> {
        self.unconfirmed.iter().position(|outgoing| outgoing.sent.id == id)
    }
}
