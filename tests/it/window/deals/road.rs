//! One deal from the request to the freed guarantee, with the initiator and the coordinator each at a window.

use anyhow::{Context, Result};
use ringside_rules::{
    AssetId, Money, Side, Stage,
    deal::{DealCommand, RequestStatus},
};
use ringside_tests::{
    market::{COORDINATOR, Market},
    window::Terminal,
};

use super::steps::*;

/// Is refused once, for its urgency, and is then copied and sent with the usual notice.
async fn request(broker: &Terminal, exchange: &Terminal) -> Result<()> {
    broker.click("nav-requests").await?;
    broker.click("new-request").await?;
    broker.choose("asset-ring", "ro-petroleum").await?;
    broker.choose("asset-kind", "ceiling").await?;
    broker.fill("asset-client", "Moara").await?;
    broker.click_containing("asset-client-option", "Demo Moara").await?;
    let terms =
        [("asset-product", "Motorină Euro 5"), ("asset-delivery", "DAP Brăila"), ("asset-payment", "30 de zile")];
    fill(broker, &terms).await?;
    fill(broker, &[("asset-reference_price", "5100"), ("asset-quantity", "20000")]).await?;
    // 1% of 20,000 t at 5,100 is 20,000 more than the firm has deposited.
    broker.wait_text("objection", "20.000,00").await?;
    broker.wait_enabled("form-submit", false).await?;
    fill(broker, &[("asset-quantity", "200"), ("asset-day", "04.03.2027")]).await?;
    broker.wait_text("request-guarantee", "10.200,00 RON").await?;
    broker.wait_text("asset-day-error", "06.03.2027").await?;
    broker.assert_accessible().await?;
    broker.fill("asset-urgency", "Stocul ajunge două zile").await?;
    broker.click("form-submit").await?;
    broker.wait_text("request", "În așteptare").await?;
    broker.click("nav-market").await?;

    follow(exchange, "Generează activul").await?;
    exchange.wait_text("request-urgency", "Stocul ajunge două zile").await?;
    exchange.assert_accessible().await?;
    take(exchange, "step-refuse_request", &[("step-reason", "Urgența nu este dovedită")]).await?;

    broker.wait_text("toast", "Bursa a respins o comandă").await?;
    broker.click("nav-requests").await?;
    broker.click_containing("requests-row", "Respinsă").await?;
    broker.wait_text("refusal-reason", "Urgența nu este dovedită").await?;
    broker.click("copy-request").await?;
    broker.wait_text("request-guarantee", "10.200,00 RON").await?;
    broker.click("form-submit").await?;
    broker.wait_text("request-facts", "08.03.2027").await
}

async fn generate(market: &Market, broker: &Terminal, exchange: &Terminal) -> Result<AssetId> {
    follow(exchange, "Generează activul").await?;
    exchange.click("generate").await?;
    fill(exchange, &[("asset-estimated_price", "5000"), ("asset-fee", "5001")]).await?;
    exchange.wait_text("objection", "5.000,00").await?;
    exchange.fill("asset-fee", "250").await?;
    exchange.wait_text("asset-whole-guarantee", "10.000,00 RON").await?;
    exchange.assert_accessible().await?;
    exchange.click("form-submit").await?;
    broker.wait_text("toast", "Bursa a generat activul").await?;
    exchange.wait_text("request-fee", "250,00 RON plus TVA, neachitat").await?;
    take(exchange, "step-record_fee", &[]).await?;
    exchange.wait_text("request-fee", "TVA, achitat").await?;
    let picture = market.picture("alfa").await?;
    match &picture.deals().request(2).context("the copy is missing")?.status {
        RequestStatus::Generated { asset, .. } => Ok(asset.clone()),
        other => anyhow::bail!("the request is {other:?}"),
    }
}

