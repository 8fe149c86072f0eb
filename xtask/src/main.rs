//! `cargo xtask`: runs and tests Ringside, first installing what the machine lacks.

mod bench;
mod package;
mod parts;
mod setup;
mod tools;

use std::{env, process::ExitCode};

use anyhow::{Result, bail};

use crate::{
    setup::Purpose,
    tools::{Run, cargo, cargo_with_clippy},
};

const USAGE: &str = "\
cargo xtask run [ARGS]    build and open the terminal
cargo xtask test [PART]   run every check, or one part
cargo xtask bench [NAME]  measure the release build against its baselines; --json prints only the figures
cargo xtask screenshots   take the pictures in docs/images from the real terminal
cargo xtask package       build this system's installer
cargo xtask generate      rewrite the JSON Schema and the UI's types from the Rust types";

fn main() -> ExitCode {
    match run_task() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run_task() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match arguments.as_slice() {
        ["run", "--", rest @ ..] | ["run", rest @ ..] => run(rest),
        ["test"] => parts::test_everything(),
        ["test", part] => parts::test_part(part),
        ["bench", rest @ ..] => bench::bench(rest),
        ["package"] => package::package(),
        ["generate"] => generate(),
        ["screenshots"] => screenshots(),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}\n\nParts: {}", parts::names());
            Ok(())
        }
        _ => bail!("unknown task; these exist:\n{USAGE}"),
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    setup::prepare(&[Purpose::Ui, Purpose::Build])?;
    // With no package named, cargo selects the whole workspace, as the tests do.
    cargo(&["run", "--bin", "ringside", "--"]).args(arguments).run()
}

/// An ignored test takes them, since the tests' harness is what drives a window.
fn screenshots() -> Result<()> {
    setup::prepare(&[Purpose::Ui, Purpose::Build, Purpose::Lint, Purpose::Test, Purpose::Screenshots])?;
    let filter = ["--ignored", "screenshots::"];
    parts::ensure_tests_match(&filter)?;
    cargo_with_clippy(&["test", "--workspace", "--tests", "--"]).args(filter).run()
}

/// The tests that compare the generated files with the Rust types rewrite them when this variable is set.
fn generate() -> Result<()> {
    setup::prepare(&[Purpose::Ui, Purpose::Build, Purpose::Lint])?;
    let filter = ["generated_"];
    parts::ensure_tests_match(&filter)?;
    cargo_with_clippy(&["test", "--workspace", "--tests", "--"]).args(filter).env("RINGSIDE_GENERATE", "1").run()
}
