//! Why a command is refused, with what is needed to explain it in any language.

use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Citation, Money, Price, Quantity, Side, Stage, Status, UserId, firm::OrderPaper};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error)]
#[error("{reason}{}", citation.as_ref().map(|citation| format!(" ({citation})")).unwrap_or_default())]
pub struct Refusal {
    pub reason: Reason,
    pub citation: Option<Citation>,
}

impl From<Reason> for Refusal {
    fn from(reason: Reason) -> Self {
        Self { reason, citation: None }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "lowercase")]
pub enum Field {
    Price,
    Quantity,
    Attribute,
    Validity,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum ValueFault {
    #[error("must be above zero")]
    NotPositive,
    #[error("must be below 10,000,000,000")]
    TooLarge,
    #[error("must be a multiple of the tick, {tick}")]
    OffTick { tick: Price },
    #[error("must be a multiple of the lot, {lot}")]
    OffLot { lot: Quantity },
    #[error("is the order's new total, and must exceed the {traded} already traded")]
    NotAboveTraded { traded: Quantity },
    #[error("must be in the future")]
    NotInFuture,
    #[error("is not taken in this procedure; leave it out")]
    NotTaken,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "lowercase")]
pub enum LimitHolder {
    Broker,
    Client,
}

#[derive(
    Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error, strum::IntoStaticStr,
)]
#[serde(tag = "code", rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Reason {
    #[error("the firm has no such order in this asset")]
    UnknownOrder,
    #[error("the order is no longer open")]
    OrderClosed { status: Status },
    #[error("this order cannot be withdrawn, or not now")]
    WithdrawalNotAllowed,
    #[error("this procedure takes no such command now ({stage} stage)")]
    WrongStage { stage: Stage },
    #[error("the client is not the firm's; use one of its own client codes")]
    UnknownClient,
    #[error("{}", match allowed {
        Some(Side::Buy) => "the firm may only buy here",
        Some(Side::Sell) => "the firm may only sell here",
        None => "this command is not open to this firm or order",
    })]
    WrongSide { allowed: Option<Side> },
    #[error("a counter order is taken once the initiator order is in")]
    NoInitiatorOrder,
    #[error("only one such order is allowed; amend the one that is in")]
    DuplicateOrder,
    #[error("the order needs its {field}")]
    MissingField { field: Field },
    #[error("the {field} {fault}")]
    BadValue { field: Field, fault: ValueFault },
    #[error("the {} needs a valid approval file in this ring", if *of_firm { "firm" } else { "client" })]
    ApprovalRequired { of_firm: bool },
    #[error("the client's file lacks {missing:?}; add them to it first")]
    DocumentsRequired { missing: Vec<OrderPaper> },
    #[error("the order must offer every fuel type of the asset, and at least its coverage")]
    TermsNotMet { missing_fuels: Vec<String>, short_coverage: bool },
    #[error("the price must equal or better the reference price, {reference}")]
    PriceWorseThanReference { reference: Price },
    #[error("the order is out of the auction; it keeps its price and its place in the ranking")]
    OutOfAuction,
    #[error("the price announced is {announced}; raise for that one")]
    StalePrice { announced: Price },
    #[error("this changes nothing")]
    NoChange,
    #[error("this order's {field} may not change now ({stage} stage)")]
    ChangeNotAllowed { field: Field, stage: Stage },
    #[error("only a price better than {present} is allowed")]
    PriceNotImproved { present: Price, side: Side },
    #[error("only a quantity above {present} is allowed")]
    QuantityNotIncreased { present: Quantity },
    #[error("the attribute may only change from Total to Partial")]
    AttributeLocked,
    #[error("it needs {needed} of guarantee and {available} is free: {shortfall} short")]
    GuaranteeInsufficient { needed: Money, available: Money, shortfall: Money },

    // What follows is Ringside's own, not the procedures'.
    #[error("there is no such asset")]
    UnknownAsset,
    #[error("the command arrived after its last acceptable instant and took no effect; send a new one")]
    TooLate,
    #[error("the order has changed since it was seen; look at it again")]
    OrderChanged,
    #[error("the session is suspended; wait until it resumes")]
    Suspended,
    #[error("this user's role may not do that")]
    RoleNotAllowed,
    #[error("the exchange has suspended the firm")]
    FirmSuspended,
    #[error("this ring is not granted to the firm or to this broker")]
    RingNotGranted,
    #[error("this broker may not trade for that client")]
    ClientNotAssigned,
    #[error("the client is suspended")]
    ClientSuspended,
    #[error("the client's mandate ended on {until}; renew it first")]
    MandateLapsed { until: NaiveDate },
    #[error("the firm has stopped everything; lift the stop first")]
    Halted,
    #[error("the order is worth {value}, above the {holder}'s limit of {limit}")]
    OrderLimit { holder: LimitHolder, limit: Money, value: Money },
    #[error("open orders would be worth {value}, above the {holder}'s limit of {limit}")]
    OpenLimit { holder: LimitHolder, limit: Money, value: Money },
    #[error("the order is {broker}'s; take it over first")]
    NotYourOrder { broker: UserId },
}

impl Reason {
    /// Its code, such as `price_not_improved`.
    pub fn code(&self) -> &'static str {
        self.into()
    }
}
