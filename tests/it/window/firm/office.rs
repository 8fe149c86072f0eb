//! A working day of a firm's administrator, and of the coordinator who looks after the firm.

use std::fs;

use anyhow::{Context, Result};
use ringside_client::{Status, Storage};
use ringside_practice::Variant;
use ringside_protocol::{Action, Decision, Outcome};
use ringside_rules::{AssetId, ClientCode, Command, Direction, Entry, Kind, Reason, Side};
use ringside_tests::{
    lists::{invented_cui, long_list},
    market::{COORDINATOR, Market, PASSWORD},
    window::{Options, Terminal},
};

use super::steps::{saved, sign_out, take_secret};

#[tokio::test]
async fn an_administrator_keeps_the_firm_and_the_coordinator_its_membership() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-petroleum", Kind::Double).await?;
    market.enter("beta", &asset, Side::Sell, "100", "5100").await?;
    let terminal = market.terminal_with("beta-admin", Options { screen: (1366, 768), ..Options::default() }).await?;
    let day = Day { client: market.client_of("beta").await?, market, terminal, asset };
    day.keep_a_client().await?;
    day.import_and_export().await?;
    day.keep_the_guarantee().await?;
    day.look_ahead().await?;
    day.keep_the_people().await?;
    day.keep_the_member().await
}

struct Day {
    market: Market,
    terminal: Terminal,
    asset: AssetId,
    client: ClientCode,
}

impl Day {
    /// Why the exchange refuses the broker an order worth 510,000 lei.
    async fn refusal(&self) -> Result<Reason> {
        let entry = self.market.entry("beta", &self.asset, Side::Sell, "100", "5100").await?;
        let command = Command::Enter { entry: Entry { client: self.client.clone(), ..entry } };
        match self
            .market
            .try_act("beta", Action::Trade { asset: self.asset.clone(), command, automatic: false })
            .await?
        {
            Outcome::Refused { refusal } => Ok(refusal.reason),
            other => anyhow::bail!("the order was answered {other:?}"),
        }
    }

    async fn keep_a_client(&self) -> Result<()> {
        let terminal = &self.terminal;
        terminal.click("nav-clients").await?;
        terminal.click_containing("clients-row", "Demo Petrol").await?;
        terminal.wait_text("client-blocked", "5.000,00 RON").await?;
        terminal.wait_text("dealing", "Vânzare 100 t la 5.100,00").await?;
        terminal.assert_accessible().await?;
        terminal.click("dealings-sessions").await?;
        terminal.wait_text("dealing", self.asset.as_str()).await?;

        terminal.click("remove-client").await?;
        terminal.click("submit").await?;
        terminal.wait_text("objection", "Clientul are istoric").await?;
        terminal.click("dialog-close").await?;
        terminal.click("suspend-client").await?;
        terminal.wait_text("clients-row", "suspendat").await?;
        assert_eq!(self.refusal().await?, Reason::ClientSuspended);
        terminal.click_containing("suspend-client", "Reactivează").await?;
        terminal.click("client-limits").await?;
        terminal.fill("open-limit-RON", "600000").await?;
        terminal.press("Enter").await?;
        terminal.wait_text("limit", "600.000,00").await?;
        assert!(matches!(self.refusal().await?, Reason::OpenLimit { .. }));
        terminal.click("edit-client").await?;
        terminal.fill("mandate", "01.03.2027").await?;
        terminal.click("submit").await?;
        terminal.wait_text("clients-row", "mandat expirat").await?;
        assert!(matches!(self.refusal().await?, Reason::MandateLapsed { .. }));

        terminal.press("Ctrl+n").await?;
        terminal.fill("name", "Demo Uzina SA").await?;
        terminal.fill("tax-id", &invented_cui(9_000)).await?;
        terminal.assert_accessible().await?;
        terminal.press("Enter").await?;
        terminal.wait_text("client-panel", "Demo Uzina SA").await?;
        terminal.click("clients-tab-approvals").await?;
        terminal.click_containing("approvals-row", "Emisii").await?;
        terminal.wait_text("approval-panel", "firma însăși").await?;
        terminal.assert_accessible().await?;
        terminal.click("clients-tab-list").await
    }

