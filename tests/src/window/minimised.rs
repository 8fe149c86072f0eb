//! A minimised window, and the desktop's notification service that the terminal then speaks through.

use std::{collections::HashMap, sync::Arc};

use anyhow::{Context, Result, ensure};
use parking_lot::Mutex;
use zbus::zvariant::OwnedValue;

use super::{Process, Terminal};

/// Stands in for the desktop's notification service, on its private bus, until it is dropped.
pub struct Notifications {
    shown: Arc<Mutex<Vec<String>>>,
    _bus: zbus::Connection,
}

impl Notifications {
    /// Each as "title: body", oldest first.
    pub fn shown(&self) -> Vec<String> {
        self.shown.lock().clone()
    }
}

struct Service(Arc<Mutex<Vec<String>>>);

#[zbus::interface(name = "org.freedesktop.Notifications")]
impl Service {
    #[expect(clippy::too_many_arguments, reason = "the desktop's specification has these")]
    fn notify(
        &self,
        _app: &str,
        _replaces: u32,
        _icon: &str,
        title: &str,
        body: &str,
        _actions: Vec<String>,
        _hints: HashMap<String, OwnedValue>,
        _timeout: i32,
    ) -> u32 {
        let mut shown = self.0.lock();
        shown.push(format!("{title}: {body}"));
        shown.len() as u32
    }
}

/// Keeps the window manager that minimised the window.
pub struct Minimised {
    _manager: Process,
}

impl Terminal {
    pub async fn serve_notifications(&self) -> Result<Notifications> {
        let address = self.desktop.run("printenv", &["DBUS_SESSION_BUS_ADDRESS"])?;
        let shown = Arc::<Mutex<_>>::default();
        let bus = zbus::connection::Builder::address(address.as_str())?
            .name("org.freedesktop.Notifications")?
            .serve_at("/org/freedesktop/Notifications", Service(shown.clone()))?;
        Ok(Notifications { shown, _bus: bus.build().await? })
    }

    /// Starts a window manager, since only one can minimise, and returns once the page knows that it is hidden.
    pub async fn minimise(&self) -> Result<Minimised> {
        let manager = Process::start(&mut self.desktop.command("openbox", "TERM")?)?;
        self.eventually("the window to be minimised", async || {
            if let Ok(found) = self.xdotool(&["search", "--onlyvisible", "--class", "ringside"]) {
                self.xdotool(&["windowminimize", found.lines().next().context("it has no window")?])?;
            }
            ensure!(self.execute("return document.hidden", &[]).await? == true, "it is still shown");
            Ok(())
        })
        .await?;
        Ok(Minimised { _manager: manager })
    }
}
