//! A real `ringside-cli exchange serve` on loopback, with invented firms and assets that are open for trading.

mod founding;
mod history;
mod load;
mod wire;

use std::{
    collections::HashMap,
    sync::{Arc, atomic::AtomicI64},
};

use anyhow::{Context, Result, bail};
use ringside_client::{Account, Endpoint, Link, Storage};
use ringside_protocol::{Query, Reply, http::Tokens};
use ringside_rules::{AssetId, ClientCode, OrderId, Session, Side, UserId};
use tempfile::TempDir;

pub(crate) use self::{
    founding::{invented_cui, order, price},
    load::Load,
    wire::{Heard, OwnThread, Wire},
};
use crate::program::Server;

/// A broker of the first firm, who has [`PASSWORD`]. No load uses this login.
pub(crate) const WATCHER: &str = "watcher";
pub(crate) const PASSWORD: &str = "parola de incercare";
/// The one broker of a further firm, which has no part in the books or the load. It has [`PASSWORD`] too.
pub(crate) const ONLOOKER: &str = "onlooker";
/// A broker of the second firm. No load uses this login either.
pub(crate) const PROBE: &str = "probe";
/// The first firm's.
pub(crate) const ADMINISTRATOR: &str = "admin-0";

#[derive(Debug, Clone, Copy)]
pub(crate) struct Plan {
    /// At least two.
    pub(crate) firms: usize,
    /// They are dealt out among the firms, and the resting orders among them.
    pub(crate) brokers: usize,
    pub(crate) assets: usize,
    /// The resting orders of the first asset. The others have eight each.
    pub(crate) deep_book: usize,
    /// How far back its finished sessions go. There are ten in each week.
    pub(crate) history_days: u32,
}

impl Plan {
    pub(crate) const BUSY: Self = Self { firms: 8, brokers: 32, assets: 200, deep_book: 500, history_days: 0 };
}

#[derive(Debug, Clone)]
pub(crate) struct Broker {
    pub(crate) login: UserId,
    /// Whose the resting orders are.
    pub(crate) client: ClientCode,
    /// It has no resting order, so it can trade with any.
    own_account: ClientCode,
    resting: Vec<Resting>,
}

#[derive(Debug, Clone)]
struct Resting {
    asset: AssetId,
    order: OrderId,
    side: Side,
    /// Where its price stands, which one load leaves for the next.
    offset: Arc<AtomicI64>,
}

/// What founding leaves, beside the exchange's folder.
struct Founded {
    brokers: Vec<Broker>,
    assets: Vec<AssetId>,
    /// Oldest first.
    finished: Vec<AssetId>,
    /// They open streams for a quarter of an hour.
    tokens: HashMap<UserId, Tokens>,
}

pub(crate) struct Market {
    // Fields drop in order: the server ends before its folder is removed.
    server: Server,
    founded: Founded,
    folder: TempDir,
}

impl Market {
    pub(crate) async fn open(plan: Plan) -> Result<Self> {
        let folder = TempDir::with_prefix("ringside-bench-")?;
        let founded = founding::found(folder.path(), plan).await.context("the market cannot be founded")?;
        Ok(Self { server: Server::exchange(folder.path()).await?, founded, folder })
    }

    pub(crate) async fn kill(&mut self) -> Result<()> {
        self.server.kill().await
    }

    /// After [`Self::kill`], at a new address.
    pub(crate) async fn start_again(&mut self) -> Result<()> {
        self.server = Server::exchange(self.folder.path()).await?;
        Ok(())
    }

    pub(crate) fn url(&self) -> &str {
        self.server.url()
    }

    pub(crate) fn pid(&self) -> u32 {
        self.server.pid()
    }

    /// Double-competitive, and open for hours. Buys rest below 1,000 and sells from 1,001.
    pub(crate) fn assets(&self) -> &[AssetId] {
        &self.founded.assets
    }

    pub(crate) fn finished(&self) -> &[AssetId] {
        &self.founded.finished
    }

    pub(crate) fn brokers(&self) -> &[Broker] {
        &self.founded.brokers
    }

    pub(crate) fn tokens(&self, login: &str) -> Result<&Tokens> {
        self.founded.tokens.get(&login.into()).with_context(|| format!("{login} is not signed in"))
    }

    pub(crate) fn account(&self, login: &str) -> Result<Account> {
        Ok(Account::new(Endpoint::new(self.url().parse()?)?, self.tokens(login)?.clone()))
    }

    /// Returns once it is live.
    pub(crate) async fn link(&self, login: &str) -> Result<Link> {
        let link = Link::open(self.account(login)?, Storage::Memory).await?;
        link.until(|state| state.status.is_live().then_some(())).await;
        Ok(link)
    }

    /// A stream that is not open yet, so that it can be opened on the thread that will read it.
    pub(crate) fn wire(&self, login: &str) -> Result<impl Future<Output = Result<Wire>> + use<>> {
        Ok(Wire::open(self.url().to_owned(), self.tokens(login)?.access_token.clone()))
    }

    /// As the exchange has it now, cut down to what [`WATCHER`] may see.
    pub(crate) async fn session(&self, asset: &AssetId) -> Result<Session> {
        match self.account(WATCHER)?.query(&Query::Session { asset: asset.clone() }).await? {
            Reply::Session { session } => Ok(Session::from_view(*session)),
            other => bail!("the exchange answered {other:?}"),
        }
    }
}
