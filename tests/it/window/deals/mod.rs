//! Deals in the real window, from the request to the freed guarantee.

mod decision;
mod default;
mod mending;
mod papers;
mod road;
mod steps;
