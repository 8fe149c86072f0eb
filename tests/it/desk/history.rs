//! The chart, the replay and past prices, and the lists across all assets.

use ringside_rules::Stage;

use super::*;

fn history(asset: &AssetId) -> Value {
    json!({ "type": "history", "asset": asset })
}

fn replayed(asset: &AssetId, step: usize) -> Value {
    json!({ "type": "session", "asset": asset, "focus": {}, "replay": step })
}

/// Alfa buys 100 t from beta, whose offer it is.
async fn finished_diesel(market: &Market, price: &str) -> Result<AssetId> {
    let asset = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;
    market.enter("beta", &asset, Side::Sell, "100", price).await?;
    market.reach(&asset, Stage::Closed).await?;
    Ok(asset)
}

#[tokio::test]
async fn the_chart_is_the_same_whether_followed_live_or_fetched_afterwards() -> Result<()> {
    let (market, asset) = diesel().await?;
    let ours = market.enter("beta", &asset, Side::Sell, "100", "21050").await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.sees(history(&asset), "/moves/0/price", "21050").await?;
    market.pass(10);
    market.enter("gama", &asset, Side::Sell, "100", "21000").await?;
    market.pass(10);
    market.reprice("beta", &asset, &ours, "20990").await?;

    let live = beta.sees(history(&asset), "/moves/0/price", "20990").await?;
    assert_eq!(each(&live["points"], "/best"), json!([null, "21050", "21000", "20990"]));
    assert_eq!(each(&live["points"], "/ours"), json!([null, "21050", "21050", "20990"]));
    assert_eq!(each(&live["points"], "/ceiling"), json!(["21100", "21100", "21100", "21100"]));
    let later = Broker::at(&market, "beta").await?;
    later.sees(history(&asset), "/points", live["points"].clone()).await?;

    market.reach(&asset, Stage::Closed).await?;
    beta.sees(history(&asset), "/points/4/trade", "20990").await.map(drop)
}

#[tokio::test]
async fn a_long_past_says_where_it_is_cut_and_keeps_its_trades() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-petroleum", Kind::Double).await?;
    let offer = market.enter("beta", &asset, Side::Sell, "100", "7000").await?;
    market.enter("alfa", &asset, Side::Buy, "10", "7000").await?;
    let early = Broker::at(&market, "gama").await?.sees(history(&asset), "/points/1/trade", "7000").await?;
    assert_eq!(early["since"], Value::Null);

    for price in 7_001..=8_100 {
        market.reprice("beta", &asset, &offer, &price.to_string()).await?;
    }
    let late = Broker::at(&market, "gama").await?.sees(history(&asset), "/moves/0/price", "8100").await?;
    assert_eq!((&late["points"][0]["trade"], &late["points"][1]["at"]), (&json!("7000"), &late["since"]));
    assert!(items(&late["points"]).len() < 1_000);
    Ok(())
}

#[tokio::test]
async fn a_replay_shows_only_what_the_firm_could_see_at_the_time() -> Result<()> {
    const CEILING: &str = "1033.33";
    let market = Market::open().await?;
    let asset = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &asset, Side::Buy, "500", CEILING).await?;
    market.enter("beta", &asset, Side::Sell, "300", "1000").await?;
    market.enter("gama", &asset, Side::Sell, "300", "1010").await?;
    market.reach(&asset, Stage::Closed).await?;

    for (login, knows_ceiling) in [("alfa", true), ("beta", false)] {
        let broker = Broker::at(&market, login).await?;
        let past = broker.sees(history(&asset), "/moves/0/price", "1010").await?;
        let steps: Vec<_> = (0..items(&past["replay"]).len()).map(|step| broker.view(replayed(&asset, step))).collect();
        assert_eq!(json!([past, steps]).to_string().contains(CEILING), knows_ceiling, "{login}");

        let mut offers: Vec<_> = steps.iter().map(|step| items(&step["book"]["offers"]).len()).collect();
        offers.dedup();
        assert_eq!(offers, [0, 1, 2]);
        let (last, earlier) = steps.split_last().context("no steps")?;
        let other_party = if login == "alfa" { "Demo Beta" } else { "Demo Alfa" };
        assert!(last.to_string().contains(other_party) && !json!(earlier).to_string().contains(other_party));
        assert_eq!(last.to_string().contains("Demo Gama"), login == "alfa");
    }
    Ok(())
}

#[tokio::test]
async fn past_prices_are_of_the_same_product_in_the_same_ring_newest_first() -> Result<()> {
    let market = Market::open().await?;
    finished_diesel(&market, "21080").await?;
    finished_diesel(&market, "20940").await?;
    // The same name, in another currency.
    let romanian = market.list("ro-petroleum", Kind::Ceiling).await?;
    market.enter("alfa", &romanian, Side::Buy, "200", "5100").await?;
    market.enter("beta", &romanian, Side::Sell, "200", "5000").await?;
    market.reach(&romanian, Stage::Closed).await?;
    let untraded = market.list("md-petroleum", Kind::DeltaT).await?;
    market.reach(&untraded, Stage::Closed).await?;

    let asset = market.list("md-petroleum", Kind::DeltaT).await?;
    let gama = Broker::at(&market, "gama").await?;
    let view = gama.sees(history(&asset), "/past_prices/0/mean_price", "20940").await?;
    assert_eq!(each(&view["past_prices"], "/mean_price"), json!(["20940", "21080"]));
    Ok(())
}

#[tokio::test]
async fn the_lists_span_all_assets_and_narrow_by_words_and_by_client() -> Result<()> {
    let market = Market::open().await?;
    finished_diesel(&market, "21080").await?;
    let wheat = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &wheat, Side::Buy, "500", "").await?;
    own_offer(&market, "beta", &wheat, ("500", "1000")).await?;
    let beta = Broker::at(&market, "beta").await?;
    let products = |name: &str, filter: Value| {
        each(&beta.view(json!({ "type": name, "filter": filter }))["lines"], "/label/product")
    };

    assert_eq!(products("orders", json!({})), json!(["Grâu panificație", "Motorină Euro 5"]));
    assert_eq!(products("orders", json!({ "search": "PANIFICATIE grau" })), json!(["Grâu panificație"]));
    assert_eq!(products("orders", json!({ "search": "demo petrol" })), json!(["Motorină Euro 5"]));
    assert_eq!(products("orders", json!({ "client": market.client_of("beta").await? })), json!(["Motorină Euro 5"]));
    assert_eq!(products("trades", json!({ "search": "grau" })), json!([]));
    let trades = beta.view(list("trades"));
    assert_eq!(each(&trades["lines"], "/trade/value"), json!(["2108000"]));
    assert_eq!(each(&trades["lines"], "/counterparty/firm/name"), json!(["Demo Alfa Broker SRL"]));
    Ok(())
}
