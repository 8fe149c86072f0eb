//! What the window shows. Any run of spaces, no-break ones too, reads as one space; an input reads as its value.

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use serde_json::{Value, json};

use super::Terminal;

/// One visible element, as `sightings.js` saw it.
#[derive(Deserialize)]
pub(super) struct Sighting {
    pub(super) element: Value,
    pub(super) centre: (i32, i32),
    pub(super) text: String,
    pub(super) enabled: bool,
    pub(super) covered: bool,
    pub(super) settling: bool,
}

impl Terminal {
    /// With `aim`, the first match is scrolled into view.
    pub(super) async fn sightings(&self, target: &str, containing: &str, aim: bool) -> Result<Vec<Sighting>> {
        let seen = self.execute(include_str!("sightings.js"), &[json!(target), json!(containing), json!(aim)]).await?;
        Ok(serde_json::from_value(seen)?)
    }

    async fn first(&self, target: &str) -> Result<Sighting> {
        self.sightings(target, "", false).await?.into_iter().next().context("it is not shown")
    }

    /// The text of every match at this moment.
    pub async fn texts(&self, target: &str) -> Result<Vec<String>> {
        Ok(self.sightings(target, "", false).await?.into_iter().map(|seen| seen.text).collect())
    }

    /// The number of matches at this moment.
    pub async fn count(&self, target: &str) -> Result<usize> {
        Ok(self.texts(target).await?.len())
    }

    /// Waits for the target, and reads it.
    pub async fn text(&self, target: &str) -> Result<String> {
        self.eventually(&format!("`{target}`"), async || Ok(self.first(target).await?.text)).await
    }

    /// Waits for the target, and tells whether it is neither disabled, locked nor busy.
    pub async fn is_enabled(&self, target: &str) -> Result<bool> {
        self.eventually(&format!("`{target}`"), async || Ok(self.first(target).await?.enabled)).await
    }

    pub async fn wait_for(&self, target: &str) -> Result<()> {
        self.text(target).await.map(drop)
    }

    /// Waits until some match contains `expected`.
    pub async fn wait_text(&self, target: &str, expected: &str) -> Result<()> {
        self.eventually(&format!("`{target}` to show {expected:?}"), async || {
            let texts = self.texts(target).await?;
            ensure!(texts.iter().any(|text| text.contains(expected)), "it shows {texts:?}");
            Ok(())
        })
        .await
    }

    pub async fn wait_count(&self, target: &str, expected: usize) -> Result<()> {
        self.eventually(&format!("{expected} of `{target}`"), async || {
            let texts = self.texts(target).await?;
            ensure!(texts.len() == expected, "there are {}: {texts:?}", texts.len());
            Ok(())
        })
        .await
    }

    pub async fn wait_gone(&self, target: &str) -> Result<()> {
        self.wait_count(target, 0).await
    }

    pub async fn wait_enabled(&self, target: &str, expected: bool) -> Result<()> {
        let state = if expected { "enabled" } else { "disabled" };
        self.eventually(&format!("`{target}` to be {state}"), async || {
            let seen = self.first(target).await?;
            ensure!(seen.enabled == expected, "it is not, and shows {:?}", seen.text);
            Ok(())
        })
        .await
    }
}
