//! `exchange serve`, `admin` and `verify`, with the server in a process of its own.

mod admin;
#[cfg(target_os = "linux")]
mod faults;
mod serve;
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "some of it serves only the faults"))]
mod server;
