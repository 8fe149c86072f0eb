//! What each ring asks of a firm on paper: the approval file's checklist and the forms of deposit.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::RingId;

/// An item on an approval file's checklist.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Paper {
    /// From the trade register, at most 90 days old at filing.
    RegistryExtract,
    /// Any other proof that the company was founded.
    ProofOfIncorporation,
    BalanceSheet,
    ProductList,
    QualityCertificates,
    /// The last year's main contracts.
    ContractList,
    TaxRegistration,
    /// Proof of an account in an EU emissions registry.
    EmissionsAccount,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum DepositForm {
    PaymentOrder,
    /// The one form that expires.
    BankLetter,
    Cash,
    Securities,
    Cheque,
    PromissoryNote,
    /// Money that the exchange already holds for the firm elsewhere (M 24).
    ReallocationRequest,
    /// Another form that the exchange's board accepts.
    Other,
}

#[derive(Debug)]
pub struct Formalities {
    /// Each line needs one of its papers.
    pub checklist: &'static [&'static [Paper]],
    pub forms: &'static [DepositForm],
    /// Whether guarantee freed in this ring backs a later order there only on request (E 39(2)).
    pub reallocates: bool,
}

impl Formalities {
    pub fn of(ring: RingId) -> &'static Self {
        &ring.ring().formalities
    }
}
