//! Orders, trades and the log across all assets, their export, and "stop everything".

use std::fs;

use anyhow::Result;
use calamine::{Data, Reader, Xlsx};
use ringside_practice::Variant;
use ringside_protocol::Action;
use ringside_rules::{Kind, Side, Stage, Status};
use ringside_tests::{
    market::{Condition, Market, PASSWORD, Trap},
    window::Options,
};

const FORMULA: &str = "=1+1; grâu \"Ș\"";

#[tokio::test]
async fn the_lists_are_searched_sorted_exported_and_remembered() -> Result<()> {
    let market = Market::open().await?;
    let wheat = market
        .list_with("ro-general", Kind::Ceiling, Variant::Purchase, |it| it.asset.product = FORMULA.into())
        .await?;
    market.enter("alfa", &wheat, Side::Buy, "500", "1020").await?;
    market.enter("beta", &wheat, Side::Sell, "500", "1004.5").await?;
    market.reach(&wheat, Stage::Closed).await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    market.enter("gama", &diesel, Side::Sell, "100", "21000").await?;
    let own_account = market.picture("beta").await?.firm().unwrap().profile.own_account.clone();
    let entry = market.entry("beta", &diesel, Side::Sell, "100", "21050").await?;
    let entry = ringside_rules::Entry { client: own_account, ..entry };
    market.trade("beta", &diesel, ringside_rules::Command::Enter { entry }).await?;
    let mut terminal = market.terminal_with("beta", Options { screen: (1366, 768), ..Options::default() }).await?;

    // The free guarantee follows the asset's currency, and a row opens its asset.
    terminal.wait_text("free-guarantee", "958.000,00 MDL").await?;
    terminal.click_containing("dock-orders-row", "grâu").await?;
    terminal.wait_text("free-guarantee", "994.900,00 RON").await?;
    terminal.click("free-guarantee").await?;
    terminal.wait_text("free-guarantees", "958.000,00 MDL").await?;
    terminal.assert_accessible().await?;
    terminal.press("Escape").await?;
    terminal.click_containing("dock-orders-row", "Motorină").await?;

    terminal.fill("auto-limit", "20900").await?;
    terminal.click("auto-start").await?;
    terminal.click("dock-tab-activity").await?;
    terminal.wait_text("dock-activity-row", "acceptată").await?;
    terminal.wait_for("dock-activity-row automatic").await?;
    terminal.click("auto-stop").await?;
    market.line().lay(Trap::HoldAnswer);
    terminal.fill("ticket-price", "20950").await?;
    terminal.click("ticket-send").await?;
    terminal.click("dock-all").await?;
    terminal.wait_for("stale-banner").await?;
    terminal.wait_text("activity-row", "20.950,00 neconfirmată").await?;
    terminal.assert_accessible().await?;
    market.line().set(Condition::Sound);
    terminal.wait_text("activity-row", "20.950,00 acceptată").await?;
    assert_eq!(terminal.count("activity-row automatic").await?, 1);

    terminal.click("blotter-tab-orders").await?;
    terminal.wait_text("orders-row:first-child", "Motorină").await?;
    terminal.click("orders-sort-price").await?;
    terminal.wait_text("orders-row:first-child", "1.004,50").await?;
    terminal.assert_accessible().await?;
    let (csv, xlsx) = (terminal.home().join("ordine.csv"), terminal.home().join("tranzactii.xlsx"));
    terminal.choose_file("export-csv", &csv).await?;
    terminal.wait_text("toast", "2 rânduri salvate").await?;
    let text = fs::read_to_string(csv)?;
    let lines: Vec<_> = text.split("\r\n").collect();
    assert!(lines[0].starts_with("\u{feff}Ultima modificare;Cod activ;Produs;"), "{text}");
    assert!(lines[1].starts_with(&format!("02.03.2027 10:00:00;{wheat};\"'=1+1; grâu \"\"Ș\"\"\";")), "{text}");
    assert!(lines[1].contains(";500;500;t;1004,50;RON;") && lines[2].contains(";20950,00;MDL;"), "{text}");

    terminal.click("blotter-tab-trades").await?;
    terminal.wait_text("trades-row", "502.250,00 RON Demo Alfa Broker SRL").await?;
    terminal.assert_accessible().await?;
    terminal.choose_file("export-xlsx", &xlsx).await?;
    terminal.wait_text("toast", "Un rând salvat").await?;
    let mut workbook: Xlsx<_> = calamine::open_workbook(xlsx)?;
    assert!(workbook.worksheet_formula("Tranzacții")?.is_empty());
    let sheet = workbook.worksheet_range("Tranzacții")?;
    let row = sheet.rows().nth(1).unwrap();
    assert!(matches!(row[0], Data::DateTime(_)), "{row:?}");
    assert!(row.contains(&Data::String(FORMULA.into())) && row.contains(&Data::Float(502_250.0)), "{row:?}");

    terminal.click("blotter-tab-orders").await?;
    terminal.press("Ctrl+f").await?;
    terminal.fill("blotter-search:focus", "MOTORINA").await?;
    terminal.wait_count("orders-row", 1).await?;
    let client = market.client_of("beta").await?;
    terminal.choose("blotter-client", client.as_str()).await?;
    terminal.wait_text("orders list-empty", "Niciun rând").await?;
    let preferences = terminal.profile().join("preferences.json");
    terminal
        .wait_that("the filter to be saved", async || Ok(fs::read_to_string(&preferences)?.contains(client.as_str())))
        .await?;

    terminal.restart().await?;
    terminal.sign_in("beta", PASSWORD).await?;
    terminal.click("nav-orders").await?;
    terminal.wait_text("blotter-search", "MOTORINA").await?;
    terminal.wait_text("orders list-empty", "Niciun rând").await?;
    terminal.click("blotter-clear").await?;
    terminal.wait_count("orders-row", 2).await?;
    terminal.wait_text("orders-row:first-child", "1.004,50").await
}

