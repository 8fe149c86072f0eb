//! What any signed-in person can do: their password, authenticator and receipts, and the exchange's actions and queries.

use qrcode::{Color, QrCode};
use ringside_protocol::{
    Action, Outcome, Query, Reply, Secret,
    http::{ChangePassword, ConfirmTotp, Reauthenticate},
};
use serde::Serialize;
use tauri::Window;
use tokio::task::block_in_place;
use ts_rs::TS;

use super::Host;
use crate::{
    failure::{Failure, Result},
    files,
};

#[derive(Serialize, TS)]
pub(crate) struct Enrolment {
    seed: Secret,
    /// Row by row, true for a dark square.
    qr: Vec<Vec<bool>>,
}

/// Waits for the outcome. `null` means unknown, not failed: the connection was left first.
#[tauri::command]
pub(crate) async fn act(host: Host<'_>, action: Action) -> Result<Option<Outcome>> {
    let connection = host.connection()?;
    let pending = match &action {
        // An order goes through the desk, where "stop everything" and the second confirmation apply.
        Action::Trade { .. } => return Err(Failure::other("an order is sent from its ticket")),
        Action::Deal { command } if connection.desk.holds_back(command) => return Err(Failure::Stopped),
        _ => connection.link.act(action).await?,
    };
    drop(connection);
    Ok(pending.outcome().await)
}

#[tauri::command]
pub(crate) async fn ask(host: Host<'_>, query: Query) -> Result<Reply> {
    Ok(host.connection()?.link.query(query).await?)
}

#[tauri::command]
pub(crate) async fn change_password(host: Host<'_>, request: ChangePassword) -> Result {
    Ok(host.connection()?.link.account().change_password(&request).await?)
}

#[tauri::command]
pub(crate) async fn begin_totp(host: Host<'_>, password: Secret) -> Result<Enrolment> {
    let begun = host.connection()?.link.account().begin_totp(&Reauthenticate { password }).await?;
    let code = QrCode::new(begun.uri.expose()).map_err(Failure::other)?;
    let dark: Vec<_> = code.to_colors().into_iter().map(|colour| colour == Color::Dark).collect();
    Ok(Enrolment { seed: begun.seed, qr: dark.chunks(code.width()).map(<[bool]>::to_vec).collect() })
}

/// Answers with the recovery codes.
#[tauri::command]
pub(crate) async fn confirm_totp(host: Host<'_>, code: Secret) -> Result<Vec<Secret>> {
    Ok(host.connection()?.link.account().confirm_totp(&ConfirmTotp { code }).await?.codes)
}

#[tauri::command]
pub(crate) async fn remove_totp(host: Host<'_>, password: Secret) -> Result {
    Ok(host.connection()?.link.account().remove_totp(&Reauthenticate { password }).await?)
}

/// One a line, as `exchange verify --receipts` reads them. Answers with the path, or `null` if none was chosen.
#[tauri::command]
pub(crate) async fn save_receipts(window: Window, host: Host<'_>, name: String) -> Result<Option<String>> {
    let link = host.connection()?.link.clone();
    let content = async {
        let receipts = block_in_place(|| link.receipts())?;
        Ok(receipts.into_iter().flat_map(|receipt| (receipt.0 + "\n").into_bytes()).collect())
    };
    files::save(&window, &name, content).await
}
