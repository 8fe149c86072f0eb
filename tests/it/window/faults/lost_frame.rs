//! A message from Rust that never reaches the page.

use anyhow::Result;
use ringside_rules::{Kind, Side};
use ringside_tests::market::Market;

const LOSE_THE_PRICE_ONCE: &str = "
    const takeFrame = ringsideFrame;
    window.ringsideFrame = (frame) => {
        if (window.isLost || !JSON.stringify(frame).includes('\"5002\"')) takeFrame(frame);
        else window.isLost = true;
    };";

#[tokio::test]
async fn the_book_is_sent_whole_again_after_a_lost_frame() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("ro-petroleum", Kind::Double).await?;
    market.enter("gama", &diesel, Side::Sell, "30", "5004").await?;
    let alfa = market.terminal("alfa").await?;
    alfa.wait_text("levels-sell level", "30 5.004,00").await?;

    alfa.execute(LOSE_THE_PRICE_ONCE, &[]).await?;
    market.enter("gama", &diesel, Side::Sell, "20", "5002").await?;
    alfa.wait_until("window.isLost").await?;
    market.enter("gama", &diesel, Side::Buy, "40", "4996").await?;
    alfa.wait_text("levels-buy level", "40 4.996,00").await?;
    alfa.wait_text("levels-sell level", "20 5.002,00").await?;
    alfa.wait_count("levels-sell level", 2).await
}
