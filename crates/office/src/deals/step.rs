//! The short form of one step: the values that its command takes, the verdict on them, and what they come to.

use chrono::NaiveDate;
use ringside_client::typed::Language;
use ringside_desk::{Desk, Doubt};
use ringside_rules::{
    Money, OrderId, Percent, Price, Quantity, RingId, Session, Status,
    deal::{DealCommand, DealFault, DealField, DealRefusal, Reaction},
    firm::Calendar,
};
use serde::Serialize;
use ts_rs::TS;

use super::{
    Scene,
    verdict::{Placed, place},
};
use crate::console::{FormField as F, Sheet, Slots, Texts};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct StepForm {
    pub slots: Slots,
    /// What is wrong with the step as a whole.
    pub refusal: Option<DealRefusal>,
    /// The trade that it makes or proposes.
    pub trade: Option<Bargain>,
    /// Of that trade. Any of them asks for a second confirmation.
    pub doubts: Vec<Doubt>,
    /// What it invoices.
    pub amount: Option<Money>,
    /// What to send, once nothing is in trouble.
    pub command: Option<DealCommand>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, TS)]
pub struct Bargain {
    pub quantity: Quantity,
    pub price: Price,
    pub value: Money,
}

impl StepForm {
    pub(super) fn with_doubts(self, desk: &Desk, offered: &DealCommand) -> Self {
        let about = self.trade.zip(offered.subject());
        let doubts = about.map(|(trade, (asset, _))| desk.doubts_on_bargain(asset, trade.quantity, trade.price));
        Self { doubts: doubts.unwrap_or_default(), ..self }
    }
}

