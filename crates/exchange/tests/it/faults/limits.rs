//! Input that the exchange cannot use, or that is past a stated limit, is refused at once and harms nobody else.

use ringside_protocol::{http::Uploaded, *};
use ringside_rules::{Kind, Side::*};
use serde_json::json;

use super::{begin_request, response};
use crate::{assets::Judged, venue::Venue};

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
async fn a_frame_past_the_limit_ends_its_stream() {
    let venue = Venue::open().await;
    let mut wire = venue.wire("a.broker").await;
    let ping = |bytes| json!({ "type": "ping", "n": 9 }).to_string() + &" ".repeat(bytes);
    let room = limits::CLIENT_FRAME_BYTES - ping(0).len();
    wire.send_raw(ping(room)).await;
    assert!(matches!(wire.next().await, ServerFrame::Pong { n: 9, .. }));
    wire.send_raw(ping(room + 1)).await;
    assert!(matches!(wire.bye().await, Bye::Malformed { .. }));
}

#[tokio::test]
async fn a_body_past_its_limit_is_refused_before_any_of_it_is_sent() {
    let venue = Venue::open().await;
    let token = venue.device("a.admin").await.access_token;
    for (route, limit) in [
        (http::SIGN_IN, limits::CLIENT_FRAME_BYTES),
        (http::QUERIES, limits::CLIENT_FRAME_BYTES),
        (http::DOCUMENTS, limits::DOCUMENT_BYTES),
        (http::COMMANDS, limits::ADMINISTRATOR_FRAME_BYTES),
    ] {
        let refusal = response(&mut begin_request(&venue, route, &token, limit + 1).await).await;
        assert!(refusal.starts_with("HTTP/1.1 413") && refusal.contains(&limit.to_string()), "{route}: {refusal}");
    }
}

#[tokio::test]
async fn nesting_is_bounded_on_every_way_in() {
    let venue = Venue::open().await;
    let (token, mut wire) = (venue.device("a.broker").await.access_token, venue.wire("a.broker").await);
    let deep = format!(r#"{{"more": {}{}}}"#, "[".repeat(50_000), "]".repeat(50_000));
    let command =
        format!(r#"{{"type": "command", "id": "{}", "not_after": 0, "action": {deep}}}"#, CommandId::random());
    for (route, body) in [(http::QUERIES, &deep), (http::COMMANDS, &command)] {
        let refusal = venue.post(route).bearing(&token).bytes(body.clone()).done().await;
        assert!(matches!(&refusal, Err(Problem::Malformed { detail }) if detail.contains("recursion")), "{refusal:?}");
    }
    wire.send_raw(command).await;
    assert!(matches!(wire.bye().await, Bye::Malformed { .. }));
}

#[tokio::test]
async fn a_price_or_quantity_past_the_limit_is_refused_before_it_is_multiplied() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    venue.at("10:00:00");
    let vast = "9".repeat(24);
    for (quantity, price) in [("10000000000", "1000"), ("1", "10000000000"), (vast.as_str(), vast.as_str())] {
        assert_eq!(venue.enter("a", &asset, Buy, quantity, price).await.reason().code(), "bad_value");
    }
}

#[tokio::test]
async fn no_name_chooses_where_a_document_is_written_or_which_file_is_read() {
    let venue = Venue::open().await;
    let token = venue.device("a.admin").await.access_token;
    let upload = venue.post(&format!("{}?name=../outside", http::DOCUMENTS)).bearing(&token).bytes("abc");
    let Uploaded { document } = upload.answer().await.unwrap();
    assert_eq!(document.0, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", "its SHA-256");
    assert_eq!(std::fs::read(venue.config.data.join("documents").join(&document.0)).unwrap(), b"abc");
    assert!(!venue.config.data.join("outside").exists());

    for name in ["..%2Fexchange.sqlite", "..%5Cexchange.sqlite", "%00", &format!("..%2Fdocuments%2F{}", document.0)] {
        let download = venue.get(&format!("{}/{name}", http::DOCUMENTS)).bearing(&token);
        assert_eq!(download.done().await, Err(Problem::UnknownDocument), "{name}");
    }
}
