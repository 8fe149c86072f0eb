//! Further starts of `ringside` on a terminal's desktop, which no driver follows.

use anyhow::{Context, Result};

use super::{Process, Terminal, binary, waiting::PATIENCE};

impl Terminal {
    pub fn start_another(&self, arguments: &[&str]) -> Result<Process> {
        let program = binary("ringside")?;
        Process::start(self.desktop.command(program.to_str().context("its path is not text")?, "KILL")?.args(arguments))
    }

    /// Fails unless it ends by itself, and well.
    pub fn run_another(&self, arguments: &[&str]) -> Result<()> {
        let (patience, program) = (PATIENCE.as_secs().to_string(), binary("ringside")?);
        self.desktop.run("timeout", &[&[patience.as_str(), &program.to_string_lossy()], arguments].concat()).map(drop)
    }
}
