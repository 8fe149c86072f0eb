//! Starting a new asset from an earlier one. The console's forms yield actions, which go through `act`.

use ringside_client::typed::Language;
use ringside_office::console::{self, AssetDraft, EarlierAsset};
use ringside_rules::AssetId;

use super::Host;
use crate::failure::Result;

#[tauri::command]
pub(crate) async fn earlier_assets(host: Host<'_>, search: String) -> Result<Vec<EarlierAsset>> {
    Ok(console::earlier_assets(&host.connection()?.link, &search).await?)
}

#[tauri::command]
pub(crate) async fn copy_asset(host: Host<'_>, asset: AssetId, language: Language) -> Result<AssetDraft> {
    Ok(console::copy_asset(&host.connection()?.link, asset, language).await?)
}
