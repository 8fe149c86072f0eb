//! What an asset states about the deal that follows its session.

use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(default)]
pub struct DealTerms {
    /// The guarantees are freed once a performance bond is posted, and do not wait for performance (P 36(2)).
    pub performance_bond: bool,
    pub promotion: Promotion,
    /// What the buyer asks of a seller, beyond the ring's own list.
    pub other_documents: Vec<String>,
    /// The last day on which certificates may be transferred.
    pub transfer_on: Option<NaiveDate>,
    pub payment_on: Option<NaiveDate>,
    /// The initiator's client buys under public procurement law (E 40(4)).
    pub contracting_authority: bool,
}

/// How a reserve becomes the winner (P 17(2)).
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Promotion {
    #[default]
    FirstInRank,
    /// The initiator names the reserve, by the conditions that it publishes here.
    Chosen { conditions: String },
}
