//! The desk itself: the broker's intentions, on their way to the link.

mod background;

use std::sync::Arc;

use parking_lot::Mutex;
use ringside_client::{Link, NotSent, Pending};
use ringside_protocol::CommandId;
use ringside_rules::{AssetId, Command, OrderId, Price, Quantity, Reason, Refusal, Session, deal::DealCommand};
use serde::{Deserialize, Serialize};
use tokio::sync::{broadcast, watch};
use ts_rs::TS;

use crate::{
    Alert, ArmFault, AutoPlan, Doubt, Settings,
    automation::Automation,
    history::{Histories, History},
    scene::Scene,
    stop::seeks_a_trade,
    ticket::Verdict,
};

/// A window that falls this far behind loses the oldest alerts.
const ALERT_BACKLOG: usize = 64;

/// A command exactly as a button showed it.
#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
pub struct Dispatch {
    /// The same id twice sends once.
    pub id: CommandId,
    pub asset: AssetId,
    pub command: Command,
    /// The broker has seen its doubts, and confirmed.
    pub confirmed: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum SendFault {
    Refused { refusal: Refusal },
    NeedsConfirmation { doubts: Vec<Doubt> },
    Unconfirmed,
    Stale,
    Stopped,
    NotSent { cause: NotSent },
}

/// Cheap to clone. Automation and alerts run until the last clone is dropped.
#[derive(Clone)]
pub struct Desk(Arc<Shared>);

struct Shared {
    link: Link,
    /// Always taken before the link's own lock.
    inner: Mutex<Inner>,
    /// Makes "judge, then send" one step, so that two commands cannot both pass as the first.
    sending: tokio::sync::Mutex<()>,
    changed: watch::Sender<u64>,
    alerts: broadcast::Sender<Alert>,
    runtime: tokio::runtime::Handle,
}

#[derive(Default)]
struct Inner {
    settings: Settings,
    automation: Automation,
    histories: Histories,
    /// A stop has orders left to withdraw, or may have once the link is live and every answer is in.
    sweeping: bool,
}

impl Desk {
    /// Must be called on a tokio runtime.
    pub fn new(link: Link, settings: Settings) -> Self {
        let desk = Self(Arc::new(Shared {
            link,
            inner: Mutex::new(Inner { settings, ..Inner::default() }),
            sending: tokio::sync::Mutex::new(()),
            changed: watch::Sender::new(0),
            alerts: broadcast::Sender::new(ALERT_BACKLOG),
            runtime: tokio::runtime::Handle::current(),
        }));
        background::start(&desk);
        desk
    }

    pub fn link(&self) -> &Link {
        &self.0.link
    }

    /// Changes whenever any view may have.
    pub fn changed(&self) -> watch::Receiver<u64> {
        self.0.changed.subscribe()
    }

    pub fn alerts(&self) -> broadcast::Receiver<Alert> {
        self.0.alerts.subscribe()
    }

    /// Whether closing the app would leave a command unconfirmed or end running automation.
    pub fn binds(&self) -> bool {
        self.is_automating() || self.link().read(|state| !state.unconfirmed.is_empty())
    }

    pub fn is_automating(&self) -> bool {
        self.0.inner.lock().automation.running() > 0
    }

    /// Turning `stopped` on ends all automation, and withdraws this broker's orders where the rules allow.
    pub fn set_settings(&self, settings: Settings) {
        self.edit(|inner| {
            inner.sweeping = settings.stopped && (inner.sweeping || !inner.settings.stopped);
            if settings.stopped {
                inner.automation.clear();
            }
            inner.settings = settings;
        });
    }

    /// Stops at once. Asked again, it withdraws whatever has become withdrawable since.
    pub fn stop(&self) {
        self.edit(|inner| {
            (inner.settings.stopped, inner.sweeping) = (true, true);
            inner.automation.clear();
        });
    }

    /// Sends a command that passes the ticket's check, and no other.
    pub async fn send(&self, dispatch: Dispatch) -> Result<Pending, SendFault> {
        self.dispatch(dispatch, false).await
    }

