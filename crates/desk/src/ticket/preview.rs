//! What the order in the ticket would be worth, cost and achieve.

use ringside_rules::{
    Author, Checked, Command, Commission, Event, Money, Order, OrderId, OrderRole, Percent, Price, Quantity, Session,
};
use serde::Serialize;
use ts_rs::TS;

use crate::{row::Haul, scene::Scene, standing::Standing};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Preview {
    /// If it trades whole; for an initiator, what its ceiling gets.
    pub value: Option<Money>,
    pub commission: Option<Commission>,
    pub guarantee: Money,
    /// How much of that is not blocked yet. Negative where some is freed.
    pub added_guarantee: Money,
    /// For an initiator with a ceiling.
    pub gets: Option<Haul>,
    /// `gets` supposes that the other initiators' secret ceilings share every offer. If not, it may be this much.
    pub at_most: Option<Quantity>,
    /// What `gets` gains on the estimated price; negative where it loses.
    pub gain: Option<Difference<Money>>,
    /// From the order's present price.
    pub price_change: Option<Difference<Price>>,
    pub discount: Option<Percent>,
    pub vouchers: Option<VoucherPreview>,
    /// What sending it would do, once it passes the check.
    pub effect: Option<Effect>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Difference<T> {
    pub amount: T,
    pub percent: Percent,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct VoucherPreview {
    pub count: Quantity,
    pub price_each: Money,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Effect {
    pub standing: Standing,
    /// What trades the moment it arrives.
    pub trades_at_once: Option<Haul>,
    pub starts_delta_t: bool,
    pub can_be_withdrawn: bool,
}

impl Scene<'_> {
    /// `trial` is the order as the ticket would make it, and `present` as it stands.
    pub(super) fn preview(
        self,
        session: &Session,
        trial: &Order,
        present: Option<&Order>,
        effect: Option<Effect>,
    ) -> Preview {
        let asset = session.asset();
        let is_initiator = trial.role == OrderRole::Initiator;
        let gets = trial
            .price
            .filter(|_| is_initiator)
            .map(|ceiling| Haul::of_fills(session, &session.fills_at(trial, ceiling)));
        let deal = match gets.as_ref().filter(|gets| gets.quantity.is_positive()) {
            Some(gets) => Some((gets.quantity, gets.value)),
            None => trial.price.map(|price| (trial.remainder(), price * trial.remainder())),
        };
        let guarantee = asset.guarantee_for(trial.quantity, trial.in_stock);
        Preview {
            value: deal.map(|(_, value)| value.rounded()),
            commission: deal.map(|(quantity, value)| {
                asset.commission(trial.role, trial.traded + quantity, trial.traded_value + value)
            }),
            guarantee,
            added_guarantee: guarantee - present.map_or(Money::ZERO, Order::guarantee),
            gain: gets.as_ref().and_then(|gets| gain(session, trial, gets)),
            at_most: gets.as_ref().and_then(|gets| at_most(session, trial).filter(|most| *most > gets.quantity)),
            gets,
            price_change: present.and_then(|present| price_change(present.price?, trial.price?)),
            discount: trial.discount(),
            vouchers: vouchers(session, trial),
            effect,
        }
    }

    /// Plays a checked command on a copy of the session.
    pub(super) fn effect(self, session: &Session, command: &Command, checked: Checked) -> Option<Effect> {
        let id = command.order().cloned().unwrap_or_else(trial_id);
        let mut after = session.clone();
        let records = after.execute(checked, Author::by_hand(self.me().clone()), || id.clone());
        let order = after.order(&id)?;
        let made =
            after.trades().iter().skip(session.trades().len()).filter(|trade| trade.buy == id || trade.sell == id);
        let at_once = Haul::of(&after, made.map(|trade| (trade.quantity, trade.price)));
        Some(Effect {
            standing: Standing::of(&after, order),
            trades_at_once: Some(at_once).filter(|haul| haul.quantity.is_positive()),
            starts_delta_t: records.iter().any(|record| matches!(record.event, Event::DeltaTStarted { .. })),
            can_be_withdrawn: after.permissions(self.now, order).withdraw,
        })
    }
}

/// Names the order that an entry would make.
pub(super) fn trial_id() -> OrderId {
    OrderId::from("in the ticket")
}

fn at_most(session: &Session, initiator: &Order) -> Option<Quantity> {
    session.initiators().find(|other| other.is_open() && other.owner.is_none() && session.hides_price(other))?;
    let ceiling = initiator.price?;
    let covered = |offer: &&Order| offer.price.is_some_and(|price| initiator.side.meets(ceiling, price));
    Some(session.counter_orders().filter(covered).map(Order::remainder).sum::<Quantity>().min(initiator.remainder()))
}

fn gain(session: &Session, initiator: &Order, gets: &Haul) -> Option<Difference<Money>> {
    let at_estimate = session.asset().estimated_price * gets.quantity;
    let amount = match initiator.side {
        ringside_rules::Side::Buy => at_estimate - gets.value,
        ringside_rules::Side::Sell => gets.value - at_estimate,
    };
    Some(Difference { amount: amount.rounded(), percent: Percent::share(amount.value(), at_estimate.value())? })
}

fn price_change(present: Price, new: Price) -> Option<Difference<Price>> {
    let amount = Some(new - present).filter(|amount| !amount.is_zero())?;
    Some(Difference { amount, percent: Percent::share(amount.value(), present.value())? })
}

fn vouchers(session: &Session, order: &Order) -> Option<VoucherPreview> {
    let (vouchers, discount) = (session.asset().fuel_terms()?.vouchers?, order.discount()?);
    let count = vouchers.count(order.quantity, order.pump_price?, discount)?;
    Some(VoucherPreview { count, price_each: vouchers.price(discount).rounded() })
}
