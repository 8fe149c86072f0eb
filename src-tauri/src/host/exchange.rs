//! Signing in to an exchange, coming back to it, and signing out.

use std::{env, sync::Arc, time::Duration};

use ringside_client::{Account, Endpoint, Keeping, Storage, TokenVault};
use ringside_protocol::{
    Secret,
    http::{Redeem, SignIn, Tokens},
};
use serde::Deserialize;
use ts_rs::TS;

use super::{Connection, Host, Phase, Venue, keyring::Keyring};
use crate::{failure::Result, preferences::SavedExchange};

#[derive(Deserialize, TS)]
pub(crate) struct Credentials {
    address: String,
    standby: Option<String>,
    login: String,
    /// With an invitation, the password being chosen.
    password: Secret,
    /// An authenticator's or a recovery code.
    code: Option<Secret>,
    /// An invitation or reset code.
    invitation: Option<Secret>,
    stay: bool,
}

const KEYRING_PATIENCE: Duration = Duration::from_secs(2);

pub(crate) fn endpoint(address: &str, standby: Option<&str>) -> Result<Endpoint> {
    let endpoint = Endpoint::new(address.parse()?)?;
    Ok(match standby {
        Some(standby) => endpoint.with_standby(standby.parse()?)?,
        None => endpoint,
    })
}

impl Host {
    /// The present connection is left only once the exchange has accepted.
    pub(crate) async fn sign_in(self: &Arc<Self>, credentials: Credentials) -> Result {
        let _switching = self.begin_switch().await?;
        let endpoint = endpoint(&credentials.address, credentials.standby.as_deref())?;
        let about = endpoint.about().await?;
        let tokens = credentials.present(&endpoint).await?;
        let saved = SavedExchange {
            address: endpoint.address().to_string(),
            standby: credentials.standby,
            login: tokens.user.to_string(),
            name: about.name,
            practice: about.practice,
            stay: credentials.stay,
        };
        let mut account = Account::new(endpoint, tokens);
        if saved.stay {
            account = account.kept_in(Keyring::of(&self.profile, &saved));
        } else if self.is_kept(&saved) {
            self.clear_keyring(&saved);
        }
        self.enter(account, saved).await
    }

    /// Signs in with what the keyring kept. False if it kept nothing.
    pub(crate) async fn resume(self: &Arc<Self>, saved: SavedExchange) -> Result<bool> {
        let _switching = self.begin_switch().await?;
        if !saved.stay {
            return Ok(false);
        }
        let endpoint = endpoint(&saved.address, saved.standby.as_deref())?;
        match Account::resume(endpoint, saved.login.as_str().into(), Keyring::of(&self.profile, &saved)).await? {
            Some(account) => self.enter(account, saved).await.map(|()| true),
            None => Ok(false),
        }
    }

    /// Signed out here whatever happens. An error means that the exchange could not be told.
    pub(crate) async fn sign_out(&self) -> Result {
        let _switching = self.begin_switch().await?;
        let connection = self.connection()?;
        self.disconnect(Phase::Disconnected(None)).await;
        let Some(saved) = connection.venue.exchange.clone() else {
            self.stop_practice().await;
            return Ok(());
        };
        self.prefer(|chosen| chosen.use_exchange(SavedExchange { stay: false, ..saved }));
        let account = connection.link.account();
        let told = account.sign_out().await;
        let mut keeping = account.keeping();
        let _ = tokio::time::timeout(KEYRING_PATIENCE, keeping.wait_for(|now| *now != Keeping::Kept)).await;
        Ok(told?)
    }

    pub(crate) fn forget(&self, saved: &SavedExchange) {
        if self.is_kept(saved) {
            self.clear_keyring(saved);
        }
        self.prefer(|chosen| chosen.forget(saved));
    }

    async fn enter(self: &Arc<Self>, account: Account, saved: SavedExchange) -> Result {
        let storage = Storage::within(&self.profile.join("outbox"), account.endpoint().address(), account.user());
        let key = format!("{} at {}", saved.login, saved.address);
        let venue = Venue { key, practice: saved.practice, exchange: Some(saved.clone()), first_asset: None };
        self.prefer(|chosen| chosen.use_exchange(saved));
        self.switch(async {
            self.stop_practice().await;
            Connection::open(self, account, storage, venue).await
        })
        .await
    }

    fn is_kept(&self, exchange: &SavedExchange) -> bool {
        let is_it = |saved: &SavedExchange| saved.address == exchange.address && saved.login == exchange.login;
        self.preferences.read(|chosen| chosen.exchanges.iter().any(|saved| is_it(saved) && saved.stay))
    }

    fn clear_keyring(&self, saved: &SavedExchange) {
        let keyring = Keyring::of(&self.profile, saved);
        std::thread::spawn(move || {
            keyring.clear().inspect_err(|error| tracing::info!(%error, "a token was not cleared"))
        });
    }
}

impl Credentials {
    async fn present(&self, endpoint: &Endpoint) -> Result<Tokens> {
        let (login, password, device) = (self.login.trim().to_owned(), self.password.clone(), device_name());
        Ok(match self.invitation.clone() {
            Some(code) => endpoint.redeem(&Redeem { login, code, password, device }).await?,
            None => endpoint.sign_in(&SignIn { login, password, code: self.code.clone(), device }).await?,
        })
    }
}

fn device_name() -> String {
    format!("{} ({})", whoami::hostname().as_deref().unwrap_or("Ringside"), env::consts::OS)
}
