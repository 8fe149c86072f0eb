//! Keeping the refresh token between runs. A locked keyring blocks while it waits for a password, so a
//! vault is only ever called on a thread of its own, and nothing waits long for it.

use std::{sync::Arc, time::Duration};

use ringside_protocol::Secret;
use serde::Serialize;
use tokio::sync::{oneshot, watch};
use ts_rs::TS;

const PATIENCE: Duration = Duration::from_secs(5);

/// The place of one person's refresh token for one exchange. Its methods may block.
pub trait TokenVault: Send + Sync + 'static {
    fn load(&self) -> Result<Option<Secret>, VaultError>;
    fn store(&self, refresh_token: &Secret) -> Result<(), VaultError>;
    fn clear(&self) -> Result<(), VaultError>;
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum VaultError {
    #[error("this system has no keyring, so the password is asked for at each start")]
    Absent,
    #[error("the keyring is locked; unlock it to stay signed in")]
    Locked,
    #[error("the keyring failed: {detail}")]
    Failed { detail: String },
}

/// Whether the person will still be signed in after a restart.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Keeping {
    /// There is no vault, or nothing is in it.
    Nothing,
    Storing,
    Kept,
    Failed {
        error: VaultError,
    },
}

pub(crate) async fn load(vault: Arc<dyn TokenVault>) -> Result<Option<Secret>, VaultError> {
    tokio::time::timeout(PATIENCE, aside(move || vault.load())).await.unwrap_or(Err(VaultError::Locked))
}

/// Keeps the vault equal to the latest token, one call at a time, until the token's sender is gone.
pub(crate) async fn mirror(
    vault: Arc<dyn TokenVault>,
    mut token: watch::Receiver<Option<Secret>>,
    keeping: watch::Sender<Keeping>,
) {
    loop {
        let latest = token.borrow_and_update().clone();
        let done = if latest.is_some() { Keeping::Kept } else { Keeping::Nothing };
        let vault = vault.clone();
        let mut call = std::pin::pin!(aside(move || latest.map_or_else(|| vault.clear(), |token| vault.store(&token))));
        let result = match tokio::time::timeout(PATIENCE, &mut call).await {
            Ok(result) => result,
            Err(_) => {
                keeping.send_replace(Keeping::Failed { error: VaultError::Locked });
                call.await
            }
        };
        keeping.send_replace(result.map_or_else(|error| Keeping::Failed { error }, |()| done));
        if token.changed().await.is_err() {
            return;
        }
    }
}

/// Not tokio's blocking pool, which would keep the program from ending while a prompt is open.
async fn aside<T: Send + 'static>(
    call: impl FnOnce() -> Result<T, VaultError> + Send + 'static,
) -> Result<T, VaultError> {
    let failed = |error: &dyn std::error::Error| VaultError::Failed { detail: error.to_string() };
    let (done, result) = oneshot::channel();
    let thread = std::thread::Builder::new().name("vault".into()).spawn(move || drop(done.send(call())));
    thread.map_err(|error| failed(&error))?;
    result.await.map_err(|error| failed(&error))?
}
