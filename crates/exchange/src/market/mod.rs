//! The market: firms, people and sessions. It is the sum of the journal's events and nothing else,
//! and it reads no clock, disk or network.

mod back_office;
mod clients;
mod deals;
mod decide;
mod event;
mod guarantee;
mod membership;
mod people;
mod report;
mod saved;
mod sessions;
mod trading;
mod view;

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use ringside_protocol::Problem;
use ringside_rules::{
    AssetId, ClientCode, Currency, FirmId, Instant, Money, Record, Session, UserId, Viewer,
    deal::Deals,
    firm::{BlockMovement, DocumentId, Exposure, Firm, FirmChange, User},
};
use serde::{Deserialize, Serialize};

use self::{back_office::BackOffice, sessions::Sessions};
pub(crate) use self::{
    clients::ImportPlan,
    decide::{Effect, SignInChange, Turn},
    event::Event,
    report::report,
    saved::{Filing, Shelf},
    view::{history, retell},
};

#[derive(Debug, Default)]
pub(crate) struct Market {
    members: BTreeMap<FirmId, Member>,
    coordinators: BTreeMap<UserId, User>,
    employers: HashMap<UserId, FirmId>,
    /// Every code ever allotted, so that none is given twice.
    client_codes: HashSet<ClientCode>,
    pub(crate) sessions: Sessions,
    pub(crate) deals: Deals,
    /// The coordinators'.
    documents: Uploads,
}

/// Documents, with their sizes.
pub(crate) type Uploads = BTreeMap<DocumentId, u64>;

/// A firm, and what the exchange keeps beside its rows.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Member {
    pub(crate) firm: Firm,
    /// It follows from the sessions.
    #[serde(skip)]
    exposure: Exposure,
    /// The clients that have ever had an order.
    traded_for: BTreeSet<ClientCode>,
    documents: Uploads,
    pub(crate) back_office: BackOffice,
}

impl Member {
    fn new(firm: Firm) -> Self {
        Self {
            firm,
            exposure: Exposure::default(),
            traded_for: BTreeSet::new(),
            documents: BTreeMap::new(),
            back_office: BackOffice::default(),
        }
    }
}

/// Somebody who can sign in.
#[derive(Clone, Copy)]
pub(crate) struct Person<'a> {
    pub(crate) user: &'a User,
    /// `None` for a coordinator.
    pub(crate) member: Option<&'a Member>,
}

impl<'a> Person<'a> {
    pub(crate) fn firm(&self) -> Option<&'a FirmId> {
        self.member.map(|member| member.firm.id())
    }

    pub(crate) fn viewer(&self) -> Viewer {
        self.firm().cloned().map_or(Viewer::Coordinator, Viewer::Firm)
    }

    /// The event that puts `user` in the place of this person's row.
    pub(crate) fn rewritten(&self, user: User) -> Event {
        match self.firm() {
            Some(firm) => Event::Firm { firm: firm.clone(), change: FirmChange::User { user } },
            None => Event::Coordinator { user },
        }
    }
}

/// A change in what one of a firm's orders blocks.
pub(crate) struct Blocked {
    pub(crate) firm: FirmId,
    pub(crate) currency: Currency,
    pub(crate) movement: BlockMovement,
    /// The firm's total afterwards.
    pub(crate) total: Money,
}

impl Market {
    pub(crate) fn person(&self, id: &UserId) -> Option<Person<'_>> {
        let Some(firm) = self.employers.get(id) else {
            return self.coordinators.get(id).map(|user| Person { user, member: None });
        };
        let member = self.members.get(firm)?;
        Some(Person { user: member.firm.users.get(id)?, member: Some(member) })
    }

    pub(crate) fn member(&self, firm: &FirmId) -> Result<&Member, Problem> {
        self.members.get(firm).ok_or(Problem::UnknownFirm)
    }

    pub(crate) fn members(&self) -> impl Iterator<Item = &Member> {
        self.members.values()
    }

    pub(crate) fn coordinators(&self) -> impl Iterator<Item = &User> {
        self.coordinators.values()
    }

    /// Applies an event read from the journal. `None` if it names something that does not exist.
    pub(crate) fn replay(&mut self, at: Instant, event: &Event) -> Option<()> {
        if let Some(asset) = event.changed_asset() {
            self.sessions.get(asset)?;
        }
        if let Event::Session { asset, records } | Event::Aftermath { asset, records } = event {
            let session = self.sessions.get_mut(asset)?;
            records.iter().for_each(|record| session.apply(record));
        }
        self.settle(at, event).map(drop)
    }

    /// Applies a new event. A session has already applied the records that it made.
    pub(crate) fn settle(&mut self, at: Instant, event: &Event) -> Option<Vec<Blocked>> {
        match event {
            Event::Session { asset, records } | Event::Aftermath { asset, records } => {
                return self.follow_orders(at, asset, records);
            }
            Event::Deal { change } => self.deals.absorb(change.clone()),
            Event::Listed { session } => self.sessions.add(Session::from_view(session.as_ref().clone())),
            Event::Admitted { profile } => {
                self.members.insert(profile.id.clone(), Member::new(Firm::new(profile.clone())));
            }
            Event::Corrected { profile } => self.members.get_mut(&profile.id)?.firm.profile = profile.clone(),
            Event::Firm { firm, change } => self.change_firm(firm, change)?,
            Event::Coordinator { user } => {
                self.coordinators.insert(user.id.clone(), user.clone());
            }
            Event::Uploaded { firm, document, bytes } => {
                let uploads = match firm {
                    Some(firm) => &mut self.members.get_mut(firm)?.documents,
                    None => &mut self.documents,
                };
                uploads.insert(document.clone(), *bytes);
            }
            Event::ReadTokenMade { firm, token, digest } => {
                self.members.get_mut(firm)?.back_office.add_token(token, digest);
            }
            Event::ReadTokenRevoked { firm, number } => self.members.get_mut(firm)?.back_office.remove_token(*number),
        }
        Some(Vec::new())
    }

    fn follow_orders(&mut self, at: Instant, asset: &AssetId, records: &[Record]) -> Option<Vec<Blocked>> {
        self.sessions.requeue(asset);
        for record in records {
            if let ringside_rules::Event::Traded { parties: Some(parties), .. } = &record.event {
                self.book_trade(asset, parties)?;
            }
        }
        let session = self.sessions.get(asset)?;
        let currency = session.asset().ring.currency;
        let mut changes = Vec::new();
        for id in records.iter().flat_map(Record::orders) {
            let order = session.order(id)?;
            let (firm, client) = (order.firm.as_ref()?, order.client()?);
            let member = self.members.get_mut(firm)?;
            member.traded_for.insert(client.clone());
            let amount = member.exposure.track(asset, session.asset(), order);
            if !amount.is_zero() {
                let movement =
                    BlockMovement { at, asset: asset.clone(), order: id.clone(), client: client.clone(), amount };
                changes.push(Blocked {
                    firm: firm.clone(),
                    currency,
                    movement,
                    total: member.exposure.blocked(currency),
                });
            }
        }
        Some(changes)
    }

    fn change_firm(&mut self, id: &FirmId, change: &FirmChange) -> Option<()> {
        match change {
            FirmChange::User { user } => {
                self.employers.insert(user.id.clone(), id.clone());
            }
            FirmChange::Clients { clients } => {
                self.client_codes.extend(clients.iter().map(|client| client.code.clone()))
            }
            _ => {}
        }
        self.members.get_mut(id)?.firm.absorb(change.clone());
        Some(())
    }
}
