//! A robot with an initiator order: it starts with a tight ceiling, loosens it if it must, and finalizes.

use ringside_rules::{Attribute, Command, Kind, Order, Price, Side, Stage};

use super::{
    bidder::OFFERS,
    mind::{Intent, Mind, Terms, concession, reprice, within},
};

impl Mind<'_> {
    /// In fruit and vegetables, the seats that do not bid join the firm that asked for the asset.
    pub(super) fn initiates(&self) -> bool {
        self.asked_for_it() || (self.session.asset().ring.has_many_initiators() && self.seat >= OFFERS.len())
    }

    fn asked_for_it(&self) -> bool {
        self.session.confidential().is_some()
    }

    pub(super) fn as_initiator(&self) -> Option<Intent> {
        let Some(order) = self.own_orders().next() else { return self.open_the_asset() };
        match (self.session.stage(), self.session.asset().kind) {
            (Stage::Free | Stage::Closing, Kind::DeltaT) => self.loosen(order),
            (Stage::Closing, _) => self.settle(order),
            _ => None,
        }
    }

    /// Beyond every robot bidder's limit, so that robots alone come to a trade.
    fn widest_ceiling(&self, side: Side) -> Price {
        self.scale.price(side, self.dice.on("limit").between(self.scale.reach / 2..=self.scale.reach))
    }

    fn open_the_asset(&self) -> Option<Intent> {
        let side = self.session.asset().side?;
        let (due, share) = match self.session.initiators().next() {
            None if self.asked_for_it() => (self.stage_start(), 10),
            None => return None,
            Some(first) => (first.entered_at + self.dice.on("entry").seconds(3..=25), self.dice.between(3..=6)),
        };
        let terms = Terms {
            side,
            quantity: self.tenths(self.announced_quantity(), share),
            price: (self.session.asset().kind == Kind::DeltaT).then(|| self.first_ceiling(side)),
            attribute: Attribute::Partial,
        };
        self.enter(due, terms)
    }

    /// Never worse than the reference price (E 27(1)(c)), which need not lie on the tick.
    fn first_ceiling(&self, side: Side) -> Price {
        let own = self.scale.price(side, self.dice.on("ceiling").between(0..=self.scale.reach / 3));
        match self.session.reference_price().filter(|reference| side.is_better(*reference, own)) {
            Some(reference) => side.improve(own, self.session.whole_ticks((reference - own).max(own - reference))),
            None => own,
        }
    }

    /// While nothing is pending, it moves towards the offers.
    fn loosen(&self, order: &Order) -> Option<Intent> {
        if self.session.progress().delta_t.is_some() {
            return None;
        }
        let limit = within(order.side, self.session.covering_ceiling(order)?, self.widest_ceiling(order.side));
        let price = concession(order, self.scale.step(self.scale.reach / 3), limit)?;
        let news = self.last_news();
        Some(reprice(news + self.dice.on(news).seconds(25..=40), order, price))
    }

    fn settle(&self, order: &Order) -> Option<Intent> {
        let due = self.last_move(order) + self.dice.on(order.price).seconds(5..=12);
        let limit = self.widest_ceiling(order.side);
        let needed = self.session.covering_ceiling(order).map_or(limit, |price| within(order.side, price, limit));
        Some(match order.price {
            None => reprice(due, order, within(order.side, self.first_ceiling(order.side), needed)),
            Some(ceiling) if order.side.is_better(needed, ceiling) => reprice(due, order, needed),
            Some(_) => Intent { due, command: Command::Finalize { order: order.id.clone(), version: None } },
        })
    }
}
