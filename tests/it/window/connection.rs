//! Signing in, staying signed in, and coming back after the exchange has been away.

use std::{fs, path::Path};

use anyhow::{Context, Result, bail};
use ringside_protocol::{Query, Reply};
use ringside_rules::{Kind, Side};
use ringside_tests::{
    market::{COORDINATOR, Market, PASSWORD},
    window::{Options, Terminal},
};

pub(super) fn is_on_disk(secret: &str, path: &Path) -> Result<bool> {
    if !path.is_dir() {
        // The web view's own files come and go.
        return Ok(path.is_file() && String::from_utf8_lossy(&fs::read(path).unwrap_or_default()).contains(secret));
    }
    fs::read_dir(path)?.try_fold(false, |found, entry| Ok(found || is_on_disk(secret, &entry?.path())?))
}

async fn devices_of(market: &Market, login: &str) -> Result<usize> {
    match market.operator()?.query(&login.into(), Query::Devices { user: login.into() }).await? {
        Reply::Devices { devices } => Ok(devices.len()),
        other => bail!("{other:?}"),
    }
}

async fn change_market(terminal: &Terminal) -> Result<()> {
    terminal.click("who").await?;
    terminal.click("change-connection").await
}

#[tokio::test]
async fn a_keyring_keeps_the_sign_in_at_each_of_two_exchanges_until_signing_out() -> Result<()> {
    let (first, second) = (Market::empty().await?, Market::open().await?);
    let mut terminal = first.sign_in_screen(Options { keyring: true, ..Options::default() }).await?;
    terminal.click("test-connection").await?;
    terminal.wait_text("reached", "Bursa Demo").await?;
    terminal.assert_accessible().await?;
    terminal.redeem(COORDINATOR, &first.first_invitation().await?).await?;
    terminal.click("who").await?;
    terminal.wait_text("keeping", "Rămâneți autentificat").await?;
    assert_eq!(terminal.count("practice-badge").await? + terminal.count("practice-open").await?, 0);

    terminal.restart().await?;
    terminal.wait_live().await?;
    terminal.wait_text("who", "Coordonator").await?;
    assert_eq!(devices_of(&first, COORDINATOR).await?, 1, "it did not sign in anew");
    assert!(!is_on_disk(PASSWORD, terminal.home())?);

    second.give_password("beta").await?;
    change_market(&terminal).await?;
    terminal.fill("address", &second.url()).await?;
    terminal.sign_in("beta", PASSWORD).await?;
    terminal.wait_text("who", "Demo Beta Broker SRL").await?;
    change_market(&terminal).await?;
    terminal.wait_count("saved-exchange", 2).await?;
    terminal.assert_accessible().await?;
    terminal.click("saved-open").await?;
    terminal.wait_text("who", "Coordonator").await?;

    terminal.click("who").await?;
    terminal.click("sign-out").await?;
    terminal.wait_that("the device to be forgotten", async || Ok(devices_of(&first, COORDINATOR).await? == 0)).await?;
    terminal.restart().await?;
    terminal.wait_text("login", COORDINATOR).await
}

#[tokio::test]
async fn without_a_keyring_it_says_so_reconnects_by_itself_and_asks_again_at_the_next_start() -> Result<()> {
    let mut market = Market::open().await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    market.enter("beta", &diesel, Side::Sell, "100", "21400").await?;
    market.give_password("beta").await?;

    let mut terminal = market.sign_in_screen(Options::default()).await?;
    terminal.fill("address", "http://bursa.example").await?;
    terminal.click("test-connection").await?;
    terminal.wait_text("sign-in-error", "https").await?;
    terminal.fill("address", &market.url()).await?;
    terminal.sign_in("beta", "not the password").await?;
    terminal.wait_text("sign-in-error", "parol").await?;
    terminal.sign_in("beta", PASSWORD).await?;
    terminal.wait_text("keyring-note", "depozit de chei").await?;
    terminal.click("keyring-dismiss").await?;
    terminal.fill("ticket-price", "21300").await?;
    terminal.wait_enabled("ticket-send", true).await?;

    market.stop().await?;
    terminal.wait_text("stale-banner", "Trimiterea este oprită").await?;
    terminal.wait_enabled("ticket-send", false).await?;
    terminal.assert_accessible().await?;

    market.start().await?;
    market.enter("gama", &diesel, Side::Sell, "100", "21350").await?;
    terminal.wait_gone("stale-banner").await?;
    terminal.wait_text("offer", "21.350,00").await?;
    terminal.click("ticket-send").await?;
    terminal.wait_text("offer", "21.300,00").await?;
    let best = market.session(&diesel).await?.counter_orders().next().context("no offer")?.price;
    assert_eq!(best, Some("21300".parse()?));

    terminal.restart().await?;
    terminal.wait_text("login", "beta").await?;
    assert_eq!(terminal.text("password").await?, "");
    assert!(!is_on_disk(PASSWORD, terminal.home())?);
    assert!(is_on_disk(&market.url(), terminal.home())?, "the search finds what is there");
    Ok(())
}
