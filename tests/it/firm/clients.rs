//! Finding clients, and each one's card.

use anyhow::{Context, Result};
use ringside_office::{ClientFilter, ClientStanding};
use ringside_protocol::Action;
use ringside_rules::{ClientCode, Kind, Side, firm::ClientDetails};
use ringside_tests::{lists::invented_cui, market::Market};

use super::{Seat, TOP, shown};

async fn add(market: &Market, number: u32, name: &str, mandate_until: &str) -> Result<ClientCode> {
    let details = ClientDetails {
        mandate_until: mandate_until.parse().ok(),
        ..ClientDetails::named(name, &invented_cui(number))
    };
    market.act("alfa-admin", Action::AddClient { details }).await?.client.context("no code was allotted")
}

async fn finds(seat: &Seat, search: &str, expected: &[&str]) -> Result<()> {
    let filter = ClientFilter { search: search.into(), troubled: false };
    shown!(seat, Clients { filter: filter.clone(), span: TOP }, |found| {
        found.rows.iter().map(|line| line.client.details.name.as_str()).eq(expected.iter().copied())
    })
    .await
    .map(drop)
}

#[tokio::test]
async fn a_search_ignores_accents_and_case_and_follows_a_colleagues_changes() -> Result<()> {
    let market = Market::open().await?;
    let seat = Seat::of(&market, "alfa").await?;
    finds(&seat, "", &["Demo Alfa Broker SRL", "Demo Moara SA"]).await?;

    let code = add(&market, 1, "Demo Țesătoria Brașov SRL", "").await?;
    add(&market, 2, "Demo Uzina Bălți SA", "").await?;
    let (cui, lower_code) = (format!("RO{}", invented_cui(1)), code.as_str().to_lowercase());
    for search in ["TESATORIA", "braşov ţes", &cui, &cui.replace("RO", "RO "), &lower_code] {
        finds(&seat, search, &["Demo Țesătoria Brașov SRL"]).await?;
    }
    finds(&seat, "", &["Demo Alfa Broker SRL", "Demo Moara SA", "Demo Țesătoria Brașov SRL", "Demo Uzina Bălți SA"])
        .await?;
    finds(&seat, "Demo Petrol", &[]).await?;

    let details = ClientDetails::named("Demo Filatura Iași SRL", &invented_cui(1));
    market.act("alfa-admin", Action::EditClient { client: code.clone(), details }).await?;
    finds(&seat, "iasi", &["Demo Filatura Iași SRL"]).await?;
    finds(&seat, "tesatoria", &[]).await?;
    assert_eq!(seat.office.suggest_clients("IAȘI")[0].code, code);

    market.act("alfa-admin", Action::RemoveClient { client: code }).await?;
    shown!(seat, Clients { filter: ClientFilter::default(), span: TOP }, |all| all.total == 3).await.map(drop)
}

#[tokio::test]
async fn suspended_clients_and_ending_mandates_can_be_listed_alone() -> Result<()> {
    let market = Market::open().await?;
    let client = market.client_of("alfa").await?;
    // It is 2 March.
    for (number, last_day) in (1..).zip(["2027-03-01", "2027-03-02", "2027-04-01", "2027-04-02"]) {
        add(&market, number, &format!("Demo {number} SRL"), last_day).await?;
    }
    market.act("alfa-admin", Action::SetClientSuspended { client, suspended: true }).await?;

    let seat = Seat::of(&market, "alfa-viewer").await?;
    let filter = ClientFilter { search: String::new(), troubled: true };
    let troubled = shown!(seat, Clients { filter: filter.clone(), span: TOP }, |_| true).await?;
    let standings: Vec<_> = troubled.rows.iter().map(|line| line.standing).collect();
    let ending = |days_left| ClientStanding::MandateEnding { days_left };
    assert_eq!(standings, [ClientStanding::MandateLapsed, ending(0), ending(30), ClientStanding::Suspended]);
    Ok(())
}

#[tokio::test]
async fn a_card_shows_what_the_clients_orders_tie_up() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;

    let (seat, client) = (Seat::of(&market, "alfa-admin").await?, market.client_of("alfa").await?);
    let card = shown!(seat, Client { client: client.clone() }, |_| true).await?;
    let tied: Vec<_> = card.line.tied.iter().map(|tied| (tied.guarantee, tied.open_value)).collect();
    assert_eq!(tied, [("42000".parse()?, "2110000".parse()?)]);
    Ok(())
}
