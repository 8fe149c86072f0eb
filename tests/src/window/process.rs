//! Programs that a test starts, which end with it however it ends.

use std::{
    env,
    ffi::OsStr,
    io::{BufRead, BufReader},
    os::unix::process::CommandExt,
    path::PathBuf,
    process::{Child, Command, Stdio},
};

use anyhow::{Context, Result, ensure};

/// Starts the program, waits for its own input to close, then signals its process group. The input closes on drop,
/// and also when the test binary is killed, when no destructor runs.
const WATCHER: &str = r#"signal=$1; shift; "$@" & exec >/dev/null; read -r _; kill -s "$signal" 0"#;

/// A program and everything that it starts, ended on drop.
pub struct Process(Child);

impl Process {
    /// A command for [`Process::start`]. `signal` is how it will be ended: `TERM` or `KILL`.
    pub fn command(program: impl AsRef<OsStr>, signal: &str) -> Command {
        let mut command = Command::new("sh");
        command.args(["-c", WATCHER, "sh", signal]).arg(program).process_group(0);
        command.stdin(Stdio::piped()).stdout(Stdio::null());
        command
    }

    pub fn start(command: &mut Command) -> Result<Self> {
        Ok(Self(command.spawn().with_context(|| format!("{command:?} could not be started"))?))
    }

    /// For a program that prints one line, such as its address, once it is ready.
    pub fn start_and_read_line(command: &mut Command) -> Result<(Self, String)> {
        let mut process = Self::start(command.stdout(Stdio::piped()))?;
        let mut line = String::new();
        BufReader::new(process.0.stdout.as_mut().context("the output is not piped")?).read_line(&mut line)?;
        ensure!(!line.is_empty(), "{command:?} ended at once; `cargo xtask test window` installs what is missing");
        Ok((process, line.trim().to_owned()))
    }

    pub fn stop(&mut self) {
        // Waiting closes the watcher's input. It fails only when the watcher is already gone.
        let _ = self.0.wait();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.stop();
    }
}

/// The folder of the build that this test belongs to, such as `target/debug`.
pub(super) fn build_folder() -> Result<PathBuf> {
    let test_binary = env::current_exe()?;
    Ok(test_binary.ancestors().nth(2).context("the test does not run from a target folder")?.to_owned())
}

/// One of the workspace's programs: `ringside` or `ringside-cli`.
pub fn binary(name: &str) -> Result<PathBuf> {
    let path = build_folder()?.join(name);
    ensure!(path.is_file(), "{} is not built; run `cargo xtask test window`", path.display());
    Ok(path)
}
