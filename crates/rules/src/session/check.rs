//! The one verdict on a command, for terminal and exchange alike. The tests follow the order of
//! rulebook §15, so that where several refusals apply the first is given.

use super::Session;
use crate::{
    Act, Amendment, ApprovalHolder, Attribute, Change, Command, Commitment, Entry, Field, FirmId, Instant, Kind,
    Member, Money, Order, OrderId, OrderRole, Paddle, Price, Quantity, Reason, Refusal, Side, Stage, Topic, ValueFault,
    exact::Exact, firm::OrderPaper, number::ORDER_BOUND,
};

/// A command that the rules accept. Only [`Session::check`] makes one, and [`Session::execute`] takes nothing else.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Checked {
    pub(super) at: Instant,
    pub(super) firm: FirmId,
    /// With an amendment cut down to the values that change.
    pub(super) command: Command,
    /// What the order blocks afterwards.
    pub(super) guarantee: Money,
    added_guarantee: Money,
    added_open_value: Money,
}

impl Checked {
    /// How much more the firm blocks because of it. Negative where it blocks less.
    pub fn added_guarantee(&self) -> Money {
        self.added_guarantee
    }

    /// How much more the firm's open orders are worth because of it.
    pub fn added_open_value(&self) -> Money {
        self.added_open_value
    }
}

type Verdict<T = ()> = Result<T, Refusal>;

/// An order's terms once a command has taken effect.
struct After {
    price: Option<Price>,
    quantity: Quantity,
    guarantee: Money,
}

impl After {
    fn unchanged(order: &Order) -> Self {
        Self { price: order.price, quantity: order.quantity, guarantee: order.guarantee() }
    }
}

impl Session {
    /// Judges a command at `now`. The session must have been advanced to `now`.
    pub fn check(&self, now: Instant, member: &impl Member, command: &Command) -> Verdict<Checked> {
        // Not generic from here on, so that all the checks are compiled once, as one piece.
        self.check_for(now, member, command)
    }

    fn check_for(&self, now: Instant, member: &dyn Member, command: &Command) -> Verdict<Checked> {
        let (act, id, version) = match command {
            Command::Enter { entry } => return self.check_entry(now, member, entry),
            Command::Amend { order, version, .. } => (Act::Amend, order, *version),
            Command::Withdraw { order } => (Act::Withdraw, order, None),
            Command::Raise { order, .. } => (Act::Raise, order, None),
            Command::Finalize { order, version } => (Act::Finalize, order, *version),
        };
        member.expect(&self.id, id);
        let order = self.own_open_order(member.firm(), id, version)?;
        self.check_not_suspended()?;

        let mut command = command.clone();
        let after = match &mut command {
            Command::Amend { to, .. } => {
                *to = to.changes_to(order);
                self.check_amendment(now, order, to)?
            }
            Command::Raise { price, .. } => self.check_raise(order, *price)?,
            Command::Finalize { .. } => self.check_finalize(order)?,
            _ => self.check_withdrawal(now, order)?,
        };
        let Some(client) = order.client() else { return Err(Reason::UnknownOrder.into()) };
        let open_value = self.asset.order_value(order.side, after.price, after.quantity - order.traded);
        let commitment = Commitment {
            act,
            order: Some(order),
            added_open_value: open_value - self.asset.open_value(order),
            ..self.commitment(now, client, order.side, &after)
        };
        self.check_member(now, member, command, &commitment, after.guarantee)
    }

