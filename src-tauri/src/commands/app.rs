//! Windows, their watches, and preferences.

use ringside_client::typed::Language;
use ringside_desk::Settings;
use serde_json::Value;
use tauri::{AppHandle, Webview, Window};

use super::Host;
use crate::{
    failure::{Failure, Result},
    menu,
    preferences::Theme,
    watch::{Page, WatchList},
    windows,
};

const MOST_REMEMBERED: usize = 2_000;
const REMEMBERED_BYTES: usize = 64 * 1024;

/// Answers with the route that a secondary window shows.
#[tauri::command]
pub(crate) fn attach(host: Host<'_>, webview: Webview, page: u32, list: WatchList) -> Option<String> {
    let route = windows::route_of(webview.label()).map(str::to_owned);
    host.watchers.attach(host.inner().clone(), Page { webview, number: page }, list);
    route
}

#[tauri::command]
pub(crate) fn watch(host: Host<'_>, window: Window, list: WatchList) {
    host.watchers.watch(window.label(), list);
}

#[tauri::command]
pub(crate) fn frame_received(host: Host<'_>, window: Window) {
    host.watchers.received(window.label());
}

/// Async, since making a window from the main thread deadlocks on Windows.
#[tauri::command]
pub(crate) async fn open_window(app: AppHandle, route: String, title: String, full_screen: bool) -> Result {
    windows::open_secondary(&app, &route, &title, full_screen)
}

/// The same as the window's own close button.
#[tauri::command]
pub(crate) fn close_window(window: Window) -> Result {
    Ok(window.close()?)
}

#[tauri::command]
pub(crate) fn toggle_full_screen(window: Window) -> Result {
    Ok(window.set_fullscreen(!window.is_fullscreen()?)?)
}

/// Without asking.
#[tauri::command]
pub(crate) fn quit(app: AppHandle) {
    app.exit(0);
}

#[tauri::command(async)]
pub(crate) fn set_language(app: AppHandle, host: Host<'_>, language: Language) {
    host.prefer(|chosen| chosen.language = language);
    menu::show(&app);
}

#[tauri::command(async)]
pub(crate) fn set_theme(host: Host<'_>, theme: Theme) {
    host.prefer(|chosen| chosen.theme = theme);
}

/// Settings from a form that was opened earlier can never lift "stop everything".
#[tauri::command(async)]
pub(crate) fn set_desk_settings(host: Host<'_>, settings: Settings) {
    host.prefer(|chosen| chosen.desk = Settings { stopped: chosen.desk.stopped, ..settings });
}

#[tauri::command(async)]
pub(crate) fn remember(host: Host<'_>, key: String, value: Value) -> Result {
    let has_room = host
        .preferences
        .read(|chosen| chosen.remembered.len() < MOST_REMEMBERED || chosen.remembered.contains_key(&key));
    if !has_room || key.len() + value.to_string().len() > REMEMBERED_BYTES {
        return Err(Failure::other(format!("there is no room to remember {key}")));
    }
    host.prefer(|chosen| drop(chosen.remembered.insert(key, value)));
    Ok(())
}
