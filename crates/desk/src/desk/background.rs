//! What the desk does unasked: follow histories, raise alerts, auto-improve, and finish a stop.

use std::{
    sync::{Arc, Weak},
    time::Duration,
};

use ringside_client::LinkEvent;
use ringside_protocol::{Action, CommandId, Outcome, Query, Reply};
use ringside_rules::{AssetId, Command, OrderId};
use tokio::sync::{broadcast, watch};

use super::{Desk, Dispatch, Shared};
use crate::{
    AutoState, Happening,
    alert::Lookout,
    automation::{Move, is_passing},
    history::{History, PastPrice},
};

/// The least time between two rounds of work. It also bounds the rate of automatic bids.
const PACE: Duration = Duration::from_millis(100);
const MOST_PAST_PRICES: usize = 12;

pub(super) fn start(desk: &Desk) {
    let weak = || Arc::downgrade(&desk.0);
    tokio::spawn(pass_on_changes(weak(), desk.link().changed()));
    tokio::spawn(follow_events(weak(), desk.link().events()));
    tokio::spawn(work(weak(), desk.changed()));
}

async fn pass_on_changes(desk: Weak<Shared>, mut changed: watch::Receiver<u64>) {
    while let (Ok(()), Some(desk)) = (changed.changed().await, desk.upgrade()) {
        Desk(desk).announce_change();
    }
}

async fn follow_events(desk: Weak<Shared>, mut events: broadcast::Receiver<LinkEvent>) {
    loop {
        let event = events.recv().await;
        let Some(desk) = desk.upgrade().map(Desk) else { return };
        match event {
            Ok(LinkEvent::Update { at, changes }) => {
                for closed in desk.edit(|inner| inner.histories.follow(at, &changes)) {
                    fetch_history(&desk, closed);
                }
            }
            Ok(LinkEvent::Reply { query: Query::Recent { asset }, reply }) => desk.keep_history(&asset, &reply),
            Ok(LinkEvent::Answered { sent, outcome }) => desk.heed_answer(&sent.action, &outcome),
            // A new snapshot means that the view was stale, however briefly.
            Ok(LinkEvent::Snapshot) => {
                desk.edit(|inner| inner.histories.clear());
                let plans: Vec<_> =
                    desk.0.inner.lock().automation.running_plans().map(|(key, _)| key.clone()).collect();
                plans.iter().for_each(|key| desk.rest(key, AutoState::Halted { refusal: None }));
            }
            Err(broadcast::error::RecvError::Lagged(_)) => desk.edit(|inner| inner.histories.clear()),
            Err(broadcast::error::RecvError::Closed) => return,
            Ok(_) => {}
        }
    }
}

/// The history arrives as an event, in its place among the updates.
pub(super) fn fetch_history(desk: &Desk, asset: AssetId) {
    let (weak, link) = (Arc::downgrade(&desk.0), desk.link().clone());
    desk.0.runtime.spawn(async move {
        if link.query(Query::Recent { asset: asset.clone() }).await.is_err() {
            // The link is down. Its next heartbeat or snapshot makes the view ask again.
            weak.upgrade().inspect(|desk| desk.inner.lock().histories.forget(&asset));
        }
    });
}

async fn work(desk: Weak<Shared>, mut changed: watch::Receiver<u64>) {
    let mut lookout = Lookout::default();
    changed.mark_changed();
    while let (Ok(()), Some(desk)) = (changed.changed().await, desk.upgrade().map(Desk)) {
        for alert in desk.scene(|scene| lookout.look(scene)).unwrap_or_default() {
            // It fails only when no window listens.
            let _ = desk.0.alerts.send(alert);
        }
        desk.sweep().await;
        desk.improve().await;
        drop(desk);
        tokio::time::sleep(PACE).await;
    }
}

