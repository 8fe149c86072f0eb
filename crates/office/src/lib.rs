//! What the firm's and the coordinator's screens show and do, with no Tauri in it. The UI names a view
//! ([`Watch`]) and sends the protocol's own actions, which the exchange judges.

mod approvals;
mod clients;
pub mod console;
pub mod deals;
mod guarantee;
mod members;
mod office;
mod people;
mod rings;
mod watch;

pub use clients::{ClientFilter, ClientName, ClientStanding, ImportView, LineKind, LineVerdict, PreviewView};
pub use guarantee::{CoverLine, DepositStanding, GuaranteeView};
pub use members::Matter;
pub use office::Office;
pub use watch::{Shown, Slice, Span, Watch};
