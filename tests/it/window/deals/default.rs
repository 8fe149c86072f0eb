//! Deals that fail: a winner that does not sign, its forfeit and the promoted reserve; a swap that misses its date.

use anyhow::{Context, Result};
use chrono::Days;
use ringside_practice::Variant;
use ringside_rules::{
    Kind, Money, Promotion, Side, Stage,
    firm::TransferKind::{self, Commission, Compensation, Forfeit},
};
use ringside_tests::{
    market::{COORDINATOR, Market},
    window::Terminal,
};

use super::steps::*;

async fn transfers(market: &Market, login: &str) -> Result<Vec<(TransferKind, Money)>> {
    let picture = market.picture(login).await?;
    let ledger = &picture.firm().context("no firm")?.ledger;
    Ok(ledger.transfers.iter().map(|transfer| (transfer.kind, transfer.amount)).collect())
}

#[tokio::test]
async fn a_winner_defaults_and_forfeits_and_the_reserve_takes_its_place() -> Result<()> {
    let market = Market::open().await?;
    let with_reserves = |definition: &mut ringside_rules::Definition| {
        definition.asset.reserves = true;
        definition.asset.terms.promotion = Promotion::Chosen { conditions: "Cel mai scurt termen de livrare".into() };
    };
    let asset = market.list_with("md-petroleum", Kind::DeltaT, Variant::Purchase, with_reserves).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;
    market.enter("beta", &asset, Side::Sell, "100", "21000").await?;
    let reserve = market.enter("gama", &asset, Side::Sell, "100", "21050").await?;
    market.reach(&asset, Stage::Closed).await?;
    choose(&market, "beta", &asset, signs).await?;

    let terminal = market.terminal("alfa").await?;
    follow(&terminal, "Confirmă contractul de bursă").await?;
    terminal.wait_text("waiting-offer", "în rezervă").await?;
    take(&terminal, "next-step step-sign", &[]).await?;
    terminal.click("step-report-sale_not_signed").await?;
    terminal.wait_enabled("step submit", false).await?;
    terminal.fill("step-reason", "Vânzătorul <b>refuză</b> să semneze").await?;
    terminal.choose("step-reserve", reserve.as_str()).await?;
    terminal.assert_accessible().await?;
    submit(&terminal).await?;
    terminal.wait_text("contract-1 contract-end", "o rezervă a luat locul câștigătorului").await?;
    terminal.wait_text("contract-2", "100 t la 21.050,00").await?;
    terminal.wait_text("contract-2 party-seller", "Demo Termo SA").await?;
    take(&terminal, "contract-2 step-sign", &[]).await?;
    terminal.click("nav-orders").await?;
    terminal.click("blotter-tab-trades").await?;
    terminal.wait_count("trades-row", 2).await?;
    let rows = terminal.texts("trades-row").await?;
    let marked = |price| rows.iter().find(|row| row.contains(price)).map(|row| row.contains("contract desființat"));
    assert_eq!(["21.000,00", "21.050,00"].map(marked), [Some(true), Some(false)], "{rows:?}");

    sit_down(&market, &terminal, COORDINATOR).await?;
    follow(&terminal, "Facturează comisionul").await?;
    terminal.wait_text("claim", "Vânzătorul <b>refuză</b> să semneze").await?;
    assert_eq!(terminal.count("step-uphold").await?, 0, "the commission comes first, so it must be known");
    for (reference, left) in [("F-7", 1), ("F-8", 0)] {
        take(&terminal, "charges step-invoice", &[("step-invoice_number", reference)]).await?;
        terminal.wait_count("charges step-invoice", left).await?;
    }
    // 2% of 100 t at 21,000 is blocked, and the commission is 0.75% of as much.
    terminal.wait_text("claim", "se pierd 42.000,00 MDL din garanție, din care 15.750,00 MDL").await?;
    terminal.assert_accessible().await?;
    take(&terminal, "step-uphold", &[]).await?;
    terminal.wait_text("forfeit", "15.750,00 MDL bursei, drept comision; 26.250,00 MDL părții prejudiciate").await?;
    terminal.wait_text("contract-1 contract-end", "din culpa vânzătorului").await?;
    assert_eq!(transfers(&market, "beta").await?, [(Commission, "-15750".parse()?), (Forfeit, "-26250".parse()?)]);
    assert_eq!(transfers(&market, "alfa").await?, [(Compensation, "26250".parse()?)]);
    assert_eq!(blocked(&market, "beta", &asset).await?, Money::ZERO);

    let swap = cancel_a_swap(&market, &terminal).await?;

    sit_down(&market, &terminal, "beta").await?;
    terminal.click("nav-contracts").await?;
    terminal.click("contracts-tab-deals").await?;
    terminal.click_containing("deals-row", asset.as_str()).await?;
    terminal.wait_text("leg-guarantee", "executată").await?;
    terminal.wait_text("charge", "15.750,00 MDL reținuți din garanție").await?;
    assert_eq!(terminal.count("contract-2").await?, 0, "the reserve's contract is not this firm's to see");
    terminal.assert_accessible().await?;
    terminal.click("deal-back").await?;
    terminal.click_containing("deals-row", &swap).await?;
    terminal.wait_text("swap-steps", "Bursa a restituit").await
}

/// The coordinator records the escrow, the certificates never come, and both sides are restored.
async fn cancel_a_swap(market: &Market, terminal: &Terminal) -> Result<String> {
    let now = market.now();
    let dated = |definition: &mut ringside_rules::Definition| {
        definition.asset.terms.transfer_on = definition.asset.ring.date(now).checked_add_days(Days::new(1));
    };
    let asset = market.list_with("ro-emissions", Kind::DeltaT, Variant::CashSwap, dated).await?;
    let listed = market.session(&asset).await?.asset().clone();
    let (side, quantity) = (listed.side.context("no side")?, listed.quantity.context("no quantity")?.to_string());
    let price = market.session(&asset).await?.reference_price().unwrap_or(listed.estimated_price).to_string();
    market.enter("alfa", &asset, side, &quantity, &price).await?;
    market.enter("beta", &asset, side.opposite(), &quantity, &price).await?;
    market.reach(&asset, Stage::Closed).await?;
    choose(market, "alfa", &asset, signs).await?;
    choose(market, "beta", &asset, signs).await?;

    follow(terminal, "alimentarea contului escrow").await?;
    take(terminal, "contract-1 step-record_swap-escrow_funded", &[]).await?;
    take(terminal, "contract-1 step-record_swap-seller_transferred", &[]).await?;
    terminal.assert_accessible().await?;
    market.pass(38 * 3600);
    terminal.wait_text("contract-end", "Data transferului a trecut").await?;
    take(terminal, "contract-1 step-record_swap-restored", &[]).await?;
    Ok(asset.to_string())
}
