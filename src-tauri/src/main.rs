//! The desktop terminal: reads its command line and opens the window.

// Without this, Windows opens a console beside the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(debug_assertions)]
mod ui_folder;

use std::{
    fs,
    path::{self, Path, PathBuf},
};

use anyhow::{Context, Result};
use clap::Parser;
use tauri::{App, Manager, WebviewWindowBuilder};

#[derive(Parser)]
#[command(version, about)]
struct Arguments {
    /// Keep settings and data in this folder, as a separate profile
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    let context = ui_folder::serve_if_asked(context);

    let app = tauri::Builder::default().build(context).context("Ringside could not start")?;
    let profile = prepare_profile(&app, arguments.data)?;
    open_main_window(&app, &profile)?;
    app.run(|_, _| {});
    Ok(())
}

fn prepare_profile(app: &App, chosen: Option<PathBuf>) -> Result<PathBuf> {
    let profile = match chosen {
        Some(folder) => path::absolute(folder)?,
        None => app.path().app_local_data_dir()?,
    };
    fs::create_dir_all(&profile)
        .with_context(|| format!("{} cannot hold Ringside's data; choose a folder with --data", profile.display()))?;
    Ok(profile)
}

fn open_main_window(app: &App, profile: &Path) -> Result<()> {
    let config = app.config().app.windows.first().context("tauri.conf.json describes no window")?;
    WebviewWindowBuilder::from_config(app, config)?.data_directory(profile.join("webview")).build()?;
    Ok(())
}
