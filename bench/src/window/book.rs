//! The check that what was timed was right: the book on the screen is the exchange's.

use anyhow::{Result, ensure};
use ringside_rules::{AssetId, Order, Session, Side};
use rust_decimal::Decimal;
use serde_json::json;

use super::contender::Contender;
use crate::market::Market;

/// As many as the terminal lists.
const LEVELS: usize = 100;
/// Scrolls a side to its end, and reads each level's figures in Romanian.
const READ_SIDE: &str = "const side = document.querySelector(`[data-test=levels-${arguments[0]}]`);
    side.scrollTop = side.scrollHeight;
    const figure = (part) => part.textContent.trim().replaceAll('.', '').replace(',', '.');
    return [...side.querySelectorAll('[data-test=level]')]
        .map((level) => [...level.querySelectorAll('.muted, .figure')].map(figure));";

/// For a market that has come to rest.
pub(super) async fn check(terminal: &Contender, market: &Market, asset: &AssetId) -> Result<()> {
    let session = market.session(asset).await?;
    terminal.window.wait_live().await?;
    for (side, name) in [(Side::Buy, "buy"), (Side::Sell, "sell")] {
        let expected = levels(&session, side);
        ensure!(!expected.is_empty(), "the exchange has no {name} order");
        let is_equal = async || {
            let shown: Vec<[String; 3]> = terminal.probe(READ_SIDE, &[json!(name)]).await?;
            let shown = shown.iter().flatten().map(|figure| figure.parse()).collect::<Result<Vec<Decimal>, _>>()?;
            ensure!(shown == expected, "it shows {shown:?}, and the exchange has {expected:?}");
            Ok(())
        };
        terminal.window.eventually(&format!("the {name} side to be the exchange's"), is_equal).await?;
    }
    Ok(())
}

/// Each level's number of orders, quantity and price, one after another.
fn levels(session: &Session, side: Side) -> Vec<Decimal> {
    let ranked: Vec<&Order> = session.ranked(side).collect();
    let figures = |orders: &[&Order]| {
        let quantity = orders.iter().map(|order| order.remainder().value()).sum();
        [orders.len().into(), quantity, orders[0].price.unwrap_or_default().value()]
    };
    ranked.chunk_by(|one, other| one.price == other.price).take(LEVELS).flat_map(figures).collect()
}
