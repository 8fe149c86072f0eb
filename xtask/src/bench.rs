//! `cargo xtask bench`: builds the release programs that a measure needs, and hands over to the benchmark.
//! Only the benchmark writes to standard output.

use std::{env, path::Path, process::Command};

use anyhow::{Context, Result};

use crate::{
    setup::{self, Purpose},
    tools::{Run, cargo},
};

/// With one of these among the arguments, no window is opened, so none is built.
const WITHOUT_A_WINDOW: [&str; 9] =
    ["answer", "engine", "book", "restart", "terminals", "busy", "import", "--help", "-h"];

pub(crate) fn bench(arguments: &[&str]) -> Result<()> {
    let mut build = cargo(&["build", "--release", "--workspace", "--bin", "ringside-bench", "--bin", "ringside-cli"]);
    if arguments.iter().any(|argument| WITHOUT_A_WINDOW.contains(argument)) {
        setup::prepare(&[Purpose::Build])?;
    } else {
        setup::prepare(&[Purpose::Ui, Purpose::Build, Purpose::Test])?;
        build.args(["--bin", "ringside", "--bin", "ringside-bare"]);
    }
    build.run()?;

    // Not through `cargo run`, so that a scenario's path is read from where the task was started.
    let xtask = env::current_exe()?;
    let target = xtask.parent().and_then(Path::parent).context("the folder of builds cannot be found")?;
    Command::new(target.join("release").join("ringside-bench")).args(arguments).run()
}
