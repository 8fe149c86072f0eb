//! Every command, query and route, tried as every role, as another firm, with a read-only token and with none.
//! Each table is held against the protocol's own list, so whatever is added there needs its row here.

mod actions;
mod queries;
mod routes;

use std::collections::{BTreeMap, BTreeSet};

use ringside_protocol::{Action, Secret};
use serde::Serialize;

use crate::{
    assets::Judged,
    venue::{COORDINATOR, Venue},
};

/// The tables concern firm `a`. Those of the other firm are `b`'s.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Who {
    Broker,
    Viewer,
    Administrator,
    Coordinator,
    OtherBroker,
    OtherViewer,
    OtherAdministrator,
    BackOffice,
    Nobody,
}

use Who::*;

const PEOPLE: [Who; 7] = [Broker, Viewer, Administrator, Coordinator, OtherBroker, OtherViewer, OtherAdministrator];

impl Who {
    fn login(self) -> Option<&'static str> {
        Some(match self {
            Broker => "a.broker",
            Viewer => "a.viewer",
            Administrator => "a.admin",
            Coordinator => COORDINATOR,
            OtherBroker => "b.broker",
            OtherViewer => "b.viewer",
            OtherAdministrator => "b.admin",
            BackOffice | Nobody => return None,
        })
    }

    /// Whoever has the same role in firm `a`.
    fn counterpart(self) -> Self {
        match self {
            OtherBroker => Broker,
            OtherViewer => Viewer,
            OtherAdministrator => Administrator,
            own => own,
        }
    }
}

async fn tokens(venue: &Venue) -> BTreeMap<Who, Secret> {
    let made = venue.act("a.admin", Action::MakeReadToken { name: "ERP".into() }).await.accepted();
    let mut tokens = BTreeMap::from([(BackOffice, made.read_token.unwrap()), (Nobody, "none".into())]);
    for who in PEOPLE {
        tokens.insert(who, venue.device(who.login().unwrap()).await.access_token);
    }
    tokens
}

fn type_of(message: &impl Serialize) -> String {
    serde_json::json!(message)["type"].as_str().unwrap().to_owned()
}

#[track_caller]
fn assert_covers(rows: impl IntoIterator<Item = String>, all: impl IntoIterator<Item = String>) {
    let (rows, all) = (BTreeSet::from_iter(rows), BTreeSet::from_iter(all));
    assert_eq!(rows.symmetric_difference(&all).collect::<Vec<_>>(), [""; 0], "each of these needs a row in the table");
}
