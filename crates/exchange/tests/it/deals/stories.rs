//! One deal that goes well, one that goes wrong, and the documents that an order needs.

use chrono::TimeDelta;
use ringside_protocol::{Action, Outcome, Problem, Query, Reply};
use ringside_rules::{
    Currency, Kind, Money, Reason, Side, Status, Topic,
    deal::{DealCommand::*, *},
    firm::{NewPaper, OrderPaper, StatementEntry, TransferKind},
};

use super::{Road, invoice};
use crate::{
    assets::{Judged, entry, read},
    venue::{COORDINATOR, Venue},
};

#[tokio::test]
async fn a_deal_goes_from_the_request_to_the_freed_guarantee() {
    let mut road = Road::on(Venue::open().await).await;
    let file = road.venue.upload("i.broker", "Caiet de sarcini").await;
    let form = RequestForm { attachments: vec![file.clone()], ..road.venue.urgent_form() };
    let hasty = RequestAsset { form: Box::new(RequestForm { urgency: None, ..form.clone() }) };
    assert!(matches!(road.send("i.broker", hasty).await, Outcome::Declined { .. }));
    let request = road.does("i.broker", RequestAsset { form: Box::new(form) }).await.number.unwrap();
    assert!(!road.venue.may_download("a.broker", &file).await);

    let definition = Box::new(road.venue.definition("ro-petroleum", Kind::Ceiling));
    let asset = road.does(COORDINATOR, Generate { request, definition, fee: read("250") }).await.asset.unwrap();
    assert!(road.venue.may_download("a.viewer", &file).await);
    let [_, won, _] = road.venue.run(&asset, "20", "995").await;
    assert_eq!(road.account("a").await, ["1000000", "200"]);

    road.both_sign(&asset, 1, "a.broker").await;
    let contract = road.deal(COORDINATOR, &asset).await.contract(1).unwrap().clone();
    assert_eq!((contract.terms.seller.client_name.as_str(), contract.papers.len()), ("Client Demo 1", 3));
    road.does(COORDINATOR, Countersign { asset: asset.clone(), trade: 1, hash: contract.hash.clone() }).await;
    road.does(COORDINATOR, invoice(&asset, &won, "1.5")).await;

    // Long after the others' snapshots have let the session go.
    road.venue.clock().advance(TimeDelta::days(10));
    let mut road = Road::on(road.venue).await;
    assert!(road.picture("b.broker").await.session(&asset).is_none());
    road.both_confirm(&asset, 1, "a.broker", Fact::SaleSigned).await;
    road.both_confirm(&asset, 1, "a.broker", Fact::Performed).await;
    assert_eq!([road.account("i").await, road.account("a").await], [["1000000", "0"], ["1000000", "200"]]);
    let (now, firm) = (road.venue.clock().now(), road.venue.firm("a"));
    let needs = road.picture("a.broker").await.actor(now).releases(&firm).remove(0).needs;
    assert!(matches!(needs[..], [Need::Payment { amount, .. }] if amount == read("297")), "{needs:?}");

    road.does(COORDINATOR, RecordPayment { asset: asset.clone(), order: won }).await;
    assert_eq!(road.account("a").await, ["1000000", "0"]);
    assert_eq!(road.picture("a.broker").await.to_do(now), []);
    road.assert_replicas_are_true().await;
    let Reply::Deal { rows } = road.venue.query("a.viewer", Query::Deal { asset }).await else { panic!() };
    assert!(matches!(rows[..], [DealRow::Attachment(_), DealRow::Contract(_), DealRow::Charge(_)]), "{rows:?}");
}

