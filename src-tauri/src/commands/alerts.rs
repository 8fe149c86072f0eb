//! Trying an alert from the settings.

use ringside_desk::AlertKind;
use tauri::AppHandle;

use super::Host;
use crate::alerts::Words;

#[tauri::command(async)]
pub(crate) fn try_notification(app: AppHandle, host: Host<'_>, kind: AlertKind) {
    Words::sample(kind, host.preferences.read(|chosen| chosen.language)).notify(&app);
}
