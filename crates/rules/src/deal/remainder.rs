//! The decision of an initiator that has a remainder: its options, its term and its default.

use chrono::{NaiveDate, TimeDelta};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    AssetRequest, Deal, DealFault, DealField, DealRow, Prerequisite, RequestForm, RequestStatus, WorkingDays,
    actor::Scene,
    case::Case,
    fault::{Verdict, after, ensure, presence, prose, valid},
    working_days::{days_after, not_before},
};
use crate::{Asset, Event, Instant, Kind, Order, OrderId, OrderRole, Price, Session, Status, UserId};

/// P 26(5)(b), 30(5)(b); E 24(5)(b); G 17(5)(b), 21(5)(b). Ruling: the same where no orders are held.
const TERM_HOURS: i64 = 24;
/// P 26(5)(b)
const EXTENDED_HOURS: i64 = 72;
/// Ruling: as long as an outcry's closing stage.
const RING_ROUND: TimeDelta = TimeDelta::minutes(15);

/// What an initiator may do with a remainder. Deferring needs no command: orders are held without asking.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum RemainderOption {
    NegotiateInRing,
    AskForMore,
    AcceptOrder,
    NegotiatePrice,
    Extend,
    Reschedule,
    Cancel,
}

/// Where orders are held, every firm sees it but for the plea.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Remainder {
    /// The initiator's.
    pub order: OrderId,
    /// Whether the session's open orders were held for it.
    pub held: bool,
    /// While the round in the ring lasts.
    pub ring_until: Option<Instant>,
    /// When the remainder is cancelled, if nothing is chosen.
    pub until: Instant,
    pub extension: Option<Extension>,
    pub plea: Option<Plea>,
    pub end: Option<RemainderEnd>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Extension {
    /// The best order, which alone stays held for the longer term.
    pub order: OrderId,
    /// When the first term ends; `null` once it has.
    pub others_until: Option<Instant>,
}

