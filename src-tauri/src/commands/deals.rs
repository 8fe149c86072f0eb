//! What the deals' screens fetch and save. Their forms yield commands, which go through `act`.

use ringside_client::typed::Language;
use ringside_office::{
    console::AssetDraft,
    deals::{self, DealPage, RequestDraft},
};
use ringside_rules::{AssetId, RingId};
use tauri::Window;

use super::Host;
use crate::{
    failure::{Failure, Result},
    files,
};

#[tauri::command]
pub(crate) async fn past_deal(host: Host<'_>, asset: AssetId) -> Result<DealPage> {
    Ok(deals::past_deal(&host.connection()?.link, asset).await?)
}

#[tauri::command]
pub(crate) async fn copy_request(host: Host<'_>, request: u32, language: Language) -> Result<RequestDraft> {
    deals::copy_request(&host.connection()?.link, request, language).ok_or(Failure::NotConnected)
}

#[tauri::command]
pub(crate) async fn start_generation(host: Host<'_>, request: u32, language: Language) -> Result<AssetDraft> {
    deals::start_generation(&host.connection()?.link, request, language).ok_or(Failure::NotConnected)
}

/// `venue` names the exchange, and `mark` leads every title, so that practice is not taken for a live session.
#[tauri::command]
pub(crate) async fn export_calendar(
    host: Host<'_>,
    window: Window,
    ring: Option<RingId>,
    language: Language,
    venue: String,
    mark: String,
) -> Result<Option<String>> {
    let calendar = deals::export_calendar(&host.connection()?.link, ring, language, &venue, &mark);
    let calendar = calendar.ok_or(Failure::NotConnected)?;
    files::save(&window, "ringside.ics", async { Ok(calendar.into_bytes()) }).await
}
