//! Ways in which other terminals have doubled an order or a trade, or told a broker what was not so.

use anyhow::Result;
use ringside_client::{NotSent, Pending};
use ringside_desk::{AlertKind, Desk, Settings};
use ringside_protocol::{CommandId, Outcome};
use ringside_rules::{Attribute, Command, Entry, Reason, Side, Status};
use serde_json::{Value, json};

use super::world::{Mishap, OPENING_LEFT, SECOND, START, Way, World, first_order, play, reprice};

async fn send(world: &World, command: Command) -> Result<Pending, NotSent> {
    world.terminals[0].send(CommandId::random(), command).await
}

fn desk(world: &World) -> Desk {
    Desk::new(world.terminals[0].link.clone(), Settings::default())
}

/// One of the lists, as the window gets it.
fn lines(desk: &Desk, list: &str) -> Result<Vec<Value>> {
    let shown = desk.show(&serde_json::from_value(json!({ "type": list, "filter": {} }))?);
    Ok(serde_json::from_value(json!(shown)["view"]["lines"].take())?)
}

fn is_accepted(world: &World) -> bool {
    matches!(world.terminals[0].last_outcome(), Some(Outcome::Accepted(_)))
}

#[test]
fn a_retry_after_a_time_out_places_one_order_whichever_copy_comes_first() -> Result<()> {
    let lose_the_answer = |world: &mut World| world.terminals[0].cable.lay("answer", Mishap::Swallow);
    let delay_the_first_copy = |world: &mut World| world.terminals[0].cable.hold(Way::Up, SECOND * 4);
    for spoil in [lose_the_answer as fn(&mut World), delay_the_first_copy] {
        play(0, 1, async |world| {
            let (quantity, price) = (Some("10".parse()?), Some("4800".parse()?));
            let entry = Entry::new(START.clients[0].clone(), Side::Buy);
            let entry = Entry { quantity, price, attribute: Some(Attribute::Partial), ..entry };
            spoil(world);
            send(world, Command::Enter { entry }).await?;
            world.until("the time-out", |world| !world.terminals[0].is_live()).await?;
            assert_eq!(world.terminals[0].unconfirmed(), 1);

            world.until_calm().await?;
            world.pass(SECOND * 4).await?;
            assert!(is_accepted(world));
            assert_eq!(world.session().await?.orders().len(), START.session.orders().len() + 1);
            Ok(())
        })?;
    }
    Ok(())
}

#[test]
fn an_unconfirmed_withdrawal_is_not_shown_as_done() -> Result<()> {
    play(0, 1, async |world| {
        let (desk, order) = (desk(world), first_order("alfa", Side::Sell));
        let status = |world: &World| anyhow::Ok(world.terminals[0].session()?.order(&order).map(|order| order.status));
        let before = lines(&desk, "orders")?.len();
        world.terminals[0].cable.black_out(SECOND * 12);
        send(world, Command::Withdraw { order: order.clone() }).await?;
        for _ in 0..11 {
            world.pass(SECOND).await?;
            assert_eq!((status(world)?, lines(&desk, "orders")?.len()), (Some(Status::Open), before));
            assert_eq!(lines(&desk, "activity")?[0].get("outcome"), Some(&Value::Null));
        }

        world.until_calm().await?;
        let outcome = world.terminals[0].last_outcome();
        assert_eq!(outcome, Some(Outcome::Refused { refusal: Reason::TooLate.into() }));
        assert_eq!(status(world)?, Some(Status::Open));
        Ok(())
    })
}

#[test]
fn a_trade_that_arrives_before_its_amendments_answer_is_booked_once_even_after_restarts() -> Result<()> {
    play(0, 1, async |world| {
        world.trade("gama", reprice("gama", Side::Sell, "5000")?).await?;
        world.pass(OPENING_LEFT.to_std()?).await?;
        let first_desk = desk(world);
        let mut alerts = first_desk.alerts();
        let mut trades_told = || {
            let told = std::iter::from_fn(|| alerts.try_recv().ok());
            told.filter(|alert| alert.what.kind() == AlertKind::Traded).count()
        };
        world.settle().await?;

        world.terminals[0].cable.lay("answer", Mishap::Swallow);
        send(world, reprice("alfa", Side::Buy, "5000")?).await?;
        world.until("the trade", |world| world.terminals[0].session().is_ok_and(|it| !it.trades().is_empty())).await?;
        world.step().await?;
        let trades = lines(&first_desk, "trades")?;
        assert_eq!((trades.len(), trades_told(), world.terminals[0].unconfirmed()), (1, 1, 1));

        world.until_calm().await?;
        assert!(is_accepted(world));
        assert_eq!((lines(&first_desk, "trades")?, trades_told()), (trades.clone(), 0));

        world.crash_exchange()?;
        world.terminals[0].crash().await?;
        let second_desk = desk(world);
        let mut alerts = second_desk.alerts();
        world.restart_exchange().await?;
        world.until_calm().await?;
        world.pass(SECOND).await?;
        assert_eq!(lines(&second_desk, "trades")?, trades);
        assert!(alerts.try_recv().is_err(), "an old trade is no news");
        assert_eq!(world.session().await?.trades().len(), 1);
        Ok(())
    })
}
