//! The areas that have views. Each takes one line in [`View`] and one in [`View::render`].

use ringside_rules::AssetId;
use serde::{Deserialize, Serialize};
use serde_json::value::{RawValue, to_raw_value};
use ts_rs::TS;

use super::app;
use crate::host::Host;

#[derive(Deserialize, TS)]
#[serde(tag = "area", content = "view", rename_all = "snake_case")]
pub(crate) enum View {
    App(app::AppWatch),
    Console(ringside_office::console::Watch),
    Deals(ringside_office::deals::Watch),
    Desk(ringside_desk::Watch),
    Office(ringside_office::Watch),
}

impl View {
    pub(super) fn live_asset(&self) -> Option<&AssetId> {
        match self {
            Self::Desk(watch) => watch.live_asset(),
            _ => None,
        }
    }

    /// Whether it may never wait for the slower views: a book, a ticket, or the word on whether they are live.
    pub(super) fn is_urgent(&self) -> bool {
        matches!(self, Self::App(app::AppWatch::Connection)) || self.live_asset().is_some()
    }

    /// JSON's `null` where the view needs a connection and there is none.
    pub(super) fn render(&self, host: &Host) -> serde_json::Result<Box<RawValue>> {
        let connection = host.connection().ok();
        match self {
            Self::App(watch) => json(app::show(host, watch)),
            Self::Console(watch) => json(connection.map(|it| ringside_office::console::show(&it.link, watch))),
            Self::Deals(watch) => json(connection.map(|it| ringside_office::deals::show(&it.desk, watch))),
            Self::Desk(watch) => json(connection.map(|connection| connection.desk.show(watch))),
            Self::Office(watch) => json(connection.map(|connection| connection.office.show(watch))),
        }
    }
}

fn json(shown: impl Serialize) -> serde_json::Result<Box<RawValue>> {
    to_raw_value(&shown)
}
