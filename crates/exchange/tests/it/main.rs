//! The real exchange over real sockets, on a clock that the tests move.

#![cfg(test)]

mod assets;
mod back_office;
mod commands;
mod deals;
mod examples;
mod faults;
mod firm;
mod http;
mod manual;
mod outage;
mod random;
mod schema;
mod stream;
mod venue;
mod wire;
