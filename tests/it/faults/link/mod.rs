//! The client against the real exchange: whose clock decides, one outcome for a command, and no doubtful view.

mod clock;
mod outcome;
mod stale;
mod standby;

use std::time::Duration;

use anyhow::{Context, Result};
use ringside_client::{Link, NotSent, Pending, State, Storage};
use ringside_protocol::{CommandId, Outcome};
use ringside_rules::{AssetId, Command, Kind, Side};
use ringside_tests::market::Market;
use tokio::time::timeout;

/// Long enough for a machine that is busy compiling. A passing test never waits it out.
const PATIENCE: Duration = Duration::from_secs(45);

/// The opening stage of alfa's purchase of diesel, with beta's broker connected.
struct Seller {
    market: Market,
    diesel: AssetId,
    link: Link,
}

impl Seller {
    async fn connected(storage: Storage) -> Result<Self> {
        let market = Market::open().await?;
        let diesel = market.list("md-petroleum", Kind::DeltaT).await?;
        market.enter("alfa", &diesel, Side::Buy, "100", "21100").await?;
        let seller = Self { link: market.link("beta", storage).await?, market, diesel };
        seller.until_live().await?;
        Ok(seller)
    }

    async fn until<T>(&self, awaited: &str, find: impl FnMut(&State) -> Option<T>) -> Result<T> {
        timeout(PATIENCE, self.link.until(find)).await.with_context(|| format!("waited in vain for {awaited}"))
    }

    async fn until_live(&self) -> Result<()> {
        self.until("a live link", |state| state.status.is_live().then_some(())).await
    }

    async fn offer(&self, quantity: &str, price: &str) -> Result<Command> {
        Ok(Command::Enter { entry: self.market.entry("beta", &self.diesel, Side::Sell, quantity, price).await? })
    }

    async fn send(&self, command: Command) -> Result<Pending, NotSent> {
        self.link.trade(CommandId::random(), self.diesel.clone(), command, false).await
    }

    async fn offers_at_the_exchange(&self) -> Result<usize> {
        Ok(self.market.session(&self.diesel).await?.counter_orders().count())
    }

    fn offers_in(&self, state: &State) -> Option<usize> {
        Some(state.picture.as_ref()?.session(&self.diesel)?.counter_orders().count())
    }
}

async fn outcome_of(pending: Pending) -> Result<Outcome> {
    timeout(PATIENCE, pending.outcome()).await.context("no answer came")?.context("the link ended first")
}
