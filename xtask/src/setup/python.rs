//! The virtual environment in which the Python example is checked and run.

use std::{fs, process::Command};

use anyhow::{Context, Result};

use crate::tools::{Run, python, root};

const LISTS: [&str; 2] = ["requirements.txt", "requirements-dev.txt"];

pub(super) fn install() -> Result<()> {
    let examples = root().join("examples");
    let wanted = LISTS.iter().map(|list| fs::read_to_string(examples.join(list))).collect::<Result<String, _>>()?;
    let installed = examples.join(".venv/installed.txt");
    if fs::read_to_string(&installed).is_ok_and(|installed| installed == wanted) && python(&["--version"]).succeeds() {
        return Ok(());
    }
    let mut system = Command::new(if cfg!(windows) { "py" } else { "python3" });
    let made = system.args(["-m", "venv", "--clear", ".venv"]).current_dir(&examples).run();
    made.context("install Python 3.10 or later, then try again")?;
    python(&["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", "requirements-dev.txt"]).run()?;
    Ok(fs::write(installed, wanted)?)
}
