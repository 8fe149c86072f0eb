//! The whole product, from outside. `cargo xtask test` picks tests by `window::`, `desk::` and `firm::` in their paths.

mod desk;
mod firm;
mod link;
mod rings;
#[cfg(target_os = "linux")]
mod window;
