//! The first start, what is kept from one run to the next, and the reset.

use chrono::TimeDelta;
use ringside_exchange::{Config, Exchange};
use ringside_practice::{PracticeError, PracticeMarket, Skipped, holds_practice_market};
use ringside_rules::{
    Amendment, Command, Kind, Lead, Order, Price, Session, Stage, Status,
    firm::{ApprovalStanding, Role},
};
use tempfile::TempDir;

use crate::visit::{Visit, eventually, link_as, own_order};

fn price(text: &str) -> Option<Price> {
    text.parse().ok()
}

async fn reprice(visit: &Visit, session: &Session, order: &Order, price: Option<Price>) {
    let to = Amendment { price, ..Amendment::default() };
    visit.trade(session.id(), Command::Amend { order: order.id.clone(), version: None, to }).await;
}

#[tokio::test]
async fn at_the_first_start_the_user_has_just_been_outbid_while_delta_t_runs() {
    let visit = Visit::first().await;
    let diesel = visit.session(&visit.market.first_asset()).await;
    assert_eq!((diesel.asset().ring.id, diesel.stage()), ("md-petroleum", Stage::Free));
    assert!(diesel.trades_due() > Some(visit.link.now()));

    let own = own_order(&diesel).unwrap();
    let outlook = diesel.outlook(own).unwrap();
    assert_eq!((own.price, outlook.leads, outlook.of), (price("21000"), false, 5));
    let leader = diesel.counter_orders().next().unwrap();
    assert!(leader.priced > own.priced && leader.price <= price("20950"), "{leader:?}");
    assert!(visit.link.account().endpoint().about().await.unwrap().practice);
}

#[tokio::test]
async fn the_user_also_has_a_wheat_order_with_six_offers_and_no_ceiling() {
    let visit = Visit::first().await;
    let wheat = eventually(&visit.link, "the wheat", |picture| {
        picture.sessions().find(|it| it.asset().kind == Kind::Ceiling && own_order(it).is_some()).cloned()
    })
    .await;
    let own = own_order(&wheat).unwrap();
    assert_eq!((own.price, wheat.counter_orders().count(), wheat.stage()), (None, 6, Stage::Free));
    assert!(wheat.progress().schedule.closing <= Some(visit.link.now() + TimeDelta::minutes(4)));
}

#[tokio::test]
async fn one_client_has_no_approval_file_and_only_the_farms_are_about_to_end() {
    let visit = Visit::first().await;
    let firm = eventually(&visit.link, "the firm", |picture| picture.firm().cloned()).await;
    let (farm, newcomer) = (visit.client("Demo Agro SRL").await, visit.client("Demo Comerț Nou SRL").await);
    assert!(firm.approvals.iter().all(|file| file.filing.client.as_ref() != Some(&newcomer)));

    let ending: Vec<_> = firm.approvals_ending(visit.link.now()).collect();
    assert_eq!(ending.len(), 3, "one for each ring in which a seller needs a file");
    for file in ending {
        assert_eq!(file.filing.client.as_ref(), Some(&farm));
        let today = visit.link.now().in_zone(file.filing.ring.zone).date_naive();
        assert!(matches!(file.standing(today), ApprovalStanding::Ending { days_left: 14..=17 }), "{file:?}");
    }
}

#[tokio::test]
async fn a_user_who_keeps_taking_the_lead_beats_the_robots_within_one_percent() {
    let visit = Visit::first().await;
    let asset = visit.market.first_asset();
    let mut diesel = visit.session(&asset).await;
    while diesel.stage() != Stage::Closed {
        let own = own_order(&diesel).unwrap();
        if let Lead::At { price, .. } = diesel.lead(own, price("10").unwrap()) {
            reprice(&visit, &diesel, own, Some(price)).await;
        }
        let skipped = visit.market.skip(&asset).await.unwrap();
        diesel = visit.session(&asset).await;
        assert_eq!(skipped == Skipped::Outbid, diesel.trades().is_empty());
    }
    let own = own_order(&diesel).unwrap();
    assert_eq!(own.status, Status::Filled);
    assert!(own.price >= price("20790"), "{own:?}");
    assert!(matches!(visit.market.skip(&asset).await, Err(PracticeError::NothingToSkip)));
}

#[tokio::test]
async fn orders_are_kept_until_a_reset() {
    let visit = Visit::first().await;
    let (asset, id) = (visit.market.first_asset(), visit.market.id());
    let diesel = visit.session(&asset).await;
    reprice(&visit, &diesel, own_order(&diesel).unwrap(), price("20500")).await;
    visit.market.stop().await;

    visit.clock.advance(TimeDelta::hours(20));
    let mut visit = Visit::to(visit.folder, visit.clock).await;
    let diesel = visit.session(&asset).await;
    assert_eq!((own_order(&diesel).unwrap().price, diesel.stage()), (price("20500"), Stage::Free));
    assert_eq!(visit.market.id(), id);

    visit.market = visit.market.reset().await.unwrap();
    visit.link = link_as(&visit.market, Role::Broker).await;
    let diesel = visit.session(&visit.market.first_asset()).await;
    assert_eq!(own_order(&diesel).unwrap().price, price("21000"));
    assert_ne!(visit.market.id(), id);
}

#[tokio::test]
async fn a_market_that_was_never_filled_to_the_end_is_made_again_and_spares_its_neighbours() {
    let folder = TempDir::new().unwrap();
    std::fs::create_dir(folder.path().join("practice-market")).unwrap();
    std::fs::write(folder.path().join("practice-market/exchange.sqlite"), "half").unwrap();
    std::fs::write(folder.path().join("notes.txt"), "mine").unwrap();
    let market = PracticeMarket::open(folder.path()).await.unwrap();
    assert!(matches!(PracticeMarket::open(folder.path()).await, Err(PracticeError::InUse { .. })));
    market.reset().await.unwrap().stop().await;
    assert_eq!(std::fs::read_to_string(folder.path().join("notes.txt")).unwrap(), "mine");
    assert!(holds_practice_market(folder.path()));
}

#[tokio::test]
async fn a_live_exchanges_folder_is_refused() {
    let folder = TempDir::new().unwrap();
    Exchange::start(Config::new(folder.path())).await.unwrap().stop().await;
    assert!(matches!(PracticeMarket::open(folder.path()).await, Err(PracticeError::LiveExchange { .. })));
    assert!(!holds_practice_market(folder.path()));
}
