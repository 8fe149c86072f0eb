//! Every session, in the order listed, with the queue of their deadlines.

use std::collections::{BTreeSet, HashMap};

use chrono::Datelike;
use ringside_rules::{AssetId, Instant, RingId, Session};

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Sessions {
    /// Each with the deadline under which it is queued.
    listed: Vec<(Session, Option<Instant>)>,
    places: HashMap<AssetId, usize>,
    deadlines: BTreeSet<(Instant, usize)>,
    /// How many codes begin with each ring's prefix and year.
    serials: HashMap<String, u32>,
}

impl Sessions {
    /// The code for the next asset of this ring, such as `MD-2026-0412`.
    pub(super) fn next_code(&self, ring: RingId, now: Instant) -> AssetId {
        let series = format!("{}-{}", ring.prefix, now.in_zone(ring.zone).year());
        let serial = self.serials.get(&series).copied().unwrap_or_default() + 1;
        format!("{series}-{serial:04}").into()
    }

    pub(super) fn add(&mut self, session: Session) {
        let id = session.id().clone();
        if let Some((series, _)) = id.as_str().rsplit_once('-') {
            *self.serials.entry(series.into()).or_default() += 1;
        }
        self.places.insert(id.clone(), self.listed.len());
        self.listed.push((session, None));
        self.requeue(&id);
    }

    pub(crate) fn get(&self, id: &AssetId) -> Option<&Session> {
        Some(&self.listed[*self.places.get(id)?].0)
    }

    /// Whoever changes the session calls [`Sessions::requeue`] afterwards.
    pub(super) fn get_mut(&mut self, id: &AssetId) -> Option<&mut Session> {
        Some(&mut self.listed[*self.places.get(id)?].0)
    }

    pub(super) fn requeue(&mut self, id: &AssetId) {
        let Some(&place) = self.places.get(id) else { return };
        let (session, queued) = &mut self.listed[place];
        if let Some(old) = std::mem::replace(queued, session.next_deadline()) {
            self.deadlines.remove(&(old, place));
        }
        self.deadlines.extend(queued.map(|new| (new, place)));
    }

    /// The sessions whose clocks run, the one with the earliest deadline first.
    pub(crate) fn by_deadline(&self) -> impl Iterator<Item = (Instant, &AssetId)> {
        self.deadlines.iter().map(|(at, place)| (*at, self.listed[*place].0.id()))
    }

    /// Newest first: all of them, or those listed before `before`.
    pub(super) fn newest_first(&self, before: Option<&AssetId>) -> impl Iterator<Item = &Session> {
        let end = before.and_then(|id| self.places.get(id)).map_or(self.listed.len(), |place| *place);
        self.listed[..end].iter().rev().map(|(session, _)| session)
    }
}
