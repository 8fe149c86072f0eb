//! The price that one key fills in.

use ringside_practice::Variant;
use ringside_rules::Stage;

use super::*;

fn lead(price: &str) -> Value {
    json!({ "type": "lead", "price": price })
}

async fn wheat(quantity: &str) -> Result<(Market, AssetId)> {
    let market = Market::open().await?;
    let asset = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &asset, Side::Buy, quantity, "").await?;
    Ok((market, asset))
}

#[tokio::test]
async fn the_lead_price_passes_the_best_offer_that_can_trade_and_then_it_does_lead() -> Result<()> {
    let (market, asset) = diesel().await?;
    let ours = market.enter("beta", &asset, Side::Sell, "100", "21300").await?;
    let beta = Broker::at(&market, "beta").await?;
    let suggested = async || {
        beta.catch_up(&market, &asset).await?;
        anyhow::Ok(beta.ticket(&asset, json!({}))["suggestion"].take())
    };
    assert_eq!(suggested().await?, lead("21100"), "alone, it has only the initiator's price to meet");

    // More than is wanted, and Total: it is passed over however cheap it is.
    let theirs = market.enter("gama", &asset, Side::Sell, "100", "21000").await?;
    let own = market.picture("gama").await?.firm().context("no firm")?.profile.own_account.clone();
    offer(&market, "gama", &asset, ("150", "20500"), |entry| {
        (entry.client, entry.attribute) = (own, Some(Attribute::Total))
    })
    .await?;
    assert_eq!(suggested().await?, lead("20990"));

    market.reprice("beta", &asset, &ours, "21000").await?;
    assert_eq!(suggested().await?, lead("20990"), "a tie goes to the older order");
    market.reprice("beta", &asset, &ours, "20990").await?;
    market.reprice("gama", &asset, &theirs, "20990").await?;
    assert_eq!(suggested().await?, json!({ "type": "leading" }));

    market.reach(&asset, Stage::Closed).await?;
    assert_eq!(market.session(&asset).await?.trades().iter().map(|trade| &trade.sell).collect::<Vec<_>>(), [&ours]);
    Ok(())
}

#[tokio::test]
async fn no_price_is_offered_to_a_total_order_that_is_too_large() -> Result<()> {
    let (market, asset) = diesel().await?;
    offer(&market, "beta", &asset, ("150", "21050"), total).await?;
    let beta = Broker::at(&market, "beta").await?;
    assert_eq!(beta.ticket(&asset, json!({}))["suggestion"], json!({ "type": "out_of_reach" }));
    Ok(())
}

#[tokio::test]
async fn with_fuel_cards_the_greater_discount_leads_at_the_same_price() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list_with("ro-petroleum", Kind::Ceiling, Variant::FuelCards, |_| ()).await?;
    market.enter("alfa", &asset, Side::Buy, "50000", "").await?;
    let dearer_pump = market.enter("beta", &asset, Side::Sell, "50000", "7.60").await?;
    let cheaper_pump = market.enter("gama", &asset, Side::Sell, "50000", "7.40").await?;
    market.reprice("gama", &asset, &cheaper_pump, "7.30").await?;
    let (beta, gama) = (Broker::at(&market, "beta").await?, Broker::at(&market, "gama").await?);
    assert_eq!(beta.ticket(&asset, json!({}))["suggestion"], lead("7.3"));

    market.reprice("beta", &asset, &dearer_pump, "7.30").await?;
    beta.sees(ticket(&asset, json!({}), "ro"), "/suggestion/type", "leading").await?;
    gama.sees(ticket(&asset, json!({}), "ro"), "/suggestion", lead("7.29")).await?;
    Ok(())
}

#[tokio::test]
async fn the_covering_ceiling_steps_over_a_total_order_that_does_not_fit() -> Result<()> {
    let (market, asset) = wheat("500").await?;
    market.enter("beta", &asset, Side::Sell, "150", "989").await?;
    offer(&market, "gama", &asset, ("200", "996"), total).await?;
    offer(&market, "beta", &asset, ("300", "1004"), total).await?;
    let alfa = Broker::at(&market, "alfa").await?;
    let ceiling = |price: &str, covers_all| json!({ "type": "ceiling", "price": price, "covers_all": covers_all });
    assert_eq!(alfa.ticket(&asset, json!({}))["suggestion"], ceiling("996", false));

    market.enter("gama", &asset, Side::Sell, "250", "1010").await?;
    market.enter("gama", &asset, Side::Sell, "500", "1018").await?;
    market.reach(&asset, Stage::Closing).await?;
    alfa.catch_up(&market, &asset).await?;
    assert_eq!(alfa.ticket(&asset, json!({}))["suggestion"], ceiling("1010", true));
    assert_eq!(alfa.ticket(&asset, json!({ "quantity": typed("650") }))["suggestion"], ceiling("1004", true));

    let picked = alfa.ticket(&asset, json!({ "price": { "type": "picked", "value": "1010", "steps": 0 } }));
    alfa.send(&asset, serde_json::from_value(picked["verdict"]["command"].clone())?, false).await?;
    market.reach(&asset, Stage::Closed).await?;
    assert_eq!(
        each(&trimmed(json!(market.session(&asset).await?.trades())), "/quantity"),
        json!(["150", "200", "150"])
    );
    Ok(())
}

#[tokio::test]
async fn the_brokers_step_is_rounded_up_to_whole_ticks() -> Result<()> {
    let market = Market::open().await?;
    let asset =
        market.list_with("ro-general", Kind::Ceiling, Variant::Purchase, |it| it.asset.tick = price("5")).await?;
    market.enter("alfa", &asset, Side::Buy, "500", "").await?;
    market.enter("gama", &asset, Side::Sell, "500", "1000").await?;
    market.enter("beta", &asset, Side::Sell, "500", "1020").await?;
    let beta = Broker::at(&market, "beta").await?;
    for (chosen, step, leading) in
        [("0.01", "5", "995"), ("0", "5", "995"), ("-3", "5", "995"), ("7", "10", "990"), ("20", "20", "980")]
    {
        beta.desk
            .set_settings(Settings { steps: [("ro-general".parse()?, price(chosen))].into(), ..Settings::default() });
        let ticket = beta.ticket(&asset, json!({}));
        assert_eq!((&ticket["step"], &ticket["suggestion"]), (&json!(step), &lead(leading)), "{chosen}");
    }
    Ok(())
}
