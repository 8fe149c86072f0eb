//! The record behind a trading report: a viewer's history, the pauses, and the names that the report discloses.

use std::collections::HashSet;

use ringside_protocol::{OrderNames, Pause, Reply, SessionRecord};
use ringside_rules::{Event as SessionEvent, Instant, Order, OrderId, Record, Session, Stage, Status, Viewer};

use super::{Event, Market, history};

impl Market {
    /// Of every order. [`report`] cuts them down.
    pub(crate) fn order_names(&self, session: &Session) -> Vec<OrderNames> {
        let names = |order: &Order| {
            let firm = &self.member(order.firm.as_ref()?).ok()?.firm;
            let client = firm.clients.get(order.client()?).map(|client| client.details.name.clone());
            Some(OrderNames { order: order.id.clone(), firm: firm.profile.name.clone(), client })
        };
        session.orders().iter().filter_map(names).collect()
    }
}

pub(crate) fn report(viewer: &Viewer, events: Vec<(Instant, Event)>, names: Vec<OrderNames>) -> Option<Reply> {
    let records = events.iter().flat_map(|(_, event)| match event {
        Event::Session { records, .. } | Event::Aftermath { records, .. } => records.as_slice(),
        _ => &[],
    });
    let (pauses, reserves) = (pauses(records.clone()), reserves(records));
    let Reply::History { start, steps, .. } = history(viewer, events)? else { return None };

    let mut seen = Session::from_view((*start).clone());
    steps.iter().flat_map(|step| &step.changes).for_each(|change| seen.absorb(change.clone()));
    let names = disclosed(&seen, &reserves, names);
    Some(Reply::Report { record: Box::new(SessionRecord { start: *start, steps, pauses, names }) })
}

/// Ruling: the report names parties and reserves to the firms that took part, and to no other.
fn disclosed(seen: &Session, reserves: &HashSet<OrderId>, names: Vec<OrderNames>) -> Vec<OrderNames> {
    let took_part = seen.confidential().is_some() || seen.orders().iter().any(|order| order.owner.is_some());
    let is_issued = took_part && seen.stage() == Stage::Closed;
    let traded: HashSet<_> = seen.trades().iter().flat_map(|trade| [&trade.buy, &trade.sell]).collect();
    let own_trades = seen.trades().iter().filter(|trade| seen.counterparties(trade.number).is_some());
    let traded_with_us: HashSet<_> = own_trades.flat_map(|trade| [&trade.buy, &trade.sell]).collect();
    let cut = |names: OrderNames| {
        let order = seen.order(&names.order)?;
        let is_party = traded_with_us.contains(&order.id) || (is_issued && traded.contains(&order.id));
        if order.owner.is_some() || is_party {
            Some(names)
        } else {
            let is_named = order.firm.is_some() || (is_issued && reserves.contains(&order.id));
            is_named.then_some(OrderNames { client: None, ..names })
        }
    };
    names.into_iter().filter_map(cut).collect()
}

fn reserves<'a>(records: impl Iterator<Item = &'a Record>) -> HashSet<OrderId> {
    let reserve = |record: &Record| match &record.event {
        SessionEvent::Ended { order, status: Status::Reserve, .. } => Some(order.clone()),
        _ => None,
    };
    records.filter_map(reserve).collect()
}

fn pauses<'a>(records: impl Iterator<Item = &'a Record>) -> Vec<Pause> {
    let (mut pauses, mut suspension) = (Vec::new(), None);
    for Record { at, event } in records {
        match event {
            SessionEvent::Suspended { reason } => suspension = Some((*at, reason.clone())),
            SessionEvent::Resumed { since, reason } => {
                let suspended = suspension.take().map(|(_, reason)| reason);
                pauses.push(Pause { from: *since, until: *at, suspended, resumed: reason.clone() });
            }
            SessionEvent::Cancelled { .. } => pauses.extend(suspension.take().map(|(from, reason)| Pause {
                from,
                until: *at,
                suspended: Some(reason),
                resumed: None,
            })),
            _ => {}
        }
    }
    pauses
}
