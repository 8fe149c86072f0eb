//! The trading rules as pure code: no clock, no I/O, no async. A ring is data, time is an argument, and
//! [`Session`] is the one engine behind the exchange, a scenario and the terminal's checks.

mod asset;
mod citation;
mod command;
mod commission;
pub mod deal;
mod exact;
pub mod firm;
mod id;
pub mod identity;
mod member;
mod name;
mod number;
mod order;
mod permission;
mod refusal;
mod ring;
mod session;
mod text;
mod time;

pub use asset::{
    Asset, AssetFault, AssetField, Confidential, Contract, Coverage, DealTerms, Definition, Fuel, FuelOffer, FuelTerms,
    Guarantee, Kind, Parties, Promotion, PumpFormula, Schedule, Special, Stage, Steps, Swap, SwapPrice,
    VoucherDiscount, Vouchers,
};
pub use citation::{Citation, Topic};
pub use command::{Amendment, Command, Direction, Entry};
pub use commission::Commission;
pub use id::{AssetId, ClientCode, FirmId, OrderId, UserId};
pub use member::{Act, Commitment, Member};
pub use number::{Money, NotADecimal, Percent, Price, Quantity};
pub use order::{
    Attribute, Author, Counterparties, Order, OrderRole, Owner, Paddle, Party, Side, Stamp, Status, Trade,
};
pub use permission::{Change, Permissions};
pub use refusal::{Field, LimitHolder, Reason, Refusal, ValueFault};
pub use ring::{
    ApprovalHolder, Currency, Ring, RingId, UnknownRing, UsualGuarantee, UsualHours,
    dealings::{CalendarDays, Dealings},
};
pub use session::{
    Auction, AuctionEnd, Checked, DeltaT, Draw, Event, Fill, Lead, OrderView, Outlook, Progress, PublicOrder, Quote,
    Record, Required, Rung, RungOutcome, SavedSession, Session, SessionChange, SessionView, Step, Suspension, Viewer,
};
pub use time::Instant;
