//! Copies of each running two-sided book as it stood a while ago, from which its recent past is retold. That takes as
//! long as the book is large, as a snapshot does, however often its orders have changed.

use std::{collections::HashMap, sync::Arc};

use ringside_protocol::limits::RECENT_STEPS;
use ringside_rules::{AssetId, Instant, Kind, Session, Stage, Viewer};

use crate::market::Event;

/// A large book is copied less often, so that no command pays for more than so many of its orders.
const ORDERS_A_STEP: usize = 4;

#[derive(Clone)]
pub(crate) struct Mark {
    pub(super) session: Arc<Session>,
    pub(super) at: Instant,
    /// The last record that it has taken in.
    pub(super) seq: i64,
}

impl Mark {
    fn of(session: &Session, at: Instant, seq: i64) -> Self {
        Self { session: Arc::new(session.clone()), at, seq }
    }
}

struct Trail {
    older: Mark,
    newer: Option<Mark>,
    steps_since: usize,
    /// Not so after a restart.
    began_at_listing: bool,
}

impl Trail {
    fn from(older: Mark, began_at_listing: bool) -> Self {
        Self { older, newer: None, steps_since: 0, began_at_listing }
    }
}

#[derive(Default)]
pub(super) struct Marks(HashMap<AssetId, Trail>);

/// In any other session, where the past is cut would tell how many sealed or secret commands there have been.
pub(super) fn may_be_cut(session: &Session) -> bool {
    session.asset().kind == Kind::Double && session.stage() != Stage::Closed
}

impl Marks {
    /// After the journal's record `seq`, of these events, has changed this session.
    pub(super) fn follow(&mut self, session: &Session, events: &[Event], at: Instant, seq: i64) {
        if !may_be_cut(session) {
            self.0.remove(session.id());
            return;
        }
        // Only what every firm sees moves a mark, so that a cut betrays no take-over.
        let is_public = |event: &Event| match event {
            Event::Session { records, .. } => !session.changes(&Viewer::Public, records).is_empty(),
            _ => false,
        };
        let is_listing = events.iter().any(|event| matches!(event, Event::Listed { .. }));
        if !is_listing && !events.iter().any(is_public) {
            return;
        }
        let present = || Mark::of(session, at, seq);
        let trail = self.0.entry(session.id().clone()).or_insert_with(|| Trail::from(present(), is_listing));
        trail.steps_since += 1;
        if trail.steps_since >= (RECENT_STEPS / 2).max(session.orders().len() / ORDERS_A_STEP) {
            trail.steps_since = 0;
            if let Some(newer) = trail.newer.replace(present()) {
                trail.older = newer;
            }
        }
    }

    pub(super) fn began_at_listing(&self, asset: &AssetId) -> bool {
        self.0.get(asset).is_some_and(|trail| trail.began_at_listing)
    }

    /// `at` and `seq` are the present, which is marked if nothing earlier is.
    pub(super) fn oldest(&mut self, session: &Session, at: Instant, seq: i64) -> Mark {
        let trail = || Trail::from(Mark::of(session, at, seq), false);
        self.0.entry(session.id().clone()).or_insert_with(trail).older.clone()
    }
}
