//! From an empty exchange to a firm's first trade, with nothing but the app.

use std::{env, fs, os::unix::fs::PermissionsExt, path::Path};

use anyhow::{Context, Result, ensure};
use ringside_rules::Stage;
use ringside_tests::{
    lists::long_list,
    market::{COORDINATOR, Market, PASSWORD},
    window::{Options, Terminal},
};

use super::steps::{declare_deposit, invite, saved, sign_out};

const FIRM: &str = "Demo Brokeraj SRL";
/// Of the papers, which are all named as PDFs, only this one starts like one.
const EXTRACT: &str = "%PDF-1.7 demo";
const SELLER: &str = "Demo Țesătoria Brașov 000002 SRL";

#[tokio::test]
async fn a_firm_is_admitted_and_set_up_and_its_broker_trades() -> Result<()> {
    let market = Market::empty().await?;
    let small = || Options { screen: (1366, 768), ..Options::default() };
    let viewer = tempfile::tempdir()?;
    let exchange = market.sign_in_screen(Options { variables: install_viewer(viewer.path())?, ..small() }).await?;
    exchange.click("stay-signed-in").await?;
    exchange.redeem(COORDINATOR, &market.first_invitation().await?).await?;
    let invitation = admit(&exchange).await?;

    let firm = market.sign_in_screen(small()).await?;
    firm.click("stay-signed-in").await?;
    firm.redeem("ana", &invitation).await?;
    import_clients(&firm).await?;
    file_for_approval(&firm).await?;
    firm.click("nav-guarantee").await?;
    declare_deposit(&firm, "250.000").await?;
    firm.wait_text("deposits-row", "așteaptă confirmarea").await?;
    firm.wait_text("balance-free", "0,00 RON").await?;

    decide(&exchange, viewer.path()).await?;
    firm.wait_text("balance-free", "250.000,00 RON").await?;
    firm.click("nav-clients").await?;
    firm.click_containing("clients-row", SELLER).await?;
    firm.wait_text("client-approval", "02.03.2028 valabil").await?;

    firm.click("nav-firm").await?;
    let invitation = invite(&firm, "Bogdan Demo", "bogdan").await?;
    let asset = list_asset(&exchange).await?.into();
    market.reach(&asset, Stage::Opening).await?;
    sign_out(&firm).await?;
    firm.redeem("bogdan", &invitation).await?;
    firm.click("nav-market").await?;
    firm.open_asset(&asset).await?;
    firm.click("ticket-side-sell").await?;
    firm.draft_order(SELLER, "20", "5000").await?;
    firm.send("Vinde 20 t la 5.000,00").await?;
    firm.click("ticket-side-buy").await?;
    firm.draft_order("000001 SRL", "20", "5000").await?;
    firm.send("Cumpără 20 t la 5.000,00").await?;
    firm.wait_text("trade", "5.000,00").await?;
    assert_eq!(market.session(&asset).await?.trades().len(), 1);

    sign_out(&firm).await?;
    firm.sign_in("ana", PASSWORD).await?;
    read_the_books(&firm).await
}

async fn admit(exchange: &Terminal) -> Result<String> {
    exchange.click("nav-members").await?;
    exchange.click("admit-firm").await?;
    exchange.fill("name", FIRM).await?;
    exchange.fill("tax-id", "RO9990000165").await?;
    exchange.click("ring-ro-petroleum").await?;
    exchange.click("submit").await?;
    exchange.wait_text("tax-id-error", "Cifra de control").await?;
    exchange.assert_accessible().await?;
    exchange.fill("tax-id", "RO9990000164").await?;
    exchange.click("submit").await?;
    exchange.wait_text("firms-row", "fără administrator").await?;
    exchange.assert_accessible().await?;
    invite(exchange, "Ana Demo", "ana").await
}

async fn import_clients(firm: &Terminal) -> Result<()> {
    let list = firm.home().join("clienti.csv");
    fs::write(&list, long_list(3) + "Demo Greșit SRL;12345;;;\n")?;
    firm.click("nav-clients").await?;
    firm.choose_file("import-clients", &list).await?;
    firm.wait_text("import-confirm", "Importă 3 clienți, fără rândul greșit").await?;
    firm.wait_text("import-lines-row", "„12345”: Cifra de control").await?;
    assert_eq!(firm.text("column-B").await?, "tax_id");
    firm.assert_accessible().await?;
    firm.click("import-confirm").await?;
    firm.wait_text("client-count", "4 clienți").await
}

