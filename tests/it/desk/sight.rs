//! A long book is sent only as far as it is seen, and a busy one does not grow all day.

use super::*;

fn seen(asset: &AssetId, sight: Value) -> Value {
    json!({ "type": "session", "asset": asset, "focus": {}, "sight": sight })
}

#[tokio::test]
async fn what_is_in_sight_is_the_head_of_the_whole_book() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-petroleum", Kind::Double).await?;
    for price in 4_980..5_000 {
        market.enter("beta", &asset, Side::Buy, "1", &price.to_string()).await?;
    }
    market.enter("gama", &asset, Side::Sell, "3", "4997").await?;
    let alfa = Broker::at(&market, "alfa").await?;

    let whole = alfa.view(seen(&asset, Value::Null));
    let part = alfa.view(seen(&asset, json!({ "lines": 13, "opened": ["4995"], "trades": 1 })));
    let mut head: Vec<_> = items(&whole["book"]["bids"]).take(13).cloned().collect();
    head.iter_mut().filter(|level| level["price"] != "4995").for_each(|level| level["orders"] = json!([]));
    assert_eq!((items(&head[1]["orders"]).len(), &part["book"]["bids"]), (1, &json!(head)));
    assert_eq!((&part["book"]["further_bids"], &part["book"]["ladder"]), (&json!(4), &whole["book"]["ladder"]));
    assert_eq!((&part["trades"], &part["further_trades"]), (&json!([whole["trades"][0]]), &json!(2)));
    Ok(())
}

#[tokio::test]
async fn rivals_orders_that_left_no_trace_are_forgotten_and_nothing_else_is() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-petroleum", Kind::Double).await?;
    let alfa = Broker::at(&market, "alfa").await?;
    let withdraw = async |login, order| market.trade(login, &asset, Command::Withdraw { order }).await;
    withdraw("alfa", market.enter("alfa", &asset, Side::Buy, "1", "4900").await?).await?;
    let half_traded = market.enter("beta", &asset, Side::Buy, "2", "5000").await?;
    market.enter("gama", &asset, Side::Sell, "1", "5000").await?;
    withdraw("beta", half_traded).await?;
    market.enter("gama", &asset, Side::Sell, "1", "5010").await?;
    for _ in 0..70 {
        withdraw("beta", market.enter("beta", &asset, Side::Buy, "1", "4990").await?).await?;
    }
    alfa.catch_up(&market, &asset).await?;

    let fresh = Broker::at(&market, "alfa").await?;
    let kept = |it: &Broker| it.desk.link().read(|state| Some(state.picture.as_ref()?.session(&asset)?.orders().len()));
    assert_eq!((kept(&alfa), kept(&fresh)), (Some(15), Some(74)));
    for view in [seen(&asset, Value::Null), list("orders"), summary()] {
        assert_eq!(alfa.view(view.clone()), fresh.view(view));
    }
    Ok(())
}
