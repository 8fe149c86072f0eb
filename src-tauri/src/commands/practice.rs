//! The controls of the embedded practice market. With any other connection they fail.

use ringside_practice::{CatalogueEntry, Exercise, Part, Skipped};
use ringside_rules::{AssetId, firm::Role};

use super::Host;
use crate::failure::Result;

#[tauri::command]
pub(crate) fn practice_catalogue() -> Vec<CatalogueEntry> {
    ringside_practice::catalogue()
}

#[tauri::command]
pub(crate) async fn start_exercise(host: Host<'_>, exercise: Exercise, part: Part) -> Result<AssetId> {
    let asset = host.practice_market().await?.start(exercise, part).await?;
    host.connection()?.await_listing(&asset).await;
    Ok(asset)
}

#[tauri::command]
pub(crate) async fn skip_ahead(host: Host<'_>, asset: AssetId) -> Result<Skipped> {
    Ok(host.practice_market().await?.skip(&asset).await?)
}

#[tauri::command]
pub(crate) async fn take_role(host: Host<'_>, role: Role) -> Result {
    drop(host.practice_market().await?);
    host.enter_practice(Some(role), false).await
}

#[tauri::command]
pub(crate) async fn reset_practice(host: Host<'_>) -> Result {
    drop(host.practice_market().await?);
    host.enter_practice(Some(Role::Broker), true).await
}