#[tokio::test]
async fn one_key_stops_everything_even_through_a_dialog_and_the_stop_outlasts_a_restart() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    market.enter("beta", &diesel, Side::Sell, "100", "21000").await?;
    let certificates = market.list("ro-emissions", Kind::Double).await?;
    let bid = market.enter("beta", &certificates, Side::Buy, "1000", "345").await?;
    let mut terminal = market.terminal("beta").await?;
    terminal.click_containing("session-row", "Motorină").await?;
    terminal.fill("auto-limit", "20900").await?;
    terminal.click("auto-start").await?;
    terminal.wait_for("auto-stop").await?;

    terminal.press("F1").await?;
    terminal.wait_text("help", "Oprește tot").await?;
    terminal.press("Ctrl+Shift+x").await?;
    terminal.wait_count("binding", 1).await?;
    terminal.wait_text("binding", "21.000,00 Nu se poate retrage").await?;
    assert_eq!(market.session(&certificates).await?.order(&bid).map(|order| order.status), Some(Status::Withdrawn));
    terminal.assert_accessible().await?;
    terminal.click("binding cite").await?;
    terminal.wait_text("rule-text", "nu se poate retrage").await?;
    assert_eq!(terminal.count("rule-ruling").await?, 0, "this one is the procedure's own word");
    terminal.press("Escape").await?;
    terminal.click("bindings-close").await?;
    terminal.press("Escape").await?;
    terminal.wait_gone("auto-stop").await?;

    terminal.restart().await?;
    terminal.sign_in("beta", PASSWORD).await?;
    terminal.wait_for("stop-banner").await?;
    terminal.fill("ticket-price", "20990").await?;
    terminal.wait_text("ticket-verdict", "oprit").await?;
    assert!(!terminal.is_enabled("ticket-send").await?);
    terminal.assert_accessible().await?;

    terminal.click("show-bindings").await?;
    terminal.click("halt-firm").await?;
    terminal.click("halt-firm-confirm").await?;
    terminal.wait_for("halt-banner").await?;
    terminal.click("bindings-lift").await?;
    terminal.wait_gone("stop-banner").await?;
    assert!(!terminal.is_enabled("ticket-send").await?);
    market.act("beta-admin", Action::LiftHalt).await?;
    terminal.wait_gone("halt-banner").await?;
    terminal.wait_enabled("ticket-send", true).await
}
