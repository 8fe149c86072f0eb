//! The stories that the documents are about.

mod contracts;
mod others;
mod reports;
mod secrets;
mod typed_text;

use anyhow::{Context, Result, bail};
use ringside_documents::table::Dialect;
use ringside_papers::{Issue, Paper, TradingReport};
use ringside_practice::Variant;
use ringside_protocol::{Action, Query, Reply, SessionRecord};
use ringside_rules::{
    AssetId, Definition, Direction, Kind, Side, Stage,
    deal::{DealCommand, ExchangeContract},
};
use ringside_tests::{
    market::{COORDINATOR, Market},
    pdf::Pdf,
};

use Dialect::{English, Romanian};

fn issue(market: &Market, dialect: Dialect) -> Issue {
    Issue { dialect, exchange: Some("Bursa Demo".into()), practice: false, at: market.now() }
}

/// Set `RINGSIDE_KEEP_PDF` to a folder to look at what the tests make.
fn print(paper: &Paper) -> Result<Pdf> {
    let bytes = paper.pdf()?;
    if let Some(folder) = std::env::var_os("RINGSIDE_KEEP_PDF") {
        let test = std::thread::current().name().unwrap_or_default().replace("::", "-");
        std::fs::write(std::path::Path::new(&folder).join(format!("{test} {}.pdf", paper.name())), &bytes)?;
    }
    Pdf::read(&bytes)
}

/// A Δt session in which `alfa`, the initiator, trades 100 with `beta` at `price`.
async fn traded(
    market: &Market,
    ring: &str,
    variant: Variant,
    price: &str,
    change: impl FnOnce(&mut Definition),
) -> Result<AssetId> {
    let asset = market.list_with(ring, Kind::DeltaT, variant, |definition| {
        change(definition);
        definition.confidential.reference_price = price.parse().ok();
        definition.asset.published_reference = None;
    });
    let asset = asset.await?;
    let side = market.session(&asset).await?.asset().side.context("it has an initiator")?;
    market.enter("alfa", &asset, side, "100", price).await?;
    market.enter("beta", &asset, side.opposite(), "100", price).await?;
    market.reach(&asset, Stage::Closed).await?;
    Ok(asset)
}

async fn contract(market: &Market, login: &str, asset: &AssetId) -> Result<ExchangeContract> {
    market.picture(login).await?.deals().of(asset).contract(1).cloned().context("there is no contract")
}

async fn sign(market: &Market, login: &str, asset: &AssetId, side: Side) -> Result<()> {
    let hash = contract(market, login, asset).await?.hash;
    let command = DealCommand::Sign { asset: asset.clone(), trade: 1, side, hash };
    market.act(login, Action::Deal { command }).await.map(drop)
}

async fn direct(market: &Market, asset: &AssetId, direction: Direction) -> Result<()> {
    market.act(COORDINATOR, Action::Direct { asset: asset.clone(), direction }).await.map(drop)
}

/// Over the network, as `login`'s own terminal asks for it.
async fn record(market: &Market, login: &str, asset: &AssetId) -> Result<SessionRecord> {
    let link = market.link(login, ringside_client::Storage::Memory).await?;
    link.until(|state| state.picture.as_ref().map(drop)).await;
    let reply = link.query(Query::Report { asset: asset.clone() }).await?;
    link.close().await;
    let Reply::Report { record } = reply else { bail!("the exchange answered {reply:?}") };
    Ok(*record)
}

async fn report(market: &Market, login: &str, asset: &AssetId, issue: &Issue) -> Result<TradingReport> {
    let picture = market.picture(login).await?;
    let reader = picture.firm().map(|firm| firm.profile.name.as_str());
    Ok(TradingReport::new(issue, reader, &record(market, login, asset).await?)?)
}

/// Each sheet's name, and its rows with `|` between the cells.
fn sheets(report: &TradingReport) -> Result<Vec<(String, Vec<String>)>> {
    use calamine::Reader;
    let mut workbook = calamine::Xlsx::new(std::io::Cursor::new(report.workbook()?))?;
    let line = |row: &[calamine::Data]| row.iter().map(ToString::to_string).collect::<Vec<_>>().join("|");
    Ok(workbook.worksheets().into_iter().map(|(name, cells)| (name, cells.rows().map(line).collect())).collect())
}
