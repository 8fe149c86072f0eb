//! Frames from a real exchange's day, spoilt, and given to whichever end would have had them.

use anyhow::{Result, bail};
use rand::{Rng, rngs::StdRng};
use ringside_client::{LinkEvent, Storage};
use ringside_protocol::{ClientFrame, CommandId, Deed, Outcome, Picture, Problem, Query, Reply, ServerFrame};
use ringside_rules::{Command, Kind, Side, Stage, UserId};
use ringside_tests::market::{COORDINATOR, Market};
use serde_json::{Value, json};

use super::{Fuzzer, mutation};

/// Leaves one session closed with a trade, and two that take orders.
async fn trade(market: &Market) -> Result<()> {
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    market.enter("beta", &diesel, Side::Sell, "100", "21000").await?;
    market.reach(&diesel, Stage::Closed).await?;
    for (ring, kind) in [("ro-general", Kind::Ceiling), ("ro-petroleum", Kind::Double)] {
        let asset = market.list(ring, kind).await?;
        market.enter("alfa", &asset, Side::Buy, "100", "1000").await?;
        let order = market.enter("beta", &asset, Side::Sell, "60", "1100").await?;
        market.reprice("beta", &asset, &order, "1050").await?;
    }
    Ok(())
}

#[tokio::test]
async fn frames_for_the_terminal() -> Result<()> {
    let market = Market::open().await?;
    let link = market.link("beta", Storage::Memory).await?;
    link.until(|state| state.status.is_live().then_some(())).await;
    let mut events = link.events();
    trade(&market).await?;
    while link.query(Query::Firms).await.is_err() {
        link.until(|state| state.status.is_live().then_some(())).await;
    }
    let snapshot = market.operator()?.snapshot(&"beta".into()).await?;
    let (before, now) = (Picture::from(snapshot.clone()), market.now());
    let mut good = vec![json!(ServerFrame::Snapshot(Box::new(snapshot)))];
    while let Ok(event) = events.try_recv() {
        if let LinkEvent::Update { at, changes } = event {
            good.push(json!(ServerFrame::Update { seq: 1, at, changes: changes.to_vec() }));
        }
    }
    let outcome = Outcome::Declined { problem: Problem::TooLarge { limit: 1 } };
    good.push(json!({ "type": "answer", "id": CommandId::random(), "outcome": outcome }));
    good.push(json!(ServerFrame::Pong { n: 1, at: now, seq: 0 }));

    let make = |dice: &mut StdRng| {
        let index = dice.random_range(0..good.len());
        mutation::json(dice, &good[index])
    };
    Fuzzer::new("server-frame", 1_500)?.run(make, |input| {
        let mut picture = before.clone();
        match serde_json::from_slice(input) {
            Ok(ServerFrame::Snapshot(snapshot)) => picture = Picture::from(*snapshot),
            Ok(ServerFrame::Update { changes, .. }) => drop(picture.apply(changes)),
            other => return other.is_ok(),
        }
        // What a ticket asks of the picture.
        for (session, trader) in picture.sessions().filter_map(|session| Some((session, picture.trader(now)?))) {
            std::hint::black_box(session.next_deadline());
            for order in [Side::Buy, Side::Sell].into_iter().flat_map(|side| session.ranked(side)) {
                drop(session.check(now, &trader, &Command::Withdraw { order: order.id.clone() }));
            }
        }
        true
    })
}

/// Every command in the audit logs, and a query of each kind that takes values, with who may send it.
async fn requests(market: &Market) -> Result<Vec<(UserId, Value)>> {
    let mut requests = Vec::new();
    for reader in [COORDINATOR, "alfa-admin", "beta-admin"] {
        let audit = Query::Audit { firm: None, before: Some(1_000) };
        let Reply::Audit { lines, .. } = market.operator()?.query(&reader.into(), audit.clone()).await? else {
            bail!("{reader} has no audit log")
        };
        let mut kinds = Vec::new();
        for line in lines {
            let Deed::Command { action: Some(action), .. } = line.deed else { continue };
            let frame = json!(ClientFrame::Command { id: CommandId::random(), not_after: line.at, action: *action });
            let kind = frame["action"]["type"].clone();
            if !kinds.contains(&kind) || kind == "trade" || kind == "define_asset" {
                requests.push((line.by, frame));
                kinds.push(kind);
            }
        }
        let statement = json!({ "type": "statement", "currency": "RON", "from": "2027-03-01", "to": "2027-03-31" });
        for query in [json!(audit), statement, json!({ "type": "sessions", "product": "motorina" })] {
            requests.push((reader.into(), json!({ "type": "query", "n": 1, "query": query })));
        }
    }
    Ok(requests)
}

#[tokio::test]
async fn frames_for_the_exchange() -> Result<()> {
    let mut market = Market::open().await?;
    trade(&market).await?;
    let (good, operator) = (requests(&market).await?, market.operator()?);
    let mut fuzzer = Fuzzer::new("client-frame", 1_500)?;
    for _ in 0..fuzzer.inputs {
        let (sender, frame) = &good[fuzzer.dice.random_range(0..good.len())];
        let input = mutation::json(&mut fuzzer.dice, frame);
        // A panic ends the thread that judges, and whoever waited for it is told `unavailable`.
        let problem = match serde_json::from_slice(&input) {
            Ok(ClientFrame::Command { action, .. }) => operator.act(sender, action).await.err(),
            Ok(ClientFrame::Query { query, .. }) => operator.query(sender, query).await.err(),
            Ok(ClientFrame::Ping { .. }) | Err(_) => continue,
        };
        if problem == Some(Problem::Unavailable) {
            return Err(fuzzer.failure(&input));
        }
        fuzzer.taken += 1;
    }
    // Whatever was accepted can run to its end, and be read back from the journal.
    market.pass(7 * 24 * 3_600);
    market.picture(COORDINATOR).await?;
    market.stop().await?;
    market.start().await?;
    fuzzer.finish()
}
