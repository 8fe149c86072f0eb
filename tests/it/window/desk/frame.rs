//! The palette, the help sheet, a second window, and the question before closing.

use std::fs::File;

use anyhow::{Context, Result};
use ringside_rules::{Kind, Side};
use ringside_tests::{
    market::{Condition, Market, PASSWORD, Trap},
    window::Terminal,
};

async fn run_from_palette(terminal: &Terminal, typed: &str) -> Result<()> {
    terminal.press("Ctrl+k").await?;
    terminal.fill("palette-search", typed).await?;
    terminal.press("Enter").await?;
    terminal.wait_gone("palette").await
}

#[tokio::test]
async fn the_keyboard_reaches_everything_and_closing_asks_while_something_binds_the_broker() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    let order = market.enter("beta", &diesel, Side::Sell, "100", "21400").await?;
    let mut terminal = market.terminal("beta").await?;
    terminal.wait_for("ticket-price").await?;

    terminal.press("F1").await?;
    terminal.wait_text("help", "F2").await?;
    terminal.assert_accessible().await?;
    terminal.click("open-manual").await?;
    terminal.wait_text("manual-title", "Broker").await?;
    terminal.click("manual-initiator").await?;
    terminal.click_containing("manual-page manual-link", "introduceți ordinul").await?;
    terminal.wait_until("document.activeElement.textContent === 'Introduceți un ordin'").await?;
    terminal.wait_until("document.querySelector('dialog img').naturalWidth > 0").await?;
    terminal.assert_accessible().await?;
    terminal.press("Escape Ctrl+k").await?;
    terminal.fill("palette-search", "SETARI").await?;
    terminal.wait_text("palette-command", "Cont și setări").await?;
    terminal.assert_accessible().await?;
    terminal.press("Enter").await?;
    terminal.wait_for("account").await?;
    run_from_palette(&terminal, "english").await?;
    terminal.wait_text("account", "Appearance").await?;
    run_from_palette(&terminal, "theme").await?;
    terminal.wait_until("document.documentElement.dataset.theme === 'light'").await?;
    terminal.assert_accessible().await?;
    terminal.press("Alt+1").await?;

    terminal.click("asset-apart").await?;
    terminal.switch_to_window_with("second-window").await?;
    market.enter("gama", &diesel, Side::Sell, "100", "21350").await?;
    terminal.wait_text("offer", "21,350.00").await?;
    assert_eq!(terminal.count("nav-market").await?, 0);
    terminal.assert_accessible().await?;
    terminal.switch_to_window_with("main-window").await?;

    terminal.fill("auto-limit", "21000").await?;
    terminal.click("auto-start").await?;
    terminal.wait_for("auto-stop").await?;
    terminal.press("Ctrl+q").await?;
    terminal.wait_for("leaving-automation").await?;
    assert_eq!(terminal.count("leaving-unconfirmed").await?, 0);
    terminal.assert_accessible().await?;
    terminal.click("stay").await?;
    terminal.click("auto-stop").await?;

    market.line().lay(Trap::HoldAnswer);
    terminal.fill("ticket-price", "20900").await?;
    terminal.click("ticket-send").await?;
    terminal.wait_text("unconfirmed-count", "1").await?;
    terminal.press("Ctrl+q").await?;
    terminal.wait_for("leaving-unconfirmed").await?;
    assert_eq!(terminal.count("leaving-automation").await?, 0);
    // WebDriver would wait in vain for the answer to a click that ends the app.
    terminal.execute("setTimeout(() => document.querySelector('[data-test=leave]').click(), 100)", &[]).await?;
    let profile = File::open(terminal.profile().join("lock"))?;
    terminal.eventually("the app to end", async || Ok(profile.try_lock()?)).await?;
    drop(profile);

    market.line().set(Condition::Sound);
    terminal.restart().await?;
    terminal.sign_in("beta", PASSWORD).await?;
    terminal.wait_text("offer", "20,900.00").await?;
    terminal.wait_until("document.documentElement.dataset.theme === 'light'").await?;
    let session = market.session(&diesel).await?;
    assert_eq!(session.order(&order).context("the order is gone")?.price, Some("20900".parse()?));
    Ok(())
}
