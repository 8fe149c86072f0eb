//! Before a session and just after it: questions, attachments, missing documents, the calendar, and the
//! initiator's options with the other firm's answers.

use std::fs;

use anyhow::{Result, ensure};
use chrono::TimeDelta;
use ringside_practice::Variant;
use ringside_rules::{
    AssetId, Definition, Kind, Side, Stage,
    deal::{
        DealCommand,
        Reaction::{Accept, Decline},
    },
};
use ringside_tests::{
    market::{COORDINATOR, Market},
    window::Terminal,
};

use super::steps::*;

/// On Tuesday 9 March, for sellers who also bring a certificate.
fn next_week(definition: &mut Definition) {
    let (schedule, week) = (&mut definition.schedule, TimeDelta::days(7));
    let stages = [&mut schedule.opening, &mut schedule.closing, &mut schedule.end].into_iter().flatten();
    stages.chain([&mut schedule.free]).for_each(|at| *at = *at + week);
    definition.asset.terms.other_documents = vec!["Certificat ISO 9001".into()];
}

async fn open_terms(terminal: &Terminal) -> Result<()> {
    terminal.click("nav-requests").await?;
    terminal.click("requests-tab-calendar").await?;
    terminal.click("day-2027-03-09 sitting").await?;
    terminal.click("asset-terms").await
}

async fn clarify(buyer: &Terminal, seller: &Terminal) -> Result<()> {
    open_terms(seller).await?;
    seller.wait_text("questions-until", "08.03.2027 00:00").await?;
    take(seller, "step-ask", &[("step-text", "Se acceptă livrarea în două tranșe?")]).await?;

    follow(buyer, "Răspunde la întrebare").await?;
    let question = buyer.text("question").await?;
    ensure!(question.contains("două tranșe") && !question.contains("Beta"), "the initiator reads: {question}");
    take(buyer, "next-step step-answer", &[("step-text", "Da, la cel mult cinci zile.")]).await?;
    buyer.choose_file("step-attach", &document(buyer, "caiet de sarcini.pdf")?).await?;
    submit(buyer).await?;
    buyer.assert_accessible().await?;

    seller.wait_text("answer", "Da, la cel mult cinci zile.").await?;
    seller.wait_text("attachments file", "caiet de sarcini.pdf").await?;
    seller.assert_accessible().await?;
    seller.click("terms dialog-close").await
}

async fn export_calendar(market: &Market, terminal: &Terminal, asset: &AssetId) -> Result<()> {
    terminal.click("nav-requests").await?;
    terminal.click("requests-tab-calendar").await?;
    terminal.wait_text("day-2027-03-08", "Sărbătoare legală · Moldova").await?;
    let path = terminal.home().join("sedinte.ics");
    terminal.choose_file("export-calendar", &path).await?;
    terminal.wait_text("toast", "sedinte.ics").await?;
    let calendar = fs::read_to_string(path)?;
    let product = market.session(asset).await?.asset().product.clone();
    for line in ["DTSTART:20270309T080000Z".to_owned(), format!("SUMMARY:{product} · {asset}")] {
        ensure!(calendar.contains(&format!("\r\n{line}\r\n")), "{line} is not in:\n{calendar}");
    }
    Ok(())
}

/// The ticket refuses the order until the certificate is in the client's file.
async fn offer(market: &Market, seller: &Terminal, asset: &AssetId) -> Result<()> {
    seller.click("nav-market").await?;
    seller.click("session-row").await?;
    seller.fill("ticket-client", "Petrol").await?;
    seller.click_containing("ticket-client-option", "Demo Petrol").await?;
    fill(seller, &[("ticket-price", "5050"), ("ticket-quantity", "150")]).await?;
    seller.wait_text("ticket-verdict", "Certificat ISO 9001").await?;
    seller.click("ticket-papers").await?;
    seller.wait_count("missing-paper", 1).await?;
    seller.assert_accessible().await?;
    seller.choose_file("attach-other", &document(seller, "iso.pdf")?).await?;
    seller.wait_gone("missing-papers").await?;
    seller.click("ticket-send").await?;
    seller.wait_that("the offer", async || Ok(market.session(asset).await?.orders().len() == 2)).await?;

    seller.click("nav-clients").await?;
    seller.click_containing("clients-row", "Demo Petrol").await?;
    seller.wait_text("client-paper", "iso.pdf").await?;
    seller.assert_accessible().await
}

/// A price with a zero too few is asked about again. A stop withdraws the proposal, and lets no other out.
async fn think_again(buyer: &Terminal) -> Result<()> {
    buyer.click("step-negotiate_price").await?;
    buyer.fill("step-price", "501").await?;
    buyer.click("step submit").await?;
    buyer.wait_text("confirm-doubt", "501,00").await?;
    buyer.click("confirm-cancel").await?;
    buyer.wait_gone("confirm").await?;
    assert_eq!(buyer.count("proposal").await?, 0, "nothing is sent before the second confirmation");
    buyer.click("step submit").await?;
    buyer.click("confirm-accept").await?;
    buyer.wait_gone("step").await?;
    buyer.wait_text("proposal", "150 t la 501,00").await?;

    buyer.click("stop").await?;
    buyer.click("bindings-close").await?;
    buyer.wait_text("proposal", "Retrasă").await?;
    buyer.click("step-accept_order").await?;
    buyer.click("step submit").await?;
    buyer.wait_text("objection", "Ați oprit tot").await?;
    buyer.click("step dialog-close").await?;
    buyer.click("lift").await?;
    buyer.wait_gone("stop-banner").await
}

