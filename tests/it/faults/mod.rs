//! The terminal under the faults of a real office: no order is lost, doubled or leaked.

mod fuzz;
mod keyring;
mod link;
mod orders;
mod pictures;
mod simulation;
mod store;
mod timing;
mod world;

use std::env;

use anyhow::{Context, Result};

fn number_in(variable: &str) -> Result<Option<u64>> {
    let number = env::var(variable).ok().map(|text| text.parse());
    number.transpose().with_context(|| format!("{variable} must be a whole number"))
}
