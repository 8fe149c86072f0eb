//! From a request to the definition that the coordinator starts from, and from a remainder back to a request.

use chrono::{NaiveDate, NaiveTime, TimeDelta};
use rust_decimal::Decimal;

use super::{AssetRequest, Books, RequestForm, working_days::days_after};
use crate::{
    Asset, ClientCode, Confidential, Contract, DealTerms, Definition, FirmId, Fuel, FuelTerms, Guarantee, Instant,
    Kind, Money, Order, Parties, Price, Quantity, RingId, Schedule, Session, Side, Special, Steps,
};

/// V 8(2), for a request that names no date.
const USUAL_WAIT_DAYS: u32 = 7;
/// Where the ring's text states no hours: the opening, and how long each stage lasts.
const OPENING_HOUR: i64 = 10;
const STAGE: TimeDelta = TimeDelta::minutes(30);

impl RequestForm {
    /// A request for a spot asset in tonnes, with nothing filled in.
    pub fn new(ring: RingId, kind: Kind, side: Side, client: ClientCode) -> Self {
        Self {
            ring,
            kind,
            side,
            client,
            counterparty: None,
            product: String::new(),
            unit: "t".into(),
            quantity: None,
            attribute: None,
            contract: Contract::Spot,
            delivery: String::new(),
            payment: String::new(),
            quality: String::new(),
            ceiling: None,
            publish_ceiling: false,
            date: None,
            urgency: None,
            reserves: false,
            terms: DealTerms::default(),
            special: None,
            attachments: Vec::new(),
        }
    }

    /// The same asset again, for what an initiator order has left. Rulings: the transfer and payment dates move as
    /// far as the session does, and no ceiling is published but the one that already was.
    pub(super) fn for_remainder(
        session: &Session,
        order: &Order,
        date: Option<NaiveDate>,
        ceiling: Option<Price>,
    ) -> Option<Self> {
        let Asset { product, unit, contract, delivery, payment, quality, reserves, mut terms, mut special, .. } =
            session.asset().clone();
        let Asset { ring, kind, published_reference, lot, .. } = *session.asset();
        let ceiling = ceiling.or(order.price).or(session.reference_price()).filter(|_| ring.dealings.notice.is_some());
        let held_on = ring.date(session.progress().schedule.start());
        for day in [&mut terms.transfer_on, &mut terms.payment_on].into_iter().flatten() {
            let later = (*day - held_on).max(TimeDelta::zero());
            *day = date.and_then(|date| date.checked_add_signed(later)).unwrap_or(*day);
        }
        if let Some(Special::FuelCards { terms }) = &mut special {
            terms.fuels = terms.fuels_for(order.remainder(), lot)?;
        }
        Some(Self {
            quantity: Some(order.remainder()),
            attribute: Some(order.attribute),
            publish_ceiling: ceiling.is_some() && ceiling == published_reference,
            ceiling,
            date,
            product,
            unit,
            contract,
            delivery,
            payment,
            quality,
            reserves,
            terms,
            special,
            ..Self::new(ring, kind, order.side, order.client()?.clone())
        })
    }

    /// With no estimated price: the ceiling is a secret, and must not become it by oversight.
    pub(super) fn asset(&self) -> Asset {
        let Self { unit, quantity, contract, delivery, payment, quality, reserves, terms, special, .. } = self.clone();
        Asset {
            side: self.kind.is_single().then_some(self.side),
            published_reference: self.ceiling.filter(|_| self.publish_ceiling),
            unit,
            quantity,
            contract,
            delivery,
            payment,
            quality,
            reserves,
            terms,
            special,
            ..Asset::new(self.ring, self.kind, &self.product, Price::ZERO)
        }
    }

    pub(super) fn confidential(&self, firm: &FirmId) -> Confidential {
        let parties = match (self.counterparty.clone(), self.side) {
            (Some(seller), Side::Buy) => Parties::Direct { buyer: firm.clone(), seller },
            (Some(buyer), Side::Sell) => Parties::Direct { buyer, seller: firm.clone() },
            (None, _) => Parties::Initiator { firm: firm.clone() },
        };
        Confidential { parties, reference_price: self.ceiling }
    }

