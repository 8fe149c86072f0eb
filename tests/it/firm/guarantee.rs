//! The guarantee account as its screen shows it.

use anyhow::{Context, Result, bail};
use chrono::TimeDelta;
use ringside_documents::statement::statement_table;
use ringside_documents::table::{Dialect, TableFormat};
use ringside_office::DepositStanding;
use ringside_practice::Variant;
use ringside_protocol::{Action, Decision, Query, Reply};
use ringside_rules::{
    Currency, Kind, Money, Side, Stage,
    firm::{DepositForm, DepositNotice, ReturnRequest},
};
use ringside_tests::market::{COORDINATOR, Market};

use super::{Seat, shown};

const DAY: i64 = 24 * 60 * 60;

fn lei(amount: i64) -> Money {
    Money::new(amount.into())
}

#[tokio::test]
async fn the_watch_list_is_covered_session_by_session_and_not_by_a_letter_that_expires_first() -> Result<()> {
    let market = Market::open().await?;
    let firm = market
        .found_firm("zeta", ["Demo Zeta SRL", "RO9990000164"], ["Demo Recolte SRL", "RO9990000261"], 50_000)
        .await?;
    let notice = DepositNotice {
        ring: "md-petroleum".parse()?,
        form: DepositForm::BankLetter,
        amount: lei(100_000),
        reference: "SGB 1".into(),
        expires_on: "2027-03-03".parse().ok(),
    };
    let number = market.act("zeta-admin", Action::DeclareDeposit { notice }).await?.number.context("no number")?;
    market.act(COORDINATOR, Action::DecideDeposit { firm, number, decision: Decision::Accept }).await?;

    // Each blocks 2% of 100 t at 21,000.
    let in_a_week = market.list_with("md-petroleum", Kind::DeltaT, Variant::Purchase, |definition| {
        let (schedule, week) = (&mut definition.schedule, TimeDelta::days(7));
        schedule.free = schedule.free + week;
        for start in [&mut schedule.opening, &mut schedule.closing, &mut schedule.end] {
            *start = start.map(|start| start + week);
        }
    });
    let assets = vec![in_a_week.await?, market.list("md-petroleum", Kind::DeltaT).await?];
    let seat = Seat::of(&market, "zeta").await?;
    let cover = shown!(seat, Cover { assets: assets.clone() }, |_| true).await?;
    let figures: Vec<_> = cover.iter().map(|line| (&line.asset, line.needed, line.available, line.shortfall)).collect();
    assert_eq!(
        figures,
        [(&assets[1], lei(42_000), lei(150_000), None), (&assets[0], lei(42_000), lei(8_000), Some(lei(34_000)))]
    );

    market.enter("alfa", &assets[1], Side::Buy, "100", "21100").await?;
    market.enter("zeta", &assets[1], Side::Sell, "50", "21200").await?;
    let cover = shown!(seat, Cover { assets: assets.clone() }, |cover| cover[0].entered).await?;
    assert_eq!(cover[1].shortfall, Some(lei(13_000)));
    let view = shown!(seat, Guarantee { currency: Some(Currency::Mdl) }, |_| true).await?;
    assert_eq!(view.deposits[0].standing, DepositStanding::Ending { days_left: 1 });
    assert_eq!(
        (view.by_client[0].client.name.as_str(), view.by_client[0].guarantee),
        ("Demo Recolte SRL", lei(21_000))
    );
    assert_eq!((view.returnable, view.reallocatable), (lei(50_000), None));

    market.pass(2 * DAY);
    let view = shown!(seat, Guarantee { currency: Some(Currency::Mdl) }, |view| view.blocks.is_empty()
        && view.balance.free == lei(50_000));
    assert_eq!(view.await?.deposits[0].standing, DepositStanding::Expired);
    Ok(())
}

#[tokio::test]
async fn freed_money_waits_for_its_reallocation_a_return_falls_overdue_and_the_statement_tells_it_all() -> Result<()> {
    let market = Market::open().await?;
    let seat = Seat::of(&market, "beta-admin").await?;
    let asset = market.list("ro-emissions", Kind::Double).await?;
    market.enter("beta", &asset, Side::Sell, "100", "351").await?;
    let blocked = shown!(seat, Guarantee { currency: None }, |view| view.blocks.len() == 1).await?.balance.blocked;
    market.reach(&asset, Stage::Closed).await?;
    shown!(seat, Guarantee { currency: None }, |view| view.reallocatable == Some(blocked)).await?;

    market.act("beta-admin", Action::RequestReallocation { currency: Currency::Ron, amount: blocked }).await?;
    let (bank, iban) = ("Banca Demo".into(), "RO03BTRL0000000009900142".into());
    let request = ReturnRequest { currency: Currency::Ron, amount: lei(100), bank, iban };
    market.act("beta-admin", Action::RequestReturn { request }).await?;
    let view = shown!(seat, Guarantee { currency: None }, |view| view.returns.len() == 1).await?;
    let left = blocked - lei(100);
    assert_eq!((view.balance.awaiting_reallocation, view.reallocations[0].in_effect), (left, false));
    assert_eq!((view.returns[0].request.due_on, view.returns[0].overdue), ("2027-03-05".parse()?, false));

    market.pass(4 * DAY);
    let view = shown!(seat, Guarantee { currency: None }, |view| view.returns[0].overdue).await?;
    assert_eq!((view.balance.awaiting_reallocation, view.reallocations[0].in_effect), (Money::ZERO, true));
    let firm = market.firm_of("beta").await?;
    market.act(COORDINATOR, Action::DecideReturn { firm, number: 1, decision: Decision::Accept }).await?;

    let query = Query::Statement { firm: None, currency: Currency::Ron, from: "2027-03-01".parse()?, to: view.today };
    let Reply::Statement { statement } = market.operator()?.query(&"beta-admin".into(), query).await? else {
        bail!("no statement")
    };
    let text = String::from_utf8(statement_table(&statement, Dialect::Romanian).write(TableFormat::Csv)?)?;
    let entries: Vec<_> = text.lines().skip(1).filter_map(|line| line.split(';').nth(1)).collect();
    assert_eq!(entries, ["Sold inițial", "Depunere", "Blocare", "Deblocare", "Restituire", "Sold final"]);
    assert!(text.trim_end().ends_with("999900,00;0,00;RON"), "{text}");
    Ok(())
}
