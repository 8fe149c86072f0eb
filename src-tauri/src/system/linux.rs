//! The display, how it is drawn on, and the way round a blank window.

use std::{env, fs, os::unix::process::CommandExt, path::Path, process::Command};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use tauri::WebviewWindow;
use webkit2gtk::{HardwareAccelerationPolicy, SettingsExt, WebViewExt};

use super::{SAFE_GRAPHICS, has_safe_graphics};

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Graphics {
    Safe,
    Normal,
}

/// For safe graphics the program starts itself anew, which is the sound way to change its own environment.
pub(crate) fn prepare_display(profile: &Path, chosen: Option<Graphics>) -> Result<()> {
    let marker = profile.join("safe-graphics");
    match chosen {
        Some(Graphics::Safe) => fs::write(&marker, ""),
        Some(Graphics::Normal) if marker.exists() => fs::remove_file(&marker),
        _ => Ok(()),
    }
    .with_context(|| format!("the choice of graphics cannot be kept in {}", profile.display()))?;

    // GTK would panic.
    let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    ensure!(
        ["DISPLAY", "WAYLAND_DISPLAY", "GDK_BACKEND"].into_iter().any(is_set),
        "there is no display; start Ringside from a desktop, or use ringside-cli"
    );
    if marker.exists() && !has_safe_graphics() {
        let error = Command::new(env::current_exe()?).args(env::args_os().skip(1)).env(SAFE_GRAPHICS, "1").exec();
        return Err(error).with_context(|| format!("Ringside could not start anew; set {SAFE_GRAPHICS}=1 yourself"));
    }
    Ok(())
}

/// Without a graphics card WebKit would emulate one, which costs far more memory and processor than drawing directly.
pub(crate) fn choose_drawing(window: &WebviewWindow) -> tauri::Result<()> {
    if has_graphics_card(Path::new("/dev")) {
        return Ok(());
    }
    window.with_webview(|view| {
        if let Some(settings) = WebViewExt::settings(&view.inner()) {
            settings.set_hardware_acceleration_policy(HardwareAccelerationPolicy::Never);
        }
    })
}

/// A card that only shows pictures, as in a server or a virtual desktop, has no render node.
fn has_graphics_card(devices: &Path) -> bool {
    let mut nodes = fs::read_dir(devices.join("dri")).into_iter().flatten().flatten();
    nodes.any(|node| node.file_name().to_string_lossy().starts_with("renderD"))
        || ["nvidia0", "dxg"].iter().any(|name| devices.join(name).exists())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_device_that_renders_is_a_graphics_card() {
        for (device, renders) in [("null", false), ("dri/card0", false), ("dri/renderD128", true), ("nvidia0", true)] {
            let devices = tempfile::tempdir().unwrap();
            fs::create_dir(devices.path().join("dri")).unwrap();
            fs::write(devices.path().join(device), "").unwrap();
            assert_eq!(has_graphics_card(devices.path()), renders, "{device}");
        }
    }
}
