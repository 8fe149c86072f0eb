//! What the trading screens show and do, with no Tauri in it. The UI names a view ([`Watch`]) and is
//! told what is allowed and why not; automation and alerts run here, where a hidden window cannot put them to sleep.

mod alert;
mod automation;
mod blotter;
mod desk;
mod history;
mod listing;
mod news;
mod row;
mod scene;
mod screen;
mod settings;
mod standing;
mod stop;
mod ticket;
mod watch;

pub use alert::{Alert, AlertKind, Happening};
pub use automation::{ArmFault, AutoPlan, AutoState};
pub use desk::{Desk, Dispatch, SendFault};
pub use news::DealNews;
pub use row::{AssetLabel, Bidder, NamedClient, NamedFirm, RingName};
pub use settings::{AlertSwitch, Settings};
pub use ticket::{Doubt, Draft, Input};
pub use watch::{Shown, Watch};
