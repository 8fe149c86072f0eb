//! The two-sided book of a double-competitive session, by price level, and its price ladder.

use std::collections::BTreeMap;

use ringside_rules::{Kind, Order, Price, Quantity, Session, Side, Stage, Status};
use rust_decimal::Decimal;
use serde::Serialize;
use ts_rs::TS;

use super::Sight;
use crate::{row::OrderRow, scene::Scene};

const MOST_LEVELS: usize = 100;
const MOST_ORDERS_IN_A_LEVEL: usize = 50;
const MOST_LEFT_ON_A_SIDE: usize = 100;
/// Empty rungs on each side of the ladder's centre.
const LADDER_REACH: i32 = 12;
/// The centre moves by this many steps at a time, so that the ladder seldom shifts.
const LADDER_STRIDE: i32 = 5;
/// The best bid and the best offer are at most this many rungs apart, so that both are in sight.
const RUNGS_IN_SPREAD: i32 = 6;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DoubleBook {
    pub bids: Vec<Level>,
    pub asks: Vec<Level>,
    /// How many more levels each side has, out of sight.
    pub further_bids: u32,
    pub further_asks: u32,
    /// Highest price first.
    pub ladder: Vec<PriceRung>,
    pub spread: Option<Price>,
    pub last_price: Option<Price>,
    pub crossing: Option<Crossing>,
    /// Other firms' orders are still sealed.
    pub sealed: bool,
    /// What the close found still open, which is announced with the trades: buys, then sells, each best first.
    pub left: Vec<OrderRow>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Level {
    pub price: Price,
    pub quantity: Quantity,
    /// This level and the better ones.
    pub depth: Quantity,
    pub ours: Quantity,
    pub count: u32,
    /// Empty while the level is not opened.
    pub orders: Vec<OrderRow>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct PriceRung {
    pub price: Price,
    pub bid: Option<Quantity>,
    pub ask: Option<Quantity>,
    pub our_bid: Option<Quantity>,
    pub our_ask: Option<Quantity>,
    pub last: bool,
}

/// The best two orders meet in price and have not traded.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Crossing {
    pub buy: Box<OrderRow>,
    pub sell: Box<OrderRow>,
    pub cause: CrossingCause,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum CrossingCause {
    BuyIsTotal,
    SellIsTotal,
    /// They belong to one client, or came to fit only after each had gone through the other side.
    NotMatched,
    /// An outcry trades only from its free stage.
    NotYet,
}

impl Scene<'_> {
    pub(super) fn double_book(self, session: &Session, sight: Option<&Sight>) -> DoubleBook {
        let (bids, further_bids) = self.levels(session, Side::Buy, sight);
        let (asks, further_asks) = self.levels(session, Side::Sell, sight);
        let last_price = session.trades().last().map(|trade| trade.price);
        let spread = asks.first().zip(bids.first()).map(|(ask, bid)| ask.price - bid.price);
        DoubleBook {
            ladder: self.price_ladder(session, &bids, &asks, last_price),
            bids,
            asks,
            further_bids,
            further_asks,
            spread,
            last_price,
            crossing: self.crossing(session),
            sealed: session.asset().kind == Kind::DoubleOutcry && session.stage() == Stage::Scheduled,
            left: [Side::Buy, Side::Sell].into_iter().flat_map(|side| self.left(session, side)).collect(),
        }
    }

    fn left(self, session: &Session, side: Side) -> Vec<OrderRow> {
        if session.stage() != Stage::Closed || session.progress().cancelled.is_some() {
            return Vec::new();
        }
        let is_left = |order: &&Order| order.side == side && order.status == Status::Expired;
        let mut left: Vec<&Order> = session.orders().iter().filter(is_left).collect();
        left.sort_by_key(|order| {
            let price = order.price.unwrap_or_default().value();
            (if side == Side::Buy { -price } else { price }, order.priced)
        });
        left.into_iter().take(MOST_LEFT_ON_A_SIDE).map(|order| self.order_row(session, order)).collect()
    }

    /// Those in sight or on the ladder, and the number of the others.
    fn levels(self, session: &Session, side: Side, sight: Option<&Sight>) -> (Vec<Level>, u32) {
        let ranked: Vec<&Order> = session.ranked(side).collect();
        let mut depth = Quantity::ZERO;
        let level = |orders: &[&Order]| {
            let quantity = orders.iter().map(|order| order.remainder()).sum();
            depth += quantity;
            let price = orders.first().and_then(|order| order.price).unwrap_or_default();
            let is_opened = sight.is_none_or(|sight| sight.opened.contains(&price));
            Level {
                price,
                quantity,
                depth,
                ours: orders.iter().filter(|order| self.is_ours(order)).map(|order| order.remainder()).sum(),
                count: orders.len() as u32,
                orders: orders
                    .iter()
                    .take(if is_opened { MOST_ORDERS_IN_A_LEVEL } else { 0 })
                    .map(|order| self.order_row(session, order))
                    .collect(),
            }
        };
        let mut by_price = ranked.chunk_by(|one, other| one.price == other.price).take(MOST_LEVELS);
        let wanted = sight.map_or(MOST_LEVELS, |sight| (sight.lines as usize).max(LADDER_REACH as usize));
        (by_price.by_ref().take(wanted).map(level).collect(), by_price.count() as u32)
    }

    /// A rung for each of the broker's steps around the market, and for each price in the book between them.
    fn price_ladder(self, session: &Session, bids: &[Level], asks: &[Level], last: Option<Price>) -> Vec<PriceRung> {
        let spread = asks.first().zip(bids.first()).map(|(ask, bid)| (ask.price - bid.price).value().abs());
        let step = rung_step(self.settings.step(session).value(), spread.unwrap_or_default());
        let touch: Vec<_> = bids.first().into_iter().chain(asks.first()).map(|level| level.price.value()).collect();
        let middle = touch.iter().sum::<Decimal>().checked_div(touch.len().into());
        let middle = middle.unwrap_or(last.unwrap_or(session.asset().estimated_price).value());
        let stride = step * Decimal::from(LADDER_STRIDE);
        let centre = (middle / stride).round() * stride;

        let grid = (-LADDER_REACH..=LADDER_REACH).map(|steps| Price::new(centre + step * Decimal::from(steps)));
        let mut rungs: BTreeMap<_, _> =
            grid.filter(|price| price.is_positive()).map(|price| (price, PriceRung::default())).collect();
        let ours = |level: &Level| Some(level.ours).filter(|ours| ours.is_positive());
        for level in bids.iter().take(LADDER_REACH as usize) {
            let rung = rungs.entry(level.price).or_default();
            (rung.bid, rung.our_bid) = (Some(level.quantity), ours(level));
        }
        for level in asks.iter().take(LADDER_REACH as usize) {
            let rung = rungs.entry(level.price).or_default();
            (rung.ask, rung.our_ask) = (Some(level.quantity), ours(level));
        }
        rungs.into_iter().rev().map(|(price, rung)| PriceRung { price, last: Some(price) == last, ..rung }).collect()
    }

    fn crossing(self, session: &Session) -> Option<Crossing> {
        let (buy, sell) = (session.ranked(Side::Buy).next()?, session.ranked(Side::Sell).next()?);
        if !Side::Buy.meets(buy.price?, sell.price?) {
            return None;
        }
        let cause = if session.asset().kind == Kind::DoubleOutcry && session.stage() < Stage::Free {
            CrossingCause::NotYet
        } else if buy.pairs_with(sell) {
            CrossingCause::NotMatched
        } else if buy.remainder() > sell.remainder() {
            CrossingCause::BuyIsTotal
        } else {
            CrossingCause::SellIsTotal
        };
        Some(Crossing {
            buy: Box::new(self.order_row(session, buy)),
            sell: Box::new(self.order_row(session, sell)),
            cause,
        })
    }
}

/// The broker's step, or in a wide market 5, 10, 50… times as much.
fn rung_step(step: Decimal, spread: Decimal) -> Decimal {
    let multiples = (0..10).flat_map(|power| [1, 5].map(|digit| Decimal::from(digit * 10_i64.pow(power))));
    let mut steps = multiples.map(|multiple| step.saturating_mul(multiple));
    steps.find(|step| step.saturating_mul(RUNGS_IN_SPREAD.into()) >= spread).unwrap_or(step)
}
