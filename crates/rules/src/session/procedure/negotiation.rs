//! Direct sessions (rulebook §9).

use crate::{Fill, Side, session::execute::Turn};

impl Turn<'_> {
    /// The two orders trade when price and quantity are both equal, which closes the session.
    pub(in crate::session) fn trade_if_agreed(&mut self) {
        let (Some(buy), Some(sell)) = (self.session.ranked(Side::Buy).next(), self.session.ranked(Side::Sell).next())
        else {
            return;
        };
        if let Some(price) = buy.price.filter(|_| buy.price == sell.price && buy.quantity == sell.quantity) {
            self.trade(vec![Fill { taker: buy.id.clone(), order: sell.id.clone(), quantity: buy.quantity, price }]);
            self.close();
        }
    }
}
