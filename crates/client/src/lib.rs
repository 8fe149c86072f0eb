//! What any program needs to trade on a Ringside exchange: sign-in, a live replica, the exchange's clock,
//! the rules' verdict before sending, and an outbox in which each command has exactly one outcome.
//!
//! ```no_run
//! use ringside_client::{Account, Endpoint, Link, Storage};
//! use ringside_protocol::http::SignIn;
//!
//! # async fn watch(password: &str) -> Result<(), Box<dyn std::error::Error>> {
//! let endpoint = Endpoint::new("https://exchange.example".parse()?)?;
//! let sign_in = SignIn { login: "ana".into(), password: password.into(), code: None, device: "reports".into() };
//! let tokens = endpoint.sign_in(&sign_in).await?;
//! let link = Link::open(Account::new(endpoint, tokens), Storage::Memory).await?;
//! let sessions = link.until(|state| Some(state.picture.as_ref()?.sessions().count())).await;
//! println!("{sessions} sessions");
//! # Ok(())
//! # }
//! ```

mod account;
mod address;
mod clock;
mod endpoint;
mod link;
mod request_error;
mod store;
pub mod typed;
mod vault;

pub use self::{
    account::Account,
    address::Address,
    endpoint::Endpoint,
    link::{Link, LinkEvent, Logged, NotSent, Pending, Sent, SignOutCause, StaleCause, State, Status, pruned},
    request_error::RequestError,
    store::{Storage, StoreError, receipts},
    vault::{Keeping, TokenVault, VaultError},
};
