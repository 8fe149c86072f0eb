//! Two servers on one database: one leads, and the other takes over when it dies, hangs or is stopped.

use std::time::{Duration, Instant};

use ringside_client::{Link, LinkEvent, Storage};
use ringside_protocol::{Outcome, Problem, http::Refresh};
use tokio::time::timeout;

use super::{
    is_full_run,
    operating::get,
    site::Site,
    trading::{Broker, Trading},
};
use crate::exchange::server::Server;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

fn stand_by(site: &Site) -> Server {
    Server::spawn(&mut site.command(&[]), "Standing by")
}

async fn terminal(broker: &Broker, leader: &Server, standby: &Server) -> Link {
    let endpoint = leader.endpoint.clone().with_standby(standby.endpoint.address().clone()).unwrap();
    let link = Link::open(broker.at(&endpoint), Storage::Memory).await.unwrap();
    link.until(|state| state.status.is_live().then_some(())).await;
    link
}

fn note_takeover(from: &str, began: Instant) {
    eprintln!("{from}: {:.2?}", began.elapsed());
    assert!(!is_full_run() || began.elapsed() < Duration::from_secs(5));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_standby_takes_over_from_a_server_that_hangs_which_then_writes_nothing() {
    let first = Site::postgres();
    let (second, trading) = (first.beside(), Trading::prepare(&first).await);
    let (leader, mut standby) = (first.serve(), stand_by(&second));
    assert_eq!(standby.endpoint.about().await.unwrap_err().problem(), Some(&Problem::Unavailable));
    assert_eq!(get(standby.endpoint.address(), "/health"), (503, r#"{"status":"standby"}"#.into()));
    let link = terminal(&trading.buyer, &leader, &standby).await;
    let (before, receipt) = trading.seller.send(&leader.endpoint, &trading.seller.order()).await.unwrap();
    // A stream outlives its access token, so a terminal usually needs a new one from the standby.
    for _ in 0..4 {
        leader.endpoint.refresh(&Refresh { refresh_token: trading.buyer.tokens.refresh_token.clone() }).await.unwrap();
    }

    leader.send("STOP");
    let hung_at = Instant::now();
    let pending = link.act(trading.buyer.order().action).await.unwrap();
    let (old, stranded) = (leader.endpoint.clone(), trading.seller.order());
    let take_over = async {
        tokio::task::block_in_place(|| standby.await_lead());
        note_takeover("from a hang to the standby's lead", hung_at);
        let outcome = timeout(PATIENCE, pending.outcome()).await.expect("the terminal finds the standby");
        note_takeover("from a hang to the terminal's answer", hung_at);
        leader.send("CONT");
        outcome
    };
    let account = trading.seller.at(&old);
    let sent_to_the_old_leader = tokio::spawn(async move { account.submit(&stranded).await });
    let outcome = take_over.await;

    assert!(sent_to_the_old_leader.await.unwrap().is_err(), "the old leader acknowledged a command");
    let (status, log) = leader.ending();
    assert!(status == Some(2) && log.contains("a standby has taken over"), "{log}");
    // On a slow machine the order's last instant may pass first, which is an outcome too.
    let after = match outcome.unwrap() {
        Outcome::Accepted(accepted) => accepted.order,
        Outcome::Refused { refusal } if refusal.reason.code() == "too_late" => None,
        other => panic!("{other:?}"),
    };
    assert_eq!(trading.order_ids(&standby.endpoint).await, [before].into_iter().chain(after).collect());
    assert_eq!(second.verify(&[receipt]).status, 0);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_lead_passes_on_a_kill_and_back_on_a_clean_stop() {
    let first = Site::postgres();
    let (second, trading) = (first.beside(), Trading::prepare(&first).await);
    let (leader, mut standby) = (first.serve(), stand_by(&second));
    let link = terminal(&trading.buyer, &leader, &standby).await;
    let document = link.account().upload(b"Certificat demonstrativ").await.unwrap();
    trading.seller.send(&leader.endpoint, &trading.seller.order()).await.unwrap();
    assert!(first.done(&["admin", "firms"]).contains("Demo Unu SRL"));
    let elsewhere = first.beside().run(&["admin", "firms"]);
    assert!(elsewhere.status == 2 && elsewhere.err.contains("another server is running"), "{}", elsewhere.err);

    let mut events = link.events();
    drop(leader);
    let killed_at = Instant::now();
    standby.await_lead();
    let reconnected = async { while !matches!(events.recv().await, Ok(LinkEvent::Snapshot)) {} };
    timeout(PATIENCE, reconnected).await.expect("the terminal finds the standby");
    note_takeover("from a kill to the terminal's new snapshot", killed_at);
    let outcome = link.act(trading.buyer.order().action).await.unwrap().outcome().await;
    assert!(matches!(outcome, Some(Outcome::Accepted(_))), "{outcome:?}");
    assert_eq!(link.account().download(&document).await.unwrap(), b"Certificat demonstrativ");

    assert!(stand_by(&first).signal("TERM"), "a standby stops cleanly too");
    let mut returned = stand_by(&first);
    assert!(standby.signal("TERM"));
    returned.await_lead();
    assert_eq!(trading.session(&returned.endpoint).await.trades().len(), 1);
}
