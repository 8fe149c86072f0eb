//! The procedures, one module for each section of the rulebook.

mod auction;
mod close;
mod delta_t;
mod double;
mod negotiation;
pub(super) mod sharing;

pub(super) use auction::AUCTION_CLOCK;
