//! Copies of each busy two-sided book as it stood a while ago, from which its recent past is retold. Without them
//! that would take its whole day, and hold up the sequencer and the asker's stream for longer every hour.

use std::{collections::HashMap, sync::Arc};

use ringside_protocol::limits::RECENT_STEPS;
use ringside_rules::{AssetId, Instant, Kind, Session, Stage};

/// A large book is copied less often, so that no command pays for more than so many of its orders.
const ORDERS_AN_ENTRY: usize = 4;

#[derive(Clone)]
pub(crate) struct Mark {
    pub(super) session: Arc<Session>,
    pub(super) at: Instant,
    /// The last record that it has taken in.
    pub(super) seq: i64,
}

impl Mark {
    pub(super) fn of(session: &Session, at: Instant, seq: i64) -> Self {
        Self { session: Arc::new(session.clone()), at, seq }
    }
}

#[derive(Default)]
struct Trail {
    older: Option<Mark>,
    newer: Option<Mark>,
    entries_since: usize,
}

#[derive(Default)]
pub(super) struct Marks(HashMap<AssetId, Trail>);

/// In any other session, where the past is cut would tell how many sealed or secret commands there have been.
pub(super) fn may_be_cut(session: &Session) -> bool {
    session.asset().kind == Kind::Double && session.stage() != Stage::Closed
}

impl Marks {
    /// After the journal's record `seq` has changed this session.
    pub(super) fn follow(&mut self, session: &Session, at: Instant, seq: i64) {
        if !may_be_cut(session) {
            self.0.remove(session.id());
            return;
        }
        let trail = self.0.entry(session.id().clone()).or_default();
        trail.entries_since += 1;
        if trail.entries_since >= (RECENT_STEPS / 2).max(session.orders().len() / ORDERS_AN_ENTRY) {
            *trail = Trail { older: trail.newer.take(), newer: Some(Mark::of(session, at, seq)), entries_since: 0 };
        }
    }

    pub(super) fn oldest(&self, asset: &AssetId) -> Option<&Mark> {
        self.0.get(asset).and_then(|trail| trail.older.as_ref().or(trail.newer.as_ref()))
    }
}
