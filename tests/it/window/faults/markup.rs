//! A name is only ever text; and two things that the window must say.

use std::fs;

use anyhow::{Result, bail};
use chrono::TimeDelta;
use ringside_client::Storage;
use ringside_practice::Variant;
use ringside_rules::{Definition, Kind, Side, Stage};
use ringside_tests::{
    market::{COORDINATOR, Market, PASSWORD},
    window::Terminal,
};

const MARKUP: &str = "<img src=x onerror=alert(1)>";

/// Notes an element made from a name even if it is gone again, and even though the content policy would disarm it.
const WATCH: &str = "
    window.injected = false;
    const made = (node) => node.matches?.('img[onerror]') || node.querySelector?.('img[onerror]');
    new MutationObserver((changes) => {
        injected ||= changes.some((change) => [...change.addedNodes].some(made));
    }).observe(document, { childList: true, subtree: true });";

/// Notes what the content policy stops.
const POLICED: &str = "
    window.stopped = [];
    document.addEventListener('securitypolicyviolation', (event) => stopped.push(event.effectiveDirective));";

/// Opens every screen of the navigation, and each of its tabs.
async fn visit_every_screen(terminal: &Terminal, showing_names: &[&str]) -> Result<()> {
    let names = "return [...document.querySelectorAll(arguments[0])].map((element) => element.dataset.test)";
    let all = async |selector: &str| -> Result<Vec<String>> {
        Ok(serde_json::from_value(terminal.execute(names, &[selector.into()]).await?)?)
    };
    for screen in all("[data-test^=nav-]:is(a, button)").await? {
        terminal.click(&screen).await?;
        if showing_names.iter().any(|name| screen == format!("nav-{name}")) {
            terminal.wait_until(&format!("document.querySelector('main').textContent.includes('{MARKUP}')")).await?;
        }
        for tab in all("main [role=tab][data-test]").await? {
            let open = "document.querySelector(`[data-test=\"${arguments[0]}\"]`)?.click();
                return new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))";
            terminal.execute(open, &[tab.into()]).await?;
        }
    }
    Ok(())
}

#[tokio::test]
async fn names_are_only_text_a_damaged_store_is_reported_and_a_late_bid_is_warned_of() -> Result<()> {
    let market = Market::open().await?;
    let (firm, client) = (format!("Demo {MARKUP} SRL"), format!("Demo {MARKUP} SA"));
    market.found_firm("zeta", [&firm, "RO9990000164"], [&client, "RO9990000261"], 1_000_000).await?;
    let list = async || {
        let marked_up = |it: &mut Definition| it.asset.product = MARKUP.into();
        let asset = market.list_with("md-petroleum", Kind::DeltaT, Variant::Purchase, marked_up).await?;
        market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;
        market.enter("zeta", &asset, Side::Sell, "100", "21000").await?;
        anyhow::Ok(asset)
    };
    market.reach(&list().await?, Stage::Closed).await?;
    let running = list().await?;
    market.reach(&running, Stage::Free).await?;
    for login in ["zeta", COORDINATOR] {
        market.give_password(login).await?;
    }

    let terminal = market.sign_in_screen(Default::default()).await?;
    let storage = Storage::within(&terminal.profile().join("outbox"), &market.url().parse()?, &"zeta".into());
    let Storage::File(store) = storage else { bail!("the store is no file") };
    fs::create_dir_all(store.with_file_name(""))?;
    fs::write(&store, "not a database")?;
    terminal.execute(WATCH, &[]).await?;
    terminal.sign_in("zeta", PASSWORD).await?;
    terminal.wait_live().await?;
    terminal.wait_text("outbox-note", "zeta.sqlite.damaged-").await?;
    terminal.click("outbox-dismiss").await?;

    terminal.open_asset(&running).await?;
    terminal.wait_text("asset-title", MARKUP).await?;
    const WARNING: &str = "o ofertă nu mai ajunge la timp";
    assert!(!terminal.text("countdown-caption").await?.contains(WARNING));
    let Some(deadline) = market.session(&running).await?.next_deadline() else { bail!("nothing is running") };
    market.clock().advance_to(deadline - TimeDelta::milliseconds(20));
    terminal.wait_text("countdown-caption", WARNING).await?;

    visit_every_screen(&terminal, &["market", "orders", "contracts", "clients"]).await?;
    terminal.click("who").await?;
    terminal.click("sign-out").await?;
    terminal.sign_in(COORDINATOR, PASSWORD).await?;
    terminal.wait_live().await?;
    visit_every_screen(&terminal, &["console"]).await?;
    terminal.click("nav-members").await?;
    terminal.click("members-tab-firms").await?;
    terminal.click_containing("firms-row", MARKUP).await?;
    terminal.wait_text("firm-panel", MARKUP).await?;
    assert_eq!(terminal.execute("return injected", &[]).await?, false);

    terminal.execute(POLICED, &[]).await?;
    terminal.execute("document.body.insertAdjacentHTML('beforeend', arguments[0])", &[MARKUP.into()]).await?;
    terminal.wait_until("injected && stopped.some((directive) => directive.startsWith('script-src'))").await?;

    let asked = "return __TAURI_INTERNALS__.invoke('plugin:window|title').then(() => 'answered', String)";
    let answer = terminal.execute(asked, &[]).await?.to_string();
    assert!(answer.contains("not allowed"), "the page has none of Tauri's own commands: {answer}");
    Ok(())
}
