//! A private desktop: a display, a session bus, perhaps a keyring, and a home folder. Tests share none of them.

use std::{
    ffi::OsString,
    fs::{self, File},
    path::Path,
    process::Command,
};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use super::{process::Process, waiting::poll};

const BUS_CONFIG: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/window/session-bus.conf");
const HOME_VARIABLES: [&str; 5] = ["HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"];
/// The first two would reach the user's own desktop. WebDriver's screenshot hangs under the others.
const UNSET_VARIABLES: [&str; 4] =
    ["WAYLAND_DISPLAY", "GNOME_KEYRING_CONTROL", "WEBKIT_DISABLE_DMABUF_RENDERER", "WEBKIT_DISABLE_COMPOSITING_MODE"];

pub(super) struct Desktop {
    // Fields drop in order: the services end before their home is removed.
    services: Vec<Process>,
    variables: Vec<(&'static str, OsString)>,
    home: TempDir,
}

impl Desktop {
    pub(super) fn start((width, height): (u32, u32)) -> Result<Self> {
        let home = tempfile::Builder::new().prefix("ringside-").tempdir()?;
        let mut variables = HOME_VARIABLES.map(|name| (name, home.path().into())).to_vec();
        variables.extend([("GDK_BACKEND", "x11".into()), ("NO_AT_BRIDGE", "1".into()), ("LC_ALL", "C.UTF-8".into())]);
        variables.push(("GSETTINGS_BACKEND", "memory".into()));
        let mut desktop = Self { services: Vec::new(), variables, home };

        let screen = format!("{width}x{height}x24");
        let display =
            desktop.serve("Xvfb", &["-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", &screen])?;
        desktop.variables.push(("DISPLAY", format!(":{display}").into()));

        let bus = desktop.serve("dbus-daemon", &["--nofork", "--print-address", "--config-file", BUS_CONFIG])?;
        desktop.variables.push(("DBUS_SESSION_BUS_ADDRESS", bus.into()));
        Ok(desktop)
    }

    /// Returns the line in which the service says where it listens.
    fn serve(&mut self, program: &str, arguments: &[&str]) -> Result<String> {
        let (service, address) = Process::start_and_read_line(self.command(program, "TERM")?.args(arguments))?;
        self.services.push(service);
        Ok(address)
    }

    pub(super) async fn start_keyring(&mut self) -> Result<()> {
        let script = "printf test | gnome-keyring-daemon --foreground --unlock --components=secrets";
        let keyring = Process::start(self.command("sh", "TERM")?.args(["-c", script]))?;
        self.services.push(keyring);
        poll(async || self.ensure_keyring_is_unlocked())
            .await
            .with_context(|| format!("the keyring did not start\n{}", self.log()))
    }

    fn ensure_keyring_is_unlocked(&self) -> Result<()> {
        let question = [
            "--print-reply",
            "--dest=org.freedesktop.secrets",
            "/org/freedesktop/secrets/aliases/default",
            "org.freedesktop.DBus.Properties.Get",
            "string:org.freedesktop.Secret.Collection",
            "string:Locked",
        ];
        ensure!(self.run("dbus-send", &question)?.contains("boolean false"), "the keyring is locked");
        Ok(())
    }

    pub(super) fn home(&self) -> &Path {
        self.home.path()
    }

    /// What the desktop's programs, the terminal among them, have written to standard error.
    pub(super) fn log(&self) -> String {
        fs::read_to_string(self.home().join("desktop.log")).unwrap_or_default()
    }

    /// A command for [`Process::start`] that runs on this desktop.
    pub(super) fn command(&self, program: &str, signal: &str) -> Result<Command> {
        let mut command = Process::command(program, signal);
        self.enter(&mut command)
            .stderr(File::options().create(true).append(true).open(self.home().join("desktop.log"))?);
        Ok(command)
    }

    /// Runs a program to its end, and returns what it printed.
    pub(super) fn run(&self, program: &str, arguments: &[&str]) -> Result<String> {
        let output = self.enter(Command::new(program).args(arguments)).output();
        let output = output.with_context(|| format!("{program} could not be started"))?;
        ensure!(output.status.success(), "{program} {arguments:?} failed: {}", String::from_utf8_lossy(&output.stderr));
        Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn enter<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        for name in UNSET_VARIABLES {
            command.env_remove(name);
        }
        command.envs(self.variables.iter().cloned())
    }
}
