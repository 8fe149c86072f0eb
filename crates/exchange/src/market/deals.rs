//! The steps of deals, what a close and the passing of time do to them, and who may read a document.

use std::collections::BTreeSet;

use ringside_protocol::{Accepted, Problem};
use ringside_rules::{
    AssetId, FirmId, Instant, Session, Stage, Viewer,
    deal::{Actor, AssetRequest, Books, DealChange, DealCommand, Deals, Effects},
    firm::{DocumentId, Exposure, Firm, Role},
};

use super::{Effect, Event, Market, Person, Turn, decide::Decided};

/// How many requests that need nothing more stay in a snapshot, to be copied.
const MOST_PAST_REQUESTS: usize = 500;

impl Books for Market {
    fn deals(&self) -> &Deals {
        &self.deals
    }

    fn session(&self, asset: &AssetId) -> Option<&Session> {
        self.sessions.get(asset)
    }

    fn account(&self, firm: &FirmId) -> Option<(&Firm, &Exposure)> {
        self.members.get(firm).map(|member| (&member.firm, &member.exposure))
    }

    fn all_sessions(&self) -> Vec<&Session> {
        self.sessions.newest_first(None).collect()
    }

    fn all_firms(&self) -> Vec<&Firm> {
        self.members().map(|member| &member.firm).collect()
    }
}

impl Market {
    pub(super) fn deal(&mut self, turn: &Turn<'_>, command: &DealCommand) -> Decided {
        let (person, now) = (self.person(turn.by).ok_or(Problem::UnknownUser)?, turn.now);
        let actor = Actor { books: self, user: person.user, firm: person.firm(), now };
        let decided = actor.decide(command, |ring| self.sessions.next_code(ring, now));
        let effects = decided.map_err(|refusal| Problem::Deal { refusal })?;
        if !command.documents().into_iter().all(|document| self.uploads_of(person).contains_key(document)) {
            return Err(Problem::UnknownDocument.into());
        }
        let request = effects.changes.iter().find_map(|change| match change {
            DealChange::Request { request } => Some(request),
            _ => None,
        });
        let asset = effects.listed.as_ref().map(|session| session.id().clone());
        let accepted = Accepted { asset, number: request.map(|request| request.number), ..Accepted::default() };
        let concerns = request.map(|request| request.firm.clone());
        let copied_to = self.firms_ruled_on(command).unwrap_or_default();
        Ok(Effect { accepted, concerns, copied_to, events: self.enact(effects), ..Effect::default() })
    }

    /// The firms whose commission, contract or claim a coordinator's step is about. Their guarantees hang on it.
    fn firms_ruled_on(&self, command: &DealCommand) -> Option<BTreeSet<FirmId>> {
        use DealCommand::*;
        let (asset, _) = command.subject()?;
        let (session, deal) = (self.sessions.get(asset)?, self.deals.of(asset));
        let orders = match command {
            Invoice { order, .. }
            | Reinvoice { order, .. }
            | RecordPayment { order, .. }
            | Collect { order, .. }
            | RecordRefund { order, .. } => {
                vec![order]
            }
            Countersign { trade, .. } | RecordSwap { trade, .. } | Attest { trade, .. } => {
                let trade = &deal.contract(*trade)?.terms.trade;
                vec![&trade.buy, &trade.sell]
            }
            Uphold { claim, .. } | Dismiss { claim, .. } => {
                let claim = deal.claims().find(|made| made.number == *claim)?;
                vec![&claim.against, &claim.injured]
            }
            _ => return None,
        };
        orders.into_iter().map(|order| session.order(order)?.firm.clone()).collect()
    }

    /// What follows from a settled event that closed a session.
    pub(crate) fn open_deal(&mut self, at: Instant, event: &Event) -> Vec<Event> {
        let Event::Session { asset, records } = event else { return Vec::new() };
        let closed = ringside_rules::Event::StageStarted { stage: Stage::Closed };
        if !records.iter().any(|record| record.event == closed) {
            return Vec::new();
        }
        Effects::of_close(self, asset, at).map(|effects| self.enact(effects)).unwrap_or_default()
    }

    /// What the earliest term of a deal up to `now` sets off, and when. Settle it before asking for the next.
    pub(crate) fn next_term(&mut self, now: Instant) -> Option<(Instant, Vec<Event>)> {
        let (due, asset) = self.deals.next_deadline().filter(|(due, _)| *due <= now)?;
        let effects = Effects::of_deadline(self, asset, due)?;
        Some((due, self.enact(effects)))
    }

    /// Leaves the session as one that made the records itself would be.
    fn enact(&mut self, Effects { listed, records, firms, changes }: Effects) -> Vec<Event> {
        let listed = listed.map(|session| Event::Listed { session: Box::new(session.view(&Viewer::Coordinator)) });
        let records = records.and_then(|(asset, records)| {
            let session = self.sessions.get_mut(&asset)?;
            records.iter().for_each(|record| session.apply(record));
            Some(Event::Aftermath { asset, records })
        });
        (listed.into_iter().chain(records))
            .chain(firms.into_iter().map(|(firm, change)| Event::Firm { firm, change }))
            .chain(changes.into_iter().map(|change| Event::Deal { change }))
            .collect()
    }

    /// The calendars, the viewer's requests, and its share of the deals around `sessions`.
    pub(super) fn current_deals(&self, viewer: &Viewer, sessions: &[&Session]) -> Vec<DealChange> {
        let mut past = 0;
        let is_current = |request: &&AssetRequest| {
            past += 1;
            past <= MOST_PAST_REQUESTS || request.is_waiting() || request.unpaid_fee().is_some()
        };
        let own = self.deals.requests().rev().filter(|request| super::view::sees(viewer, &request.firm));
        let around = |session: &&Session| {
            let rows = self.deals.of(session.id()).rows_for(viewer, session);
            (!rows.is_empty()).then(|| DealChange::Asset { asset: session.id().clone(), rows })
        };
        (self.deals.calendars())
            .chain(own.filter(is_current).map(|request| request.clone().into()))
            .chain(sessions.iter().filter_map(around))
            .collect()
    }

    /// The documents of this person's firm, or for a coordinator the exchange's own, with their sizes.
    pub(crate) fn uploads_of<'a>(&'a self, person: Person<'a>) -> &'a super::Uploads {
        person.member.map_or(&self.documents, |member| &member.documents)
    }

    /// A coordinator reads every document, an administrator the firm's, and anybody those that a row of theirs names.
    pub(crate) fn may_read(&self, person: Person<'_>, document: &DocumentId) -> bool {
        let is_own = self.uploads_of(person).contains_key(document);
        let Some(member) = person.member else {
            return is_own || self.members().any(|member| member.documents.contains_key(document));
        };
        let requests = self.deals.requests().filter(|request| request.firm == *member.firm.id());
        let mut named = (member.firm.papers.iter().map(|paper| &paper.content.file))
            .chain(requests.flat_map(|request| &request.form.attachments));
        let viewer = person.viewer();
        (is_own && person.user.is(Role::Administrator))
            || named.any(|file| file.document == *document)
            || self.deals.assets().any(|(_, deal)| deal.shows(&viewer, document))
    }
}
