//! `cargo xtask package`: this system's installer. Cargo builds the programs, and Tauri's bundler only wraps them.

mod notices;

use std::{
    env::{self, consts::EXE_SUFFIX},
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result, bail};
use serde_json::{Value, json};

use crate::{
    setup::{self, Purpose},
    tools::{Run, cargo, npm, root},
};

const PROGRAMS: [&str; 2] = ["ringside", "ringside-cli"];
/// Where `packaging/bundle.json` expects what is made here.
const STAGE: &str = "target/package";

pub(crate) fn package() -> Result<()> {
    let (bundle, extension) = match env::consts::OS {
        "linux" => ("deb", "deb"),
        "windows" => ("nsis", "exe"),
        "macos" => ("dmg", "dmg"),
        other => bail!("there is no installer for {other}; use `cargo install`"),
    };
    setup::prepare(&[Purpose::Ui, Purpose::Build])?;
    npm(&["ci"]).current_dir(root().join("packaging")).run()?;
    cargo(&["build", "--release", "--workspace", "--bin", PROGRAMS[0], "--bin", PROGRAMS[1]]).run()?;

    let host = host_triple()?;
    let metadata = cargo(&["metadata", "--format-version", "1", "--filter-platform", &host]).read()?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let release = Path::new(metadata["target_directory"].as_str().context("cargo named no target")?).join("release");
    let stage = emptied(root().join(STAGE))?;
    fs::write(stage.join("THIRD-PARTY.txt"), notices::gather(&metadata, &PROGRAMS)?)?;
    // The bundler wants a second program's name to end in its platform.
    let cli = PROGRAMS[1];
    fs::copy(release.join(format!("{cli}{EXE_SUFFIX}")), stage.join(format!("{cli}-{host}{EXE_SUFFIX}")))?;

    let mut tauri = Command::new("node");
    tauri.current_dir(root()).args(["packaging/node_modules/@tauri-apps/cli/tauri.js", "bundle"]);
    tauri.args(["--bundles", bundle, "--no-binary-patching", "--config", "packaging/bundle.json"]);
    if bundle == "deb" {
        write_completions(&release, &stage)?;
        tauri.args(["--config", &debian_dependencies()?.to_string()]);
    }
    let output = emptied(release.join("bundle").join(bundle))?;
    tauri.run()?;

    let mut made = fs::read_dir(&output)?.flatten().map(|entry| entry.path());
    let installer = made.find(|path| path.extension().is_some_and(|ending| ending == extension));
    println!("{}", installer.with_context(|| format!("no installer appeared in {}", output.display()))?.display());
    Ok(())
}

fn host_triple() -> Result<String> {
    let version = cargo(&["--version", "--verbose"]).read()?;
    Ok(version.lines().find_map(|line| line.strip_prefix("host: ")).context("cargo named no platform")?.to_owned())
}

fn emptied(folder: PathBuf) -> Result<PathBuf> {
    if folder.exists() {
        fs::remove_dir_all(&folder).with_context(|| format!("{} cannot be emptied", folder.display()))?;
    }
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

fn write_completions(release: &Path, stage: &Path) -> Result<()> {
    for program in PROGRAMS {
        let files = [("bash", program.to_owned()), ("zsh", format!("_{program}")), ("fish", format!("{program}.fish"))];
        for (shell, file) in files {
            let script = Command::new(release.join(program)).args(["completions", shell]).read()?;
            fs::create_dir_all(stage.join(shell))?;
            fs::write(stage.join(shell).join(file), script)?;
        }
    }
    Ok(())
}

/// The bundler adds WebKit and GTK. Without the C library's version, the package would install on an older system and
/// then not start.
fn debian_dependencies() -> Result<Value> {
    let library = Command::new("getconf").arg("GNU_LIBC_VERSION").read()?;
    let version = library.trim().strip_prefix("glibc ").context("a .deb must be built against glibc")?;
    let depends = [&format!("libc6 (>= {version})"), "libdbus-1-3", "ca-certificates"];
    Ok(json!({ "bundle": { "linux": { "deb": { "depends": depends } } } }))
}
