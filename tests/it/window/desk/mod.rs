//! A broker's desk in the real window.

mod alerts;
mod frame;
mod lists;
mod tour;
mod market;
mod ticket;
