//! The terminal's store: damaged, newer than the program, or written by its first version.

use std::{fs, path::Path};

use anyhow::{Context, Result};
use ringside_client::{Account, Endpoint, Link, Storage, StoreError};
use tempfile::TempDir;

use super::world::START;

const FIRST_RELEASE: &[u8] = include_bytes!("fixtures/outbox-0.1.sqlite");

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
        let mut bytes = FIRST_RELEASE.to_vec();
        bytes[range].fill(0xA5);
        bytes
    };
    let mut bad_row = FIRST_RELEASE.to_vec();
    for (at, _) in FIRST_RELEASE.windows(9).enumerate().filter(|(_, text)| text == b"not_after") {
        bad_row[at] = b'"';
    }
    let cut_short = FIRST_RELEASE[..FIRST_RELEASE.len() / 2].to_vec();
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
    let (path, mut newer) = (folder.path().join("outbox.sqlite"), FIRST_RELEASE.to_vec());
    // The last byte of SQLite's `user_version`.
    newer[63] = 99;
    fs::write(&path, &newer)?;
    assert!(matches!(open(&path).await?, Err(StoreError::Newer { version: 99, .. })));
    assert!(fs::read(&path)? == newer, "it was altered");
    assert_eq!(fs::read_dir(folder.path())?.count(), 1);
    Ok(())
}

#[tokio::test]
async fn the_first_releases_store_opens_whole() -> Result<()> {
    let folder = TempDir::new()?;
    let path = folder.path().join("outbox.sqlite");
    fs::write(&path, FIRST_RELEASE)?;
    let link = open(&path).await??;
    assert_eq!(link.set_aside(), None);
    let expected: serde_json::Value = serde_json::from_str(include_str!("fixtures/outbox-0.1.json"))?;
    assert_eq!(serde_json::json!(link.history(10)), expected);
    assert_eq!(link.read(|state| state.unconfirmed.clone()), [link.history(1).remove(0).sent]);
    Ok(())
}

// TEMP
#[test]
fn make_fixture() -> Result<()> {
    use super::world::*;
    use ringside_protocol::CommandId;
    use ringside_rules::*;
    let Ok(to) = std::env::var("MAKE_FIXTURE") else { return Ok(()) };
    play(0, 1, async |world| {
        let enter = |price: &str| {
            let entry = Entry::new(START.clients[0].clone(), Side::Buy);
            let (quantity, price) = ("10".parse().ok(), price.parse().ok());
            Command::Enter { entry: Entry { quantity, price, attribute: Some(Attribute::Partial), ..entry } }
        };
        let order = first_order("alfa", Side::Sell);
        for command in [
            enter("4800.50"),
            reprice("alfa", Side::Buy, "4950")?,
            Command::Withdraw { order },
            reprice("alfa", Side::Sell, "5050")?,
        ] {
            world.terminals[0].send(CommandId::random(), command).await?;
        }
        world.until_calm().await?;
        world.terminals[0].cable.deaden(Way::Both);
        world.terminals[0].send(CommandId::random(), enter("4810")).await?;
        world.terminals[0].link.close().await;
        fs::copy(world.terminals[0].folder.path().join("outbox.sqlite"), format!("{to}/outbox-0.1.sqlite"))?;
        fs::write(
            format!("{to}/outbox-0.1.json"),
            serde_json::to_string_pretty(&world.terminals[0].link.history(10))? + "\n",
        )?;
        Ok(())
    })
}
