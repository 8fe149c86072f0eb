//! A negotiation between two firms.

use anyhow::Result;
use ringside_rules::{Kind, Side, Stage};
use ringside_tests::market::{Market, PASSWORD};

use super::{small, trades};

#[tokio::test]
async fn a_seller_haggles_then_accepts_the_buyers_terms_unseen_by_others() -> Result<()> {
    let market = Market::open().await?;
    let wheat = market.list("ro-general", Kind::Direct).await?;
    let bid = market.enter("alfa", &wheat, Side::Buy, "400", "1000").await?;
    let terminal = market.terminal_with("beta", small()).await?;

    terminal.wait_text("party-buy", "1.000,00").await?;
    terminal.draft_order("Demo Petrol", "500", "1030").await?;
    terminal.send("Vinde 500 t la 1.030,00").await?;
    market.reprice("alfa", &wheat, &bid, "1012").await?;
    terminal.wait_count("move", 3).await?;
    terminal.wait_text("ticket-accept", "400 t la 1.012,00").await?;
    terminal.assert_accessible().await?;
    terminal.click_and_confirm("ticket-accept").await?;
    terminal.wait_text("standing", "Ați vândut 400 t la 1.012,00").await?;
    assert_eq!(trades(&market, &wheat).await?, ["400 @ 1012"]);
    assert_eq!(market.session(&wheat).await?.stage(), Stage::Closed);

    market.give_password("gama").await?;
    terminal.click("who").await?;
    terminal.click("sign-out").await?;
    terminal.sign_in("gama", PASSWORD).await?;
    terminal.click("nav-market").await?;
    terminal.wait_text("session", "văzută doar de cele două părți").await?;
    assert!(!terminal.text("session").await?.contains("1.012"));
    Ok(())
}
