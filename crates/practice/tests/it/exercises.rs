//! Every entry of the catalogue trades against the robots, in each of its parts.

use chrono::TimeDelta;
use ringside_practice::{Exercise, Part, PracticeError, Variant, catalogue};
use ringside_protocol::Picture;
use ringside_rules::*;

use crate::visit::{Visit, eventually, own_order};

/// A keen trader's next command, if any: it takes the lead, raises, covers its quantity or accepts.
fn keen_command(session: &Session, part: Part, client: &ClientCode, now: Instant) -> Option<Command> {
    let Some(own) = own_order(session) else {
        return Some(Command::Enter { entry: entry(session, part, client, now) });
    };
    let price = match (part, session.progress().running_auction()) {
        (Part::Counter, Some(auction)) => return Some(Command::Raise { order: own.id.clone(), price: auction.price }),
        (Part::Counter, None) => match session.lead(own, session.asset().tick) {
            Lead::At { price, .. } => price,
            _ => return None,
        },
        (Part::Initiator, _) => session.covering_ceiling(own)?,
        _ => session.ranked(own.side.opposite()).next()?.price?,
    };
    let to = Amendment { price: Some(price), ..Amendment::default() };
    Some(Command::Amend { order: own.id.clone(), version: None, to })
}

/// At the estimated price, for the quantity announced.
fn entry(session: &Session, part: Part, client: &ClientCode, now: Instant) -> Entry {
    let asset = session.asset();
    let side = match (part, asset.side) {
        (Part::Counter, Some(side)) => side.opposite(),
        (Part::Seller, _) => Side::Sell,
        (_, side) => side.unwrap_or(Side::Buy),
    };
    Entry {
        quantity: asset.quantity,
        price: Some(asset.estimated_price),
        attribute: Some(Attribute::Partial),
        valid_until: session.required(OrderRole::Counter).validity.then(|| now + TimeDelta::days(1)),
        fuel: asset.fuel_terms().map(FuelTerms::least_offer).map(Box::new),
        ..Entry::new(client.clone(), side)
    }
}

async fn practise(visit: &Visit, exercise: Exercise, part: Part) {
    let client = visit.client("Demo Petrol SRL").await;
    let asset = visit.market.start(exercise, part).await.expect("the exercise starts");
    let has_someone_to_answer = |session: &Session| part != Part::Counter || session.initiators().next().is_some();
    eventually(&visit.link, "the initiator", |it| it.session(&asset).filter(|it| has_someone_to_answer(it)).map(drop))
        .await;

    let mut session = visit.session(&asset).await;
    assert!(session.takes_entries(visit.link.now() + TimeDelta::minutes(3)), "{exercise:?}");
    while session.stage() != Stage::Closed {
        let command = keen_command(&session, part, &client, visit.link.now());
        let is_allowed = |command: &Command| visit.link.read(|it| it.check(visit.link.now(), &asset, command).is_ok());
        match command.filter(is_allowed) {
            Some(command) => visit.trade(&asset, command).await,
            None => drop(visit.market.skip(&asset).await.expect("an open session can be skipped")),
        }
        session = visit.session(&asset).await;
    }
    let own = own_order(&session).expect("the user entered an order");
    assert!(own.traded.is_positive(), "{exercise:?} as {part:?}: {:?}", session.orders());
}

async fn practise_all_of(ring: &str) {
    let visit = Visit::first().await;
    for entry in catalogue().into_iter().filter(|entry| entry.exercise.ring.id == ring) {
        for part in entry.parts {
            practise(&visit, entry.exercise, part).await;
        }
    }
}

#[tokio::test]
async fn petroleum() {
    practise_all_of("ro-petroleum").await;
}

#[tokio::test]
async fn brm_est() {
    practise_all_of("md-petroleum").await;
}

#[tokio::test]
async fn emissions() {
    practise_all_of("ro-emissions").await;
}

#[tokio::test]
async fn general() {
    practise_all_of("ro-general").await;
}

#[tokio::test]
async fn fruit_and_vegetables() {
    practise_all_of("ro-produce").await;
}

#[tokio::test]
async fn with_no_skip_robots_answer_an_initiator_and_leave_room_to_improve() {
    let visit = Visit::first().await;
    let grain = Exercise { ring: "ro-general".parse().unwrap(), kind: Kind::Ceiling, variant: Variant::Purchase };
    let asset = visit.market.start(grain, Part::Initiator).await.unwrap();
    let entry =
        entry(&visit.session(&asset).await, Part::Initiator, &visit.client("Demo Moara SA").await, visit.link.now());
    visit.trade(&asset, Command::Enter { entry }).await;

    visit.let_pass(25);
    let all_in = |picture: &Picture| picture.session(&asset).filter(|it| it.counter_orders().count() == 4).cloned();
    let session = eventually(&visit.link, "four offers", all_in).await;
    let estimate = session.asset().estimated_price;
    assert!(session.counter_orders().all(|offer| offer.price > Some(estimate)), "{:#?}", session.orders());
}

#[tokio::test]
async fn what_the_catalogue_lacks_is_refused() {
    let visit = Visit::first().await;
    let wheat = Exercise { ring: "ro-general".parse().unwrap(), kind: Kind::Ceiling, variant: Variant::Purchase };
    for (exercise, part) in [
        (Exercise { kind: Kind::DeltaT, ..wheat }, Part::Counter),
        (Exercise { variant: Variant::FuelCards, ..wheat }, Part::Counter),
        (wheat, Part::Buyer),
    ] {
        assert!(matches!(visit.market.start(exercise, part).await, Err(PracticeError::NoSuchExercise)));
    }
}
