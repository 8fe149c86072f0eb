//! Undoing and correcting, and finding it all in the log afterwards.

use anyhow::{Context, Result};
use ringside_client::{Status, Storage};
use ringside_protocol::{Action, limits::PAGE_ROWS};
use ringside_rules::{
    Currency,
    firm::{ClientDetails, ImportRow, ReturnRequest},
};
use ringside_tests::{
    lists::invented_cui,
    market::{COORDINATOR, Market, PASSWORD},
    window::Terminal,
};

use super::steps::{invite, sign_out};

#[tokio::test]
async fn an_administrator_and_the_coordinator_take_things_back_and_the_log_keeps_all() -> Result<()> {
    let market = Market::open().await?;
    let terminal = market.terminal("beta-admin").await?;
    sign_a_colleague_out(&market, &terminal).await?;
    cancel_one_of_two_returns(&market, &terminal).await?;
    page_through_the_log(&market, &terminal).await?;

    market.give_password(COORDINATOR).await?;
    sign_out(&terminal).await?;
    terminal.sign_in(COORDINATOR, PASSWORD).await?;
    terminal.click("nav-members").await?;
    terminal.click_containing("queue-row", "Beta").await?;
    terminal.click_containing("accept", "2.000,00 RON").await?;
    terminal.wait_gone("queue-row").await?;
    reinstate_and_correct(&market, &terminal).await?;

    terminal.click("members-tab-coordinators").await?;
    let code = invite(&terminal, "Coordonator Demo", "adjunct").await?;
    sign_out(&terminal).await?;
    terminal.redeem("adjunct", &code).await?;
    terminal.wait_for("nav-members").await
}

async fn sign_a_colleague_out(market: &Market, terminal: &Terminal) -> Result<()> {
    let colleague = market.link("beta-colleague", Storage::Memory).await?;
    colleague.until(|state| state.status.is_live().then_some(())).await;
    terminal.click("nav-firm").await?;
    terminal.click("people-row[data-key=beta-colleague]").await?;
    terminal.click("sign-out-device").await?;
    terminal.wait_gone("device").await?;
    colleague.until(|state| matches!(state.status, Status::SignedOut { .. }).then_some(())).await;
    Ok(())
}

async fn cancel_one_of_two_returns(market: &Market, terminal: &Terminal) -> Result<()> {
    let ask_back = async |amount: &str| {
        let (bank, iban) = ("Banca Demo".into(), "RO03BTRL0000000009900142".into());
        let request = ReturnRequest { currency: Currency::Ron, amount: amount.parse()?, bank, iban };
        market.act("beta-admin", Action::RequestReturn { request }).await
    };
    ask_back("5000").await?;
    terminal.click("nav-guarantee").await?;
    terminal.click("guarantee-tab-returns").await?;
    terminal.wait_text("balance-free", "995.000,00").await?;
    terminal.click("cancel-return").await?;
    terminal.wait_text("balance-free", "1.000.000,00").await?;
    ask_back("2000").await.map(drop)
}

async fn page_through_the_log(market: &Market, terminal: &Terminal) -> Result<()> {
    let rows = vec![ImportRow { code: None, details: ClientDetails::named("Demo Nou SRL", &invented_cui(1)) }];
    let imported = market.act("beta-admin", Action::ImportClients { rows }).await?.imported_clients;
    let imported = imported.context("the import names no client")?;
    for _ in 0..PAGE_ROWS {
        market.act("beta-admin", Action::LiftHalt).await?;
    }
    terminal.click("nav-firm").await?;
    terminal.click("firm-tab-audit").await?;
    terminal.wait_enabled("audit-older", true).await?;
    terminal.click("audit-older").await?;
    terminal.click_containing("audit-row", "Importă o listă").await?;
    terminal.wait_text("audit-line", &format!("Noi: {}", imported[0])).await?;
    terminal.wait_enabled("audit-older", false).await?;
    terminal.assert_accessible().await?;
    terminal.click("audit-newer").await?;
    terminal.wait_enabled("audit-older", true).await?;
    terminal.wait_gone("audit-line").await
}

async fn reinstate_and_correct(market: &Market, terminal: &Terminal) -> Result<()> {
    let firm = market.firm_of("beta").await?;
    market.act(COORDINATOR, Action::SuspendFirm { firm, reason: "Verificare".into() }).await?;
    terminal.click("members-tab-firms").await?;
    terminal.click_containing("firms-row", "suspendată").await?;
    terminal.click_containing("suspend-firm", "Reactivează").await?;
    terminal.wait_text("suspend-firm", "Suspendă").await?;
    terminal.click("correct-firm").await?;
    terminal.fill("name", "Demo Beta Invest SA").await?;
    terminal.assert_accessible().await?;
    terminal.click("submit").await?;
    terminal.wait_text("firms-row", "Demo Beta Invest SA").await?;

    let picture = market.picture("beta-admin").await?;
    let (firm, exposure) = picture.firm().zip(picture.exposure()).context("no firm")?;
    assert_eq!((firm.profile.name.as_str(), &firm.profile.suspended), ("Demo Beta Invest SA", &None));
    assert_eq!(firm.ledger.balance(Currency::Ron, exposure, market.now()).deposited, "998000".parse()?);
    Ok(())
}
