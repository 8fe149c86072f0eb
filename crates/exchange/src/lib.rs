//! The exchange: a real server that anyone can host, and that the terminal embeds as its practice market.
//!
//! One sequencer thread owns the market. It judges commands in order, journals their events, and says
//! nothing until they are durable. Each firm is sent only what the rules let it see.

mod accounts;
mod clock;
mod config;
mod exchange;
mod floor;
mod founding;
mod listening;
mod market;
mod metrics;
mod operator;
mod sequencer;
mod server;
mod store;
mod tls;

pub use self::{
    clock::Clock,
    config::Config,
    exchange::{Exchange, StartError, Stopped},
    floor::Mode,
    founding::{Founded, Founding, FoundingError, Person},
    listening::Addresses,
    operator::Operator,
    server::Limits,
    store::{BadDatabase, Database, Discrepancy, Place, StoreError, Verified},
    tls::Tls,
};
