//! The ticket's fields read together, and the command that they spell.

use ringside_client::typed::Language;
use ringside_rules::{
    Amendment, Attribute, Change, ClientCode, Command, Entry, Kind, Order, OrderRole, Paddle, Permissions, Price,
    Quantity, Session, Side, Stage,
};
use serde::Serialize;
use ts_rs::TS;

use super::{
    Draft,
    fuel::FuelBoxes,
    input::{NumberBox, Scale, TimeBox},
    preview::trial_id,
};
use crate::scene::Scene;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "TicketFields")]
pub struct Fields {
    pub price: NumberBox,
    pub quantity: NumberBox,
    /// `null` in a direct session, where it has no effect.
    pub attribute: Option<Attribute>,
    pub validity: Option<TimeBox>,
    /// For a seller of fruit and vegetables.
    pub in_stock: Option<bool>,
    pub fuel: Option<FuelBoxes>,
}

pub(super) struct Form<'a> {
    order: Option<&'a Order>,
    pub side: Side,
    pub client: Option<ClientCode>,
    pub fields: Fields,
    pub prices: Scale,
    pub permissions: Permissions,
}

const ENTERING: Permissions = Permissions {
    price: Change::Free,
    quantity: Change::Free,
    attribute: Change::Free,
    validity: Change::Free,
    withdraw: false,
};

impl Fields {
    pub(super) fn has_trouble(&self) -> bool {
        self.price.trouble.is_some()
            || self.quantity.trouble.is_some()
            || self.validity.as_ref().is_some_and(|validity| validity.unreadable)
            || self.fuel.as_ref().is_some_and(FuelBoxes::has_trouble)
    }

    fn values(&self) -> Amendment {
        Amendment {
            price: self.price.value.map(Price::new),
            quantity: self.quantity.value.map(Quantity::new),
            attribute: self.attribute,
            valid_until: self.validity.as_ref().and_then(|validity| validity.value),
        }
    }
}

impl<'a> Form<'a> {
    pub(super) fn read(
        scene: Scene<'_>,
        session: &Session,
        order: Option<&'a Order>,
        draft: &Draft,
        sides: &[Side],
        language: Language,
    ) -> Self {
        let asset = session.asset();
        let chosen = draft.side.filter(|side| sides.contains(side));
        let side = order.map(|order| order.side).or(chosen).or(sides.first().copied()).unwrap_or(Side::Buy);
        let role = session.role_of(side);
        let prices = Scale { step: scene.settings.step(session).value(), decimals: asset.price_decimals(), language };
        let quantities = Scale { step: asset.lot.value(), decimals: 0, language };

        let fuel_terms = asset.fuel_terms().filter(|_| role == OrderRole::Counter && order.is_none());
        let fuel = fuel_terms.map(|terms| FuelBoxes::read(terms, draft.fuel.as_ref(), asset.tick, prices));
        let price = order.map_or_else(|| fuel.as_ref().and_then(|fuel| fuel.pump_price), |order| order.price);
        let quantity = order.map(|order| order.quantity).or_else(|| usual_quantity(session, role));
        let valid_until = order.map_or(session.progress().schedule.end.map(valid_through), Order::valid_until);
        let sells_produce = side == Side::Sell && asset.ring.out_of_stock_points.is_some();

        // What was typed before a field locked must not pass for the order's own value.
        let permissions = order.map_or(ENTERING, |order| session.permissions(scene.now, order));
        let open = |change| change != Change::Locked;
        // A fuel-card order enters at its pump price, from which its discount is counted for good.
        let by_formula = fuel.as_ref().is_some_and(|fuel| !fuel.prices.is_empty());
        let typed_price = draft.price.as_ref().filter(|_| open(permissions.price) && !by_formula);
        let typed_quantity = draft.quantity.as_ref().filter(|_| open(permissions.quantity));
        let typed_attribute = draft.attribute.filter(|_| open(permissions.attribute));
        let typed_validity = draft.validity.as_deref().filter(|_| open(permissions.validity));
        let fields = Fields {
            price: prices.read(typed_price, price.map(Price::value)),
            quantity: quantities.read(typed_quantity, quantity.map(Quantity::value)),
            attribute: (asset.kind != Kind::Direct)
                .then(|| typed_attribute.or(order.map(|order| order.attribute)).unwrap_or(Attribute::Partial)),
            validity: (session.required(role).validity)
                .then(|| TimeBox::read(typed_validity, valid_until, asset.ring, scene.now)),
            in_stock: sells_produce.then(|| order.map(|order| order.in_stock).or(draft.in_stock).unwrap_or(true)),
            fuel,
        };
        let client = order.map_or(draft.client.as_ref(), Order::client).cloned();
        Self { order, side, client, fields, prices, permissions }
    }

    fn entry(&self, client: ClientCode, values: Amendment) -> Entry {
        Entry {
            client,
            side: self.side,
            quantity: values.quantity,
            price: values.price,
            attribute: values.attribute,
            valid_until: values.valid_until,
            in_stock: self.fields.in_stock,
            fuel: self.fields.fuel.as_ref().map(|fuel| Box::new(fuel.offer.clone())),
        }
    }

    /// `None` until a new order has its client. An amendment names only what changes.
    fn command_for(&self, values: Amendment, version: Option<u32>) -> Option<Command> {
        Some(match self.order {
            Some(order) => Command::Amend { order: order.id.clone(), version, to: values.changes_to(order) },
            None => Command::Enter { entry: self.entry(self.client.clone()?, values) },
        })
    }

    pub(super) fn command(&self, version: Option<u32>) -> Option<Command> {
        self.command_for(self.fields.values(), version)
    }

    /// The command that takes the other side's price and quantity, in a direct session.
    pub(super) fn acceptance(&self, session: &Session, version: Option<u32>) -> Option<Command> {
        let theirs = session.ranked(self.side.opposite()).next().filter(|_| session.asset().kind == Kind::Direct)?;
        self.command_for(
            Amendment { price: theirs.price, quantity: Some(theirs.quantity), ..Amendment::default() },
            version,
        )
    }

    /// The order as the ticket would make it.
    pub(super) fn trial(&self, session: &Session) -> Order {
        let values = self.fields.values();
        let Some(order) = self.order else {
            return session.draft_order(trial_id(), &self.entry(ClientCode::from(""), values));
        };
        // What a paddle would commit to.
        let announced = session.progress().running_auction().filter(|_| order.paddle == Some(Paddle::In));
        let price = announced.map(|auction| auction.price).or(values.price).or(order.price);
        Order {
            price,
            quantity: values.quantity.unwrap_or(order.quantity),
            attribute: values.attribute.unwrap_or(order.attribute),
            // A sealed order's pump price is the one that it has at the opening.
            pump_price: if session.stage() == Stage::Scheduled {
                order.pump_price.and(price)
            } else {
                order.pump_price
            },
            ..order.clone()
        }
    }
}

/// What is asked for, to start from. Nothing is suggested in a double-competitive session.
fn usual_quantity(session: &Session, role: OrderRole) -> Option<Quantity> {
    let asked: Quantity = session.initiators().map(Order::remainder).sum();
    match role {
        OrderRole::Counter if asked.is_positive() => Some(asked),
        OrderRole::Peer if session.asset().kind != Kind::Direct => None,
        _ => session.asset().quantity,
    }
}

/// An order valid only until the session's end would expire just before the last trades.
fn valid_through(end: ringside_rules::Instant) -> ringside_rules::Instant {
    let minute = chrono::TimeDelta::minutes(1);
    ringside_rules::Instant::from_millis(end.millis() - end.millis().rem_euclid(minute.num_milliseconds())) + minute
}
