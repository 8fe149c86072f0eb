//! A coordinator's way into the exchange of a folder: through its server, or if none runs through one of our own.

use anyhow::bail;
use chrono::TimeDelta;
use ringside_client::{Account, Endpoint};
use ringside_exchange::{Config, Exchange, Mode, Place, StartError, StoreError};
use ringside_practice::journal_folder;
use ringside_protocol::{Action, CommandId, Outcome, Query, Reply, http::Submit};

use super::key::Key;

const COMMAND_LIFE: TimeDelta = TimeDelta::minutes(1);

pub(super) struct Remote {
    account: Account,
    own: Option<Exchange>,
}

impl Remote {
    pub(super) async fn reach(Place { data, database }: Place) -> anyhow::Result<Self> {
        let config = Config { mode: Mode::Maintenance, database, ..Config::new(journal_folder(&data)) };
        let (key, own) = match Exchange::start(config).await {
            Ok(exchange) => (Key::to(&exchange).await?, Some(exchange)),
            Err(StartError::Store(StoreError::InUse { .. })) => (Key::read(&data)?, None),
            // The folder of a server on PostgreSQL holds its key and no journal.
            Err(absent @ StartError::Store(StoreError::Absent { .. })) => (Key::read(&data).map_err(|_| absent)?, None),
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
