//! The system's dialogs for opening and saving a file, which WebDriver cannot see.

use std::{
    path::Path,
    sync::atomic::{AtomicU32, Ordering},
};

use anyhow::{Context, Result, ensure};

use super::Terminal;

const ENTERS_FOR_ONE_PATH: u32 = 12;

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
        // The dialog ignores Enter until it has looked the path up, and loses the keys that come before its field is
        // drawn. So Enter is repeated, and now and then the path too.
        let tries = AtomicU32::new(0);
        self.eventually("the file dialog to take the path", async || {
            if self.x_windows()?.contains(&dialog) {
                if tries.fetch_add(1, Ordering::Relaxed).is_multiple_of(ENTERS_FOR_ONE_PATH) {
                    self.type_path(&path.to_string_lossy())?;
                }
                self.xdotool(&["key", "--delay", "300", "Return"])?;
            }
            ensure!(!self.x_windows()?.contains(&dialog), "it is still open");
            Ok(())
        })
        .await?;
        self.xdotool(&["windowfocus", &focused]).map(drop)
    }

    /// The dialog completes the start of a known name in its own time, which garbles what is typed meanwhile. With a
    /// mark after the cursor, the text is the start of no name.
    fn type_path(&self, path: &str) -> Result<()> {
        let rest = path.strip_prefix('/').context("the path is not absolute")?;
        self.xdotool(&["key", "ctrl+l", "ctrl+a", "slash", "equal", "Left", "type", rest])?;
        self.xdotool(&["key", "Delete"]).map(drop)
    }

    fn x_windows(&self) -> Result<Vec<String>> {
        Ok(self.xdotool(&["search", "--onlyvisible", "--class", "ringside"])?.lines().map(str::to_owned).collect())
    }
}
