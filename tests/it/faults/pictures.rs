//! Ways in which other terminals have come to show a wrong book as live.

use anyhow::Result;
use ringside_client::{StaleCause, Status};
use ringside_rules::{Command, Side};

use super::world::{Mishap, SECOND, World, first_order, play, reprice};

/// The sell side on alfa's screen, best first.
fn levels(world: &World) -> Result<Vec<String>> {
    let session = world.terminals[0].session()?;
    let prices = session.ranked(Side::Sell).filter_map(|order| order.price);
    Ok(prices.map(|price| price.value().normalize().to_string()).collect())
}

#[test]
fn old_price_levels_do_not_survive_a_reconnection() -> Result<()> {
    play(0, 1, async |world| {
        world.terminals[0].cable.black_out(SECOND * 4);
        world.trade("beta", Command::Withdraw { order: first_order("beta", Side::Sell) }).await?;
        world.trade("gama", reprice("gama", Side::Sell, "5050")?).await?;
        world.until("a stale link", |world| !world.terminals[0].is_live()).await?;
        assert_eq!(levels(world)?, ["5100", "5100", "5100"]);

        world.until("a live link", |world| world.terminals[0].is_live()).await?;
        assert_eq!(levels(world)?, ["5050", "5100"]);
        Ok(())
    })
}

#[test]
fn an_update_at_any_step_of_connecting_is_in_the_snapshot_or_follows_it() -> Result<()> {
    play(0, 1, async |world| {
        for hops in 0..8 {
            world.terminals[0].cable.cut();
            world.settle().await?;
            // The pause before the next attempt.
            tokio::time::advance(SECOND).await;
            for _ in 0..hops {
                world.hop().await?;
            }
            let (was_live, price) = (world.terminals[0].is_live(), (5090 - hops).to_string());
            world.trade("beta", reprice("beta", Side::Sell, &price)?).await?;
            world.until_calm().await?;
            assert_eq!(levels(world)?[0], price, "after {hops} hops");
            assert!(if hops == 0 { !was_live } else { was_live || hops < 7 }, "the hops span the whole of connecting");
        }
        Ok(())
    })
}

#[test]
fn the_first_update_after_a_snapshot_cannot_go_missing_unnoticed() -> Result<()> {
    play(0, 1, async |world| {
        world.terminals[0].cable.lay("update", Mishap::Lose);
        world.trade("beta", reprice("beta", Side::Sell, "5090")?).await?;
        world.trade("gama", reprice("gama", Side::Sell, "5080")?).await?;
        world.until("a stale link", |world| !world.terminals[0].is_live()).await?;
        assert_eq!(world.terminals[0].status(), Status::Stale { cause: StaleCause::Gap });
        assert_eq!(levels(world)?, ["5100", "5100", "5100"], "what follows a gap is not taken in");

        world.until_calm().await?;
        assert_eq!(levels(world)?, ["5080", "5090", "5100"]);
        Ok(())
    })
}

#[test]
fn a_late_snapshot_does_not_overwrite_newer_events() -> Result<()> {
    play(0, 1, async |world| {
        let late = SECOND * 8;
        world.terminals[0].cable.lay("snapshot", Mishap::Hold(late));
        world.terminals[0].cable.cut();
        world.pass(SECOND).await?;
        assert!(!world.terminals[0].cable.disarm(), "a snapshot is on its way");
        assert!(world.until_calm().await? < late - SECOND, "another has overtaken it");

        world.trade("beta", reprice("beta", Side::Sell, "5090")?).await?;
        for _ in 0..late.as_millis() / world.tick.as_millis() {
            world.step().await?;
            assert_eq!(levels(world)?, ["5090", "5100", "5100"]);
        }
        Ok(())
    })
}
