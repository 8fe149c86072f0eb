//! "Save a report for support".

use tauri::{Manager, Window};

use super::Host;
use crate::{failure::Result, files, support};

/// Answers with the path, or `None` if the user chose none.
#[tauri::command]
pub(crate) async fn save_support_report(host: Host<'_>, window: Window) -> Result<Option<String>> {
    // As things stand now, and not once a name has been chosen.
    let report = tokio::task::block_in_place(|| support::report(window.app_handle(), &host));
    let name = format!("ringside-{}.txt", chrono::Local::now().format("%Y-%m-%d-%H%M"));
    files::save(&window, &name, async { Ok(report.into_bytes()) }).await
}
