//! A session that has gone to the archive is served, and changed, as one in memory is.

use chrono::TimeDelta;
use futures_util::future::join_all;
use ringside_exchange::Place;
use ringside_protocol::{Action, Query, Secret, TradePage, http};
use ringside_rules::{
    AssetId, Kind, Side,
    deal::{DealCommand::*, Fact},
    firm::Upload,
};

use super::{Road, invoice};
use crate::{
    assets::Judged,
    venue::{COORDINATOR, Venue},
};

/// Everything about the past that four people can ask, as it is spelled.
async fn answers(venue: &Venue, assets: &[AssetId], token: &Secret, files: &[Upload]) -> Vec<String> {
    let mut answers = Vec::new();
    for user in ["i.broker", "a.viewer", "c.broker", COORDINATOR] {
        for file in files {
            answers.push(format!("{user} may download: {}", venue.may_download(user, file).await));
        }
        answers.push(serde_json::to_string(&venue.snapshot(user).await).unwrap());
    }
    for range in ["limit=1", "after=1&limit=1", "after=1", "after=9"] {
        let page = venue.get(&format!("{}?{range}", http::TRADES)).bearing(token).answer::<TradePage>().await;
        answers.push(format!("{:?}", page.unwrap()));
    }
    for query in queries(venue, assets) {
        answers.extend(asked(venue, &query).await);
    }
    answers
}

fn queries(venue: &Venue, assets: &[AssetId]) -> Vec<Query> {
    let (client, product) = (Some(venue.clients("b")[0].clone()), Some("MARFA DE PROBA".to_owned()));
    let asset = || assets[0].clone();
    vec![
        Query::Sessions { before: None, client: None, product: None },
        Query::Sessions { before: assets.last().cloned(), client: None, product: None },
        Query::Sessions { before: None, client: client.clone(), product: None },
        Query::Sessions { before: None, client: None, product: product.clone() },
        Query::Sessions { before: None, client, product },
        Query::Session { asset: asset() },
        Query::Deal { asset: asset() },
        Query::History { asset: asset() },
        Query::Recent { asset: asset() },
        Query::Report { asset: asset() },
    ]
}

async fn asked(venue: &Venue, query: &Query) -> Vec<String> {
    let mut replies = Vec::new();
    for user in ["b.broker", "a.viewer", COORDINATOR] {
        let reply = venue.exchange.operator().query(&user.into(), query.clone()).await.unwrap();
        replies.push(serde_json::to_string(&reply).unwrap());
    }
    replies
}

/// Enough records for the stop to make a checkpoint.
async fn restart_from_a_checkpoint(venue: Venue) -> Venue {
    let (operator, viewer) = (venue.exchange.operator(), "c.viewer".into());
    join_all((0..300).map(|_| operator.act(&viewer, Action::Halt))).await;
    venue.restart_after(TimeDelta::zero()).await
}

fn archived_sessions(venue: &Venue) -> i64 {
    let store = rusqlite::Connection::open(venue.config.data.join("exchange.sqlite")).unwrap();
    store.query_row("SELECT count(DISTINCT place) FROM archive WHERE place > 0", [], |row| row.get(0)).unwrap()
}

#[tokio::test]
async fn finished_sessions_are_put_away_and_nobody_can_tell() {
    let mut road = Road::on(Venue::open().await).await;
    let finished = road.venue.list("ro-petroleum", Kind::Ceiling).await;
    let unpaid = road.venue.list("ro-petroleum", Kind::Double).await;
    let empty = road.venue.list("ro-general", Kind::Ceiling).await;
    let terms = road.venue.upload(COORDINATOR, "Caiet de sarcini").await;
    road.does(COORDINATOR, Attach { asset: finished.clone(), file: terms.clone() }).await;
    road.venue.at("10:00:00").enter("a", &unpaid, Side::Sell, "1", "990").await.accepted();
    road.venue.enter("c", &unpaid, Side::Buy, "1", "990").await.accepted();
    let [_, won, _] = road.venue.run(&finished, "20", "995").await;
    road.both_sign(&finished, 1, "a.broker").await;
    let hash = road.deal(COORDINATOR, &finished).await.contract(1).unwrap().hash.clone();
    road.does(COORDINATOR, Countersign { asset: finished.clone(), trade: 1, hash }).await;
    road.both_confirm(&finished, 1, "a.broker", Fact::SaleSigned).await;
    road.both_confirm(&finished, 1, "a.broker", Fact::Performed).await;
    road.does(COORDINATOR, invoice(&finished, &won, "1.5")).await;
    road.does(COORDINATOR, RecordPayment { asset: finished.clone(), order: won }).await;
    let copy =
        |file: &Upload| Action::Deal { command: AttachCopy { asset: finished.clone(), trade: 1, file: file.clone() } };
    let mut venue = road.venue;
    let files = [terms, venue.upload("i.broker", "Contract semnat").await, venue.upload("i.broker", "Anexă").await];
    venue.act("i.broker", copy(&files[1])).await.accepted();
    let token = venue.act("a.admin", Action::MakeReadToken { name: "Contabilitate".into() }).await.accepted();
    let (token, assets) = (token.read_token.unwrap(), [finished.clone(), unpaid, empty]);
    venue.clock().advance(TimeDelta::days(8));

    let before = answers(&venue, &assets, &token, &files).await;
    venue = restart_from_a_checkpoint(venue).await;
    assert_eq!(archived_sessions(&venue), 2);
    assert_eq!(answers(&venue, &assets, &token, &files).await, before);
    // Each query must bring back what it needs by itself, so each is the first after a start.
    for query in queries(&venue, &assets) {
        let from_memory = asked(&venue, &query).await;
        venue = venue.restart_after(TimeDelta::zero()).await;
        assert_eq!(asked(&venue, &query).await, from_memory, "{query:?}");
    }

    // A late step is replayed onto the archived session, and then archived with it.
    venue = venue.restart_after(TimeDelta::zero()).await;
    venue.act("i.broker", copy(&files[2])).await.accepted();
    let changed = answers(&venue, &assets, &token, &files).await;
    assert_ne!(changed, before);
    venue = venue.restart_after(TimeDelta::zero()).await;
    assert_eq!(answers(&venue, &assets, &token, &files).await, changed);
    venue = restart_from_a_checkpoint(venue).await;
    assert_eq!(answers(&venue, &assets, &token, &files).await, changed);
    Place::folder(&venue.config.data).verify(&[]).unwrap();
}