    async fn import_and_export(&self) -> Result<()> {
        let terminal = &self.terminal;
        let list = terminal.home().join("lista.csv");
        fs::write(&list, long_list(2_000).replacen("CUI", "Identificator", 1))?;
        terminal.choose_file("import-clients", &list).await?;
        terminal.wait_text("import-note", "coloana pentru: Cod fiscal").await?;
        terminal.choose("column-B", "tax_id").await?;
        terminal.wait_enabled("import-confirm", true).await?;
        // A choice made after a visit to another screen is added to the earlier one.
        terminal.click("nav-guarantee").await?;
        terminal.click("nav-clients").await?;
        terminal.choose("column-D", "none").await?;
        terminal
            .wait_that("the e-mails to go", async || Ok(!terminal.text("import-lines-row").await?.contains('@')))
            .await?;
        terminal.click_containing("import-confirm", "2.000 de clienți").await?;
        terminal.wait_text("client-count", "2.003 clienți").await?;

        terminal.click_containing("clients-row", "000001").await?;
        terminal.press("End").await?;
        terminal.wait_text("clients-row[aria-selected=true]", "Demo Uzina SA").await?;
        terminal.press("Up").await?;
        terminal.wait_text("client-panel", "002000 SRL").await?;
        assert!(terminal.count("clients-row").await? < 50);
        terminal.fill("client-search", "TESATORIA 001234 srl").await?;
        terminal.wait_count("clients-row", 1).await?;

        let export = terminal.home().join("export.xlsx");
        terminal.choose_file("export-xlsx", &export).await?;
        saved(terminal, &export).await?;
        terminal.choose_file("import-clients", &export).await?;
        terminal.wait_text("import-tab-unchanged", "2.003").await?;
        terminal.wait_enabled("import-confirm", false).await?;
        terminal.click("import-cancel").await
    }

    async fn keep_the_guarantee(&self) -> Result<()> {
        let terminal = &self.terminal;
        terminal.click("nav-guarantee").await?;
        terminal.wait_text("balance-free", "995.000,00 RON").await?;
        terminal.click("declare-deposit").await?;
        terminal.choose("form", "bank_letter").await?;
        terminal.fill("amount", "50000").await?;
        terminal.fill("reference", "SGB 7").await?;
        terminal.fill("expires-on", "20.03.2027").await?;
        terminal.click("submit").await?;
        terminal.wait_text("deposits-row", "SGB 7").await?;
        let firm = self.market.firm_of("beta").await?;
        self.market.act(COORDINATOR, Action::DecideDeposit { firm, number: 3, decision: Decision::Accept }).await?;
        terminal.wait_text("letters-ending", "20.03.2027").await?;
        terminal.assert_accessible().await?;

        terminal.click("ask-return").await?;
        terminal.fill("amount", "1.000.000,01").await?;
        terminal.fill("bank", "Banca Demo").await?;
        terminal.fill("iban", "RO03 BTRL 0000 0000 0990 0142").await?;
        terminal.click("submit").await?;
        terminal.wait_text("objection", "numai 1.000.000,00").await?;
        terminal.fill("amount", "40 000").await?;
        terminal.click("submit").await?;
        terminal.wait_text("returns-row", "05.03.2027 40.000,00 cerută").await?;
        terminal.wait_text("balance-free", "1.005.000,00").await?;
        terminal.assert_accessible().await?;

        terminal.click("guarantee-tab-blocks").await?;
        terminal.wait_text("blocks-row", "Demo Petrol SRL").await?;
        terminal.click("blocks-by-client").await?;
        terminal.wait_text("client-blocks-row", "1 5.000,00").await?;
        terminal.click("guarantee-tab-statement").await?;
        terminal.wait_text("statement-row", "Sold final 1.050.000,00 5.000,00").await?;
        terminal.assert_accessible().await?;
        let export = terminal.home().join("extras.csv");
        terminal.choose_file("export-csv", &export).await?;
        assert!(String::from_utf8(saved(terminal, &export).await?)?.contains("Depunere;SGB 7;;50000,00"));
        Ok(())
    }

    async fn look_ahead(&self) -> Result<()> {
        let (terminal, market) = (&self.terminal, &self.market);
        let certificates = market.list("ro-emissions", Kind::Double).await?;
        market.enter("beta-colleague", &certificates, Side::Sell, "100", "351").await?;
        let cancel = Direction::Cancel { reason: "Demo".into() };
        market.act(COORDINATOR, Action::Direct { asset: certificates, direction: cancel }).await?;
        terminal.wait_for("awaiting-reallocation").await?;
        terminal.click("ask-reallocation").await?;
        terminal.click_containing("submit", "Cere realocarea a").await?;
        terminal.wait_text("reallocations-row", "03.03.2027 10:01").await?;
        terminal.assert_accessible().await?;

        // 1% of 100,000 t at 1,020 is 15,000 more than is free.
        let quantity = Some("100000".parse()?);
        let wheat =
            market.list_with("ro-general", Kind::Ceiling, Variant::Purchase, |it| it.asset.quantity = quantity).await?;
        terminal.click("nav-market").await?;
        terminal.open_asset(&wheat).await?;
        terminal.click("asset-star").await?;
        terminal.click("nav-guarantee").await?;
        terminal.wait_text("not-covered", "lipsesc 15.000,00 RON").await?;
        terminal.click("guarantee-tab-cover").await?;
        terminal.wait_text("cover-row", "1.020.000,00 RON 1.005.000,00 RON").await?;
        terminal.assert_accessible().await
    }

