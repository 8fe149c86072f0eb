//! A keyring that is locked, absent, forgetful or small never keeps a broker from trading.

use std::{
    sync::{Arc, mpsc},
    time::Duration,
};

use anyhow::{Context, Result};
use parking_lot::Mutex;
use ringside_client::{Account, Endpoint, Keeping, TokenVault, VaultError};
use ringside_protocol::{Query, Secret};
use ringside_tests::market::Market;

use super::world::{SECOND, START, play};

/// Windows' Credential Manager takes this many bytes, and a password is given to it in UTF-16.
const WINDOWS_BYTES: usize = 2_560;

#[derive(Default)]
struct Keyring {
    token: Mutex<Option<Secret>>,
    fault: Option<VaultError>,
    /// A call waits here as it would for the keyring's password, until the sender is dropped.
    prompt: Option<Mutex<mpsc::Receiver<()>>>,
}

impl Keyring {
    fn open(&self) -> Result<&Mutex<Option<Secret>>, VaultError> {
        let _unlocked = self.prompt.as_ref().map(|prompt| prompt.lock().recv());
        self.fault.clone().map_or(Ok(&self.token), Err)
    }
}

impl TokenVault for Keyring {
    fn load(&self) -> Result<Option<Secret>, VaultError> {
        Ok(self.open()?.lock().clone())
    }

    fn store(&self, token: &Secret) -> Result<(), VaultError> {
        if token.expose().encode_utf16().count() * 2 > WINDOWS_BYTES {
            return Err(VaultError::Failed { detail: "too long".into() });
        }
        *self.open()?.lock() = Some(token.clone());
        Ok(())
    }

    fn clear(&self) -> Result<(), VaultError> {
        *self.open()?.lock() = None;
        Ok(())
    }
}

async fn signed_in(market: &Market, keyring: &Arc<Keyring>) -> Result<Account> {
    let tokens = market.operator()?.sign_in(&"beta".into(), "PC").await?;
    Ok(Account::new(Endpoint::new(market.url().parse()?)?, tokens).kept_in(keyring.clone()))
}

async fn restarted(account: &Account, keyring: &Arc<Keyring>) -> Result<Option<Account>, VaultError> {
    Account::resume(account.endpoint().clone(), account.user().clone(), keyring.clone()).await
}

/// What the window is told, once `is_it` holds.
async fn keeping(account: &Account, is_it: impl Fn(&Keeping) -> bool) -> Result<()> {
    let mut keeping = account.keeping();
    let told = tokio::time::timeout(Duration::from_secs(45), keeping.wait_for(is_it)).await.map(drop);
    told.with_context(|| format!("it stayed {:?}", *keeping.borrow()))
}

#[tokio::test]
async fn an_absent_or_locked_keyring_is_named_and_the_sign_in_holds_for_this_run() -> Result<()> {
    let market = Market::open().await?;
    for error in [VaultError::Absent, VaultError::Locked] {
        let keyring = Arc::new(Keyring { fault: Some(error.clone()), ..Keyring::default() });
        let account = signed_in(&market, &keyring).await?;
        keeping(&account, |now| *now == Keeping::Failed { error: error.clone() }).await?;
        market.pass(20 * 60);
        account.query(&Query::Firms).await?;
        assert_eq!(restarted(&account, &keyring).await.err(), Some(error));
    }
    Ok(())
}

#[tokio::test]
async fn a_keyring_of_windows_size_keeps_the_token_and_one_that_forgets_asks_for_the_password() -> Result<()> {
    let (market, keyring) = (Market::open().await?, Arc::new(Keyring::default()));
    let account = signed_in(&market, &keyring).await?;
    keeping(&account, |now| *now == Keeping::Kept).await?;
    restarted(&account, &keyring).await?.context("nothing was kept")?.query(&Query::Firms).await?;

    assert!(restarted(&account, &Arc::default()).await?.is_none());
    Ok(())
}

#[test]
fn a_keyring_that_waits_for_its_password_holds_up_nothing_and_is_used_once_it_is_unlocked() -> Result<()> {
    play(0, 1, async |world| {
        let (unlock, prompt) = mpsc::channel();
        let keyring = Arc::new(Keyring { prompt: Some(prompt.into()), ..Keyring::default() });
        let account = world.terminals[0].link.account().clone().kept_in(keyring.clone());
        let starting = tokio::spawn(Account::resume(account.endpoint().clone(), "alfa".into(), keyring.clone()));
        world.pass(SECOND * 6).await?;
        assert_eq!(starting.await?.err(), Some(VaultError::Locked));
        assert_eq!(*account.keeping().borrow(), Keeping::Failed { error: VaultError::Locked });

        // The access token has expired, so coming back takes a new pair.
        world.terminals[0].cable.cut();
        world.until_calm().await?;

        drop(unlock);
        let is_newest = || keyring.token.lock().as_ref().is_some_and(|kept| *kept != START.tokens[0].refresh_token);
        let began = std::time::Instant::now();
        while !is_newest() {
            assert!(began.elapsed() < SECOND * 45, "the new token was never stored");
            world.hop().await?;
        }
        Ok(())
    })
}
