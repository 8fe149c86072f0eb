//! Why a step of a deal is refused, with what is needed to explain it in any language.

use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{AssetFault, Citation, Instant, Money, OrderId, Reason, firm::Upload};

const MOST_TEXT_CHARS: usize = 2_000;
const MOST_NAME_CHARS: usize = 255;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error)]
#[error("{fault}{}", citation.as_ref().map(|citation| format!(" ({citation})")).unwrap_or_default())]
pub struct DealRefusal {
    pub fault: DealFault,
    pub citation: Option<Citation>,
}

#[derive(
    Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error, strum::IntoStaticStr,
)]
#[serde(tag = "code", rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum DealFault {
    /// As an order would be refused: role, halt, mandate, limit, guarantee, tick or lot.
    #[error("{reason}")]
    Trading { reason: Reason },
    #[error("{fault}")]
    Asset { fault: AssetFault },
    #[error("fill in the {field:?} field")]
    Missing { field: DealField },
    #[error("the {field:?} field does not hold an acceptable value")]
    Invalid { field: DealField },
    #[error("the {field:?} field is not taken here; leave it out")]
    NotTaken { field: DealField },
    #[error("the amount may be at most {most}")]
    TooMuch { most: Money },
    #[error("there may be at most {limit} of these")]
    TooMany { limit: u32 },
    #[error("the firm has no such request, question, proposal, contract, commission or claim")]
    Unknown,
    #[error("this has already been done or decided")]
    AlreadyDone,
    #[error("this ring, procedure or asset does not give that option")]
    NotOffered,
    #[error("the session can be on {earliest} at the earliest, unless an urgency is stated")]
    NoticeTooShort { earliest: NaiveDate },
    #[error("the asset must keep the request's ring, procedure, side, firms and ceiling, and publish no secret")]
    DiffersFromRequest,
    #[error("the term for this has ended")]
    TermOver { at: Instant },
    #[error("{first:?} must come first")]
    Premature { first: Prerequisite },
    #[error("order {order} comes first in rank")]
    NotNextInRank { order: OrderId },
    #[error("no order is left with which this can be done")]
    NoOrderLeft,
    #[error("a Total order trades whole or not at all")]
    PairRule,
    #[error("the best order must cover the whole remainder")]
    DoesNotCover,
    #[error("the initiator no longer has the guarantee for the larger quantity")]
    InitiatorUncovered,
    #[error("the document confirmed is not this contract; open it again")]
    HashMismatch,
    #[error("this contract has failed, been cancelled or been carried out")]
    ContractOver,
    #[error("the record shows no such default")]
    NoGround,
    #[error("nothing is owed")]
    NothingOwed,
    #[error("the order blocks no guarantee")]
    NothingBlocked,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Prerequisite {
    RingRound,
    /// To the proposal that is open.
    Answer,
    /// The initiator's, on its remainder.
    Decision,
    Extension,
    /// Of the exchange contract, by both brokers.
    Signatures,
    SaleSigned,
    Invoice,
    DueDate,
    /// The coordinator's decision on a claim.
    Claim,
    /// The days that the parties have to confirm by themselves.
    Silence,
    Escrow,
    Certificates,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum DealField {
    Quantity,
    Ceiling,
    Attribute,
    Date,
    Delivery,
    Payment,
    TransferDate,
    PaymentDate,
    Counterparty,
    Urgency,
    Product,
    Asset,
    File,
    Fee,
    Text,
    Reason,
    Price,
    Until,
    Reserve,
    Rate,
    Reference,
    DueDate,
    ExchangeShare,
}

impl DealFault {
    /// Its code, such as `term_over`.
    pub fn code(&self) -> &'static str {
        self.into()
    }

    /// Whether other values in the same command could mend it.
    pub(super) fn is_about_values(&self) -> bool {
        matches!(self, Self::Missing { .. } | Self::Invalid { .. } | Self::Asset { .. } | Self::NoticeTooShort { .. })
    }
}

impl From<Reason> for DealFault {
    fn from(reason: Reason) -> Self {
        Self::Trading { reason }
    }
}

impl From<AssetFault> for DealFault {
    fn from(fault: AssetFault) -> Self {
        Self::Asset { fault }
    }
}

pub(super) type Verdict<T = ()> = Result<T, DealFault>;

pub(super) fn ensure(holds: bool, fault: DealFault) -> Verdict {
    if holds { Ok(()) } else { Err(fault) }
}

pub(super) fn valid(holds: bool, field: DealField) -> Verdict {
    ensure(holds, DealFault::Invalid { field })
}

pub(super) fn after(done: bool, first: Prerequisite) -> Verdict {
    ensure(done, DealFault::Premature { first })
}

pub(super) fn room(count: usize, limit: u32) -> Verdict {
    ensure(count < limit as usize, DealFault::TooMany { limit })
}

/// A value must be there when `needed`, and may be there only when `taken`.
pub(super) fn presence(present: bool, needed: bool, taken: bool, field: DealField) -> Verdict {
    ensure(present || !needed, DealFault::Missing { field })?;
    ensure(!present || taken, DealFault::NotTaken { field })
}

/// What a person wrote, in one or more lines.
pub(super) fn prose(text: &str, field: DealField) -> Verdict {
    presence(!text.trim().is_empty(), true, true, field)?;
    let readable = text.chars().all(|sign| !sign.is_control() || sign.is_whitespace());
    valid(readable && text.chars().count() <= MOST_TEXT_CHARS, field)
}

pub(super) fn line(text: &str, field: DealField) -> Verdict {
    prose(text, field)?;
    valid(!text.contains(char::is_control) && text.chars().count() <= MOST_NAME_CHARS, field)
}

/// Whether the exchange holds the document for the sender is the exchange's to judge.
pub(super) fn file(upload: &Upload) -> Verdict {
    line(&upload.file_name, DealField::File)
}

/// In whole bani, from zero to `most`.
pub(super) fn amount(amount: Money, most: Money, field: DealField) -> Verdict {
    valid(amount >= Money::ZERO && amount.rounded() == amount, field)?;
    ensure(amount <= most, DealFault::TooMuch { most })
}
