//! The commission of a traded order: a range, then an invoice, then paid.

use chrono::NaiveDate;
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Deal, DealFault, DealField, DealRow, ExchangeContract, Prerequisite, WorkingDays,
    actor::Scene,
    case::Case,
    fault::{Verdict, after, ensure, line, presence, valid},
    working_days::not_before,
};
use crate::{
    Commission, Instant, Money, Order, OrderId, Percent, Quantity, RingId, Session, Side, firm::Role,
    ring::dealings::Relief,
};

/// Only the order's firm and the exchange see it. An order that owes nothing has none.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Charge {
    pub order: OrderId,
    /// What the order traded, but for the trades on which it is excused.
    pub value: Money,
    pub range: Commission,
    pub invoice: Option<Invoice>,
    pub paid: Money,
    pub paid_at: Option<Instant>,
    /// Out of the guarantee.
    pub taken: Money,
    pub refunded: Money,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Invoice {
    pub reference: String,
    /// `null` where the commission is an amount per unit.
    pub rate: Option<Percent>,
    pub amount: Money,
    pub at: Instant,
    pub received_at: Option<Instant>,
    /// The last day for paying. Where the ring counts it from receipt, `null` until then.
    pub due_on: Option<NaiveDate>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum ChargeState {
    /// Only the range is known.
    Estimated,
    Invoiced,
    Paid,
    /// Nothing is owed, since the sale failed through the initiator's client.
    Waived,
    /// The same, and what was paid has yet to be returned.
    Refundable,
}

impl Charge {
    pub fn state(&self) -> ChargeState {
        if self.refundable().is_positive() {
            ChargeState::Refundable
        } else if self.value.is_zero() {
            ChargeState::Waived
        } else if self.invoice.is_none() {
            ChargeState::Estimated
        } else if self.outstanding().is_positive() {
            ChargeState::Invoiced
        } else {
            ChargeState::Paid
        }
    }

    /// Paid or not: what is invoiced, or until then the grid's range.
    pub fn owed(&self) -> Commission {
        let Some(invoice) = &self.invoice else { return self.range };
        // An invoice shrinks with the trades that are excused, and never grows.
        let amount = invoice.amount.min(self.amount_at(invoice.rate));
        Commission { lowest: amount, highest: amount, rates: invoice.rate.map(|rate| (rate, rate)) }
    }

    /// Invoiced and not yet paid.
    pub fn outstanding(&self) -> Money {
        self.balance().max(Money::ZERO).rounded()
    }

    pub fn refundable(&self) -> Money {
        (Money::ZERO - self.balance()).max(Money::ZERO).rounded()
    }

    /// The first instant at which it is overdue.
    pub fn due(&self, ring: RingId) -> Option<Instant> {
        self.invoice.as_ref()?.due_on.map(|date| ring.end_of(date))
    }

    fn amount_at(&self, rate: Option<Percent>) -> Money {
        rate.map_or(self.range.highest, |rate| rate.of(self.value).rounded())
    }

    fn balance(&self) -> Money {
        let owed = self.invoice.as_ref().map(|_| self.owed().highest);
        owed.unwrap_or_default() - self.paid - self.taken + self.refunded
    }

    pub(super) fn is_unfinished(&self) -> bool {
        !matches!(self.state(), ChargeState::Paid | ChargeState::Waived)
    }

    /// With its term counted from receipt, if the ring does so and that makes it end later.
    pub(super) fn recounted(&self, ring: RingId, days: &WorkingDays<'_>) -> Option<Self> {
        let invoice = self.invoice.as_ref().filter(|_| self.state() == ChargeState::Invoiced)?;
        let due_on = Some(days.after(invoice.received_at?, ring.dealings.invoice_working_days?));
        (due_on > invoice.due_on).then(|| Self { invoice: Some(Invoice { due_on, ..invoice.clone() }), ..self.clone() })
    }
}

impl Deal {
    /// Whether `side` can still ask for its commission on this contract back (E 40(4)).
    pub(super) fn check_refund_claim(&self, session: &Session, contract: &ExchangeContract, side: Side) -> Verdict {
        let asset = session.asset();
        let on_request = asset.ring.dealings.initiator_at_fault == Relief::OnRequest;
        ensure(on_request && asset.terms.contracting_authority, DealFault::NotOffered)?;
        ensure(self.failed_through_initiator(session, contract, side), DealFault::NoGround)?;
        ensure(!contract.progress(side).excused, DealFault::AlreadyDone)?;
        ensure(self.charge(contract.terms.order(side)).is_some(), DealFault::NothingOwed)
    }
}

impl<'a> Scene<'a> {
    fn charge(&self, order: &OrderId) -> Verdict<&'a Charge> {
        if self.actor.firm.is_some() {
            self.firms_order(order)?;
        }
        self.deal.charge(order).ok_or(DealFault::NothingOwed)
    }

    pub(super) fn unpaid(&self, order: &OrderId) -> Verdict<&'a Charge> {
        let charge = self.charge(order)?;
        after(charge.state() != ChargeState::Estimated, Prerequisite::Invoice)?;
        ensure(charge.state() == ChargeState::Invoiced, DealFault::NothingOwed).map(|()| charge)
    }

    pub(super) fn uninvoiced(&self, order: &OrderId) -> Verdict<&'a Charge> {
        let charge = self.charge(order)?;
        ensure(charge.invoice.is_none(), DealFault::AlreadyDone).map(|()| charge)
    }

    /// Ruling: an invoice can be replaced while nothing of it is paid or taken.
    pub(super) fn correctable(&self, order: &OrderId) -> Verdict<&'a Charge> {
        let charge = self.charge(order)?;
        after(charge.invoice.is_some(), Prerequisite::Invoice)?;
        ensure(charge.paid.is_zero() && charge.taken.is_zero(), DealFault::AlreadyDone).map(|()| charge)
    }

    /// The rate is picked by what the order trades in all, so the initiator must have decided first.
    pub(super) fn check_invoice(
        &self,
        charge: &Charge,
        reference: &str,
        rate: Option<Percent>,
        due_on: Option<NaiveDate>,
    ) -> Verdict {
        let ring = self.ring();
        ensure(charge.value.is_positive(), DealFault::NothingOwed)?;
        after(self.deal.holding().is_none(), Prerequisite::Decision)?;
        line(reference, DealField::Reference)?;
        let rates = charge.range.rates;
        let is_range = rates.is_some_and(|(lowest, highest)| lowest != highest);
        presence(rate.is_some(), is_range, rates.is_some(), DealField::Rate)?;
        let is_rate = |rate: Percent| (Decimal::ZERO..=Decimal::ONE_HUNDRED).contains(&rate.value());
        valid(rate.is_none_or(is_rate), DealField::Rate)?;
        let states_term = ring.dealings.invoice_working_days.is_none();
        presence(due_on.is_some(), states_term, states_term, DealField::DueDate)?;
        due_on.map_or(Ok(()), |date| not_before(date, ring.date(self.actor.now), DealField::DueDate))
    }

    /// Whether the actor is among those who see to this order's invoice.
    pub(super) fn check_payer(&self, order: &OrderId) -> Verdict {
        let is_administrator = self.actor.user.is(Role::Administrator);
        if is_administrator { self.firms_order(order) } else { self.own_order(order) }.map(drop)
    }

    pub(super) fn check_receipt(&self, order: &OrderId) -> Verdict {
        self.check_payer(order)?;
        ensure(self.ring().dealings.invoice_working_days.is_some(), DealFault::NotOffered)?;
        let received = self.unpaid(order)?.invoice.as_ref().and_then(|invoice| invoice.received_at);
        ensure(received.is_none(), DealFault::AlreadyDone)
    }

    pub(super) fn check_refund_request(&self, trade: u32, side: Side) -> Verdict {
        let contract = self.contract(trade)?;
        self.own_order(contract.terms.order(side))?;
        self.deal.check_refund_claim(self.session, contract, side)
    }

    pub(super) fn check_refund(&self, order: &OrderId) -> Verdict {
        ensure(self.charge(order)?.state() == ChargeState::Refundable, DealFault::NothingOwed)
    }
}

