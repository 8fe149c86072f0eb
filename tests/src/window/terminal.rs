//! One running terminal: starting it, restarting it, and its windows.

use std::{
    cell::Cell,
    fs,
    path::{Path, PathBuf},
    time::Instant,
};

use anyhow::{Context, Result, ensure};
use fantoccini::Client;
use ringside_exchange::Clock;
use serde_json::{Value, json};

use super::{desktop::Desktop, driver::Driver};

/// Without a graphics card, WebDriver gives its picture only with the next frame, and a still page paints none.
const KEEP_PAINTING: &str = "const dot = document.body.appendChild(document.createElement('div'));
    dot.style.cssText = 'position: fixed; top: 0; left: 0; width: 1px; height: 1px';
    let turn = 0;
    const timer = setInterval(() => (dot.style.background = `rgb(0 0 0 / ${1 + (turn++ % 2)}%)`), 50);
    window.stopPainting = () => (clearInterval(timer), dot.remove());";

pub struct Options {
    /// The size of the display, which the window fills.
    pub screen: (u32, u32),
    /// Whether the desktop has a real, unlocked keyring.
    pub keyring: bool,
    /// In place of the `ringside` of this build.
    pub program: Option<PathBuf>,
    /// For `ringside`, after `--data`.
    pub arguments: Vec<String>,
    pub variables: Vec<(String, String)>,
    /// The exchange's, if the test moves it. Input waits until the terminal has caught up with it.
    pub clock: Option<Clock>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            screen: (1440, 860),
            keyring: false,
            program: None,
            arguments: Vec::new(),
            variables: Vec::new(),
            clock: None,
        }
    }
}

pub struct Terminal {
    // Fields drop in order: the terminal ends before its desktop.
    driver: Driver,
    pub(super) desktop: Desktop,
    pub(super) options: Options,
    /// The exchange's time that the terminal was last seen to know.
    pub(super) followed: Cell<Option<ringside_rules::Instant>>,
    /// Where and when the last click landed.
    pub(super) last_click: Cell<Option<((i32, i32), Instant)>>,
}

impl Terminal {
    pub async fn start() -> Result<Self> {
        Self::start_with(Options::default()).await
    }

    pub async fn start_with(options: Options) -> Result<Self> {
        let mut desktop = Desktop::start(options.screen)?;
        if options.keyring {
            desktop.start_keyring().await?;
        }
        let driver = launch(&desktop, &options).await?;
        let terminal = Self { driver, desktop, options, followed: Cell::new(None), last_click: Cell::new(None) };
        terminal.settle_in().await?;
        Ok(terminal)
    }

    /// Kills the terminal, as a power cut would, and starts it again on the same profile and keyring.
    pub async fn restart(&mut self) -> Result<()> {
        self.kill();
        self.launch().await?;
        self.settle_in().await
    }

    pub fn kill(&mut self) {
        self.driver.process.stop();
    }

    /// Starts it again after [`Self::kill`], and waits for nothing but its driver.
    pub async fn launch(&mut self) -> Result<()> {
        self.driver = launch(&self.desktop, &self.options).await?;
        Ok(())
    }

    async fn settle_in(&self) -> Result<()> {
        self.wait_until("document.querySelector('#app > *')").await?;
        let (width, height) = self.options.screen;
        self.resize(width, height).await?;
        self.focus_window().await
    }

    /// The folder given to `--data`.
    pub fn profile(&self) -> PathBuf {
        profile_on(&self.desktop)
    }

    /// The desktop's home folder, for files that the test hands to the terminal or gets from it.
    pub fn home(&self) -> &Path {
        self.desktop.home()
    }

    /// For what this harness has no word for.
    pub fn client(&self) -> &Client {
        &self.driver.client
    }

    /// Runs the body of a function in the page. A promise that it returns is awaited.
    pub async fn execute(&self, script: &str, arguments: &[Value]) -> Result<Value> {
        Ok(self.client().execute(script, arguments.to_vec()).await?)
    }

    pub async fn resize(&self, width: u32, height: u32) -> Result<()> {
        let window = self.x_window().await?;
        self.xdotool(&[
            "windowmove",
            &window,
            "0",
            "0",
            "windowsize",
            &window,
            &width.to_string(),
            &height.to_string(),
        ])?;
        self.wait_until(&format!("Math.abs(innerWidth * devicePixelRatio - {width}) < 2")).await?;
        self.wait_until(&format!("Math.abs(innerHeight * devicePixelRatio - {height}) < 2")).await
    }

    pub async fn window_count(&self) -> Result<usize> {
        Ok(self.client().windows().await?.len())
    }

    /// Waits for a window that shows `target`, and sends what follows to it.
    pub async fn switch_to_window_with(&self, target: &str) -> Result<()> {
        self.eventually(&format!("a window that shows `{target}`"), async || {
            let windows = self.client().windows().await?;
            for window in &windows {
                self.client().switch_to_window(window.clone()).await?;
                if self.count(target).await? > 0 {
                    return Ok(());
                }
            }
            anyhow::bail!("none of {} windows shows it", windows.len())
        })
        .await?;
        self.focus_window().await
    }

    /// The display has no window manager to do this.
    async fn focus_window(&self) -> Result<()> {
        let window = self.x_window().await?;
        self.xdotool(&["windowraise", &window, "windowfocus", &window])?;
        self.wait_until("document.hasFocus()").await
    }

    /// The display's id for the window being driven, which WebDriver does not tell: the oldest, or else the newest.
    async fn x_window(&self) -> Result<String> {
        self.eventually("the window to appear on the display", async || {
            let is_main =
                self.execute("return __TAURI_INTERNALS__.metadata.currentWindow.label", &[]).await? == json!("main");
            let found = self.xdotool(&["search", "--onlyvisible", "--class", "ringside"])?;
            let ids = found.lines().filter_map(|id| id.parse::<u64>().ok());
            let id = if is_main { ids.min() } else { ids.max() };
            Ok(id.context("it has no visible window")?.to_string())
        })
        .await
    }

    /// Real key and mouse events, such as `["keydown", "Return"]` or `["key", "KP_Decimal"]`.
    pub fn xdotool(&self, arguments: &[&str]) -> Result<String> {
        self.desktop.run("xdotool", arguments)
    }

    /// Saves the page as a PNG file.
    pub async fn screenshot(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        // The picture is of the last frame painted, which may be older than the page.
        let next_paint = "return new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)))";
        self.execute(next_paint, &[]).await?;
        self.execute(KEEP_PAINTING, &[]).await?;
        let picture = self.client().screenshot().await?;
        self.execute("stopPainting()", &[]).await?;
        ensure!(!picture.is_empty(), "the screenshot is empty");
        if let Some(folder) = path.parent() {
            fs::create_dir_all(folder)?;
        }
        fs::write(path, picture).with_context(|| format!("{} could not be written", path.display()))
    }
}

fn profile_on(desktop: &Desktop) -> PathBuf {
    desktop.home().join("profile")
}

async fn launch(desktop: &Desktop, options: &Options) -> Result<Driver> {
    let started = Driver::start(desktop, &profile_on(desktop), options).await;
    started.with_context(|| format!("the terminal did not start\n{}", desktop.log()))
}
