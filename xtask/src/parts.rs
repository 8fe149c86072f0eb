//! The parts of `cargo xtask test`. Every cargo call selects the whole workspace, so that nothing is built twice.

use std::{env, process::Command};

use anyhow::{Context, Result, ensure};

use crate::{
    setup::{self, Purpose},
    tools::{Run, cargo, cargo_with_clippy, npm, python},
};

/// Each window test runs a display, a web view and an exchange.
const WINDOW_THREADS: &str = "--test-threads=2";

enum Step {
    Npm(&'static str),
    Python(&'static [&'static str]),
    Rustfmt,
    /// With warnings as errors.
    Clippy,
    /// Takes the test binaries' own arguments.
    RustTests(&'static [&'static str]),
    /// The same, with a variable that makes them run longer, unless it is already set.
    LongTests([&'static str; 2], &'static [&'static str]),
    DocTests,
}

struct Part {
    name: &'static str,
    /// A topic picks from the other parts' tests, so a full run leaves it out.
    is_topic: bool,
    steps: &'static [Step],
}

const PARTS: &[Part] = &[
    Part {
        name: "lint",
        is_topic: false,
        steps: &[
            Step::Rustfmt,
            Step::Npm("format:check"),
            Step::Npm("lint"),
            Step::Npm("check"),
            Step::Python(&["-m", "ruff", "format", "--check"]),
            Step::Python(&["-m", "ruff", "check"]),
            Step::Python(&["-m", "mypy", "--strict", "."]),
            Step::Clippy,
        ],
    },
    Part { name: "ui", is_topic: false, steps: &[Step::Npm("test")] },
    Part { name: "rust", is_topic: false, steps: &[Step::RustTests(&["--skip", "window::"]), Step::DocTests] },
    Part { name: "window", is_topic: false, steps: &[Step::RustTests(&["window::", WINDOW_THREADS])] },
    Part { name: "deals", is_topic: true, steps: &[Step::RustTests(&["deals::", WINDOW_THREADS])] },
    Part { name: "desk", is_topic: true, steps: &[Step::Npm("test"), Step::RustTests(&["desk::", WINDOW_THREADS])] },
    Part { name: "firm", is_topic: true, steps: &[Step::RustTests(&["firm::", WINDOW_THREADS])] },
    Part {
        name: "faults",
        is_topic: true,
        steps: &[Step::LongTests(["RINGSIDE_FULL_FAULTS", "1"], &["faults::", WINDOW_THREADS])],
    },
    Part {
        name: "seeds",
        is_topic: true,
        steps: &[Step::LongTests(["RINGSIDE_SEEDS", "10000"], &["faults::simulation::", "--nocapture"])],
    },
];

impl Step {
    fn purposes(&self) -> &'static [Purpose] {
        match self {
            Step::Npm(_) => &[Purpose::Ui],
            Step::Python(_) => &[Purpose::Python],
            Step::Rustfmt | Step::Clippy => &[Purpose::Ui, Purpose::Build, Purpose::Lint],
            Step::RustTests(_) | Step::LongTests(..) | Step::DocTests => {
                &[Purpose::Ui, Purpose::Build, Purpose::Lint, Purpose::Test, Purpose::Python]
            }
        }
    }

    fn run(&self) -> Result<()> {
        match self {
            Step::Npm(script) => npm(&["run", script]).run(),
            Step::Python(arguments) => python(arguments).run(),
            Step::Rustfmt => cargo(&["fmt", "--all", "--check"]).run(),
            Step::Clippy => build_without_warnings(),
            Step::RustTests(["window::", ..]) if !cfg!(target_os = "linux") => {
                eprintln!("The window tests are left out: they need WebKitGTK's driver, which only Linux has.");
                Ok(())
            }
            Step::RustTests(filter) => rust_tests(filter)?.run(),
            Step::LongTests([variable, value], filter) => {
                rust_tests(filter)?.env(variable, env::var_os(variable).unwrap_or_else(|| (*value).into())).run()
            }
            Step::DocTests => cargo_with_clippy(&["test", "--workspace", "--doc"]).run(),
        }
    }
}

fn rust_tests(filter: &[&str]) -> Result<Command> {
    ensure_tests_match(filter)?;
    let mut command = cargo_with_clippy(&["test", "--workspace", "--tests", "--no-fail-fast", "--"]);
    command.args(filter);
    Ok(command)
}

pub(crate) fn names() -> String {
    PARTS.iter().map(|part| part.name).collect::<Vec<_>>().join(", ")
}

pub(crate) fn test_everything() -> Result<()> {
    let steps: Vec<_> = PARTS.iter().filter(|part| !part.is_topic).flat_map(|part| part.steps).collect();
    run_steps(&steps)
}

pub(crate) fn test_part(name: &str) -> Result<()> {
    let part = PARTS.iter().find(|part| part.name == name);
    let part = part.with_context(|| format!("there is no part `{name}`; choose one of {}", names()))?;
    run_steps(&part.steps.iter().collect::<Vec<_>>())
}

/// Carries on after a failure, so that one run shows everything that is wrong.
fn run_steps(steps: &[&Step]) -> Result<()> {
    let purposes: Vec<_> = steps.iter().flat_map(|step| step.purposes()).copied().collect();
    setup::prepare(&purposes)?;
    let failures: Vec<_> = steps.iter().filter_map(|step| step.run().err()).map(|error| format!("{error:#}")).collect();
    ensure!(failures.is_empty(), "{} of {} steps failed:\n  {}", failures.len(), steps.len(), failures.join("\n  "));
    eprintln!("Everything passed.");
    Ok(())
}

/// Cargo repeats the warnings of a crate that it has no need to build again, so the second call sees them all.
fn build_without_warnings() -> Result<()> {
    let build = || cargo_with_clippy(&["build", "--workspace", "--all-targets"]);
    build().run()?;
    let messages = build().args(["--quiet", "--message-format=json"]).read()?;
    ensure!(!messages.contains(r#""reason":"compiler-message""#), "clippy has warnings, which count as errors");
    Ok(())
}

/// Cargo counts a filter that matches nothing as a success.
pub(crate) fn ensure_tests_match(filter: &[&str]) -> Result<()> {
    let listing = cargo_with_clippy(&["test", "--workspace", "--tests", "--", "--list"]).args(filter).read()?;
    ensure!(listing.lines().any(|line| line.ends_with(": test")), "no Rust test matches `{}`", filter.join(" "));
    Ok(())
}
