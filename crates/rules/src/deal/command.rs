//! Every step of a deal that a person takes, and which role takes it.

use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Fact, Ground, RequestForm, SwapStep};
use crate::{
    AssetId, ClientCode, Currency, Definition, Instant, Money, OrderId, Percent, Price, Quantity, Side, Topic,
    firm::{DocumentId, NewPaper, Role, Upload},
};

/// `trade` is a contract's number. `side` is the sender's own side of it, since one firm can be on both.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case", deny_unknown_fields)]
#[rustfmt::skip]
pub enum DealCommand {
    // Before the session
    RequestAsset { form: Box<RequestForm> },
    WithdrawRequest { request: u32 },
    /// Generating an asset with less than the ring's notice accepts the urgency that its request states.
    Generate { request: u32, definition: Box<Definition>, fee: Money },
    RefuseRequest { request: u32, reason: String },
    /// The fee for generating the asset has been paid.
    RecordFee { request: u32 },
    Ask { asset: AssetId, text: String },
    Answer { asset: AssetId, question: u32, text: String },
    Attach { asset: AssetId, file: Upload },
    FilePapers { client: ClientCode, papers: Vec<NewPaper> },
    WithdrawPaper { paper: u32 },
    /// Adds a day off to the calendar of the country with this currency, or takes an added one back.
    SetDayOff { currency: Currency, date: NaiveDate, off: bool },

    // The initiator's decision. `counter` is the other firm's order, and `order` the initiator's own.
    NegotiateInRing { asset: AssetId, counter: OrderId, price: Price, quantity: Quantity },
    LeaveRing { asset: AssetId },
    AskForMore { asset: AssetId, counter: OrderId, quantity: Quantity },
    AcceptOrder { asset: AssetId, counter: OrderId },
    NegotiatePrice { asset: AssetId, counter: OrderId, price: Price },
    /// To 72 working hours, for the best order alone.
    Extend { asset: AssetId },
    /// Beyond those 72 hours.
    AskLonger { asset: AssetId, until: Instant, reason: String },
    DecideLonger { asset: AssetId, grant: bool },
    /// Without a ceiling it keeps the one that it had.
    Reschedule { asset: AssetId, order: OrderId, date: Option<NaiveDate>, ceiling: Option<Price> },
    CancelRemainder { asset: AssetId, order: OrderId },
    React { asset: AssetId, proposal: u32, reaction: Reaction },
    WithdrawProposal { asset: AssetId, proposal: u32 },

    // The contract
    /// A confirmation in the app of the contract with this hash. It is not a qualified signature.
    Sign { asset: AssetId, trade: u32, side: Side, hash: String },
    Countersign { asset: AssetId, trade: u32, hash: String },
    /// A copy signed on paper or with a qualified certificate.
    AttachCopy { asset: AssetId, trade: u32, file: Upload },
    Confirm { asset: AssetId, trade: u32, side: Side, fact: Fact },
    /// The coordinator records, from evidence named in `note`, what a silent party has not confirmed.
    Attest { asset: AssetId, trade: u32, side: Side, fact: Fact, note: String },
    /// Terms of the sale contract that the parties agreed otherwise than the asset has them (E 34).
    NotifyTerms { asset: AssetId, trade: u32, side: Side, text: String },
    RecordSwap { asset: AssetId, trade: u32, step: SwapStep },

    // The commission
    /// `rate` may be left out where the grid has only one. `due_on` is stated unless the ring counts it from receipt.
    Invoice { asset: AssetId, order: OrderId, reference: String, rate: Option<Percent>, due_on: Option<NaiveDate> },
    /// In the place of an invoice of which nothing has been paid or taken.
    Reinvoice { asset: AssetId, order: OrderId, reference: String, rate: Option<Percent>, due_on: Option<NaiveDate> },
    ConfirmReceipt { asset: AssetId, order: OrderId },
    RecordPayment { asset: AssetId, order: OrderId },
    /// Takes an overdue commission out of the guarantee.
    Collect { asset: AssetId, order: OrderId },
    AskRefund { asset: AssetId, trade: u32, side: Side },
    RecordRefund { asset: AssetId, order: OrderId },

    // Defaults
    /// Against the other party. `reserve` is named only where the asset lets the initiator choose it.
    Report { asset: AssetId, trade: u32, side: Side, ground: Ground, note: String, reserve: Option<OrderId> },
    /// Where the asset lets the initiator choose, once a claim against the winner is upheld. `null` is in rank.
    Promote { asset: AssetId, trade: u32, reserve: Option<OrderId> },
    WithdrawClaim { asset: AssetId, claim: u32 },
    /// `exchange_share` is the board's decision, where the ring asks for one (E 38(5)).
    Uphold { asset: AssetId, claim: u32, exchange_share: Option<Money> },
    Dismiss { asset: AssetId, claim: u32, reason: String },
}

