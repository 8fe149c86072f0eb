//! What a session needs to know of the firm behind a command. The exchange, the terminal and a
//! scenario each answer from their own books, and the same check runs over all three.

use chrono::NaiveDate;

use crate::{AssetId, ClientCode, FirmId, Money, OrderId, Reason, RingId, firm::OrderPaper};

pub trait Member {
    fn firm(&self) -> &FirmId;

    fn has_client(&self, client: &ClientCode) -> bool;

    /// The last day of a validated approval file: the client's, or with `None` the firm's own.
    fn approved_until(&self, ring: RingId, client: Option<&ClientCode>) -> Option<NaiveDate>;

    /// Whether the client's file holds this document for the asset. A member that keeps no files has them all.
    fn has_paper(&self, _client: &ClientCode, _asset: &AssetId, _product: &str, _paper: &OrderPaper) -> bool {
        true
    }

    /// Told that a command is about this order, so that the firm's figures for it can be on their way from memory while
    /// the session's are. It changes no verdict.
    fn expect(&self, _asset: &AssetId, _order: &OrderId) {}

    /// What the firm may still block in this ring: its deposit less its blocks over all assets.
    fn free_guarantee(&self, ring: RingId) -> Money;

    /// The firm's own conditions: role, mandate, limits. Asked once the ring's rules have passed.
    fn admit(&self, _commitment: &Commitment<'_>) -> Result<(), Reason> {
        Ok(())
    }
}

/// What a command that the ring accepts would bind the firm to.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Commitment<'a> {
    pub act: Act,
    pub ring: RingId,
    /// Today, in the ring's zone.
    pub date: NaiveDate,
    pub client: &'a ClientCode,
    /// The order as it stands, unless it is being entered.
    pub order: Option<&'a crate::Order>,
    /// The whole order's value afterwards: [`crate::Asset::order_value`].
    pub value: Money,
    /// How much [`crate::Asset::open_value`] grows. Negative where it falls.
    pub added_open_value: Money,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Act {
    Enter,
    Amend,
    Withdraw,
    Raise,
    Finalize,
}
