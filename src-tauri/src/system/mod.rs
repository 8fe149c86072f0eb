//! What differs between Linux, Windows and macOS, beyond what Tauri evens out.

#[cfg(target_os = "linux")]
mod linux;
#[cfg(target_os = "macos")]
mod macos;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(target_os = "linux")]
pub(crate) use self::linux::{Graphics, choose_drawing, prepare_display};
#[cfg(target_os = "macos")]
pub(crate) use self::macos::stay_awake;
#[cfg(unix)]
pub(crate) use self::unix::{reach_console, tell_failure, view};
#[cfg(windows)]
pub(crate) use self::windows::{reach_console, tell_failure, view};

/// WebKitGTK reads this. Its usual way of drawing leaves the window blank with some graphics drivers.
const SAFE_GRAPHICS: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";

pub(crate) fn has_safe_graphics() -> bool {
    std::env::var_os(SAFE_GRAPHICS).is_some_and(|value| value != "0")
}
