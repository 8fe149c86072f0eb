//! One client floods or stalls, and the others are served all the same. No test here measures speed: each shows that
//! a bystander is served while the greedy client is still being held back.

use std::time::{Duration, Instant};

use futures_util::FutureExt;
use ringside_protocol::{http::Uploaded, *};
use ringside_rules::{Kind, Side::*};
use tokio::{io::AsyncWriteExt, time::timeout};

use super::{begin_request, response};
use crate::{
    assets::{Judged, entry},
    venue::{Venue, trade},
    wire::PATIENCE,
};

#[tokio::test]
async fn a_stream_that_floods_is_read_at_the_stated_rate_while_another_trades() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    let (mut flooder, mut bystander) = (venue.at("10:00:00").wire("b.broker").await, venue.wire("a.broker").await);
    // The burst, and one second's worth more.
    let queries = 6 * limits::FRAMES_PER_SECOND / limits::QUERY_WEIGHT;
    let began = Instant::now();
    for n in 0..queries {
        flooder.send(&ClientFrame::Query { n, query: Query::Firms }).await;
    }
    for _ in 0..queries {
        assert!(matches!(flooder.next().await, ServerFrame::Reply { .. }));
    }
    assert!(began.elapsed() >= Duration::from_secs(1), "the flood was not slowed");

    // Half a minute's worth, with an order at the end of it.
    for n in 0..5 * queries {
        flooder.send(&ClientFrame::Query { n, query: Query::Firms }).await;
    }
    let order = |firm| venue.command(trade(&asset, entry(&venue.clients(firm)[0], Buy, "1", "990")));
    flooder.post(&order("b")).await;
    let first = bystander.submit(&order("a")).await.order();
    assert_eq!(venue.session(&asset).await.orders().iter().map(|order| &order.id).collect::<Vec<_>>(), [&first]);
}

#[tokio::test]
async fn a_stream_that_is_never_read_holds_up_nobody() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    let (mut stalled, mut bystander) = (venue.at("10:00:00").wire("b.admin").await, venue.wire("a.broker").await);
    for _ in 0..60 {
        stalled.submit(&venue.command(Action::SuspendFirm { firm: venue.firm("a"), reason: "x".repeat(3_800) })).await;
    }
    // Within its burst it asks for 20 MB, more than sockets hold, and then for something that others would see.
    for n in 0..90 {
        stalled.send(&ClientFrame::Query { n, query: Query::Audit { firm: None, before: None } }).await;
    }
    stalled.post(&venue.command(Action::Halt)).await;
    for _ in 0..60 {
        let order = venue.command(trade(&asset, entry(&venue.clients("a")[0], Buy, "1", "990")));
        bystander.submit(&order).await.accepted();
    }
    assert_eq!(venue.snapshot("b.admin").await.firms[0].profile.halt, None, "who does not read is not heard");
}

#[tokio::test]
async fn an_address_that_floods_is_throttled_and_no_other() {
    let venue =
        Venue::open_with(|config| (config.behind_tls_proxy, config.limits.requests_per_second) = (true, 1)).await;
    let about = |from| venue.get(http::ABOUT).coming_from(from).done();
    let answers = futures_util::future::join_all((0..80).map(|_| about("192.0.2.1"))).await;
    assert!(answers.iter().filter(|answer| answer.is_ok()).count() >= 10, "it has its burst");
    assert!(answers.contains(&Err(Problem::Throttled { retry_in_seconds: 1 })));
    assert_eq!(about("192.0.2.2").await, Ok(()));
}

#[tokio::test]
async fn one_connection_too_many_is_closed_and_open_streams_go_on() {
    let venue = Venue::open_with(|config| config.limits.connections_per_address = 3).await;
    let (token, mut wire) = (venue.device("a.broker").await.access_token, venue.wire("a.broker").await);
    wire.catch_up().await;
    let mut held = Vec::new();
    for _ in 0..4 {
        held.push(begin_request(&venue, http::REFRESH, &token, 2).await);
    }
    assert_eq!(response(&mut held.pop().unwrap()).await, "");
    wire.catch_up().await;
    for socket in &mut held {
        socket.write_all(b"{}").await.unwrap();
        assert!(response(socket).await.starts_with("HTTP/1.1 400"));
    }
}

#[tokio::test]
async fn uploads_that_stall_keep_nobody_else_s_waiting() {
    let venue = Venue::open().await;
    let (staller, other) = (venue.device("b.admin").await.access_token, venue.device("a.admin").await.access_token);
    let mut stalled = Vec::new();
    for _ in 0..24 {
        stalled.push(begin_request(&venue, http::DOCUMENTS, &staller, 1_000).await);
    }
    let upload = venue.post(http::DOCUMENTS).bearing(&other).bytes("Bilanț demonstrativ").answer::<Uploaded>();
    timeout(PATIENCE, upload).await.expect("the upload has its turn").unwrap();
    assert!(stalled.iter_mut().all(|socket| response(socket).now_or_never().is_none()), "they are still waiting");
}
