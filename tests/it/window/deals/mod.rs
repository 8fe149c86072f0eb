//! Deals in the real window, from the request to the freed guarantee.

mod decision;
mod default;
mod papers;
mod road;
mod steps;
