//! The terminal's store: damaged, newer than the program, or written by an earlier version.

use std::{fs, path::Path};

use anyhow::{Context, Result};
use ringside_client::{Account, Endpoint, Link, Storage, StoreError};
use tempfile::TempDir;

use super::world::START;

const VERSION_1: &[u8] = include_bytes!("fixtures/outbox-1.sqlite");
const VERSION_2: &[u8] = include_bytes!("fixtures/outbox-2.sqlite");

/// The link is closed before it can connect anywhere.
async fn open(path: &Path) -> Result<Result<Link, StoreError>> {
    let unanswered = std::net::TcpListener::bind("127.0.0.1:0")?;
    let endpoint = Endpoint::new(unanswered.local_addr()?.to_string().parse()?)?;
    let opened = Link::open(Account::new(endpoint, START.tokens[0].clone()), Storage::File(path.into())).await;
    if let Ok(link) = &opened {
        link.close().await;
    }
    Ok(opened)
}

#[tokio::test]
async fn a_damaged_store_is_set_aside_whole_and_reported() -> Result<()> {
    let overwritten = |range: std::ops::Range<usize>| {
        let mut bytes = VERSION_1.to_vec();
        bytes[range].fill(0xA5);
        bytes
    };
    let mut bad_row = VERSION_1.to_vec();
    for (at, _) in VERSION_1.windows(9).enumerate().filter(|(_, text)| text == b"not_after") {
        bad_row[at] = b'"';
    }
    let cut_short = VERSION_1[..VERSION_1.len() / 2].to_vec();
    for damaged in [overwritten(0..16), overwritten(4_096..4_200), bad_row, cut_short] {
        let folder = TempDir::new()?;
        let path = folder.path().join("outbox.sqlite");
        fs::write(&path, &damaged)?;
        let link = open(&path).await??;
        assert!(fs::read(link.set_aside().context("nothing is reported")?)? == damaged, "it was altered");
        assert!(link.history(1).is_empty());
        assert_eq!(open(&path).await??.set_aside(), None, "a sound one has taken its place");
    }
    Ok(())
}

#[tokio::test]
async fn a_newer_store_is_refused_untouched() -> Result<()> {
    let folder = TempDir::new()?;
    let (path, mut newer) = (folder.path().join("outbox.sqlite"), VERSION_1.to_vec());
    // The last byte of SQLite's `user_version`.
    newer[63] = 99;
    fs::write(&path, &newer)?;
    assert!(matches!(open(&path).await?, Err(StoreError::Newer { version: 99, .. })));
    assert!(fs::read(&path)? == newer, "it was altered");
    assert_eq!(fs::read_dir(folder.path())?.count(), 1);
    Ok(())
}

/// Never make these files anew to pass: add a migration, and a file of the new version.
#[tokio::test]
async fn a_store_of_each_version_opens_whole() -> Result<()> {
    for (store, history, receipts) in
        [(VERSION_1, include_str!("fixtures/outbox-1.json"), 0), (VERSION_2, include_str!("fixtures/outbox-2.json"), 4)]
    {
        let folder = TempDir::new()?;
        let path = folder.path().join("outbox.sqlite");
        fs::write(&path, store)?;
        let link = open(&path).await??;
        assert_eq!(link.set_aside(), None);
        assert_eq!(serde_json::json!(link.history(10)), serde_json::from_str::<serde_json::Value>(history)?);
        assert_eq!(link.read(|state| state.unconfirmed.clone()), [link.history(1).remove(0).sent]);
        assert_eq!(link.receipts()?.len(), receipts);
    }
    Ok(())
}
