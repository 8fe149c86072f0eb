//! When a session's stages start.

use chrono::TimeDelta;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{AssetFault, Instant, Kind};

/// How long before an outcry's opening its orders must be in.
const ENTRY_LEAD: TimeDelta = TimeDelta::hours(1);

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, TS, strum::Display,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "lowercase")]
pub enum Stage {
    Scheduled,
    Opening,
    Free,
    Closing,
    Closed,
}

/// Single electronic sessions state all four instants; double electronic ones have no `closing`; outcries
/// state `opening` and `free`; direct ones `free` and `end`. A running session corrects them to what happened.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Schedule {
    /// The last instant at which an outcry takes orders. The exchange sets it: leave it out.
    pub entry_deadline: Option<Instant>,
    pub opening: Option<Instant>,
    pub free: Instant,
    pub closing: Option<Instant>,
    pub end: Option<Instant>,
}

impl Schedule {
    /// When the first stage starts.
    pub fn start(&self) -> Instant {
        self.opening.unwrap_or(self.free)
    }

    /// The stage that follows `stage`, and when, if that is known.
    pub fn after(&self, stage: Stage) -> Option<(Stage, Instant)> {
        let start = |next: Stage, at: Option<Instant>| Some((next, at.filter(|_| next > stage)?));
        start(Stage::Opening, self.opening)
            .or_else(|| start(Stage::Free, Some(self.free)))
            .or_else(|| start(Stage::Closing, self.closing))
            .or_else(|| start(Stage::Closed, self.end))
    }

    /// Checks that it has the stages of `kind`, in order, and sets an outcry's entry deadline.
    pub(crate) fn settled(mut self, kind: Kind) -> Result<Self, AssetFault> {
        let expected = match kind {
            Kind::Ceiling | Kind::DeltaT => (true, true, true),
            Kind::Double => (true, false, true),
            Kind::Outcry | Kind::DoubleOutcry => (true, false, false),
            Kind::Direct => (false, false, true),
        };
        if expected != (self.opening.is_some(), self.closing.is_some(), self.end.is_some()) {
            return Err(AssetFault::WrongStages { kind });
        }
        let instants = [self.opening, Some(self.free), self.closing, self.end].into_iter().flatten();
        let on_calendar = instants.clone().all(|at| (Instant::default()..=Instant::LATEST).contains(&at));
        if !on_calendar || !instants.is_sorted() || self.end == Some(self.start()) {
            return Err(AssetFault::StagesOutOfOrder);
        }
        self.entry_deadline = kind.is_outcry().then(|| self.start() - ENTRY_LEAD);
        Ok(self)
    }

    /// Moves by `span` the starts of the stages after `stage`, and an entry deadline not yet past at `since`.
    pub(crate) fn moved(mut self, stage: Stage, since: Instant, span: TimeDelta) -> Self {
        let shift = |starts: Stage, at: Instant| if starts > stage { at + span } else { at };
        self.entry_deadline = self.entry_deadline.map(|at| if at >= since { at + span } else { at });
        self.opening = self.opening.map(|at| shift(Stage::Opening, at));
        self.free = shift(Stage::Free, self.free);
        self.closing = self.closing.map(|at| shift(Stage::Closing, at));
        self.end = self.end.map(|at| shift(Stage::Closed, at));
        self
    }
}