    async fn keep_the_people(&self) -> Result<()> {
        let terminal = &self.terminal;
        terminal.click("nav-firm").await?;
        terminal.click("people-row[data-key=beta]").await?;
        terminal.click("edit-person").await?;
        terminal.click("every-client").await?;
        terminal.fill("assign", "uzina").await?;
        terminal.click_containing("assign-option", "Demo Uzina SA").await?;
        terminal.fill("order-limit-MDL", "250000").await?;
        terminal.assert_accessible().await?;
        terminal.click("submit").await?;
        terminal.wait_text("person-panel", "Demo Uzina SA").await?;
        terminal.wait_text("limit", "250.000,00").await?;
        assert_eq!(self.refusal().await?, Reason::ClientNotAssigned);

        terminal.click("halt-firm").await?;
        terminal.click("submit").await?;
        terminal.wait_for("firm-halted").await?;
        assert_eq!(self.refusal().await?, Reason::Halted);
        terminal.click("lift-firm-halt").await?;
        terminal.wait_gone("firm-halted").await?;

        let colleague = self.market.link("beta-colleague", Storage::Memory).await?;
        colleague.until(|state| state.status.is_live().then_some(())).await;
        terminal.click("people-row[data-key=beta-colleague]").await?;
        terminal.wait_for("sign-out-device").await?;
        terminal.assert_accessible().await?;
        terminal.click("disable-person").await?;
        terminal.click("submit").await?;
        colleague.until(|state| matches!(state.status, Status::SignedOut { .. }).then_some(())).await;
        terminal.click("people-row[data-key=beta-viewer]").await?;
        terminal.click("reset-sign-in").await?;
        terminal.click("submit").await?;
        take_secret(terminal).await?;
        terminal.wait_text("people-row[data-key=beta-viewer]", "invitat").await?;

        terminal.click("firm-tab-security").await?;
        terminal.click("make-token").await?;
        terminal.fill("name", "Contabilitate").await?;
        terminal.click("submit").await?;
        take_secret(terminal).await?;
        terminal.wait_text("token", "Contabilitate").await?;
        terminal.assert_accessible().await?;
        terminal.click("revoke-token").await?;
        terminal.click("submit").await?;
        terminal.wait_gone("token").await?;
        terminal.click("require-totp").await?;
        terminal.click("submit").await?;
        terminal.wait_text("totp-rule", "obligatorie").await
    }

    async fn keep_the_member(&self) -> Result<()> {
        let terminal = &self.terminal;
        self.market.give_password(COORDINATOR).await?;
        sign_out(terminal).await?;
        terminal.sign_in(COORDINATOR, PASSWORD).await?;
        terminal.click("nav-members").await?;
        terminal.click_containing("queue-row", "termen 05.03.2027").await?;
        terminal.click("reject").await?;
        terminal.fill("reason", "Contul nu este al firmei").await?;
        terminal.click("submit").await?;
        terminal.wait_gone("queue-row").await?;

        terminal.click("members-tab-firms").await?;
        terminal.click_containing("firms-row", "Beta").await?;
        terminal.click("grant-rings").await?;
        terminal.click("ring-ro-petroleum").await?;
        terminal.click("submit").await?;
        terminal.wait_gone("submit").await?;
        assert_eq!(self.refusal().await?, Reason::RingNotGranted);
        terminal.click("suspend-firm").await?;
        terminal.fill("reason", "Cotizație neplătită").await?;
        terminal.click("submit").await?;
        terminal.wait_text("firms-row", "suspendată").await?;
        assert_eq!(self.refusal().await?, Reason::FirmSuspended);
        terminal.click("statement-RON").await?;
        terminal.wait_text("statement-row", "SGB 7").await?;
        terminal.assert_accessible().await?;
        terminal.click("dialog-close").await?;

        terminal.click("members-tab-audit").await?;
        terminal.choose("audit-of", "Demo Beta Broker SRL").await?;
        terminal.wait_text("audit-row", "Respinge restituirea nr. 1: Contul nu este al firmei").await?;
        let refused = terminal.texts("audit-row").await?.into_iter().next().context("the log is empty")?;
        assert!(refused.contains("refuzat") && refused.contains("ordin de vânzare"), "{refused}");
        terminal.assert_accessible().await
    }
}
