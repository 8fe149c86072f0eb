//! The robot coordinator, and the user in its place.

use chrono::TimeDelta;
use ringside_practice::{Exercise, Part, Variant};
use ringside_protocol::{Action, Picture};
use ringside_rules::{
    firm::{
        ApprovalFile, ApprovalStatus, DepositForm, DepositNotice, DepositStatus, Filing, ReturnRequest, ReturnStatus,
        Role,
    },
    *,
};

use crate::visit::{Visit, act, eventually, link_as};

fn deposit() -> Action {
    let notice = DepositNotice {
        ring: "ro-general".parse().expect("the ring exists"),
        form: DepositForm::PaymentOrder,
        amount: Money::new(5_000.into()),
        reference: "OP 12".into(),
        expires_on: None,
    };
    Action::DeclareDeposit { notice }
}

fn last_deposit(picture: &Picture) -> Option<DepositStatus> {
    Some(picture.firm()?.ledger.deposits.last()?.status.clone())
}

fn starts_within(picture: &Picture, now: Instant, minutes: i64) -> usize {
    let starts = picture.sessions().filter(|session| session.stage() == Stage::Scheduled);
    let soon = |at: &Instant| (now..now + TimeDelta::minutes(minutes)).contains(at);
    starts.filter_map(|session| session.next_milestone(now)).filter(soon).count()
}

#[tokio::test]
async fn approval_files_deposits_and_returns_are_answered() {
    let visit = Visit::first().await;
    let office = link_as(&visit.market, Role::Administrator).await;
    act(&office, deposit()).await;
    let request = ReturnRequest {
        currency: Currency::Ron,
        amount: Money::new(1_000.into()),
        bank: "Demo Banca SA".into(),
        iban: "RO49AAAA1B31007593840000".into(),
    };
    act(&office, Action::RequestReturn { request }).await;
    let client = Some(visit.client("Demo Comerț Nou SRL").await);
    let latest = |picture: &Picture| picture.firm()?.approvals.iter().rfind(|it| it.filing.client.is_some()).cloned();
    let filing = Filing { client: client.clone(), ..eventually(&office, "a file to copy", latest).await.filing };
    act(&office, Action::FileApproval { filing }).await;

    let is_validated = |file: &ApprovalFile| matches!(file.status, ApprovalStatus::Validated { .. });
    let file = eventually(&office, "the file's answer", |picture| latest(picture).filter(is_validated)).await;
    assert_eq!(file.filing.client, client);
    eventually(&office, "the other answers", |picture| {
        let is_paid = matches!(picture.firm()?.ledger.returns.last()?.status, ReturnStatus::Paid { .. });
        (is_paid && matches!(last_deposit(picture)?, DepositStatus::Confirmed { .. })).then_some(())
    })
    .await;
}

#[tokio::test]
async fn requests_wait_while_the_user_plays_the_coordinator_but_the_programme_goes_on() {
    let visit = Visit::first().await;
    let office = link_as(&visit.market, Role::Administrator).await;
    visit.market.take_role(Role::Coordinator).await.unwrap();
    act(&office, deposit()).await;

    // Two listings take two of the robot's rounds, so it has had one whole round in which to answer.
    visit.let_pass(3_600);
    let later = visit.clock.now();
    eventually(&office, "two listings", |picture| {
        let is_new = |session: &&Session| session.progress().schedule.free > later + TimeDelta::minutes(5);
        (starts_within(picture, later, 10) >= 2 && picture.sessions().filter(is_new).count() >= 3).then_some(())
    })
    .await;
    assert_eq!(eventually(&office, "the deposit", last_deposit).await, DepositStatus::Declared);

    visit.market.take_role(Role::Broker).await.unwrap();
    eventually(&office, "the answer", |it| last_deposit(it).filter(|status| *status != DepositStatus::Declared)).await;
}

#[tokio::test]
async fn an_outcry_opens_soon_after_its_entry_deadline() {
    let visit = Visit::first().await;
    let outcry = Exercise { ring: "ro-general".parse().unwrap(), kind: Kind::Outcry, variant: Variant::Purchase };
    let asset = visit.market.start(outcry, Part::Initiator).await.unwrap();
    visit.let_pass(301);
    let soon = visit.clock.now() + TimeDelta::minutes(2);
    eventually(&visit.link, "an early opening", |picture| {
        (picture.session(&asset)?.progress().schedule.start() < soon).then_some(())
    })
    .await;
}

#[tokio::test]
async fn robots_trade_an_asset_that_the_user_defines_as_coordinator() {
    let visit = Visit::first().await;
    let console = link_as(&visit.market, Role::Coordinator).await;
    let robots = eventually(&console, "the firms", |picture| {
        let robots = picture.firms().values().filter(|firm| firm.profile.name != "Demo Brokeraj SRL");
        Some(Vec::from_iter(robots.map(|firm| firm.id().clone())))
    })
    .await;
    let after = |minutes| console.now() + TimeDelta::minutes(minutes);
    let sugar = |kind| Asset {
        tick: "0.25".parse().unwrap(),
        lot: "0.5".parse().unwrap(),
        ..Asset::new("ro-general".parse().unwrap(), kind, "Zahăr", "3333.33".parse().unwrap())
    };
    let open_ended =
        Schedule { entry_deadline: None, opening: None, free: after(10), closing: None, end: Some(after(40)) };
    let sale = Definition {
        asset: Asset { side: Some(Side::Sell), ..sugar(Kind::Ceiling) },
        confidential: Confidential { parties: Parties::Initiator { firm: robots[0].clone() }, reference_price: None },
        schedule: Schedule { opening: Some(after(5)), closing: Some(after(20)), ..open_ended },
        steps: None,
    };
    let parties = Parties::Direct { buyer: robots[0].clone(), seller: robots[1].clone() };
    let confidential = Confidential { parties, reference_price: None };
    let negotiation = Definition { asset: sugar(Kind::Direct), confidential, schedule: open_ended, steps: None };

    for definition in [sale, negotiation] {
        let asset = act(&console, Action::DefineAsset { definition: Box::new(definition) }).await.asset.unwrap();
        while visit.market.skip(&asset).await.is_ok() {}
        let closed = |picture: &Picture| picture.session(&asset).filter(|it| it.stage() == Stage::Closed).cloned();
        let session = eventually(&console, "the close", closed).await;
        assert!(!session.trades().is_empty(), "{:#?}", session.orders());
    }
}
