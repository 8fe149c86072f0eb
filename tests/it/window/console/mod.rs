//! The coordinator's console and the room's board.

mod listing;
mod running;

use anyhow::Result;
use ringside_rules::AssetId;
use ringside_tests::window::Terminal;

/// Types into the fields of the asset form.
async fn fill(console: &Terminal, typed: &[(&str, &str)]) -> Result<()> {
    for (field, text) in typed {
        console.fill(&format!("asset-{field}"), text).await?;
    }
    Ok(())
}

async fn choose(console: &Terminal, chosen: &[(&str, &str)]) -> Result<()> {
    for (field, option) in chosen {
        console.choose(&format!("asset-{field}"), option).await?;
    }
    Ok(())
}

/// Lists the asset in the form, which the console then shows.
async fn submit(console: &Terminal) -> Result<AssetId> {
    console.click("asset-submit").await?;
    Ok(console.text("console-code").await?.into())
}

/// Gives a direction, with `typed` in the fields of its dialog.
async fn direct(console: &Terminal, kind: &str, typed: &[(&str, &str)]) -> Result<()> {
    console.click(&format!("direct-{kind}")).await?;
    for (field, text) in typed {
        console.fill(&format!("direction-{field}"), text).await?;
    }
    console.click("direction-send").await?;
    console.wait_gone("direction").await
}
