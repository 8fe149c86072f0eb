//! Double-competitive sessions, electronic and outcry.

use anyhow::Result;
use ringside_rules::{Kind, Side, Stage};
use ringside_tests::market::Market;

use super::{enter_total, small, trades};

#[tokio::test]
async fn a_broker_works_a_two_sided_book_from_the_ladder() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("ro-petroleum", Kind::Double).await?;
    market.enter("gama", &diesel, Side::Sell, "30", "5004").await?;
    market.enter("beta", &diesel, Side::Sell, "20", "5004").await?;
    market.enter("gama", &diesel, Side::Buy, "40", "4996").await?;
    let alfa = market.terminal_with("alfa", small()).await?;

    alfa.wait_text("levels-sell level", "50 5.004,00").await?;
    alfa.click("levels-sell level-open").await?;
    alfa.wait_count("level-order", 2).await?;
    alfa.choose_client("Demo Moara").await?;
    alfa.fill("ticket-quantity", "35").await?;
    alfa.click("ladder-buy[title$='5.004,00']").await?;
    alfa.wait_text("ticket-price-hint", "fără accize și TVA").await?;
    alfa.wait_text("preview-effect", "35 t la 5.004,00").await?;
    alfa.assert_accessible().await?;
    alfa.send("Cumpără 35 t la 5.004,00").await?;
    alfa.wait_count("trade", 2).await?;

    // The other side of the ladder turns the ticket round, and keeps what was typed.
    alfa.fill("ticket-quantity", "10").await?;
    alfa.click("ladder-sell[title$='5.002,00']").await?;
    alfa.send("Vinde 10 t la 5.002,00").await?;
    enter_total(&market, "gama", &diesel, (Side::Buy, "100", "5003")).await?;
    alfa.wait_text("crossing", "cumpărarea de 100 t la 5.003,00 are atributul Total").await?;
    alfa.assert_accessible().await?;

    market.reach(&diesel, Stage::Free).await?;
    alfa.click("ticket-withdraw").await?;
    alfa.press("Ctrl+Enter").await?;
    alfa.wait_gone("crossing").await?;
    alfa.wait_for("ticket-closed").await?;
    market.reach(&diesel, Stage::Closed).await?;
    alfa.wait_for("session-over").await?;
    assert_eq!(trades(&market, &diesel).await?, ["30 @ 5004", "5 @ 5004"]);
    Ok(())
}

#[tokio::test]
async fn a_double_outcry_is_sealed_then_called_three_times() -> Result<()> {
    let market = Market::open().await?;
    let allowances = market.list("ro-emissions", Kind::DoubleOutcry).await?;
    market.enter("beta", &allowances, Side::Sell, "1000", "351").await?;
    let alfa = market.terminal_with("alfa", small()).await?;
    alfa.draft_order("Demo Moara", "600", "350").await?;
    alfa.send("Cumpără 600 EUA la 350,00").await?;
    alfa.wait_for("sealed").await?;
    assert_eq!(alfa.count("levels-sell level").await?, 0);

    market.reach(&allowances, Stage::Free).await?;
    alfa.click("levels-sell level-open").await?;
    alfa.wait_text("level-order", "Demo Beta Broker SRL").await?;
    market.pass(60);
    alfa.wait_text("call", "o dată").await?;
    market.pass(5);
    alfa.wait_text("call", "de două ori").await?;
    alfa.assert_accessible().await?;
    alfa.click("levels-sell level-price").await?;
    alfa.send("Cumpără 600 EUA la 351,00").await?;
    alfa.wait_gone("call").await?;

    market.pass(70);
    alfa.wait_for("session-over").await?;
    alfa.wait_text("left-sell left-order", "400 351,00").await?;
    assert_eq!(alfa.count("left-order").await?, 1);
    alfa.assert_accessible().await?;
    assert_eq!(trades(&market, &allowances).await?, ["600 @ 351"]);
    Ok(())
}
