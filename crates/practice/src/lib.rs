//! The practice market: the real exchange on a loopback port, with invented firms and goods, robot brokers who
//! are ordinary clients, and controls that exist only in the process that runs it.

mod backstage;
mod cast;
mod catalogue;
mod coordinator;
mod dice;
mod error;
mod folder;
mod goods;
mod market;
mod paperwork;
mod programme;
mod robot;
mod scale;
mod seed;
mod skip;

pub use self::{
    catalogue::{CatalogueEntry, Exercise, Part, Variant, catalogue},
    error::PracticeError,
    folder::{holds_practice_market, journal_folder},
    market::{PracticeMarket, Trainee},
    skip::Skipped,
};
