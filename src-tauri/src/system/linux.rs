//! The display, and the way round a blank window.

use std::{env, fs, os::unix::process::CommandExt, path::Path, process::Command};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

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
