//! Every procedure of every ring, from both sides.

use anyhow::{Context, Result};
use ringside_practice::Variant;
use ringside_rules::{Definition, Kind, Stage};
use ringside_tests::{market::Market, window::Terminal};

use super::trades;

/// Each ring's procedures, with a price near its estimate.
const TABLE: [(&str, &str, &[Kind]); 5] = [
    ("ro-petroleum", "5000", &[Kind::Ceiling, Kind::Outcry, Kind::Double, Kind::DoubleOutcry, Kind::Direct]),
    ("md-petroleum", "21000", &[Kind::DeltaT, Kind::Direct]),
    ("ro-emissions", "350", &[Kind::DeltaT, Kind::Outcry, Kind::Double, Kind::DoubleOutcry, Kind::Direct]),
    ("ro-general", "1020", &[Kind::Ceiling, Kind::Outcry, Kind::Direct]),
    ("ro-produce", "1.25", &[Kind::Outcry]),
];

async fn trade(market: &Market, [buyer, seller]: &[Terminal; 2], ring: &str, kind: Kind, price: &str) -> Result<()> {
    let reference = price.parse()?;
    let at_our_price = |it: &mut Definition| it.confidential.reference_price.iter_mut().for_each(|it| *it = reference);
    let asset = market.list_with(ring, kind, Variant::Purchase, at_our_price).await?;
    for (terminal, client, side, verb) in
        [(buyer, "Demo Moara", "buy", "Cumpără"), (seller, "Demo Petrol", "sell", "Vinde")]
    {
        terminal.open_asset(&asset).await?;
        terminal.wait_for("ticket-client").await?;
        if terminal.count("ticket-side").await? > 0 {
            terminal.click(&format!("ticket-side-{side}")).await?;
        }
        terminal.draft_order(client, "100", price).await?;
        terminal.send(&format!("{verb} 100")).await?;
    }
    market.reach(&asset, Stage::Closed).await?;
    buyer.wait_text("standing", "Ați cumpărat 100").await?;
    seller.wait_text("standing", "Ați vândut 100").await?;
    assert_eq!(trades(market, &asset).await?, [format!("100 @ {price}")]);
    Ok(())
}

#[tokio::test]
async fn a_buyer_and_a_seller_trade_in_every_procedure_of_every_ring() -> Result<()> {
    let market = Market::open().await?;
    let terminals = [market.terminal("alfa").await?, market.terminal("beta").await?];
    for (ring, price, kinds) in TABLE {
        for &kind in kinds {
            trade(&market, &terminals, ring, kind, price).await.with_context(|| format!("{ring}, {kind}"))?;
        }
    }
    Ok(())
}
