//! A firm requests an asset, and the exchange generates it or refuses.

use chrono::{NaiveDate, TimeDelta};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Actor, Attachment, DealChange, DealFault, DealField, DealRow, Deals, Effects,
    fault::{Verdict, amount, ensure, file, presence, prose, room, valid},
    notices::MOST_ATTACHMENTS,
    working_days::{days_after, days_before, not_before},
};
use crate::{
    AssetId, Attribute, ClientCode, Contract, DealTerms, Definition, FirmId, Instant, Kind, Member, Money, Price,
    Quantity, Reason, RingId, Session, Side, Special, UserId, firm::Upload,
};

/// P 18(1), M 10, G 10
const GENERATION_TERM: TimeDelta = TimeDelta::hours(24);
const MOST_WAITING: u32 = 50;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(deny_unknown_fields)]
pub struct RequestForm {
    pub ring: RingId,
    /// Single-competitive or direct: a double-competitive asset is the exchange's own.
    pub kind: Kind,
    pub side: Side,
    pub client: ClientCode,
    /// The other firm of a direct negotiation.
    pub counterparty: Option<FirmId>,
    pub product: String,
    pub unit: String,
    pub quantity: Option<Quantity>,
    pub attribute: Option<Attribute>,
    pub contract: Contract,
    pub delivery: String,
    pub payment: String,
    pub quality: String,
    /// It becomes the asset's reference price.
    pub ceiling: Option<Price>,
    pub publish_ceiling: bool,
    /// The day wanted for the session.
    pub date: Option<NaiveDate>,
    /// Why it cannot wait for the ring's notice.
    pub urgency: Option<String>,
    pub reserves: bool,
    pub terms: DealTerms,
    pub special: Option<Special>,
    /// They are published with the asset.
    pub attachments: Vec<Upload>,
}

/// Only its firm and the exchange see it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct AssetRequest {
    pub number: u32,
    pub firm: FirmId,
    pub by: UserId,
    pub at: Instant,
    pub form: RequestForm,
    /// The asset whose remainder it reschedules.
    pub follows: Option<AssetId>,
    pub status: RequestStatus,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum RequestStatus {
    Waiting,
    Withdrawn {
        at: Instant,
    },
    Refused {
        at: Instant,
        reason: String,
    },
    /// `fee` is before VAT.
    Generated {
        at: Instant,
        asset: AssetId,
        fee: Money,
        fee_paid_at: Option<Instant>,
    },
}

impl RequestForm {
    /// The first day for its session, if it is sent at `now` with no urgency. `None` where the exchange sets the dates.
    pub fn earliest_date(&self, now: Instant) -> Option<NaiveDate> {
        self.ring.dealings.notice.map(|notice| days_after(self.ring.date(now), notice.of(self.contract)))
    }

    /// What the firm must have free. Ruling: until the exchange estimates a price, the ceiling stands in for it.
    /// `None` where only the asset will tell.
    pub fn guarantee(&self) -> Option<Money> {
        let asset = crate::Asset { estimated_price: self.ceiling?, ..self.asset() };
        asset.guarantee_rule().and(self.quantity).map(|quantity| asset.guarantee_for(quantity, true))
    }

    fn check_values(&self, firm: &FirmId) -> Verdict {
        let (dealings, direct) = (&self.ring.dealings, self.kind == Kind::Direct);
        let (full, transfers) = (dealings.notice.is_some(), dealings.states_transfer);
        ensure(direct || self.kind.is_single(), DealFault::NotOffered)?;
        presence(self.counterparty.is_some(), direct, direct, DealField::Counterparty)?;
        presence(self.quantity.is_some(), full, true, DealField::Quantity)?;
        presence(self.attribute.is_some(), transfers && !direct, true, DealField::Attribute)?;
        presence(self.ceiling.is_some(), full && !direct, full && !direct, DealField::Ceiling)?;
        self.trial(firm).validate()?;
        presence(!self.delivery.trim().is_empty(), full && !transfers, true, DealField::Delivery)?;
        presence(!self.payment.trim().is_empty(), full && !transfers, true, DealField::Payment)?;
        presence(self.terms.transfer_on.is_some(), transfers, true, DealField::TransferDate)?;
        presence(self.terms.payment_on.is_some(), transfers, true, DealField::PaymentDate)?;
        presence(self.date.is_some(), full, full, DealField::Date)?;
        presence(self.urgency.is_some(), false, full, DealField::Urgency)?;
        self.urgency.iter().try_for_each(|urgency| prose(urgency, DealField::Urgency))?;
        room(self.attachments.len().saturating_sub(1), MOST_ATTACHMENTS)?;
        self.attachments.iter().try_for_each(file)
    }

