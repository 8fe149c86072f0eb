//! What a broker in the room calls aloud, for the coordinator to record. It is judged as that broker's own command.

use ringside_client::typed::Language;
use ringside_protocol::{Action, Picture};
use ringside_rules::{
    Amendment, AssetId, Attribute, Citation, Command, Instant, Order, OrderId, OrderRole, Paddle, Permissions, Price,
    Quantity, Reason, Refusal, Session, Topic, firm::Trader,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::sheet::{FormField, Sheet, Slots, Texts};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[ts(rename = "AloudCall")]
pub enum Call {
    Ready { action: Box<Action> },
    Refused { refusal: Refusal },
}

/// The paddles of a running auction. Each raise names `price`, so it cannot land on the next one.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Paddles {
    pub price: Price,
    /// By ring number, so that none ever moves.
    pub seats: Vec<Seat>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Seat {
    pub order: OrderId,
    pub ring_number: u32,
    pub firm: String,
    pub paddle: Paddle,
    pub raise: Call,
}

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
pub struct AloudDraft {
    pub order: OrderId,
    /// The order's version when the coordinator began to type.
    pub version: Option<u32>,
    pub texts: Texts,
    pub attribute: Option<Attribute>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AloudForm {
    pub slots: Slots,
    pub permissions: Permissions,
    /// The rule behind `permissions`.
    pub citation: Citation,
    /// The values that would change.
    pub to: Amendment,
    /// `null` while a value cannot be read.
    pub amend: Option<Call>,
    pub withdraw: Call,
    /// For an initiator order.
    pub finalize: Option<Call>,
}

fn call(picture: &Picture, session: &Session, order: &Order, now: Instant, command: Command) -> Call {
    let trader = || {
        let firm = picture.firms().get(order.firm.as_ref()?)?;
        let user = firm.users.get(&order.owner.as_ref()?.broker)?;
        Some(Trader { firm, user, exposure: picture.exposure_of(firm.id())?, now })
    };
    let Some(trader) = trader() else { return Call::Refused { refusal: Reason::UnknownOrder.into() } };
    match session.check(now, &trader, &command) {
        Ok(_) => {
            let (asset, firm) = (session.id().clone(), trader.firm.id().clone());
            Call::Ready { action: Box::new(Action::RecordAloud { asset, firm, broker: None, command }) }
        }
        Err(refusal) => Call::Refused { refusal },
    }
}

impl Paddles {
    pub(super) fn of(picture: &Picture, asset: &AssetId, now: Instant) -> Option<Self> {
        let session = picture.session(asset)?;
        let price = session.progress().running_auction()?.price;
        let seat = |order: &Order| {
            Some(Seat {
                order: order.id.clone(),
                ring_number: order.ring_number?,
                firm: picture.firm_name(order.firm.as_ref()?)?.to_owned(),
                paddle: order.paddle?,
                raise: call(picture, session, order, now, Command::Raise { order: order.id.clone(), price }),
            })
        };
        let mut seats: Vec<_> = session.counter_orders().filter_map(seat).collect();
        seats.sort_by_key(|seat| seat.ring_number);
        Some(Self { price, seats })
    }
}

impl AloudDraft {
    /// `None` outside an outcry, where nothing is called aloud.
    pub(super) fn check(
        &self,
        picture: &Picture,
        asset: &AssetId,
        now: Instant,
        language: Language,
    ) -> Option<AloudForm> {
        let session = picture.session(asset).filter(|session| session.asset().kind.is_outcry())?;
        let order = session.order(&self.order)?;
        let mut sheet = Sheet::new(&self.texts, language);
        let to = Amendment {
            price: sheet.number(FormField::Price, order.price.map(Price::value)).map(Price::new),
            quantity: sheet.number(FormField::Quantity, Some(order.quantity.value())).map(Quantity::new),
            attribute: self.attribute,
            valid_until: None,
        };
        let to = if sheet.is_clean() { to.changes_to(order) } else { Amendment::default() };
        let judged = |command| call(picture, session, order, now, command);
        let (id, version) = (|| order.id.clone(), self.version);
        Some(AloudForm {
            permissions: session.permissions(now, order),
            citation: session.cite(Topic::Stage),
            to,
            amend: sheet.is_clean().then(|| judged(Command::Amend { order: id(), version, to })),
            withdraw: judged(Command::Withdraw { order: id() }),
            finalize: (order.role == OrderRole::Initiator).then(|| judged(Command::Finalize { order: id(), version })),
            slots: sheet.slots,
        })
    }
}
