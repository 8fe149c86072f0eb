//! A server process, and the other commands on its folder.

use std::{
    io::{BufRead, BufReader},
    path::Path,
    process::{Child, Command, Stdio},
};

use ringside_client::{Account, Endpoint};
use ringside_protocol::http::Redeem;

use crate::program::{Ran, run};

pub(super) const PASSWORD: &str = "motorină de iarnă";

/// Killed when it is dropped.
pub(super) struct Server {
    process: Child,
    /// What it printed before its address.
    pub(super) greeting: String,
    pub(super) endpoint: Endpoint,
}

impl Server {
    pub(super) fn start(data: &Path, options: &[&str]) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ringside-cli"));
        command.args(["exchange", "serve", "--listen", "127.0.0.1:0", "--data"]).arg(data).args(options);
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(process.stdout.take().unwrap()).lines();
        let mut greeting = String::new();
        let url = loop {
            let line = lines.next().expect("the server says where it listens").unwrap();
            match line.strip_prefix("Listening on ") {
                Some(url) => break url.parse().unwrap(),
                None => greeting += &format!("{line}\n"),
            }
        };
        Self { process, greeting, endpoint: Endpoint::new(url).unwrap() }
    }

    /// Uses the invitation in what a command printed.
    pub(super) async fn redeem(&self, printed: &str) -> Account {
        let after = |label| printed.lines().find_map(|line| line.trim().strip_prefix(label)).unwrap().trim();
        let (login, code) = (after("login:").into(), after("code:").into());
        let request = Redeem { login, code, password: PASSWORD.into(), device: "test".into() };
        Account::new(self.endpoint.clone(), self.endpoint.redeem(&request).await.unwrap())
    }

    /// Whether it then stopped cleanly.
    #[cfg(unix)]
    pub(super) fn signal(mut self, signal: &str) -> bool {
        let sent = Command::new("sh").args(["-c", &format!("kill -s {signal} {}", self.process.id())]).status();
        assert!(sent.unwrap().success());
        self.process.wait().unwrap().success()
    }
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
