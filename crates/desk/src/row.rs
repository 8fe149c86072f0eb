//! An asset, an order and a trade, as every screen names them.

use ringside_protocol::Picture;
use ringside_rules::{
    AssetId, Attribute, ClientCode, Command, Currency, Fill, FirmId, Instant, Kind, Money, Order, OrderId, OrderRole,
    Paddle, Percent, Price, Quantity, RingId, Session, Side, Status, Trade, UserId,
};
use serde::Serialize;
use ts_rs::TS;

use crate::scene::Scene;

/// What is needed to name an asset and to write its figures.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AssetLabel {
    pub id: AssetId,
    pub product: String,
    pub ring: RingId,
    pub ring_name: RingName,
    pub kind: Kind,
    /// The IANA zone in which its times are shown.
    pub zone: String,
    pub unit: String,
    /// Of guarantees and commission.
    pub currency: Currency,
    /// Of prices and values; `null` where the price is a swap's ratio.
    pub price_currency: Option<String>,
    pub price_decimals: u32,
    /// Whether its prices leave out excise and VAT.
    pub net_prices: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct RingName {
    pub ro: &'static str,
    pub en: &'static str,
}

impl AssetLabel {
    pub fn of(session: &Session) -> Self {
        let asset = session.asset();
        let ring = asset.ring.ring();
        Self {
            id: session.id().clone(),
            product: asset.product.clone(),
            ring: asset.ring,
            ring_name: RingName { ro: ring.name_ro, en: ring.name_en },
            kind: asset.kind,
            zone: ring.zone.name().to_owned(),
            unit: asset.unit.clone(),
            currency: ring.currency,
            price_currency: asset.price_currency(),
            price_decimals: asset.price_decimals(),
            net_prices: ring.net_prices,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct NamedClient {
    pub code: ClientCode,
    pub name: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct NamedFirm {
    pub id: FirmId,
    pub name: String,
}

/// Who is behind an order, as far as this firm may know.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Bidder {
    pub ours: bool,
    pub role: OrderRole,
    pub alias: Option<u32>,
    pub ring_number: Option<u32>,
    pub firm: Option<NamedFirm>,
    pub client: Option<NamedClient>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct OwnerRow {
    pub broker: UserId,
    pub broker_name: String,
    pub version: u32,
    pub guarantee: Money,
    pub valid_until: Option<Instant>,
    pub aloud: bool,
    /// The command on it that has no answer yet.
    pub unconfirmed: Option<Command>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct OrderRow {
    pub id: OrderId,
    pub bidder: Bidder,
    pub side: Side,
    pub price: Option<Price>,
    /// Its price is another firm's secret.
    pub secret: bool,
    pub quantity: Quantity,
    pub remainder: Quantity,
    pub traded: Quantity,
    pub attribute: Attribute,
    pub status: Status,
    /// When it last changed.
    pub at: Instant,
    pub paddle: Option<Paddle>,
    pub pump_price: Option<Price>,
    pub discount: Option<Percent>,
    pub in_stock: bool,
    pub finalized: bool,
    pub owner: Option<OwnerRow>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TradeRow {
    pub number: u32,
    pub at: Instant,
    pub quantity: Quantity,
    pub price: Price,
    pub value: Money,
    pub discount: Option<Percent>,
    pub buyer: Option<Bidder>,
    pub seller: Option<Bidder>,
    /// Its contract has failed or been cancelled, as far as this firm may know.
    pub fell_through: bool,
}

/// What some trades, made or foreseen, come to.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Haul {
    pub quantity: Quantity,
    pub value: Money,
    pub mean_price: Option<Price>,
    pub counterparties: u32,
}

impl Haul {
    pub(crate) fn of(session: &Session, deals: impl IntoIterator<Item = (Quantity, Price)>) -> Self {
        let mut haul = Self { quantity: Quantity::ZERO, value: Money::ZERO, mean_price: None, counterparties: 0 };
        for (quantity, price) in deals {
            haul.quantity += quantity;
            haul.value += price * quantity;
            haul.counterparties += 1;
        }
        Self { mean_price: haul.value.per(haul.quantity, session.asset().price_decimals()), ..haul }
    }

    pub(crate) fn of_fills(session: &Session, fills: &[Fill]) -> Self {
        Self::of(session, fills.iter().map(|fill| (fill.quantity, fill.price)))
    }
}

impl NamedClient {
    /// Another firm's client is known by its code alone, and its name is empty.
    pub fn of(picture: &Picture, code: &ClientCode) -> Self {
        let known = picture.firms().values().find_map(|firm| firm.clients.get(code));
        Self { code: code.clone(), name: known.map(|client| client.details.name.clone()).unwrap_or_default() }
    }
}

impl NamedFirm {
    pub fn of(picture: &Picture, id: &FirmId) -> Self {
        Self { id: id.clone(), name: picture.firm_name(id).unwrap_or(id.as_str()).to_owned() }
    }
}

impl Bidder {
    pub fn of(picture: &Picture, order: &Order) -> Self {
        Self {
            ours: order.owner.is_some() && picture.firm().is_some_and(|firm| order.is_of(firm.id())),
            role: order.role,
            alias: order.alias,
            ring_number: order.ring_number,
            firm: order.firm.as_ref().map(|firm| NamedFirm::of(picture, firm)),
            client: order.client().map(|client| NamedClient::of(picture, client)),
        }
    }
}

impl Scene<'_> {
    pub(crate) fn named_client(self, code: &ClientCode) -> NamedClient {
        NamedClient::of(self.picture, code)
    }

    pub(crate) fn named_firm(self, id: &FirmId) -> NamedFirm {
        NamedFirm::of(self.picture, id)
    }

    pub(crate) fn bidder(self, order: &Order) -> Bidder {
        Bidder::of(self.picture, order)
    }

    pub(crate) fn order_row(self, session: &Session, order: &Order) -> OrderRow {
        let owner = order.owner.as_ref().map(|owner| OwnerRow {
            broker: owner.broker.clone(),
            broker_name: self.user_name(&owner.broker),
            version: owner.version,
            guarantee: owner.guarantee,
            valid_until: owner.valid_until,
            aloud: owner.last_by.aloud,
            unconfirmed: self.unconfirmed_on(session.id(), Some(&order.id)).cloned(),
        });
        OrderRow {
            id: order.id.clone(),
            bidder: self.bidder(order),
            side: order.side,
            price: order.price,
            secret: owner.is_none() && session.hides_price(order),
            quantity: order.quantity,
            remainder: order.remainder(),
            traded: order.traded,
            attribute: order.attribute,
            status: order.status,
            at: order.updated.at,
            paddle: order.paddle,
            pump_price: order.pump_price,
            discount: order.discount(),
            in_stock: order.in_stock,
            finalized: order.finalized,
            owner,
        }
    }

    /// The two firms of a trade see each other's name and client code.
    pub(crate) fn trade_row(self, session: &Session, trade: &Trade) -> TradeRow {
        let parties = session.counterparties(trade.number);
        let contract = self.picture.deals().of(session.id()).contract(trade.number);
        let named = |order: &OrderId, party: Option<&ringside_rules::Party>| {
            let bidder = self.bidder(session.order(order)?);
            Some(Bidder {
                firm: party.map(|party| self.named_firm(&party.firm)).or(bidder.firm),
                client: party.map(|party| self.named_client(&party.client)),
                ..bidder
            })
        };
        TradeRow {
            number: trade.number,
            at: trade.at,
            quantity: trade.quantity,
            price: trade.price,
            value: (trade.price * trade.quantity).rounded(),
            discount: trade.discount,
            fell_through: contract.is_some_and(|contract| contract.end.is_some()),
            buyer: named(&trade.buy, parties.map(|parties| &parties.buyer)),
            seller: named(&trade.sell, parties.map(|parties| &parties.seller)),
        }
    }
}
