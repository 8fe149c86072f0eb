//! Ceiling sessions, from the initiator's chair.

use anyhow::Result;
use chrono::TimeDelta;
use ringside_practice::Variant;
use ringside_rules::{Kind, Side, Stage};
use ringside_tests::market::Market;

use super::{enter_total, small, trades};

#[tokio::test]
async fn an_initiator_reads_the_ladder_sets_a_ceiling_and_finalizes() -> Result<()> {
    let market = Market::open().await?;
    let wheat = market
        .list_with("ro-general", Kind::Ceiling, Variant::Purchase, |it| {
            it.schedule.closing = Some(it.schedule.free + TimeDelta::hours(1));
            it.schedule.end = Some(it.schedule.free + TimeDelta::hours(2));
        })
        .await?;
    let alfa = market.terminal_with("alfa", small()).await?;
    alfa.draft_order("Demo Moara", "500", "").await?;
    alfa.send("Cumpără 500 t, deocamdată fără plafon").await?;
    market.enter("beta", &wheat, Side::Sell, "150", "989").await?;
    enter_total(&market, "gama", &wheat, (Side::Sell, "200", "996")).await?;
    enter_total(&market, "beta", &wheat, (Side::Sell, "300", "1004")).await?;
    market.enter("gama", &wheat, Side::Sell, "250", "1010").await?;
    market.enter("beta", &wheat, Side::Sell, "500", "1018").await?;

    // Fifteen quiet minutes end the free stage.
    market.reach(&wheat, Stage::Free).await?;
    alfa.wait_text("countdown-caption", "fără modificări").await?;
    market.pass(15 * 60);
    alfa.wait_text("stage-now", "Închidere").await?;
    alfa.wait_text("standing", "Nu ați introdus încă un plafon").await?;
    alfa.wait_text("session-standing", "plafon neintrodus").await?;
    let ladder = ["150 t · 30%", "350 t · 70%", "sărit: Total, rest 150 t", "500 t · 100%", "nimic în plus"];
    assert_eq!(alfa.texts("rung").await?, ladder);

    alfa.click_containing("offer-price", "996,00").await?;
    alfa.wait_text("preview-gets", "350 t de la 2 ofertanți").await?;
    alfa.press("Down").await?;
    alfa.wait_text("ceiling-line", "Plafon propus 1.004,00 · netrimis").await?;
    alfa.press("F2").await?;
    alfa.wait_text("preview-gets", "500 t de la 3 ofertanți").await?;
    alfa.wait_text("preview-mean", "998,10").await?;
    assert!(!alfa.is_enabled("ticket-finalize").await?, "the ceiling on the screen is not the exchange's yet");
    alfa.assert_accessible().await?;
    alfa.send("Stabilește plafonul la 1.010,00").await?;
    alfa.wait_text("standing", "Cumpărați 500 t din 500 t").await?;
    assert_eq!(trades(&market, &wheat).await?, [""; 0]);

    alfa.click("ticket-finalize").await?;
    alfa.wait_text("confirm-gets", "499.050,00 RON").await?;
    alfa.assert_accessible().await?;
    alfa.click("confirm-accept").await?;
    alfa.wait_text("standing", "Ați cumpărat 500 t la 998,10").await?;
    assert_eq!(trades(&market, &wheat).await?, ["150 @ 989", "200 @ 996", "150 @ 1010"]);
    Ok(())
}
