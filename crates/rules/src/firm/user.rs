//! The people who sign in, and what each is allowed.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Firm, FirmFault, FirmField, Limits};
use crate::{ClientCode, RingId, UserId};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// Trades.
    Broker,
    /// Only watches.
    Viewer,
    /// Keeps the firm's clients, people, limits and guarantee account.
    Administrator,
    /// Works for the exchange, and belongs to no firm.
    Coordinator,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct User {
    pub id: UserId,
    pub name: String,
    pub access: Access,
    pub disabled: bool,
    pub status: UserStatus,
}

/// How far a person has come in setting up their sign-in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum UserStatus {
    /// Has an invitation or reset code to use, and no password.
    Invited,
    Password,
    PasswordAndTotp,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Access {
    pub roles: BTreeSet<Role>,
    /// The rings a broker trades in; `null` for all of the firm's.
    pub rings: Option<BTreeSet<RingId>>,
    /// The clients a broker trades for; `null` for all of the firm's.
    pub clients: Option<BTreeSet<ClientCode>>,
    #[serde(default)]
    pub limits: Limits,
}

impl User {
    pub fn is(&self, role: Role) -> bool {
        !self.disabled && self.access.roles.contains(&role)
    }

    /// A login as it is stored: 2 to 64 lower-case letters, digits or `. _ - @`.
    pub fn checked_login(login: &str) -> Result<UserId, FirmFault> {
        let login = login.trim().to_ascii_lowercase();
        let plain = login.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-@".contains(&byte));
        if plain && (2..=64).contains(&login.len()) {
            Ok(login.into())
        } else {
            Err(FirmFault::Invalid { field: FirmField::Login })
        }
    }
}

impl Access {
    /// These roles, over all the firm's rings and clients and with no limit.
    pub fn unrestricted(roles: impl IntoIterator<Item = Role>) -> Self {
        Self { roles: roles.into_iter().collect(), rings: None, clients: None, limits: Limits::default() }
    }

    pub fn covers_ring(&self, ring: RingId) -> bool {
        self.rings.as_ref().is_none_or(|rings| rings.contains(&ring))
    }

    pub fn covers_client(&self, client: &ClientCode) -> bool {
        self.clients.as_ref().is_none_or(|clients| clients.contains(client))
    }
}

impl Firm {
    /// Whether one of the firm's people may be given this access.
    pub fn check_access(&self, access: &Access) -> Result<(), FirmFault> {
        if access.roles.is_empty() || access.roles.contains(&Role::Coordinator) {
            return Err(FirmFault::Invalid { field: FirmField::Roles });
        }
        for code in access.clients.iter().flatten() {
            self.client(code)?;
        }
        access.limits.check()
    }
}
