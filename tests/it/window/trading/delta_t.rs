//! Δt sessions.

use anyhow::Result;
use ringside_client::Storage;
use ringside_protocol::{Query, Reply};
use ringside_rules::{Kind, Side, Stage};
use ringside_tests::market::Market;

use super::{small, trades};

#[tokio::test]
async fn two_terminals_outbid_each_other_until_delta_t_runs_out() -> Result<()> {
    let market = Market::open().await?;
    let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
    let (beta, gama) = (market.terminal("beta").await?, market.terminal_with("gama", small()).await?);

    beta.draft_order("Demo Petrol", "100", "21000").await?;
    beta.wait_text("preview-value", "2.100.000,00 MDL").await?;
    beta.wait_text("preview-commission", "15.750,00 MDL").await?;
    beta.wait_text("preview-guarantee", "42.000,00 MDL").await?;
    beta.assert_accessible().await?;
    beta.send("Vinde 100 t la 21.000,00").await?;
    gama.draft_order("Demo Termo", "100", "21050").await?;
    gama.send("Vinde 100 t la 21.050,00").await?;

    market.reach(&diesel, Stage::Free).await?;
    gama.wait_text("standing", "▼ Locul 2 din 2").await?;
    gama.wait_text("pending", "100 t la 21.000,00 Ofertant").await?;
    gama.wait_text("session-standing", "locul 2").await?;
    market.pass(30);
    gama.wait_text("countdown", "0:1").await?;
    gama.press("F2").await?;
    gama.wait_text("preview-effect", "primul").await?;
    gama.assert_accessible().await?;
    gama.send("Vinde 100 t la 20.990,00").await?;

    beta.wait_text("standing", "La 20.980,00 treceți pe primul loc").await?;
    beta.wait_text("countdown-caption", "repornit o dată").await?;
    beta.wait_text("countdown", "0:4").await?;
    market.pass(44);
    beta.press("F2").await?;
    beta.send("Vinde 100 t la 20.980,00").await?;
    beta.wait_text("pending", "100 t la 20.980,00 ordinul dvs.").await?;
    gama.wait_text("standing", "▼ Locul 2").await?;
    assert_eq!(trades(&market, &diesel).await?, [""; 0]);

    market.pass(45);
    beta.wait_text("standing", "Ați vândut 100 t la 20.980,00").await?;
    beta.click("past-trades").await?;
    beta.wait_text("trade", "Demo Alfa Broker SRL").await?;
    beta.assert_accessible().await?;
    gama.wait_text("standing", "Ordin expirat").await?;
    gama.click("past-trades").await?;
    assert!(!gama.text("trade").await?.contains("Demo"), "only the two parties learn each other's names");
    assert_eq!(trades(&market, &diesel).await?, ["100 @ 20980"]);
    Ok(())
}

/// Every command that reaches the exchange is in the firm's audit log, a refused one too.
async fn lines_in_the_log(market: &Market, login: &str) -> Result<usize> {
    let link = market.link(login, Storage::Memory).await?;
    link.until(|state| state.status.is_live().then_some(())).await;
    let Reply::Audit { lines, .. } = link.query(Query::Audit { firm: None, before: None }).await? else { panic!() };
    Ok(lines.iter().filter(|line| line.by.as_str() == "zeta").count())
}

#[tokio::test]
async fn a_forbidden_change_and_a_short_guarantee_are_stopped_before_sending() -> Result<()> {
    let market = Market::open().await?;
    market.found_firm("zeta", ["Demo Zeta SRL", "RO9990000164"], ["Demo Recolte SRL", "RO9990000261"], 50_000).await?;
    let first = market.list("md-petroleum", Kind::DeltaT).await?;
    let second = market.list("md-petroleum", Kind::DeltaT).await?;
    for asset in [&first, &second] {
        market.enter("alfa", asset, Side::Buy, "100", "20000").await?;
    }
    market.enter("zeta", &first, Side::Sell, "100", "21000").await?;
    let zeta = market.terminal_with("zeta", small()).await?;
    let logged = lines_in_the_log(&market, "zeta-admin").await?;

    // The order on the other asset has 42,000 of the 50,000.
    zeta.open_asset(&second).await?;
    zeta.draft_order("Demo Recolte", "100", "21000").await?;
    zeta.wait_text("ticket-verdict", "Lipsesc 34.000,00 MDL").await?;
    assert!(!zeta.is_enabled("ticket-send").await?);
    zeta.press("Enter").await?;
    zeta.assert_accessible().await?;
    zeta.fill("ticket-quantity", "19,5").await?;
    zeta.wait_text("ticket-verdict", "multiplu de 1 t").await?;
    zeta.fill("ticket-quantity", "19").await?;
    zeta.wait_enabled("ticket-send", true).await?;

    zeta.open_asset(&first).await?;
    market.reach(&first, Stage::Free).await?;
    zeta.wait_enabled("ticket-quantity", false).await?;
    zeta.wait_text("ticket-locks", "nu se modifică cantitatea și atributul").await?;
    zeta.wait_text("ticket-locks cite", "Art. 17").await?;
    zeta.fill("ticket-price", "21000,01").await?;
    zeta.wait_text("ticket-verdict", "doar un preț sub 21.000,00").await?;
    zeta.press("Enter").await?;
    assert!(!zeta.is_enabled("ticket-send").await?);

    zeta.fill("ticket-price", "20999,99").await?;
    zeta.send("20.999,99").await?;
    assert_eq!(lines_in_the_log(&market, "zeta-admin").await?, logged + 1);
    Ok(())
}
