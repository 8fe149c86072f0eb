//! Drives the built programs from outside, as their users do.

#[cfg(target_os = "linux")]
pub mod window;
