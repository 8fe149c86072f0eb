//! The coordinator's console: defining an asset, directing its session, and recording what is called aloud.
//! Each form is judged by the rules that the exchange will apply, and yields the very action to send.

mod aloud;
mod direction;
mod draft;
mod hours;
mod sheet;

use ringside_client::{Link, typed::Language};
use ringside_rules::AssetId;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use self::{
    aloud::{AloudDraft, AloudForm, Call, Paddles},
    direction::{DirectionDraft, DirectionForm, DirectionKind, Locks},
    draft::{AssetDraft, AssetForm, EarlierAsset, copy_asset, earlier_assets},
    sheet::{FormField, Slot, Slots, Texts, Trouble},
};
pub(crate) use self::{
    draft::{FirmOption, Reader, field_of},
    hours::write_day,
    sheet::Sheet,
};

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[ts(rename = "ConsoleWatch")]
pub enum Watch {
    AssetForm { draft: Box<AssetDraft>, language: Language },
    Locks { asset: AssetId },
    Direction { asset: AssetId, draft: DirectionDraft, language: Language },
    Paddles { asset: AssetId },
    Aloud { asset: AssetId, draft: AloudDraft, language: Language },
}

/// A view is `null` until the terminal has what it is made from.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", content = "view", rename_all = "snake_case")]
#[ts(rename = "ConsoleShown")]
pub enum Shown {
    AssetForm(Option<Box<AssetForm>>),
    Locks(Option<Locks>),
    Direction(Option<DirectionForm>),
    /// Also `null` while no auction runs.
    Paddles(Option<Paddles>),
    Aloud(Option<Box<AloudForm>>),
}

pub fn show(link: &Link, watch: &Watch) -> Shown {
    let now = link.now();
    link.read(|state| {
        let picture = state.picture.as_ref();
        let session = |asset| picture?.session(asset);
        match watch {
            Watch::AssetForm { draft, language } => Shown::AssetForm(
                picture.map(|picture| Box::new(draft.check(picture.firms(), picture.deals(), now, *language))),
            ),
            Watch::Locks { asset } => Shown::Locks(session(asset).map(|session| Locks::of(session, now))),
            Watch::Direction { asset, draft, language } => {
                Shown::Direction(session(asset).map(|session| draft.check(session, now, *language)))
            }
            Watch::Paddles { asset } => Shown::Paddles(picture.and_then(|picture| Paddles::of(picture, asset, now))),
            Watch::Aloud { asset, draft, language } => {
                Shown::Aloud(picture.and_then(|picture| draft.check(picture, asset, now, *language)).map(Box::new))
            }
        }
    })
}
