//! What one person knows of the market: a snapshot, kept right by updates alone.

use std::collections::BTreeMap;

use ringside_rules::{
    AssetId, FirmId, Instant, Order, OrderView, Session, SessionChange, SessionView, UserId, Viewer,
    deal::{Actor, Books, DealChange, Deals, Task},
    firm::{Exposure, Firm, FirmChange, Trader, User},
};

use crate::{Change, Snapshot};

#[derive(Debug, Clone, PartialEq)]
pub struct Picture {
    me: User,
    firm: Option<FirmId>,
    firms: BTreeMap<FirmId, Firm>,
    exposures: BTreeMap<FirmId, Exposure>,
    coordinators: BTreeMap<UserId, User>,
    directory: BTreeMap<FirmId, String>,
    sessions: BTreeMap<AssetId, Session>,
    deals: Deals,
}

/// An update changed something that the picture does not have. It can no longer be trusted.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("an update names {0}, which is not in the picture; take a new snapshot")]
pub struct UnknownRow(String);

impl From<Snapshot> for Picture {
    fn from(snapshot: Snapshot) -> Self {
        let mut picture = Self {
            me: snapshot.me,
            firm: snapshot.firm,
            exposures: snapshot.firms.iter().map(|firm| (firm.id().clone(), Exposure::default())).collect(),
            firms: snapshot.firms.into_iter().map(|firm| (firm.id().clone(), firm)).collect(),
            coordinators: snapshot.coordinators.into_iter().map(|user| (user.id.clone(), user)).collect(),
            directory: snapshot.directory.into_iter().map(|entry| (entry.id, entry.name)).collect(),
            sessions: BTreeMap::new(),
            deals: Deals::default(),
        };
        snapshot.sessions.into_iter().for_each(|view| picture.list(view));
        snapshot.deals.into_iter().for_each(|change| picture.deals.absorb(change));
        picture
    }
}

impl Picture {
    pub fn me(&self) -> &User {
        &self.me
    }

    /// `None` for a coordinator.
    pub fn firm(&self) -> Option<&Firm> {
        self.firms.get(self.firm.as_ref()?)
    }

    /// My firm alone, or for a coordinator all of them.
    pub fn firms(&self) -> &BTreeMap<FirmId, Firm> {
        &self.firms
    }

    pub fn exposure(&self) -> Option<&Exposure> {
        self.exposure_of(self.firm.as_ref()?)
    }

    pub fn exposure_of(&self, firm: &FirmId) -> Option<&Exposure> {
        self.exposures.get(firm)
    }

    pub fn coordinators(&self) -> impl Iterator<Item = &User> {
        self.coordinators.values()
    }

    /// Every member firm's name.
    pub fn directory(&self) -> &BTreeMap<FirmId, String> {
        &self.directory
    }

    pub fn firm_name(&self, firm: &FirmId) -> Option<&str> {
        self.directory.get(firm).map(String::as_str)
    }

    pub fn sessions(&self) -> impl Iterator<Item = &Session> {
        self.sessions.values()
    }

    pub fn session(&self, asset: &AssetId) -> Option<&Session> {
        self.sessions.get(asset)
    }

    pub fn viewer(&self) -> Viewer {
        self.firm.clone().map_or(Viewer::Coordinator, Viewer::Firm)
    }

    /// Me, as [`Session::check`] needs me. `None` for a coordinator.
    pub fn trader(&self, now: Instant) -> Option<Trader<'_>> {
        Some(Trader { firm: self.firm()?, user: &self.me, exposure: self.exposure()?, now })
    }

    pub fn deals(&self) -> &Deals {
        &self.deals
    }

    /// Me, as the steps of a deal need me.
    pub fn actor(&self, now: Instant) -> Actor<'_> {
        Actor { books: self, user: &self.me, firm: self.firm.as_ref(), now }
    }

    /// Everything that waits on me, soonest first.
    pub fn to_do(&self, now: Instant) -> Vec<Task> {
        self.actor(now).to_do()
    }

    /// Takes in one update.
    pub fn apply(&mut self, changes: impl IntoIterator<Item = Change>) -> Result<(), UnknownRow> {
        for change in changes {
            match change {
                Change::Listed { session } => self.list(*session),
                Change::Aftermath { asset, .. } | Change::Deal { change: DealChange::Asset { asset, .. } }
                    if !self.sessions.contains_key(&asset) => {}
                Change::Session { asset, changes } | Change::Aftermath { asset, changes } => {
                    self.change_session(&asset, changes)?;
                }
                Change::Deal { change } => self.deals.absorb(change),
                Change::Firm { firm, change } => self.change_firm(firm, change)?,
                Change::Directory { entry } => {
                    self.directory.insert(entry.id, entry.name);
                }
                Change::Coordinator { user } => {
                    self.notice(&user);
                    self.coordinators.insert(user.id.clone(), user);
                }
            }
        }
        Ok(())
    }

    /// Drops the sessions that closed before `instant` and need nothing more, as a new snapshot would.
    pub fn forget_closed_before(&mut self, instant: Instant) {
        let viewer = self.viewer();
        self.sessions.retain(|asset, session| {
            let is_kept = session.progress().closed_at.is_none_or(|closed| closed >= instant)
                || self.deals.of(asset).is_unfinished(&viewer, session);
            if !is_kept {
                self.deals.remove(asset);
            }
            is_kept
        });
    }

    fn list(&mut self, view: SessionView) {
        let session = Session::from_view(view);
        session.orders().iter().for_each(|order| track(&mut self.exposures, &session, order));
        self.sessions.insert(session.id().clone(), session);
    }

    fn change_session(&mut self, asset: &AssetId, changes: Vec<SessionChange>) -> Result<(), UnknownRow> {
        let session = self.sessions.get_mut(asset).ok_or_else(|| UnknownRow(asset.to_string()))?;
        for change in changes {
            if let SessionChange::Order { order: OrderView::Own { order } } = &change {
                track(&mut self.exposures, session, order);
            }
            session.absorb(change);
        }
        Ok(())
    }

    fn change_firm(&mut self, id: FirmId, change: FirmChange) -> Result<(), UnknownRow> {
        if let FirmChange::User { user } = &change {
            self.notice(user);
        }
        match (self.firms.get_mut(&id), change) {
            (Some(firm), change) => firm.absorb(change),
            (None, FirmChange::Profile { profile }) => {
                self.exposures.insert(id.clone(), Exposure::default());
                self.firms.insert(id, Firm::new(profile));
            }
            (None, _) => return Err(UnknownRow(id.to_string())),
        }
        Ok(())
    }

    fn notice(&mut self, user: &User) {
        if user.id == self.me.id {
            self.me = user.clone();
        }
    }
}

impl Books for Picture {
    fn deals(&self) -> &Deals {
        &self.deals
    }

    fn session(&self, asset: &AssetId) -> Option<&Session> {
        self.sessions.get(asset)
    }

    fn account(&self, firm: &FirmId) -> Option<(&Firm, &Exposure)> {
        self.firms.get(firm).zip(self.exposures.get(firm))
    }

    fn all_sessions(&self) -> Vec<&Session> {
        self.sessions().collect()
    }

    fn all_firms(&self) -> Vec<&Firm> {
        self.firms.values().collect()
    }
}

fn track(exposures: &mut BTreeMap<FirmId, Exposure>, session: &Session, order: &Order) {
    if let Some(exposure) = order.firm.as_ref().and_then(|firm| exposures.get_mut(firm)) {
        exposure.track(session.id(), session.asset(), order);
    }
}
