//! What happened in a session. Applying an event takes no decision, so a later change of rules
//! never rewrites a past trade.

use serde::{Deserialize, Serialize};

use super::{Auction, AuctionEnd, DeltaT, Session, Step, Suspension};
use crate::{
    Amendment, Author, Counterparties, Instant, Money, Order, OrderId, Paddle, Price, Quantity, Schedule, Stage, Stamp,
    Status, Steps, Trade, UserId,
};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    pub at: Instant,
    pub event: Event,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    Entered {
        order: Box<Order>,
    },
    /// `to` holds only the values that changed.
    Amended {
        order: OrderId,
        to: Amendment,
        stamp: Stamp,
        pump_price: Option<Price>,
        guarantee: Money,
        by: Author,
    },
    Raised {
        order: OrderId,
        price: Price,
        stamp: Stamp,
        by: Author,
    },
    Finalized {
        order: OrderId,
        by: Author,
    },
    /// The order is no longer open, and still blocks `guarantee`. `by` withdrew it.
    Ended {
        order: OrderId,
        status: Status,
        guarantee: Money,
        by: Option<Author>,
    },
    HandedOver {
        order: OrderId,
        to: UserId,
    },
    Traded {
        trade: Trade,
        parties: Option<Counterparties>,
    },
    /// After the close: a reserve takes the place of `quantity` that this initiator order had traded at `price`.
    Replaced {
        order: OrderId,
        quantity: Quantity,
        price: Price,
    },
    /// The order blocks nothing any more.
    GuaranteeFreed {
        order: OrderId,
    },
    /// `amount` of the order's guarantee leaves the firm's account.
    GuaranteeTaken {
        order: OrderId,
        amount: Money,
    },
    StageStarted {
        stage: Stage,
    },
    DeltaTStarted {
        ends: Instant,
    },
    DeltaTStopped,
    QuietUntil {
        until: Instant,
    },
    Drawn {
        numbers: Vec<(OrderId, u32)>,
    },
    /// `paddles` are those that change with the new price.
    Announced {
        price: Price,
        step: Step,
        ends: Instant,
        paddles: Vec<(OrderId, Paddle)>,
    },
    AuctionClockRestarted {
        ends: Instant,
    },
    AuctionEnded {
        end: AuctionEnd,
    },
    Retimed {
        schedule: Schedule,
    },
    /// A running Δt's end moved without the pending trades changing.
    DeltaTMoved {
        ends: Instant,
    },
    StepsSet {
        steps: Steps,
    },
    Suspended {
        reason: String,
    },
    /// The clocks stood still from `since`. With no reason, the exchange was down.
    Resumed {
        since: Instant,
        reason: Option<String>,
    },
    Cancelled {
        reason: String,
    },
}

impl Record {
    /// The orders that it changes.
    #[inline]
    pub fn orders(&self) -> impl Iterator<Item = &OrderId> {
        (0_usize..).map_while(|place| match &self.event {
            Event::Entered { order } => (place == 0).then_some(&order.id),
            Event::Amended { order, .. }
            | Event::Raised { order, .. }
            | Event::Finalized { order, .. }
            | Event::Ended { order, .. }
            | Event::Replaced { order, .. }
            | Event::GuaranteeFreed { order }
            | Event::GuaranteeTaken { order, .. }
            | Event::HandedOver { order, .. } => (place == 0).then_some(order),
            Event::Traded { trade, .. } => [&trade.buy, &trade.sell].get(place).copied(),
            Event::Drawn { numbers } => numbers.get(place).map(|(order, _)| order),
            Event::Announced { paddles, .. } => paddles.get(place).map(|(order, _)| order),
            _ => None,
        })
    }
}

impl Session {
    /// Changes the session by one record, its own or one read from a journal.
    pub fn apply(&mut self, record: &Record) {
        self.latest = self.latest.max(record.at);
        self.apply_to_orders(&record.event);
        self.apply_to_progress(record);
    }

