//! The marks that a deal leaves in a firm's own records.

use chrono::TimeDelta;
use ringside_protocol::{Action, Deed, Outcome, Query, Reply};
use ringside_rules::{
    Kind, Side,
    deal::{DealCommand::*, *},
    firm::{ClientDetails, FirmFault, NewPaper, OrderPaper},
};

use super::{Road, invoice};
use crate::{
    assets::Judged,
    venue::{COORDINATOR, Venue},
};

/// Oldest first, in the log that `reader` has.
async fn coordinators_steps(venue: &Venue, reader: &str) -> Vec<DealCommand> {
    let Reply::Audit { lines, .. } = venue.query(reader, Query::Audit { firm: None, before: None }).await else {
        panic!("no log")
    };
    let step = |deed| match deed {
        Deed::Command { action: Some(action), .. } => match *action {
            Action::Deal { command } => Some(command),
            _ => None,
        },
        _ => None,
    };
    lines.into_iter().rev().filter(|line| line.by.as_str() == COORDINATOR).filter_map(|line| step(line.deed)).collect()
}

#[tokio::test]
async fn a_firms_log_has_the_coordinators_steps_on_its_own_guarantee_and_no_others() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Ceiling).await;
    let [_, won, _] = venue.run(&asset, "20", "995").await;
    let mut road = Road::on(venue).await;
    road.both_sign(&asset, 1, "a.broker").await;
    road.venue.clock().advance(TimeDelta::days(8));
    let mut road = Road::on(road.venue).await;
    let (ground, note) = (Ground::SaleNotSigned, String::from("Vânzătorul refuză"));
    let report = Report { asset: asset.clone(), trade: 1, side: Side::Buy, ground, note, reserve: None };
    road.does("i.broker", report).await;
    let (reference, rate, due_on) = ("F 2".into(), "0.5".parse().ok(), "2026-03-21".parse().ok());
    let corrected = Reinvoice { asset: asset.clone(), order: won.clone(), reference, rate, due_on };
    let steps = [invoice(&asset, &won, "0.5"), corrected, Uphold { asset, claim: 1, exchange_share: None }];
    for step in steps.clone() {
        road.does(COORDINATOR, step).await;
    }
    for (reader, first) in [(COORDINATOR, 0), ("a.admin", 0), ("i.admin", 2), ("b.admin", 3)] {
        assert_eq!(coordinators_steps(&road.venue, reader).await, steps[first..], "{reader}");
    }
}

#[tokio::test]
async fn a_client_with_a_document_or_a_request_for_an_asset_has_a_history() {
    let venue = Venue::open().await;
    let add = async |tax_id| {
        let details = ClientDetails::named("Client Demo Nou", tax_id);
        venue.act("i.admin", Action::AddClient { details }).await.accepted().client.unwrap()
    };
    let (documented, asking) = (add("DE701").await, add("DE702").await);
    let file = venue.upload("i.broker", "Fișă").await;
    let papers = vec![NewPaper { paper: OrderPaper::DataSheet, product: None, asset: None, file }];
    let form = Box::new(RequestForm { client: asking.clone(), ..venue.urgent_form() });
    for command in [FilePapers { client: documented.clone(), papers }, RequestAsset { form }] {
        venue.act("i.broker", Action::Deal { command }).await.accepted();
    }
    for client in [documented, asking] {
        let details = ClientDetails::named("Alt Client Demo", "DE703");
        for action in [Action::EditClient { client: client.clone(), details }, Action::RemoveClient { client }] {
            let problem = FirmFault::ClientHasHistory.into();
            assert_eq!(venue.act("i.admin", action).await, Outcome::Declined { problem });
        }
    }
}
