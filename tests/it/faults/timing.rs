//! Dead sockets, wrong clocks and expired tokens. Every span here is virtual time.

use std::time::Duration;

use anyhow::Result;
use chrono::TimeDelta;
use ringside_client::{Account, LinkEvent, StaleCause, Status};
use ringside_protocol::{CommandId, Outcome, Problem, Query, http::Tokens};
use ringside_rules::Side;

use super::world::{Mishap, OPENING_LEFT, SECOND, START, World, play, reprice};

async fn until_stale(world: &mut World) -> Result<Duration> {
    world.until("a stale link", |world| !world.terminals[0].is_live()).await
}

async fn until_live(world: &mut World) -> Result<Duration> {
    world.until("a live link", |world| world.terminals[0].is_live()).await
}

/// In milliseconds.
fn clock_error(world: &World) -> i64 {
    (world.terminals[0].link.now() - world.clock.now()).num_milliseconds().abs()
}

#[test]
fn silence_is_stale_within_3_s_and_live_within_2_s_of_the_networks_return() -> Result<()> {
    play(0, 1, async |world| {
        // They start and end at different points of the heartbeat, and of the attempts to reconnect.
        for outage in [3_000, 3_300, 3_900, 4_600, 7_200, 21_100].map(Duration::from_millis) {
            world.terminals[0].cable.black_out(outage);
            let noticed = until_stale(world).await?;
            assert!(noticed <= SECOND * 3, "{noticed:?}");
            assert_eq!(world.terminals[0].status(), Status::Stale { cause: StaleCause::Silent });
            let back = noticed + until_live(world).await?;
            assert!(back >= outage && back <= outage + SECOND * 2, "{back:?} after {outage:?}");
            world.pass(outage / 10).await?;
        }
        Ok(())
    })
}

#[test]
fn a_network_that_fails_again_just_before_the_snapshot_is_still_seen_within_2_s_of_its_return() -> Result<()> {
    play(0, 1, async |world| {
        world.terminals[0].cable.lay("snapshot", Mishap::Swallow);
        world.terminals[0].cable.cut();
        until_stale(world).await?;
        let back = until_live(world).await?;
        assert!(!world.terminals[0].cable.disarm(), "a snapshot was lost");
        assert!(back <= SECOND * 2, "{back:?}");
        Ok(())
    })
}

#[test]
fn a_socket_that_died_while_the_pc_slept_is_not_believed() -> Result<()> {
    // The monotonic clock stands still during a sleep on some systems, and counts it on others.
    for counts_sleep in [false, true] {
        play(0, 1, async |world| {
            let (sleep, wifi) = (TimeDelta::hours(1), SECOND * 4);
            world.terminals[0].cable.black_out(Duration::ZERO);
            world.clock.advance(sleep);
            if counts_sleep {
                tokio::time::advance(sleep.to_std()?).await;
            } else {
                world.terminals[0].step_clock(sleep);
            }
            world.terminals[0].cable.black_out(wifi);

            let noticed = until_stale(world).await?;
            assert!(noticed <= if counts_sleep { SECOND * 3 } else { SECOND }, "{noticed:?}");
            let back = noticed + until_live(world).await?;
            assert!(back <= wifi + SECOND * 2, "{back:?}");
            assert!(clock_error(world) <= 50, "{} ms", clock_error(world));
            Ok(())
        })?;
    }
    Ok(())
}

#[test]
fn the_countdown_is_within_50_ms_under_a_wrong_or_stepped_pc_clock_and_100_ms_of_jitter() -> Result<()> {
    for (seed, minutes) in [(1, 10), (2, -10)] {
        play(seed, 1, async |world| {
            let wrong = TimeDelta::minutes(minutes);
            world.tick = Duration::from_millis(10);
            world.terminals[0].cable.delay = 0..=100;
            world.terminals[0].step_clock(wrong);
            world.terminals[0].crash().await?;
            assert!(clock_error(world) > 590_000, "until it has heard the exchange, it has only the PC's time");
            until_live(world).await?;
            // The first heartbeat's round trip.
            world.pass(Duration::from_millis(250)).await?;

            for step in [TimeDelta::zero(), -wrong, wrong * 6] {
                world.terminals[0].step_clock(step);
                for _ in 0..300 {
                    world.step().await?;
                    assert!(clock_error(world) <= 50, "{} ms", clock_error(world));
                }
            }
            Ok(())
        })?;
    }
    Ok(())
}

#[test]
fn the_round_trip_behind_the_warning_of_a_late_bid_is_not_that_of_one_lucky_ping() -> Result<()> {
    play(0, 1, async |world| {
        let slow = Status::Live { round_trip_ms: 200 };
        world.terminals[0].cable.delay = 100..=100;
        world.until("a slow trip", |world| world.terminals[0].status() == slow).await?;
        world.terminals[0].cable.delay = 0..=0;
        world.pass(SECOND * 3).await?;
        assert_eq!(world.terminals[0].status(), slow);
        world.pass(SECOND * 3).await?;
        assert_eq!(world.terminals[0].status(), Status::Live { round_trip_ms: 0 });
        Ok(())
    })
}

#[test]
fn a_token_that_expires_mid_session_costs_neither_the_stream_nor_an_order() -> Result<()> {
    play(0, 1, async |world| {
        let (mut events, old) = (world.terminals[0].link.events(), START.tokens[0].clone());
        world.pass(OPENING_LEFT.to_std()?).await?;
        let mut heard = std::iter::from_fn(|| events.try_recv().ok());
        assert!(!heard.any(|event| matches!(event, LinkEvent::Status)), "the stream was not touched");

        world.terminals[0].cable.black_out(Duration::ZERO);
        world.terminals[0].send(CommandId::random(), reprice("alfa", Side::Buy, "4950")?).await?;
        world.until_calm().await?;
        assert!(matches!(world.terminals[0].last_outcome(), Some(Outcome::Accepted(_))));

        // With nothing to renew it by, the first access token is of no use by now.
        let endpoint = world.terminals[0].link.account().endpoint().clone();
        let spent = Tokens { refresh_token: "none".into(), ..old };
        let account = Account::new(endpoint, spent);
        let asking = tokio::spawn(async move { account.query(&Query::Firms).await });
        world.until("the refusal", |_| asking.is_finished()).await?;
        assert_eq!(asking.await?.err(), Some(Problem::SignedOut.into()));
        Ok(())
    })
}

#[test]
fn a_renewal_that_is_lost_at_any_step_is_given_up_within_5_s() -> Result<()> {
    let mut slowest = Duration::ZERO;
    for hops in 0..8 {
        let back = play(0, 1, async |world| {
            world.pass(OPENING_LEFT.to_std()?).await?;
            world.terminals[0].cable.cut();
            world.settle().await?;
            // The pause before the next attempt.
            tokio::time::advance(SECOND).await;
            for _ in 0..hops {
                world.hop().await?;
            }
            world.terminals[0].cable.black_out(Duration::ZERO);
            world.until_calm().await
        })?;
        slowest = slowest.max(back);
    }
    assert!((SECOND * 5..=SECOND * 6).contains(&slowest), "{slowest:?}");
    Ok(())
}
