//! Deals put right: a reserve chosen after a forfeit, a mistyped invoice, a silent party, and dates that have moved.

use anyhow::{Context, Result};
use chrono::Days;
use ringside_practice::Variant;
use ringside_protocol::Action;
use ringside_rules::{
    Definition, Kind, Promotion, Side, Stage,
    deal::{DealCommand, RequestStatus},
};
use ringside_tests::{
    market::{COORDINATOR, Market},
    window::Terminal,
};

use super::steps::*;

const DAY: i64 = 24 * 3600;

#[tokio::test]
async fn the_initiator_names_a_reserve_and_the_coordinator_mends_what_is_stuck() -> Result<()> {
    let market = Market::open().await?;
    let chosen = |definition: &mut Definition| {
        definition.asset.reserves = true;
        definition.asset.terms.promotion = Promotion::Chosen { conditions: "Cel mai scurt termen de livrare".into() };
    };
    let asset = market.list_with("md-petroleum", Kind::DeltaT, Variant::Purchase, chosen).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;
    let order = market.enter("beta", &asset, Side::Sell, "100", "21000").await?;
    let reserve = market.enter("gama", &asset, Side::Sell, "100", "21050").await?;
    market.reach(&asset, Stage::Closed).await?;
    choose(&market, "alfa", &asset, signs).await?;
    market.pass(3 * DAY);
    let (reference, due_on) = ("F-1".into(), Some(market.session(&asset).await?.asset().ring.date(market.now())));
    let command = DealCommand::Invoice { asset: asset.clone(), order, reference, rate: None, due_on };
    market.act(COORDINATOR, Action::Deal { command }).await?;
    choose(&market, COORDINATOR, &asset, |it| matches!(it, DealCommand::Uphold { .. })).await?;

    let terminal = market.terminal("alfa").await?;
    follow(&terminal, "Alege rezerva").await?;
    terminal.click("next-step step-promote").await?;
    terminal.choose("step-reserve", reserve.as_str()).await?;
    submit(&terminal).await?;
    terminal.wait_text("contract-2", "100 t la 21.050,00").await?;
    choose(&market, "alfa", &asset, signs).await?;
    choose(&market, "gama", &asset, signs).await?;

    market.pass(10 * DAY);
    sit_down(&market, &terminal, COORDINATOR).await?;
    follow(&terminal, "Contrasemnează").await?;
    take(&terminal, "contract-2 step-attest-sell", &[("step-reason", "Adresa nr. 12")]).await?;
    terminal.wait_text("contract-2 party-seller", "consemnat de bursă").await?;
    take(&terminal, "charges step-invoice", &[("step-invoice_number", "F-2"), ("step-rate", "7,5")]).await?;
    take(&terminal, "charges step-reinvoice", &[("step-invoice_number", "F-3"), ("step-rate", "0,75")]).await?;
    terminal.wait_text("charges", "15.787,50 MDL").await?;
    terminal.assert_accessible().await?;

    generate_a_remainder(&market, &terminal).await
}

/// The transfer date moves with the session, and the coordinator types another payment date.
async fn generate_a_remainder(market: &Market, terminal: &Terminal) -> Result<()> {
    let ring: ringside_rules::RingId = "ro-emissions".parse()?;
    let today = ring.date(market.now());
    let after = |days| today + Days::new(days);
    let dated = |definition: &mut Definition| {
        (definition.asset.terms.transfer_on, definition.asset.terms.payment_on) = (Some(after(1)), Some(after(2)));
    };
    let asset = market.list_with(ring.id, Kind::DeltaT, Variant::Purchase, dated).await?;
    let order = market.enter("alfa", &asset, Side::Buy, "10000", "360").await?;
    market.reach(&asset, Stage::Closed).await?;
    let command = DealCommand::Reschedule { asset, order, date: Some(after(7)), ceiling: None };
    market.act("alfa", Action::Deal { command }).await?;

    terminal.click("deal-back").await?;
    follow(terminal, "Generează activul").await?;
    terminal.click("generate").await?;
    terminal.fill("asset-payment_date", &after(12).format("%d.%m.%Y").to_string()).await?;
    terminal.assert_accessible().await?;
    terminal.click("form-submit").await?;
    terminal.wait_gone("generation-form").await?;
    let picture = market.picture("alfa").await?;
    let status = &picture.deals().request(1).context("there is no request")?.status;
    let RequestStatus::Generated { asset, .. } = status else { anyhow::bail!("the request is {status:?}") };
    let terms = market.session(asset).await?.asset().terms.clone();
    assert_eq!((terms.transfer_on, terms.payment_on), (Some(after(8)), Some(after(12))));
    Ok(())
}
