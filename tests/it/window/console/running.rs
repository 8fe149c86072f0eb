//! A coordinator runs sessions, with the board open in a second window.

use anyhow::{Context, Result, ensure};
use ringside_rules::{AssetId, Command, Kind, Order, OrderId, Paddle, Side, Stage, Status};
use ringside_tests::{
    market::{COORDINATOR, Market},
    window::Terminal,
};

use super::{choose, direct, fill, submit};

async fn order(market: &Market, asset: &AssetId, id: &OrderId) -> Result<Order> {
    market.session(asset).await?.order(id).cloned().context("no such order")
}

async fn ring_number(market: &Market, asset: &AssetId, id: &OrderId) -> Result<String> {
    Ok(order(market, asset, id).await?.ring_number.context("not drawn")?.to_string())
}

fn is_aloud(order: &Order) -> bool {
    order.owner.as_ref().is_some_and(|owner| owner.last_by.aloud)
}

/// Waits for the board to show `shown`, and fails if any part of its page, seen or not, holds one of `secrets`.
async fn look_at_board(console: &Terminal, shown: &str, secrets: &[&str]) -> Result<()> {
    console.switch_to_window_with("board").await?;
    console.wait_text("board", shown).await?;
    let page = console.execute("return document.body.outerHTML", &[]).await?.to_string();
    for secret in secrets {
        ensure!(!page.contains(secret), "the board gives away {secret}");
    }
    console.switch_to_window_with("console-code").await
}

async fn wait_paddles(console: &Terminal, price: &str) -> Result<()> {
    console.wait_text("paddles-price", price).await?;
    console.wait_until("document.querySelector('[data-test=paddles]').dataset.ready === 'true'").await
}

#[tokio::test]
async fn an_outcry_is_run_from_its_listing_to_its_trade_and_the_board_shows_no_secret() -> Result<()> {
    let market = Market::open().await?;
    let console = market.terminal(COORDINATOR).await?;
    console.click("nav-console").await?;
    console.click("asset-new").await?;
    choose(&console, &[("ring", "ro-petroleum"), ("kind", "outcry"), ("initiator", "Demo Alfa Broker SRL")]).await?;
    fill(&console, &[("product", "Păcură"), ("quantity", "100"), ("estimated_price", "5000")]).await?;
    fill(&console, &[("reference_price", "5222"), ("main_step", "50"), ("reserve_step", "20"), ("final_step", "5")])
        .await?;
    console.click("asset-today").await?;
    console.wait_text("asset-hours-error", "în viitor").await?;
    fill(&console, &[("opening", "11:30")]).await?;
    let asset = submit(&console).await?;

    let ceiling = market.enter("alfa", &asset, Side::Buy, "100", "5177").await?;
    let beta = market.enter("beta", &asset, Side::Sell, "100", "5100").await?;
    market.pass(40 * 60);
    assert!(market.enter("gama", &asset, Side::Sell, "100", "5133").await.is_err(), "the deadline has passed");
    direct(&console, "move_entry_deadline", &[("entry_deadline", "11:15")]).await?;
    let gama = market.enter("gama", &asset, Side::Sell, "100", "5133").await?;
    for figure in ["5.177,00", "5.100,00", "5.133,00", "Demo Gama Broker SRL"] {
        console.wait_text("session", figure).await?;
    }
    console.wait_text("console-parties", "5.222,00").await?;

    let client = market.client_of("beta").await?;
    let secrets = ["5.177", "5.222", "5.080,55", "Demo Petrol", client.as_str()];
    console.click("open-board").await?;
    look_at_board(&console, "sigilate", &[&secrets[..], &["5.100", "5.133", "Demo Alfa", "Demo Gama"]].concat())
        .await?;

    market.reach(&asset, Stage::Free).await?;
    wait_paddles(&console, "5.100,00").await?;
    console.wait_text("direct-reschedule-locked", "Numai înainte de începerea ședinței").await?;
    console.assert_accessible().await?;
    console.click("direct-set_steps").await?;
    console.wait_text("direction-final_step-locked", "Pasul final nu se mai schimbă").await?;
    console.fill("direction-main_step", "10").await?;
    console.wait_text("direction-steps-error", "să descrească").await?;
    console.assert_accessible().await?;
    console.fill("direction-main_step", "30").await?;
    console.click("direction-send").await?;
    console.wait_gone("direction").await?;

    console.click_containing("seat", "Demo Gama").await?;
    wait_paddles(&console, "5.070,00").await?;
    let raised = order(&market, &asset, &gama).await?;
    assert_eq!((raised.price, is_aloud(&raised)), (Some("5100".parse()?), true));
    console.wait_text("offer", "strigat").await?;

    // The number is typed at one price, and Enter comes at the next.
    let number = ring_number(&market, &asset, &gama).await?;
    console.fill("paddle-number", &number).await?;
    for (login, order) in [("beta", &beta), ("gama", &gama)] {
        market.trade(login, &asset, Command::Raise { order: order.clone(), price: "5070".parse()? }).await?;
    }
    wait_paddles(&console, "5.040,00").await?;
    console.press("Enter").await?;
    console.wait_text("paddles-note", "nu s-a consemnat").await?;
    assert_eq!(order(&market, &asset, &gama).await?.paddle, Some(Paddle::In));
    console.fill("paddle-number", &number).await?;
    console.press("Enter").await?;
    console.wait_text("paddles-note", "consemnat la 5.040,00").await?;

    direct(&console, "suspend", &[("reason", "Pană de curent în sală")]).await?;
    console.wait_text("seat", "Ședința este suspendată").await?;
    market.pass(600);
    look_at_board(&console, "Pană de curent în sală", &secrets).await?;
    direct(&console, "resume", &[("reason", "Curentul a revenit")]).await?;

    console.switch_to_window_with("board").await?;
    console.wait_text("board-price", "5.040,00").await?;
    for (seconds, call) in [(6, "dată"), (5, "două ori")] {
        market.pass(seconds);
        console.wait_text("board-called", call).await?;
    }
    console.assert_accessible().await?;
    market.pass_deadline(&asset).await?;
    console.wait_for("board-verdict").await?;
    console.wait_text("board-call", "Demo Gama Broker SRL").await?;
    console.switch_to_window_with("console-code").await?;

    console.fill("aloud-order", &ring_number(&market, &asset, &ceiling).await?).await?;
    console.click_containing("aloud-order-option", "Demo Alfa").await?;
    console.wait_for("aloud-quantity-locked").await?;
    console.fill("aloud-price", "5080,55").await?;
    console.assert_accessible().await?;
    console.click("aloud-send").await?;
    console.wait_text("session", "5.080,55").await?;
    look_at_board(&console, "plafon secret", &secrets).await?;
    console.fill("aloud-order", "alfa").await?;
    console.click("aloud-order-option").await?;
    console.click("aloud-finalize").await?;
    console.wait_text("aloud-finalize", "din nou").await?;
    console.press("Enter").await?;
    console.wait_text("direct-cancel-locked", "s-a încheiat").await?;
    look_at_board(&console, "vinde: Nr.", &secrets).await?;
    let session = market.session(&asset).await?;
    let trades = Vec::from_iter(session.trades().iter().map(|trade| (&trade.sell, trade.price)));
    assert_eq!(trades, [(&gama, "5040".parse()?)]);
    Ok(())
}

