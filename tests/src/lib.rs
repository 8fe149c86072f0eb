//! Drives the built programs from outside, as their users do.

pub mod market;
#[cfg(target_os = "linux")]
pub mod window;