/// The latest justified request for a still longer term.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Plea {
    pub until: Instant,
    pub reason: String,
    pub status: PleaStatus,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum PleaStatus {
    Waiting,
    Granted,
    Refused,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum RemainderEnd {
    Filled {
        at: Instant,
    },
    Rescheduled {
        at: Instant,
    },
    Cancelled {
        at: Instant,
    },
    /// Cancelled because nothing was chosen.
    Lapsed {
        at: Instant,
    },
    /// Cancelled because a claim against the initiator was upheld.
    Forfeited {
        at: Instant,
    },
}

impl Asset {
    /// What an initiator with a remainder may choose in this ring and procedure, in the order offered.
    pub(crate) fn remainder_options(&self) -> Vec<RemainderOption> {
        use RemainderOption::*;
        let (dealings, held) = (&self.ring.dealings, self.holds_orders());
        let table = [
            (NegotiateInRing, self.kind == Kind::Outcry && dealings.ring_round.is_some()),
            (AskForMore, held),
            (AcceptOrder, held),
            (NegotiatePrice, held && dealings.negotiates_price),
            (Extend, self.extends()),
            (Reschedule, self.kind.is_single()),
            (Cancel, self.kind.is_single()),
        ];
        table.into_iter().filter_map(|(option, given)| given.then_some(option)).collect()
    }

    /// Whether the term counts working hours, and can be extended.
    pub(super) fn extends(&self) -> bool {
        self.kind == Kind::Ceiling && self.ring.dealings.extends_electronic
    }
}

impl Session {
    fn term(&self, hours: i64, days: &WorkingDays<'_>) -> Option<Instant> {
        let closed = self.progress().closed_at?;
        Some(if self.asset().extends() { days.hours_after(closed, hours) } else { closed + TimeDelta::hours(hours) })
    }

    /// The counter orders that are held and have traded nothing, in rank.
    pub(super) fn untraded(&self) -> impl Iterator<Item = &Order> {
        self.final_ranking().into_iter().filter(|order| order.status == Status::Held && order.traded.is_zero())
    }
}

impl Remainder {
    /// When what can be done with `counter` ends.
    pub fn held_until(&self, counter: &OrderId) -> Instant {
        let others = self.extension.as_ref().filter(|extension| extension.order != *counter);
        others.and_then(|extension| extension.others_until).unwrap_or(self.until)
    }

    /// Whether the first term is over, and only the extension for the best order runs.
    pub(super) fn is_for_one_order(&self) -> bool {
        self.extension.as_ref().is_some_and(|extension| extension.others_until.is_none())
    }

    pub(super) fn next_deadline(&self) -> Option<Instant> {
        let others = self.extension.as_ref().and_then(|extension| extension.others_until);
        self.end.is_none().then(|| self.ring_until.or(others).unwrap_or(self.until))
    }

    /// With its working hours counted again, if that makes them end later.
    pub(super) fn recounted(&self, session: &Session, days: &WorkingDays<'_>) -> Option<Self> {
        let (mut row, first) = (self.clone(), session.term(TERM_HOURS, days)?);
        let mut last = first;
        if let Some(extension) = &mut row.extension {
            extension.others_until = extension.others_until.map(|until| until.max(first));
            last = session.term(EXTENDED_HOURS, days)?;
        }
        row.until = row.until.max(last);
        (row.end.is_none() && row != *self).then_some(row)
    }
}

impl Deal {
    /// The decision for which orders are held, while it is open.
    pub fn holding(&self) -> Option<&Remainder> {
        self.remainders().find(|row| row.held && row.end.is_none())
    }
}

impl<'a> Scene<'a> {
    /// The actor's own decision, while it is open.
    pub(super) fn undecided(&self, order: &OrderId) -> Verdict<(&'a Remainder, &'a Order)> {
        let (order, row) = (self.own_order(order)?, self.deal.remainders.get(order).ok_or(DealFault::Unknown)?);
        self.before(row.until)?;
        ensure(row.end.is_none(), DealFault::AlreadyDone).map(|()| (row, order))
    }

    /// The same, for an option that only a sole initiator has. The round in the ring comes before all others.
    pub(super) fn choosing(&self, option: RemainderOption) -> Verdict<(&'a Remainder, &'a Order)> {
        ensure(self.session.asset().remainder_options().contains(&option), DealFault::NotOffered)?;
        let (row, order) = self.undecided(&self.session.initiators().next().ok_or(DealFault::Unknown)?.id)?;
        match (option, row.ring_until) {
            (RemainderOption::NegotiateInRing, Some(until)) => self.before(until)?,
            (RemainderOption::NegotiateInRing, None) => return Err(DealFault::AlreadyDone),
            (_, until) => self.check_ring_is_over(until)?,
        }
        Ok((row, order))
    }

    fn check_ring_is_over(&self, ring_until: Option<Instant>) -> Verdict {
        after(ring_until.is_none_or(|until| until <= self.actor.now), Prerequisite::RingRound)
    }

    pub(super) fn check_leaving_ring(&self) -> Verdict {
        self.choosing(RemainderOption::NegotiateInRing).map(drop)
    }

    pub(super) fn check_extension(&self) -> Verdict {
        let (row, _) = self.choosing(RemainderOption::Extend)?;
        ensure(row.extension.is_none(), DealFault::AlreadyDone)?;
        ensure(self.session.untraded().next().is_some(), DealFault::NoOrderLeft)
    }

    pub(super) fn check_plea(&self, until: Instant, reason: &str) -> Verdict {
        let (row, _) = self.choosing(RemainderOption::Extend)?;
        let extension = row.extension.as_ref().ok_or(DealFault::Premature { first: Prerequisite::Extension })?;
        ensure(self.order(&extension.order)?.status == Status::Held, DealFault::NoOrderLeft)?;
        ensure(self.check_plea_waits().is_err(), DealFault::AlreadyDone)?;
        valid(until > row.until && until <= Instant::LATEST, DealField::Until)?;
        prose(reason, DealField::Reason)
    }

    pub(super) fn check_plea_waits(&self) -> Verdict {
        let plea = self.deal.holding().and_then(|row| row.plea.as_ref()).ok_or(DealFault::Unknown)?;
        ensure(plea.status == PleaStatus::Waiting, DealFault::AlreadyDone)
    }

    pub(super) fn check_cancellation(&self, order: &OrderId) -> Verdict<&'a Order> {
        let (row, order) = self.undecided(order)?;
        self.check_ring_is_over(row.ring_until).map(|()| order)
    }

    pub(super) fn check_rescheduling(
        &self,
        order: &OrderId,
        date: Option<NaiveDate>,
        ceiling: Option<Price>,
    ) -> Verdict {
        let (order, ring, trader) = (self.check_cancellation(order)?, self.ring(), self.actor.trader()?);
        let (today, dated) = (ring.date(self.actor.now), ring.dealings.notice.is_some());
        trader.may_trade(ring)?;
        trader.may_act_for(order.client().ok_or(DealFault::Unknown)?, today)?;
        presence(date.is_some(), dated, dated, DealField::Date)?;
        presence(ceiling.is_some(), false, dated, DealField::Ceiling)?;
        date.map_or(Ok(()), |date| not_before(date, days_after(today, 1), DealField::Date))?;
        ceiling.map_or(Ok(()), |ceiling| self.check_price(ceiling))
    }
}