#[tokio::test]
async fn firms_ask_and_attach_and_the_initiator_bargains_for_its_remainder() -> Result<()> {
    let market = Market::open().await?;
    let (buyer, seller) = tokio::try_join!(market.terminal("alfa"), market.terminal("beta"))?;
    seller.click("nav-requests").await?;
    let asset = market.list_with("ro-petroleum", Kind::Ceiling, Variant::Purchase, next_week).await?;
    seller.wait_text("toast", "Ședința începe la 09.03.2027 10:00").await?;
    clarify(&buyer, &seller).await?;
    export_calendar(&market, &seller, &asset).await?;

    market.reach(&asset, Stage::Opening).await?;
    market.enter("alfa", &asset, Side::Buy, "150", "5000").await?;
    offer(&market, &seller, &asset).await?;
    market.reach(&asset, Stage::Closed).await?;

    // Nothing met the ceiling, so there is nobody to ask for more.
    let options =
        ["Cere suplimentarea", "Acceptă oferta", "Propune un preț", "Prelungește", "Reprogramează", "Anulează"];
    buyer.wait_count("option", options.len()).await?;
    for (shown, option) in buyer.texts("option").await?.iter().zip(options) {
        ensure!(shown.trim().starts_with(option), "{option} was expected, not {shown}");
    }
    buyer.wait_enabled("step-ask_for_more", false).await?;
    buyer.wait_text("decision-default", "Dacă nu se alege nimic, cantitatea rămasă se anulează").await?;
    buyer.assert_accessible().await?;
    seller.click("nav-market").await?;
    market.pass(30 * 60);
    seller.wait_text("session-row", "23 h").await?;

    take(&buyer, "step-extend", &[]).await?;
    let plea = [("step-until", "15.03.2027 12:00"), ("step-reason", "Consiliul clientului se întrunește luni")];
    take(&buyer, "step-ask_longer", &plea).await?;
    think_again(&buyer).await?;
    take(&buyer, "step-negotiate_price", &[("step-price", "5010")]).await?;
    follow(&seller, "Răspunde la propunere").await?;
    seller.wait_text("proposal", "150 t la 5.010,00").await?;
    assert_eq!(seller.count("option").await?, 0, "the options are the initiator's alone");
    seller.assert_accessible().await?;
    take(&seller, "step-react-counter", &[("step-price", "5030")]).await?;

    sit_down(&market, &seller, COORDINATOR).await?;
    let exchange = seller;
    follow(&exchange, "termen mai lung").await?;
    take(&exchange, "step-grant_longer", &[]).await?;
    buyer.wait_text("plea", "aprobat, până la 15.03.2027 12:00").await?;
    buyer.click("step-react-accept").await?;
    buyer.wait_text("step-value", "754.500,00 RON").await?;
    submit(&buyer).await?;
    buyer.wait_text("contract-1", "150 t la 5.030,00").await?;
    buyer.wait_text("decision-end", "în întregime").await?;

    exchange.click("nav-requests").await?;
    exchange.click("requests-tab-calendar").await?;
    exchange.click("add-day-off").await?;
    exchange.click("day-off-country-RON").await?;
    exchange.fill("step-day", "19.03.2027").await?;
    submit(&exchange).await?;
    exchange.wait_text("day-2027-03-19", "Zi liberă dată de bursă · România").await?;
    exchange.assert_accessible().await?;

    after_an_outcry(&market, &buyer).await
}

/// The round in the ring comes first; then the initiator takes the held offer, asks for more, and reschedules.
async fn after_an_outcry(market: &Market, buyer: &Terminal) -> Result<()> {
    let asset = market.list("ro-general", Kind::Outcry).await?;
    market.enter("alfa", &asset, Side::Buy, "500", "1000").await?;
    market.enter("gama", &asset, Side::Sell, "200", "1020").await?;
    market.reach(&asset, Stage::Closed).await?;
    let answer = async |reaction: fn(&DealCommand) -> bool| choose(market, "gama", &asset, reaction).await;

    follow(buyer, "Hotărăște asupra cantității rămase").await?;
    buyer.wait_enabled("step-accept_order", false).await?;
    assert_eq!(buyer.count("step-negotiate_price").await?, 0, "this ring negotiates no price");
    buyer.assert_accessible().await?;
    take(buyer, "step-negotiate_in_ring", &[("step-price", "1005")]).await?;
    answer(|it| matches!(it, DealCommand::React { reaction: Decline, .. })).await?;
    buyer.wait_text("proposal", "Refuzată").await?;
    take(buyer, "step-leave_ring", &[]).await?;
    take(buyer, "step-accept_order", &[]).await?;
    buyer.wait_text("contract-1", "200 t la 1.020,00").await?;
    take(buyer, "step-ask_for_more", &[("step-quantity", "50")]).await?;
    answer(|it| matches!(it, DealCommand::React { reaction: Accept, .. })).await?;
    buyer.wait_text("contract-2", "50 t la 1.020,00").await?;
    take(buyer, "step-reschedule", &[("step-day", "12.03.2027"), ("step-reference_price", "1015")]).await?;
    buyer.wait_text("decision-end", "250 t").await?;
    buyer.click("nav-requests").await?;
    buyer.click_containing("requests-row", "250 t").await?;
    buyer.wait_text("request-facts", "1.015,00 RON/t").await?;
    take(buyer, "step-withdraw_request", &[]).await?;
    buyer.wait_text("requests-row", "Retrasă").await
}
