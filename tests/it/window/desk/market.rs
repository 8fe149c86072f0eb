//! The market screen's comforts: the chart, past prices, the replay, a second window, and a layout that is remembered.

use anyhow::Result;
use ringside_rules::{AssetId, Kind, Side, Stage};
use ringside_tests::{market::Market, window::Options};

async fn finished_wheat(market: &Market, last_price: &str) -> Result<AssetId> {
    let wheat = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &wheat, Side::Buy, "500", "1017").await?;
    market.pass(60);
    let offer = market.enter("beta", &wheat, Side::Sell, "500", "1030").await?;
    market.pass(60);
    market.enter("gama", &wheat, Side::Sell, "500", "1025").await?;
    market.pass(60);
    market.reprice("beta", &wheat, &offer, last_price).await?;
    market.reach(&wheat, Stage::Closed).await?;
    Ok(wheat)
}

#[tokio::test]
async fn a_finished_session_is_charted_compared_and_replayed_without_its_secret() -> Result<()> {
    let market = Market::open().await?;
    let earlier = finished_wheat(&market, "1011").await?;
    let wheat = finished_wheat(&market, "1004").await?;
    let beta = market.terminal_with("beta", Options { screen: (1920, 1080), ..Options::default() }).await?;
    beta.open_asset(&wheat).await?;

    for line in ["best", "ours", "trade"] {
        beta.wait_for(&format!("chart-{line}")).await?;
    }
    assert_eq!(beta.count("chart-ceiling").await?, 0);
    beta.click("past-prices").await?;
    beta.wait_text("past-price", "500 t 1.011,00").await?;
    beta.assert_accessible().await?;

    beta.execute("document.querySelector('[data-test=replay]').focus()", &[]).await?;
    beta.press("Home").await?;
    beta.wait_count("offer", 0).await?;
    beta.eventually("the moment at which beta was second", async || {
        anyhow::ensure!(!beta.text("session").await?.contains("1.017"), "the ceiling is shown");
        if beta.texts("standing").await?.iter().any(|text| text.contains("Locul 2 din 2")) {
            return Ok(());
        }
        let time = beta.text("replay").await?;
        beta.press("Right").await?;
        beta.wait_for(&format!("session[data-step='{}']", time.parse::<u32>()? + 1)).await?;
        anyhow::bail!("not yet")
    })
    .await?;
    beta.wait_text("offer", "1.030,00").await?;
    beta.assert_accessible().await?;
    beta.press("End").await?;
    beta.wait_text("standing", "Ați vândut 500 t la 1.004,00").await?;

    beta.click("session-archive").await?;
    beta.wait_count("archive-open", 2).await?;
    beta.assert_accessible().await?;
    beta.click_containing("archive-open", earlier.as_str()).await?;
    beta.wait_text("standing", "1.011,00").await
}

#[tokio::test]
async fn the_watch_list_filter_and_layout_outlast_a_restart_and_an_asset_trades_from_its_own_window() -> Result<()> {
    let market = Market::open().await?;
    market.list("ro-general", Kind::Ceiling).await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    market.enter("beta", &diesel, Side::Sell, "100", "21000").await?;
    let mut beta = market.terminal_with("beta", Options { keyring: true, ..Options::default() }).await?;

    beta.press("Ctrl+f").await?;
    beta.fill("session-search", "MOTORINA").await?;
    beta.wait_count("session-row", 1).await?;
    beta.press("Enter Escape").await?;
    beta.wait_text("asset-summary", diesel.as_str()).await?;
    beta.wait_count("session-row", 2).await?;
    beta.press("Ctrl+d").await?;
    beta.choose("session-filter", "watched").await?;
    beta.execute("document.querySelector('[data-test=splitter-x]').focus()", &[]).await?;
    beta.press("Right Right Ctrl+j").await?;
    let saved = beta.profile().join("preferences.json");
    beta.wait_that("the layout to be saved", async || {
        let saved = std::fs::read_to_string(&saved)?;
        Ok(saved.contains("dock-shown") && saved.contains("\"market.list-width\": 288"))
    })
    .await?;

    beta.restart().await?;
    beta.wait_text("asset-summary", diesel.as_str()).await?;
    beta.wait_count("session-row", 1).await?;
    beta.wait_for("splitter-x[aria-valuenow='288']").await?;
    assert_eq!(beta.count("splitter-y").await?, 0);

    beta.press("Ctrl+o").await?;
    beta.switch_to_window_with("workspace[data-apart]").await?;
    beta.fill("ticket-price", "20990").await?;
    beta.assert_accessible().await?;
    beta.send("Vinde 100 t la 20.990,00").await
}
