//! Entering and leaving the embedded practice market.

use std::{fs, sync::Arc};

use ringside_client::Storage;
use ringside_practice::PracticeMarket;
use ringside_rules::firm::Role;
use tokio::sync::RwLockReadGuard;

use super::{Connection, Host, Venue};
use crate::{
    failure::{Failure, Result},
    preferences::Place,
};

const KEY_PREFIX: &str = "practice ";

impl Host {
    pub(crate) async fn open_practice(self: &Arc<Self>) -> Result {
        self.enter_practice(None, false).await
    }

    /// Connects every window to the practice market as `role`, or in the role last taken, after a reset if asked.
    pub(crate) async fn enter_practice(self: &Arc<Self>, role: Option<Role>, reset: bool) -> Result {
        let _switching = self.begin_switch().await?;
        self.prefer(|chosen| chosen.last = Place::Practice);
        self.switch(async {
            let mut running = self.practice.write().await;
            let mut market = match running.take() {
                Some(market) => market,
                None => PracticeMarket::open(&self.profile.join("practice")).await?,
            };
            if reset {
                market = market.reset().await?;
                self.forget_practice();
            }
            let market = running.insert(market);
            let account = market.take_role(role.unwrap_or(market.role())).await?;
            let outbox =
                self.profile.join("practice-outbox").join(format!("{}-{}.sqlite", market.id(), account.user()));
            let key = format!("{KEY_PREFIX}{}", market.id());
            let venue = Venue { key, practice: true, exchange: None, first_asset: Some(market.first_asset()) };
            Connection::open(self, account, Storage::File(outbox), venue).await
        })
        .await
    }

    pub(crate) async fn practice_market(&self) -> Result<RwLockReadGuard<'_, PracticeMarket>> {
        RwLockReadGuard::try_map(self.practice.read().await, Option::as_ref).map_err(|_| Failure::NotPractice)
    }

    pub(super) async fn stop_practice(&self) {
        if let Some(market) = self.practice.write().await.take() {
            market.stop().await;
        }
    }

    fn forget_practice(&self) {
        self.prefer(|chosen| chosen.remembered.retain(|key, _| !key.starts_with(KEY_PREFIX)));
        if let Err(error) = fs::remove_dir_all(self.profile.join("practice-outbox")) {
            tracing::info!(%error, "the old practice log was not removed");
        }
    }
}
