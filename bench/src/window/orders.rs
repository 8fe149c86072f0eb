//! The two orders that the window's measures add to the deep book.

use std::time::Duration;

use anyhow::{Context, Result, bail};
use ringside_client::Account;
use ringside_protocol::{Accepted, Action, CommandId, Outcome, http::Submit};
use ringside_rules::{Amendment, AssetId, Attribute, Command, Entry, Instant, OrderId, Price, Quantity, Side};
use rust_decimal::dec;
use tokio::time::sleep;

use super::wall_clock;
use crate::market::{Market, ONLOOKER, PROBE};

/// Inside the load's spread.
const PRICE: Price = Price::new(dec!(1000));
/// It trades only whole, and no order of the load is as large.
const FIRST_QUANTITY: u32 = 100_000;
/// Pauses are drawn at random, so that the amendments fall anywhere in a frame.
const LONGEST_PAUSE_MS: u64 = 16;

/// A rival's order at the head of the book, whose quantity counts its own amendments.
pub(super) struct Marker {
    pub(super) order: OrderId,
    account: Account,
    asset: AssetId,
    quantity: u32,
}

impl Marker {
    pub(super) async fn enter(market: &Market, asset: &AssetId) -> Result<Self> {
        let order = buy(market, PROBE, asset, (FIRST_QUANTITY, PRICE, Attribute::Total)).await?;
        // It speaks over HTTP, and leaves the processor that a replica would take.
        let account = market.account(PROBE)?;
        Ok(Self { order, account, asset: asset.clone(), quantity: FIRST_QUANTITY })
    }

    pub(super) fn quantity(&self) -> u32 {
        self.quantity
    }

    /// Amends it again and again. Returns how often.
    pub(super) async fn count_for(&mut self, span: Duration) -> Result<usize> {
        let (began, first) = (std::time::Instant::now(), self.quantity);
        while began.elapsed() < span {
            sleep(Duration::from_millis(rand::random_range(0..=LONGEST_PAUSE_MS))).await;
            self.quantity += 1;
            let to = Amendment { quantity: Some(Quantity::new(self.quantity.into())), ..Amendment::default() };
            send(&self.account, &self.asset, Command::Amend { order: self.order.clone(), version: None, to }).await?;
        }
        Ok((self.quantity - first) as usize)
    }
}

/// In the middle of the bids, so that its place on the screen changes all the time.
pub(super) async fn enter_own_order(market: &Market, asset: &AssetId) -> Result<()> {
    buy(market, ONLOOKER, asset, (10, Price::new(dec!(950)), Attribute::Partial)).await.map(drop)
}

async fn buy(market: &Market, login: &str, asset: &AssetId, terms: (u32, Price, Attribute)) -> Result<OrderId> {
    let client = market.link(login).await?.read(|it| Some(it.picture.as_ref()?.firm()?.profile.own_account.clone()));
    let (quantity, price, attribute) = (Some(Quantity::new(terms.0.into())), Some(terms.1), Some(terms.2));
    let entry = Entry { quantity, price, attribute, ..Entry::new(client.context("a broker has no firm")?, Side::Buy) };
    send(&market.account(login)?, asset, Command::Enter { entry }).await?.order.context("no order was made")
}

async fn send(account: &Account, asset: &AssetId, command: Command) -> Result<Accepted> {
    let action = Action::Trade { asset: asset.clone(), command, automatic: false };
    let not_after = Instant::from_millis(wall_clock() as i64 + 60_000);
    match account.submit(&Submit { id: CommandId::random(), not_after, action }).await? {
        Outcome::Accepted(accepted) => Ok(accepted),
        other => bail!("the marked order was answered {other:?}"),
    }
}
