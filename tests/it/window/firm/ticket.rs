//! What a firm's clients, limits and colleagues mean in the ticket.

use anyhow::Result;
use ringside_protocol::Action;
use ringside_rules::{
    Currency, Kind,
    firm::{ClientDetails, ImportRow, Limit, Limits},
};
use ringside_tests::{lists::invented_cui, market::Market};

#[tokio::test]
async fn the_ticket_finds_one_client_of_ten_thousand_and_heeds_its_standing_and_limits() -> Result<()> {
    let market = Market::open().await?;
    let row = |n| ImportRow {
        code: None,
        details: ClientDetails::named(&format!("Demo Țesătoria {n:05} SRL"), &invented_cui(n)),
    };
    market.act("alfa-admin", Action::ImportClients { rows: (10_000..20_000).map(row).collect() }).await?;
    let picture = market.picture("alfa").await?;
    let client = picture.firm().unwrap().clients.values().find(|it| it.details.name.contains("17654")).unwrap();
    let (code, details) = (client.code.clone(), client.details.clone());
    let diesel = market.list("ro-petroleum", Kind::Double).await?;
    let alfa = market.terminal("alfa").await?;

    alfa.fill("ticket-client", "tesatoria 17654").await?;
    alfa.wait_count("ticket-client-option", 1).await?;
    alfa.assert_accessible().await?;
    alfa.press("Enter").await?;
    alfa.fill("ticket-quantity", "10").await?;
    alfa.fill("ticket-price", "5000").await?;
    alfa.wait_enabled("ticket-send", true).await?;

    let suspend = |suspended| Action::SetClientSuspended { client: code.clone(), suspended };
    market.act("alfa-admin", suspend(true)).await?;
    alfa.wait_text("ticket-verdict", "Clientul este suspendat").await?;
    market.act("alfa-admin", suspend(false)).await?;
    let lapsed = ClientDetails { mandate_until: Some("2027-03-01".parse()?), ..details.clone() };
    market.act("alfa-admin", Action::EditClient { client: code.clone(), details: lapsed }).await?;
    alfa.wait_text("ticket-verdict", "Mandatul clientului s-a încheiat la 01.03.2027").await?;
    market.act("alfa-admin", Action::EditClient { client: code.clone(), details }).await?;
    let limit = Limit { currency: Currency::Ron, order_value: Some("45000".parse()?), open_value: None };
    market.act("alfa-admin", Action::SetClientLimits { client: code, limits: Limits(vec![limit]) }).await?;
    alfa.wait_text("ticket-verdict", "Limita clientului pe ordin este 45.000,00 RON").await?;
    alfa.fill("ticket-quantity", "9").await?;
    alfa.send("Cumpără 9 t la 5.000,00").await?;
    assert_eq!(market.session(&diesel).await?.orders().len(), 1);
    Ok(())
}

#[tokio::test]
async fn a_colleague_takes_over_an_order_and_never_overwrites_a_change_unseen() -> Result<()> {
    let market = Market::open().await?;
    let wheat = market.list("ro-general", Kind::Ceiling).await?;
    let order = market.enter("alfa", &wheat, ringside_rules::Side::Buy, "500", "1000").await?;
    let colleague = market.terminal("alfa-colleague").await?;
    colleague.wait_text("ticket-closed", "răspunde Broker alfa").await?;
    colleague.assert_accessible().await?;
    colleague.click("ticket-take-over").await?;
    colleague.fill("ticket-price", "1005").await?;
    colleague.wait_enabled("ticket-send", true).await?;

    // The same broker, at another PC.
    market.reprice("alfa-colleague", &wheat, &order, "1002").await?;
    colleague.wait_text("ticket-verdict", "Ordinul s-a schimbat între timp").await?;
    colleague.click("ticket-acknowledge").await?;
    colleague.send("Stabilește plafonul la 1.005,00").await
}
