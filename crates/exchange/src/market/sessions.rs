//! The sessions in memory, in the order listed, with the queue of their deadlines. The others are in the archive.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use chrono::Datelike;
use ringside_rules::{AssetId, Instant, RingId, Session};
use serde::{Deserialize, Serialize};

#[derive(Debug, Default)]
pub(crate) struct Sessions {
    /// By place, each with the deadline under which it is queued.
    listed: BTreeMap<u32, Box<(Session, Option<Instant>)>>,
    places: HashMap<AssetId, u32>,
    deadlines: BTreeSet<(Instant, u32)>,
    pub(super) numbering: Numbering,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(super) struct Numbering {
    /// Places count from 1.
    last_place: u32,
    /// How many codes begin with each ring's prefix and year.
    serials: BTreeMap<String, u32>,
}

impl Sessions {
    /// The code for the next asset of this ring, such as `MD-2026-0412`.
    pub(super) fn next_code(&self, ring: RingId, now: Instant) -> AssetId {
        let series = format!("{}-{}", ring.prefix, now.in_zone(ring.zone).year());
        let serial = self.numbering.serials.get(&series).copied().unwrap_or_default() + 1;
        format!("{series}-{serial:04}").into()
    }

    pub(super) fn add(&mut self, session: Session) {
        if let Some((series, _)) = session.id().as_str().rsplit_once('-') {
            *self.numbering.serials.entry(series.into()).or_default() += 1;
        }
        self.numbering.last_place += 1;
        self.put(self.numbering.last_place, session);
    }

    pub(super) fn put(&mut self, place: u32, session: Session) {
        let id = session.id().clone();
        self.places.insert(id.clone(), place);
        self.listed.insert(place, Box::new((session, None)));
        self.requeue(&id);
    }

    /// It has closed, so it is in no queue.
    pub(super) fn remove(&mut self, id: &AssetId) {
        if let Some(place) = self.places.remove(id) {
            self.listed.remove(&place);
        }
    }

    pub(crate) fn place_of(&self, id: &AssetId) -> Option<u32> {
        self.places.get(id).copied()
    }

    pub(crate) fn has_place(&self, place: u32) -> bool {
        self.listed.contains_key(&place)
    }

    pub(crate) fn get(&self, id: &AssetId) -> Option<&Session> {
        Some(&self.listed.get(self.places.get(id)?)?.0)
    }

    /// Whoever changes the session calls [`Sessions::requeue`] afterwards.
    pub(super) fn get_mut(&mut self, id: &AssetId) -> Option<&mut Session> {
        Some(&mut self.listed.get_mut(self.places.get(id)?)?.0)
    }

    pub(super) fn requeue(&mut self, id: &AssetId) {
        let Some(&place) = self.places.get(id) else { return };
        let Some((session, queued)) = self.listed.get_mut(&place).map(Box::as_mut) else { return };
        let old = std::mem::replace(queued, session.next_deadline());
        if old != *queued {
            if let Some(old) = old {
                self.deadlines.remove(&(old, place));
            }
            self.deadlines.extend(queued.map(|new| (new, place)));
        }
    }

    /// The sessions whose clocks run, the one with the earliest deadline first.
    pub(crate) fn by_deadline(&self) -> impl Iterator<Item = (Instant, &Session)> {
        self.deadlines.iter().map(|(at, place)| (*at, &self.listed[place].0))
    }

    pub(super) fn with_places(&self) -> impl Iterator<Item = (u32, &Session)> {
        self.listed.iter().map(|(place, listed)| (*place, &listed.0))
    }

    /// Newest first: all of them, or those listed before `before`.
    pub(super) fn newest_first(&self, before: Option<&AssetId>) -> impl Iterator<Item = &Session> {
        let end = before.and_then(|id| self.place_of(id)).unwrap_or(u32::MAX);
        self.listed.range(..end).rev().map(|(_, listed)| &listed.0)
    }
}
