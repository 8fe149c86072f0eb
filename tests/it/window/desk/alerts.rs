//! Sounds, toasts and notifications; the settings; and auto-improve with the window minimised.

use anyhow::{Context, Result};
use ringside_rules::{Kind, Side, Stage};
use ringside_tests::{market::Market, window::Terminal};

const KINDS: [&str; 8] = [
    "outbid",
    "delta_t_ending",
    "stage_changed",
    "traded",
    "no_ceiling",
    "validity_ending",
    "connection_lost",
    "automation_halted",
];

/// Notes each pitch once the audio engine has played it to its end, and the loudest signal on its way out.
const LISTEN: &str = "window.heard = [];
    window.peak = 0;
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (at) {
        this.addEventListener('ended', () => heard.push(this.frequency.value));
        start.call(this, at);
    };
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (next) {
        if (next === this.context.destination) {
            const [meter, samples] = [new AnalyserNode(this.context, { fftSize: 32768 }), new Float32Array(32768)];
            connect.call(this, meter);
            const reading = setInterval(() => {
                meter.getFloatTimeDomainData(samples);
                peak = samples.reduce((most, sample) => Math.max(most, sample), peak);
                if (peak > 0.05) clearInterval(reading);
            }, 100);
        }
        return connect.call(this, next);
    };";

async fn hears(terminal: &Terminal, tune: &str) -> Result<()> {
    terminal.wait_until(&format!("heard.join(' ') === '{tune}'")).await?;
    terminal.execute("heard.length = 0", &[]).await.map(drop)
}

/// The test's desktop has no sound device.
#[tokio::test]
async fn alerts_follow_their_switches_and_reach_a_broker_whose_window_is_minimised() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    let ours = market.enter("beta", &diesel, Side::Sell, "100", "21000").await?;
    let theirs = market.enter("gama", &diesel, Side::Sell, "100", "21050").await?;
    let terminal = market.terminal("beta").await?;
    let notifications = terminal.serve_notifications().await?;
    let notified =
        async |count| terminal.wait_that("a notification", async || Ok(notifications.shown().len() >= count)).await;
    terminal.execute(LISTEN, &[]).await?;

    terminal.click("who").await?;
    for kind in KINDS {
        terminal.wait_for(&format!("alert-settings sound-{kind}:checked")).await?;
    }
    terminal.click("try-traded").await?;
    hears(&terminal, "523 659 784 1047").await?;
    terminal.wait_until("peak > 0.05").await?;
    notified(1).await?;
    for kind in ["stage_changed", "delta_t_ending"] {
        terminal.click(&format!("sound-{kind}")).await?;
        terminal.click(&format!("notification-{kind}")).await?;
        terminal.wait_enabled(&format!("try-{kind}"), false).await?;
    }

    terminal.fill("step-md-petroleum", "1.250").await?;
    terminal.fill("far", "0").await?;
    terminal.click("save-settings").await?;
    terminal.wait_for("settings-fault").await?;
    terminal.assert_accessible().await?;
    terminal.click_containing("step-md-petroleum-reading", "1,25").await?;
    terminal.fill("far", "2,5").await?;
    terminal.click("save-settings").await?;
    terminal.wait_text("toast", "salvate").await?;

    // In front of the user but on another screen: a sound, and a toast that leads to the asset.
    market.reprice("gama", &diesel, &theirs, "20990").await?;
    hears(&terminal, "784 523").await?;
    terminal.wait_text("toast", "Ofertă depășită · Motorină Euro 5").await?;
    terminal.assert_accessible().await?;
    market.reprice("beta", &diesel, &ours, "20985").await?;
    market.reprice("gama", &diesel, &theirs, "20980").await?;
    terminal.click("toast-action").await?;
    hears(&terminal, "784 523").await?;
    terminal.click("ticket-suggest").await?;
    terminal.wait_text("ticket-price", "20.978,75").await?;
    terminal.fill("ticket-price", "20400").await?;
    terminal.click("ticket-send").await?;
    terminal.wait_for("confirm-accept").await?;
    terminal.press("Escape").await?;

    terminal.fill("auto-limit", "20900").await?;
    terminal.fill("auto-step", "10").await?;
    terminal.click("auto-start").await?;
    terminal.wait_text("standing", "▲").await?;
    let _minimised = terminal.minimise().await?;
    market.reach(&diesel, Stage::Free).await?;
    market.reprice("gama", &diesel, &theirs, "20950").await?;
    let our_price = async || market.session(&diesel).await?.order(&ours).and_then(|it| it.price).context("no price");
    terminal.wait_that("the automatic bid", async || Ok(our_price().await? == "20940".parse()?)).await?;
    hears(&terminal, "784 523").await?;
    market.pass_deadline(&diesel).await?;
    hears(&terminal, "523 659 784 1047").await?;
    notified(3).await?;
    assert_eq!(
        notifications.shown(),
        [
            "Tranzacție: Așa arată o notificare Ringside.",
            "Ofertă depășită · Motorină Euro 5: Ordinul dvs. nu mai este câștigător.",
            "Tranzacție · Motorină Euro 5: Ați vândut 100 t la 20.940,00.",
        ]
    );
    Ok(())
}
