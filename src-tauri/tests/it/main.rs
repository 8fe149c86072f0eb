//! The command line. Having a test here also makes `cargo test` build the binary that the window tests drive.

use std::process::Command;

#[test]
fn the_version_is_told_without_a_display() {
    let output = Command::new(env!("CARGO_BIN_EXE_ringside")).arg("--version").env_remove("DISPLAY").output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stdout).trim(), concat!("ringside ", env!("CARGO_PKG_VERSION")));
}
