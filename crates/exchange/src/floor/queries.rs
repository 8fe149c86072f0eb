//! Answers to queries, each cut down to its asker.

use std::sync::Arc;

use chrono::{Datelike, NaiveDate};
use ringside_protocol::{
    OrderNames, Problem, Query, Reply,
    limits::{PAGE_ROWS, RECENT_STEPS},
};
use ringside_rules::{
    AssetId, Currency, FirmId, Instant, UserId, Viewer,
    firm::{Calendar, FirmFault, FirmField, Role},
};

use super::{
    Floor,
    marks::{Mark, may_be_cut},
};
use crate::market::{self, Event, Person};

const STATEMENT_MOVEMENTS: u32 = 50_000;

/// A reply, or all that is needed to make it away from the sequencer.
pub(crate) enum Prepared {
    Ready(Reply),
    History {
        viewer: Viewer,
        entries: Vec<(Instant, String)>,
    },
    /// Without a mark, the entries begin with the listing.
    Recent {
        viewer: Viewer,
        mark: Option<Mark>,
        entries: Vec<(Instant, String)>,
    },
    Report {
        viewer: Viewer,
        entries: Vec<(Instant, String)>,
        names: Vec<OrderNames>,
    },
}

impl Prepared {
    /// May take long: call it where blocking is allowed.
    pub(crate) fn finish(self) -> Reply {
        let history = match self {
            Self::Ready(reply) => return reply,
            Self::History { viewer, entries } => parse(entries).and_then(|events| market::history(&viewer, events)),
            Self::Recent { viewer, mark, entries } => parse(entries).and_then(|events| recent(&viewer, mark, events)),
            Self::Report { viewer, entries, names } => {
                parse(entries).and_then(|events| market::report(&viewer, events, names))
            }
        };
        history.unwrap_or(Reply::Failed { problem: Problem::Unavailable })
    }
}

fn recent(viewer: &Viewer, mark: Option<Mark>, events: Vec<(Instant, Event)>) -> Option<Reply> {
    let Some(Mark { session, at, .. }) = mark else {
        let Reply::History { start, listed_at, steps } = market::history(viewer, events)? else { return None };
        return Some(Reply::Recent { start, since: listed_at, steps });
    };
    let (start, steps) = market::retell(viewer, Arc::unwrap_or_clone(session), events);
    Some(Reply::Recent { start, since: at, steps })
}

fn parse(entries: Vec<(Instant, String)>) -> Option<Vec<(Instant, Event)>> {
    let mut events = Vec::new();
    for (at, json) in entries {
        events.extend(serde_json::from_str::<Vec<Event>>(&json).ok()?.into_iter().map(|event| (at, event)));
    }
    Some(events)
}

impl Floor {
    pub(crate) fn query(&mut self, by: &UserId, query: Query) -> Prepared {
        self.prepare(by, query).unwrap_or_else(|problem| Prepared::Ready(Reply::Failed { problem }))
    }

