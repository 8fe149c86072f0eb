//! Not losing by accident.

use anyhow::Result;
use ringside_protocol::Action;
use ringside_rules::{AssetId, Direction, Kind, Side, Stage};
use ringside_tests::{
    market::{COORDINATOR, Condition, Market, Trap},
    window::Terminal,
};

async fn prices(market: &Market, asset: &AssetId) -> Result<Vec<String>> {
    let session = market.session(asset).await?;
    let mut prices: Vec<_> =
        session.orders().iter().filter_map(|order| Some(order.price?.value().normalize().to_string())).collect();
    prices.sort();
    Ok(prices)
}

async fn switch_language(terminal: &Terminal) -> Result<()> {
    terminal.press("Ctrl+k").await?;
    terminal.fill("palette-search", "language").await?;
    terminal.press("Enter").await?;
    terminal.wait_gone("palette").await
}

#[tokio::test]
async fn a_number_is_read_one_way_or_asked_about_and_a_far_price_twice() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("ro-petroleum", Kind::Double).await?;
    let terminal = market.terminal("alfa").await?;
    terminal.draft_order("Demo Moara", "10", "4.950,00 lei").await?;
    terminal.wait_text("ticket-send", "la 4.950,00").await?;
    for (typed, shown) in [("4,951.50", "4.951,50"), ("4\u{a0}952,50", "4.952,50"), ("4953.5", "4.953,50")] {
        terminal.fill("ticket-price", typed).await?;
        terminal.wait_text("ticket-send", shown).await?;
    }
    terminal.fill("ticket-price", "4954").await?;
    terminal.xdotool(&["key", "KP_Decimal", "key", "5"])?;
    terminal.wait_text("ticket-send", "4.954,50").await?;
    terminal.fill("ticket-price", "5e3").await?;
    terminal.wait_for("ticket-price-error").await?;
    terminal.press("Enter").await?;

    terminal.fill("ticket-price", "4.955").await?;
    terminal.wait_count("ticket-price-reading", 2).await?;
    terminal.press("Enter").await?;
    assert!(!terminal.is_enabled("ticket-send").await?);
    terminal.assert_accessible().await?;
    terminal.click_containing("ticket-price-reading", "4.955,00").await?;
    terminal.wait_text("ticket-send", "Cumpără 10 t la 4.955,00").await?;
    switch_language(&terminal).await?;
    terminal.wait_text("ticket-send", "Buy 10 t at 4,955.00").await?;
    terminal.wait_text("ticket-price", "4,955.00").await?;
    assert_eq!(prices(&market, &diesel).await?, [""; 0]);

    // Neither the same key nor a held one gives the second confirmation.
    terminal.fill("ticket-price", "5600").await?;
    terminal.wait_text("ticket-verdict", "12% above").await?;
    terminal.press("Enter").await?;
    terminal.wait_text("confirm-doubt", "5,600.00 is 12% above the estimated price, 5,000.00").await?;
    terminal.press("Enter Enter").await?;
    terminal.assert_accessible().await?;
    terminal.click("confirm-cancel").await?;
    terminal.wait_text("ticket-price", "5600").await?;
    assert_eq!(prices(&market, &diesel).await?, [""; 0]);
    terminal.click("ticket-send").await?;
    terminal.wait_for("confirm").await?;
    terminal.press("Ctrl+Enter").await?;
    terminal.wait_text("ticket-outcome", "The exchange has the order: 10 t at 5,600.00").await?;
    assert_eq!(prices(&market, &diesel).await?, ["5600"]);
    Ok(())
}

#[tokio::test]
async fn a_double_click_a_held_key_and_the_wheel_do_no_harm() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("ro-petroleum", Kind::Double).await?;
    let terminal = market.terminal("alfa").await?;

    terminal.draft_order("Demo Moara", "10", "4990").await?;
    terminal.point_at("ticket-price").await?;
    terminal.xdotool(&["click", "--repeat", "5", "4", "click", "5"])?;
    terminal.point_at("ticket-send").await?;
    terminal.xdotool(&["click", "--repeat", "3", "--delay", "60", "1"])?;
    terminal.wait_text("ticket-outcome", "10 t la 4.990,00").await?;

    // The key is held until the ticket could send again, and repeats against a second order typed meanwhile.
    terminal.fill("ticket-quantity", "20").await?;
    terminal.fill("ticket-price", "4980").await?;
    terminal
        .execute("window.repeats = 0; addEventListener('keydown', (key) => (repeats += key.repeat), true)", &[])
        .await?;
    terminal.xdotool(&["keydown", "Return"])?;
    terminal.wait_text("ticket-outcome", "20 t la 4.980,00").await?;
    let type_again = "for (const [name, text] of [['quantity', '30'], ['price', '4970']]) {
        const box = document.querySelector(`[data-test=ticket-${name}]`);
        box.value = text;
        box.dispatchEvent(new Event('input', { bubbles: true }));
    }";
    terminal.execute(type_again, &[]).await?;
    terminal.wait_text("ticket-send", "30 t la 4.970,00").await?;
    terminal.execute("repeats = 0", &[]).await?;
    terminal.wait_until("repeats > 5").await?;
    terminal.xdotool(&["keyup", "Return"])?;
    terminal.wait_text("ticket-send", "30 t la 4.970,00").await?;
    assert_eq!(prices(&market, &diesel).await?, ["4980", "4990"]);
    Ok(())
}