    /// A definition that is valid if the firm's part is: any figure stands for each that the exchange will state.
    pub(super) fn trial(&self, firm: &FirmId) -> Definition {
        let asset = Asset {
            estimated_price: Price::new(Decimal::ONE),
            guarantee: Some(Guarantee::Fixed { amount: Money::ZERO }),
            commission_per_unit: self.ring.charges_per_unit(self.kind).then_some(Price::ZERO),
            delta_t_seconds: (self.kind == Kind::DeltaT).then_some(1),
            ..self.asset()
        };
        self.definition(firm, asset, NaiveDate::default())
    }

    fn definition(&self, firm: &FirmId, asset: Asset, date: NaiveDate) -> Definition {
        let ticks = |count: u32| Price::new(asset.tick.value() * Decimal::from(count));
        let steps = (self.kind == Kind::Outcry).then(|| Steps { main: ticks(100), reserve: ticks(10), last: ticks(1) });
        Definition { confidential: self.confidential(firm), schedule: self.usual_hours(date), steps, asset }
    }

    fn usual_hours(&self, date: NaiveDate) -> Schedule {
        let (ring, kind) = (self.ring, self.kind);
        let on_the_day = |time: NaiveTime| date.and_time(time).and_local_timezone(ring.zone).earliest();
        let local = |time: Option<NaiveTime>| time.and_then(on_the_day).map(Instant::from);
        let usual = ring.usual_hours.iter().find(|hours| hours.kind == kind);
        let first = usual.and_then(|it| it.opening).unwrap_or(NaiveTime::MIN + TimeDelta::hours(OPENING_HOUR));
        let opening = local(Some(first)).unwrap_or_default();
        let free = local(usual.and_then(|it| it.free)).unwrap_or(opening + STAGE);
        let end = local(usual.and_then(|it| it.end)).unwrap_or(free + STAGE * 2);
        let closing = local(usual.and_then(|it| it.closing)).unwrap_or(end - STAGE);
        Schedule {
            entry_deadline: None,
            opening: (kind != Kind::Direct).then_some(opening),
            free,
            closing: matches!(kind, Kind::Ceiling | Kind::DeltaT).then_some(closing),
            end: (!kind.is_outcry()).then_some(end),
        }
    }
}

impl FuelTerms {
    /// Ruling: `total` is shared out in the same proportions, in whole lots. A fuel that gets none is left out.
    fn fuels_for(&self, total: Quantity, lot: Quantity) -> Option<Vec<Fuel>> {
        let whole: Quantity = self.fuels.iter().map(|fuel| fuel.quantity).sum();
        let lots = total.value().checked_div(lot.value())?;
        let (mut asked, mut dealt, mut fuels) = (Decimal::ZERO, Decimal::ZERO, Vec::new());
        for fuel in &self.fuels {
            asked += fuel.quantity.value();
            let so_far = asked.checked_div(whole.value())?.checked_mul(lots)?.round();
            let quantity = Quantity::new((so_far - dealt) * lot.value());
            fuels.extend(quantity.is_positive().then(|| Fuel { name: fuel.name.clone(), quantity }));
            dealt = so_far;
        }
        Some(fuels)
    }
}

impl AssetRequest {
    /// The asset as asked for, at the ring's usual hours. The coordinator adds the estimated price and whatever
    /// else the ring leaves to each asset; a rescheduled asset has them from the one that it follows.
    pub fn draft(&self, books: &dyn Books, now: Instant) -> Definition {
        let (form, asked) = (&self.form, self.form.asset());
        let earlier = self.follows.as_ref().and_then(|asset| books.session(asset));
        let asset = earlier.map_or(asked.clone(), |earlier| Asset {
            side: asked.side,
            quantity: asked.quantity,
            published_reference: asked.published_reference,
            terms: form.terms.clone(),
            special: form.special.clone(),
            ..earlier.asset().clone()
        });
        let date = form.date.unwrap_or(days_after(form.ring.date(now), USUAL_WAIT_DAYS));
        let definition = form.definition(&self.firm, asset, date);
        Definition { steps: earlier.and_then(|earlier| earlier.progress().steps).or(definition.steps), ..definition }
    }
}
