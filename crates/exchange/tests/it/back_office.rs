//! Read-only tokens, and the pages of trades that they fetch.

use chrono::TimeDelta;
use ringside_protocol::*;
use ringside_rules::{Kind, Side::*};

use crate::{
    assets::{Judged, entry, read, time},
    venue::Venue,
};

async fn make_token(venue: &Venue, administrator: &str) -> Secret {
    venue
        .act(administrator, Action::MakeReadToken { name: "Contabilitate".into() })
        .await
        .accepted()
        .read_token
        .unwrap()
}

async fn page(venue: &Venue, token: &Secret, query: &str) -> Result<TradePage, Problem> {
    venue.get(&format!("{}?{query}", http::TRADES)).bearing(token).answer().await
}

#[tokio::test]
async fn a_back_office_fetches_its_own_firms_trades_in_pages() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    venue.at("10:00:00").enter("i", &asset, Sell, "1", "990").await.accepted();
    venue.enter("b", &asset, Buy, "1", "990").await.accepted();
    let order = venue.enter("a", &asset, Sell, "30", "1000").await.order();
    venue.enter("b", &asset, Buy, "20", "1005").await.accepted();
    venue.trade("a.second", &asset, entry(&venue.clients("a")[1], Buy, "10", "1000")).await.accepted();
    let token = make_token(&venue, "a.admin").await;

    let first = page(&venue, &token, "limit=1").await.unwrap();
    let sale = FirmTrade {
        line: 1,
        at: time("10:00:00"),
        asset,
        trade: 2,
        ring: read("ro-petroleum"),
        product: "Marfă de probă".into(),
        side: Sell,
        order,
        client: venue.clients("a")[0].clone(),
        quantity: read("20"),
        unit: "t".into(),
        price: read("1000"),
        value: read("20000"),
        currency: ringside_rules::Currency::Ron,
        price_currency: Some("RON".into()),
        counterparty: venue.firm("b"),
        counterparty_name: "Demo b SRL".into(),
        counterparty_client: venue.clients("b")[0].clone(),
    };
    assert_eq!(first, TradePage { trades: vec![sale], more: true });

    let venue = venue.restart_after(TimeDelta::days(400)).await;
    let rest = page(&venue, &token, "after=1").await.unwrap();
    let lines: Vec<_> = rest.trades.iter().map(|trade| (trade.line, trade.trade, trade.side)).collect();
    assert_eq!((lines, rest.more), (vec![(2, 3, Buy), (3, 3, Sell)], false));
    assert_eq!(page(&venue, &token, "after=4294967295").await, Ok(TradePage { trades: Vec::new(), more: false }));
    assert_eq!(page(&venue, &make_token(&venue, "c.admin").await, "").await.unwrap().trades, []);
    for query in ["limit=0", "limit=201", "after=-1", "since=3"] {
        assert!(matches!(page(&venue, &token, query).await, Err(Problem::Malformed { .. })), "{query}");
    }
}

#[tokio::test]
async fn a_token_is_shown_once_and_stops_working_when_it_is_revoked() {
    let venue = Venue::open().await;
    let mut wire = venue.wire("a.admin").await;
    let make = venue.command(Action::MakeReadToken { name: "ERP".into() });
    let made = wire.submit(&make).await.accepted();
    let (number, token) = (made.number.unwrap(), made.read_token.unwrap());
    assert_eq!(wire.submit(&make).await.accepted().read_token, None);
    let listed = ReadToken { number, name: "ERP".into(), made_by: "a.admin".into(), made_at: time("08:30:00") };
    assert_eq!(wire.query(Query::ReadTokens).await, Reply::ReadTokens { tokens: vec![listed] });

    let renamed = token.expose().replacen(venue.firm("a").as_str(), venue.firm("b").as_str(), 1).into();
    assert_eq!(page(&venue, &renamed, "").await, Err(Problem::Unauthenticated));
    let other = make_token(&venue, "a.admin").await;
    wire.submit(&venue.command(Action::RevokeReadToken { number })).await.accepted();
    assert_eq!(page(&venue, &token, "").await, Err(Problem::Unauthenticated));
    drop(wire);
    let venue = venue.restart_after(TimeDelta::zero()).await;
    assert_eq!(page(&venue, &token, "").await, Err(Problem::Unauthenticated));
    assert!(page(&venue, &other, "").await.is_ok());
}
