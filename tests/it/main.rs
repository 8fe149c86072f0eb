//! The whole product, from outside. `cargo xtask test` picks tests by `window::`, `desk::` and `firm::` in their paths.

mod desk;
mod link;
#[cfg(target_os = "linux")]
mod window;
