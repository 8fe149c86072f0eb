//! A coordinator defines assets of the special kinds, is refused what a ring cannot have, and copies an earlier one.

use anyhow::{Context, Result};
use ringside_rules::{Guarantee, Instant, Parties, PumpFormula, Side, SwapPrice};
use ringside_tests::market::{COORDINATOR, Market};

use super::{choose, direct, fill, submit};

fn local(at: Option<Instant>) -> Result<String> {
    let ring: ringside_rules::RingId = "ro-general".parse()?;
    Ok(at.context("no such stage")?.in_zone(ring.zone).format("%d.%m %H:%M").to_string())
}

#[tokio::test]
async fn a_coordinator_lists_vouchers_a_swap_and_a_direct_session_and_copies_one() -> Result<()> {
    let market = Market::open().await?;
    let (alfa, beta) = (market.firm_of("alfa").await?, market.firm_of("beta").await?);
    let console = market.terminal(COORDINATOR).await?;
    console.click("nav-console").await?;
    console.assert_accessible().await?;

    console.click("asset-new").await?;
    choose(&console, &[("ring", "ro-general"), ("kind", "double")]).await?;
    console.wait_text("asset-kind-error", "Ringul General nu are această procedură").await?;
    choose(&console, &[("kind", "ceiling"), ("nature", "vouchers")]).await?;
    console.wait_text("asset-nature-error", "nu se folosește în acest ring").await?;
    console.wait_text("hours-closing", "14:00").await?;
    console.wait_enabled("asset-submit", false).await?;

    choose(&console, &[("ring", "md-petroleum"), ("kind", "delta_t"), ("initiator", alfa.as_str())]).await?;
    choose(&console, &[("formula-choice", "largest_fuel")]).await?;
    console.click("asset-add-fuel").await?;
    fill(&console, &[("product", "Bonuri de carburant"), ("estimated_price", "22,50"), ("face_value", "200")]).await?;
    fill(&console, &[("1-fuel_name", "Motorină"), ("1-fuel_quantity", "30.000"), ("areas", "Chișinău, Bălți")]).await?;
    fill(&console, &[("2-fuel_name", "Benzină"), ("2-fuel_quantity", "20000"), ("delta_t", "180")]).await?;
    console.wait_text("asset-delta_t-error", "între 1 s și 120 s").await?;
    console.assert_accessible().await?;
    fill(&console, &[("delta_t", "60")]).await?;
    // The draft is still there after a visit to another screen.
    console.click("nav-members").await?;
    console.click("nav-console").await?;
    console.click_containing("asset-1-fuel_quantity-reading", "000").await?;
    console.wait_text("asset-whole-guarantee", "22.500,00").await?;
    let vouchers = market.session(&submit(&console).await?).await?;
    let terms = vouchers.asset().fuel_terms().context("not fuel")?;
    assert_eq!((&terms.formula, terms.fuels[0].quantity), (&PumpFormula::LargestFuel, "30000".parse()?));
    assert_eq!(terms.coverage.areas, ["Chișinău", "Bălți"]);
    assert_eq!(terms.vouchers.map(|vouchers| vouchers.face_value), Some("200".parse()?));

    console.click("asset-new").await?;
    choose(&console, &[("ring", "ro-emissions"), ("nature", "swap"), ("swap-price", "high_ratio")]).await?;
    choose(&console, &[("initiator", beta.as_str())]).await?;
    fill(&console, &[("product", "Swap EUA/CER"), ("offered", "EUA"), ("accepted", "CER"), ("guarantee", "2")]).await?;
    console.wait_text("asset-guarantee-error", "garanție fixă").await?;
    console.click("asset-guarantee-form-fixed").await?;
    fill(&console, &[("guarantee", "5000"), ("estimated_price", "1,2"), ("reference_price", "1,1")]).await?;
    fill(&console, &[("commission_per_unit", "0,05"), ("delta_t", "300"), ("closing", "05.03.2027 11:30")]).await?;
    fill(&console, &[("transfer_date", "08.03.2027"), ("payment_date", "08.03.2027")]).await?;
    let swap = market.session(&submit(&console).await?).await?;
    let (asset, schedule) = (swap.asset(), swap.progress().schedule);
    assert_eq!(asset.swap().map(|swap| &swap.price), Some(&SwapPrice::Ratio { initiator_wants_low: false }));
    assert_eq!((asset.side, asset.guarantee), (Some(Side::Sell), Some(Guarantee::Fixed { amount: "5000".parse()? })));
    assert_eq!([local(schedule.opening)?, local(schedule.end)?], ["03.03 10:00", "05.03 11:30"]);

    console.click("asset-new").await?;
    choose(
        &console,
        &[("ring", "ro-general"), ("kind", "direct"), ("buyer", alfa.as_str()), ("seller", alfa.as_str())],
    )
    .await?;
    console.wait_text("asset-seller-error", "firme diferite").await?;
    choose(&console, &[("seller", beta.as_str())]).await?;
    fill(&console, &[("product", "Porumb"), ("estimated_price", "900")]).await?;
    let maize = submit(&console).await?;
    console.wait_text("console-parties", "Demo Beta Broker SRL").await?;
    direct(&console, "reschedule", &[("day", "04.03.2027"), ("free", "13:00")]).await?;
    let session = market.session(&maize).await?;
    assert_eq!(session.confidential().map(|it| &it.parties), Some(&Parties::Direct { buyer: alfa, seller: beta }));
    assert_eq!(local(session.progress().schedule.end)?, "04.03 13:30");

    console.click("asset-new").await?;
    console.fill("asset-earlier", "bonuri").await?;
    console.click_containing("asset-earlier-option", vouchers.id().as_str()).await?;
    let copy = market.session(&submit(&console).await?).await?;
    assert_ne!(copy.id(), vouchers.id());
    assert_eq!((copy.asset(), copy.confidential()), (vouchers.asset(), vouchers.confidential()));
    Ok(())
}
