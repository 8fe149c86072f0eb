//! Commands and directions on sessions, and what the passing of time does to them.

use rand::{rngs::StdRng, seq::SliceRandom};
use ringside_protocol::{Accepted, Problem};
use ringside_rules::{
    AssetId, Author, ClientCode, Command, Definition, Direction, FirmId, Instant, OrderId, Reason, Record, Session,
    UserId, Viewer, firm::Trader,
};

use super::{Effect, Event, Market, Member, Turn, decide::Decided};

/// 60 bits: no two orders of an asset meet by chance.
const ORDER_ID_SIGNS: usize = 12;

impl Member {
    fn trader(&self, user: &UserId, now: Instant) -> Result<Trader<'_>, Problem> {
        let user = self.firm.users.get(user).ok_or(Problem::UnknownUser)?;
        Ok(Trader { firm: &self.firm, user, exposure: &self.exposure, now })
    }
}

impl Market {
    pub(super) fn trade(
        &mut self,
        turn: &mut Turn<'_>,
        asset: &AssetId,
        command: &Command,
        automatic: bool,
    ) -> Decided {
        let firm = self.employer(turn.by)?.firm.id().clone();
        self.execute(turn, asset, firm, Author { user: turn.by.clone(), aloud: false, automatic }, command)
    }

    pub(super) fn record_aloud(
        &mut self,
        turn: &mut Turn<'_>,
        asset: &AssetId,
        firm: &FirmId,
        broker: Option<&UserId>,
        command: &Command,
    ) -> Decided {
        let session = self.session(asset)?;
        if !session.asset().kind.is_outcry() {
            return Err(Problem::NotAnOutcry.into());
        }
        let user = match (broker, command.order()) {
            (Some(broker), _) => broker,
            (None, Some(order)) => {
                let order = session.order(order).filter(|order| order.is_of(firm));
                &order.and_then(|order| order.owner.as_ref()).ok_or(Reason::UnknownOrder)?.broker
            }
            (None, None) => return Err(Problem::UnknownUser.into()),
        };
        let author = Author { user: user.clone(), aloud: true, automatic: false };
        self.execute(turn, asset, firm.clone(), author, command)
    }

    fn execute(
        &mut self,
        turn: &mut Turn<'_>,
        asset: &AssetId,
        firm: FirmId,
        by: Author,
        command: &Command,
    ) -> Decided {
        let trader = self.member(&firm)?.trader(&by.user, turn.now)?;
        let checked = self.session(asset)?.check(turn.now, &trader, command)?;
        let order = command.order().cloned().unwrap_or_else(|| turn.random_code(ORDER_ID_SIGNS).into());
        let records = self.session_mut(asset)?.execute(checked, by, || order.clone());
        let accepted = Accepted { order: Some(order), ..Accepted::default() };
        Ok(Effect { concerns: Some(firm), ..on_session(asset, records).answering(accepted) })
    }

    pub(super) fn take_over(&mut self, turn: &Turn<'_>, asset: &AssetId, id: &OrderId) -> Decided {
        let (member, session) = (self.employer(turn.by)?, self.session(asset)?);
        let order = session.order(id).filter(|order| order.is_of(member.firm.id())).ok_or(Reason::UnknownOrder)?;
        let owner = order.owner.as_ref().ok_or(Reason::UnknownOrder)?;
        if !order.is_open() {
            return Err(Reason::OrderClosed { status: order.status }.into());
        }
        if owner.broker == *turn.by {
            return Err(Reason::NoChange.into());
        }
        member.trader(turn.by, turn.now)?.check_take_over(session.asset(), order)?;
        let records = self.session_mut(asset)?.hand_over(turn.now, id, turn.by.clone());
        Ok(on_session(asset, records).answering(Accepted { order: Some(id.clone()), ..Accepted::default() }))
    }

    pub(super) fn define(&self, now: Instant, definition: &Definition) -> Decided {
        let ring = definition.asset.ring;
        let session = Session::new(self.sessions.next_code(ring, now), definition.clone())?;
        session.lies_ahead(now)?;
        for firm in definition.confidential.parties.firms() {
            self.member(firm)?.firm.check_granted(ring)?;
        }
        Ok(Effect {
            events: vec![Event::Listed { session: Box::new(session.view(&Viewer::Coordinator)) }],
            accepted: Accepted { asset: Some(session.id().clone()), ..Accepted::default() },
            ..Effect::default()
        })
    }

    pub(super) fn direct(&mut self, now: Instant, asset: &AssetId, direction: &Direction) -> Decided {
        Ok(on_session(asset, self.session_mut(asset)?.direct(now, direction)?))
    }

    /// What the earliest deadline up to `now` sets off, and when. Settle it before asking for the next.
    pub(crate) fn next_due(&mut self, now: Instant, chance: &mut StdRng) -> Option<(Instant, Event)> {
        let (due, session) = self.sessions.by_deadline().next().filter(|(due, _)| *due <= now)?;
        let asset = session.id().clone();
        let mut draw = |clients: &[ClientCode]| {
            let mut numbers: Vec<u32> = (1..).take(clients.len()).collect();
            numbers.shuffle(chance);
            numbers
        };
        let records = self.sessions.get_mut(&asset)?.advance(due, &mut draw);
        Some((due, Event::Session { asset, records }))
    }

    /// What an outage from `down_at` until `now` does to one session, if anything.
    pub(crate) fn recover(&mut self, asset: AssetId, down_at: Instant, now: Instant) -> Option<Event> {
        let records = self.sessions.get_mut(&asset)?.recover(down_at, now);
        (!records.is_empty()).then_some(Event::Session { asset, records })
    }

    fn session(&self, asset: &AssetId) -> Result<&Session, Reason> {
        self.sessions.get(asset).ok_or(Reason::UnknownAsset)
    }

    fn session_mut(&mut self, asset: &AssetId) -> Result<&mut Session, Reason> {
        self.sessions.get_mut(asset).ok_or(Reason::UnknownAsset)
    }
}

fn on_session(asset: &AssetId, records: Vec<Record>) -> Effect {
    Effect { events: vec![Event::Session { asset: asset.clone(), records }], ..Effect::default() }
}
