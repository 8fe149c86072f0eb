//! The desktop terminal: windows, preferences, the keyring and thin commands. It holds no trading logic.

// Without this, Windows opens a console beside the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod alerts;
mod commands;
mod failure;
mod files;
#[cfg(test)]
mod generated_types;
mod host;
mod preferences;
#[cfg(debug_assertions)]
mod ui_folder;
mod watch;
mod windows;

use std::{
    fs, io,
    path::{self, Path, PathBuf},
};

use anyhow::{Context, Result};
use clap::Parser;
use ringside_client::Address;
use tauri::{App, Manager};
use tauri_plugin_window_state::StateFlags;
use tracing_subscriber::EnvFilter;

use crate::host::Host;

#[derive(Parser)]
#[command(version, about)]
struct Arguments {
    /// Keep settings and data in this folder, as a separate profile
    #[arg(long, value_name = "DIR")]
    data: Option<PathBuf>,
    /// Open this exchange, in place of the last connection
    #[arg(long, value_name = "ADDRESS")]
    connect: Option<Address>,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let filter = EnvFilter::try_from_env("RINGSIDE_LOG").unwrap_or_else(|_| "warn".into());
    tracing_subscriber::fmt().with_env_filter(filter).with_writer(io::stderr).init();

    let context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    let context = ui_folder::serve_if_asked(context);

    let app = tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_notification::init())
        .invoke_handler(commands::handler())
        .build(context)
        .context("Ringside could not start")?;
    let profile = prepare_profile(&app, arguments.data)?;
    remember_windows(&app, &profile)?;

    let host = Host::new(app.handle().clone(), profile, arguments.connect.map(|address| address.to_string()))
        .context("Ringside's data folder cannot be written; choose another with --data")?;
    app.manage(host.clone());
    tauri::async_runtime::spawn(host.reopen());
    windows::open_main(app.handle())?;
    app.run(windows::handle);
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

fn remember_windows(app: &App, profile: &Path) -> Result<()> {
    let plugin = tauri_plugin_window_state::Builder::new()
        .with_state_flags(StateFlags::SIZE | StateFlags::POSITION | StateFlags::MAXIMIZED)
        // The plugin joins this to its own folder, which an absolute path replaces.
        .with_filename(profile.join("windows.json").to_string_lossy())
        .map_label(windows::kind_of)
        .build();
    Ok(app.handle().plugin(plugin)?)
}
