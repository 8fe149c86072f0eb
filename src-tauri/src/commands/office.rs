//! What the firm's and the coordinator's screens do with files. All else that they send is a plain action.

use std::path::Path;

use ringside_client::typed::Language;
use ringside_documents::{clients::ListChoices, statement::statement_table, table::TableFormat};
use ringside_office::ClientName;
use ringside_protocol::{Outcome, Query, Reply, limits::DOCUMENT_BYTES};
use ringside_rules::firm::DocumentId;
use serde::Serialize;
use tauri::Window;
use tokio::{io::AsyncReadExt, task::block_in_place};
use ts_rs::TS;

use super::Host;
use crate::{
    failure::{Failure, Result},
    files::{self, FileSource},
};

#[derive(Serialize, TS)]
pub(crate) struct UploadedFile {
    document: DocumentId,
    file_name: String,
}

#[tauri::command]
pub(crate) async fn suggest_clients(host: Host<'_>, search: String) -> Result<Vec<ClientName>> {
    let connection = host.connection()?;
    Ok(block_in_place(|| connection.office.suggest_clients(&search)))
}

#[tauri::command]
pub(crate) async fn open_client_list(host: Host<'_>, window: Window, source: FileSource) -> Result {
    let Some(path) = files::choose(&window, source).await else { return Ok(()) };
    let connection = host.connection()?;
    block_in_place(|| connection.office.open_list(&path));
    Ok(())
}

#[tauri::command]
pub(crate) async fn reread_client_list(host: Host<'_>, choices: ListChoices) -> Result {
    let connection = host.connection()?;
    block_in_place(|| connection.office.reread_list(&choices));
    Ok(())
}

#[tauri::command]
pub(crate) async fn close_client_list(host: Host<'_>) -> Result {
    host.connection()?.office.close_list();
    Ok(())
}

/// Waits for the outcome. `null` means unknown, not failed.
#[tauri::command]
pub(crate) async fn import_client_list(host: Host<'_>) -> Result<Option<Outcome>> {
    Ok(host.connection()?.office.confirm_import().await?)
}

#[tauri::command]
pub(crate) async fn export_clients(
    host: Host<'_>,
    window: Window,
    format: TableFormat,
    language: Language,
) -> Result<Option<String>> {
    let connection = host.connection()?;
    let table = block_in_place(|| connection.office.client_table(files::dialect(language)));
    files::save_table(&window, table.ok_or(Failure::NotConnected)?, format).await
}

#[tauri::command]
pub(crate) async fn export_statement(
    host: Host<'_>,
    window: Window,
    query: Query,
    format: TableFormat,
    language: Language,
) -> Result<Option<String>> {
    let Reply::Statement { statement } = host.connection()?.link.query(query).await? else {
        return Err(Failure::other("only a statement can be exported here"));
    };
    files::save_table(&window, statement_table(&statement, files::dialect(language)), format).await
}

/// `null` if the user chose no file.
#[tauri::command]
pub(crate) async fn upload_document(
    host: Host<'_>,
    window: Window,
    source: FileSource,
) -> Result<Option<UploadedFile>> {
    let Some(path) = files::choose(&window, source).await else { return Ok(None) };
    let content = read_bounded(&path).await.map_err(Failure::other)?;
    let document = host.connection()?.link.account().upload(&content).await?;
    Ok(Some(UploadedFile { document, file_name: path.file_name().unwrap_or_default().to_string_lossy().into_owned() }))
}

/// Shows a document, or saves it where it cannot be shown. Answers with the path where it was saved.
#[tauri::command]
pub(crate) async fn open_document(
    host: Host<'_>,
    window: Window,
    document: DocumentId,
    file_name: String,
) -> Result<Option<String>> {
    let content = host.connection()?.link.account().download(&document).await?;
    files::show_or_save(&window, &host.profile, &file_name, content).await
}

/// One byte past the limit is enough for the upload to refuse it.
async fn read_bounded(path: &Path) -> std::io::Result<Vec<u8>> {
    let mut content = Vec::new();
    tokio::fs::File::open(path).await?.take(DOCUMENT_BYTES as u64 + 1).read_to_end(&mut content).await?;
    Ok(content)
}
