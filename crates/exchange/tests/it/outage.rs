//! An outage costs nobody their turn.

use chrono::TimeDelta;
use ringside_exchange::{Config, Exchange, Mode};
use ringside_protocol::{Action, Bye};
use ringside_rules::{AssetId, Kind, Side::*, Stage};

use crate::{
    assets::{Judged, time},
    venue::{COORDINATOR, Venue},
};

/// At 10:31:50, with ten seconds of Δt left.
async fn running_delta_t(venue: &Venue) -> AssetId {
    let asset = venue.list("md-petroleum", Kind::DeltaT).await;
    venue.at("10:00:00").enter("i", &asset, Buy, "10", "1000").await.accepted();
    venue.enter("a", &asset, Sell, "10", "999").await.accepted();
    venue.at("10:31:50");
    asset
}

#[tokio::test]
async fn deadlines_move_by_the_time_lost_and_delta_t_starts_again_in_full() {
    let venue = Venue::open().await;
    let mut tomorrow = venue.definition("ro-general", Kind::Direct);
    tomorrow.schedule.free = tomorrow.schedule.free + TimeDelta::days(1);
    tomorrow.schedule.end = tomorrow.schedule.end.map(|end| end + TimeDelta::days(1));
    let untouched = (venue.define(tomorrow.clone()).await, tomorrow.schedule);
    let asset = running_delta_t(&venue).await;
    let wire = venue.wire("a.broker").await;

    let (venue, bye) = tokio::join!(venue.restart_after(TimeDelta::hours(2)), wire.bye());
    assert_eq!(bye, Bye::Stopping);
    let session = venue.session(&asset).await;
    let progress = session.progress();
    assert_eq!((progress.stage, session.trades().len()), (Stage::Free, 0));
    assert_eq!(progress.delta_t.unwrap().ends, time("12:33:50"));
    assert_eq!((progress.schedule.closing, progress.schedule.end), (Some(time("13:00:00")), Some(time("13:15:00"))));
    assert_eq!(venue.session(&untouched.0).await.progress().schedule, untouched.1);
    assert_eq!(venue.at("12:40:00").session(&asset).await.trades()[0].at, time("12:33:50"));
}

#[tokio::test]
async fn administering_a_stopped_exchange_does_not_end_its_outage() {
    let venue = Venue::open().await;
    let asset = running_delta_t(&venue).await;
    let mut venue = venue;
    venue.exchange.stop().await;

    venue.config.clock.advance(TimeDelta::hours(1));
    venue.exchange = Exchange::start(Config { mode: Mode::Maintenance, ..venue.config.clone() }).await.unwrap();
    venue.act(COORDINATOR, Action::SuspendFirm { firm: venue.firm("c"), reason: "Verificare".into() }).await.accepted();

    let session = venue.restart_after(TimeDelta::hours(1)).await.session(&asset).await;
    assert_eq!(session.progress().delta_t.unwrap().ends, time("12:33:50"));
    assert_eq!(session.progress().schedule.closing, Some(time("13:00:00")));
}
