//! Signing in and trading from behind an office proxy, which also shows the test the tokens to look for.

use std::fs;

use anyhow::{Context, Result};
use ringside_exchange::Place;
use ringside_protocol::Receipt;
use ringside_rules::{Kind, Side};
use ringside_tests::{
    market::{Market, PASSWORD},
    window::{Options, Terminal},
};

use super::proxy::{EXCHANGE, Policy, Proxy};
use crate::window::connection::is_on_disk;

/// Whatever Rust tells the page, as an answer or unasked, goes through one of these functions.
const OVERHEAR: &str = "
    const { callbacks } = __TAURI_INTERNALS__;
    window.overheard = '';
    callbacks.get = (id) => (data) => {
        overheard += JSON.stringify(data);
        return Map.prototype.get.call(callbacks, id)?.(data);
    };
    const takeFrame = ringsideFrame;
    window.ringsideFrame = (frame) => {
        overheard += JSON.stringify(frame);
        takeFrame(frame);
    };";

// The proxy must go on while the test's own thread waits for a program.
#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn the_test_names_the_step_that_fails_and_then_all_goes_through_the_proxy_with_no_token_let_out() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    market.give_password("beta").await?;

    let (proxy, trust_store) = (Proxy::open(&market.url()).await?, tempfile::NamedTempFile::new()?);
    fs::write(&trust_store, &proxy.authority)?;
    let through = format!("http://{}", proxy.address);
    let variables = [
        ("HTTPS_PROXY", through.as_str()),
        ("NO_PROXY", "localhost"),
        ("SSL_CERT_FILE", &trust_store.path().to_string_lossy()),
        ("RINGSIDE_LOG", "trace"),
    ]
    .map(|(name, value)| (name.into(), value.into()));
    let arguments = vec!["--connect".into(), EXCHANGE.into()];
    let terminal =
        Terminal::start_with(Options { variables: variables.into(), arguments, ..Options::default() }).await?;
    terminal.execute(OVERHEAR, &[]).await?;

    for (policy, step) in [
        (Policy::RefuseTunnels, "Serverul proxy nu răspunde sau nu permite"),
        (Policy::UnknownCertificate, "Conexiunea securizată nu a reușit"),
        (Policy::BlockPage, "altceva decât o bursă Ringside (HTTP 403)"),
        (Policy::StripUpgrade, "WebSocket a fost blocată"),
    ] {
        *proxy.policy.lock() = policy;
        terminal.click("test-connection").await?;
        terminal.wait_text("sign-in-error", step).await?;
    }
    *proxy.policy.lock() = Policy::Allow;
    terminal.click("test-connection").await?;
    terminal.wait_text("reached", "Bursa Demo").await?;

    // The proxy lets only port 443 through, so from here on it is the standby that serves.
    let closed = format!("{EXCHANGE}:8443");
    terminal.click("add-standby").await?;
    terminal.fill("standby", EXCHANGE).await?;
    terminal.fill("address", &closed).await?;
    terminal.click("test-connection").await?;
    terminal.wait_text("sign-in-error", &closed).await?;
    terminal.wait_text("reached", "Bursa Demo").await?;
    terminal.assert_accessible().await?;

    terminal.sign_in("beta", PASSWORD).await?;
    terminal.wait_live().await?;
    terminal.draft_order("Demo Petrol SRL", "100", "21300").await?;
    terminal.send("21.300,00").await?;
    assert_eq!(market.session(&diesel).await?.counter_orders().count(), 1);
    terminal.press("Ctrl+,").await?;
    terminal.wait_until("overheard.includes('signed_in_at')").await?;

    let file = terminal.home().join("receipts.txt");
    terminal.choose_file("save-receipts", &file).await?;
    terminal.wait_until("document.body.textContent.includes('receipts.txt')").await?;
    let receipts: Vec<_> = fs::read_to_string(file)?.lines().map(|line| Receipt(line.into())).collect();
    assert_eq!(Place::folder(market.folder()).verify(&receipts)?.1, [None], "the order's receipt is borne out");

    let overheard = terminal.execute("return overheard", &[]).await?;
    let inspected = proxy.inspected.lock().clone();
    let overheard = overheard.as_str().context("nothing was overheard")?;
    assert!(overheard.contains("Bursa Demo") && overheard.contains("Demo Petrol SRL"), "answers and views are heard");
    assert!(is_on_disk("TRACE", &terminal.home().join("desktop.log"))?, "the log is kept where it is looked for");
    for name in ["access_token", "refresh_token"] {
        let token = inspected.split(&format!(r#""{name}":""#)).nth(1).and_then(|rest| rest.split('"').next());
        // A token begins with the device's id, which is no secret.
        let (_, secret) = token.and_then(|token| token.rsplit_once('.')).context("the proxy saw no sign-in")?;
        assert!(!overheard.contains(secret), "the {name} reached the web view");
        assert!(!is_on_disk(secret, terminal.home())?, "the {name} is in a log or another file");
    }
    assert!(!is_on_disk(PASSWORD, terminal.home())?);
    Ok(())
}
