//! Finds the programs that are measured, and runs those that serve.

use std::{
    env,
    ffi::OsStr,
    path::{Path, PathBuf},
    process::Stdio,
};

use anyhow::{Context, Result, bail, ensure};
use tokio::{
    io::{AsyncBufReadExt, BufReader},
    process::{Child, Command},
};

/// A program in the benchmark's own folder, or in the one that `RINGSIDE_BENCH_PROGRAMS` names.
pub(crate) fn beside(name: &str) -> Result<PathBuf> {
    let file = format!("{name}{}", env::consts::EXE_SUFFIX);
    let path = match env::var_os("RINGSIDE_BENCH_PROGRAMS") {
        Some(folder) => Path::new(&folder).join(file),
        None => env::current_exe()?.with_file_name(file),
    };
    ensure!(path.is_file(), "{} is not built; run the benchmark with `cargo xtask bench`", path.display());
    Ok(path)
}

/// A server in a process of its own. Dropping it kills it.
pub(crate) struct Server {
    child: Child,
    url: String,
}

impl Server {
    pub(crate) async fn exchange(data: &Path) -> Result<Self> {
        let arguments = ["exchange", "serve", "--listen", "127.0.0.1:0", "--data"].map(OsStr::new);
        Self::start(Command::new(beside("ringside-cli")?).args(arguments).arg(data)).await
    }

    /// Returns once the program has said where it listens.
    pub(crate) async fn start(command: &mut Command) -> Result<Self> {
        command.env("RINGSIDE_LOG", "warn").env_remove("RINGSIDE_EXCHANGE_DATABASE");
        let mut child = command.stdin(Stdio::null()).stdout(Stdio::piped()).kill_on_drop(true).spawn()?;
        let mut lines = BufReader::new(child.stdout.take().context("the server has no output")?).lines();
        while let Some(line) = lines.next_line().await? {
            if let Some(url) = line.strip_prefix("Listening on ") {
                return Ok(Self { child, url: url.to_owned() });
            }
        }
        bail!("the server ended before it listened")
    }

    pub(crate) fn url(&self) -> &str {
        &self.url
    }

    pub(crate) fn pid(&self) -> u32 {
        self.child.id().unwrap_or_default()
    }

    /// As a power cut would. Returns once the process is gone.
    pub(crate) async fn kill(&mut self) -> Result<()> {
        Ok(self.child.kill().await?)
    }
}
