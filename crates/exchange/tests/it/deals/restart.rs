//! A deal's terms go by the calendar: a restart neither loses nor moves them.

use chrono::TimeDelta;
use ringside_protocol::{Action, Picture};
use ringside_rules::{
    Currency, Instant, Kind, Status,
    deal::{DealCommand::*, *},
};

use super::Road;
use crate::{
    assets::{Judged, read, time},
    firm::conditions::return_of,
    venue::{COORDINATOR, Venue},
};

fn utc(text: &str) -> Instant {
    read::<chrono::DateTime<chrono::Utc>>(text).into()
}

#[tokio::test]
async fn a_term_that_ends_while_the_exchange_is_down_ends_at_its_own_instant() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-general", Kind::Ceiling).await;
    let [_, won, held] = venue.run(&asset, "5", "1010").await;
    let more = AskForMore { asset: asset.clone(), counter: won, quantity: read("5") };
    venue.act("i.broker", Action::Deal { command: more }).await.accepted();
    let before = venue.snapshot(COORDINATOR).await;
    let venue = venue.restart_after(TimeDelta::zero()).await;
    assert_eq!(venue.snapshot(COORDINATOR).await, before);

    let mut road = Road::on(venue.restart_after(TimeDelta::days(2)).await).await;
    let deal = road.deal(COORDINATOR, &asset).await;
    let lapsed = RemainderEnd::Lapsed { at: time("11:15:00") + TimeDelta::hours(24) };
    assert_eq!(deal.remainders().next().unwrap().end, Some(lapsed));
    assert_eq!(deal.proposals().next().unwrap().status, ProposalStatus::Lapsed);
    assert_eq!(Vec::from_iter(deal.claims().map(|claim| claim.at)), [utc("2026-03-05T22:00:00Z"); 2]);
    assert_eq!(road.venue.session(&asset).await.order(&held).unwrap().status, Status::Expired);

    // Nobody loses a guarantee to an outage: the late signatures withdraw the claims.
    road.both_sign(&asset, 1, "a.broker").await;
    assert!(!road.deal(COORDINATOR, &asset).await.claims().any(Claim::is_open));
    assert_eq!(road.account("b").await, ["1000000", "0"]);
}

#[tokio::test]
async fn a_term_survives_a_restart_a_day_off_and_summer_time_and_then_ends_by_itself() {
    let venue = Venue::open().await;
    let mut definition = venue.definition("ro-petroleum", Kind::Ceiling);
    // To Friday 27 March, two days before the clocks go forward.
    let (schedule, later) = (&mut definition.schedule, |at| at + TimeDelta::days(22));
    (schedule.opening, schedule.free) = (schedule.opening.map(later), later(schedule.free));
    (schedule.closing, schedule.end) = (schedule.closing.map(later), schedule.end.map(later));
    let asset = venue.define(definition).await;
    venue.clock().advance_to(later(time("10:00:00")));
    venue.bid(&asset, "5", "1010").await;
    venue.clock().advance_to(later(time("11:15:00")));
    let day_off = SetDayOff { currency: Currency::Ron, date: read("2026-03-30"), off: true };
    venue.act(COORDINATOR, Action::Deal { command: day_off }).await.accepted();
    venue.act("a.admin", Action::RequestReturn { request: return_of("10") }).await.accepted();

    let venue = venue.restart_after(TimeDelta::days(3)).await;
    let returns = Picture::from(venue.snapshot("a.admin").await).firm().unwrap().ledger.returns.clone();
    assert_eq!(returns[0].due_on, read::<chrono::NaiveDate>("2026-04-02"));
    // 13:15 in Bucharest, as the close was, and so an hour earlier in UTC.
    let end = utc("2026-03-31T10:15:00Z");
    venue.clock().advance_to(end - TimeDelta::milliseconds(1));
    let mut road = Road::on(venue).await;
    assert_eq!(road.deal("b.broker", &asset).await.holding().map(|row| row.until), Some(end));
    assert_eq!(road.account("b").await[1], "200");

    road.venue.clock().advance_to(end);
    let wire = road.wires.get_mut("b.broker").unwrap();
    while wire.picture.deals().of(&asset).holding().is_some() {
        assert_eq!(wire.take_frame().await, None);
    }
    assert_eq!(road.account("b").await[1], "0");
    road.assert_replicas_are_true().await;
}
