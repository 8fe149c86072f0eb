//! Running a firm in the real window.

mod account;
mod office;
mod opening;
mod second_thoughts;
mod steps;
mod ticket;
