//! The market cut down to what one viewer may see. Every frame's content comes from here.

use chrono::TimeDelta;
use ringside_protocol::{Change, DeviceId, FirmName, Reply, SessionSummary, Snapshot, Step, limits::PAGE_ROWS};
use ringside_rules::{
    AssetId, ClientCode, FirmId, Instant, Money, Order, Record, Session, SessionView, Viewer,
    firm::{FirmChange, FirmProfile},
    identity,
};

use super::{Event, Market, Member, Person};

/// How long, and how many, closed sessions stay in a snapshot though they need nothing more.
pub(super) const LATELY: TimeDelta = TimeDelta::days(7);
const MOST_LATELY_CLOSED: usize = 200;

impl Market {
    pub(crate) fn snapshot(&self, person: Person<'_>, device: DeviceId, at: Instant) -> Snapshot {
        let viewer = person.viewer();
        let sessions = self.current_sessions(&viewer, at);
        Snapshot {
            at,
            me: person.user.clone(),
            device,
            firm: person.firm().cloned(),
            firms: self.members_seen_by(&viewer).map(|member| member.firm.clone()).collect(),
            coordinators: self.coordinators().filter(|_| viewer == Viewer::Coordinator).cloned().collect(),
            directory: self.members().map(|member| name_of(&member.firm.profile)).collect(),
            sessions: sessions.iter().rev().map(|session| session.view(&viewer)).collect(),
            deals: self.current_deals(&viewer, &sessions),
        }
    }

    pub(crate) fn members_seen_by(&self, viewer: &Viewer) -> impl Iterator<Item = &Member> {
        self.members().filter(move |member| sees(viewer, member.firm.id()))
    }

    /// Newest first.
    fn current_sessions(&self, viewer: &Viewer, now: Instant) -> Vec<&Session> {
        let mut lately_closed = 0;
        // A rescheduled remainder is generated from the asset that it follows.
        let waiting = self.deals.requests().filter(|row| row.is_waiting() && sees(viewer, &row.firm));
        let followed: Vec<_> = waiting.filter_map(|row| row.follows.as_ref()).collect();
        let is_current = |session: &&Session| match session.progress().closed_at {
            None => true,
            Some(closed) if now - closed <= LATELY && lately_closed < MOST_LATELY_CLOSED => {
                lately_closed += 1;
                true
            }
            Some(_) => followed.contains(&session.id()) || self.deals.of(session.id()).is_unfinished(viewer, session),
        };
        self.sessions.newest_first(None).filter(is_current).collect()
    }

    /// The only firms that can see more of these events than the public does, if they are all a session's own.
    pub(crate) fn insiders<'a>(&'a self, events: &'a [Event]) -> Option<Vec<&'a FirmId>> {
        let mut firms = Vec::new();
        for event in events {
            let Event::Session { asset, records } = event else { return None };
            let session = self.sessions.get(asset)?;
            firms.extend(session.confidential()?.parties.firms());
            firms.extend(records.iter().flat_map(Record::orders).filter_map(|id| session.order(id)?.firm.as_ref()));
        }
        firms.sort_unstable();
        firms.dedup();
        Some(firms)
    }

    /// How settled events change a viewer's picture. Empty if they change nothing that it may see.
    pub(crate) fn changes(&self, viewer: &Viewer, events: &[Event]) -> Vec<Change> {
        let mut changes = Vec::new();
        let seen =
            |asset, records| Some(self.sessions.get(asset)?.changes(viewer, records)).filter(|it| !it.is_empty());
        for event in events {
            match event {
                Event::Listed { session } => {
                    let session = self.sessions.get(&session.id).map(|session| Box::new(session.view(viewer)));
                    changes.extend(session.map(|session| Change::Listed { session }));
                }
                Event::Session { asset, records } => {
                    changes
                        .extend(seen(asset, records).map(|changes| Change::Session { asset: asset.clone(), changes }));
                }
                Event::Aftermath { asset, records } => {
                    changes.extend(
                        seen(asset, records).map(|changes| Change::Aftermath { asset: asset.clone(), changes }),
                    );
                }
                Event::Deal { change } => {
                    let change = change.seen_by(viewer, |asset| self.sessions.get(asset));
                    changes.extend(change.map(|change| Change::Deal { change }));
                }
                Event::Admitted { profile } | Event::Corrected { profile } => {
                    changes.push(Change::Directory { entry: name_of(profile) });
                    if sees(viewer, &profile.id) {
                        let change = FirmChange::Profile { profile: profile.clone() };
                        changes.push(Change::Firm { firm: profile.id.clone(), change });
                    }
                }
                Event::Firm { firm, change } if sees(viewer, firm) => {
                    changes.push(Change::Firm { firm: firm.clone(), change: change.clone() });
                }
                Event::Coordinator { user } if *viewer == Viewer::Coordinator => {
                    changes.push(Change::Coordinator { user: user.clone() });
                }
                Event::Firm { .. }
                | Event::Coordinator { .. }
                | Event::Uploaded { .. }
                | Event::ReadTokenMade { .. }
                | Event::ReadTokenRevoked { .. } => {}
            }
        }
        changes
    }

