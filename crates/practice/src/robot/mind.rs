//! What a robot broker means to do next in one session. It is worked out afresh from what its firm can see,
//! so a robot carries on after a restart as if nothing had happened.

use chrono::TimeDelta;
use ringside_rules::{
    Amendment, Attribute, ClientCode, Command, Entry, FirmId, FuelTerms, Instant, Kind, Order, OrderRole, Price,
    Quantity, Session, Side, Stage,
};
use rust_decimal::Decimal;

use crate::{cast::ROBOT_FIRMS, dice::Dice, scale::Scale};

#[derive(Debug, Clone)]
pub(crate) struct Intent {
    pub due: Instant,
    pub command: Command,
}

/// Who a robot is.
#[derive(Debug, Clone)]
pub(crate) struct Character {
    pub firm: FirmId,
    pub client: ClientCode,
    /// Its place among the robots, from 0.
    pub number: usize,
    /// The market's, which all robots share.
    pub dice: Dice,
    /// It reacts to nothing sooner than if it had happened then.
    pub awake_since: Instant,
}

pub(super) struct Mind<'a> {
    pub character: &'a Character,
    pub session: &'a Session,
    pub now: Instant,
    pub scale: Scale,
    /// This robot's own, for this asset.
    pub dice: Dice,
    /// Each robot has a different one in each asset, which settles its role and its size there.
    pub seat: usize,
}

impl Character {
    /// The rules may still refuse any of them.
    pub(crate) fn intents(&self, session: &Session, now: Instant) -> Vec<Intent> {
        if session.stage() == Stage::Closed || session.progress().suspension.is_some() {
            return Vec::new();
        }
        let dice = self.dice.on(session.id());
        let seat = (self.number + dice.index(ROBOT_FIRMS.len())) % ROBOT_FIRMS.len();
        let scale = Scale::of(session.asset());
        let mind = Mind { character: self, session, now, scale, dice: dice.on(self.number), seat };
        match session.asset().kind {
            Kind::Ceiling | Kind::DeltaT | Kind::Outcry if mind.initiates() => Vec::from_iter(mind.as_initiator()),
            Kind::Ceiling | Kind::DeltaT | Kind::Outcry => Vec::from_iter(mind.as_bidder()),
            Kind::Double | Kind::DoubleOutcry => mind.as_dealer(),
            Kind::Direct => Vec::from_iter(mind.as_negotiator()),
        }
    }
}

impl Mind<'_> {
    /// Open or not, oldest first.
    pub(super) fn own_orders(&self) -> impl Iterator<Item = &Order> {
        self.session.orders().iter().filter(|order| order.is_of(&self.character.firm))
    }

    /// When the present stage started, or the robot woke if that was later.
    pub(super) fn stage_start(&self) -> Instant {
        let schedule = &self.session.progress().schedule;
        let start = match self.session.stage() {
            Stage::Opening => schedule.opening,
            Stage::Free => Some(schedule.free),
            Stage::Closing => schedule.closing,
            Stage::Scheduled | Stage::Closed => None,
        };
        start.unwrap_or_default().max(self.character.awake_since)
    }

    /// When this order last moved, in this stage.
    pub(super) fn last_move(&self, order: &Order) -> Instant {
        order.updated.at.max(self.stage_start())
    }

    /// When any order that this firm can see last moved, in this stage.
    pub(super) fn last_news(&self) -> Instant {
        self.session.orders().iter().map(|order| self.last_move(order)).max().unwrap_or(self.stage_start())
    }

    /// `share` tenths of `whole`, in whole lots.
    pub(super) fn tenths(&self, whole: Quantity, share: i64) -> Quantity {
        let lot = self.session.asset().lot;
        let lots = (whole.value() * Decimal::new(share, 1) / lot.value()).floor();
        Quantity::new(lots * lot.value()).max(lot)
    }

    /// The asset's quantity, or a hundred lots where it announces none.
    pub(super) fn announced_quantity(&self) -> Quantity {
        let asset = self.session.asset();
        self.tenths(asset.quantity.unwrap_or(Quantity::new(asset.lot.value() * Decimal::ONE_HUNDRED)), 10)
    }

    /// `None` once the session takes no more orders.
    pub(super) fn enter(&self, due: Instant, terms: Terms) -> Option<Intent> {
        let session = self.session;
        let role = session.role_of(terms.side);
        let end = session.progress().schedule.end.unwrap_or(self.now);
        let entry = Entry {
            quantity: Some(terms.quantity),
            price: terms.price,
            attribute: Some(terms.attribute),
            valid_until: session.required(role).validity.then(|| end + TimeDelta::days(30)),
            fuel: session
                .asset()
                .fuel_terms()
                .filter(|_| role == OrderRole::Counter)
                .map(FuelTerms::least_offer)
                .map(Box::new),
            ..Entry::new(self.character.client.clone(), terms.side)
        };
        // However short the time for entries, it is in by the middle of it.
        let schedule = &session.progress().schedule;
        let last = schedule.entry_deadline.or(schedule.after(session.stage()).map(|(_, at)| at))?;
        let halfway = self.stage_start() + (last - self.stage_start()) / 2;
        session.takes_entries(self.now).then(|| Intent { due: due.min(halfway), command: Command::Enter { entry } })
    }
}

pub(super) struct Terms {
    pub side: Side,
    pub quantity: Quantity,
    pub price: Option<Price>,
    pub attribute: Attribute,
}

/// Names the version seen, so that a decision made on an old picture is refused.
pub(super) fn amend(due: Instant, order: &Order, to: Amendment) -> Intent {
    let version = order.owner.as_ref().map(|owner| owner.version);
    Intent { due, command: Command::Amend { order: order.id.clone(), version, to } }
}

pub(super) fn reprice(due: Instant, order: &Order, price: Price) -> Intent {
    amend(due, order, Amendment { price: Some(price), ..Amendment::default() })
}

/// `price`, held back to `limit` for an order of `side`.
pub(super) fn within(side: Side, price: Price, limit: Price) -> Price {
    if side.is_better(price, limit) { limit } else { price }
}

/// One `step` better, but not past `limit`; `None` for an order that is already there.
pub(super) fn concession(order: &Order, step: Price, limit: Price) -> Option<Price> {
    let present = order.price.filter(|present| order.side.is_better(limit, *present))?;
    Some(within(order.side, order.side.improve(present, step), limit))
}
