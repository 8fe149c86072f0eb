//! The system's keyring as the place of a refresh token.

use std::{path::Path, sync::Arc};

use keyring::{Entry, Error};
use ringside_client::{TokenVault, VaultError};
use ringside_protocol::Secret;

use crate::preferences::SavedExchange;

const SERVICE: &str = "Ringside";

pub(super) struct Keyring {
    name: String,
}

impl Keyring {
    /// The profile is part of the name: two profiles that shared a rotating token would sign each other out. On
    /// Windows so is the PC, since credentials roam there with their user.
    pub(super) fn of(profile: &Path, exchange: &SavedExchange) -> Arc<Self> {
        let mut name = format!("{} at {} ({})", exchange.login, exchange.address, profile.display());
        if cfg!(windows) {
            name += &format!(" on {}", whoami::hostname().unwrap_or_default());
        }
        Arc::new(Self { name })
    }

    /// `None` where there is no such entry.
    fn call<T>(&self, call: impl FnOnce(Entry) -> keyring::Result<T>) -> Result<Option<T>, VaultError> {
        match Entry::new(SERVICE, &self.name).and_then(call) {
            Ok(value) => Ok(Some(value)),
            Err(Error::NoEntry) => Ok(None),
            Err(Error::NoDefaultStore) => Err(VaultError::Absent),
            Err(Error::NoStorageAccess(_)) => Err(VaultError::Locked),
            Err(error) => Err(VaultError::Failed { detail: error.to_string() }),
        }
    }
}

impl TokenVault for Keyring {
    fn load(&self) -> Result<Option<Secret>, VaultError> {
        self.call(|entry| entry.get_password().map(Secret::from))
    }

    fn store(&self, refresh_token: &Secret) -> Result<(), VaultError> {
        self.call(|entry| entry.set_password(refresh_token.expose()))?.ok_or(VaultError::Locked)
    }

    fn clear(&self) -> Result<(), VaultError> {
        self.call(|entry| entry.delete_credential()).map(drop)
    }
}
