//! A command has one outcome, however often and however late it is sent.

use chrono::TimeDelta;
use ringside_protocol::{http::Submit, *};
use ringside_rules::{Direction, Kind, Reason, Side::*};

use crate::{
    assets::{Judged, entry, read, reprice},
    venue::{COORDINATOR, Venue, trade},
};

#[tokio::test]
async fn a_command_sent_again_gets_its_recorded_answer_and_does_nothing() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    let command = venue.at("10:00:00").command(trade(&asset, entry(&venue.clients("a")[0], Buy, "10", "990")));

    let (mut one, mut two) = (venue.wire("a.broker").await, venue.wire("a.broker").await);
    let (first, second) = tokio::join!(one.submit(&command), two.submit(&command));
    assert_eq!(first, second);
    let order = first.clone().order();
    assert!(one.picture.session(&asset).unwrap().order(&order).is_some(), "the update comes before the answer");

    let venue = venue.restart_after(TimeDelta::minutes(1)).await;
    let token = venue.device("a.broker").await.access_token;
    assert_eq!(venue.submit(&token, &command).await, Ok(first.clone()), "even when it would now be too late");
    let other_words = Submit { id: command.id, ..venue.command(Action::Halt) };
    assert_eq!(venue.submit(&token, &other_words).await, Ok(first));
    assert_eq!(venue.session(&asset).await.orders().len(), 1);
    assert_eq!(venue.snapshot("a.broker").await.firms[0].profile.halt, None);
}

#[tokio::test]
async fn a_refusal_stands_even_once_the_command_would_pass() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    let early = venue.at("09:59:55").command(trade(&asset, entry(&venue.clients("a")[0], Buy, "10", "990")));
    let mut wire = venue.wire("a.broker").await;
    let refusal = wire.submit(&early).await;
    assert_eq!(refusal.clone().reason().code(), "wrong_stage");

    venue.at("10:00:00");
    assert_eq!(wire.submit(&early).await, refusal);
    wire.submit(&Submit { id: CommandId::random(), ..early }).await.accepted();
}

#[tokio::test]
async fn an_id_belongs_to_its_sender() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    let id = CommandId::random();
    venue.at("10:00:00");
    let mut orders = Vec::new();
    for firm in ["a", "b"] {
        let command = Submit { id, ..venue.command(trade(&asset, entry(&venue.clients(firm)[0], Buy, "10", "990"))) };
        orders.push(venue.wire(&format!("{firm}.broker")).await.submit(&command).await.order());
    }
    assert_ne!(orders[0], orders[1]);
}

#[tokio::test]
async fn a_command_is_taken_at_its_last_instant_and_not_after() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    venue.at("10:00:00");
    let [in_time, late] =
        [(); 2].map(|()| venue.command(trade(&asset, entry(&venue.clients("a")[0], Buy, "10", "990"))));
    let mut wire = venue.wire("a.broker").await;

    venue.at("10:00:10");
    wire.submit(&in_time).await.accepted();
    venue.at("10:00:10.001");
    assert_eq!(wire.submit(&late).await.reason(), Reason::TooLate);
    let given_more_time = Submit { id: late.id, ..venue.command(late.action) };
    assert_eq!(wire.submit(&given_more_time).await.reason(), Reason::TooLate);
    assert_eq!(venue.session(&asset).await.orders().len(), 1);
}

#[tokio::test]
async fn an_amendment_of_a_version_that_is_gone_overwrites_nothing() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    let order = venue.at("10:00:00").enter("a", &asset, Buy, "10", "990").await.order();
    let seen = venue.session(&asset).await.order(&order).unwrap().owner.as_ref().map(|owner| owner.version);

    venue.trade("a.broker", &asset, reprice(&order, seen, "991")).await.accepted();
    let outcome = venue.trade("a.second", &asset, reprice(&order, None, "995")).await;
    assert_eq!(outcome.reason(), Reason::NotYourOrder { broker: "a.broker".into() });
    venue.act("a.second", Action::TakeOver { asset: asset.clone(), order: order.clone() }).await.accepted();
    assert_eq!(venue.trade("a.second", &asset, reprice(&order, seen, "995")).await.reason(), Reason::OrderChanged);
    assert_eq!(venue.session(&asset).await.order(&order).unwrap().price, Some(read("991")));
}

#[tokio::test]
async fn a_bid_at_the_very_end_of_delta_t_is_late() {
    let venue = Venue::open().await;
    let asset = venue.list("md-petroleum", Kind::DeltaT).await;
    venue.at("10:00:00").enter("i", &asset, Buy, "10", "1000").await.accepted();
    let first = venue.enter("a", &asset, Sell, "10", "999").await.order();
    let second = venue.enter("b", &asset, Sell, "10", "1001").await.order();

    venue.at("10:31:59.999").trade("b.broker", &asset, reprice(&second, None, "998")).await.accepted();
    let outcome = venue.at("10:33:59.999").trade("a.broker", &asset, reprice(&first, None, "990")).await;
    assert_eq!(outcome.reason().code(), "order_closed");
    let session = venue.session(&asset).await;
    assert_eq!(session.trades().iter().map(|it| (&it.sell, it.price)).collect::<Vec<_>>(), [(&second, read("998"))]);
}

#[tokio::test]
async fn nobody_skips_ahead_on_a_live_exchange() {
    let venue = Venue::open().await;
    let asset = venue.list("md-petroleum", Kind::DeltaT).await;
    let skip = Action::Direct { asset, direction: Direction::Skip { leave_seconds: 0 } };
    assert_eq!(venue.act(COORDINATOR, skip.clone()).await.reason(), Reason::RoleNotAllowed);
    let by_the_operator = venue.exchange.operator().act(&COORDINATOR.into(), skip).await;
    assert_eq!(by_the_operator.unwrap().reason(), Reason::RoleNotAllowed);
}
