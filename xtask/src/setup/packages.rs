//! The Linux packages that building and testing need, and the package managers that install them.

use std::{fs, io, process::Command};

use anyhow::{Context, Result, ensure};

use super::{Purpose, ask_to_install, is_attended};
use crate::tools::{Run, is_on_path};

enum Need {
    Program(&'static str),
    /// Debian keeps these off the path, in a folder for each version.
    PostgresProgram(&'static str),
    Library(&'static str),
    PythonModule(&'static str),
}

use Need::{Library, PostgresProgram, Program, PythonModule};

/// What is needed, what for, and the package that has it under apt, dnf and pacman.
#[rustfmt::skip]
const NEEDS: &[(Need, Purpose, [&str; 3])] = &[
    (Program("cc"),                   Purpose::Build, ["build-essential", "gcc", "base-devel"]),
    (Program("pkg-config"),           Purpose::Build, ["pkg-config", "pkgconf-pkg-config", "pkgconf"]),
    (Library("webkit2gtk-4.1"),       Purpose::Build, ["libwebkit2gtk-4.1-dev", "webkit2gtk4.1-devel", "webkit2gtk-4.1"]),
    (Library("dbus-1"),               Purpose::Build, ["libdbus-1-dev", "dbus-devel", "dbus"]),
    (Program("WebKitWebDriver"),      Purpose::Test,  ["webkit2gtk-driver", "/usr/bin/WebKitWebDriver", "webkitgtk-6.0"]),
    (Program("Xvfb"),                 Purpose::Test,  ["xvfb", "xorg-x11-server-Xvfb", "xorg-server-xvfb"]),
    (Program("xdotool"),              Purpose::Test,  ["xdotool", "xdotool", "xdotool"]),
    (Program("openbox"),              Purpose::Test,  ["openbox", "openbox", "openbox"]),
    (Program("pdftotext"),            Purpose::Test,  ["poppler-utils", "poppler-utils", "poppler"]),
    (Program("dbus-daemon"),          Purpose::Test,  ["dbus", "dbus-daemon", "dbus"]),
    (Program("dbus-send"),            Purpose::Test,  ["dbus", "dbus-tools", "dbus"]),
    (Program("gnome-keyring-daemon"), Purpose::Test,  ["gnome-keyring", "gnome-keyring", "gnome-keyring"]),
    (PostgresProgram("initdb"),       Purpose::Test,  ["postgresql", "postgresql-server", "postgresql"]),
    (Program("pngquant"),             Purpose::Screenshots, ["pngquant", "pngquant", "pngquant"]),
    (PythonModule("ensurepip"),       Purpose::Python, ["python3-venv", "python3", "python"]),
];

impl Need {
    fn name(&self) -> &'static str {
        let (Program(name) | PostgresProgram(name) | Library(name) | PythonModule(name)) = self;
        name
    }

    fn is_met(&self) -> bool {
        match self {
            Program(name) => is_on_path(name),
            PostgresProgram(name) => {
                let mut versions = fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
                is_on_path(name) || versions.any(|version| version.path().join("bin").join(name).exists())
            }
            Library(name) => Command::new("pkg-config").args(["--exists", name]).succeeds(),
            PythonModule(name) => Command::new("python3").args(["-c", &format!("import {name}")]).succeeds(),
        }
    }
}

struct Installer {
    program: &'static str,
    refresh: Option<&'static str>,
    install: &'static [&'static str],
}

/// In the order of the package names in `NEEDS`.
const INSTALLERS: [Installer; 3] = [
    Installer { program: "apt-get", refresh: Some("update"), install: &["install", "-y", "--no-install-recommends"] },
    Installer { program: "dnf", refresh: None, install: &["install", "-y"] },
    Installer { program: "pacman", refresh: None, install: &["-S", "--needed", "--noconfirm"] },
];

pub(super) fn install_missing(purposes: &[Purpose]) -> Result<()> {
    let missing: Vec<_> =
        NEEDS.iter().filter(|(need, purpose, _)| purposes.contains(purpose) && !need.is_met()).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names = missing.iter().map(|(need, ..)| need.name()).collect::<Vec<_>>().join(", ");
    let column = INSTALLERS
        .iter()
        .position(|installer| is_on_path(installer.program))
        .with_context(|| format!("install these with your package manager, then try again: {names}"))?;

    let mut packages: Vec<_> = missing.iter().map(|(.., packages)| packages[column]).collect();
    packages.dedup();
    let list = packages.join(" ");
    ask_to_install(&format!("the packages {list}"))?;
    INSTALLERS[column].install(&packages).with_context(|| format!("install these as root, then try again: {list}"))?;
    ensure!(missing.iter().all(|(need, ..)| need.is_met()), "{list} did not provide all of {names}; install the rest");
    Ok(())
}

impl Installer {
    fn install(&self, packages: &[&str]) -> Result<()> {
        // One unreachable source fails the refresh, though the others may have all that is needed.
        if let Some(refresh) = self.refresh
            && let Err(error) = self.as_root()?.arg(refresh).stdout(io::stderr()).run()
        {
            eprintln!("{error}; trying with the package lists as they are");
        }
        self.as_root()?.args(self.install).args(packages).stdout(io::stderr()).run()
    }

    fn as_root(&self) -> Result<Command> {
        let mut words = vec!["env", "DEBIAN_FRONTEND=noninteractive", self.program];
        if Command::new("id").arg("-u").read()?.trim() != "0" {
            let sudo: &[&str] = if is_attended() { &["sudo"] } else { &["sudo", "--non-interactive"] };
            words = [sudo, &words].concat();
        }
        let mut command = Command::new(words[0]);
        command.args(&words[1..]);
        Ok(command)
    }
}
