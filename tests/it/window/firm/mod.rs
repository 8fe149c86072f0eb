//! Running a firm in the real window.

mod account;
mod office;
mod opening;
mod steps;
mod ticket;