    async fn dispatch(
        &self,
        Dispatch { id, asset, command, confirmed }: Dispatch,
        automatic: bool,
    ) -> Result<Pending, SendFault> {
        let _turn = self.0.sending.lock().await;
        let verdict = self.in_session(&asset, |scene, session| scene.verdict(session, &command));
        match verdict.ok_or(SendFault::Refused { refusal: Reason::UnknownAsset.into() })? {
            Verdict::Ready { doubts, .. } if !doubts.is_empty() && !confirmed => {
                Err(SendFault::NeedsConfirmation { doubts })
            }
            Verdict::Ready { .. } => {
                self.link().trade(id, asset, command, automatic).await.map_err(|cause| SendFault::NotSent { cause })
            }
            Verdict::Refused { refusal } => Err(SendFault::Refused { refusal }),
            Verdict::Stopped => Err(SendFault::Stopped),
            Verdict::Unconfirmed => Err(SendFault::Unconfirmed),
            Verdict::Stale | Verdict::Unclear | Verdict::NoClient => Err(SendFault::Stale),
        }
    }

    /// Whether "stop everything" keeps this step of a deal from being sent.
    pub fn holds_back(&self, step: &DealCommand) -> bool {
        self.0.inner.lock().settings.stopped && seeks_a_trade(step)
    }

    /// What makes a trade after the session worth a second look.
    pub fn doubts_on_bargain(&self, asset: &AssetId, quantity: Quantity, price: Price) -> Vec<Doubt> {
        let doubts = self.in_session(asset, |scene, session| {
            let side = scene.our_orders(session).next()?.side;
            Some(scene.doubts_on(session, side, Some(price), Some(price), Some(quantity)))
        });
        doubts.flatten().unwrap_or_default()
    }

    /// Starts auto-improve on an order, or changes its plan.
    pub fn arm(&self, asset: AssetId, order: OrderId, plan: AutoPlan, confirmed: bool) -> Result<(), ArmFault> {
        let judged = self.in_session(&asset, |scene, session| {
            let order = session.order(&order).ok_or(ArmFault::NotForThisOrder)?;
            scene.check_plan(session, order, plan)?;
            let doubts = scene.plan_doubts(session, order, plan);
            if doubts.is_empty() || confirmed { Ok(()) } else { Err(ArmFault::NeedsConfirmation { doubts }) }
        });
        judged.ok_or(ArmFault::NotForThisOrder)??;
        self.edit(|inner| {
            // A stop may have come since the check.
            if inner.settings.stopped {
                return Err(ArmFault::Stopped);
            }
            inner.automation.start((asset, order), plan);
            Ok(())
        })
    }

    pub fn disarm(&self, asset: AssetId, order: OrderId) {
        self.edit(|inner| inner.automation.remove(&(asset, order)));
    }

    fn edit<T>(&self, change: impl FnOnce(&mut Inner) -> T) -> T {
        let result = change(&mut self.0.inner.lock());
        self.announce_change();
        result
    }

    fn announce_change(&self) {
        self.0.changed.send_modify(|count| *count += 1);
    }

    fn scene_with<T>(&self, inner: &Inner, view: impl FnOnce(Scene<'_>) -> T) -> Option<T> {
        let now = self.link().now();
        self.link().read(|state| {
            let picture = state.picture.as_ref()?;
            Some(view(Scene { state, picture, settings: &inner.settings, automation: &inner.automation, now }))
        })
    }

    /// `None` before the first snapshot.
    pub(crate) fn scene<T>(&self, view: impl FnOnce(Scene<'_>) -> T) -> Option<T> {
        self.scene_with(&self.0.inner.lock(), view)
    }

    pub(crate) fn in_session<T>(&self, asset: &AssetId, view: impl FnOnce(Scene<'_>, &Session) -> T) -> Option<T> {
        self.scene(|scene| Some(view(scene, scene.picture.session(asset)?))).flatten()
    }

    /// `None` while the exchange is being asked for it.
    pub(crate) fn with_history<T>(
        &self,
        asset: &AssetId,
        view: impl FnOnce(Scene<'_>, &History) -> Option<T>,
    ) -> Option<T> {
        let mut inner = self.0.inner.lock();
        if inner.histories.want(asset) {
            background::fetch_history(self, asset.clone());
        }
        let history = inner.histories.get(asset)?;
        self.scene_with(&inner, |scene| view(scene, history)).flatten()
    }
}
