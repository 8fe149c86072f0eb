//! `replay`: runs a scenario through the exchange's engine, on a simulated clock.

mod asset;
mod compare;
mod fault;
mod file;
mod firm;
mod format;
mod outcome;
mod run;
mod scenario;
mod story;
mod time;

use std::{
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::{Context, bail};
use clap::Args;

use crate::output::{self, counted};
use outcome::Outcome;
use run::Run;
use scenario::Scenario;

#[derive(Args)]
#[command(after_help = "Exit status: 0 done, 1 a result differs from its `expect`, 2 a file is not a valid scenario.")]
pub(crate) struct Replay {
    /// A scenario in JSON; with --check, any number of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Print the result as JSON, instead of the session's story
    #[arg(long, conflicts_with = "check")]
    json: bool,
    /// Compare each result with the scenario's `expect`, and show every difference
    #[arg(long)]
    check: bool,
}

impl Replay {
    pub(crate) fn run(self) -> anyhow::Result<ExitCode> {
        if self.check {
            return check_all(&self.files);
        }
        let [path] = self.files.as_slice() else { bail!("give one file to replay, or add --check to check several") };
        let scenario = load(path).with_context(|| path.display().to_string())?;
        let run = Run::of(&scenario);
        if self.json {
            output::print_json(&Outcome::of(&run))?;
        } else {
            output::print(|out| story::tell(out, &scenario, &run))?;
        }
        Ok(ExitCode::SUCCESS)
    }
}

fn load(path: &Path) -> anyhow::Result<Scenario> {
    Ok(Scenario::new(file::read(path)?)?)
}

/// One bad file does not keep the others from being checked.
fn check_all(paths: &[PathBuf]) -> anyhow::Result<ExitCode> {
    let (mut differing, mut invalid) = (0, 0);
    for path in paths {
        match differences(path) {
            Ok(differences) => {
                differing += usize::from(!differences.is_empty());
                output::print(|out| {
                    writeln!(out, "{}: {}", path.display(), if differences.is_empty() { "ok" } else { "differs" })?;
                    differences.iter().try_for_each(|difference| writeln!(out, "  {difference}"))
                })?;
            }
            Err(error) => {
                invalid += 1;
                eprintln!("error: {}: {error:#}", path.display());
            }
        }
    }
    let (all, right) = (counted(paths.len(), "scenario"), paths.len() - differing - invalid);
    output::print(|out| writeln!(out, "{all}: {right} as expected, {differing} different, {invalid} invalid."))?;
    Ok(ExitCode::from(if invalid > 0 { 2 } else { u8::from(differing > 0) }))
}

fn differences(path: &Path) -> anyhow::Result<Vec<String>> {
    let scenario = load(path)?;
    let result = serde_json::to_value(Outcome::of(&Run::of(&scenario)))?;
    Ok(compare::differences(&scenario, &result)?)
}
