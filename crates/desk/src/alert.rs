//! What deserves a sound or a notification. Each thing is told once, and within a session only where the
//! firm has an order.

use std::collections::{BTreeMap, BTreeSet};

use chrono::TimeDelta;
use ringside_rules::{AssetId, Instant, Order, OrderId, Price, Quantity, Session, Side, Stage, Stamp};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    AlertSwitch,
    news::{DealNews, Known},
    row::AssetLabel,
    scene::Scene,
    standing::Standing,
};

const DELTA_T_WARNING: TimeDelta = TimeDelta::seconds(15);
const VALIDITY_WARNING: TimeDelta = TimeDelta::minutes(2);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum AlertKind {
    Outbid,
    DeltaTEnding,
    StageChanged,
    Traded,
    NoCeiling,
    ValidityEnding,
    ConnectionLost,
    AutomationHalted,
    AssetListed,
    DealNews,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Happening {
    Outbid,
    DeltaTEnding,
    StageChanged { stage: Stage },
    Traded { side: Side, quantity: Quantity, price: Price },
    NoCeiling,
    ValidityEnding { until: Instant },
    ConnectionLost,
    AutomationHalted,
    AssetListed { starts: Instant },
    DealNews { news: DealNews, number: u32 },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Alert {
    pub what: Happening,
    pub asset: Option<AssetLabel>,
    pub switch: AlertSwitch,
}

impl Happening {
    pub fn kind(&self) -> AlertKind {
        match self {
            Self::Outbid => AlertKind::Outbid,
            Self::DeltaTEnding => AlertKind::DeltaTEnding,
            Self::StageChanged { .. } => AlertKind::StageChanged,
            Self::Traded { .. } => AlertKind::Traded,
            Self::NoCeiling => AlertKind::NoCeiling,
            Self::ValidityEnding { .. } => AlertKind::ValidityEnding,
            Self::ConnectionLost => AlertKind::ConnectionLost,
            Self::AutomationHalted => AlertKind::AutomationHalted,
            Self::AssetListed { .. } => AlertKind::AssetListed,
            Self::DealNews { .. } => AlertKind::DealNews,
        }
    }
}

/// What was true of a session at the last look. An alert is a difference between two of these.
#[derive(Debug, Default)]
struct Glance {
    stage: Option<Stage>,
    trades: usize,
    winning: BTreeSet<OrderId>,
    priced: BTreeMap<OrderId, Stamp>,
    delta_t_ending: Option<Instant>,
    no_ceiling: bool,
    validities_ending: BTreeSet<(OrderId, Instant)>,
}

#[derive(Debug, Default)]
pub(crate) struct Lookout {
    was_live: bool,
    known: Known,
    /// `None` before the first look, at which what has already happened is not news.
    glances: Option<BTreeMap<AssetId, Glance>>,
}

impl Lookout {
    pub(crate) fn look(&mut self, scene: Scene<'_>) -> Vec<Alert> {
        let is_live = scene.state.status.is_live();
        let lost = std::mem::replace(&mut self.was_live, is_live) && !is_live;
        if !is_live {
            return lost.then(|| scene.alert(None, Happening::ConnectionLost)).into_iter().collect();
        }
        let before = self.glances.take();
        let mut glances = BTreeMap::new();
        let mut alerts = self.known.look(scene);
        for session in scene.picture.sessions().filter(|session| scene.our_orders(session).next().is_some()) {
            let now = glance(scene, session);
            let unseen = Glance { trades: if before.is_some() { 0 } else { now.trades }, ..Glance::default() };
            let then = before.as_ref().and_then(|before| before.get(session.id())).unwrap_or(&unseen);
            alerts.extend(news(scene, session, then, &now).into_iter().map(|what| scene.alert(Some(session), what)));
            glances.insert(session.id().clone(), now);
        }
        self.glances = Some(glances);
        alerts
    }
}

impl Scene<'_> {
    pub(crate) fn alert(self, session: Option<&Session>, what: Happening) -> Alert {
        Alert { switch: self.settings.switch(what.kind()), what, asset: session.map(AssetLabel::of) }
    }
}

fn glance(scene: Scene<'_>, session: &Session) -> Glance {
    let mut glance = Glance { stage: Some(session.stage()), trades: session.trades().len(), ..Glance::default() };
    for order in scene.our_orders(session).filter(|order| order.is_open()) {
        let standing = Standing::of(session, order);
        if standing.is_winning() == Some(true) {
            glance.winning.insert(order.id.clone());
        }
        glance.priced.insert(order.id.clone(), order.priced);
        glance.no_ceiling |= matches!(standing, Standing::Initiator { urgent: true, .. });
        let outlasts_session = |until: &Instant| session.progress().schedule.end.is_some_and(|end| *until > end);
        let ending =
            order.valid_until().filter(|until| *until - scene.now <= VALIDITY_WARNING && !outlasts_session(until));
        glance.validities_ending.extend(ending.map(|until| (order.id.clone(), until)));

        // A short Δt is not "nearly out" from its very start.
        let half = TimeDelta::seconds(session.asset().delta_t().unwrap_or_default().into()) / 2;
        let running = session.trades_due().filter(|_| session.progress().suspension.is_none());
        glance.delta_t_ending = running.filter(|due| *due - scene.now <= DELTA_T_WARNING.min(half));
    }
    glance
}

fn news(scene: Scene<'_>, session: &Session, then: &Glance, now: &Glance) -> Vec<Happening> {
    let mut news = Vec::new();
    for trade in session.trades().iter().skip(then.trades) {
        let ours =
            [&trade.buy, &trade.sell].into_iter().filter_map(|id| session.order(id)).filter(|it| scene.is_ours(it));
        news.extend(ours.map(|order| Happening::Traded {
            side: order.side,
            quantity: trade.quantity,
            price: trade.price,
        }));
    }
    let losing = |order: &&Order| Standing::of(session, order).is_winning() == Some(false);
    // A rival's automation can answer a bid between two looks, so that it was never seen winning.
    let bid_and_was_passed = |order: &Order| {
        let mut ahead = session.ranked(order.side).take_while(|other| other.id != order.id);
        then.priced.get(&order.id).is_some_and(|priced| *priced != order.priced)
            && ahead.any(|other| other.priced > order.priced)
    };
    let mut ours = scene.our_orders(session).filter(|order| order.is_open()).filter(losing);
    if ours.any(|order| then.winning.contains(&order.id) || bid_and_was_passed(order)) {
        news.push(Happening::Outbid);
    }
    if then.stage.is_some() && then.stage != now.stage {
        news.push(Happening::StageChanged { stage: session.stage() });
    }
    if now.no_ceiling && !then.no_ceiling {
        news.push(Happening::NoCeiling);
    }
    if now.delta_t_ending.is_some() && now.delta_t_ending != then.delta_t_ending {
        news.push(Happening::DeltaTEnding);
    }
    let ending = now.validities_ending.difference(&then.validities_ending);
    news.extend(ending.map(|(_, until)| Happening::ValidityEnding { until: *until }));
    news
}
