//! "Stop everything", and lifting it.

use super::Host;

/// The desk stops first: it must not wait for the disk.
#[tauri::command(async)]
pub(crate) fn stop_everything(host: Host<'_>) {
    if let Ok(connection) = host.connection() {
        connection.desk.stop();
    }
    host.prefer(|chosen| chosen.desk.stopped = true);
}

#[tauri::command(async)]
pub(crate) fn lift_stop(host: Host<'_>) {
    host.prefer(|chosen| chosen.desk.stopped = false);
}
