//! What a broker would work out by hand: where an order stands, what would take the lead, and what
//! each ceiling would get. All of it comes from the same allocation that makes the trades.

use serde::Serialize;
use ts_rs::TS;

use super::{Fill, Session};
use crate::{Kind, Money, Order, OrderId, OrderRole, Price, Quantity, Side, asset::discount, number::ORDER_BOUND};

/// Where an open order stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Outlook {
    /// From 1, among `of` open orders on its side.
    pub place: u32,
    pub of: u32,
    /// What it would trade as things stand; against a secret ceiling, if that ceiling covers its price.
    pub would_trade: Quantity,
    /// No order that can trade is ahead of it.
    pub leads: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Lead {
    /// It leads, and meets the initiator's price where that is shown.
    Held,
    /// This price would take the lead from `rival`, or with no rival would meet the initiator's price.
    At { price: Price, rival: Option<OrderId> },
    /// No price would: the pair rule passes it over, or the price would not be positive.
    OutOfReach,
}

/// One counter order, and what a ceiling at its price would have got by the time it is reached.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Rung {
    pub order: OrderId,
    pub outcome: RungOutcome,
    pub quantity: Quantity,
    pub value: Money,
    pub mean_price: Option<Price>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum RungOutcome {
    Taken {
        quantity: Quantity,
    },
    /// The pair rule fails against the `left` still wanted.
    PassedOver {
        left: Quantity,
    },
    NotNeeded,
}

/// A ceiling that every counter order meets.
fn boundless(side: Side) -> Price {
    if side == Side::Buy { Price::new(ORDER_BOUND) } else { Price::ZERO }
}

impl Session {
    /// The allocation as far as this firm can tell: a ceiling that it cannot see is taken to cover everything.
    pub fn projection(&self) -> Vec<Fill> {
        self.allocate(self.initiators(), |initiator| self.assumed_ceiling(initiator))
    }

    fn assumed_ceiling(&self, initiator: &Order) -> Option<Price> {
        let secret = initiator.owner.is_none() && self.hides_price(initiator);
        if secret { Some(boundless(initiator.side)) } else { initiator.price }
    }

    /// What an initiator order would get at `ceiling`. It may differ from the one in the book, or not be in yet.
    pub fn fills_at(&self, initiator: &Order, ceiling: Price) -> Vec<Fill> {
        let others = self.initiators().filter(|order| order.id != initiator.id);
        let ceiling_of =
            |order: &Order| if order.id == initiator.id { Some(ceiling) } else { self.assumed_ceiling(order) };
        let mut fills = self.allocate(std::iter::once(initiator).chain(others), ceiling_of);
        fills.retain(|fill| fill.taker == initiator.id);
        fills
    }

    /// `None` for an initiator order, for one that is not open, and while its rivals are sealed.
    pub fn outlook(&self, order: &Order) -> Option<Outlook> {
        if self.is_sealed(order) {
            return None;
        }
        let place = self.ranked(order.side).position(|ranked| ranked.id == order.id)?;
        let fills = self.projection();
        Some(Outlook {
            place: place as u32 + 1,
            of: self.ranked(order.side).count() as u32,
            would_trade: fills.iter().filter(|fill| fill.order == order.id).map(|fill| fill.quantity).sum(),
            leads: self.contenders(order.side).next().is_some_and(|first| first.id == order.id),
        })
    }

    /// Whether the pair rule would let an order trade, were it first.
    pub fn can_pair(&self, order: &Order) -> bool {
        let pairs = |initiator: &Order| initiator.pairs_with(order);
        order.role != OrderRole::Counter || self.asset.ring.has_many_initiators() || self.initiators().all(pairs)
    }

    /// The orders of a side in rank, without those that would be passed over even in first place.
    fn contenders(&self, side: Side) -> impl Iterator<Item = &Order> {
        self.ranked(side).filter(|order| self.can_pair(order))
    }

    /// The least concession that puts an order first, in steps of `step` beyond its rival. A new
    /// price has the newest stamp, so it wins a tie only by a greater fuel-card discount.
    pub fn lead(&self, order: &Order, step: Price) -> Lead {
        if !self.can_pair(order) {
            return Lead::OutOfReach;
        }
        let side = order.side;
        let rival = self.contenders(side).next().filter(|first| first.id != order.id);
        let past_rival = rival.and_then(|rival| {
            let level = rival.price?;
            let wins_tie = order.pump_price.and_then(|pump| discount(pump, level)) > rival.discount();
            let by_step = Some(side.improve(level, self.whole_ticks(step))).filter(|price| price.is_positive());
            Some(if wins_tie { level } else { by_step.unwrap_or(side.improve(level, self.asset.tick)) })
        });
        let shown_ceiling =
            self.initiators().next().filter(|_| self.asset.kind == Kind::DeltaT).and_then(|it| it.price);
        let start = past_rival.or(order.price);
        let price = match (start, shown_ceiling) {
            (Some(price), Some(ceiling)) if side.meets(price, ceiling) => Some(price),
            _ => shown_ceiling.or(start),
        };
        match price {
            _ if price == order.price && rival.is_none() => Lead::Held,
            Some(price) if price.is_positive() => Lead::At { price, rival: rival.map(|rival| rival.id.clone()) },
            _ => Lead::OutOfReach,
        }
    }

    /// `step` rounded up to whole ticks, and at least one.
    pub fn whole_ticks(&self, step: Price) -> Price {
        let tick = self.asset.tick;
        let ticks = step.value().min(ORDER_BOUND).checked_div(tick.value()).unwrap_or_default().ceil();
        Price::new(ticks * tick.value()).max(tick)
    }

    /// The tightest ceiling that gets an initiator all that it can get.
    pub fn covering_ceiling(&self, initiator: &Order) -> Option<Price> {
        self.fills_at(initiator, boundless(initiator.side)).last().map(|fill| fill.price)
    }

    /// The counter orders in rank, each with the initiator's running total.
    pub fn ladder(&self, initiator: &Order) -> Vec<Rung> {
        let mut fills = self.fills_at(initiator, boundless(initiator.side)).into_iter().peekable();
        let (mut quantity, mut value) = (Quantity::ZERO, Money::ZERO);
        let climb = |order: &Order| {
            let left = initiator.remainder() - quantity;
            let outcome = match fills.next_if(|fill| fill.order == order.id) {
                Some(fill) => {
                    quantity += fill.quantity;
                    value += fill.price * fill.quantity;
                    RungOutcome::Taken { quantity: fill.quantity }
                }
                None if left.is_positive() => RungOutcome::PassedOver { left },
                None => RungOutcome::NotNeeded,
            };
            let mean_price = value.per(quantity, self.asset.price_decimals());
            Rung { order: order.id.clone(), outcome, quantity, value, mean_price }
        };
        self.counter_orders().map(climb).collect()
    }
}
