//! The system's dialogs for opening and saving a file, which WebDriver cannot see.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::Terminal;

impl Terminal {
    /// Clicks `target`, waits for the dialog that it opens, and gives it `path`: a file to open, or a new one to save.
    pub async fn choose_file(&self, target: &str, path: &Path) -> Result<()> {
        let (before, focused) = (self.x_windows()?, self.xdotool(&["getwindowfocus"])?);
        self.click(target).await?;
        let opened = async || {
            let dialog = self.x_windows()?.into_iter().find(|window| !before.contains(window));
            dialog.context("no window has opened")
        };
        let dialog = self.eventually("the file dialog", opened).await?;
        self.xdotool(&["windowraise", &dialog, "windowfocus", "--sync", &dialog])?;
        self.xdotool(&["key", "ctrl+l", "ctrl+a", "type", &path.to_string_lossy()])?;
        // The dialog ignores Enter until it has looked the path up.
        self.eventually("the file dialog to take the path", async || {
            if self.x_windows()?.contains(&dialog) {
                self.xdotool(&["key", "--delay", "300", "Return"])?;
            }
            ensure!(!self.x_windows()?.contains(&dialog), "it is still open");
            Ok(())
        })
        .await?;
        self.xdotool(&["windowfocus", &focused]).map(drop)
    }

    fn x_windows(&self) -> Result<Vec<String>> {
        Ok(self.xdotool(&["search", "--onlyvisible", "--class", "ringside"])?.lines().map(str::to_owned).collect())
    }
}
