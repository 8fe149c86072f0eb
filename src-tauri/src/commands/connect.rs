//! Choosing where to connect. A password passes through here once; no token ever comes back.

use ringside_protocol::http::About;

use super::Host;
use crate::{
    failure::Result,
    host::{Credentials, endpoint},
    preferences::SavedExchange,
};

#[tauri::command]
pub(crate) async fn open_practice(host: Host<'_>) -> Result {
    host.open_practice().await
}

#[tauri::command]
pub(crate) async fn sign_in(host: Host<'_>, credentials: Credentials) -> Result {
    host.sign_in(credentials).await.inspect_err(|failure| tracing::info!(%failure, "a sign-in failed"))
}

/// False if the password is needed.
#[tauri::command]
pub(crate) async fn resume(host: Host<'_>, exchange: SavedExchange) -> Result<bool> {
    host.resume(exchange).await
}

#[tauri::command]
pub(crate) async fn sign_out(host: Host<'_>) -> Result {
    host.sign_out().await
}

#[tauri::command(async)]
pub(crate) fn forget_exchange(host: Host<'_>, exchange: SavedExchange) {
    host.forget(&exchange);
}

#[tauri::command]
pub(crate) async fn test_connection(address: String) -> Result<About> {
    Ok(endpoint(&address, None)?.probe().await?)
}
