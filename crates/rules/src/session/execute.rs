//! Carrying out a checked command, and the steps that every procedure shares.

use super::{Checked, Event, Fill, Record, Session};
use crate::{
    Amendment, Attribute, Author, Command, Counterparties, Entry, Instant, Kind, Money, Order, OrderId, OrderRole,
    Owner, Party, Quantity, Side, Stage, Stamp, Status, Trade, UserId,
};

/// A session at one instant, with the records that it has made so far.
pub(super) struct Turn<'a> {
    pub session: &'a mut Session,
    pub at: Instant,
    pub records: Vec<Record>,
}

impl Session {
    pub(super) fn turn(&mut self, at: Instant) -> Turn<'_> {
        self.today.remember(at, self.asset.ring.zone);
        Turn { at: at.max(self.latest), session: self, records: Vec::new() }
    }

    /// Carries out a command that was checked against this very state. `new_id` names an order being entered.
    pub fn execute(&mut self, checked: Checked, by: Author, new_id: impl FnOnce() -> OrderId) -> Vec<Record> {
        let pending = self.pending();
        let mut turn = self.turn(checked.at);
        match &checked.command {
            Command::Enter { entry } => {
                let id = new_id();
                turn.enter(id.clone(), entry, &checked, by);
                turn.after_change(&id, &pending, false);
            }
            Command::Amend { order, to, .. } => {
                turn.amend(order, *to, checked.guarantee, by);
                turn.after_change(order, &pending, to.price.is_some());
            }
            Command::Withdraw { order } => {
                let (order, guarantee) = (order.clone(), checked.guarantee);
                turn.record(Event::Ended { order, status: Status::Withdrawn, guarantee, by: Some(by) });
                match turn.session.asset.kind {
                    Kind::Direct => turn.close(),
                    _ => turn.restart_quiet(),
                }
            }
            Command::Raise { order, price } => turn.raise(order, *price, by),
            Command::Finalize { order, .. } => {
                turn.record(Event::Finalized { order: order.clone(), by });
                if turn.session.initiators().all(|order| order.finalized) {
                    turn.end();
                }
            }
        }
        turn.records
    }

    /// The order that an entry describes, before it has an owner or a place in time.
    #[inline]
    pub fn draft_order(&self, id: OrderId, entry: &Entry) -> Order {
        let role = self.role_of(entry.side);
        let offers_fuel = role == OrderRole::Counter && self.asset.fuel_terms().is_some();
        Order {
            id,
            role,
            side: entry.side,
            alias: None,
            ring_number: None,
            price: entry.price,
            quantity: entry.quantity.unwrap_or_default(),
            attribute: entry.attribute.unwrap_or(Attribute::Partial),
            traded: Quantity::ZERO,
            traded_value: Money::ZERO,
            status: Status::Open,
            entered_at: Instant::default(),
            priced: Stamp::default(),
            updated: Stamp::default(),
            paddle: None,
            pump_price: entry.price.filter(|_| offers_fuel),
            in_stock: self.in_stock(entry),
            finalized: false,
            firm: None,
            owner: None,
        }
    }

    /// Makes a colleague the broker who answers for an order.
    pub fn hand_over(&mut self, now: Instant, order: &OrderId, to: UserId) -> Vec<Record> {
        let mut turn = self.turn(now);
        turn.record(Event::HandedOver { order: order.clone(), to });
        turn.records
    }
}

impl Turn<'_> {
    #[inline]
    pub(super) fn record(&mut self, event: Event) {
        let record = Record { at: self.at, event };
        self.session.apply(&record);
        self.records.push(record);
    }

    /// An initiator order is never ranked, and takes no turn: a gap in the others' would betray a new ceiling.
    pub(super) fn stamp(&self, role: OrderRole) -> Stamp {
        let latest = self.session.latest_stamp;
        let turn = match role {
            OrderRole::Initiator => 0,
            _ if latest.at == self.at => latest.turn + 1,
            _ => 1,
        };
        Stamp { at: self.at, turn }
    }

    fn enter(&mut self, id: OrderId, entry: &Entry, checked: &Checked, by: Author) {
        let session = &*self.session;
        let mut order = Box::new(session.draft_order(id, entry));
        let stamp = self.stamp(order.role);
        let has_alias = order.role != OrderRole::Initiator && !session.asset.kind.is_outcry();
        order.alias = has_alias.then(|| session.book.bidders() as u32 + 1);
        (order.entered_at, order.priced, order.updated) = (self.at, stamp, stamp);
        order.firm = Some(checked.firm.clone());
        order.owner = Some(Owner {
            client: entry.client.clone(),
            broker: by.user.clone(),
            version: 1,
            guarantee: checked.guarantee,
            valid_until: entry.valid_until,
            fuel: entry.fuel.as_ref().filter(|_| order.pump_price.is_some()).cloned(),
            last_by: by,
        });
        self.record(Event::Entered { order });
    }

    pub(super) fn amend(&mut self, id: &OrderId, to: Amendment, guarantee: Money, by: Author) {
        let Some(order) = self.session.order(id) else { return };
        // In an outcry the pump price is the one that the order has at the opening (rulebook §14).
        let still_sealed = self.session.stage() == Stage::Scheduled;
        let pump_price = order.pump_price.map(|pump| to.price.filter(|_| still_sealed).unwrap_or(pump));
        let stamp = self.stamp(order.role);
        self.record(Event::Amended { order: id.clone(), to, stamp, pump_price, guarantee, by });
    }

    /// What an entry or an amendment sets off. `pending` is the allocation as it was before.
    fn after_change(&mut self, order: &OrderId, pending: &[Fill], repriced: bool) {
        match self.session.asset.kind {
            Kind::DeltaT => {
                let is_counter = self.session.order(order).is_some_and(|order| order.role == OrderRole::Counter);
                self.review_delta_t(pending, repriced && is_counter);
            }
            Kind::Double => self.go_through(order),
            Kind::DoubleOutcry if self.session.stage() == Stage::Free => self.go_through(order),
            Kind::Direct => self.trade_if_agreed(),
            Kind::Ceiling | Kind::Outcry | Kind::DoubleOutcry => {}
        }
        self.restart_quiet();
    }

    /// Makes the trades of `fills`, each between its `taker` and its `order`.
    pub(super) fn trade(&mut self, fills: Vec<Fill>) {
        for Fill { taker, order, quantity, price } in fills {
            let (Some(taker), Some(order)) = (self.session.order(&taker), self.session.order(&order)) else { continue };
            let (buy, sell) = if taker.side == Side::Buy { (taker, order) } else { (order, taker) };
            let number = self.session.trades.len() as u32 + 1;
            let party = |order: &Order| Some(Party { firm: order.firm.clone()?, client: order.client()?.clone() });
            let parties =
                party(buy).zip(party(sell)).map(|(buyer, seller)| Counterparties { trade: number, buyer, seller });
            let (buy, sell, discount) = (buy.id.clone(), sell.id.clone(), order.discount());
            let trade = Trade { number, at: self.at, buy, sell, quantity, price, discount };
            self.record(Event::Traded { trade, parties });
        }
    }
}
