//! The whole product, from outside. `cargo xtask test` picks tests by `window::`, `desk::` and `firm::` in their paths.

mod deals;
mod desk;
mod faults;
mod firm;
mod rings;
#[cfg(target_os = "linux")]
mod screenshots;
#[cfg(target_os = "linux")]
mod window;
