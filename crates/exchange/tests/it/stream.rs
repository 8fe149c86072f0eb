//! What a stream and its queries say, and what the exchange does with input that it cannot use.

use ringside_protocol::{http::About, *};
use ringside_rules::{AssetId, Kind, Session, Side::*};
use serde_json::json;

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
async fn a_request_that_cannot_be_read_is_answered_if_it_can_be_told_apart() {
    let venue = Venue::open().await;
    let (mut wire, id) = (venue.wire("a.broker").await, CommandId::random());
    let raise =
        |price| json!({ "type": "trade", "asset": "X", "command": { "type": "raise", "order": "Y", "price": price } });
    for action in [json!({ "type": "nothing" }), raise(json!(1.5)), raise(json!("1e400")), raise(json!("9".repeat(40)))]
    {
        wire.send_raw(json!({ "type": "command", "id": id, "not_after": 0, "action": action }).to_string()).await;
        assert!(matches!(wire.answer(id).await, Outcome::Declined { problem: Problem::Malformed { .. } }));
    }
    wire.send_raw(json!({ "type": "query", "n": 3, "query": 5 }).to_string()).await;
    let reply = wire.next().await;
    assert!(matches!(reply, ServerFrame::Reply { n: 3, reply: Reply::Failed { problem: Problem::Malformed { .. } } }));
    wire.catch_up().await;
}

#[tokio::test]
async fn any_other_frame_that_cannot_be_read_ends_its_own_stream_alone() {
    let venue = Venue::open().await;
    let mut bystander = venue.wire("a.broker").await;
    for text in ["hello".to_owned(), "[".repeat(100_000), json!({ "type": "ping", "n": -1 }).to_string()] {
        let mut wire = venue.wire("a.broker").await;
        wire.send_raw(text).await;
        assert!(matches!(wire.bye().await, Bye::Malformed { .. }));
    }
    let mut wire = venue.wire("a.broker").await;
    wire.send_raw(vec![1, 2, 3]).await;
    assert!(matches!(wire.bye().await, Bye::Malformed { .. }));
    bystander.catch_up().await;
}

#[tokio::test]
async fn only_an_administrator_may_send_a_large_command() {
    let venue = Venue::open().await;
    let command =
        serde_json::to_string(&venue.command(Action::Halt)).unwrap() + &" ".repeat(limits::CLIENT_FRAME_BYTES);
    let send = async |user| {
        let token = venue.device(user).await.access_token;
        venue.post(http::COMMANDS).bearing(&token).bytes(command.clone()).answer::<Outcome>().await
    };
    assert_eq!(send("a.broker").await, Err(Problem::TooLarge { limit: limits::CLIENT_FRAME_BYTES as u64 }));
    send("a.admin").await.unwrap().accepted();
}

#[tokio::test]
async fn one_stream_too_many_replaces_the_oldest() {
    let venue = Venue::open().await;
    let token = venue.device("a.broker").await.access_token;
    let mut wires = Vec::new();
    for _ in 0..=limits::STREAMS_PER_USER {
        wires.push(venue.stream(&token).await.unwrap());
    }
    assert_eq!(wires.remove(0).bye().await, Bye::Replaced);
    wires[0].catch_up().await;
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
