//! The terminal or the bare page, each on a desktop of its own. Only one of them runs at a time.

use std::{fs, os::unix::fs::PermissionsExt};

use anyhow::{Context, Result};
use ringside_rules::AssetId;
use ringside_tests::window::{Options, Terminal};
use serde::de::DeserializeOwned;
use serde_json::Value;
use tempfile::TempDir;

use super::processes::Processes;
use crate::{market::PASSWORD, program};

/// Notes its own process id and the time beside the profile, and becomes the program.
const LAUNCHER: &str = r#"#!/bin/sh
echo $$ $(date +%s%3N) > "$2.launched"
exec "$MEASURED_PROGRAM" "$@"
"#;

/// Where a page shows what the probes look for.
#[derive(Clone, Copy)]
pub(super) struct Places {
    /// The marked order's quantity, and the part of the page in which it lies.
    pub(super) number: [&'static str; 2],
    pub(super) price: &'static str,
    /// The same for the answer to the price.
    pub(super) verdict: [&'static str; 2],
    /// An expression that is true once the page can be used.
    pub(super) is_usable: &'static str,
}

const TERMINAL: Places = Places {
    number: ["[data-test=level] td:nth-child(2)", "[data-test=levels-buy]"],
    price: "ticket-price",
    verdict: ["[data-test=ticket-send]:enabled span", "[data-test=ticket]"],
    is_usable: "['[data-live]', '[data-test=session-row]', '[data-test=level]', '[data-test=ticket-price]']
        .every((part) => document.querySelector(part))",
};
const BARE: Places = Places {
    number: ["[data-test=number]", "#app"],
    price: "typed",
    verdict: ["[data-test=echo]", "#app"],
    is_usable: "document.querySelector('[data-test=number]')",
};

pub(super) struct Contender {
    pub(super) window: Terminal,
    pub(super) places: Places,
    _launcher: TempDir,
}

impl Contender {
    /// Signed in to stay, and showing `asset`, so that it comes back to it at each start.
    pub(super) async fn terminal(url: &str, login: &str, asset: &AssetId) -> Result<Self> {
        let options = Options { keyring: true, arguments: vec!["--connect".into(), url.into()], ..Options::default() };
        let terminal = Self::open("ringside", options, TERMINAL).await?;
        terminal.window.sign_in(login, PASSWORD).await?;
        terminal.window.wait_live().await?;
        terminal.show(asset).await?;
        let preferences = terminal.window.profile().join("preferences.json");
        let is_remembered = async || Ok(fs::read_to_string(&preferences)?.contains(asset.as_str()));
        terminal.window.wait_that("the asset to be remembered", is_remembered).await?;
        Ok(terminal)
    }

    pub(super) async fn bare(arguments: Vec<String>) -> Result<Self> {
        Self::open("ringside-bare", Options { arguments, ..Options::default() }, BARE).await
    }

    async fn open(name: &str, mut options: Options, places: Places) -> Result<Self> {
        let folder = TempDir::new()?;
        let launcher = folder.path().join("launch");
        fs::write(&launcher, LAUNCHER)?;
        fs::set_permissions(&launcher, fs::Permissions::from_mode(0o755))?;
        options.program = Some(launcher);
        options.variables.push(("MEASURED_PROGRAM".into(), program::beside(name)?.display().to_string()));
        Ok(Self { window: Terminal::start_with(options).await?, places, _launcher: folder })
    }

    pub(super) async fn show(&self, asset: &AssetId) -> Result<()> {
        self.window.fill("session-search", asset.as_str()).await?;
        self.window.wait_count("session-row", 1).await?;
        self.window.press("Enter Escape").await?;
        self.window.wait_text("asset-summary", asset.as_str()).await
    }

    pub(super) async fn wait_usable(&self) -> Result<()> {
        self.window.wait_until(self.places.is_usable).await
    }

    /// Runs `script` with the functions of `probes.js` at hand.
    pub(super) async fn probe<Found: DeserializeOwned>(&self, script: &str, arguments: &[Value]) -> Result<Found> {
        let script = format!("{}\n{script}", include_str!("probes.js"));
        Ok(serde_json::from_value(self.window.execute(&script, arguments).await?)?)
    }

    pub(super) fn processes(&self) -> Result<Processes> {
        Ok(Processes::of(self.launch()?.0))
    }

    pub(super) fn launched_at(&self) -> Result<f64> {
        Ok(self.launch()?.1)
    }

    fn launch(&self) -> Result<(u32, f64)> {
        let note = fs::read_to_string(self.window.profile().with_extension("launched"))?;
        let (process, at) = note.trim().split_once(' ').context("the launcher left no note")?;
        Ok((process.parse()?, at.parse()?))
    }
}
