//! Sending a command: judged and reserved in one step, saved, and only then let out.

use std::sync::Arc;

use chrono::TimeDelta;
use ringside_protocol::{Action, CommandId, http::Submit, limits};
use ringside_rules::{AssetId, Command, Instant, Reason, Refusal};
use tokio::sync::oneshot;

use super::{
    Link, NotSent, Pending, State,
    outbox::{Hold, is_bulky},
    shared::Shared,
};

/// Room for what a frame holds around its action.
const ENVELOPE_BYTES: usize = 256;

impl Link {
    /// Sends a trading command, unless the rules refuse it. An `id` is sent at most once, so one id per
    /// intention makes a double click harmless.
    pub async fn trade(
        &self,
        id: CommandId,
        asset: AssetId,
        command: Command,
        automatic: bool,
    ) -> Result<Pending, NotSent> {
        self.act_once(id, Action::Trade { asset, command, automatic }).await
    }

    /// Sends any action, unless this person's roles do not allow it.
    pub async fn act(&self, action: Action) -> Result<Pending, NotSent> {
        self.act_once(CommandId::random(), action).await
    }

    /// The same under an id of the caller's, which is sent at most once.
    pub async fn act_once(&self, id: CommandId, action: Action) -> Result<Pending, NotSent> {
        check_legible(&action)?;
        let (done, saving) = oneshot::channel();
        let pending = self.reserve_and_save(id, action, done)?;
        // Only a store that died leaves no word, and then the command is still unconfirmed, not failed.
        saving.await.unwrap_or(Ok(())).map_err(|detail| NotSent::Store { detail })?;
        Ok(pending)
    }

    /// Nothing here awaits, so a caller that gives up cannot leave a command half made.
    fn reserve_and_save(
        &self,
        id: CommandId,
        action: Action,
        done: oneshot::Sender<Result<(), String>>,
    ) -> Result<Pending, NotSent> {
        let mut state = self.shared.state.write();
        let now = self.now();
        state.outbox.admit(id)?;
        let hold = judge(&state, now, &action)?;
        let submit = Arc::new(Submit { id, not_after: now + lifetime(&action), action });
        let (sent, pending) = state.outbox.reserve(now, submit.clone(), hold.clone());
        state.unconfirmed.push(sent.clone());
        drop(state);
        self.shared.bump();

        let shared = self.shared.clone();
        let then = move |written: Result<(), String>| {
            shared.after_saving(id, written.is_ok());
            let _ = done.send(written);
        };
        self.shared.store.save(sent, submit, hold, Box::new(then));
        Ok(pending)
    }
}

impl Shared {
    fn after_saving(&self, id: CommandId, saved: bool) {
        let mut state = self.state.write();
        if saved {
            state.outbox.saved(id);
        } else {
            state.outbox.forget(id);
            state.unconfirmed.retain(|sent| sent.id != id);
            self.bump();
        }
        self.outgoing.notify_one();
    }
}

fn judge(state: &State, now: Instant, action: &Action) -> Result<Option<Hold>, NotSent> {
    let picture = state.picture.as_ref().filter(|_| state.status.is_live()).ok_or(NotSent::NotLive)?;
    if !action.is_open_to(picture.me()) {
        return Err(Refusal::from(Reason::RoleNotAllowed).into());
    }
    let Action::Trade { asset, command, .. } = action else { return Ok(None) };
    let checked = state.check(now, asset, command)?;
    Ok(state.hold_for(asset, command, &checked))
}

/// How long a command may take to arrive. A bid was meant for the book as it was seen, so it gets the least.
fn lifetime(action: &Action) -> TimeDelta {
    match action {
        Action::Trade { .. } | Action::RecordAloud { .. } => TimeDelta::seconds(10),
        Action::ImportClients { .. } => TimeDelta::minutes(10),
        _ => TimeDelta::minutes(1),
    }
}

/// A frame that the exchange cannot read ends the stream unanswered, and would be sent again for ever.
fn check_legible(action: &Action) -> Result<(), NotSent> {
    let malformed = |error: serde_json::Error| NotSent::Malformed { detail: error.to_string() };
    let text = serde_json::to_string(action).map_err(malformed)?;
    let limit = if is_bulky(action) { limits::ADMINISTRATOR_FRAME_BYTES } else { limits::CLIENT_FRAME_BYTES };
    if text.len() + ENVELOPE_BYTES > limit {
        return Err(NotSent::TooLarge);
    }
    serde_json::from_str::<Action>(&text).map(drop).map_err(malformed)
}
