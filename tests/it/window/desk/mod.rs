//! A broker's desk in the real window.

mod alerts;
mod frame;
mod lists;
mod market;
mod ticket;
mod tour;
