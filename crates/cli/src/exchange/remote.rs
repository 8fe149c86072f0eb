//! A coordinator's way into the exchange of a folder: through its server, or if none runs through one of our own.

use std::path::Path;

use anyhow::bail;
use chrono::TimeDelta;
use ringside_client::{Account, Endpoint};
use ringside_exchange::{Config, Exchange, Mode, StartError, StoreError};
use ringside_practice::journal_folder;
use ringside_protocol::{Action, CommandId, Outcome, Query, Reply, http::Submit};

use super::key::Key;

const COMMAND_LIFE: TimeDelta = TimeDelta::minutes(1);

pub(super) struct Remote {
    account: Account,
    own: Option<Exchange>,
}

impl Remote {
    pub(super) async fn reach(data: &Path) -> anyhow::Result<Self> {
        let started = Exchange::start(Config { mode: Mode::Maintenance, ..Config::new(journal_folder(data)) }).await;
        let (key, own) = match started {
            Ok(exchange) => (Key::to(&exchange).await?, Some(exchange)),
            Err(StartError::Store(StoreError::InUse { .. })) => (Key::read(data)?, None),
            Err(StartError::Store(StoreError::OtherKind { .. })) => {
                bail!("a practice market is administered only while it runs; start `exchange serve --practice` first")
            }
            Err(error) => return Err(error.into()),
        };
        Ok(Self { account: Account::new(Endpoint::new(key.url.parse()?)?, key.tokens), own })
    }

    pub(super) async fn act(&self, action: Action) -> anyhow::Result<Outcome> {
        let not_after = self.account.endpoint().about().await?.at + COMMAND_LIFE;
        Ok(self.account.submit(&Submit { id: CommandId::random(), not_after, action }).await?)
    }

    pub(super) async fn query(&self, query: Query) -> anyhow::Result<Reply> {
        Ok(self.account.query(&query).await?)
    }

    pub(super) async fn leave(self) {
        if let Some(exchange) = self.own {
            exchange.stop().await;
        }
    }
}
