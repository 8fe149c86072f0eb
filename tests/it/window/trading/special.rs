//! Fuel cards, vouchers and certificate swaps.

use anyhow::Result;
use chrono::TimeDelta;
use ringside_practice::Variant;
use ringside_rules::{Definition, Kind, PumpFormula, Side, Special, Stage};
use ringside_tests::market::Market;

use super::{small, trades};

#[tokio::test]
async fn fuel_is_bid_down_from_its_pump_price_by_each_formula() -> Result<()> {
    let market = Market::open().await?;
    let stated = |it: &mut Definition| {
        let Some(Special::FuelCards { terms }) = &mut it.asset.special else { panic!() };
        terms.formula = PumpFormula::Stated { text: "media lunii trecute".into() };
    };
    let cards = market.list_with("ro-petroleum", Kind::Ceiling, Variant::FuelCards, |_| ()).await?;
    let vouchers = market.list_with("ro-petroleum", Kind::Ceiling, Variant::Vouchers, |_| ()).await?;
    let own_formula = market.list_with("ro-petroleum", Kind::Ceiling, Variant::FuelCards, stated).await?;
    for (asset, litres) in [(&cards, "50000"), (&vouchers, "20000"), (&own_formula, "50000")] {
        market.enter("alfa", asset, Side::Buy, litres, "7.5").await?;
    }
    let beta = market.terminal_with("beta", small()).await?;

    // 70% diesel at 7.60 and 30% petrol at 7.20.
    beta.open_asset(&cards).await?;
    beta.choose_client("Demo Petrol").await?;
    beta.fill("ticket-pump-0", "7,6").await?;
    beta.fill("ticket-pump-1", "7,2").await?;
    beta.wait_text("ticket-pump-price", "medie ponderată: 7,48").await?;
    beta.press("F2 Down").await?;
    assert!(!beta.is_enabled("ticket-price").await?, "it enters at its pump price, or its discount would be lost");
    beta.fill("ticket-stations", "39").await?;
    beta.wait_text("ticket-verdict", "cel puțin stațiile").await?;
    beta.fill("ticket-stations", "45").await?;
    beta.click("ticket-fuel-1").await?;
    beta.wait_text("ticket-verdict", "să cuprindă și: Benzină").await?;
    beta.click("ticket-fuel-1").await?;
    beta.assert_accessible().await?;
    beta.send("Vinde 50.000 l la 7,48").await?;
    beta.fill("ticket-price", "7,29").await?;
    beta.wait_text("preview-discount", "2,54%").await?;
    beta.send("7,29").await?;
    beta.wait_text("offer-discount", "2,54%").await?;
    beta.click("asset-terms").await?;
    beta.wait_text("terms", "Motorină 35.000 l; Benzină 15.000 l").await?;
    beta.assert_accessible().await?;
    beta.press("Escape").await?;

    // 20,000 l at 7.50 less 4% is 144,000 lei, in vouchers of 50 lei less 4%.
    beta.open_asset(&vouchers).await?;
    beta.choose_client("Demo Petrol").await?;
    beta.fill("ticket-pump-0", "7,5").await?;
    beta.fill("ticket-pump-1", "7").await?;
    beta.send("Vinde 20.000 l la 7,50").await?;
    beta.fill("ticket-price", "7,2").await?;
    beta.wait_text("preview-vouchers", "3.000 × 48,00 RON").await?;
    beta.send("7,20").await?;

    beta.open_asset(&own_formula).await?;
    beta.wait_text("ticket-pump-price", "media lunii trecute").await?;
    beta.draft_order("Demo Petrol", "50000", "7,4").await?;
    beta.send("7,40").await?;

    market.reach(&own_formula, Stage::Closed).await?;
    beta.wait_text("standing", "Ați vândut").await?;
    assert_eq!(trades(&market, &cards).await?, ["50000 @ 7.29"]);
    assert_eq!(trades(&market, &vouchers).await?, ["20000 @ 7.2"]);
    Ok(())
}

#[tokio::test]
async fn swaps_trade_on_a_cash_difference_or_a_ratio_and_may_span_days() -> Result<()> {
    let market = Market::open().await?;
    let three_days = |it: &mut Definition| {
        it.schedule.closing = Some(it.schedule.free + TimeDelta::days(3));
        it.schedule.end = Some(it.schedule.free + TimeDelta::days(3) + TimeDelta::hours(1));
        it.confidential.reference_price = Some(it.asset.estimated_price);
    };
    let cash = market.list_with("ro-emissions", Kind::DeltaT, Variant::CashSwap, three_days).await?;
    let ratio = market.list_with("ro-emissions", Kind::DeltaT, Variant::RatioSwap, three_days).await?;
    market.reach(&ratio, Stage::Free).await?;
    market.pass(24 * 60 * 60);
    market.enter("alfa", &cash, Side::Sell, "1000", "6.5").await?;
    market.enter("alfa", &ratio, Side::Sell, "1000", "1.05").await?;
    let beta = market.terminal_with("beta", small()).await?;

    beta.open_asset(&cash).await?;
    beta.wait_text("swap", "diferența în RON pe certificat, plătită de ofertant").await?;
    beta.wait_text("stages", "05.03.2027").await?;
    beta.draft_order("Demo Petrol", "1000", "6,6").await?;
    beta.wait_text("ticket-validity", "05.03.2027").await?;
    beta.send("Cumpără 1.000 EUA la 6,60").await?;

    beta.open_asset(&ratio).await?;
    beta.wait_text("swap", "Prețul este numărul de EUAA primite pentru un EUA").await?;
    beta.draft_order("Demo Petrol", "1000", "1,0550").await?;
    beta.wait_text("preview-value", "1.055").await?;
    beta.assert_accessible().await?;
    beta.wait_text("ticket-send", "Cumpără 1.000 EUA la 1,055").await?;
    beta.wait_text("ticket-verdict", "nu se poate compara").await?;
    beta.click_and_confirm("ticket-send").await?;
    beta.wait_for("ticket-outcome[class~=good]").await?;

    market.pass_deadline(&ratio).await?;
    beta.wait_text("standing", "Ați cumpărat 1.000 EUA la 1,055").await?;
    assert_eq!(trades(&market, &cash).await?, ["1000 @ 6.6"]);
    Ok(())
}
