//! Builds the UI that the binary embeds, so that `cargo build` and `cargo install` need no step before them.

use std::{env, fs, process::Command};

use anyhow::{Context, Result, ensure};

const UI: &str = "../ui";
/// The manual and its pictures are built into the UI.
const UI_SOURCES: [&str; 7] = [
    "src",
    "index.html",
    "package-lock.json",
    "svelte.config.js",
    "vite.config.ts",
    "../docs/manual",
    "../docs/images",
];

fn main() -> Result<()> {
    if ui_is_served_from_a_folder() {
        fs::create_dir_all(format!("{UI}/dist"))?;
    } else {
        for source in UI_SOURCES {
            println!("cargo::rerun-if-changed={UI}/{source}");
        }
        npm_run("setup")?;
        npm_run("build")?;
    }
    tauri_build::try_build(tauri_build::Attributes::new())
}

/// See `src/ui_folder.rs`, which only debug builds have.
fn ui_is_served_from_a_folder() -> bool {
    println!("cargo::rerun-if-env-changed=RINGSIDE_UI_DIR");
    env::var_os("RINGSIDE_UI_DIR").is_some() && env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_some()
}

fn npm_run(script: &str) -> Result<()> {
    let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let status = Command::new(npm)
        .args(["run", script])
        .current_dir(UI)
        .status()
        .context("npm could not be started; install Node.js 20.19 or later")?;
    ensure!(status.success(), "`npm run {script}` failed in ui/; its output is above");
    Ok(())
}
