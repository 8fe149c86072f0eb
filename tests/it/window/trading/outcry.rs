//! Single-competitive outcries.

use anyhow::Result;
use ringside_practice::Variant;
use ringside_rules::{AssetId, Command, Kind, OrderId, Paddle, Side, Stage, Steps};
use ringside_tests::market::Market;

use super::{small, trades};

async fn raise(market: &Market, asset: &AssetId, order: &OrderId, price: &str) -> Result<()> {
    market.trade("gama", asset, Command::Raise { order: order.clone(), price: price.parse()? }).await.map(drop)
}

/// Presses the paddle and its key in the very turn in which a new price is drawn.
const PRESS_AT_ONCE: &str = "
    window.pressed = false;
    new MutationObserver((_, observer) => {
        const paddle = document.querySelector('[data-test=paddle]');
        if (!paddle?.textContent.includes('1.000,00')) return;
        observer.disconnect();
        paddle.click();
        dispatchEvent(new KeyboardEvent('keydown', { key: 'F9' }));
        window.pressed = true;
    }).observe(document.body, { subtree: true, childList: true });";

#[tokio::test]
async fn a_paddle_wins_the_auction_and_a_late_press_never_lands_on_the_next_price() -> Result<()> {
    let market = Market::open().await?;
    let steps = Steps { main: "10".parse()?, reserve: "5".parse()?, last: "1".parse()? };
    let wheat = market.list_with("ro-general", Kind::Outcry, Variant::Purchase, |it| it.steps = Some(steps)).await?;
    let wanted = market.enter("alfa", &wheat, Side::Buy, "500", "").await?;
    let rival = market.enter("gama", &wheat, Side::Sell, "500", "1020").await?;
    let beta = market.terminal_with("beta", small()).await?;
    beta.draft_order("Demo Petrol", "500", "1030").await?;
    beta.send("Vinde 500 t la 1.030,00").await?;
    beta.wait_text("standing", "Ordin sigilat").await?;
    assert_eq!(beta.count("offer").await?, 1);

    market.reach(&wheat, Stage::Free).await?;
    beta.wait_text("announced", "1.020,00").await?;
    beta.wait_text("offer", "Demo Gama Broker SRL").await?;
    assert!(beta.texts("offer").await?.iter().all(|row| row.contains("Nr. ")), "each has drawn a ring number");
    beta.wait_text("preview-value", "510.000,00 RON").await?;
    market.pass(5);
    beta.wait_text("call", "o dată").await?;
    beta.assert_accessible().await?;
    beta.click_containing("paddle", "1.020,00").await?;

    beta.wait_text("announced", "1.010,00").await?;
    beta.wait_for("paddle:not([data-settling])").await?;
    beta.press("F9").await?;
    beta.wait_text("paddle", "Număr ridicat la 1.010,00").await?;
    beta.execute(PRESS_AT_ONCE, &[]).await?;
    raise(&market, &wheat, &rival, "1010").await?;
    beta.wait_until("pressed").await?;
    beta.wait_for("paddle:not([data-settling])").await?;
    assert!(market.session(&wheat).await?.counter_orders().all(|order| order.paddle == Some(Paddle::In)));

    // Nobody raises, so the step drops.
    market.pass(15);
    beta.wait_text("paddle", "1.005,00").await?;
    beta.fill("auto-limit", "1005").await?;
    beta.press("Enter").await?;
    beta.wait_text("standing", "Număr ridicat").await?;
    market.pass(10);
    beta.wait_text("call", "de două ori").await?;
    beta.assert_accessible().await?;
    market.pass(5);
    beta.wait_text("call", "Adjudecat la 1.005,00").await?;
    beta.wait_text("standing", "Primul din 2").await?;
    beta.assert_accessible().await?;

    market.reprice("alfa", &wheat, &wanted, "1008").await?;
    market.trade("alfa", &wheat, Command::Finalize { order: wanted, version: None }).await?;
    beta.wait_text("standing", "Ați vândut 500 t la 1.005,00").await?;
    assert_eq!(trades(&market, &wheat).await?, ["500 @ 1005"]);
    Ok(())
}

#[tokio::test]
async fn potatoes_not_in_stock_block_more_and_are_shared_equally() -> Result<()> {
    let market = Market::open().await?;
    let potatoes = market.list("ro-produce", Kind::Outcry).await?;
    let other = market.enter("gama", &potatoes, Side::Buy, "30000", "1.3").await?;
    let (alfa, beta) = (market.terminal_with("alfa", small()).await?, market.terminal("beta").await?);
    alfa.draft_order("Demo Moara", "20000", "").await?;
    alfa.send("Cumpără 20.000 kg").await?;

    beta.click("ticket-side-sell").await?;
    beta.draft_order("Demo Petrol", "24000", "1,2").await?;
    beta.wait_text("preview-guarantee", "300,00 RON").await?;
    beta.click("ticket-in-stock").await?;
    let commitment = beta.home().join("angajament.pdf");
    std::fs::write(&commitment, "%PDF-1.4")?;
    beta.click("ticket-papers").await?;
    beta.choose_file("attach-supply_commitment", &commitment).await?;
    beta.wait_gone("missing-papers").await?;
    beta.wait_text("preview-guarantee", "1.800,00 RON").await?;
    beta.send("Vinde 24.000 kg la 1,20").await?;
    assert!(beta.texts("initiator").await?.iter().all(|row| row.contains("secret")));

    market.reach(&potatoes, Stage::Closing).await?;
    alfa.press("F2").await?;
    // Were the other ceiling too low, the whole offer would be this buyer's.
    alfa.wait_text("preview-at-most", "20.000 kg").await?;
    market.trade("gama", &potatoes, Command::Finalize { order: other, version: None }).await?;
    alfa.wait_text("initiator", "1,30 · definitiv").await?;
    alfa.wait_gone("preview-at-most").await?;
    alfa.wait_text("preview-gets", "12.000 kg").await?;
    alfa.assert_accessible().await?;
    alfa.send("Stabilește plafonul la 1,20").await?;
    alfa.click_and_confirm("ticket-finalize").await?;
    beta.wait_text("standing", "Ați vândut 24.000 kg la 1,20").await?;
    assert_eq!(trades(&market, &potatoes).await?, ["12000 @ 1.2", "12000 @ 1.2"]);
    Ok(())
}
