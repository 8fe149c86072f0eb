//! What a stream and its queries say.

use chrono::TimeDelta;
use ringside_protocol::{http::About, limits::RECENT_STEPS, *};
use ringside_rules::{AssetId, Kind, Session, Side::*, Viewer};

use crate::{
    assets::{Judged, read, reprice},
    venue::Venue,
};

#[tokio::test]
async fn a_history_retells_what_the_stream_told() {
    let venue = Venue::open().await;
    let mut wire = venue.wire("b.viewer").await;
    let asset = venue.list("ro-general", Kind::Ceiling).await;
    venue.at("10:00:00").enter("i", &asset, Buy, "10", "1000").await.accepted();
    let order = venue.enter("a", &asset, Sell, "10", "1005").await.order();
    venue.at("10:31:00").trade("a.broker", &asset, reprice(&order, None, "995")).await.accepted();
    venue.at("12:00:00");

    let Reply::History { start, steps, .. } = wire.query(Query::History { asset: asset.clone() }).await else {
        panic!("no history")
    };
    let mut retold = Session::from_view(*start);
    steps.into_iter().flat_map(|step| step.changes).for_each(|change| retold.absorb(change));
    assert_eq!(retold.trades().len(), 1);
    assert_eq!(Some(&retold), wire.picture.session(&asset));
}

#[tokio::test]
async fn the_recent_past_of_a_busy_book_is_short_and_ends_in_the_book_as_it_stands() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    let order = venue.at("10:00:00").enter("a", &asset, Sell, "10", "1005").await.order();
    let recent = async |venue: &Venue| {
        let mut wire = venue.wire("b.viewer").await;
        let Reply::Recent { start, steps, .. } = wire.query(Query::Recent { asset: asset.clone() }).await else {
            panic!("no recent past")
        };
        let (mut retold, count) = (Session::from_view(*start), steps.len());
        steps.into_iter().flat_map(|step| step.changes).for_each(|change| retold.absorb(change));
        assert_eq!(Some(retold.view(&Viewer::Public)), wire.picture.session(&asset).map(|it| it.view(&Viewer::Public)));
        count
    };
    // The opening, and the entry.
    assert_eq!(recent(&venue).await, 2);

    let moves = RECENT_STEPS + RECENT_STEPS / 4;
    for price in (1_006..).take(moves) {
        venue.trade("a.broker", &asset, reprice(&order, None, &price.to_string())).await.accepted();
    }
    assert!((RECENT_STEPS / 2..=RECENT_STEPS).contains(&recent(&venue).await));

    let venue = venue.restart_after(TimeDelta::seconds(1)).await;
    assert_eq!(recent(&venue).await, 0);
    venue.trade("a.broker", &asset, reprice(&order, None, "1005")).await.accepted();
    assert_eq!(recent(&venue).await, 1);
    // A replay needs all of a finished session.
    assert!(recent(venue.at("13:00:00")).await > moves);
}

#[tokio::test]
async fn past_prices_are_found_by_product_and_keep_a_direct_trade_private() {
    let venue = Venue::open().await;
    let mut wheat = venue.definition("ro-general", Kind::Direct);
    wheat.asset.product = "Grâu".into();
    let (wheat, diesel) = (venue.define(wheat).await, venue.list("ro-petroleum", Kind::Double).await);
    venue.at("10:00:00").enter("a", &diesel, Sell, "10", "1000").await.accepted();
    venue.enter("a", &diesel, Sell, "30", "1004").await.accepted();
    venue.enter("b", &diesel, Buy, "40", "1010").await.accepted();
    venue.at("10:30:00").enter("i", &wheat, Buy, "5", "900").await.accepted();
    venue.enter("a", &wheat, Sell, "5", "900").await.accepted();

    let found = async |user, product: Option<&str>| {
        let query = Query::Sessions { before: None, client: None, product: product.map(String::from) };
        let Reply::Sessions { sessions, more: false } = venue.query(user, query).await else { panic!("no page") };
        sessions.into_iter().map(|it| (it.id, it.traded, it.mean_price)).collect::<Vec<_>>()
    };
    let traded = |asset: &AssetId, quantity, price: Option<&str>| (asset.clone(), read(quantity), price.map(read));
    assert_eq!(found("a.viewer", Some("GRAU")).await, [traded(&wheat, "5", Some("900"))]);
    assert_eq!(found("b.viewer", None).await, [traded(&diesel, "40", Some("1003")), traded(&wheat, "0", None)]);
}

#[tokio::test]
async fn a_terminal_of_another_version_is_told_which_are_spoken() {
    let venue = Venue::open().await;
    assert_eq!(venue.get(http::ABOUT).answer::<About>().await.unwrap().versions, [VERSION]);
    for route in ["/v0/sign-in", "/v0/stream", "/v2/about"] {
        assert_eq!(venue.post(route).done().await, Err(Problem::OtherVersion { versions: vec![VERSION] }));
    }
    assert_eq!(venue.post("/v1/nothing").done().await, Err(Problem::UnknownRoute));
}
