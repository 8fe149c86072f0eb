//! The console and the file viewer on Linux and macOS.

use std::{io, path::Path, time::Duration};

use tokio::{process::Command, time::timeout};

const VIEWER: &str = if cfg!(target_os = "macos") { "open" } else { "xdg-open" };
/// A viewer that is still running after this long has opened the file.
const VIEWER_START: Duration = Duration::from_secs(3);

/// Here a program always has its parent's.
pub(crate) fn reach_console() {}

pub(crate) fn tell_failure(words: &str) {
    eprintln!("error: {words}");
}

/// False if no viewer took the file.
pub(crate) async fn view(path: &Path) -> io::Result<bool> {
    let mut viewer = Command::new(VIEWER).arg(path).spawn()?;
    timeout(VIEWER_START, viewer.wait()).await.map_or(Ok(true), |status| Ok(status?.success()))
}
