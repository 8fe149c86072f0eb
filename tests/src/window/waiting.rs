//! Waiting for a condition, and explaining a wait that ran out.

use std::{thread, time::Duration};

use anyhow::{Context, Result, anyhow};
use tokio::time::{Instant, sleep, timeout};

use super::{Terminal, process::build_folder};

/// Long enough for a machine that is busy compiling. A passing test never waits it out.
pub(super) const PATIENCE: Duration = Duration::from_secs(45);
const PAUSE: Duration = Duration::from_millis(40);
const LOG_LINES_SHOWN: usize = 20;

/// Repeats `attempt` until it succeeds, or gives its last error.
pub(super) async fn poll<T>(attempt: impl AsyncFn() -> Result<T>) -> Result<T> {
    let deadline = Instant::now() + PATIENCE;
    loop {
        match timeout(PATIENCE, attempt()).await.context("the window does not answer")? {
            Err(_) if Instant::now() < deadline => sleep(PAUSE).await,
            outcome => return outcome,
        }
    }
}

impl Terminal {
    /// Repeats `attempt` until it succeeds. If it never does, the error tells what the window showed instead.
    pub async fn eventually<T>(&self, awaited: &str, attempt: impl AsyncFn() -> Result<T>) -> Result<T> {
        match poll(attempt).await {
            Ok(value) => Ok(value),
            Err(error) => Err(anyhow!("waited in vain for {awaited}: {error:#}\n{}", self.evidence().await)),
        }
    }

    /// Waits until `holds` says so.
    pub async fn wait_that(&self, awaited: &str, holds: impl AsyncFn() -> Result<bool>) -> Result<()> {
        self.eventually(awaited, async || holds().await?.then_some(()).context("it is not so")).await
    }

    /// Waits until a JavaScript expression is true.
    pub async fn wait_until(&self, expression: &str) -> Result<()> {
        let holds = async || Ok(self.execute(&format!("return Boolean({expression})"), &[]).await? == true);
        self.wait_that(&format!("`{expression}`"), holds).await
    }

    pub(super) async fn evidence(&self) -> String {
        let window = match timeout(PATIENCE, self.describe_window()).await {
            Ok(Ok(description)) => description,
            Ok(Err(error)) => format!("The window could not be read: {error:#}"),
            Err(_) => "The window does not answer.".to_owned(),
        };
        let log = self.desktop.log();
        let lines: Vec<_> = log.lines().collect();
        format!("{window}\nLog:\n{}", lines[lines.len().saturating_sub(LOG_LINES_SHOWN)..].join("\n"))
    }

    async fn describe_window(&self) -> Result<String> {
        let test = thread::current().name().unwrap_or("test").replace("::", "-");
        let picture = build_folder()?.join("window-failures").join(format!("{test}.png"));
        self.screenshot(&picture).await?;
        let script = "const marked = [...document.querySelectorAll('[data-test]')];
            return [...new Set(marked.map((element) => element.dataset.test))].join(' ')";
        Ok(format!("Targets on the page: {}\nScreenshot: {}", self.execute(script, &[]).await?, picture.display()))
    }
}