    fn apply_to_orders(&mut self, event: &Event) {
        match event {
            Event::Entered { order } => {
                self.latest_stamp = self.latest_stamp.max(order.updated);
                self.book.put(Order::clone(order));
            }
            Event::Amended { order, to, stamp, pump_price, guarantee, by } => {
                self.latest_stamp = self.latest_stamp.max(*stamp);
                self.book.edit(order, |order| {
                    order.amend(to, *stamp, by);
                    order.pump_price = *pump_price;
                    order.block(*guarantee);
                });
            }
            Event::Raised { order, price, stamp, by } => {
                self.latest_stamp = self.latest_stamp.max(*stamp);
                self.book.edit(order, |order| {
                    order.amend(&Amendment { price: Some(*price), ..Amendment::default() }, *stamp, by);
                    order.paddle = Some(Paddle::Raised);
                });
            }
            Event::Finalized { order, by } => self.book.edit(order, |order| {
                order.finalized = true;
                order.sign(Some(by));
            }),
            Event::Ended { order, status, guarantee, by } => self.book.edit(order, |order| {
                order.status = *status;
                order.block(*guarantee);
                order.sign(by.as_ref());
            }),
            Event::HandedOver { order, to } => self.book.edit(order, |order| {
                order.owner.iter_mut().for_each(|owner| owner.broker = to.clone());
            }),
            Event::Traded { trade, parties } => {
                for order in [&trade.buy, &trade.sell] {
                    self.book.edit(order, |order| order.fill(trade));
                }
                self.trades.push(trade.clone());
                self.counterparties.extend(parties.clone().map(|parties| (trade.number, parties)));
            }
            Event::Replaced { order, quantity, price } => self.book.edit(order, |order| {
                order.traded -= *quantity;
                order.traded_value -= *price * *quantity;
            }),
            Event::GuaranteeFreed { order } => self.book.edit(order, |order| order.block(Money::NOTHING)),
            Event::GuaranteeTaken { order, amount } => {
                self.book.edit(order, |order| order.block(order.guarantee() - *amount));
            }
            Event::Drawn { numbers } => {
                for (order, number) in numbers {
                    self.book.edit(order, |order| order.ring_number = Some(*number));
                }
            }
            Event::Announced { paddles, .. } => {
                for (order, paddle) in paddles {
                    self.book.edit(order, |order| order.paddle = Some(*paddle));
                }
            }
            _ => {}
        }
    }

    fn apply_to_progress(&mut self, Record { at, event }: &Record) {
        let progress = &mut self.progress;
        match event {
            Event::StageStarted { stage } => {
                progress.enter(*stage, *at);
                self.rerank();
            }
            Event::DeltaTStarted { ends } => {
                let restarts = progress.delta_t.map_or(0, |running| running.restarts + 1);
                progress.delta_t = Some(DeltaT { ends: *ends, restarts });
            }
            Event::DeltaTMoved { ends } => progress.delta_t.iter_mut().for_each(|running| running.ends = *ends),
            Event::DeltaTStopped => progress.delta_t = None,
            Event::QuietUntil { until } => progress.quiet_until = Some(*until),
            Event::Announced { price, step, ends, .. } => {
                let last_raised = progress.auction.as_ref().map_or(*price, |auction| auction.last_raised);
                progress.auction = Some(Auction { price: *price, step: *step, ends: *ends, last_raised, end: None });
            }
            Event::Raised { price, .. } => progress.auction.iter_mut().for_each(|it| it.last_raised = *price),
            Event::AuctionClockRestarted { ends } => progress.auction.iter_mut().for_each(|it| it.ends = *ends),
            Event::AuctionEnded { end } => progress.auction.iter_mut().for_each(|it| it.end = Some(end.clone())),
            Event::Retimed { schedule } => progress.schedule = *schedule,
            Event::StepsSet { steps } => progress.steps = Some(*steps),
            Event::Suspended { reason } => {
                progress.suspension = Some(Suspension { since: *at, reason: reason.clone() })
            }
            Event::Resumed { .. } => progress.suspension = None,
            Event::Cancelled { reason } => progress.cancelled = Some(reason.clone()),
            _ => {}
        }
    }
}

impl Order {
    fn amend(&mut self, to: &Amendment, stamp: Stamp, by: &Author) {
        if to.price.is_some() {
            self.price = to.price;
            self.priced = stamp;
        }
        if to.price.is_some() || to.quantity.is_some() || to.attribute.is_some() {
            self.updated = stamp;
        }
        self.quantity = to.quantity.unwrap_or(self.quantity);
        self.attribute = to.attribute.unwrap_or(self.attribute);
        if let Some(owner) = &mut self.owner {
            owner.valid_until = to.valid_until.or(owner.valid_until);
            owner.version += 1;
        }
        self.sign(Some(by));
    }

    fn fill(&mut self, trade: &Trade) {
        self.traded += trade.quantity;
        self.traded_value += trade.price * trade.quantity;
        if self.traded == self.quantity {
            self.status = Status::Filled;
        }
    }

    fn block(&mut self, guarantee: Money) {
        if let Some(owner) = &mut self.owner {
            owner.guarantee = guarantee;
        }
    }

    fn sign(&mut self, by: Option<&Author>) {
        if let (Some(owner), Some(by)) = (&mut self.owner, by) {
            owner.last_by = by.clone();
        }
    }
}