    fn prepare(&mut self, by: &UserId, query: Query) -> Result<Prepared, Problem> {
        self.recall_for_query(&query)?;
        let person = self.person(by)?;
        let viewer = person.viewer();
        let session = |asset| self.market.sessions.get(asset).ok_or(Problem::UnknownAsset);
        Ok(Prepared::Ready(match &query {
            Query::History { asset } => {
                let entries = self.store.entries_of(session(asset)?.id(), 0);
                return Ok(Prepared::History { viewer, entries: self.stored(entries)? });
            }
            Query::Recent { asset } => {
                let mark = self.recent_mark(asset)?;
                let entries = self.store.entries_of(asset, mark.as_ref().map_or(0, |mark| mark.seq));
                return Ok(Prepared::Recent { viewer, mark, entries: self.stored(entries)? });
            }
            Query::Session { asset } => Reply::Session { session: Box::new(session(asset)?.view(&viewer)) },
            Query::Deal { asset } => {
                Reply::Deal { rows: self.market.deals.of(asset).rows_for(&viewer, session(asset)?) }
            }
            Query::Sessions { before, client, product } => {
                before.as_ref().map(session).transpose()?;
                self.market.page(&viewer, before.as_ref(), client.as_ref(), product.as_deref())
            }
            Query::Audit { firm, before } => {
                if !person.user.is(Role::Administrator) && !person.user.is(Role::Coordinator) {
                    return Err(Problem::Forbidden);
                }
                let firm = self.firm_meant(person, firm.as_ref())?;
                self.audit(firm.as_ref(), *before)?
            }
            Query::Statement { firm, currency, from, to } => {
                let firm = self.firm_meant(person, firm.as_ref())?.ok_or(Problem::UnknownFirm)?;
                self.statement(&firm, *currency, *from, *to)?
            }
            Query::Report { asset } => {
                let names = self.market.order_names(session(asset)?);
                let entries = self.store.entries_of(asset, 0);
                return Ok(Prepared::Report { viewer, entries: self.stored(entries)?, names });
            }
            Query::Devices { user } => {
                self.market.self_or_in_care_of(by, user)?;
                Reply::Devices { devices: self.accounts.devices(user, |device| self.streams.is_connected(device)) }
            }
            Query::Firms => {
                let firms = self.market.members_seen_by(&viewer).map(|member| member.firm.profile.clone());
                Reply::Firms { firms: firms.collect() }
            }
            Query::ReadTokens => {
                let member = person.member.filter(|_| person.user.is(Role::Administrator));
                Reply::ReadTokens { tokens: member.ok_or(Problem::Forbidden)?.back_office.tokens() }
            }
        }))
    }

    /// From where a session's recent past is told. After a restart, a short one is told from the journal's listing.
    fn recent_mark(&mut self, asset: &AssetId) -> Result<Option<Mark>, Problem> {
        let has_mark = self.marks.began_at_listing(asset) || {
            let is_long = self.store.has_more_entries(asset, RECENT_STEPS);
            self.stored(is_long)?
        };
        let session = self.market.sessions.get(asset).ok_or(Problem::UnknownAsset)?;
        Ok((has_mark && may_be_cut(session)).then(|| self.marks.oldest(session, self.now, self.store.records())))
    }

    fn firm_meant(&self, person: Person<'_>, named: Option<&FirmId>) -> Result<Option<FirmId>, Problem> {
        match (person.firm(), named) {
            (Some(own), Some(named)) if own != named => Err(Problem::Forbidden),
            (None, Some(named)) => Ok(Some(self.market.member(named)?.firm.id().clone())),
            (own, _) => Ok(own.cloned()),
        }
    }

    fn audit(&mut self, firm: Option<&FirmId>, before: Option<u32>) -> Result<Reply, Problem> {
        let lines = self.store.audit(firm, before.unwrap_or(u32::MAX), PAGE_ROWS as u32);
        let lines = self.stored(lines)?;
        Ok(Reply::Audit { more: lines.last().is_some_and(|line| line.number > 1), lines })
    }

    fn statement(
        &mut self,
        firm: &FirmId,
        currency: Currency,
        from: NaiveDate,
        to: NaiveDate,
    ) -> Result<Reply, Problem> {
        if from > to || from.year() < 1 || to.year() > 9999 {
            return Err(FirmFault::Invalid { field: FirmField::Period }.into());
        }
        let calendar = Calendar::of(currency);
        let period = calendar.start_of(from)..calendar.end_of(to);
        let found = self.store.movements(firm, currency, period, STATEMENT_MOVEMENTS + 1);
        let (opening_blocked, movements) = self.stored(found)?;
        if movements.len() > STATEMENT_MOVEMENTS as usize {
            return Err(Problem::TooLarge { limit: STATEMENT_MOVEMENTS.into() });
        }
        let ledger = &self.market.member(firm)?.firm.ledger;
        Ok(Reply::Statement { statement: ledger.statement(currency, (from, to), opening_blocked, movements, self.now) })
    }
}
