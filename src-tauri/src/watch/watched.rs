//! The views that one window watches, each with what the window was last sent of it.

use std::{
    collections::BTreeMap,
    panic::{AssertUnwindSafe, catch_unwind},
};

use ringside_rules::AssetId;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{Rendered, Wanted, areas::View, patch};
use crate::host::Host;

/// Which views to render. Each takes in those before it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Due {
    /// Those with new parameters: a key press does not wait for the others.
    Asked,
    Urgent,
    All,
}

#[derive(Default)]
pub(super) struct Watches(BTreeMap<u32, Watched>);

struct Watched {
    view: Result<View, String>,
    version: u32,
    is_answered: bool,
    sent: Option<Result<Box<RawValue>, String>>,
}

impl Watches {
    pub(super) fn relist(&mut self, wanted: &[Wanted]) {
        self.0.retain(|id, _| wanted.iter().any(|wanted| wanted.id == *id));
        for Wanted { id, version, view } in wanted {
            if self.0.get(id).is_none_or(|known| known.version != *version) {
                let view = View::deserialize(view).map_err(|error| error.to_string());
                let sent = self.0.remove(id).and_then(|known| known.sent);
                self.0.insert(*id, Watched { view, version: *version, is_answered: false, sent });
            }
        }
    }

    pub(super) fn follows(&self, asset: &AssetId) -> bool {
        self.0.values().flat_map(|watched| &watched.view).any(|view| view.live_asset() == Some(asset))
    }

    pub(super) fn render(&mut self, host: &Host, due: Due) -> Vec<Rendered> {
        let is_due = |watched: &Watched| match due {
            Due::Asked => !watched.is_answered,
            Due::Urgent => !watched.is_answered || watched.view.as_ref().is_ok_and(View::is_urgent),
            Due::All => true,
        };
        self.0.iter_mut().filter(|(_, it)| is_due(it)).filter_map(|(id, watched)| watched.news(*id, host)).collect()
    }
}

impl Watched {
    fn news(&mut self, id: u32, host: &Host) -> Option<Rendered> {
        let rendering = self.view.as_ref().map_err(String::clone).and_then(|view| {
            // Otherwise a fault in one view would freeze the whole window, still looking live.
            let rendered = catch_unwind(AssertUnwindSafe(|| view.render(host)));
            rendered.map_err(|_| "the view could not be made".to_owned())?.map_err(|error| error.to_string())
        });
        let (patch, is_news) = match (&self.sent, &rendering) {
            (Some(Ok(sent)), Ok(shown)) if sent.get() == shown.get() => (None, false),
            (Some(Ok(sent)), Ok(shown)) => (Some(patch::between(sent, shown)), true),
            (_, Ok(shown)) => (Some(patch::whole(shown)), true),
            (sent, Err(error)) => (None, !matches!(sent, Some(Err(told)) if told == error)),
        };
        let (patch, rendering) = match patch.map(RawValue::from_string).transpose() {
            Ok(patch) => (patch, rendering),
            Err(error) => (None, Err(error.to_string())),
        };
        let error = self.sent.insert(rendering).as_ref().err().cloned();
        let was_answered = std::mem::replace(&mut self.is_answered, true);
        (is_news || !was_answered).then_some(Rendered { id, version: self.version, patch, error })
    }
}
