//! Opening and closing windows.

use std::{sync::Arc, time::Duration};

use tauri::{AppHandle, DragDropEvent, Manager, RunEvent, WebviewWindow, WebviewWindowBuilder, WindowEvent};

use crate::{
    failure::{Failure, Result},
    files,
    host::Host,
    menu,
    watch::Signal,
};

pub(crate) const MAIN: &str = "main";
/// A secondary window's label is this, then its route.
const SECONDARY: &str = "view:";
const MOST_WINDOWS: usize = 16;
const SHUTDOWN_PATIENCE: Duration = Duration::from_secs(3);

pub(crate) fn open_main(app: &AppHandle) -> Result {
    build(app, MAIN).map(drop)
}

/// Opens `route` in a window of its own, or raises the one that shows it.
pub(crate) fn open_secondary(app: &AppHandle, route: &str, title: &str, full_screen: bool) -> Result {
    let label = format!("{SECONDARY}{route}");
    let window = match app.get_webview_window(&label) {
        Some(window) => window,
        None if app.webview_windows().len() >= MOST_WINDOWS => return Err(Failure::TooManyWindows),
        None => build(app, &label)?,
    };
    window.set_title(&format!("{title} · Ringside"))?;
    if full_screen && let Err(error) = leave_main_display(app, &window) {
        tracing::info!(%error, "the window stays on its display");
    }
    window.set_fullscreen(full_screen)?;
    window.unminimize()?;
    Ok(window.set_focus()?)
}

/// A full screen would hide the main window, so it takes another display, such as a projector, if there is one.
fn leave_main_display(app: &AppHandle, window: &WebviewWindow) -> tauri::Result<()> {
    let corner = |window: &WebviewWindow| window.current_monitor().ok().flatten().map(|display| *display.position());
    let taken = app.get_webview_window(MAIN).as_ref().and_then(corner);
    if corner(window).is_some_and(|own| Some(own) != taken) {
        return Ok(());
    }
    let mut corners = window.available_monitors()?.into_iter().map(|display| *display.position());
    corners.find(|other| Some(*other) != taken).map_or(Ok(()), |other| window.set_position(other))
}

/// `None` for the main window.
pub(crate) fn route_of(label: &str) -> Option<&str> {
    label.strip_prefix(SECONDARY)
}

/// Windows that show one screen share a remembered place, whichever asset they show.
pub(crate) fn kind_of(label: &str) -> &str {
    label.split('/').next().unwrap_or(label)
}

fn build(app: &AppHandle, label: &str) -> Result<WebviewWindow> {
    let mut config = app.config().app.windows.first().cloned().unwrap_or_default();
    config.label = label.to_owned();
    let data = app.state::<Arc<Host>>().profile.join("webview");
    let window = WebviewWindowBuilder::from_config(app, &config)?.data_directory(data).build()?;
    #[cfg(target_os = "linux")]
    crate::system::choose_drawing(&window)?;
    Ok(window)
}

pub(crate) fn handle(app: &AppHandle, event: RunEvent) {
    let host = app.state::<Arc<Host>>();
    match event {
        RunEvent::WindowEvent { label, event: WindowEvent::CloseRequested { api, .. }, .. } if label == MAIN => {
            api.prevent_close();
            close_main(app);
        }
        RunEvent::WindowEvent { label, event: WindowEvent::Destroyed, .. } => host.watchers.release(&label),
        RunEvent::WindowEvent { label, event: WindowEvent::DragDrop(DragDropEvent::Drop { paths, .. }), .. } => {
            if let (MAIN, [path]) = (label.as_str(), paths.as_slice()) {
                files::note_drop(path);
                host.watchers.signal_main(Signal::FileDropped);
            }
        }
        RunEvent::MenuEvent(chosen) if chosen.id() == menu::QUIT => close_main(app),
        #[cfg(target_os = "macos")]
        RunEvent::Reopen { .. } => raise_main(app),
        RunEvent::Exit => {
            tracing::info!("ending");
            files::forget_shown(&host.profile);
            let shutdown = async { tokio::time::timeout(SHUTDOWN_PATIENCE, host.shut_down()).await };
            if tauri::async_runtime::block_on(shutdown).is_err() {
                tracing::warn!("ended without waiting for the stores, which recover at the next start");
            }
        }
        _ => {}
    }
}

/// Ends the app, unless something binds the user: then the main window asks first.
fn close_main(app: &AppHandle) {
    let host = app.state::<Arc<Host>>();
    let binds = host.connection().is_ok_and(|connection| connection.desk.binds());
    if !binds || !host.watchers.signal_main(Signal::CloseAsked) {
        return app.exit(0);
    }
    raise_main(app);
}

pub(crate) fn raise_main(app: &AppHandle) {
    if let Some(main) = app.get_webview_window(MAIN) {
        let _ = main.unminimize().and_then(|()| main.set_focus());
    }
}
