//! A robot with a counter order: it outbids, or raises its paddle, as far as its private limit.

use chrono::TimeDelta;
use ringside_rules::{Attribute, Command, Instant, Kind, Lead, Order, Paddle, Price, Progress, Side, Stage};

use super::mind::{Intent, Mind, Terms, concession, reprice};

/// The offer of each seat that bids, in tenths of what the initiator wants.
pub(super) const OFFERS: [(i64, Attribute); 4] =
    [(10, Attribute::Partial), (6, Attribute::Total), (10, Attribute::Total), (8, Attribute::Partial)];

/// A bidder that has sat out this long only comes back late in Δt.
const SITTING_OUT: TimeDelta = TimeDelta::minutes(2);

impl Mind<'_> {
    pub(super) fn as_bidder(&self) -> Option<Intent> {
        let Some(order) = self.own_orders().next() else { return self.first_offer() };
        match (self.session.stage(), self.session.asset().kind) {
            (Stage::Free, Kind::Outcry) => self.raise(order),
            (Stage::Free, _) => self.outbid(order),
            _ => None,
        }
    }

    /// From a little short of the estimate to well past it.
    fn bidding_limit(&self, side: Side) -> Price {
        let reach = self.scale.reach;
        self.scale.price(side, self.dice.on("limit").between(-reach / 3..=reach))
    }

    fn first_offer(&self) -> Option<Intent> {
        let initiator = self.session.initiators().next()?;
        let (share, attribute) = *OFFERS.get(self.seat)?;
        let is_all_or_nothing = initiator.attribute == Attribute::Total || self.session.asset().fuel_terms().is_some();
        let (side, reach) = (initiator.side.opposite(), self.scale.reach);
        let terms = Terms {
            side,
            quantity: self.tenths(initiator.remainder(), if is_all_or_nothing { 10 } else { share }),
            price: Some(self.scale.price(side, -self.dice.on("entry").between(reach..=2 * reach))),
            attribute,
        };
        self.enter(initiator.entered_at.max(self.stage_start()) + self.dice.on("entry").seconds(3..=25), terms)
    }

    fn outbid(&self, order: &Order) -> Option<Intent> {
        let wanted = order.remainder().min(self.session.initiators().next()?.remainder());
        if self.session.outlook(order)?.would_trade >= wanted {
            return None;
        }
        let limit = self.bidding_limit(order.side);
        let step = self.scale.step(self.dice.on(("step", order.price)).between(1..=(self.scale.reach / 4).max(2)));
        let affordable = |step| match self.session.lead(order, step) {
            Lead::At { price, .. } if !order.side.is_better(price, limit) => Some(price),
            _ => None,
        };
        // A bid that cannot lead would only restart Δt for everyone.
        let creep = || concession(order, step + step, limit).filter(|_| self.session.progress().delta_t.is_none());
        let price = affordable(step).or_else(|| affordable(self.scale.step(1))).or_else(creep)?;
        Some(reprice(self.bidding_time(order), order, price))
    }

    fn bidding_time(&self, order: &Order) -> Instant {
        let news = self.last_news();
        let dice = self.dice.on(news);
        let prompt = news + dice.on("pause").seconds(7..=22);
        let Some(trades_due) = self.session.trades_due() else { return prompt };
        let left = trades_due - news;
        let late = trades_due - dice.on("margin").seconds(4..=12).min(left / 2);
        let has_sat_out = news - order.priced.at.max(self.session.progress().schedule.free) > SITTING_OUT;
        if has_sat_out || dice.on("late").one_in(6) { late } else { prompt.min(late) }
    }

    fn raise(&self, order: &Order) -> Option<Intent> {
        let auction = self.session.progress().running_auction()?;
        let is_affordable = !order.side.is_better(auction.price, self.bidding_limit(order.side));
        let announced_at = auction.ends - Progress::BETWEEN_CALLS * 3;
        (order.paddle == Some(Paddle::In) && is_affordable).then(|| Intent {
            due: announced_at + self.dice.on(auction.price).seconds(2..=8),
            command: Command::Raise { order: order.id.clone(), price: auction.price },
        })
    }
}
