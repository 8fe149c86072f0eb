//! A person's own sign-in: password, authenticator, recovery codes and devices.

use anyhow::{Context, Result};
use data_encoding::BASE32_NOPAD;
use ringside_client::{SignOutCause, Status, Storage};
use ringside_protocol::Action;
use ringside_tests::{
    market::{Market, PASSWORD},
    window::Terminal,
};
use totp_rs::{Algorithm, TOTP};

use super::steps::sign_out;

const NEW_PASSWORD: &str = "o altă parolă, cu ș și ț";

/// Does what a person and their telephone do, and gives the recovery codes.
async fn enrol(market: &Market, terminal: &Terminal, password: &str) -> Result<Vec<String>> {
    terminal.fill("present-password", password).await?;
    terminal.click("password-submit").await?;
    let seed = BASE32_NOPAD.decode(terminal.text("totp-seed").await?.replace(' ', "").as_bytes())?;
    terminal.assert_accessible().await?;
    let telephone = TOTP::new(Algorithm::SHA1, 6, 0, 30, seed)?;
    terminal.fill("totp-code", &telephone.generate(u64::try_from(market.now().millis() / 1000)?)).await?;
    terminal.click("totp-confirm").await?;
    terminal.wait_count("recovery-code", 10).await?;
    let codes = terminal.texts("recovery-code").await?;
    terminal.click("recovery-kept").await?;
    Ok(codes)
}

async fn give_code(terminal: &Terminal, code: &str) -> Result<()> {
    terminal.fill("code", code).await?;
    terminal.click("sign-in-submit").await
}

#[tokio::test]
async fn a_broker_secures_the_account_and_gets_back_in_with_a_recovery_code() -> Result<()> {
    let market = Market::open().await?;
    let terminal = market.terminal("beta").await?;
    let laptop = market.link("beta", Storage::Memory).await?;

    terminal.click("who").await?;
    terminal.wait_count("device", 2).await?;
    terminal.assert_accessible().await?;
    terminal.click("sign-out-device").await?;
    terminal.wait_count("device", 1).await?;
    let is_cut_off = || laptop.read(|state| state.status == Status::SignedOut { cause: SignOutCause::Revoked });
    terminal.wait_that("the laptop to be cut off", async || Ok(is_cut_off())).await?;

    terminal.click("change-password").await?;
    for (field, text) in [("present-password", PASSWORD), ("new-password", NEW_PASSWORD), ("repeated", NEW_PASSWORD)] {
        terminal.fill(field, text).await?;
    }
    terminal.assert_accessible().await?;
    terminal.click("password-submit").await?;
    terminal.wait_gone("password-dialog").await?;

    terminal.click("enrol").await?;
    let codes = enrol(&market, &terminal, NEW_PASSWORD).await?;
    terminal.wait_for("remove-totp").await?;
    let [first, second] = codes.first_chunk().context("too few codes")?;

    sign_out(&terminal).await?;
    terminal.sign_in("beta", PASSWORD).await?;
    terminal.wait_text("sign-in-error", "parol").await?;
    terminal.sign_in("beta", NEW_PASSWORD).await?;
    give_code(&terminal, first).await?;
    terminal.wait_live().await?;

    sign_out(&terminal).await?;
    terminal.sign_in("beta", NEW_PASSWORD).await?;
    give_code(&terminal, first).await?;
    terminal.wait_text("sign-in-error", "Codul").await?;
    give_code(&terminal, second).await?;
    terminal.wait_live().await?;

    // The administrator resets the sign-in of a broker who lost the telephone, and the firm now requires one.
    let reset = market.act("beta-admin", Action::ResetSignIn { user: "beta".into() }).await?;
    market.act("beta-admin", Action::RequireTotp { required: true }).await?;
    terminal.wait_for("connect-revoked").await?;
    terminal.click("way-invitation").await?;
    terminal.fill("invitation", reset.invitation.context("no code was given")?.code.expose()).await?;
    terminal.fill("repeated", PASSWORD).await?;
    terminal.sign_in("beta", PASSWORD).await?;
    terminal.wait_for("must-enrol").await?;
    enrol(&market, &terminal, PASSWORD).await?;
    terminal.wait_gone("must-enrol").await?;
    terminal.wait_live().await
}
