//! The market as it is put away: the sessions that need nothing more go to an archive, from which each can be
//! taken back, and the rest is one text. The same market at the same instant always gives the same of both.

use std::collections::{BTreeMap, BTreeSet};

use ringside_rules::{
    AssetId, ClientCode, FirmId, Instant, SavedSession, Session, UserId, Viewer,
    deal::{DealChange, DealRow},
    firm::{DocumentId, User},
    identity,
};
use serde::{Deserialize, Serialize};

use super::{Market, Member, Uploads, sessions::Numbering, view::LATELY};

/// A numbered list in the archive.
pub(crate) enum Shelf<'a> {
    /// The sessions themselves, each under its place in the order listed.
    Sessions,
    /// These four hold only the places of sessions.
    Asset(&'a AssetId),
    Client(&'a ClientCode),
    Product(&'a str),
    /// Of those whose deal shows a document to one firm, or with `None` to all.
    Document(Option<&'a FirmId>, &'a DocumentId),
    /// A firm's trades, under their lines.
    Trades(&'a FirmId),
}

impl Shelf<'_> {
    pub(crate) fn name(&self) -> String {
        match self {
            Self::Sessions => "sessions".to_owned(),
            Self::Asset(asset) => format!("asset {asset}"),
            Self::Client(client) => format!("client {client}"),
            Self::Product(product) => format!("product {}", identity::fold(product)),
            Self::Document(firm, document) => format!("document {}\n{}", firm.map_or("", FirmId::as_str), document.0),
            Self::Trades(firm) => format!("trades {firm}"),
        }
    }
}

/// Where the rows of the archive go.
pub(crate) trait Filing {
    type Error: From<serde_json::Error>;

    /// Removes every row of the session at this place.
    fn clear(&mut self, place: u32) -> Result<(), Self::Error>;

    /// `place` is 0 for a row that belongs to no session.
    fn file(&mut self, shelf: &str, number: u32, place: u32, content: &str) -> Result<(), Self::Error>;
}

#[derive(Serialize, Deserialize)]
struct Folder {
    place: u32,
    session: SavedSession,
    deal: Vec<DealRow>,
}

#[derive(Serialize, Deserialize)]
struct Saved<Members> {
    members: Members,
    coordinators: BTreeMap<UserId, User>,
    client_codes: BTreeSet<ClientCode>,
    documents: Uploads,
    numbering: Numbering,
    folders: Vec<Folder>,
    calendars_and_requests: Vec<DealChange>,
}

impl Market {
    /// Files and forgets what no snapshot after `now` will show, and returns the text of all that is left.
    pub(crate) fn put_away<F: Filing>(&mut self, now: Instant, archive: &mut F) -> Result<String, F::Error> {
        let is_old = |session: &Session| session.progress().closed_at.is_some_and(|closed| now - closed > LATELY);
        let old = self.sessions.with_places().filter(|(_, session)| is_old(session));
        let old: Vec<_> = old.map(|(place, session)| (place, session.id().clone())).collect();
        // A rescheduled remainder is generated from the asset that it follows.
        let waiting = self.deals.requests().filter(|request| request.is_waiting());
        let followed: BTreeSet<_> = waiting.filter_map(|request| request.follows.clone()).collect();
        for (place, asset) in old {
            archive.clear(place)?;
            if let Some(session) =
                self.sessions.get(&asset).filter(|it| self.is_at_rest(it) && !followed.contains(&asset))
            {
                self.file_session(place, session, archive)?;
                self.sessions.remove(&asset);
                self.deals.remove(&asset);
            }
        }
        for (firm, member) in &mut self.members {
            let shelf = Shelf::Trades(firm).name();
            for (number, line) in member.back_office.take_lines() {
                archive.file(&shelf, number, 0, &serde_json::to_string(&line)?)?;
            }
        }
        let requests = self.deals.requests().map(|request| request.clone().into());
        Ok(serde_json::to_string(&Saved {
            members: &self.members,
            coordinators: self.coordinators.clone(),
            client_codes: self.client_codes.iter().cloned().collect(),
            documents: self.documents.clone(),
            numbering: self.sessions.numbering.clone(),
            folders: self.sessions.with_places().map(|(place, session)| self.folder(place, session)).collect(),
            calendars_and_requests: self.deals.calendars().chain(requests).collect(),
        })?)
    }

    /// From the text that [`Self::put_away`] returned.
    pub(crate) fn restore(text: &str) -> Result<Self, serde_json::Error> {
        let saved: Saved<BTreeMap<FirmId, Member>> = serde_json::from_str(text)?;
        let people = saved.members.iter().flat_map(|(firm, it)| it.firm.users.keys().map(move |user| (user, firm)));
        let mut market = Self {
            employers: people.map(|(user, firm)| (user.clone(), firm.clone())).collect(),
            members: saved.members,
            coordinators: saved.coordinators,
            client_codes: saved.client_codes.into_iter().collect(),
            documents: saved.documents,
            ..Self::default()
        };
        market.sessions.numbering = saved.numbering;
        saved.folders.into_iter().for_each(|folder| market.unfold(folder));
        saved.calendars_and_requests.into_iter().for_each(|change| market.deals.absorb(change));
        Ok(market)
    }

    /// From a row of [`Shelf::Sessions`].
    pub(crate) fn take_back(&mut self, text: &str) -> Result<(), serde_json::Error> {
        serde_json::from_str(text).map(|folder| self.unfold(folder))
    }

    fn is_at_rest(&self, session: &Session) -> bool {
        let deal = self.deals.of(session.id());
        !deal.is_unfinished(&Viewer::Coordinator, session) && deal.next_deadline().is_none()
    }

    fn folder(&self, place: u32, session: &Session) -> Folder {
        Folder {
            place,
            session: session.into(),
            deal: self.deals.of(session.id()).rows_for(&Viewer::Coordinator, session),
        }
    }

    fn unfold(&mut self, Folder { place, session, deal: rows }: Folder) {
        let session = Session::from(session);
        for order in session.orders() {
            if let Some(member) = order.firm.as_ref().and_then(|firm| self.members.get_mut(firm)) {
                member.exposure.track(session.id(), session.asset(), order);
            }
        }
        if !rows.is_empty() {
            self.deals.absorb(DealChange::Asset { asset: session.id().clone(), rows });
        }
        self.sessions.put(place, session);
    }

    fn file_session<F: Filing>(&self, place: u32, session: &Session, archive: &mut F) -> Result<(), F::Error> {
        archive.file(&Shelf::Sessions.name(), place, place, &serde_json::to_string(&self.folder(place, session))?)?;
        let mut keys =
            BTreeSet::from([Shelf::Asset(session.id()).name(), Shelf::Product(&session.asset().product).name()]);
        keys.extend(session.orders().iter().filter_map(|order| Some(Shelf::Client(order.client()?).name())));
        let firms: BTreeSet<_> = session.orders().iter().map(|order| order.firm.as_ref()).chain([None]).collect();
        for firm in firms {
            let viewer = firm.cloned().map_or(Viewer::Public, Viewer::Firm);
            let shown = self.deals.of(session.id()).documents(&viewer);
            keys.extend(shown.map(|document| Shelf::Document(firm, document).name()));
        }
        keys.iter().try_for_each(|shelf| archive.file(shelf, place, place, ""))
    }
}