/// Clicks the first offer in the very turn in which another takes its place.
const CLICK_AS_IT_MOVES: &str = "
    window.clicked = false;
    new MutationObserver((_, observer) => {
        const first = document.querySelector('[data-test=offer]');
        if (!first.textContent.includes('990,00')) return;
        observer.disconnect();
        first.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }));
        window.clicked = true;
    }).observe(document.body, { subtree: true, childList: true });";

#[tokio::test]
async fn what_is_typed_survives_updates_and_refusals_and_stays_with_its_asset() -> Result<()> {
    let market = Market::open().await?;
    let wheat = market.list("ro-general", Kind::Ceiling).await?;
    let other = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &wheat, Side::Buy, "500", "").await?;
    market.enter("alfa", &other, Side::Buy, "500", "").await?;
    market.enter("beta", &wheat, Side::Sell, "500", "1000").await?;
    let second = market.enter("gama", &wheat, Side::Sell, "500", "1010").await?;
    let terminal = market.terminal("alfa").await?;
    terminal.open_asset(&wheat).await?;

    terminal.fill("ticket-price", "100").await?;
    terminal.execute(CLICK_AS_IT_MOVES, &[]).await?;
    market.reprice("gama", &wheat, &second, "990").await?;
    terminal.wait_until("clicked").await?;
    terminal.press("5").await?;
    terminal.wait_text("ticket-send", "1.005,00").await?;

    // The session is suspended while the command is on its way.
    market.line().lay(Trap::HoldCommand);
    terminal.press("Enter").await?;
    terminal.wait_text("ticket-send", "Neconfirmat").await?;
    terminal.wait_for("stale-banner").await?;
    terminal.wait_text("countdown-caption", "nu sunt la zi").await?;
    let direct = |direction| Action::Direct { asset: wheat.clone(), direction };
    market.act(COORDINATOR, direct(Direction::Suspend { reason: "Verificare".into() })).await?;
    market.line().set(Condition::Sound);
    terminal.wait_text("ticket-outcome", "Bursa a refuzat. Ședința este suspendată").await?;
    terminal.wait_text("suspension", "Verificare").await?;
    terminal.assert_accessible().await?;
    assert_eq!(terminal.text("ticket-price").await?, "1005");
    market.act(COORDINATOR, direct(Direction::Resume { reason: "Gata".into() })).await?;
    terminal.wait_text("ticket-send", "1.005,00").await?;

    terminal.press("Alt+Down").await?;
    terminal.wait_text("asset-summary", other.as_str()).await?;
    assert_eq!(terminal.text("ticket-price").await?, "");
    assert!(!terminal.is_enabled("ticket-send").await?);
    Ok(())
}

/// Several keys in one turn, before Rust can have checked the first.
const KEYS_AT_ONCE: &str = "for (const key of arguments[0]) {
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
}";

#[tokio::test]
async fn the_ticket_stays_on_its_order_and_shows_no_unsent_price_as_the_orders_own() -> Result<()> {
    let market = Market::open().await?;
    let wheat = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &wheat, Side::Buy, "500", "").await?;
    market.enter("beta", &wheat, Side::Sell, "500", "1010").await?;
    let diesel = market.list("ro-petroleum", Kind::Double).await?;
    market.enter("beta", &diesel, Side::Buy, "10", "4900").await?;
    market.pass(1);
    market.enter("beta", &diesel, Side::Sell, "10", "5100").await?;
    let taker = market.enter("gama", &diesel, Side::Buy, "10", "4950").await?;
    market.reach(&diesel, Stage::Free).await?;
    let beta = market.terminal("beta").await?;

    beta.open_asset(&diesel).await?;
    beta.wait_text("ticket-price", "5.100,00").await?;
    market.reprice("gama", &diesel, &taker, "5100").await?;
    beta.wait_text("ticket-closed", "s-a tranzacționat").await?;

    beta.open_asset(&wheat).await?;
    beta.fill("ticket-price", "990").await?;
    beta.wait_text("ticket-send", "990,00").await?;
    beta.execute(KEYS_AT_ONCE, &[serde_json::json!(["Escape", "ArrowDown", "ArrowDown", "Enter"])]).await?;
    beta.wait_text("ticket-outcome", "Bursa a acceptat: preț 1.009,00").await?;

    beta.fill("ticket-price", "980").await?;
    market.reach(&wheat, Stage::Closing).await?;
    beta.wait_text("ticket-price", "1.009,00").await?;
    beta.wait_text("preview-value", "504.500,00").await
}
