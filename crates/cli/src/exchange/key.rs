//! The file through which `exchange admin` finds a running exchange and proves that it may read its folder.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::Context;
use ringside_exchange::Exchange;
use ringside_protocol::http::Tokens;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub(super) struct Key {
    pub(super) url: String,
    pub(super) tokens: Tokens,
}

/// Removes the file when it is dropped.
pub(super) struct Published(PathBuf);

fn path_in(data: &Path) -> PathBuf {
    data.join("admin.json")
}

impl Key {
    /// Every earlier key stops working.
    pub(super) async fn to(exchange: &Exchange) -> anyhow::Result<Self> {
        Ok(Self { url: exchange.url(), tokens: exchange.operator().script_tokens().await? })
    }

    pub(super) fn publish(&self, data: &Path) -> anyhow::Result<Published> {
        let path = path_in(data);
        let write = || {
            // A temporary file is readable by its owner alone from the start.
            let draft = tempfile::NamedTempFile::new_in(data)?;
            serde_json::to_writer(&draft, self)?;
            anyhow::Ok(draft.persist(&path)?)
        };
        write().with_context(|| format!("cannot write {}", path.display()))?;
        Ok(Published(path))
    }

    pub(super) fn read(data: &Path) -> anyhow::Result<Self> {
        let path = path_in(data);
        let read = || anyhow::Ok(serde_json::from_slice(&fs::read(&path)?)?);
        let advice = "try again, or if its server stands by, ask the one that leads";
        read().with_context(|| format!("the folder is in use, but {} cannot be read; {advice}", path.display()))
    }
}

impl Drop for Published {
    fn drop(&mut self) {
        // One that stays behind is void at the next start.
        let _ = fs::remove_file(&self.0);
    }
}
