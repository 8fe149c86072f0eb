//! Each procedure, traded to its end in the real window.

mod ceiling;
mod delta_t;
mod direct;
mod double;
mod outcry;
mod rings;
mod special;

use anyhow::{Context, Result};
use ringside_rules::{AssetId, Attribute, Command, Entry, OrderId, Side};
use ringside_tests::{market::Market, window::Options};

/// The smallest screen that the terminal is made for.
fn small() -> Options {
    Options { screen: (1366, 768), ..Options::default() }
}

/// The exchange's own record of them, as "quantity @ price".
async fn trades(market: &Market, asset: &AssetId) -> Result<Vec<String>> {
    let session = market.session(asset).await?;
    let line = |trade: &ringside_rules::Trade| {
        format!("{} @ {}", trade.quantity.value().normalize(), trade.price.value().normalize())
    };
    Ok(session.trades().iter().map(line).collect())
}

async fn enter_total(market: &Market, login: &str, asset: &AssetId, terms: (Side, &str, &str)) -> Result<OrderId> {
    let entry = market.entry(login, asset, terms.0, terms.1, terms.2).await?;
    let entry = Entry { attribute: Some(Attribute::Total), ..entry };
    market.trade(login, asset, Command::Enter { entry }).await?.order.context("the answer names no order")
}