    fn check_notice(&self, date: NaiveDate, earliest: Option<NaiveDate>) -> Verdict {
        let missed = earliest.filter(|earliest| date < *earliest && self.urgency.is_none());
        missed.map_or(Ok(()), |earliest| Err(DealFault::NoticeTooShort { earliest }))
    }
}

/// Nothing is transferred or paid before it is traded.
fn check_dates(terms: &DealTerms, session: NaiveDate) -> Verdict {
    terms.transfer_on.map_or(Ok(()), |date| not_before(date, session, DealField::TransferDate))?;
    terms.payment_on.map_or(Ok(()), |date| not_before(date, session, DealField::PaymentDate))
}

impl AssetRequest {
    pub fn is_waiting(&self) -> bool {
        self.status == RequestStatus::Waiting
    }

    /// When the exchange is to have generated it (P 18(1), E 18).
    pub fn generate_by(&self) -> Instant {
        let ring = self.form.ring;
        let published = ring.dealings.publication_days.zip(self.form.date);
        let last = published.map(|(days, date)| ring.end_of(days_before(date, days)));
        last.filter(|last| *last > self.at).unwrap_or(self.at + GENERATION_TERM)
    }

    /// The fee, while it is owed.
    pub fn unpaid_fee(&self) -> Option<Money> {
        match self.status {
            RequestStatus::Generated { fee, fee_paid_at: None, .. } if fee.is_positive() => Some(fee),
            _ => None,
        }
    }

    /// The first day for its session, if it is generated at `now` and no urgency is accepted. Ruling: a remainder
    /// that is rescheduled needs no new notice.
    pub(super) fn earliest_date(&self, now: Instant) -> Option<NaiveDate> {
        let ring = self.form.ring;
        let published = ring.dealings.publication_days.map(|days| days_after(ring.date(now), days));
        self.form.earliest_date(self.at).max(published).filter(|_| self.follows.is_none())
    }

    fn is_kept_by(&self, Definition { asset, confidential, .. }: &Definition) -> bool {
        let wanted = self.form.asset();
        (asset.ring, asset.kind, asset.side) == (wanted.ring, wanted.kind, wanted.side)
            && asset.published_reference == wanted.published_reference
            && *confidential == self.form.confidential(&self.firm)
    }
}

impl Deals {
    pub(super) fn next_request(&self) -> u32 {
        self.requests().next_back().map_or(1, |last| last.number + 1)
    }
}

impl From<AssetRequest> for DealChange {
    fn from(request: AssetRequest) -> Self {
        Self::Request { request: Box::new(request) }
    }
}

impl<'a> Actor<'a> {
    pub(super) fn check_request(&self, form: &RequestForm) -> Verdict {
        let (trader, ring, today) = (self.trader()?, form.ring, form.ring.date(self.now));
        trader.may_trade(ring)?;
        trader.may_act_for(&form.client, today)?;
        let waiting = self.books.deals().requests().filter(|row| row.is_waiting() && row.firm == *trader.firm.id());
        room(waiting.count(), MOST_WAITING)?;
        form.check_values(trader.firm.id())?;
        let Some(date) = form.date else { return Ok(()) };
        not_before(date, today, DealField::Date)?;
        form.check_notice(date, form.earliest_date(self.now))?;
        check_dates(&form.terms, date)?;
        // P 17(3)
        let (needed, available) = (form.guarantee().unwrap_or_default(), trader.free_guarantee(ring));
        let short = Reason::GuaranteeInsufficient { needed, available, shortfall: needed - available };
        ensure(needed <= available, short.into())
    }