impl Case<'_> {
    pub(super) fn open_remainders(&mut self) {
        let (session, at) = (&self.session, self.at);
        let Some(until) = session.term(TERM_HOURS, &self.working_days()) else { return };
        let has_ring_round = session.asset().remainder_options().contains(&RemainderOption::NegotiateInRing)
            && session.final_ranking().iter().any(|order| order.status == Status::Held);
        let left = session.initiators().filter(|order| order.remainder().is_positive());
        for order in left.filter(|_| session.progress().cancelled.is_none()) {
            self.deal.absorb(DealRow::Remainder(Remainder {
                order: order.id.clone(),
                held: order.status == Status::Held,
                ring_until: has_ring_round.then_some(at + RING_ROUND),
                until,
                extension: None,
                plea: None,
                end: None,
            }));
        }
    }

    fn holding(&mut self) -> Option<&mut Remainder> {
        self.deal.remainders.values_mut().find(|row| row.held && row.end.is_none())
    }

    pub(super) fn leave_ring(&mut self) -> Option<()> {
        self.holding()?.ring_until = None;
        self.close_proposals();
        Some(())
    }

    pub(super) fn extend(&mut self) -> Option<()> {
        let order = self.session.untraded().next()?.id.clone();
        let until = self.session.term(EXTENDED_HOURS, &self.working_days())?;
        let row = self.holding()?;
        row.extension = Some(Extension { order, others_until: Some(row.until) });
        row.until = row.until.max(until);
        Some(())
    }

    pub(super) fn plead(&mut self, until: Instant, reason: &str) -> Option<()> {
        self.holding()?.plea = Some(Plea { until, reason: reason.trim().into(), status: PleaStatus::Waiting });
        Some(())
    }

    pub(super) fn decide_plea(&mut self, grant: bool) -> Option<()> {
        let row = self.holding()?;
        let plea = row.plea.as_mut()?;
        plea.status = if grant { PleaStatus::Granted } else { PleaStatus::Refused };
        if grant {
            row.until = row.until.max(plea.until);
        }
        Some(())
    }

    pub(super) fn reschedule(
        &mut self,
        by: &UserId,
        id: &OrderId,
        date: Option<NaiveDate>,
        ceiling: Option<Price>,
    ) -> Option<()> {
        let order = self.session.order(id)?;
        let form = RequestForm::for_remainder(&self.session, order, date, ceiling)?;
        let attachments = self.deal.attachments().map(|row| row.file.clone()).collect();
        let request = AssetRequest {
            number: self.books.deals().next_request(),
            firm: order.firm.clone()?,
            by: by.clone(),
            at: self.at,
            form: RequestForm { attachments, ..form },
            follows: Some(self.session.id().clone()),
            status: RequestStatus::Waiting,
        };
        self.effects.changes.push(request.into());
        self.conclude(id, RemainderEnd::Rescheduled { at: self.at });
        Some(())
    }

    pub(super) fn let_remainders_lapse(&mut self) {
        let at = self.at;
        let due = self.deal.remainders().filter(|row| row.next_deadline().is_some_and(|due| due <= at));
        for mut row in due.cloned().collect::<Vec<_>>() {
            if row.until <= at {
                self.conclude(&row.order, RemainderEnd::Lapsed { at });
                continue;
            }
            row.ring_until = None;
            if let Some(extension) = &mut row.extension {
                extension.others_until = None;
                self.let_go(|order| order.role == OrderRole::Counter && order.id != extension.order);
            }
            self.deal.absorb(DealRow::Remainder(row));
        }
    }

    pub(super) fn conclude_if_filled(&mut self) {
        let filled = |order: &OrderId| self.session.order(order).is_some_and(|order| order.remainder().is_zero());
        if let Some(order) = self.deal.holding().map(|row| row.order.clone()).filter(filled) {
            self.conclude(&order, RemainderEnd::Filled { at: self.at });
        }
    }

    pub(super) fn conclude(&mut self, order: &OrderId, end: RemainderEnd) {
        if let Some(row) = self.deal.remainders.get_mut(order) {
            (row.end, row.ring_until) = (Some(end), None);
        }
        self.close_proposals();
        self.let_go(|_| true);
    }

    /// Held orders take the status that the close would have given them. What they block is freed when nothing more
    /// holds it.
    fn let_go(&mut self, wanted: impl Fn(&Order) -> bool) {
        for order in self.orders(|order| order.status == Status::Held && wanted(order)) {
            let (status, guarantee) = (self.session.status_at_close(&order, false), order.guarantee());
            self.record(Event::Ended { order: order.id, status, guarantee, by: None });
        }
    }
}
