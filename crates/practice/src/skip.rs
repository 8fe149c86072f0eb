//! Skipping ahead: the robots first do what they would have done, and then the deadline comes.

use chrono::TimeDelta;
use ringside_exchange::Clock;
use ringside_rules::{AssetId, FirmId, Kind, Paddle, Session, Stage};
use serde::Serialize;
use tokio::task::JoinSet;
use ts_rs::TS;

use crate::{
    PracticeError,
    backstage::{Backstage, awaits_opening},
    robot::Robot,
};

/// More than robots make between two deadlines of any exercise.
const MOST_MOVES: usize = 150;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum Skipped {
    ToDeadline,
    /// The robots took the user's lead on the way, or brought on a new price in an auction. The skip stopped
    /// there so that the user can answer.
    Outbid,
    /// The other party to the user's direct session made an offer, and the skip stopped there.
    Answered,
}

pub(crate) struct Skip<'a> {
    pub backstage: &'a Backstage,
    pub clock: &'a Clock,
    pub robots: &'a [Robot],
    pub own_firm: &'a FirmId,
    pub asset: &'a AssetId,
}

impl Skip<'_> {
    /// The caller holds the robots' turn.
    pub(crate) async fn run(&self) -> Result<Skipped, PracticeError> {
        let mut session = self.backstage.session(self.asset).await?;
        let mut deadline = session.next_milestone(self.clock.now()).ok_or(PracticeError::NothingToSkip)?;
        let stage = session.stage();
        // The time that the robots' moves would have taken, since a clock last started.
        let mut spent = TimeDelta::zero();
        for _ in 0..MOST_MOVES {
            self.let_robots_see(&session).await;
            let now = self.clock.now();
            let plans = self.robots.iter().filter_map(|robot| Some((robot, robot.next(|id| id == self.asset)?.1)));
            let first = plans.min_by_key(|(_, intent)| intent.due);
            let Some((robot, intent)) = first.filter(|(_, intent)| intent.due + spent < deadline) else { break };
            spent += (intent.due - now).max(TimeDelta::zero());

            let user_led = self.user_leads(&session);
            robot.carry_out(self.asset.clone(), intent).await;
            session = self.backstage.session(self.asset).await?;
            let next = session.next_milestone(self.clock.now()).filter(|_| session.stage() == stage);
            let Some(next) = next else { return Ok(Skipped::ToDeadline) };
            if user_led && !self.user_leads(&session) && stage == Stage::Free {
                return Ok(Skipped::Outbid);
            }
            if session.asset().kind == Kind::Direct && !session.sides_for(self.own_firm).is_empty() {
                return Ok(Skipped::Answered);
            }
            if std::mem::replace(&mut deadline, next) != next {
                spent = TimeDelta::zero();
            }
        }
        self.reach_deadline().await.map(|()| Skipped::ToDeadline)
    }

    async fn reach_deadline(&self) -> Result<(), PracticeError> {
        self.backstage.skip(self.asset, 0).await?;
        if awaits_opening(&self.backstage.session(self.asset).await?, self.clock.now()) {
            self.backstage.skip(self.asset, 0).await?;
        }
        Ok(())
    }

    async fn let_robots_see(&self, session: &Session) {
        let catching_up = self.robots.iter().cloned().map(|robot| {
            let session = session.clone();
            async move { robot.catch_up_with(&session).await }
        });
        JoinSet::from_iter(catching_up).join_all().await;
    }

    /// In an auction, a raised paddle is as good as first place until the next price is announced.
    fn user_leads(&self, session: &Session) -> bool {
        let mut own = session.counter_orders().filter(|order| order.is_of(self.own_firm));
        own.any(|order| match order.paddle {
            Some(paddle) => paddle == Paddle::Raised,
            None => session.outlook(order).is_some_and(|outlook| outlook.leads),
        })
    }
}
