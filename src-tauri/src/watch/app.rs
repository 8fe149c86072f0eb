//! The views of the app's own frame: where it is connected, as whom, and what the user has chosen.

use ringside_client::{Keeping, Status};
use ringside_protocol::DeviceId;
use ringside_rules::{FirmId, firm::User};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    failure::Failure,
    host::{Connection, Host, Phase, Venue},
    preferences::{Preferences, PreferencesTrouble},
};

#[derive(Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum AppWatch {
    Connection,
    Preferences,
}

#[derive(Serialize, TS)]
#[serde(tag = "type", content = "view", rename_all = "snake_case")]
pub(crate) enum AppShown {
    Connection(PhaseView),
    Preferences { preferences: Box<Preferences>, trouble: Option<PreferencesTrouble> },
}

#[derive(Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub(crate) enum PhaseView {
    Opening,
    Connected { connection: Box<ConnectionView> },
    Disconnected { failure: Option<Failure>, asked_for: Option<String> },
}

#[derive(Serialize, TS)]
pub(crate) struct ConnectionView {
    number: u32,
    venue: Venue,
    status: Status,
    /// `null` until the first snapshot.
    me: Option<Me>,
    keeping: Keeping,
    unconfirmed: usize,
    automating: bool,
    /// Where a damaged outbox was moved to.
    set_aside: Option<String>,
}

#[derive(Serialize, TS)]
pub(crate) struct Me {
    user: User,
    /// `null` for a coordinator.
    firm: Option<FirmId>,
    firm_name: Option<String>,
    requires_totp: bool,
    device: Option<DeviceId>,
}

pub(super) fn show(host: &Host, watch: &AppWatch) -> AppShown {
    match watch {
        AppWatch::Connection => AppShown::Connection(phase(host)),
        AppWatch::Preferences => AppShown::Preferences {
            preferences: Box::new(host.preferences.read(Preferences::clone)),
            trouble: host.preferences.trouble(),
        },
    }
}

fn phase(host: &Host) -> PhaseView {
    match host.phase() {
        Phase::Opening => PhaseView::Opening,
        Phase::Connected(connection) => PhaseView::Connected { connection: Box::new(describe(&connection)) },
        Phase::Disconnected(failure) => PhaseView::Disconnected { failure, asked_for: host.asked_for.clone() },
    }
}

fn describe(connection: &Connection) -> ConnectionView {
    let Connection { link, venue, number, .. } = connection;
    let (automating, keeping) = (connection.desk.is_automating(), link.account().keeping().borrow().clone());
    link.read(|state| ConnectionView {
        number: *number,
        venue: venue.clone(),
        status: state.status.clone(),
        me: state.picture.as_ref().map(|picture| Me {
            user: picture.me().clone(),
            firm: picture.firm().map(|firm| firm.id().clone()),
            firm_name: picture.firm().map(|firm| firm.profile.name.clone()),
            requires_totp: picture.firm().is_some_and(|firm| firm.profile.requires_totp),
            device: state.device.clone(),
        }),
        keeping,
        unconfirmed: state.unconfirmed.len(),
        automating,
        set_aside: link.set_aside().map(|path| path.display().to_string()),
    })
}
