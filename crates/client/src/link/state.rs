//! What a link knows at one moment, and the rules' verdict over it.

use std::borrow::Cow;

use ringside_protocol::{Action, DeviceId, Picture};
use ringside_rules::{
    AssetId, Checked, ClientCode, Command, Instant, Money, Reason, Refusal, Session,
    firm::{Block, Trader},
};

use super::{
    Sent, Status,
    outbox::{Hold, Outbox, Outgoing},
};

#[derive(Debug)]
pub struct State {
    pub status: Status,
    /// Kept while stale. `None` until the first snapshot. A busy two-sided book in it is [`pruned`](crate::pruned).
    pub picture: Option<Picture>,
    /// How the exchange knows this sign-in among the person's devices. `None` until the first snapshot.
    pub device: Option<DeviceId>,
    /// Oldest first.
    pub unconfirmed: Vec<Sent>,
    pub(super) outbox: Outbox,
}

impl State {
    pub(super) fn new(outbox: Outbox) -> Self {
        let unconfirmed = outbox.unconfirmed().iter().map(|outgoing| outgoing.sent.clone()).collect();
        Self { status: Status::Connecting { cause: None }, picture: None, device: None, unconfirmed, outbox }
    }

    /// What the exchange would say to `command` at `now`, once it has accepted those in flight.
    pub fn check(&self, now: Instant, asset: &AssetId, command: &Command) -> Result<Checked, Refusal> {
        let session = self.session_at(now, asset).ok_or(Reason::UnknownAsset)?;
        self.with_trader(now, |trader| session.check(now, trader, command)).ok_or(Reason::RoleNotAllowed)?
    }

    /// Me, with the commands in flight counted as tied up. `None` for a coordinator, or without a picture.
    pub fn with_trader<T>(&self, now: Instant, look: impl FnOnce(&Trader<'_>) -> T) -> Option<T> {
        let trader = self.picture.as_ref()?.trader(now)?;
        let mut exposure = Cow::Borrowed(trader.exposure);
        for block in self.outbox.unconfirmed().iter().filter_map(|outgoing| block_of(outgoing, &trader)) {
            exposure.to_mut().hold(block);
        }
        Some(look(&Trader { exposure: &exposure, ..trader }))
    }

    /// A session as it will be at `now`, where a deadline has passed and the exchange's word is still on its way.
    /// It is for judging a command, not for showing: the exchange may know of a ceiling that this firm does not.
    fn session_at(&self, now: Instant, asset: &AssetId) -> Option<Cow<'_, Session>> {
        let mut session = Cow::Borrowed(self.picture.as_ref()?.session(asset)?);
        if session.next_deadline().is_some_and(|deadline| deadline <= now) {
            session.to_mut().advance(now, &mut |clients: &[ClientCode]| (1..).take(clients.len()).collect());
        }
        Some(session)
    }

    pub(super) fn hold_for(&self, asset: &AssetId, command: &Command, checked: &Checked) -> Option<Hold> {
        let session = self.picture.as_ref()?.session(asset)?;
        let client = match command {
            Command::Enter { entry } => &entry.client,
            _ => session.order(command.order()?)?.client()?,
        };
        let hold = Hold {
            client: client.clone(),
            currency: session.asset().ring.currency,
            guarantee: checked.added_guarantee().max(Money::ZERO),
            open_value: checked.added_open_value().max(Money::ZERO),
        };
        (hold.guarantee.is_positive() || hold.open_value.is_positive()).then_some(hold)
    }
}

fn block_of(outgoing: &Outgoing, trader: &Trader<'_>) -> Option<Block> {
    let (Action::Trade { asset, .. }, Some(hold)) = (&outgoing.sent.action, &outgoing.hold) else { return None };
    Some(Block {
        asset: asset.clone(),
        order: outgoing.sent.id.to_string().into(),
        client: hold.client.clone(),
        broker: trader.user.id.clone(),
        currency: hold.currency,
        guarantee: hold.guarantee,
        open_value: hold.open_value,
    })
}
