//! What the forms need to know of each ring.

use ringside_protocol::Picture;
use ringside_rules::{
    ApprovalHolder, Currency, RingId,
    firm::{DepositForm, Formalities, Paper},
};
use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct RingFacts {
    pub id: RingId,
    pub currency: Currency,
    pub approval: ApprovalHolder,
    /// Each line needs one of its papers.
    pub checklist: Vec<Vec<Paper>>,
    pub forms: Vec<DepositForm>,
    /// To my firm.
    pub granted: bool,
}

pub(crate) fn all(picture: &Picture) -> Vec<RingFacts> {
    let facts = |id: RingId| RingFacts {
        id,
        currency: id.currency,
        approval: id.approval,
        checklist: Formalities::of(id).checklist.iter().map(|line| line.to_vec()).collect(),
        forms: Formalities::of(id).forms.to_vec(),
        granted: picture.firm().is_some_and(|firm| firm.profile.rings.contains(&id)),
    };
    RingId::all().map(facts).collect()
}
