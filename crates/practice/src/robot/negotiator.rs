//! A robot in a direct session: it asks too much, concedes, and accepts terms that have come close enough.

use ringside_rules::{Amendment, Attribute, Order, Price, Quantity};

use super::mind::{Intent, Mind, Terms, amend, concession, within};

/// After this many offers of its own, it takes any price within its limit.
const PATIENCE: u32 = 3;

impl Mind<'_> {
    pub(super) fn as_negotiator(&self) -> Option<Intent> {
        let side = *self.session.sides_for(&self.character.firm).first()?;
        let Some(own) = self.own_orders().next() else {
            let price = Some(self.scale.price(side, -self.scale.reach));
            let terms = Terms { side, quantity: self.announced_quantity(), price, attribute: Attribute::Partial };
            return self.enter(self.stage_start() + self.dice.seconds(2..=6), terms);
        };
        let theirs = self.session.ranked(side.opposite()).next()?;
        let quantity = Some(theirs.quantity).filter(|quantity| self.can_handle(*quantity));
        let to = Amendment { price: self.answer(own, theirs.price?), quantity, ..Amendment::default() };
        let news = self.last_news();
        let pause = if theirs.updated > own.updated { 4..=10 } else { 40..=60 };
        Some(amend(news + self.dice.on(news).seconds(pause), own, to))
    }

    fn can_handle(&self, quantity: Quantity) -> bool {
        quantity <= self.tenths(self.announced_quantity(), 20)
    }

    /// Their price, or one a third of the way to it; `None` with nothing left to give.
    fn answer(&self, own: &Order, asked: Price) -> Option<Price> {
        let (side, reach, present) = (own.side, self.scale.reach, own.price?);
        let limit = self.scale.price(side, self.dice.on("limit").between(1..=reach / 2));
        let gap = self.scale.distance(present, asked);
        let is_tired = own.owner.as_ref().is_some_and(|owner| owner.version >= PATIENCE);
        if side.meets(present, asked) || (side.meets(limit, asked) && (gap <= reach / 3 || is_tired)) {
            return Some(asked);
        }
        concession(own, self.scale.step((gap / 3).clamp(1, reach / 2)), within(side, asked, limit))
    }
}
