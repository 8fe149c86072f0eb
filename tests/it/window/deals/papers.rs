//! Documents, saved through the system's dialog and read back.

use std::fs;

use anyhow::{Context, Result};
use calamine::{Reader, Xlsx};
use ringside_rules::{Kind, Side, Stage};
use ringside_tests::{
    market::Market,
    pdf::Pdf,
    window::{Options, Terminal},
};

use super::steps::follow;

/// Presses `button` in the open dialog, and gives what it saved as `name`.
async fn save(terminal: &Terminal, button: &str, name: &str) -> Result<Vec<u8>> {
    let path = terminal.home().join(name);
    terminal.choose_file(button, &path).await?;
    terminal.wait_gone("paper").await?;
    Ok(fs::read(path)?)
}

async fn save_pdf(terminal: &Terminal, name: &str) -> Result<Pdf> {
    Pdf::read(&save(terminal, "paper-save", name).await?)
}

#[tokio::test]
async fn a_broker_saves_each_document_in_the_language_chosen() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    market.enter("beta", &diesel, Side::Sell, "100", "21000").await?;
    let terminal = market.terminal_with("beta", Options { screen: (1366, 768), ..Options::default() }).await?;

    terminal.click_containing("session-row", "Motorină").await?;
    terminal.wait_text("asset-title", "Motorină").await?;
    assert_eq!(terminal.count("paper-report").await?, 0);
    market.reach(&diesel, Stage::Closed).await?;
    terminal.click("paper-report").await?;
    terminal.click("paper-language-en").await?;
    terminal.assert_accessible().await?;
    let report = save_pdf(&terminal, "report.pdf").await?;
    report.says(&["Bursa Demo Trading report", "The copy of Demo Beta Broker SRL", "100 21,000.00 2,100,000.00"])?;
    report.lacks(&["PRACTICE"])?;
    terminal.click("paper-report").await?;
    let workbook = Xlsx::new(std::io::Cursor::new(save(&terminal, "paper-workbook", "report.xlsx").await?))?;
    assert_eq!(workbook.sheet_names()[..2], ["Activ", "Tranzacții"]);

    follow(&terminal, diesel.as_str()).await?;
    terminal.click("paper-contract").await?;
    let hash = market.picture("beta").await?.deals().of(&diesel).contract(1).context("it has a contract")?.hash.clone();
    save_pdf(&terminal, "contract.pdf").await?.says(&["Contract de bursă", "Preț 21.000,00 MDL/t", &hash])?;
    assert_eq!(terminal.count("paper-confirmation").await?, 1);
    terminal.click("paper-confirmation").await?;
    save_pdf(&terminal, "confirmare.pdf").await?.says(&["am vândut în contul dumneavoastră 100 t", "15.750,00 MDL"])?;

    let potatoes = market.list("ro-produce", Kind::Outcry).await?;
    market.enter("alfa", &potatoes, Side::Buy, "40000", "").await?;
    terminal.click("nav-market").await?;
    terminal.click_containing("session-row", "Cartofi").await?;
    terminal.click("ticket-side-sell").await?;
    terminal.fill("ticket-client", "Petrol").await?;
    terminal.click_containing("ticket-client-option", "Demo Petrol").await?;
    terminal.click("ticket-in-stock").await?;
    terminal.click("paper-commitment").await?;
    terminal.fill("paper-quantity", "150").await?;
    terminal.click("paper-save").await?;
    terminal.wait_text("objection", "loturi").await?;
    terminal.fill("paper-quantity", "20000").await?;
    save_pdf(&terminal, "angajament.pdf").await?.says(&["Demo Petrol SRL, cod fiscal", "Cantitate 20.000 kg"])?;

    terminal.click("who").await?;
    terminal.click("sign-out").await?;
    terminal.click("open-practice").await?;
    terminal.wait_for("practice-badge").await?;
    terminal.wait_live().await?;
    terminal.click("nav-guarantee").await?;
    terminal.click("guarantee-tab-statement").await?;
    terminal.click("paper-statement").await?;
    save_pdf(&terminal, "extras.pdf").await?.says(&["EXERCIȚIU", "Piața de exercițiu Ringside", "Sold final"])
}
