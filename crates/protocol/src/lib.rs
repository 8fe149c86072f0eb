//! Every message and route between a terminal and an exchange. `docs/protocol.md` describes them, and
//! `docs/protocol.schema.json` is generated from these types.
//!
//! Nothing here does I/O. A frame for one firm is built from types that have no room for another's secrets.

mod action;
mod back_office;
mod frame;
pub mod http;
pub mod limits;
mod outcome;
mod picture;
mod query;
mod report;
mod secret;

pub use self::{
    action::{Action, Decision},
    back_office::{FirmTrade, ReadToken, TradePage, TradesAfter},
    frame::{Bye, Change, ClientFrame, CommandId, FirmName, ServerFrame, Snapshot},
    outcome::{Accepted, ImportCounts, Invitation, Outcome, Problem, Receipt},
    picture::{Picture, UnknownRow},
    query::{AuditLine, Deed, Device, DeviceId, Query, Reply, SessionSummary, Step},
    report::{OrderNames, Pause, SessionRecord},
    secret::Secret,
};

/// The version that these types describe. It is the `v1` of every route.
pub const VERSION: u32 = 1;
