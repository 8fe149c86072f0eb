//! One person acting for a firm at one moment: the firm's own conditions on a command, judged alike
//! in the ticket and at the exchange.

use chrono::NaiveDate;

use super::{Exposure, Firm, OrderPaper, Role, User, roll::Mandate};
use crate::{
    Act, Asset, AssetId, ClientCode, Commitment, FirmId, Instant, LimitHolder, Member, Money, Order, OrderId, Reason,
    RingId,
};

#[derive(Debug, Clone, Copy)]
pub struct Trader<'a> {
    pub firm: &'a Firm,
    pub user: &'a User,
    pub exposure: &'a Exposure,
    /// Bank letters expire and reallocations take effect as time passes.
    pub now: Instant,
}

impl Trader<'_> {
    /// What keeps this person from binding the firm in `ring`, whatever the order.
    pub fn may_trade(&self, ring: RingId) -> Result<(), Reason> {
        let profile = &self.firm.profile;
        if !self.user.is(Role::Broker) {
            Err(Reason::RoleNotAllowed)
        } else if profile.suspended.is_some() {
            Err(Reason::FirmSuspended)
        } else if profile.halt.is_some() {
            Err(Reason::Halted)
        } else if !profile.rings.contains(&ring) || !self.user.access.covers_ring(ring) {
            Err(Reason::RingNotGranted)
        } else {
            Ok(())
        }
    }

    /// What keeps this person from binding `client` on `date`, whatever the order.
    pub fn may_act_for(&self, client: &ClientCode, date: NaiveDate) -> Result<(), Reason> {
        self.mandate_for(client, date).map(drop)
    }

    #[inline]
    fn mandate_for(&self, client: &ClientCode, date: NaiveDate) -> Result<&Mandate, Reason> {
        let Some(mandate) = self.firm.clients.mandate(client) else { return Err(Reason::UnknownClient) };
        if !self.user.access.covers_client(client) {
            return Err(Reason::ClientNotAssigned);
        }
        if mandate.suspended {
            return Err(Reason::ClientSuspended);
        }
        match mandate.until {
            Some(until) if until < date => Err(Reason::MandateLapsed { until }),
            _ => Ok(mandate),
        }
    }

    /// Whether this person may look after a colleague's order for `client`. That binds the firm to
    /// nothing new, and must stay possible in a halt so that the order can be withdrawn.
    pub fn may_take_over(&self, ring: RingId, client: &ClientCode) -> Result<(), Reason> {
        if !self.user.is(Role::Broker) {
            Err(Reason::RoleNotAllowed)
        } else if !self.user.access.covers_ring(ring) {
            Err(Reason::RingNotGranted)
        } else if !self.user.access.covers_client(client) {
            Err(Reason::ClientNotAssigned)
        } else {
            Ok(())
        }
    }

    /// Taking over an open order moves its value to this broker, so their limits hold. They are waived for an order
    /// that can only be withdrawn, or whose own broker can no longer act.
    pub fn check_take_over(&self, asset: &Asset, order: &Order) -> Result<(), Reason> {
        let (ring, owner) = (asset.ring, order.owner.as_ref().ok_or(Reason::UnknownOrder)?);
        self.may_take_over(ring, &owner.client)?;
        let date = self.now.in_zone(ring.zone).date_naive();
        let is_attended = self.firm.users.get(&owner.broker).is_some_and(|broker| broker.is(Role::Broker));
        if !is_attended || self.may_trade(ring).and(self.may_act_for(&owner.client, date)).is_err() {
            return Ok(());
        }
        self.within_own_limits(&Commitment {
            act: Act::Amend,
            ring,
            date,
            client: &owner.client,
            order: Some(order),
            value: asset.order_value(order.side, order.price, order.quantity),
            added_open_value: asset.open_value(order),
        })
    }

    fn within_own_limits(&self, commitment: &Commitment<'_>) -> Result<(), Reason> {
        let open = self.exposure.open_by(&self.user.id, commitment.ring.currency);
        self.user.access.limits.bounds(commitment.ring.currency).admit(LimitHolder::Broker, open, commitment)
    }
}

impl Member for Trader<'_> {
    fn firm(&self) -> &FirmId {
        self.firm.id()
    }

    fn has_client(&self, client: &ClientCode) -> bool {
        self.firm.clients.mandate(client).is_some()
    }

    fn approved_until(&self, ring: RingId, client: Option<&ClientCode>) -> Option<NaiveDate> {
        self.firm.approved_until(ring, client)
    }

    fn has_paper(&self, client: &ClientCode, asset: &AssetId, product: &str, paper: &OrderPaper) -> bool {
        self.firm.papers_of(client).any(|filed| filed.serves(asset, product, paper))
    }

    fn expect(&self, asset: &AssetId, order: &OrderId) {
        self.exposure.fetch(asset, order);
    }

    fn free_guarantee(&self, ring: RingId) -> Money {
        self.firm.ledger.free_in(ring, self.exposure, self.now)
    }

    fn admit(&self, commitment: &Commitment<'_>) -> Result<(), Reason> {
        if !self.user.is(Role::Broker) {
            return Err(Reason::RoleNotAllowed);
        }
        let owner = commitment.order.and_then(|order| order.owner.as_ref());
        if let Some(owner) = owner.filter(|owner| owner.broker != self.user.id) {
            return Err(Reason::NotYourOrder { broker: owner.broker.clone() });
        }
        // A withdrawal only lessens what the firm is bound to, so no halt or suspension stops it.
        if commitment.act == Act::Withdraw {
            return Ok(());
        }
        self.may_trade(commitment.ring)?;
        // Looked up one after the other, the two wait for the memory together.
        let open = self.exposure.open_for(commitment.client, commitment.ring.currency);
        let mandate = self.mandate_for(commitment.client, commitment.date)?;
        self.within_own_limits(commitment)?;
        mandate.bounds(commitment.ring.currency).admit(LimitHolder::Client, open, commitment)
    }
}
