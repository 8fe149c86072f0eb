//! What a trading report records, on paper and as a spreadsheet.

use anyhow::Result;
use ringside_papers::PaperError;
use ringside_rules::{Command, deal::Ground};

use super::*;

#[tokio::test]
async fn a_report_records_orders_changes_pauses_trades_and_reserves() -> Result<()> {
    let mut market = Market::open().await?;
    let asset =
        market.list_with("md-petroleum", Kind::DeltaT, Variant::Purchase, |it| it.asset.reserves = true).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;
    let offer = market.enter("beta", &asset, Side::Sell, "100", "21300").await?;
    market.enter("gama", &asset, Side::Sell, "60", "21200").await?;
    direct(&market, &asset, Direction::Suspend { reason: "Pană de curent în sală".into() }).await?;
    market.pass(90);
    direct(&market, &asset, Direction::Resume { reason: "Curentul a revenit".into() }).await?;
    market.stop().await?;
    market.pass(120);
    market.start().await?;
    market.reprice("beta", &asset, &offer, "21050").await?;
    let early = TradingReport::new(&issue(&market, English), None, &record(&market, "alfa", &asset).await?);
    assert_eq!(early.err(), Some(PaperError::NotClosed));
    market.reach(&asset, Stage::Closed).await?;

    print(&report(&market, "alfa", &asset, &issue(&market, Romanian)).await?.paper())?.says(&[
        "Raport de tranzacționare",
        "Exemplarul societății Demo Alfa Broker SRL",
        "100 t, la prețul mediu de 21.050,00 MDL/t; în total 2.105.000,00 MDL",
        "Ofertant 1 Demo Petrol SRL, prin Demo Beta Broker SRL Vânzare 100 21.300,00 Parțial",
        "02.03.2027 10:03:30 Ofertant 1 Preț modificat de la 21.300,00 100 21.050,00 Parțial",
        "Brokeri cu statut de rezervă Loc Ordin Titular Cantitate Preț Tranzacționat Stare 1 Ofertant 2 Demo Gama Broker SRL 60",
        "02.03.2027 10:00:00 02.03.2027 10:01:30 90 Suspendare: Pană de curent în sală Reluare: Curentul a revenit",
        "02.03.2027 10:01:30 02.03.2027 10:03:30 120 Sistemul bursei nu a funcționat",
    ])?;

    let sheets = sheets(&report(&market, "alfa", &asset, &issue(&market, English)).await?)?;
    let names: Vec<_> = sheets.iter().map(|(name, _)| name.as_str()).collect();
    assert_eq!(names, ["Asset", "Trades", "Reserves", "Orders", "Ranking", "Pauses", "Changes"]);
    let trade = "Demo Moara SA, through Demo Alfa Broker SRL (Initiator)|\
                 Demo Petrol SRL, through Demo Beta Broker SRL (Bidder 1)|100|21050|2105000";
    assert!(sheets[1].1[1].ends_with(trade), "{:?}", sheets[1]);
    Ok(())
}

#[tokio::test]
async fn a_promoted_reserve_stays_a_reserve_and_its_trade_is_told_apart() -> Result<()> {
    let market = Market::open().await?;
    let asset =
        market.list_with("md-petroleum", Kind::DeltaT, Variant::Purchase, |it| it.asset.reserves = true).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;
    market.enter("beta", &asset, Side::Sell, "100", "21000").await?;
    market.enter("gama", &asset, Side::Sell, "100", "21050").await?;
    market.reach(&asset, Stage::Closed).await?;
    sign(&market, "alfa", &asset, Side::Buy).await?;
    sign(&market, "beta", &asset, Side::Sell).await?;
    let (ground, note) = (Ground::SaleNotSigned, "Nu a semnat".into());
    let command = DealCommand::Report { asset: asset.clone(), trade: 1, side: Side::Buy, ground, note, reserve: None };
    market.act("alfa", Action::Deal { command }).await?;

    print(&report(&market, "alfa", &asset, &issue(&market, English)).await?.paper())?.says(&[
        "100 t, at a mean price of 21,000.00 MDL/t; 2,100,000.00 MDL in all",
        "Trades from no. 2 on were made after the session",
        "100 21,050.00 2,105,000.00",
        "Reserves Place Order Owner Quantity Price Traded Status 1 Bidder 2 Demo Termo SA, through Demo Gama Broker SRL",
    ])
}

#[tokio::test]
async fn an_outcry_has_its_draw_its_calls_and_its_raises() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-produce", Kind::Outcry).await?;
    market.enter("alfa", &asset, Side::Buy, "40000", "1.37").await?;
    let order = market.enter("beta", &asset, Side::Sell, "40000", "1.3").await?;
    market.enter("gama", &asset, Side::Sell, "40000", "1.3").await?;
    market.reach(&asset, Stage::Free).await?;
    let session = market.session(&asset).await?;
    let price = session.progress().running_auction().context("the auction runs")?.price;
    market.trade("beta", &asset, Command::Raise { order: order.clone(), price }).await?;
    market.reach(&asset, Stage::Closed).await?;

    let number = session.order(&order).and_then(|order| order.ring_number).context("beta has drawn")?;
    print(&report(&market, "gama", &asset, &issue(&market, English)).await?.paper())?.says(&[
        "The draw of ring numbers",
        &format!("{number} No. {number} Demo Petrol SRL, through Demo Beta Broker SRL"),
        "Buy 40,000 secret Partial",
        &format!("Price announced, main step {price}"),
        &format!("No. {number} Paddle raised 40,000 {price}"),
        "Ceiling announced; filled 40,000 1.37",
    ])
}

#[tokio::test]
async fn hundreds_of_changes_break_across_pages_that_are_all_headed_numbered_and_marked() -> Result<()> {
    const CHANGES: u32 = 200;
    let market = Market::open().await?;
    let asset = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "20000").await?;
    let offer = market.enter("beta", &asset, Side::Sell, "100", "31000").await?;
    for change in 1..=CHANGES {
        market.reprice("beta", &asset, &offer, &(31_000 - 10 * change).to_string()).await?;
    }
    market.reach(&asset, Stage::Closed).await?;
    let practice = Issue { practice: true, ..issue(&market, English) };
    let report = report(&market, "beta", &asset, &practice).await?;

    let pdf = print(&report.paper())?;
    let pages = pdf.pages();
    assert!(pages.len() >= 4, "{} pages", pages.len());
    for (page, number) in pages.iter().zip(1..) {
        page.says(&["PRACTICE", &format!("Trading report {asset}"), &format!("Page {number} of {}", pages.len())])?;
        if page.says(&["Price changed"]).is_ok() {
            page.says(&["No. Time Order Event Quantity Price Attribute"])?;
        }
    }
    let grouped = |price: u32| format!("{},{:03}.00", price / 1000, price % 1000);
    for change in 1..=CHANGES {
        let (was, now) = (grouped(31_010 - 10 * change), grouped(31_000 - 10 * change));
        // The first row is the start of the opening stage.
        let row = change + 1;
        pdf.says(&[&format!(" {row} 2 Mar 2027 10:00:00 Bidder 1 Price changed from {was} 100 {now} Partial")])?;
    }
    assert!(sheets(&report)?.iter().all(|(name, _)| name.starts_with("PRACTICE ")));
    Ok(())
}
