//! Where a session stands, apart from its orders. All of it is public.

use chrono::TimeDelta;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Instant, OrderId, Price, Schedule, Stage, Steps};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Progress {
    pub stage: Stage,
    pub schedule: Schedule,
    /// While Δt runs.
    pub delta_t: Option<DeltaT>,
    /// When the free stage ends if nobody changes anything (rulebook §5, §7).
    pub quiet_until: Option<Instant>,
    pub steps: Option<Steps>,
    /// From the first price announced.
    pub auction: Option<Auction>,
    pub suspension: Option<Suspension>,
    /// The coordinator's reason, if the session was cancelled.
    pub cancelled: Option<String>,
    pub closed_at: Option<Instant>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct DeltaT {
    /// Its full end, even where a stage will cut it short.
    pub ends: Instant,
    pub restarts: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    Main,
    Reserve,
    Final,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Auction {
    /// The price announced.
    pub price: Price,
    pub step: Step,
    /// When the third call falls.
    pub ends: Instant,
    /// The last price that had raises.
    pub last_raised: Price,
    pub end: Option<AuctionEnd>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum AuctionEnd {
    Adjudicated {
        order: OrderId,
    },
    /// Nobody raised on the final step.
    Exhausted,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Suspension {
    pub since: Instant,
    pub reason: String,
}

impl Step {
    pub(super) fn smaller(self) -> Option<Self> {
        match self {
            Self::Main => Some(Self::Reserve),
            Self::Reserve => Some(Self::Final),
            Self::Final => None,
        }
    }

    pub fn size(self, steps: Steps) -> Price {
        match self {
            Self::Main => steps.main,
            Self::Reserve => steps.reserve,
            Self::Final => steps.last,
        }
    }
}

impl Progress {
    /// The time between an outcry's calls: "once", "twice", and the end.
    pub const BETWEEN_CALLS: TimeDelta = TimeDelta::seconds(5);

    pub(super) fn scheduled(schedule: Schedule, steps: Option<Steps>) -> Self {
        Self {
            stage: Stage::Scheduled,
            schedule,
            delta_t: None,
            quiet_until: None,
            steps,
            auction: None,
            suspension: None,
            cancelled: None,
            closed_at: None,
        }
    }

    /// The auction, while its clock runs.
    pub fn running_auction(&self) -> Option<&Auction> {
        self.auction.as_ref().filter(|_| self.stage == Stage::Free)
    }

    /// Enters `stage` at `at`, and corrects the schedule to match.
    pub(super) fn enter(&mut self, stage: Stage, at: Instant) {
        self.stage = stage;
        self.quiet_until = None;
        match stage {
            Stage::Closing => self.schedule.closing = Some(at),
            Stage::Closed => {
                self.closed_at = Some(at);
                self.delta_t = None;
                self.suspension = None;
            }
            Stage::Scheduled | Stage::Opening | Stage::Free => {}
        }
    }
}