async fn file_for_approval(firm: &Terminal) -> Result<()> {
    firm.click_containing("clients-row", SELLER).await?;
    firm.click("client-file").await?;
    firm.click("submit").await?;
    firm.wait_text("objection", "Din dosar lipsesc: certificatul constatator, bilanțul").await?;
    let checklist = ["registry_extract", "balance_sheet", "product_list", "quality_certificates", "contract_list"];
    for name in checklist {
        let (attach, paper) = (format!("attach-{name}"), firm.home().join(format!("{name}.pdf")));
        fs::write(&paper, if name == "registry_extract" { EXTRACT } else { "Document demonstrativ" })?;
        firm.choose_file(&attach, &paper).await?;
        firm.wait_text(&attach, "Înlocuiește").await?;
    }
    firm.fill("issued-on", "01.12.2026").await?;
    firm.click("submit").await?;
    firm.wait_text("objection", "cel mai devreme la 02.12.2026").await?;
    firm.assert_accessible().await?;
    firm.fill("issued-on", "02.12.2026").await?;
    firm.click("submit").await?;
    firm.wait_text("client-approval", "așteaptă validarea").await
}

/// In place of the system's viewer, a script that keeps a copy of what it is given.
fn install_viewer(folder: &Path) -> Result<Vec<(String, String)>> {
    let script = folder.join("xdg-open");
    fs::write(&script, format!("#!/bin/sh\ncp \"$1\" '{}'\n", folder.display()))?;
    fs::set_permissions(script, fs::Permissions::from_mode(0o755))?;
    Ok(vec![("PATH".into(), format!("{}:{}", folder.display(), env::var("PATH")?))])
}

async fn decide(exchange: &Terminal, viewer: &Path) -> Result<()> {
    exchange.wait_text("nav-members nav-count", "2").await?;
    exchange.click("members-tab-queue").await?;
    exchange.click_containing("queue-row", SELLER).await?;
    exchange.click("open-registry_extract").await?;
    let viewed = async || {
        ensure!(fs::read_to_string(viewer.join("registry_extract.pdf"))? == EXTRACT, "it got something else");
        Ok(())
    };
    exchange.eventually("the viewer to be given the extract", viewed).await?;
    let copy = exchange.home().join("bilant.txt");
    exchange.choose_file("open-balance_sheet", &copy).await?;
    assert_eq!(saved(exchange, &copy).await?, b"Document demonstrativ");
    exchange.assert_accessible().await?;
    exchange.click_containing("accept", "Validează").await?;
    exchange.wait_count("queue-row", 1).await?;
    exchange.click_containing("queue-row", "Ordin de plată").await?;
    exchange.click_containing("accept", "250.000,00 RON").await?;
    exchange.wait_gone("nav-count").await
}

/// A double-competitive session, in which two clients of the exchange's only firm can meet.
async fn list_asset(exchange: &Terminal) -> Result<String> {
    exchange.click("nav-console").await?;
    exchange.click("asset-new").await?;
    exchange.choose("asset-ring", "ro-petroleum").await?;
    exchange.choose("asset-kind", "double").await?;
    exchange.fill("asset-product", "Motorină Euro 5").await?;
    exchange.fill("asset-estimated_price", "5000").await?;
    exchange.click("asset-submit").await?;
    exchange.text("console-code").await
}

async fn read_the_books(firm: &Terminal) -> Result<()> {
    firm.click("nav-clients").await?;
    firm.click_containing("clients-row", SELLER).await?;
    firm.wait_text("client-blocked", "1.000,00 RON").await?;
    firm.click("dealings-trades").await?;
    firm.wait_text("dealing", "Vânzare 20 t la 5.000,00").await?;
    firm.click("nav-guarantee").await?;
    firm.wait_text("balance-free", "248.000,00 RON").await?;
    firm.click("nav-firm").await?;
    firm.click("firm-tab-audit").await?;
    firm.wait_text("audit-row", SELLER).await?;
    let log = firm.texts("audit-row").await?;
    let line_of =
        |words: &str| log.iter().find(|line| line.contains(words)).with_context(|| format!("{words:?} in {log:#?}"));
    assert!(line_of("introduce un ordin de vânzare")?.contains("Bogdan Demo"));
    assert!(line_of("Confirmă depunerea nr. 1")?.contains("02.03.2027 09:59:00 Bursa (coordinator)"));
    firm.assert_accessible().await
}
