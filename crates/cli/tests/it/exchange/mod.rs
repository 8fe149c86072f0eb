//! `exchange serve`, `admin` and `verify`, with the server in a process of its own.

mod admin;
#[cfg(unix)]
mod faults;
mod serve;
mod server;
