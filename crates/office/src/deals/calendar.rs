//! The calendar of sessions and days off, by the month and as an iCalendar file.

use std::collections::BTreeSet;

use chrono::{Datelike, Days, Months, NaiveDate, Weekday};
use ringside_client::{Link, typed::Language};
use ringside_desk::AssetLabel;
use ringside_documents::calendar::{Appointment, write_calendar};
use ringside_rules::{Currency, Instant, RingId, Session, firm::Calendar};
use serde::Serialize;
use ts_rs::TS;

use super::{Scene, look};
use crate::office::today;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "CalendarMonth")]
pub struct Month {
    pub first: NaiveDate,
    pub today: NaiveDate,
    /// One for each country.
    pub currencies: BTreeSet<Currency>,
    /// Whole weeks, each from its Monday.
    pub weeks: Vec<Vec<Day>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "CalendarDay")]
pub struct Day {
    pub date: NaiveDate,
    pub in_month: bool,
    pub weekend: bool,
    /// The countries, by their currencies, in which a weekday is a public holiday.
    pub holidays: Vec<Currency>,
    /// Those for which the exchange has made it a day off.
    pub added: Vec<Currency>,
    pub sessions: Vec<Sitting>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Sitting {
    pub label: AssetLabel,
    pub starts: Instant,
    pub cancelled: bool,
}

/// The sessions from today on. `venue` tells one exchange's entries from another's, and `mark` leads every title.
pub fn export_calendar(
    link: &Link,
    ring: Option<RingId>,
    language: Language,
    venue: &str,
    mark: &str,
) -> Option<String> {
    let appointment = |session: &Session| {
        let (asset, progress) = (session.asset(), session.progress());
        let ring = if language == Language::Ro { asset.ring.name_ro } else { asset.ring.name_en };
        Appointment {
            uid: format!("{}@{venue}", session.id()),
            title: format!("{mark}{} · {}", asset.product, session.id()),
            place: ring.to_owned(),
            starts: progress.schedule.start(),
            ends: progress.schedule.end,
            cancelled: progress.cancelled.is_some(),
        }
    };
    look(link, |scene| {
        let is_ahead = |it: &&Session| it.progress().closed_at.is_none() || day_of(it) >= today(scene.now);
        Some(write_calendar(scene.sessions_in(ring).into_iter().filter(is_ahead).map(appointment), scene.now))
    })
}

fn day_of(session: &Session) -> NaiveDate {
    session.asset().ring.date(session.progress().schedule.start())
}

impl<'a> Scene<'a> {
    fn sessions_in(self, ring: Option<RingId>) -> Vec<&'a Session> {
        let in_ring = |session: &&Session| ring.is_none_or(|ring| session.asset().ring == ring);
        let mut sessions: Vec<_> = self.picture.sessions().filter(in_ring).collect();
        sessions.sort_by_key(|session| session.progress().schedule.start());
        sessions
    }

    pub(super) fn month(self, months: i16, ring: Option<RingId>) -> Option<Month> {
        let (today, away) = (today(self.now), Months::new(months.unsigned_abs().into()));
        let present = today.with_day(1)?;
        let first = if months < 0 { present.checked_sub_months(away) } else { present.checked_add_months(away) }?;
        let rings = RingId::all().filter(|id| ring.is_none_or(|ring| ring == *id));
        let currencies: BTreeSet<_> = rings.map(|ring| ring.currency).collect();
        let sessions = self.sessions_in(ring);

        let day = |date: NaiveDate| {
            let weekend = matches!(date.weekday(), Weekday::Sat | Weekday::Sun);
            let off =
                currencies.iter().filter(|it| !weekend && !self.picture.deals().working_days(**it).includes(date));
            let (added, holidays) = off.partition(|currency| Calendar::of(**currency).is_working_day(date));
            let sitting = |session: &&Session| Sitting {
                label: AssetLabel::of(session),
                starts: session.progress().schedule.start(),
                cancelled: session.progress().cancelled.is_some(),
            };
            let sessions = sessions.iter().filter(|session| day_of(session) == date).map(sitting).collect();
            Day { date, in_month: date.month() == first.month(), weekend, holidays, added, sessions }
        };
        let monday = first.checked_sub_days(Days::new(first.weekday().num_days_from_monday().into()))?;
        let mondays = monday.iter_weeks().take_while(|monday| *monday < first || monday.month() == first.month());
        let weeks = mondays.map(|monday| monday.iter_days().take(7).map(day).collect()).collect();
        Some(Month { first, today, currencies, weeks })
    }
}
