//! Drives the built programs from outside, as their users do.

pub mod lists;
pub mod market;
pub mod pdf;
#[cfg(target_os = "linux")]
pub mod window;
