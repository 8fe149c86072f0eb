//! A robot in a double-competitive session: a few orders on one side, which drift towards the other.

use ringside_rules::{Attribute, Order, Side};

use super::mind::{Intent, Mind, Terms, concession, reprice};

const ORDERS: usize = 3;

impl Mind<'_> {
    pub(super) fn as_dealer(&self) -> Vec<Intent> {
        let drifts = self.own_orders().filter_map(|order| self.drift(order));
        drifts.chain(self.quote()).collect()
    }

    /// Each order lies further from the estimate than the one before.
    fn quote(&self) -> Option<Intent> {
        let depth = Some(self.own_orders().count()).filter(|entered| *entered < ORDERS)? as i64;
        let by_seat = if self.seat.is_multiple_of(2) { Side::Buy } else { Side::Sell };
        let side = self.own_orders().next().map_or(by_seat, |first| first.side);
        let (dice, band) = (self.dice.on(depth), self.scale.reach / 2);
        let terms = Terms {
            side,
            quantity: self.tenths(self.announced_quantity(), dice.on("size").between(1..=5)),
            price: Some(self.scale.price(side, -dice.on("price").between(depth * band + 1..=(depth + 1) * band))),
            attribute: if depth > 0 && dice.on("total").one_in(3) { Attribute::Total } else { Attribute::Partial },
        };
        let since = self.own_orders().map(|order| order.entered_at).fold(self.stage_start(), Ord::max);
        self.enter(since + dice.on("pause").seconds(2..=15), terms)
    }

    /// Two orders in three are willing to cross the estimate; the third stays to give the book depth.
    fn drift(&self, order: &Order) -> Option<Intent> {
        let reach = self.scale.reach;
        let older = self.own_orders().filter(|other| (other.entered_at, &other.id) < (order.entered_at, &order.id));
        let range = if older.count() + 1 < ORDERS { 1..=reach / 3 } else { -reach..=-reach / 2 };
        let limit = self.scale.price(order.side, self.dice.on(&order.id).between(range));
        let dice = self.dice.on((&order.id, order.price));
        let price = concession(order, self.scale.step(dice.on("step").between(1..=(reach / 5).max(2))), limit)?;
        // A double outcry closes after 70 s of quiet.
        let pause = if self.session.asset().kind.is_outcry() { 10..=55 } else { 30..=150 };
        Some(reprice(self.last_move(order) + dice.on("pause").seconds(pause), order, price))
    }
}