impl Desk {
    fn keep_history(&self, asset: &AssetId, reply: &Reply) {
        let Reply::Recent { start, since, steps } = reply else { return };
        self.edit(|inner| inner.histories.slot(asset).map(|slot| *slot = Some(History::new(start, *since, steps))));

        let (desk, asset, ring) = (self.clone(), asset.clone(), start.asset.ring);
        let query = Query::Sessions { before: None, client: None, product: Some(start.asset.product.clone()) };
        self.0.runtime.spawn(async move {
            let Ok(Reply::Sessions { sessions, .. }) = desk.link().query(query).await else { return };
            let others = sessions.into_iter().filter(|it| it.id != asset && it.asset.ring == ring);
            let prices = others.filter_map(|it| {
                Some(PastPrice { at: it.closed_at?, quantity: it.traded, mean_price: it.mean_price?, asset: it.id })
            });
            let mut prices: Vec<_> = prices.collect();
            prices.sort_by_key(|price| std::cmp::Reverse(price.at));
            prices.truncate(MOST_PAST_PRICES);
            desk.edit(|inner| inner.histories.slot(&asset).and_then(Option::as_mut).map(|it| it.past_prices = prices));
        });
    }

    /// An automatic bid that the exchange refuses for a lasting reason halts its plan.
    fn heed_answer(&self, action: &Action, outcome: &Outcome) {
        let (Action::Trade { asset, command, automatic: true }, Outcome::Refused { refusal }) = (action, outcome)
        else {
            return;
        };
        if let Some(order) = command.order().filter(|_| !is_passing(&refusal.reason)) {
            self.rest(&(asset.clone(), order.clone()), AutoState::Halted { refusal: Some(refusal.clone()) });
        }
    }

    fn rest(&self, key: &(AssetId, OrderId), state: AutoState) {
        let halts = matches!(state, AutoState::Halted { .. });
        if !self.0.inner.lock().automation.set(key, state) {
            return;
        }
        self.announce_change();
        let alert = self.in_session(&key.0, |scene, session| scene.alert(Some(session), Happening::AutomationHalted));
        if let Some(alert) = alert.filter(|_| halts) {
            let _ = self.0.alerts.send(alert);
        }
    }

    async fn improve(&self) {
        let keys: Vec<_> = self.0.inner.lock().automation.running_plans().map(|(key, _)| key.clone()).collect();
        for key in keys {
            // Each is decided just before it is sent, so that a stop or a new limit is never overtaken.
            let next = self.scene(|scene| Some(scene.next_move(&key, scene.automation.running_plan(&key)?))).flatten();
            match next {
                Some(Move::Bid(command)) => {
                    self.rest(&key, AutoState::Watching);
                    self.send_unattended(key.0, command, true).await;
                }
                Some(Move::Rest(state)) => self.rest(&key, state),
                Some(Move::Finish) => self.edit(|inner| inner.automation.remove(&key)),
                None => {}
            }
        }
    }

    /// An entry that was in flight when the stop came is withdrawn too, once it has landed.
    async fn sweep(&self) {
        if !self.0.inner.lock().sweeping {
            return;
        }
        let look = self.scene(|scene| {
            let settled = scene.state.status.is_live() && scene.state.unconfirmed.is_empty();
            (scene.withdrawals(), if settled { scene.retractions() } else { Vec::new() }, settled)
        });
        let Some((withdrawals, retractions, settled)) = look else { return };
        if settled && withdrawals.is_empty() && retractions.is_empty() {
            self.0.inner.lock().sweeping = false;
        }
        for (asset, command) in withdrawals {
            self.send_unattended(asset, command, false).await;
        }
        for command in retractions {
            if let Err(fault) = self.link().act(Action::Deal { command }).await {
                tracing::debug!(?fault, "a proposal was not withdrawn");
            }
        }
    }

    /// Its answer arrives as an event. If it cannot be sent, the next round looks again.
    async fn send_unattended(&self, asset: AssetId, command: Command, automatic: bool) {
        let dispatch = Dispatch { id: CommandId::random(), asset, command, confirmed: true };
        if let Err(fault) = self.dispatch(dispatch, automatic).await {
            tracing::debug!(?fault, "an unattended command was not sent");
        }
    }
}
