//! Installs what a task needs and this machine lacks.

mod packages;
mod python;

use std::{
    io::{self, IsTerminal},
    process::Command,
};

use anyhow::{Context, Result, ensure};

use crate::tools::{Run, cargo, npm};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Ui,
    Build,
    Lint,
    Test,
    Python,
    Screenshots,
}

pub(crate) fn prepare(purposes: &[Purpose]) -> Result<()> {
    if cfg!(target_os = "linux") {
        packages::install_missing(purposes)?;
    } else if purposes.contains(&Purpose::Build) {
        eprintln!("Building needs the C++ Build Tools and WebView2 on Windows, or `xcode-select --install` on macOS.");
    }
    if purposes.contains(&Purpose::Lint) {
        install_component("fmt", "rustfmt")?;
        install_component("clippy", "clippy")?;
    }
    if purposes.contains(&Purpose::Python) {
        python::install()?;
    }
    if purposes.contains(&Purpose::Ui) {
        ensure!(npm(&["--version"]).succeeds(), "npm was not found; install Node.js 20.19 or later");
        npm(&["run", "--silent", "setup"]).stdout(io::stderr()).run()?;
    }
    Ok(())
}

fn install_component(subcommand: &str, component: &str) -> Result<()> {
    if cargo(&[subcommand, "--version"]).succeeds() {
        return Ok(());
    }
    ask_to_install(component)?;
    Command::new("rustup")
        .args(["component", "add", component])
        .run()
        .with_context(|| format!("install {component} the way you installed Rust, then try again"))
}

/// With nobody there to ask, the answer is yes.
fn ask_to_install(what: &str) -> Result<()> {
    if !is_attended() {
        return Ok(());
    }
    eprint!("Ringside needs {what}. Install now? [Y/n] ");
    let mut answer = String::new();
    let answered = io::stdin().read_line(&mut answer)? > 0;
    let agreed = answered && matches!(answer.trim().to_lowercase().as_str(), "" | "y" | "yes");
    ensure!(agreed, "nothing was installed; install {what}, then try again");
    Ok(())
}

fn is_attended() -> bool {
    io::stdin().is_terminal() && io::stderr().is_terminal()
}