    fn commitment<'a>(&self, now: Instant, client: &'a crate::ClientCode, side: Side, after: &After) -> Commitment<'a> {
        // Where orders trade as they meet, a sale fetches the bid. A sealed bid must not show in a refusal.
        let is_matching =
            self.asset.kind == Kind::Double || (self.asset.kind == Kind::DoubleOutcry && self.stage() == Stage::Free);
        let bid = if is_matching && side == Side::Sell { self.ranked(Side::Buy).next() } else { None };
        let price = after.price.max(bid.and_then(|bid| bid.price));
        let (ring, value) = (self.asset.ring, self.asset.order_value(side, price, after.quantity));
        let date = self.today.at(now, ring.zone);
        Commitment { act: Act::Enter, ring, date, client, order: None, value, added_open_value: value }
    }

    /// The guarantee (rulebook §3.6), then the firm's own conditions.
    fn check_member(
        &self,
        now: Instant,
        member: &dyn Member,
        command: Command,
        commitment: &Commitment<'_>,
        guarantee: Money,
    ) -> Verdict<Checked> {
        let needed = guarantee - commitment.order.map_or(Money::ZERO, Order::guarantee);
        if needed.is_positive() {
            let available = member.free_guarantee(self.asset.ring);
            if needed > available {
                let reason = Reason::GuaranteeInsufficient { needed, available, shortfall: needed - available };
                return Err(self.refuse(reason, Topic::Guarantee));
            }
        }
        member.admit(commitment)?;
        Ok(Checked {
            at: now.max(self.latest),
            firm: member.firm().clone(),
            command,
            guarantee,
            added_guarantee: needed,
            added_open_value: commitment.added_open_value,
        })
    }

    fn own_open_order(&self, firm: &FirmId, id: &OrderId, seen: Option<u32>) -> Verdict<&Order> {
        let Some(order) = self.order(id).filter(|order| order.is_of(firm)) else {
            return Err(Reason::UnknownOrder.into());
        };
        if !order.is_open() {
            return Err(Reason::OrderClosed { status: order.status }.into());
        }
        match (seen, &order.owner) {
            (Some(seen), Some(owner)) if seen != owner.version => Err(Reason::OrderChanged.into()),
            _ => Ok(order),
        }
    }

    #[inline(always)]
    fn ensure(&self, holds: bool, topic: Topic, reason: impl FnOnce() -> Reason) -> Verdict {
        if holds { Ok(()) } else { Err(self.refuse(reason(), topic)) }
    }

    fn check_not_suspended(&self) -> Verdict {
        self.ensure(self.progress.suspension.is_none(), Topic::Suspension, || Reason::Suspended)
    }

    fn check_stage(&self, allowed: bool, topic: Topic) -> Verdict {
        self.ensure(allowed, topic, || Reason::WrongStage { stage: self.stage() })
    }

    fn check_entry(&self, now: Instant, member: &dyn Member, entry: &Entry) -> Verdict<Checked> {
        self.check_not_suspended()?;
        self.check_stage(self.takes_entries(now), Topic::Stage)?;
        if !member.has_client(&entry.client) {
            return Err(Reason::UnknownClient.into());
        }
        let role = self.check_place(member.firm(), entry)?;

        let required = self.required(role);
        for (field, absent) in [
            (Field::Quantity, entry.quantity.is_none()),
            (Field::Price, required.price && entry.price.is_none()),
            (Field::Attribute, required.attribute && entry.attribute.is_none()),
            (Field::Validity, required.validity && entry.valid_until.is_none()),
        ] {
            self.ensure(!absent, Topic::RequiredValues, || Reason::MissingField { field })?;
        }
        let Entry { price, quantity, valid_until, .. } = *entry;
        self.check_values(now, &Amendment { price, quantity, valid_until, attribute: None }, Quantity::ZERO)?;

        let quantity = quantity.unwrap_or_default();
        let after = After { price, quantity, guarantee: self.asset.guarantee_for(quantity, self.in_stock(entry)) };
        let commitment = self.commitment(now, &entry.client, entry.side, &after);
        self.check_approval(member, entry.side, &commitment)?;
        let missing = self.missing_papers(member, entry);
        self.ensure(missing.is_empty(), Topic::Documents, || Reason::DocumentsRequired { missing })?;
        if let (OrderRole::Counter, Some(terms)) = (role, self.asset.fuel_terms()) {
            terms.check(entry.fuel.as_deref()).map_err(|reason| self.refuse(reason, Topic::FuelCards))?;
        }
        if let (OrderRole::Initiator, true, Some(price), Some(reference)) =
            (role, required.validity, price, self.reference_price())
        {
            let holds = !entry.side.is_better(reference, price);
            self.ensure(holds, Topic::ReferencePrice, || Reason::PriceWorseThanReference { reference })?;
        }
        self.check_member(now, member, Command::Enter { entry: entry.clone() }, &commitment, after.guarantee)
    }

    /// The documents of rulebook §12 that this entry needs and its client's file lacks.
    pub fn missing_papers(&self, member: &(impl Member + ?Sized), entry: &Entry) -> Vec<OrderPaper> {
        let lines = self.asset.checklist(entry.side, self.in_stock(entry)).into_iter();
        let held = |paper: &OrderPaper| member.has_paper(&entry.client, &self.id, &self.asset.product, paper);
        lines.filter(|line| !line.iter().any(held)).filter_map(|line| line.into_iter().next()).collect()
    }

    /// Only a seller of fruit and vegetables can be out of stock (V 17).
    pub(super) fn in_stock(&self, entry: &Entry) -> bool {
        entry.in_stock != Some(false) || entry.side == Side::Buy || self.asset.ring.out_of_stock_points.is_none()
    }

    /// Whether the session has room for this firm's order on this side.
    fn check_place(&self, firm: &FirmId, entry: &Entry) -> Verdict<OrderRole> {
        let sides = self.sides_for(firm);
        self.ensure(sides.contains(&entry.side), Topic::Sides, || Reason::WrongSide {
            allowed: sides.first().copied(),
        })?;

        let (role, has_initiator) = (self.role_of(entry.side), self.initiators().next().is_some());
        self.ensure(role != OrderRole::Counter || has_initiator, Topic::Sides, || Reason::NoInitiatorOrder)?;

        let open = || self.orders().iter().filter(|order| order.is_open());
        let duplicate = (role == OrderRole::Initiator && has_initiator && !self.asset.ring.has_many_initiators())
            || self.book.has_counted(&entry.client)
            || (self.asset.kind == Kind::Direct && open().any(|order| order.is_of(firm)));
        self.ensure(!duplicate, Topic::OneOrder, || Reason::DuplicateOrder)?;
        Ok(role)
    }

    fn check_approval(&self, member: &dyn Member, side: Side, commitment: &Commitment<'_>) -> Verdict {
        let holder = match (self.asset.ring.approval, side) {
            (ApprovalHolder::Firm, _) => None,
            (ApprovalHolder::ClientToSell, Side::Sell) => Some(commitment.client),
            _ => return Ok(()),
        };
        let valid = member.approved_until(self.asset.ring, holder).is_some_and(|last| commitment.date <= last);
        self.ensure(valid, Topic::Approval, || Reason::ApprovalRequired { of_firm: holder.is_none() })
    }

    /// Rulebook §3.1, §3.3, §4.
    fn check_values(&self, now: Instant, values: &Amendment, traded: Quantity) -> Verdict {
        let (tick, lot) = (self.asset.tick, self.asset.lot);
        let bad = |field, topic| move |fault| self.refuse(Reason::BadValue { field, fault }, topic);
        if let Some(price) = values.price {
            on_grid(price.0, tick.0, ValueFault::OffTick { tick }).map_err(bad(Field::Price, Topic::Numbers))?;
        }
        if let Some(quantity) = values.quantity {
            on_grid(quantity.0, lot.0, ValueFault::OffLot { lot }).map_err(bad(Field::Quantity, Topic::Numbers))?;
            if quantity <= traded {
                return Err(bad(Field::Quantity, Topic::Amendment)(ValueFault::NotAboveTraded { traded }));
            }
        }
        let fault = match values.valid_until {
            Some(_) if !self.required(OrderRole::Counter).validity => ValueFault::NotTaken,
            Some(until) if until <= now => ValueFault::NotInFuture,
            Some(until) if until > Instant::LATEST => ValueFault::TooLarge,
            _ => return Ok(()),
        };
        Err(bad(Field::Validity, Topic::RequiredValues)(fault))
    }

    fn check_amendment(&self, now: Instant, order: &Order, to: &Amendment) -> Verdict<After> {
        self.check_values(now, to, order.traded)?;
        self.ensure(*to != Amendment::default(), Topic::Amendment, || Reason::NoChange)?;

        let may = self.permissions(now, order);
        for (field, changes, change) in [
            (Field::Price, to.price.is_some(), may.price),
            (Field::Quantity, to.quantity.is_some(), may.quantity),
            (Field::Attribute, to.attribute.is_some(), may.attribute),
            (Field::Validity, to.valid_until.is_some(), may.validity),
        ] {
            let reason = || Reason::ChangeNotAllowed { field, stage: self.stage() };
            self.ensure(!changes || change != Change::Locked, Topic::Stage, reason)?;
        }
        if let (Change::BetterOnly, Some(price), Some(present)) = (may.price, to.price, order.price) {
            let side = order.side;
            self.ensure(side.is_better(price, present), Topic::Stage, || Reason::PriceNotImproved { present, side })?;
        }
        if let (Change::BetterOnly, Some(quantity)) = (may.quantity, to.quantity) {
            let present = order.quantity;
            self.ensure(quantity > present, Topic::Stage, || Reason::QuantityNotIncreased { present })?;
        }
        let turns_total = may.attribute == Change::BetterOnly && to.attribute == Some(Attribute::Total);
        self.ensure(!turns_total, Topic::Stage, || Reason::AttributeLocked)?;

        let quantity = to.quantity.unwrap_or(order.quantity);
        Ok(After {
            price: to.price.or(order.price),
            quantity,
            guarantee: self.asset.guarantee_for(quantity, order.in_stock),
        })
    }

    fn check_withdrawal(&self, now: Instant, order: &Order) -> Verdict<After> {
        self.ensure(self.permissions(now, order).withdraw, Topic::Withdrawal, || Reason::WithdrawalNotAllowed)?;
        Ok(After { price: order.price, quantity: order.traded, guarantee: order.guarantee_if_dropped() })
    }

    fn check_raise(&self, order: &Order, price: Price) -> Verdict<After> {
        let auction = self.progress.running_auction();
        self.check_stage(auction.is_some(), Topic::Stage)?;
        self.ensure(order.role == OrderRole::Counter, Topic::Auction, || Reason::WrongSide { allowed: None })?;
        self.ensure(order.paddle != Some(Paddle::Out), Topic::Auction, || Reason::OutOfAuction)?;
        let announced = auction.map_or(price, |auction| auction.price);
        self.ensure(price == announced, Topic::Auction, || Reason::StalePrice { announced })?;
        self.ensure(order.paddle != Some(Paddle::Raised), Topic::Auction, || Reason::NoChange)?;
        Ok(After { price: Some(price), ..After::unchanged(order) })
    }

    fn check_finalize(&self, order: &Order) -> Verdict<After> {
        self.check_stage(self.takes_finalize(), Topic::Finalize)?;
        self.ensure(order.role == OrderRole::Initiator, Topic::Finalize, || Reason::WrongSide { allowed: None })?;
        self.ensure(!order.finalized, Topic::Finalize, || Reason::NoChange)?;
        Ok(After::unchanged(order))
    }
}

impl Order {
    /// What it still blocks once it expires or is withdrawn: all if it traded at all, else nothing (P 36).
    pub(super) fn guarantee_if_dropped(&self) -> Money {
        if self.traded.is_zero() { Money::NOTHING } else { self.guarantee() }
    }
}

pub(crate) fn on_grid(value: Exact, step: Exact, off_grid: ValueFault) -> Result<(), ValueFault> {
    if !value.is_positive() {
        Err(ValueFault::NotPositive)
    } else if value.compare(const { Exact::new(ORDER_BOUND) }).is_ge() {
        Err(ValueFault::TooLarge)
    } else if value.is_multiple_of(step) {
        Ok(())
    } else {
        Err(off_grid)
    }
}
