//! A limit for the outcry paddle.

use ringside_rules::{Stage, Steps};

use super::*;

/// Alfa buys wheat aloud, in steps of 5, 2 and 1.
async fn outcry() -> Result<(Market, AssetId)> {
    let market = Market::open().await?;
    let steps = Steps { main: price("5"), reserve: price("2"), last: price("1") };
    let variant = ringside_practice::Variant::Purchase;
    let asset = market.list_with("ro-general", Kind::Outcry, variant, |it| it.steps = Some(steps)).await?;
    market.enter("alfa", &asset, Side::Buy, "500", "").await?;
    Ok((market, asset))
}

async fn raise(market: &Market, asset: &AssetId, order: &OrderId, at: &str) -> Result<()> {
    market.trade("gama", asset, Command::Raise { order: order.clone(), price: price(at) }).await.map(drop)
}

#[tokio::test]
async fn the_paddle_is_raised_at_each_price_up_to_its_limit_and_no_further() -> Result<()> {
    let (market, asset) = outcry().await?;
    let ours = market.enter("beta", &asset, Side::Sell, "500", "1030").await?;
    let theirs = market.enter("gama", &asset, Side::Sell, "500", "1020").await?;
    market.reach(&asset, Stage::Free).await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.arm(&asset, &ours, "1010", "1")?;

    for announced in ["1015", "1010"] {
        beta.price_is(&asset, &ours, announced).await?;
        raise(&market, &asset, &theirs, announced).await?;
    }
    beta.automation_is(&asset, &ours, "at_limit").await?;
    assert_eq!(beta.bids(), ["1020", "1015", "1010"]);
    Ok(())
}

#[tokio::test]
async fn one_brokers_two_paddles_do_not_drive_the_price_down() -> Result<()> {
    let (market, asset) = outcry().await?;
    let one = market.enter("beta", &asset, Side::Sell, "500", "1020").await?;
    let other = own_offer(&market, "beta", &asset, ("500", "1020")).await?;
    market.reach(&asset, Stage::Free).await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.arm(&asset, &one, "1000", "1")?;
    beta.arm(&asset, &other, "1000", "1")?;

    // Both count as raised at 1,020, so the auction goes on at 1,015.
    beta.automation_is(&asset, &one.max(other), "behind_our_own").await?;
    assert_eq!(beta.bids(), ["1015"]);
    Ok(())
}
