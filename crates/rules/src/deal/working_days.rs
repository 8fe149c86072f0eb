//! Terms counted in days and working hours, by the calendar of the ring's country and the days off added to it.

use std::collections::BTreeSet;

use chrono::{Datelike, Days, NaiveDate, TimeDelta};

use super::{
    Actor, DealChange, DealFault, DealField, DealRow, Effects,
    fault::{Verdict, ensure, valid},
};
use crate::{
    Currency, Instant, RingId,
    firm::{Calendar, FirmChange, ReturnStatus},
};

const MOST_DAYS_OFF: u32 = 1_000;

#[derive(Debug, Clone, Copy)]
pub struct WorkingDays<'a> {
    pub(super) calendar: &'static Calendar,
    pub(super) added: Option<&'a BTreeSet<NaiveDate>>,
}

impl WorkingDays<'_> {
    pub fn includes(&self, date: NaiveDate) -> bool {
        self.calendar.is_working_day(date) && !self.added.is_some_and(|added| added.contains(&date))
    }

    /// The last of the `count` working days that follow the day of `at`.
    pub fn after(&self, at: Instant, count: usize) -> NaiveDate {
        let day = self.calendar.date(at);
        day.iter_days().skip(1).filter(|day| self.includes(*day)).take(count).last().unwrap_or(day)
    }

    /// When `hours` have passed since `from`, counting every hour of a working day and no other.
    pub(crate) fn hours_after(&self, from: Instant, hours: i64) -> Instant {
        let mut left = TimeDelta::hours(hours);
        for day in self.calendar.date(from).iter_days().filter(|day| self.includes(*day)) {
            let start = self.calendar.start_of(day).max(from);
            let length = self.calendar.end_of(day) - start;
            if left <= length {
                return start + left;
            }
            left -= length;
        }
        Instant::LATEST
    }
}

impl RingId {
    /// The date of `at` where the ring is.
    pub fn date(self, at: Instant) -> NaiveDate {
        Calendar::of(self.currency).date(at)
    }

    /// The first instant after `date` where the ring is.
    pub fn end_of(self, date: NaiveDate) -> Instant {
        Calendar::of(self.currency).end_of(date)
    }
}

pub(super) fn days_after(date: NaiveDate, days: u32) -> NaiveDate {
    date.checked_add_days(Days::new(days.into())).unwrap_or(date)
}

pub(super) fn days_before(date: NaiveDate, days: u32) -> NaiveDate {
    date.checked_sub_days(Days::new(days.into())).unwrap_or(date)
}

/// `date` is `first` or later, and still on the calendar.
pub(super) fn not_before(date: NaiveDate, first: NaiveDate, field: DealField) -> Verdict {
    valid(date >= first && date.year() <= 9999, field)
}

impl Actor<'_> {
    pub(super) fn check_day_off(&self, currency: Currency, date: NaiveDate, off: bool) -> Verdict {
        let (calendar, days) = (Calendar::of(currency), self.books.deals().days_off(currency));
        not_before(date, calendar.date(self.now), DealField::Date)?;
        ensure(calendar.is_working_day(date) && days.contains(&date) != off, DealFault::AlreadyDone)?;
        ensure(!off || days.len() < MOST_DAYS_OFF as usize, DealFault::TooMany { limit: MOST_DAYS_OFF })
    }

    /// A day added lengthens the terms that are running. A day taken back shortens none.
    pub(super) fn set_day_off(&self, currency: Currency, date: NaiveDate, off: bool) -> Effects {
        let mut days = self.books.deals().days_off(currency);
        days.retain(|day| *day != date);
        days.extend(off.then_some(date));
        let working = WorkingDays { calendar: Calendar::of(currency), added: Some(&days) };

        let mut changes = Vec::new();
        for (asset, deal) in self.books.deals().assets() {
            let Some(session) = self.books.session(asset).filter(|it| it.asset().ring.currency == currency) else {
                continue;
            };
            let remainders = deal.remainders().filter_map(|row| row.recounted(session, &working));
            let charges = deal.charges().filter_map(|row| row.recounted(session.asset().ring, &working));
            let rows: Vec<_> = remainders.map(DealRow::Remainder).chain(charges.map(DealRow::Charge)).collect();
            changes.extend((!rows.is_empty()).then(|| DealChange::Asset { asset: asset.clone(), rows }));
        }
        let mut firms = Vec::new();
        for firm in self.books.all_firms() {
            for row in firm.ledger.returns.iter().filter(|row| row.status == ReturnStatus::Requested) {
                let request = row.clone().counted_in(&working);
                if row.request.currency == currency && request.due_on > row.due_on {
                    firms.push((firm.id().clone(), FirmChange::Return { request }));
                }
            }
        }
        changes.insert(0, DealChange::DaysOff { currency, days });
        Effects { changes, firms, ..Effects::default() }
    }
}
