//! The practice market and its controls, from the first start.

use anyhow::{Context, Result};
use ringside_tests::window::{Options, Terminal};

/// Lower than any robot will go.
const WINNING_PRICE: &str = "20.700,00";

async fn take_role(terminal: &Terminal, role: &str, shown: &str) -> Result<()> {
    terminal.click("practice-open").await?;
    terminal.click(&format!("practice-role-{role}")).await?;
    terminal.wait_text("who", shown).await
}

async fn is_just_outbid(terminal: &Terminal) -> Result<()> {
    terminal.wait_text("asset-title", "Motorină Euro 5").await?;
    terminal.wait_text("countdown-caption", "Δt").await?;
    terminal.wait_text("our-order", "Dvs.").await?;
    terminal.wait_text("dock-orders-row", "21.000,00").await?;
    terminal.wait_text("standing", "▼").await
}

#[tokio::test]
async fn the_first_start_is_a_running_session_and_what_the_user_does_is_kept_until_a_reset() -> Result<()> {
    let mut terminal = Terminal::start_with(Options { screen: (1366, 768), ..Options::default() }).await?;
    terminal.wait_for("practice-badge").await?;
    is_just_outbid(&terminal).await?;
    terminal.fill("ticket-price", WINNING_PRICE).await?;
    terminal.click("ticket-send").await?;
    terminal.wait_text("standing", "▲").await?;
    terminal.press("F8").await?;
    terminal.click("dock-tab-trades").await?;
    terminal.wait_text("dock-trades-row", WINNING_PRICE).await?;

    take_role(&terminal, "coordinator", "coordonator de ședință").await?;
    take_role(&terminal, "administrator", "administrator").await?;
    take_role(&terminal, "viewer", "observator").await?;

    terminal.press("F7").await?;
    terminal.choose("exercise-ring", "ro-general").await?;
    terminal.choose("exercise-kind", "ceiling").await?;
    terminal.choose("exercise-variant", "sale").await?;
    terminal.assert_accessible().await?;
    terminal.click("exercise-start").await?;
    terminal.wait_text("who", "· broker").await?;
    terminal.wait_text("stage-now", "Deschidere").await?;
    terminal.wait_text("ticket", "Cumpărare").await?;
    let summary = terminal.text("asset-summary").await?;
    let code = summary.split(' ').next().context("the asset has no code")?;
    terminal.click("practice-skip").await?;
    terminal.wait_text("stage-now", "Tranzacții libere").await?;

    terminal.restart().await?;
    terminal.wait_text("asset-summary", code).await?;
    terminal.wait_text("stage-now", "Tranzacții libere").await?;
    terminal.click("dock-tab-trades").await?;
    terminal.click("practice-open").await?;
    terminal.click("practice-reset").await?;
    terminal.assert_accessible().await?;
    terminal.click("reset-cancel").await?;
    terminal.wait_text("dock-trades-row", WINNING_PRICE).await?;

    terminal.click("dock-tab-orders").await?;
    terminal.click("practice-open").await?;
    terminal.click("practice-reset").await?;
    terminal.click("reset-confirm").await?;
    is_just_outbid(&terminal).await
}
