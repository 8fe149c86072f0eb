//! The names by which things are known, one type each.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::name::Name;

macro_rules! name {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, TS)]
        #[ts(type = "string")]
        pub struct $name(#[schemars(with = "String")] pub(crate) Name);

        impl $name {
            pub fn as_str(&self) -> &str {
                self.0.as_str()
            }
        }

        impl From<&str> for $name {
            fn from(name: &str) -> Self {
                Self(Name::new(name))
            }
        }

        impl From<String> for $name {
            fn from(name: String) -> Self {
                Self(Name::new(&name))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

name!(
    /// An asset and its session, such as `MD-2026-0412`.
    AssetId
);
name!(
    /// A member firm.
    FirmId
);
name!(
    /// A person's login.
    UserId
);
name!(
    /// The code that the exchange allots to a client, or to a firm's own account.
    ClientCode
);
name!(
    /// An order. The exchange draws it at random, so it says nothing about sealed orders.
    OrderId
);