/// The answer to a proposal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Reaction {
    Accept,
    Decline,
    /// Proposes the same quantity back, at another price.
    Counter {
        price: Price,
    },
}

impl DealCommand {
    /// Who may send it. Whose rows it touches is [`super::Actor::check`]'s to judge.
    pub fn roles(&self) -> &'static [Role] {
        use DealCommand::*;
        match self {
            RequestAsset { .. }
            | WithdrawRequest { .. }
            | Ask { .. }
            | NegotiateInRing { .. }
            | LeaveRing { .. }
            | AskForMore { .. }
            | AcceptOrder { .. }
            | NegotiatePrice { .. }
            | Extend { .. }
            | AskLonger { .. }
            | Reschedule { .. }
            | CancelRemainder { .. }
            | React { .. }
            | WithdrawProposal { .. }
            | Sign { .. }
            | Confirm { .. }
            | NotifyTerms { .. }
            | AskRefund { .. }
            | Report { .. }
            | Promote { .. }
            | WithdrawClaim { .. } => &[Role::Broker],
            FilePapers { .. } | WithdrawPaper { .. } | ConfirmReceipt { .. } => &[Role::Broker, Role::Administrator],
            Answer { .. } | Attach { .. } | AttachCopy { .. } => &[Role::Broker, Role::Coordinator],
            Generate { .. }
            | RefuseRequest { .. }
            | RecordFee { .. }
            | SetDayOff { .. }
            | DecideLonger { .. }
            | Countersign { .. }
            | RecordSwap { .. }
            | Attest { .. }
            | Invoice { .. }
            | Reinvoice { .. }
            | RecordPayment { .. }
            | Collect { .. }
            | RecordRefund { .. }
            | Uphold { .. }
            | Dismiss { .. } => &[Role::Coordinator],
        }
    }

    /// The asset that it is about, and the rule that it falls under.
    pub fn subject(&self) -> Option<(&AssetId, Topic)> {
        use DealCommand::*;
        Some(match self {
            RequestAsset { .. }
            | WithdrawRequest { .. }
            | Generate { .. }
            | RefuseRequest { .. }
            | RecordFee { .. }
            | FilePapers { .. }
            | WithdrawPaper { .. }
            | SetDayOff { .. } => return None,
            Ask { asset, .. } | Answer { asset, .. } => (asset, Topic::Clarification),
            Attach { asset, .. } => (asset, Topic::Request),
            NegotiateInRing { asset, .. }
            | LeaveRing { asset }
            | AskForMore { asset, .. }
            | AcceptOrder { asset, .. }
            | NegotiatePrice { asset, .. }
            | Extend { asset }
            | AskLonger { asset, .. }
            | DecideLonger { asset, .. }
            | Reschedule { asset, .. }
            | CancelRemainder { asset, .. }
            | React { asset, .. }
            | WithdrawProposal { asset, .. } => (asset, Topic::Remainder),
            Sign { asset, .. } | Countersign { asset, .. } | AttachCopy { asset, .. } | NotifyTerms { asset, .. } => {
                (asset, Topic::Contract)
            }
            Confirm { asset, .. } | Attest { asset, .. } => (asset, Topic::Release),
            RecordSwap { asset, .. } => (asset, Topic::SwapSettlement),
            Invoice { asset, .. }
            | Reinvoice { asset, .. }
            | ConfirmReceipt { asset, .. }
            | RecordPayment { asset, .. }
            | AskRefund { asset, .. }
            | RecordRefund { asset, .. } => (asset, Topic::Commission),
            Report { asset, reserve: Some(_), .. } | Promote { asset, .. } => (asset, Topic::Reserves),
            Collect { asset, .. }
            | Report { asset, .. }
            | WithdrawClaim { asset, .. }
            | Uphold { asset, .. }
            | Dismiss { asset, .. } => (asset, Topic::Forfeit),
        })
    }

    /// The documents that it names, which its sender must have uploaded.
    pub fn documents(&self) -> Vec<&DocumentId> {
        match self {
            Self::RequestAsset { form } => form.attachments.iter().map(|file| &file.document).collect(),
            Self::Attach { file, .. } | Self::AttachCopy { file, .. } => vec![&file.document],
            Self::FilePapers { papers, .. } => papers.iter().map(|paper| &paper.file.document).collect(),
            _ => Vec::new(),
        }
    }
}
