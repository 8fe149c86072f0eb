//! The desktop terminal: windows, preferences, the keyring and thin commands. It holds no trading logic.

// Without this, Windows opens a console beside the window.
#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod alerts;
mod arguments;
mod commands;
mod failure;
mod files;
#[cfg(test)]
mod generated_types;
mod host;
mod log;
mod menu;
mod placement;
mod preferences;
mod profile;
mod support;
mod system;
#[cfg(debug_assertions)]
mod ui_folder;
mod watch;
mod windows;

use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;
use tauri::Manager;

use crate::{
    arguments::{Arguments, Command},
    host::Host,
    profile::Claim,
};

fn main() -> ExitCode {
    let arguments = Arguments::try_parse().unwrap_or_else(|help_or_mistake| {
        system::reach_console();
        help_or_mistake.exit()
    });
    let outcome = match arguments.command {
        Some(Command::Completions { shell }) => arguments::print_completions(shell),
        None => run(arguments),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    system::tell_failure(&format!("{error:#}"));
    ExitCode::FAILURE
}

fn run(arguments: Arguments) -> Result<()> {
    let context = tauri::generate_context!();
    #[cfg(debug_assertions)]
    let context = ui_folder::serve_if_asked(context);

    let profile = profile::prepare(arguments.data, &context.config().identifier)?;
    #[cfg(target_os = "linux")]
    system::prepare_display(&profile, arguments.graphics)?;
    let (lock, doorbell) = match profile::claim(&profile)? {
        Claim::Ours { lock, doorbell } => (Some(lock), doorbell),
        Claim::Unanswered => (None, None),
        Claim::Raised => {
            system::reach_console();
            eprintln!("Ringside is already running with this profile. For a second one, start it with --data DIR.");
            return Ok(());
        }
    };
    log::start(lock.is_some().then_some(&profile));
    #[cfg(target_os = "macos")]
    let _awake = system::stay_awake();

    let app = tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_notification::init())
        .invoke_handler(commands::handler())
        .build(context)
        .context("Ringside could not start")?;
    placement::remember(&app, &profile)?;

    let host = Host::new(app.handle().clone(), profile, lock, arguments.connect.map(|address| address.to_string()));
    app.manage(host.clone());
    tauri::async_runtime::spawn(host.reopen());
    menu::show(app.handle());
    windows::open_main(app.handle()).context("Ringside's window could not be opened")?;
    if let Some(doorbell) = doorbell {
        doorbell.answer(app.handle().clone());
    }
    app.run(windows::handle);
    Ok(())
}
