//! A server process, and the other commands on its folder.

use std::{
    fs,
    io::{BufRead, BufReader, Lines},
    path::Path,
    process::{Child, ChildStdout, Command, Stdio},
};

use ringside_client::{Account, Endpoint};
use ringside_protocol::http::Redeem;
use tempfile::NamedTempFile;

use crate::program::{Ran, run};

pub(super) const PASSWORD: &str = "motorină de iarnă";

/// Killed when it is dropped.
pub(super) struct Server {
    process: Child,
    output: Lines<BufReader<ChildStdout>>,
    log: NamedTempFile,
    /// What it printed before its address.
    pub(super) greeting: String,
    pub(super) endpoint: Endpoint,
}

pub(super) fn serve(data: &Path, options: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ringside-cli"));
    command.args(["exchange", "serve", "--listen", "127.0.0.1:0", "--data"]).arg(data).args(options);
    command
}

/// What was printed before the line that begins with `label`, and the rest of that line.
fn read_until(output: &mut Lines<BufReader<ChildStdout>>, label: &str, log: &NamedTempFile) -> (String, String) {
    let mut before = String::new();
    for line in output.map(Result::unwrap) {
        match line.strip_prefix(label) {
            Some(rest) => return (before, rest.into()),
            None => before += &format!("{line}\n"),
        }
    }
    panic!("the server ended before `{label}`: {before}{}", fs::read_to_string(log).unwrap())
}

impl Server {
    pub(super) fn start(data: &Path, options: &[&str]) -> Self {
        Self::spawn(&mut serve(data, options), "Listening")
    }

    /// Returns once it says that it is in this `state`.
    pub(super) fn spawn(command: &mut Command, state: &str) -> Self {
        let log = NamedTempFile::new().unwrap();
        let mut process = command.stdout(Stdio::piped()).stderr(log.reopen().unwrap()).spawn().unwrap();
        let mut output = BufReader::new(process.stdout.take().unwrap()).lines();
        let (greeting, url) = read_until(&mut output, &format!("{state} on "), &log);
        Self { process, output, log, greeting, endpoint: Endpoint::new(url.parse().unwrap()).unwrap() }
    }

    /// Uses the invitation in what a command printed.
    pub(super) async fn redeem(&self, printed: &str) -> Account {
        let after = |label| printed.lines().find_map(|line| line.trim().strip_prefix(label)).unwrap().trim();
        let (login, code) = (after("login:").into(), after("code:").into());
        let request = Redeem { login, code, password: PASSWORD.into(), device: "test".into() };
        Account::new(self.endpoint.clone(), self.endpoint.redeem(&request).await.unwrap())
    }
}

#[cfg(unix)]
impl Server {
    pub(super) fn await_lead(&mut self) {
        read_until(&mut self.output, "Listening on ", &self.log);
    }

    pub(super) fn send(&self, signal: &str) {
        send_signal(&self.process, signal);
    }

    /// Its exit status and its log, once it has ended.
    pub(super) fn ending(mut self) -> (Option<i32>, String) {
        (self.process.wait().unwrap().code(), fs::read_to_string(&self.log).unwrap())
    }

    /// Whether it then stopped cleanly.
    pub(super) fn signal(self, signal: &str) -> bool {
        self.send(signal);
        self.ending().0 == Some(0)
    }
}

#[cfg(unix)]
pub(super) fn send_signal(process: &Child, signal: &str) {
    let sent = Command::new("sh").args(["-c", &format!("kill -s {signal} {}", process.id())]).status();
    assert!(sent.unwrap().success());
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

pub(super) fn exchange(data: &Path, words: &[&str]) -> Ran {
    run([&["exchange"], words, &["--data", data.to_str().unwrap()]].concat())
}
