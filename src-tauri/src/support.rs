//! The report for support. Each fact in it is named here, so no token, password, price or limit can come along.

use std::env::consts;

use tauri::AppHandle;

use crate::{
    host::{Connection, Host, Phase},
    log, system,
};

type Fact = (&'static str, String);

pub(crate) fn report(app: &AppHandle, host: &Host) -> String {
    let screens = app.available_monitors().unwrap_or_default();
    let screens = screens.iter().map(|it| format!("{}×{} at {}", it.size().width, it.size().height, it.scale_factor()));
    let mut facts = vec![
        ("Ringside", env!("CARGO_PKG_VERSION").to_owned()),
        ("Protocol", ringside_protocol::VERSION.to_string()),
        ("Saved", chrono::Local::now().to_rfc3339()),
        ("System", format!("{} {} {}", consts::OS, consts::ARCH, whoami::distro().unwrap_or_default())),
        ("Web view", tauri::webview_version().unwrap_or_else(|error| error.to_string())),
        ("Safe graphics", system::has_safe_graphics().to_string()),
        ("Screens", screens.collect::<Vec<_>>().join(", ")),
        ("Profile", host.profile.display().to_string()),
        ("Language", format!("{:?}", host.preferences.read(|chosen| chosen.language))),
        ("Trouble with settings", format!("{:?}", host.preferences.trouble())),
    ];
    match host.phase() {
        Phase::Opening => facts.push(("Market", "opening".to_owned())),
        Phase::Disconnected(failure) => facts.push(("Market", failure.map_or("none".to_owned(), |it| it.to_string()))),
        Phase::Connected(connection) => facts.extend(describe(&connection)),
    }
    let facts: String = facts.iter().map(|(name, value)| format!("{name}: {value}\n")).collect();
    format!("{facts}\nLog\n{}", log::read(&host.profile))
}

fn describe(Connection { link, desk, venue, .. }: &Connection) -> [Fact; 6] {
    let (status, unconfirmed) = link.read(|state| (state.status.clone(), state.unconfirmed.len()));
    [
        ("Market", venue.exchange.as_ref().map_or("practice", |exchange| &exchange.address).to_owned()),
        ("Login", link.account().user().to_string()),
        ("Link", format!("{status:?}")),
        ("Keyring", format!("{:?}", *link.account().keeping().borrow())),
        ("Unconfirmed commands", unconfirmed.to_string()),
        ("Auto-improve running", desk.is_automating().to_string()),
    ]
}
