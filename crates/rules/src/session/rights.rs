//! Who may do what, now. The checks enforce this, and the ticket shows it before anything is typed.

use serde::Serialize;
use ts_rs::TS;

use super::Session;
use crate::{
    Change, Citation, FirmId, Instant, Kind, Order, OrderRole, Parties, Permissions, Reason, Refusal, Side, Stage,
    Topic,
};

/// Which values an entry needs, besides its quantity.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Required {
    pub price: bool,
    pub attribute: bool,
    /// Where it is not required, it is not taken.
    pub validity: bool,
}

impl Session {
    pub fn cite(&self, topic: Topic) -> Citation {
        self.asset.cite(topic, self.stage())
    }

    #[cold]
    pub(super) fn refuse(&self, reason: Reason, topic: Topic) -> Refusal {
        Refusal { reason, citation: Some(self.cite(topic)) }
    }

    /// Whether an outcry still takes its sealed orders.
    fn before_entry_deadline(&self, now: Instant) -> bool {
        self.stage() == Stage::Scheduled && self.progress.schedule.entry_deadline.is_some_and(|last| now <= last)
    }

    pub fn takes_entries(&self, now: Instant) -> bool {
        match self.asset.kind {
            Kind::Ceiling | Kind::DeltaT => {
                self.electronic().and_then(|rules| rules.in_stage(self.stage())).is_some_and(|stage| stage.entry)
            }
            Kind::Outcry | Kind::DoubleOutcry => self.before_entry_deadline(now),
            Kind::Double => self.stage() == Stage::Opening,
            Kind::Direct => self.stage() == Stage::Free,
        }
    }

    /// When it stops taking new orders.
    pub(crate) fn entries_until(&self) -> Option<Instant> {
        let schedule = self.progress.schedule;
        let in_free = self.electronic().and_then(|rules| rules.in_stage(Stage::Free)).is_some_and(|stage| stage.entry);
        match self.asset.kind {
            Kind::Ceiling | Kind::DeltaT if in_free => schedule.closing.or(schedule.end),
            Kind::Ceiling | Kind::DeltaT | Kind::Double => Some(schedule.free),
            Kind::Outcry | Kind::DoubleOutcry => schedule.entry_deadline,
            Kind::Direct => schedule.end,
        }
    }

    /// Whether an initiator can end its part now (rulebook §5, §8.3).
    pub fn takes_finalize(&self) -> bool {
        matches!(self.asset.kind, Kind::Ceiling | Kind::Outcry) && self.stage() == Stage::Closing
    }

    /// The sides on which a firm may enter orders: one, both, or none.
    pub fn sides_for(&self, firm: &FirmId) -> &'static [Side] {
        let only = |side| if side == Side::Buy { &[Side::Buy] } else { &[Side::Sell] };
        let parties = self.confidential.as_ref().map(|confidential| &confidential.parties);
        match (self.asset.side, parties) {
            _ if self.asset.ring.has_many_initiators() && self.asset.kind == Kind::Outcry => &[Side::Buy, Side::Sell],
            (Some(side), Some(Parties::Initiator { firm: initiator })) if initiator == firm => only(side),
            (Some(side), _) => only(side.opposite()),
            (None, Some(Parties::Direct { buyer, .. })) if buyer == firm => only(Side::Buy),
            (None, Some(Parties::Direct { seller, .. })) if seller == firm => only(Side::Sell),
            (None, _) if self.asset.kind == Kind::Direct => &[],
            (None, _) => &[Side::Buy, Side::Sell],
        }
    }

    /// The role of an order on this side.
    pub fn role_of(&self, side: Side) -> OrderRole {
        match self.asset.side {
            Some(initiator_side) if initiator_side == side => OrderRole::Initiator,
            Some(_) => OrderRole::Counter,
            None => OrderRole::Peer,
        }
    }

    /// Rulebook §4, §7, §8.1, §9.
    pub fn required(&self, role: OrderRole) -> Required {
        let electronic = self.electronic();
        Required {
            price: role != OrderRole::Initiator || self.asset.kind == Kind::DeltaT,
            attribute: self.asset.kind != Kind::Direct && !electronic.is_some_and(|rules| rules.attribute_optional),
            validity: electronic.is_some_and(|rules| rules.validity_and_reference),
        }
    }

    /// What an order may change now.
    pub fn permissions(&self, now: Instant, order: &Order) -> Permissions {
        let freely_if = |allowed| if allowed { Permissions::FREELY } else { Permissions::NONE };
        let is_initiator = order.role == OrderRole::Initiator;
        if !order.is_open() || order.finalized {
            return Permissions::NONE;
        }
        match self.asset.kind {
            Kind::Ceiling | Kind::DeltaT => match self.electronic().and_then(|rules| rules.in_stage(self.stage())) {
                Some(stage) if is_initiator => stage.initiator,
                Some(stage) => stage.counter,
                None => Permissions::NONE,
            },
            Kind::Outcry if is_initiator => Permissions { price: Change::Free, ..Permissions::NONE },
            Kind::Outcry => freely_if(self.before_entry_deadline(now)),
            Kind::DoubleOutcry => freely_if(self.before_entry_deadline(now) || self.stage() == Stage::Free),
            Kind::Double | Kind::Direct => Permissions::FREELY,
        }
    }
}
