//! The server is killed, or its disk fills, in the middle of trading. It comes back with all that it acknowledged.

use std::process::Command;

use futures_util::{StreamExt, stream};
use ringside_client::{Link, StaleCause, Status, Storage};
use ringside_exchange::Clock;

use super::{is_full_run, site::Site, trading::Trading};
use crate::exchange::server::Server;

const ORDERS: usize = 32;
const IN_FLIGHT: usize = 8;

/// PostgreSQL's own error for a full disk, at the commit of the hundredth record.
const FILL_POSTGRES: &str = "
    CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN RAISE disk_full USING MESSAGE = ''No space left on device''; END';
    CREATE CONSTRAINT TRIGGER no_room AFTER INSERT ON journal INITIALLY DEFERRED
        FOR EACH ROW WHEN (NEW.seq >= 100) EXECUTE FUNCTION no_room()";

on_both_databases!(
    a_killed_server_loses_and_doubles_nothing_and_gives_back_the_time_lost,
    on_a_full_disk_it_stops_acknowledging_and_says_why,
);

async fn a_killed_server_loses_and_doubles_nothing_and_gives_back_the_time_lost(mut site: Site) {
    // Each kill replays the whole journal, so the long run takes several short ones: 100 kills on each database.
    let (journals, kills) = if is_full_run() { (20, 5) } else { (1, 3) };
    for journal in 0..journals {
        kill_repeatedly(&site, journal * kills, kills).await;
        site = site.another();
    }
}

async fn kill_repeatedly(site: &Site, earlier: usize, kills: usize) {
    let trading = Trading::prepare(site).await;
    let (mut server, mut receipts) = (site.serve(), Vec::new());
    for round in 1..=kills {
        let endpoint = server.endpoint.clone();
        let deadline = trading.session(&endpoint).await.progress().schedule.free;
        let orders = trading.orders(ORDERS);
        let mut sending =
            stream::iter(&orders).map(|(broker, order)| broker.send(&endpoint, order)).buffered(IN_FLIGHT);
        let mut answers: Vec<_> = sending.by_ref().take(1 + (earlier + round) * 7 % 23).collect().await;
        drop(server);
        let killed_at = Clock::system().now();
        answers.extend(sending.collect::<Vec<_>>().await);
        assert!(answers[0].is_some() && answers.contains(&None), "it was killed in the middle");

        let down_for = Clock::system().now() - killed_at;
        server = site.serve();
        let kept = trading.order_ids(&server.endpoint).await;
        assert!(answers.iter().flatten().all(|(order, _)| kept.contains(order)), "an acknowledged order is lost");
        for ((broker, order), first) in orders.iter().zip(answers) {
            let again = broker.send(&server.endpoint, order).await.unwrap();
            assert!(first.is_none_or(|first| first == again), "a command has a second outcome or receipt");
            receipts.push(again.1);
        }
        let session = trading.session(&server.endpoint).await;
        assert_eq!((session.orders().len(), session.trades().len()), (round * ORDERS, round * ORDERS / 2));
        let moved = session.progress().schedule.free;
        assert!(moved > deadline && moved - deadline >= down_for, "the outage cost the session its time");
    }
    let verified = site.verify(&receipts);
    assert_eq!(verified.status, 0, "{}{}", verified.out, verified.err);
}

/// With what it should say once it has no room left.
fn serve_with_little_room(site: &Site) -> (Server, &'static str) {
    if site.database.is_some() {
        site.tamper(FILL_POSTGRES);
        return (site.serve(), "No space left on device; check the database, its free space");
    }
    // No file may grow past 1,500 blocks; with the signal ignored, a write that would fails as on a full disk.
    let (serve, mut limited) = (site.command(&[]), Command::new("sh"));
    limited.args(["-c", r#"trap "" XFSZ; ulimit -f 1500; exec "$0" "$@""#]).arg(serve.get_program());
    (Server::spawn(limited.args(serve.get_args()), "Listening"), "check the disk and its free space")
}

async fn on_a_full_disk_it_stops_acknowledging_and_says_why(site: Site) {
    let trading = Trading::prepare(&site).await;
    let (server, why) = serve_with_little_room(&site);
    let watcher = Link::open(trading.seller.at(&server.endpoint), Storage::Memory).await.unwrap();
    watcher.until(|state| state.status.is_live().then_some(())).await;

    let (orders, mut acknowledged) = (trading.orders(500), Vec::new());
    for (broker, order) in &orders {
        let Some((order, _)) = broker.send(&server.endpoint, order).await else { break };
        acknowledged.push(order);
    }
    assert!((1..orders.len()).contains(&acknowledged.len()), "the disk filled up in the middle");
    let is_gone = |status: &Status| matches!(status, Status::Stale { cause: StaleCause::Unreachable { .. } });
    let (status, log) = server.ending();
    assert_eq!(status, Some(2));
    assert!(log.contains("stopped acknowledging") && log.contains(why), "{log}");
    watcher.until(|state| is_gone(&state.status).then_some(())).await;
    let shown = watcher.read(|state| state.picture.as_ref().unwrap().session(&trading.asset).unwrap().trades().len());
    assert!(shown <= acknowledged.len() / 2, "a trade was published that is not on disk");

    if site.database.is_some() {
        site.tamper("DROP TRIGGER no_room ON journal");
    }
    let server = site.serve();
    assert_eq!(trading.order_ids(&server.endpoint).await, acknowledged.iter().cloned().collect());
    let (broker, unanswered) = &orders[acknowledged.len()];
    broker.send(&server.endpoint, unanswered).await.unwrap();
    site.done(&["verify"]);
}