    pub(super) fn waiting_request(&self, number: u32) -> Verdict<&'a AssetRequest> {
        let request = self.books.deals().request(number).filter(|row| self.viewer().is_among([&row.firm]));
        let request = request.ok_or(DealFault::Unknown)?;
        if self.firm.is_some() {
            self.trader()?.may_take_over(request.form.ring, &request.form.client)?;
        }
        ensure(request.is_waiting(), DealFault::AlreadyDone).map(|()| request)
    }

    pub(super) fn check_generation(&self, number: u32, definition: &Definition, fee: Money) -> Verdict {
        let (request, asset) = (self.waiting_request(number)?, &definition.asset);
        ensure(request.is_kept_by(definition), DealFault::DiffersFromRequest)?;
        let session = Session::new("".into(), definition.clone())?;
        let date = asset.ring.date(definition.schedule.start());
        check_dates(&asset.terms, date)?;
        session.lies_ahead(self.now)?;
        request.form.check_notice(date, request.earliest_date(self.now))?;
        let most_fee = asset.ring.dealings.most_fee;
        presence(!fee.is_zero(), false, most_fee.is_some(), DealField::Fee)?;
        amount(fee, most_fee.unwrap_or_default(), DealField::Fee)?;
        self.check_firms(request, definition)
    }

    /// They are admitted to the ring, and the one that asked has the guarantee.
    fn check_firms(&self, request: &AssetRequest, definition: &Definition) -> Verdict {
        let asset = &definition.asset;
        for firm in definition.confidential.parties.firms() {
            let granted = self.books.account(firm).map(|(firm, _)| firm.check_granted(asset.ring).is_ok());
            valid(granted.is_some(), DealField::Counterparty)?;
            ensure(granted == Some(true), Reason::RingNotGranted.into())?;
        }
        let needed = request.form.date.and(asset.quantity).map(|quantity| asset.guarantee_for(quantity, true));
        self.check_guarantee(&request.firm, asset.ring, needed.unwrap_or_default())
    }

    /// Only in M is a rescheduling the exchange's to decide. Elsewhere it is refused only if it cannot be generated.
    pub(super) fn check_refusal(&self, number: u32, reason: &str) -> Verdict {
        let request = self.waiting_request(number)?;
        let decides = request.follows.is_none() || request.form.ring.dealings.decides_rescheduling;
        let cannot = || self.check_firms(request, &request.draft(self.books, self.now)).is_err();
        ensure(decides || cannot(), DealFault::NotOffered)?;
        prose(reason, DealField::Reason)
    }

    pub(super) fn check_fee(&self, number: u32) -> Verdict {
        let request = self.books.deals().request(number).ok_or(DealFault::Unknown)?;
        ensure(request.unpaid_fee().is_some(), DealFault::NothingOwed)
    }

    pub(super) fn request(&self, form: &RequestForm) -> Option<Effects> {
        let request = AssetRequest {
            number: self.books.deals().next_request(),
            firm: self.firm?.clone(),
            by: self.user.id.clone(),
            at: self.now,
            form: form.clone(),
            follows: None,
            status: RequestStatus::Waiting,
        };
        Some(Effects { changes: vec![request.into()], ..Effects::default() })
    }

    pub(super) fn withdraw_request(&self, number: u32) -> Option<Effects> {
        self.restate(number, RequestStatus::Withdrawn { at: self.now })
    }

    pub(super) fn refuse_request(&self, number: u32, reason: &str) -> Option<Effects> {
        self.restate(number, RequestStatus::Refused { at: self.now, reason: reason.trim().into() })
    }

    pub(super) fn record_fee(&self, number: u32) -> Option<Effects> {
        let RequestStatus::Generated { at, asset, fee, .. } = self.books.deals().request(number)?.status.clone() else {
            return None;
        };
        self.restate(number, RequestStatus::Generated { at, asset, fee, fee_paid_at: Some(self.now) })
    }

    pub(super) fn generate(&self, number: u32, asset: AssetId, definition: &Definition, fee: Money) -> Option<Effects> {
        let (at, fee) = (self.now, fee.rounded());
        let status = RequestStatus::Generated { at, asset: asset.clone(), fee, fee_paid_at: None };
        let mut effects = self.restate(number, status)?;
        effects.listed = Some(Session::new(asset.clone(), definition.clone()).ok()?);
        let files = (1..).zip(self.books.deals().request(number)?.form.attachments.clone());
        let rows: Vec<_> = files.map(|(number, file)| DealRow::Attachment(Attachment { number, file, at })).collect();
        effects.changes.extend((!rows.is_empty()).then_some(DealChange::Asset { asset, rows }));
        Some(effects)
    }

    fn restate(&self, number: u32, status: RequestStatus) -> Option<Effects> {
        let request = AssetRequest { status, ..self.books.deals().request(number)?.clone() };
        Some(Effects { changes: vec![request.into()], ..Effects::default() })
    }
}
