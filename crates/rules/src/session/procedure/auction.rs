//! The outcry auction (rulebook §8.1, §8.2; P 29, V 12, E 23, G 20).

use std::collections::BTreeSet;

use chrono::TimeDelta;

use crate::{
    AuctionEnd, Author, Draw, Event, Order, OrderId, OrderRole, Paddle, Price, Schedule, Session, Stage, Step,
    number::ORDER_BOUND, session::execute::Turn,
};

/// From an announcement to its third call.
pub(in crate::session) const AUCTION_CLOCK: TimeDelta = TimeDelta::seconds(15);
const CLOSING_STAGE: TimeDelta = TimeDelta::minutes(15);

impl Session {
    fn paddles(&self, paddle: Paddle) -> impl Iterator<Item = &Order> {
        self.counter_orders().filter(move |order| order.paddle == Some(paddle))
    }
}

impl Turn<'_> {
    /// One number for each client that has an open order.
    pub(in crate::session) fn draw_ring_numbers(&mut self, draw: &mut Draw<'_>) {
        let open = || self.session.orders().iter().filter(|order| order.is_open());
        let clients = Vec::from_iter(open().filter_map(Order::client).cloned().collect::<BTreeSet<_>>());
        let drawn = draw(&clients);
        let number_of = |order: &Order| drawn.get(clients.binary_search(order.client()?).ok()?).copied();
        let numbers = open().filter_map(|order| Some((order.id.clone(), number_of(order)?))).collect();
        self.record(Event::Drawn { numbers });
    }

    /// The first price is the best counter price, and the orders already at it count as raised.
    pub(in crate::session) fn start_auction(&mut self) {
        let Some(price) = self.session.counter_orders().next().and_then(|best| best.price) else {
            return self.end_auction(AuctionEnd::Exhausted);
        };
        let paddle = |order: &Order| if order.price == Some(price) { Paddle::Raised } else { Paddle::In };
        let paddles = self.session.counter_orders().map(|order| (order.id.clone(), paddle(order))).collect();
        self.record(Event::Announced { price, step: Step::Main, ends: self.at + AUCTION_CLOCK, paddles });
        self.move_on_if_all_raised();
    }

    pub(in crate::session) fn raise(&mut self, order: &OrderId, price: Price, by: Author) {
        let is_first = self.session.paddles(Paddle::Raised).next().is_none();
        self.record(Event::Raised { order: order.clone(), price, stamp: self.stamp(OrderRole::Counter), by });
        if is_first {
            self.record(Event::AuctionClockRestarted { ends: self.at + AUCTION_CLOCK });
        }
        self.move_on_if_all_raised();
    }

    fn move_on_if_all_raised(&mut self) {
        if self.session.paddles(Paddle::In).next().is_none() && self.session.paddles(Paddle::Raised).count() >= 2 {
            self.announce_next(self.step(), false);
        }
    }

    /// The auction's clock has run out.
    pub(in crate::session) fn third_call(&mut self) {
        let raised: Vec<_> = self.session.paddles(Paddle::Raised).map(|order| order.id.clone()).collect();
        match raised.as_slice() {
            [] => self.announce_next(self.step().and_then(Step::smaller), false),
            [winner] => self.end_auction(AuctionEnd::Adjudicated { order: winner.clone() }),
            _ => self.announce_next(self.step(), true),
        }
    }

    fn step(&self) -> Option<Step> {
        self.session.progress.auction.as_ref().map(|auction| auction.step)
    }

    /// Announces the last price that had raises, one step better. The step drops until that is a possible price.
    fn announce_next(&mut self, step: Option<Step>, drop_out_the_rest: bool) {
        let session = &*self.session;
        let next = std::iter::successors(step, |step| step.smaller()).find_map(|step| {
            let (side, from) = (session.asset.side?.opposite(), session.progress.auction.as_ref()?.last_raised);
            let price = side.improve(from, step.size(session.progress.steps?));
            (price.is_positive() && price.value() < ORDER_BOUND).then_some((price, step))
        });
        let Some((price, step)) = next else { return self.end_auction(AuctionEnd::Exhausted) };

        let lowered = session.paddles(Paddle::Raised).map(|order| (order.id.clone(), Paddle::In));
        let out =
            session.paddles(Paddle::In).filter(|_| drop_out_the_rest).map(|order| (order.id.clone(), Paddle::Out));
        let paddles = lowered.chain(out).collect();
        self.record(Event::Announced { price, step, ends: self.at + AUCTION_CLOCK, paddles });
    }

    fn end_auction(&mut self, end: AuctionEnd) {
        self.record(Event::AuctionEnded { end });
        let schedule = Schedule { end: Some(self.at + CLOSING_STAGE), ..self.session.progress.schedule };
        self.record(Event::Retimed { schedule });
        self.record(Event::StageStarted { stage: Stage::Closing });
    }
}