#[tokio::test]
async fn a_deal_goes_from_the_request_to_the_freed_guarantee() -> Result<()> {
    let market = Market::open().await?;
    let (broker, exchange) = tokio::try_join!(market.terminal("alfa"), market.terminal(COORDINATOR))?;
    request(&broker, &exchange).await?;
    let asset = generate(&market, &broker, &exchange).await?;

    market.reach(&asset, Stage::Opening).await?;
    follow(&broker, "Introdu ordinul inițiator").await?;
    broker.fill("ticket-client", "Moara").await?;
    broker.click_containing("ticket-client-option", "Demo Moara").await?;
    fill(&broker, &[("ticket-price", "5100"), ("ticket-quantity", "200")]).await?;
    broker.click("ticket-send").await?;
    broker.wait_that("the order", async || Ok(!market.session(&asset).await?.orders().is_empty())).await?;
    market.enter("beta", &asset, Side::Sell, "200", "4980").await?;
    market.reach(&asset, Stage::Closed).await?;

    broker.wait_text("deal-link", "Confirmă contractul de bursă").await?;
    broker.wait_text("to-do-count", "1").await?;
    broker.assert_accessible().await?;
    broker.click("open-deal").await?;
    broker.wait_text("next-step", "se poate pierde garanția · 10.000,00 RON").await?;
    broker.wait_count("need", 6).await?;
    broker.assert_accessible().await?;
    broker.click("next-step step-sign").await?;
    broker.wait_text("not-qualified", "nu este o semnătură electronică calificată").await?;
    broker.assert_accessible().await?;
    submit(&broker).await?;
    let picture = market.picture("beta").await?;
    let contract = picture.deals().of(&asset).contract(1).context("the seller has no contract")?;
    let signed = contract.buyer.signed.as_ref().context("the seller sees no confirmation")?;
    broker.wait_text("party-buyer", &signed.name).await?;
    assert_eq!(broker.text("contract-hash").await?, contract.terms.hash());
    broker.choose_file("step-attach_copy", &document(&broker, "contract semnat.pdf")?).await?;
    submit(&broker).await?;
    choose(&market, "beta", &asset, |it| matches!(it, DealCommand::Sign { .. })).await?;

    exchange.click("nav-contracts").await?;
    exchange.wait_count("to-do-row", 2).await?;
    exchange.assert_accessible().await?;
    follow(&exchange, "Contrasemnează").await?;
    exchange.wait_text("signed-copy", "contract semnat.pdf").await?;
    take(&exchange, "next-step step-countersign", &[]).await?;
    // 200 t is in the bracket of 0.5% to 1%, on 996,000 lei.
    exchange.wait_text("charge", "4.980,00 – 9.960,00 RON").await?;
    exchange.click("next-step step-invoice").await?;
    fill(&exchange, &[("step-invoice_number", "F-101"), ("step-rate", "0,6")]).await?;
    exchange.wait_text("step submit", "5.976,00 RON").await?;
    exchange.assert_accessible().await?;
    submit(&exchange).await?;
    exchange.wait_text("charge", "Facturat, neachitat").await?;

    take(&broker, "next-step step-confirm-sale_signed", &[]).await?;
    take(&broker, "next-step step-confirm-performed", &[]).await?;
    broker.wait_text("next-step", "Vânzătorul confirmă semnarea vânzării").await?;
    broker.click("nav-guarantee").await?;
    broker.click("guarantee-tab-blocks").await?;
    broker.wait_text("blocks-row", "Vânzătorul confirmă semnarea vânzării (nr. 1) și încă un pas").await?;
    broker.assert_accessible().await?;
    broker.click("nav-contracts").await?;
    broker.click("contracts-tab-deals").await?;
    broker.wait_text("deals-row", "996.000,00 RON").await?;
    broker.assert_accessible().await?;
    broker.click("deals-row").await?;
    for _ in ["the sale contract", "its performance"] {
        choose(&market, "beta", &asset, |it| matches!(it, DealCommand::Confirm { .. })).await?;
    }
    broker.wait_text("leg-guarantee", "eliberată").await?;
    broker.wait_text("next-step", "Nu mai este nimic de făcut").await?;
    broker.wait_gone("to-do-count").await?;
    broker.assert_accessible().await?;
    assert_eq!(blocked(&market, "alfa", &asset).await?, Money::ZERO);

    // The seller's guarantee waits for its commission alone.
    exchange.click("deal-back").await?;
    exchange.click("contracts-tab-releases").await?;
    exchange.wait_count("releases-row", 1).await?;
    exchange.wait_text("releases-row", "Se achită comisionul de 5.976,00 RON").await?;
    exchange.assert_accessible().await?;
    assert_eq!(blocked(&market, "beta", &asset).await?, "10000".parse()?);
    exchange.click("releases-row").await?;
    take(&exchange, "next-step step-record_payment", &[]).await?;
    exchange.wait_text("leg-guarantee", "eliberată").await?;
    assert_eq!(blocked(&market, "beta", &asset).await?, Money::ZERO);

    // A week later it is no longer in a snapshot, and can still be read.
    market.pass(8 * 24 * 3600);
    sit_down(&market, &broker, "beta").await?;
    assert!(market.picture("beta").await?.session(&asset).is_none());
    broker.click("nav-contracts").await?;
    broker.click("older-deals").await?;
    broker.click("archive-open").await?;
    broker.wait_text("charge", "5.976,00 RON achitați").await
}
