//! Double-competitive sessions (rulebook §7; P 10 to 15, E 10 to 15).

use crate::{
    Kind, OrderId, Side,
    session::{allocation::sweep, execute::Turn},
};

impl Turn<'_> {
    /// An order goes through the other side, trading at the price of whichever has the older stamp.
    pub(in crate::session) fn go_through(&mut self, id: &OrderId) {
        let session = &*self.session;
        let Some(taker) = session.order(id).filter(|order| order.is_open()) else { return };
        let Some(limit) = taker.price else { return };
        let others = session.ranked(taker.side.opposite());
        let meeting = others.take_while(|order| order.price.is_some_and(|price| taker.side.meets(limit, price)));
        let mut fills = sweep(taker, limit, meeting.filter(|order| order.client() != taker.client()));

        // In an electronic session the taker was just updated, so its stamp is never the older.
        if session.asset.kind == Kind::DoubleOutcry {
            for fill in &mut fills {
                if session.order(&fill.order).is_some_and(|order| taker.priced < order.priced) {
                    fill.price = limit;
                }
            }
        }
        self.trade(fills);
    }

    /// As an outcry's free stage starts, each buy order in rank goes through the sell side.
    pub(in crate::session) fn announce_orders(&mut self) {
        let buys: Vec<_> = self.session.ranked(Side::Buy).map(|order| order.id.clone()).collect();
        for order in &buys {
            self.go_through(order);
        }
    }
}