impl Scene<'_> {
    pub(super) fn check_step(self, offered: &DealCommand, texts: &Texts, language: Language) -> StepForm {
        let session = offered.subject().and_then(|(asset, _)| self.picture.session(asset));
        let mut sheet = Sheet::new(texts, language);
        let (command, refusal) = loop {
            let mut command = offered.clone();
            self.read_step(&mut command, session, &mut sheet);
            let Err(refusal) = self.picture.actor(self.now).check(&command) else { break (command, None) };
            match place(&mut sheet, &refusal) {
                Placed::Newly => {}
                Placed::Already | Placed::Nowhere => break (command, Some(refusal)),
            }
        };
        let is_priced = !sheet.troubles(&[F::Price, F::Quantity, F::Rate]);
        let session = session.filter(|_| is_priced && refusal.is_none());
        StepForm {
            trade: session.and_then(|session| self.bargain(&command, session)),
            doubts: Vec::new(),
            amount: session.and_then(|session| self.invoiced(&command, session)),
            command: (sheet.is_clean() && refusal.is_none()).then_some(command),
            refusal: refusal.filter(|_| sheet.is_clean()),
            slots: sheet.slots,
        }
    }

    fn read_step(self, command: &mut DealCommand, session: Option<&Session>, sheet: &mut Sheet<'_>) {
        use DealCommand::*;
        let (offered, ring) = (command.clone(), session.map(|session| session.asset().ring));
        // None is offered: the rules start from the initiator's ceiling, which must not be told by oversight.
        let read_price = |sheet: &mut Sheet<'_>, price: &mut Price| {
            *price = Price::new(sheet.needed_number(F::Price, None));
        };
        let read_quantity = |sheet: &mut Sheet<'_>, quantity: &mut Quantity| {
            *quantity = Quantity::new(sheet.needed_number(F::Quantity, Some(quantity.value())));
        };
        let read_reserve =
            |sheet: &mut Sheet<'_>| Some(sheet.raw(F::Reserve, "")).filter(|id| !id.is_empty()).map(OrderId::from);
        let no_share = DealFault::Missing { field: DealField::ExchangeShare };
        match (command, ring) {
            (Ask { text, .. } | Answer { text, .. } | NotifyTerms { text, .. }, _) => *text = sheet.text(F::Text, ""),
            (RefuseRequest { reason, .. } | Dismiss { reason, .. } | Attest { note: reason, .. }, _) => {
                *reason = sheet.text(F::Reason, "");
            }
            (SetDayOff { currency, date, off: true }, _) => {
                *date = sheet.needed_day(F::Day, None, Calendar::of(*currency).date(self.now));
            }
            (NegotiateInRing { price, quantity, .. }, _) => {
                read_price(sheet, price);
                read_quantity(sheet, quantity);
            }
            (AskForMore { quantity, .. }, _) => read_quantity(sheet, quantity),
            (NegotiatePrice { price, .. } | React { reaction: Reaction::Counter { price }, .. }, _) => {
                read_price(sheet, price);
            }
            (AskLonger { until, reason, .. }, Some(ring)) => {
                *until = sheet.time(F::Until, *until + chrono::TimeDelta::days(1), self.now, ring).unwrap_or(*until);
                *reason = sheet.text(F::Reason, "");
            }
            (Reschedule { date, ceiling, .. }, Some(ring)) if ring.dealings.notice.is_some() => {
                let next = self.working_day_from(ring, ring.date(ring.end_of(ring.date(self.now))));
                *date = Some(sheet.needed_day(F::Day, Some(next), next));
                *ceiling = sheet.number(F::ReferencePrice, None).map(Price::new);
            }
            (Invoice { reference, rate, due_on, .. } | Reinvoice { reference, rate, due_on, .. }, _) => {
                *reference = sheet.text(F::InvoiceNumber, "");
                *rate = rate.map(|usual| Percent::new(sheet.needed_number(F::Rate, Some(usual.value()))));
                *due_on = due_on.map(|usual| sheet.needed_day(F::DueDate, Some(usual), usual));
            }
            (Report { note, reserve, .. }, _) => {
                *note = sheet.text(F::Reason, "");
                if self.names_reserve(&offered, session) {
                    *reserve = read_reserve(sheet);
                }
            }
            (Promote { reserve, .. }, _) => *reserve = read_reserve(sheet),
            (Uphold { exchange_share, .. }, _) if self.faults(&offered, no_share) => {
                *exchange_share = Some(Money::new(sheet.needed_number(F::ExchangeShare, None)));
            }
            _ => {}
        }
    }

    fn faults(self, command: &DealCommand, fault: DealFault) -> bool {
        self.picture.actor(self.now).check(command).is_err_and(|refusal| refusal.fault == fault)
    }

    /// Whether the rules would take a reserve's name with this report.
    fn names_reserve(self, report: &DealCommand, session: Option<&Session>) -> bool {
        let first = session.and_then(|session| session.orders().iter().find(|order| order.status == Status::Reserve));
        let mut named = report.clone();
        let (DealCommand::Report { reserve, .. }, Some(first)) = (&mut named, first) else { return false };
        *reserve = Some(first.id.clone());
        !self.faults(&named, DealFault::NotTaken { field: DealField::Reserve })
    }

    /// `date` itself, if it is one.
    pub(super) fn working_day_from(self, ring: RingId, date: NaiveDate) -> NaiveDate {
        let days = self.picture.deals().working_days(ring.currency);
        date.iter_days().find(|day| days.includes(*day)).unwrap_or(date)
    }

    fn bargain(self, command: &DealCommand, session: &Session) -> Option<Bargain> {
        use DealCommand::*;
        let paired = |counter| Some(session.order(counter)?.remainder().min(session.initiators().next()?.remainder()));
        let (quantity, price) = match command {
            NegotiateInRing { price, quantity, .. } => (*quantity, *price),
            AskForMore { counter, quantity, .. } => (*quantity, session.order(counter)?.price?),
            AcceptOrder { counter, .. } => (paired(counter)?, session.order(counter)?.price?),
            NegotiatePrice { counter, price, .. } => (paired(counter)?, *price),
            React { asset, proposal, reaction } => {
                let row = self.picture.deals().of(asset).proposals().find(|row| row.number == *proposal)?;
                (row.quantity, if let Reaction::Counter { price } = reaction { *price } else { row.price })
            }
            _ => return None,
        };
        let value = Money::new(price.value().checked_mul(quantity.value())?).rounded();
        Some(Bargain { quantity, price, value })
    }

    fn invoiced(self, command: &DealCommand, session: &Session) -> Option<Money> {
        let (DealCommand::Invoice { order, rate, .. } | DealCommand::Reinvoice { order, rate, .. }) = command else {
            return None;
        };
        let charge = self.picture.deals().of(session.id()).charge(order)?;
        Some(rate.map_or(charge.range.highest, |rate| rate.of(charge.value).rounded()))
    }
}