    pub(crate) fn page(
        &self,
        viewer: &Viewer,
        before: Option<&AssetId>,
        client: Option<&ClientCode>,
        product: Option<&str>,
    ) -> Reply {
        let product = product.map(identity::fold);
        let is_wanted = |session: &&Session| {
            product.as_ref().is_none_or(|product| *product == identity::fold(&session.asset().product))
                && (client.is_none() || own_orders(session, viewer).any(|order| order.client() == client))
        };
        let mut wanted = self.sessions.newest_first(before).filter(is_wanted);
        let sessions = wanted.by_ref().take(PAGE_ROWS).map(|session| summary(session, viewer)).collect();
        Reply::Sessions { sessions, more: wanted.next().is_some() }
    }
}

/// Made from a view, so that it counts no trade that the viewer may not see.
fn summary(session: &Session, viewer: &Viewer) -> SessionSummary {
    let view = session.view(viewer);
    // The trades also list a winner that a reserve has replaced; the initiator's order no longer counts it.
    let parts: Vec<_> = if view.asset.kind.is_single() && !view.trades.is_empty() {
        session.initiators().map(|order| (order.traded, order.traded_value)).collect()
    } else {
        view.trades.iter().map(|trade| (trade.quantity, trade.price * trade.quantity)).collect()
    };
    let traded = parts.iter().map(|(quantity, _)| *quantity).sum();
    let value: Money = parts.iter().map(|(_, value)| *value).sum();
    let mean_price = value.per(traded, view.asset.price_decimals());
    SessionSummary { id: view.id, asset: view.asset, closed_at: view.progress.closed_at, traded, mean_price }
}

/// Lives an asset's journal entries again, to tell what `viewer` was told at each. `None` if they do
/// not begin with its listing.
pub(crate) fn history(viewer: &Viewer, events: impl IntoIterator<Item = (Instant, Event)>) -> Option<Reply> {
    let mut events = events.into_iter();
    let (listed_at, Event::Listed { session }) = events.next()? else { return None };
    let (start, steps) = retell(viewer, Session::from_view(*session), events);
    Some(Reply::History { start, listed_at, steps })
}

/// What `viewer` saw of `session`, and was told at each of the entries that came after.
pub(crate) fn retell(
    viewer: &Viewer,
    mut session: Session,
    events: impl IntoIterator<Item = (Instant, Event)>,
) -> (Box<SessionView>, Vec<Step>) {
    let start = Box::new(session.view(viewer));
    let mut steps = Vec::new();
    for (at, event) in events {
        let (Event::Session { records, .. } | Event::Aftermath { records, .. }) = event else { continue };
        records.iter().for_each(|record| session.apply(record));
        let changes = session.changes(viewer, &records);
        if !changes.is_empty() {
            steps.push(Step { at, changes });
        }
    }
    (start, steps)
}

pub(super) fn sees(viewer: &Viewer, firm: &FirmId) -> bool {
    match viewer {
        Viewer::Firm(own) => own == firm,
        Viewer::Coordinator => true,
        Viewer::Public => false,
    }
}

fn own_orders<'a>(session: &'a Session, viewer: &Viewer) -> impl Iterator<Item = &'a Order> {
    session.orders().iter().filter(move |order| order.firm.as_ref().is_some_and(|firm| sees(viewer, firm)))
}

fn name_of(profile: &FirmProfile) -> FirmName {
    FirmName { id: profile.id.clone(), name: profile.name.clone() }
}
