//! What the exchange keeps of a firm and its clients, and what the audit log says of it.

use chrono::TimeDelta;
use ringside_protocol::{Action, Deed, Outcome, Problem, Query, Reply};
use ringside_rules::firm::{ClientDetails, FirmFault, ImportRow};

use crate::{
    assets::Judged,
    venue::{COORDINATOR, Venue},
};

#[tokio::test]
async fn a_corrected_firm_is_known_to_all_by_its_new_name() {
    let venue = Venue::open().await;
    let (firm, mut stranger) = (venue.firm("a"), venue.wire("b.broker").await);
    let correct = |name: &str, tax_id: &str| {
        venue.act(COORDINATOR, Action::CorrectFirm { firm: firm.clone(), name: name.into(), tax_id: tax_id.into() })
    };
    let taken = FirmFault::TaxIdTaken { client: venue.clients("a")[0].clone() };
    for (name, tax_id, problem) in [
        ("DEMO B SRL", "DE910", Problem::FirmExists),
        ("Demo a SRL", "DE920", Problem::FirmExists),
        ("Demo a SRL", "DE911", taken.into()),
    ] {
        assert_eq!(correct(name, tax_id).await, Outcome::Declined { problem });
    }
    correct("Demo a SRL", "RO 99001420").await.accepted();
    correct("Demo Corectat SA", "99001420").await.accepted();
    assert_eq!(stranger.catch_up().await.firm_name(&firm), Some("Demo Corectat SA"));
    assert!(!stranger.heard.iter().any(|frame| frame.contains("99001420")));

    let kept = venue.restart_after(TimeDelta::zero()).await.snapshot("a.admin").await.firms.remove(0);
    assert_eq!(kept.profile.name, "Demo Corectat SA");
    assert_eq!(kept.clients[&kept.profile.own_account].details, ClientDetails::named("Demo Corectat SA", "99001420"));
}

#[tokio::test]
async fn the_log_names_the_clients_that_an_import_changed_before_those_that_it_added() {
    let venue = Venue::open().await;
    let row = |name: &str, tax_id: &str| ImportRow { code: None, details: ClientDetails::named(name, tax_id) };
    let mut rows: Vec<_> = (1000..1300).map(|number| row("Demo Nou", &format!("DE{number}"))).collect();
    rows.extend([row("Client Demo 1", "DE911"), row("Client Redenumit", "DE912")]);
    venue.act("a.admin", Action::ImportClients { rows }).await.accepted();

    let Reply::Audit { lines, .. } = venue.query("a.admin", Query::Audit { firm: None, before: None }).await else {
        panic!("no log")
    };
    let named = lines.into_iter().find_map(|line| match line.deed {
        Deed::Command { outcome, .. } => outcome.accepted().imported_clients,
        _ => None,
    });
    let (named, clients) = (named.unwrap(), venue.clients("a"));
    assert_eq!((named.len(), &named[0]), (200, &clients[1]));
    assert!(!named.contains(&clients[0]));
}