impl Case<'_> {
    pub(super) fn reckon_charges(&mut self) {
        let traded = self.session.orders().iter().filter(|order| order.traded.is_positive());
        for charge in traded.filter_map(|order| self.reckon(order)).collect::<Vec<_>>() {
            self.deal.absorb(DealRow::Charge(charge));
        }
    }

    fn reckon(&self, order: &Order) -> Option<Charge> {
        let (mut quantity, mut value) = (order.traded, order.traded_value);
        for contract in self.deal.contracts_of(&order.id).filter(|row| row.progress(order.side).excused) {
            let trade = &contract.terms.trade;
            quantity = (quantity - trade.quantity).max(Quantity::ZERO);
            value = (value - trade.price * trade.quantity).max(Money::ZERO);
        }
        let (range, nothing) = (self.session.asset().commission(order.role, quantity, value), Money::ZERO.rounded());
        match self.deal.charge(&order.id) {
            Some(charge) => Some(Charge { value, range, ..charge.clone() }),
            None => range.highest.is_positive().then(|| Charge {
                order: order.id.clone(),
                value,
                range,
                invoice: None,
                paid: nothing,
                paid_at: None,
                taken: nothing,
                refunded: nothing,
            }),
        }
    }

    pub(super) fn invoice(
        &mut self,
        order: &OrderId,
        reference: &str,
        rate: Option<Percent>,
        due_on: Option<NaiveDate>,
    ) -> Option<()> {
        let charge = self.deal.charges.get_mut(order)?;
        let rate = rate.or(charge.range.rates.map(|(only, _)| only));
        let (reference, amount) = (reference.trim().into(), charge.amount_at(rate));
        charge.invoice = Some(Invoice { reference, rate, amount, at: self.at, received_at: None, due_on });
        Some(())
    }

    pub(super) fn confirm_receipt(&mut self, order: &OrderId) -> Option<()> {
        let (ring, days) = (self.ring(), self.working_days());
        let charge = self.deal.charges.get_mut(order)?;
        charge.invoice.as_mut()?.received_at = Some(self.at);
        *charge = charge.recounted(ring, &days)?;
        Some(())
    }

    pub(super) fn record_payment(&mut self, order: &OrderId) -> Option<()> {
        let charge = self.deal.charges.get_mut(order)?;
        (charge.paid, charge.paid_at) = (charge.paid + charge.outstanding(), Some(self.at));
        Some(())
    }

    pub(super) fn record_refund(&mut self, order: &OrderId) -> Option<()> {
        let charge = self.deal.charges.get_mut(order)?;
        charge.refunded += charge.refundable();
        Some(())
    }
}
