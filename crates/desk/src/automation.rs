//! Auto-improve: a limit and a step per order. Plans live in memory alone, so they are off after a
//! restart, and a limit never leaves the PC.

use std::collections::BTreeMap;

use ringside_rules::{
    Amendment, AssetId, Command, Kind, Lead, Order, OrderId, OrderRole, Paddle, Price, Reason, Refusal, Session, Stage,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Doubt, scene::Scene, standing::Standing, ticket::Verdict};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct AutoPlan {
    /// The last price that it may bid: the lowest for a seller, the highest for a buyer.
    pub limit: Price,
    pub step: Price,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum AutoState {
    /// Nothing to answer just now.
    Watching,
    /// Leading would take a price beyond the limit.
    AtLimit,
    /// The order ahead is this broker's own, or a colleague's for the same client.
    BehindOurOwn,
    /// It stays off until the broker starts it again. No `refusal` means that the view went stale.
    Halted { refusal: Option<Refusal> },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ArmFault {
    #[error("this order cannot be improved automatically")]
    NotForThisOrder,
    #[error("the limit must be a multiple of {tick} that is better than the order's price")]
    BadLimit { tick: Price },
    #[error("the step must be a positive multiple of {tick}")]
    BadStep { tick: Price },
    #[error("the view is stale")]
    Stale,
    #[error("everything is stopped")]
    Stopped,
    #[error("the limit needs a second confirmation")]
    NeedsConfirmation { doubts: Vec<Doubt> },
}

type Key = (AssetId, OrderId);

#[derive(Debug, Default)]
pub(crate) struct Automation {
    plans: BTreeMap<Key, (AutoPlan, AutoState)>,
}

/// What a plan does next.
#[derive(Debug, PartialEq)]
pub(crate) enum Move {
    Bid(Command),
    Rest(AutoState),
    /// The order is gone, or can no longer be improved.
    Finish,
}

impl AutoPlan {
    /// Whether the order competes on price, now or later in its session.
    pub(crate) fn suits(session: &Session, order: &Order) -> bool {
        order.is_open()
            && order.role != OrderRole::Initiator
            && order.paddle != Some(Paddle::Out)
            && session.asset().kind != Kind::Direct
            && session.stage() < Stage::Closing
    }
}

impl AutoState {
    fn is_running(&self) -> bool {
        !matches!(self, Self::Halted { .. })
    }
}

impl Automation {
    pub(crate) fn get(&self, asset: &AssetId, order: &OrderId) -> Option<(AutoPlan, &AutoState)> {
        self.plans.get(&(asset.clone(), order.clone())).map(|(plan, state)| (*plan, state))
    }

    pub(crate) fn start(&mut self, key: Key, plan: AutoPlan) {
        self.plans.insert(key, (plan, AutoState::Watching));
    }

    pub(crate) fn remove(&mut self, key: &Key) {
        self.plans.remove(key);
    }

    pub(crate) fn clear(&mut self) {
        self.plans.clear();
    }

    pub(crate) fn running_plan(&self, key: &Key) -> Option<AutoPlan> {
        self.plans.get(key).filter(|(_, state)| state.is_running()).map(|(plan, _)| *plan)
    }

    /// Whether that changed anything. Only the broker starts a halted plan again.
    pub(crate) fn set(&mut self, key: &Key, to: AutoState) -> bool {
        let running = self.plans.get_mut(key).filter(|(_, state)| state.is_running());
        running.is_some_and(|(_, state)| std::mem::replace(state, to.clone()) != to)
    }

    pub(crate) fn running_plans(&self) -> impl Iterator<Item = (&Key, AutoPlan)> {
        self.plans.iter().filter(|(_, (_, state))| state.is_running()).map(|(key, (plan, _))| (key, *plan))
    }

    pub(crate) fn running(&self) -> usize {
        self.running_plans().count()
    }
}

/// A refusal that only means the book moved, or that it is not yet time.
pub(crate) fn is_passing(reason: &Reason) -> bool {
    matches!(
        reason,
        Reason::Suspended
            | Reason::WrongStage { .. }
            | Reason::ChangeNotAllowed { .. }
            | Reason::OrderChanged
            | Reason::OrderClosed { .. }
            | Reason::StalePrice { .. }
            | Reason::NoChange
            | Reason::TooLate
    )
}

impl Scene<'_> {
    pub(crate) fn check_plan(self, session: &Session, order: &Order, plan: AutoPlan) -> Result<(), ArmFault> {
        let tick = session.asset().tick;
        let on_tick = |price: Price| price.is_positive() && session.whole_ticks(price) == price;
        if !AutoPlan::suits(session, order) || !self.is_mine(order) {
            Err(ArmFault::NotForThisOrder)
        } else if !on_tick(plan.limit) || order.price.is_none_or(|price| !order.side.is_better(plan.limit, price)) {
            Err(ArmFault::BadLimit { tick })
        } else if !on_tick(plan.step) {
            Err(ArmFault::BadStep { tick })
        } else if self.settings.stopped {
            Err(ArmFault::Stopped)
        } else if !self.state.status.is_live() {
            Err(ArmFault::Stale)
        } else {
            Ok(())
        }
    }

    /// Its bids are not asked about one by one, so its limit is.
    pub(crate) fn plan_doubts(self, session: &Session, order: &Order, plan: AutoPlan) -> Vec<Doubt> {
        self.doubts_on(session, order.side, Some(plan.limit), Some(plan.limit), Some(order.quantity))
    }

    pub(crate) fn next_move(self, (asset, order): &Key, plan: AutoPlan) -> Move {
        if !self.state.status.is_live() {
            return Move::Rest(AutoState::Halted { refusal: None });
        }
        let Some((session, order)) = self.picture.session(asset).and_then(|it| Some((it, it.order(order)?))) else {
            return Move::Finish;
        };
        if !AutoPlan::suits(session, order) || !self.is_mine(order) {
            return Move::Finish;
        }
        // Until it is answered, the book does not show this terminal's last bid, and another plan would bid against it.
        if self.unconfirmed().any(|(on, _)| on == asset) {
            return Move::Rest(AutoState::Watching);
        }
        let wish = if session.asset().kind == Kind::Outcry {
            paddle(session, order, plan)
        } else {
            self.outbid(session, order, plan)
        };
        let Move::Bid(command) = wish else { return wish };
        match self.verdict(session, &command) {
            Verdict::Ready { .. } => Move::Bid(command),
            Verdict::Refused { refusal } if !is_passing(&refusal.reason) => {
                Move::Rest(AutoState::Halted { refusal: Some(refusal) })
            }
            _ => Move::Rest(AutoState::Watching),
        }
    }

    fn outbid(self, session: &Session, order: &Order, plan: AutoPlan) -> Move {
        if Standing::of(session, order).is_winning() != Some(false) {
            return Move::Rest(AutoState::Watching);
        }
        let within = |price: Price| !order.side.is_better(price, plan.limit);
        let (price, rival) = match (session.lead(order, plan.step), session.lead(order, session.asset().tick)) {
            (Lead::At { price, rival }, _) if within(price) => (price, rival),
            // A whole step would pass the limit, but the limit itself still leads.
            (_, Lead::At { price, rival }) if within(price) => (plan.limit, rival),
            (Lead::Held, _) => return Move::Rest(AutoState::Watching),
            _ => return Move::Rest(AutoState::AtLimit),
        };
        let rival = rival.and_then(|id| session.order(&id));
        if rival.is_some_and(|rival| self.is_mine(rival) || rival.client() == order.client()) {
            return Move::Rest(AutoState::BehindOurOwn);
        }
        let version = order.owner.as_ref().map(|owner| owner.version);
        Move::Bid(Command::Amend {
            order: order.id.clone(),
            version,
            to: Amendment { price: Some(price), ..Amendment::default() },
        })
    }
}

fn paddle(session: &Session, order: &Order, plan: AutoPlan) -> Move {
    let Some(auction) = session.progress().running_auction().filter(|_| order.paddle == Some(Paddle::In)) else {
        return Move::Rest(AutoState::Watching);
    };
    if order.side.is_better(auction.price, plan.limit) {
        return Move::Rest(AutoState::AtLimit);
    }
    // With only this broker's orders still in, raising would drive the price against itself. One paddle is enough.
    let broker = |order: &Order| order.owner.as_ref().map(|owner| owner.broker.clone());
    let raised: Vec<_> = session.counter_orders().filter(|other| other.paddle == Some(Paddle::Raised)).collect();
    if !raised.is_empty() && raised.iter().all(|other| broker(other) == broker(order)) {
        return Move::Rest(AutoState::BehindOurOwn);
    }
    Move::Bid(Command::Raise { order: order.id.clone(), price: auction.price })
}
