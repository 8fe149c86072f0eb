//! A real exchange on loopback, on a clock that only the test moves, with invented firms that are ready to trade.

mod firms;
mod line;
mod sessions;

use std::sync::Arc;

use anyhow::{Context, Result, bail};
use chrono::TimeDelta;
use ringside_client::{Account, Endpoint, Link, Storage};
use ringside_exchange::{Clock, Config, Exchange, Operator};
use ringside_protocol::{Accepted, Action, Outcome, Picture};
use ringside_rules::Instant;
use tempfile::TempDir;
use tokio::runtime::{Builder, Runtime};

pub use self::line::{Condition, Line, Trap};

pub const COORDINATOR: &str = "coordinator";
/// Everybody's, once [`Market::give_password`] has set it.
pub const PASSWORD: &str = "parola de incercare";
/// Tuesday 2 March 2027, 09:59 in Bucharest, so that a session listed first opens at 10:00.
const START: Instant = Instant::from_millis(1_803_974_340_000);

pub struct Market {
    // Fields drop in order: the exchange ends before its folder is removed.
    exchange: Option<Exchange>,
    line: Arc<Line>,
    runtime: OwnRuntime,
    config: Config,
    _folder: TempDir,
}

/// The test's own thread blocks while it starts a window, and the other terminals must not miss a heartbeat.
struct OwnRuntime(Option<Runtime>);

impl OwnRuntime {
    async fn run<T: Send + 'static>(&self, work: impl Future<Output = T> + Send + 'static) -> Result<T> {
        Ok(self.0.as_ref().context("the runtime has ended")?.spawn(work).await?)
    }
}

impl Drop for OwnRuntime {
    fn drop(&mut self) {
        if let Some(runtime) = self.0.take() {
            runtime.shutdown_background();
        }
    }
}

impl Market {
    /// With the firms `alfa`, `beta` and `gama`, and no asset yet.
    pub async fn open() -> Result<Self> {
        let market = Self::empty().await?;
        market.found_firms().await?;
        Ok(market)
    }

    /// An exchange at its first start: no firm, and a coordinator who has no password.
    pub async fn empty() -> Result<Self> {
        let folder = TempDir::new()?;
        let config = Config { name: "Bursa Demo".into(), clock: Clock::manual(START), ..Config::new(folder.path()) };
        let runtime = OwnRuntime(Some(Builder::new_multi_thread().worker_threads(1).enable_all().build()?));
        let line = runtime.run(Line::open()).await??;
        let mut market = Self { exchange: None, line, runtime, config, _folder: folder };
        market.start().await?;
        Ok(market)
    }

    /// Starts the exchange again after [`Self::stop`], on its journal and at the same [`Self::url`].
    pub async fn start(&mut self) -> Result<()> {
        let exchange = self.runtime.run(Exchange::start(self.config.clone())).await??;
        self.line.lead_to(Some(exchange.address()));
        self.exchange = Some(exchange);
        Ok(())
    }

    pub async fn stop(&mut self) -> Result<()> {
        self.line.lead_to(None);
        self.runtime.run(self.exchange.take().context("the exchange is already stopped")?.stop()).await
    }

    /// It leads through [`Self::line`].
    pub fn url(&self) -> String {
        format!("http://{}", self.line.address())
    }

    /// The network between every client and the exchange, for the test to spoil.
    pub fn line(&self) -> &Line {
        &self.line
    }

    pub fn operator(&self) -> Result<Operator> {
        Ok(self.exchange.as_ref().context("the exchange is stopped")?.operator())
    }

    /// Where the exchange keeps all that it stores.
    pub fn folder(&self) -> &std::path::Path {
        &self.config.data
    }

    pub fn clock(&self) -> &Clock {
        &self.config.clock
    }

    pub fn now(&self) -> Instant {
        self.clock().now()
    }

    /// Whatever falls due on the way has happened before the exchange takes its next command.
    pub fn pass(&self, seconds: i64) {
        self.clock().advance(TimeDelta::seconds(seconds));
    }

    /// Acts as `login` without a window, under the ordinary rules, and fails unless that is accepted.
    pub async fn act(&self, login: &str, action: Action) -> Result<Accepted> {
        match self.try_act(login, action.clone()).await? {
            Outcome::Accepted(accepted) => Ok(accepted),
            other => bail!("{login} was answered {other:?} to {action:?}"),
        }
    }

    pub async fn try_act(&self, login: &str, action: Action) -> Result<Outcome> {
        Ok(self.operator()?.act(&login.into(), action).await?)
    }

    /// What `login` can see at this moment.
    pub async fn picture(&self, login: &str) -> Result<Picture> {
        Ok(self.operator()?.snapshot(&login.into()).await?.into())
    }

    pub async fn give_password(&self, login: &str) -> Result<()> {
        Ok(self.operator()?.set_password(&login.into(), PASSWORD).await?)
    }

    /// The code with which [`COORDINATOR`] signs in for the first time.
    pub async fn first_invitation(&self) -> Result<String> {
        let invitation = self.operator()?.first_invitation().await?.context("a coordinator has a password")?;
        Ok(invitation.code.expose().to_owned())
    }

    /// A client without a window, on a device of its own. It connects in the background.
    pub async fn link(&self, login: &str, storage: Storage) -> Result<Link> {
        let tokens = self.operator()?.sign_in(&login.into(), "no window").await?;
        Ok(Link::open(Account::new(Endpoint::new(self.url().parse()?)?, tokens), storage).await?)
    }
}