#[tokio::test]
async fn a_winner_defaults_loses_its_guarantee_and_is_replaced_by_the_reserve() {
    let mut road = Road::on(Venue::open().await).await;
    let asset = road.venue.define(road.venue.with_reserves("ro-petroleum", Kind::Ceiling)).await;
    let [_, won, reserve] = road.venue.run(&asset, "20", "995").await;
    road.both_sign(&asset, 1, "a.broker").await;
    assert_eq!(
        road.picture("b.broker").await.session(&asset).unwrap().order(&reserve).unwrap().status,
        Status::Reserve
    );

    road.venue.clock().advance(TimeDelta::days(8));
    let mut road = Road::on(road.venue).await;
    let (ground, note) = (Ground::SaleNotSigned, String::from("Vânzătorul refuză"));
    road.does("i.broker", Report { asset: asset.clone(), trade: 1, side: Side::Buy, ground, note, reserve: None })
        .await;
    road.does(COORDINATOR, invoice(&asset, &won, "0.5")).await;
    road.does(COORDINATOR, Uphold { asset: asset.clone(), claim: 1, exchange_share: None }).await;
    assert_eq!([road.account("i").await, road.account("a").await], [["1000101", "200"], ["999800", "0"]]);

    road.both_sign(&asset, 2, "b.broker").await;
    let promoted = road.deal("b.broker", &asset).await;
    assert_eq!(Vec::from_iter(promoted.contracts().map(|it| it.terms.trade.price)), [read("995")]);
    let reply = road.venue.query("c.broker", Query::Sessions { before: None, client: None, product: None }).await;
    let Reply::Sessions { sessions, .. } = reply else { panic!("{reply:?}") };
    assert_eq!((sessions[0].traded, sessions[0].mean_price), (read("20"), Some(read("995"))), "counted once");
    road.assert_replicas_are_true().await;
    for (stranger, secret) in [("b.broker", "Vânzătorul refuză"), ("c.broker", "Client Demo"), ("i.broker", "F 1")] {
        assert!(road.wires[COORDINATOR].heard.iter().any(|frame| frame.contains(secret)));
        assert!(!road.wires[stranger].heard.iter().any(|frame| frame.contains(secret)), "{stranger} heard {secret}");
    }

    let (currency, from, to) = (Currency::Ron, read("2026-03-01"), read("2026-03-31"));
    let reply = road.venue.query("a.admin", Query::Statement { firm: None, currency, from, to }).await;
    let Reply::Statement { statement } = reply else { panic!("{reply:?}") };
    let transfers = statement.lines.iter().filter_map(|line| match line.entry {
        StatementEntry::Transfer { kind, .. } => Some((kind, line.amount)),
        _ => None,
    });
    assert_eq!(
        Vec::from_iter(transfers),
        [(TransferKind::Commission, read("-99")), (TransferKind::Forfeit, read("-101"))]
    );
    assert_eq!((statement.closing_deposited, statement.closing_blocked), (read("999800"), Money::ZERO));
}

#[tokio::test]
async fn in_emissions_what_is_freed_awaits_reallocation_and_what_is_taken_does_not() {
    let mut road = Road::on(Venue::open().await).await;
    let asset = road.venue.list("ro-emissions", Kind::Direct).await;
    road.venue.at("10:30:00").enter("i", &asset, Side::Buy, "20", "990").await.accepted();
    let order = road.venue.enter("a", &asset, Side::Sell, "20", "990").await.order();
    road.both_sign(&asset, 1, "a.broker").await;
    road.both_confirm(&asset, 1, "a.broker", Fact::SaleSigned).await;
    road.both_confirm(&asset, 1, "a.broker", Fact::Performed).await;
    let (asset, order) = (|| asset.clone(), || order.clone());
    road.does(
        COORDINATOR,
        DealCommand::Invoice { asset: asset(), order: order(), reference: "F".into(), rate: None, due_on: None },
    )
    .await;
    road.does("a.broker", ConfirmReceipt { asset: asset(), order: order() }).await;
    road.venue.clock().advance(TimeDelta::days(6));

    let mut road = Road::on(road.venue).await;
    road.does(COORDINATOR, Collect { asset: asset(), order: order() }).await;
    assert_eq!(road.account("a").await, ["999999", "0"]);
    let now = road.venue.clock().now();
    assert_eq!(road.picture("a.broker").await.firm().unwrap().ledger.reallocatable(Currency::Ron, now), read("199"));
}

#[tokio::test]
async fn an_order_is_refused_until_its_documents_are_in_the_client_s_file() {
    let venue = Venue::open().await;
    let mut definition = venue.definition("ro-general", Kind::Ceiling);
    definition.asset.terms.other_documents = vec!["Aviz sanitar".into()];
    let (asset, client) = (venue.define(definition).await, venue.clients("a")[0].clone());
    venue.at("10:00:00").enter("i", &asset, Side::Buy, "20", "1000").await.accepted();
    let (sell, paper) = (entry(&client, Side::Sell, "20", "990"), OrderPaper::Other { name: "Aviz sanitar".into() });
    let Outcome::Refused { refusal } = venue.trade("a.broker", &asset, sell.clone()).await else { panic!() };
    assert_eq!(refusal.reason, Reason::DocumentsRequired { missing: vec![paper.clone()] });
    assert_eq!(refusal.citation.map(|it| (it.topic, it.article)), Some((Topic::Documents, Some("8(2)".into()))));

    let filing = |file| {
        let papers = vec![NewPaper { paper: paper.clone(), product: None, asset: None, file }];
        Action::Deal { command: FilePapers { client: client.clone(), papers } }
    };
    let anothers = filing(venue.upload("b.broker", "Al altcuiva").await);
    assert_eq!(venue.act("a.broker", anothers).await, Outcome::Declined { problem: Problem::UnknownDocument });
    let file = venue.upload("a.broker", "Aviz").await;
    venue.act("a.broker", filing(file.clone())).await.accepted();
    venue.trade("a.broker", &asset, sell).await.accepted();
    assert!(!venue.may_download("i.broker", &file).await);
    assert!(venue.at("11:15:00").may_download("i.broker", &file).await && !venue.may_download("b.admin", &file).await);
}
