//! The book of a single-competitive session: the ranking, what would trade, and the initiator's ladder.

use std::collections::HashMap;

use ringside_rules::{
    Kind, Money, Order, OrderRole, Percent, Price, Quantity, Rung, RungOutcome, Session, Stage, Status,
};
use serde::Serialize;
use ts_rs::TS;

use super::{Focus, Sight};
use crate::{
    row::{Bidder, OrderRow},
    scene::Scene,
};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SingleBook {
    pub initiators: Vec<OrderRow>,
    /// In rank; once closed, by price.
    pub offers: Vec<OfferRow>,
    /// How many more there are, out of sight.
    pub further_offers: u32,
    /// Other firms' offers are still sealed.
    pub sealed: bool,
    pub ceiling: Option<CeilingLine>,
    /// What trades if Δt runs out now.
    pub pending: Vec<PendingTrade>,
    /// Whether `would_trade` takes a secret ceiling to cover every offer.
    pub conditional: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct OfferRow {
    pub place: u32,
    pub order: OrderRow,
    pub would_trade: Quantity,
    /// Its price is good enough and something is still wanted, but the pair rule fails.
    pub passed_over: bool,
    /// For the initiator: what a ceiling at this offer's price gets, this offer included.
    pub rung: Option<LadderRung>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct LadderRung {
    pub outcome: RungOutcome,
    pub quantity: Quantity,
    pub share: Option<Percent>,
    pub value: Money,
    pub mean_price: Option<Price>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct CeilingLine {
    pub price: Price,
    /// How many offers lie within it.
    pub covers: u32,
    /// It is in the ticket, and not sent.
    pub proposed: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PendingTrade {
    pub bidder: Bidder,
    pub quantity: Quantity,
    pub price: Price,
}

impl Scene<'_> {
    pub(super) fn single_book(
        self,
        session: &Session,
        focused: Option<&Order>,
        focus: &Focus,
        sight: Option<&Sight>,
    ) -> SingleBook {
        let own_initiator = focused.filter(|order| order.role == OrderRole::Initiator && order.is_open());
        let offers = offers_in_order(session);
        let rungs = own_initiator.map(|initiator| ladder(session, initiator, focus)).unwrap_or_default();
        let mut rungs = rungs.into_iter();

        let ceiling = ceiling_line(session, own_initiator, focus, &offers);
        let mut would_trade = HashMap::<_, Quantity>::new();
        for fill in session.projection() {
            *would_trade.entry(fill.order).or_default() += fill.quantity;
        }
        let conditional =
            session.initiators().any(|order| order.is_open() && order.owner.is_none() && session.hides_price(order));
        let within = if conditional { offers.len() } else { ceiling.as_ref().map_or(0, |line| line.covers as usize) };
        let mut wanted: Quantity = session.initiators().filter(|order| order.is_open()).map(Order::remainder).sum();

        let row = |(index, order): (usize, &&Order)| {
            let would_trade = would_trade.get(&order.id).copied().unwrap_or_default();
            let passed_over = order.is_open() && would_trade.is_zero() && wanted.is_positive() && index < within;
            wanted -= would_trade;
            OfferRow {
                place: index as u32 + 1,
                order: self.order_row(session, order),
                would_trade,
                passed_over,
                rung: rungs.next(),
            }
        };
        let pending = session.pending().into_iter().filter_map(|fill| {
            Some(PendingTrade {
                bidder: self.bidder(session.order(&fill.order)?),
                quantity: fill.quantity,
                price: fill.price,
            })
        });
        // An initiator's arrow keys walk all the offers, and an outcry's paddles are counted over them.
        let is_whole = session.asset().kind == Kind::Outcry
            || session.initiators().any(|order| order.is_open() && order.owner.is_some());
        let wanted_lines = sight.filter(|_| !is_whole).map_or(offers.len(), |sight| sight.lines as usize);
        SingleBook {
            initiators: session.initiators().map(|order| self.order_row(session, order)).collect(),
            offers: offers.iter().take(wanted_lines).enumerate().map(row).collect(),
            further_offers: offers.len().saturating_sub(wanted_lines) as u32,
            sealed: session.asset().kind == Kind::Outcry && session.stage() == Stage::Scheduled,
            ceiling,
            pending: pending.collect(),
            conditional,
        }
    }
}

fn offers_in_order(session: &Session) -> Vec<&Order> {
    if session.stage() != Stage::Closed {
        return session.counter_orders().collect();
    }
    let stood = |order: &&Order| order.role == OrderRole::Counter && order.status != Status::Withdrawn;
    let mut offers: Vec<_> = session.orders().iter().filter(stood).collect();
    offers.sort_by_key(|order| {
        let price = order.price.unwrap_or_default();
        let best_first = order.side.opposite().improve(Price::ZERO, price);
        (best_first, std::cmp::Reverse(order.traded), order.ring_number, order.priced)
    });
    offers
}

/// The ladder follows the quantity in the ticket.
fn ladder(session: &Session, initiator: &Order, focus: &Focus) -> Vec<LadderRung> {
    let quantity = focus.quantity.filter(|quantity| *quantity > initiator.traded).unwrap_or(initiator.quantity);
    let initiator = Order { quantity, ..initiator.clone() };
    let rung = |Rung { outcome, quantity, value, mean_price, .. }| {
        let share = Percent::share(quantity.value(), initiator.remainder().value());
        LadderRung { outcome, quantity, share, value: value.rounded(), mean_price }
    };
    session.ladder(&initiator).into_iter().map(rung).collect()
}

fn ceiling_line(session: &Session, own: Option<&Order>, focus: &Focus, offers: &[&Order]) -> Option<CeilingLine> {
    let only_initiator = || session.initiators().next().filter(|_| !session.asset().ring.has_many_initiators());
    let initiator = own.or_else(only_initiator)?;
    let price = own.and(focus.price).or(initiator.price)?;
    let covered =
        offers.iter().take_while(|offer| offer.price.is_some_and(|offered| initiator.side.meets(price, offered)));
    Some(CeilingLine { price, covers: covered.count() as u32, proposed: Some(price) != initiator.price })
}