#[tokio::test]
async fn each_other_procedure_has_its_board_and_a_session_is_cancelled() -> Result<()> {
    let market = Market::open().await?;
    let console = market.terminal(COORDINATOR).await?;
    console.click("nav-console").await?;
    let firms = ["Demo Alfa", "Demo Beta"];
    for (ring, kind, buy, sell, shown, secrets) in [
        ("ro-general", Kind::Ceiling, "1077", "1044", "1.044,00", &["1.077", firms[0], firms[1]][..]),
        ("md-petroleum", Kind::DeltaT, "21077", "21144", "21.144,00", &firms),
        ("ro-petroleum", Kind::Double, "4977", "5044", "4.977,00", &firms),
        ("ro-general", Kind::Direct, "1011", "1044", "Numai cele două", &["1.011", "1.044", firms[0], firms[1]]),
        ("ro-petroleum", Kind::DoubleOutcry, "4977", "5044", "sigilate", &["4.977", "5.044", firms[0], firms[1]]),
    ] {
        let asset = market.list(ring, kind).await?;
        let bid = market.enter("alfa", &asset, Side::Buy, "100", buy).await?;
        let ask = market.enter("beta", &asset, Side::Sell, "100", sell).await?;
        let product = market.session(&asset).await?.asset().product.clone();
        // Those of earlier rounds are cancelled, and so lie lower in the list.
        console
            .eventually("the new session to be chosen", async || {
                console.click_containing("session-row", &product).await?;
                ensure!(console.text("console-code").await? == asset.as_str());
                Ok(())
            })
            .await?;
        console.click("open-board").await?;
        look_at_board(&console, shown, secrets).await?;

        if kind == Kind::DoubleOutcry {
            market.reach(&asset, Stage::Free).await?;
            console.fill("aloud-order", &ring_number(&market, &asset, &ask).await?).await?;
            console.click_containing("aloud-order-option", "Demo Beta").await?;
            console.fill("aloud-price", "4977").await?;
            console.fill("aloud-quantity", "40").await?;
            console.click("aloud-send").await?;
            look_at_board(&console, "vinde: Nr.", &[]).await?;
            let sold = order(&market, &asset, &ask).await?;
            assert_eq!((sold.traded, is_aloud(&sold)), ("40".parse()?, true));
        }

        direct(&console, "cancel", &[("reason", "Cerere retrasă")]).await?;
        assert_eq!(market.session(&asset).await?.progress().cancelled.as_deref(), Some("Cerere retrasă"));
        assert_eq!(order(&market, &asset, &bid).await?.status, Status::Expired);
        console.switch_to_window_with("board").await?;
        console.wait_text("board-call", "Cerere retrasă").await?;
        console.assert_accessible().await?;
        console.client().close_window().await?;
        console.switch_to_window_with("console-code").await?;
    }
    the_close_announces_the_orders_left(&market, &console).await
}

async fn the_close_announces_the_orders_left(market: &Market, console: &Terminal) -> Result<()> {
    let asset = market.list("ro-emissions", Kind::Double).await?;
    market.enter("beta", &asset, Side::Sell, "1000", "351").await?;
    for price in ["348", "351", "349", "346", "347"] {
        market.enter("alfa", &asset, Side::Buy, "600", price).await?;
    }
    console.click_containing("session-row", &market.session(&asset).await?.asset().product).await?;
    console.wait_text("console-code", asset.as_str()).await?;
    console.click("open-board").await?;
    market.reach(&asset, Stage::Closed).await?;
    console.switch_to_window_with("board").await?;
    console.wait_text("board-left", "400 EUA").await?;
    let left = console.texts("board-left board-order").await?;
    let prices: Vec<_> = left.iter().filter_map(|order| order.split_whitespace().last()).collect();
    assert_eq!(prices, ["349,00", "348,00", "347,00", "351,00"]);
    console.wait_text("board-trade", "600 EUA").await?;
    console.assert_accessible().await
}
