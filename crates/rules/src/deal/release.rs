//! What still holds an order's guarantee. The list that a firm is shown is the one that the exchange
//! goes by: the guarantee is freed when it is empty.

use serde::Serialize;
use ts_rs::TS;

use super::{Actor, ChargeState, Deal, Fact, case::Case, contract::SIDES};
use crate::{
    AssetId, Event, FirmId, Instant, Money, Order, OrderId, OrderRole, Session, Side, Status,
    firm::{Block, Exposure},
};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Need {
    SessionEnd,
    InitiatorsDecision {
        until: Instant,
    },
    /// A reserve waits until the winners' sale contracts are confirmed signed (P 38(4)).
    WinnersContract,
    Invoice,
    Payment {
        amount: Money,
        due: Option<Instant>,
    },
    /// Of the exchange contract. `own` tells the order's side from the other party.
    Signature {
        trade: u32,
        side: Side,
        own: bool,
    },
    Confirmation {
        trade: u32,
        side: Side,
        own: bool,
        fact: Fact,
    },
    /// The coordinator's decision on a claim against the order.
    Claim {
        claim: u32,
    },
}

/// A blocked guarantee, and what is still needed to free it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Release {
    pub firm: FirmId,
    pub block: Block,
    pub needs: Vec<Need>,
}

impl Deal {
    /// For an order of the firm whose deal this is.
    pub fn needs(&self, session: &Session, order: &Order) -> Vec<Need> {
        if session.progress().closed_at.is_none() {
            return vec![Need::SessionEnd];
        }
        let mut needs = Vec::new();
        let may_trade_more = order.status == Status::Held || order.traded.is_positive();
        let deciding = self.holding().filter(|_| may_trade_more);
        needs.extend(deciding.map(|row| Need::InitiatorsDecision {
            until: if order.role == OrderRole::Counter && order.traded.is_zero() {
                row.held_until(&order.id)
            } else {
                row.until
            },
        }));
        let choices = self.contracts_of(&order.id).filter_map(|contract| contract.choice_of(&order.id));
        needs.extend(choices.map(|until| Need::InitiatorsDecision { until }));
        needs.extend((order.status == Status::Reserve).then_some(Need::WinnersContract));
        for contract in self.contracts_of(&order.id).filter(|contract| contract.end.is_none()) {
            let trade = contract.number();
            let unsigned = SIDES.into_iter().filter(|side| contract.progress(*side).signed.is_none());
            needs.extend(unsigned.map(|side| Need::Signature { trade, side, own: side == order.side }));
            for fact in contract.facts() {
                let silent = SIDES.into_iter().filter(|side| contract.progress(*side).confirmed(fact).is_none());
                needs.extend(silent.map(|side| Need::Confirmation { trade, side, own: side == order.side, fact }));
            }
        }
        needs.extend(self.charge(&order.id).and_then(|charge| match charge.state() {
            ChargeState::Estimated => Some(Need::Invoice),
            ChargeState::Invoiced => {
                Some(Need::Payment { amount: charge.outstanding(), due: charge.due(session.asset().ring) })
            }
            _ => None,
        }));
        needs.extend(self.claims_against(&order.id).map(|claim| Need::Claim { claim: claim.number }));
        needs
    }
}

impl Actor<'_> {
    /// Every guarantee that `firm` has blocked, by asset.
    pub fn releases(&self, firm: &FirmId) -> Vec<Release> {
        let blocks = self.books.account(firm).into_iter().flat_map(|(_, exposure)| Exposure::blocks(exposure));
        let release =
            |block: Block| Some(Release { firm: firm.clone(), needs: self.needs(&block.asset, &block.order)?, block });
        blocks.filter(|block| block.guarantee.is_positive()).filter_map(release).collect()
    }

    fn needs(&self, asset: &AssetId, order: &OrderId) -> Option<Vec<Need>> {
        let scene = self.scene(asset)?;
        Some(scene.deal.needs(scene.session, scene.session.order(order)?))
    }
}

impl Case<'_> {
    /// P 38(4), M 27(4). A contract that has ended calls for no reserve either, unless the initiator is choosing one.
    pub(super) fn free_reserves(&mut self) {
        let may_fail = self.deal.contracts().any(|row| row.end.is_none() && !row.both_confirm(Fact::SaleSigned));
        let is_choosing = self.deal.contracts().any(|row| row.choose_by.is_some());
        if may_fail || is_choosing || self.deal.holding().is_some() {
            return;
        }
        for order in self.orders(|order| order.status == Status::Reserve) {
            let guarantee = order.guarantee();
            self.record(Event::Ended { order: order.id, status: Status::Expired, guarantee, by: None });
        }
    }

    pub(super) fn free_guarantees(&mut self) {
        let is_free =
            |order: &Order| order.guarantee().is_positive() && self.deal.needs(&self.session, order).is_empty();
        for order in self.orders(is_free) {
            self.record(Event::GuaranteeFreed { order: order.id });
        }
    }
}
