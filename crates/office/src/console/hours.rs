//! A session's hours as they are typed: one day, then each stage's time. A stage on a later day names that day too.

use chrono::{Datelike, NaiveDate, NaiveTime, TimeDelta};
use ringside_client::typed::{read_date, read_time, write_time};
use ringside_rules::{Instant, Kind, RingId, Schedule, UsualHours, deal::WorkingDays};

use super::sheet::{FormField, Sheet, Trouble};

/// What is suggested, in minutes, where the ring's text names no hours.
const FIRST_STAGE_AT: i64 = 10 * 60;
const STAGE_LENGTH: i64 = 30;
/// An outcry's opening only draws the ring numbers.
const OUTCRY_OPENING_LENGTH: i64 = 10;

pub(super) fn stated(ring: RingId, kind: Kind) -> Option<&'static UsualHours> {
    ring.ring().usual_hours.iter().find(|hours| hours.kind == kind)
}

/// The ring's usual hours, on the first working day after today that suits them.
pub(super) fn usual(ring: RingId, kind: Kind, days: WorkingDays<'_>, now: Instant) -> Schedule {
    let stated = stated(ring, kind);
    let weekday = stated.and_then(|hours| hours.weekday);
    let suits = |day: &_| days.includes(*day) && weekday.is_none_or(|weekday| Datelike::weekday(day) == weekday);
    let today = now.in_zone(ring.zone).date_naive();
    let day = today.iter_days().skip(1).find(suits).unwrap_or(today);
    let at = |time: NaiveTime| day.and_time(time).and_local_timezone(ring.zone).earliest().map_or(now, Instant::from);

    let length = TimeDelta::minutes(if kind.is_outcry() { OUTCRY_OPENING_LENGTH } else { STAGE_LENGTH });
    let mut next = NaiveTime::MIN + TimeDelta::minutes(FIRST_STAGE_AT);
    let mut stage = |pick: fn(&UsualHours) -> Option<NaiveTime>| {
        let time = stated.and_then(pick).unwrap_or(next);
        next = time + length;
        at(time)
    };
    Schedule {
        entry_deadline: None,
        opening: (kind != Kind::Direct).then(|| stage(|hours| hours.opening)),
        free: stage(|hours| hours.free),
        closing: (kind.is_single() && !kind.is_outcry()).then(|| stage(|hours| hours.closing.or(hours.end))),
        end: (!kind.is_outcry()).then(|| stage(|hours| hours.end)),
    }
}

pub(crate) fn write_day(date: NaiveDate) -> String {
    date.format("%d.%m.%Y").to_string()
}

fn day_of(at: Instant, ring: RingId) -> String {
    write_day(ring.date(at))
}

/// `at` as it is typed: the time alone when it falls on the day of `on`.
fn written(at: Instant, on: Instant, ring: RingId) -> String {
    let whole = write_time(at, ring.zone);
    whole.strip_prefix(&day_of(on, ring)).map_or(whole.as_str(), str::trim_start).to_owned()
}

impl Sheet<'_> {
    /// `None` while the field is empty.
    pub(crate) fn day(
        &mut self,
        field: FormField,
        offered: Option<NaiveDate>,
        stand_in: NaiveDate,
    ) -> Option<NaiveDate> {
        let text = self.raw(field, &offered.map(write_day).unwrap_or_default());
        let date = read_date(&text);
        if date.is_none() && !text.is_empty() {
            self.note(field, Trouble::NotADay);
        }
        if self.troubles(&[field]) { Some(stand_in) } else { date }
    }

    pub(crate) fn needed_day(
        &mut self,
        field: FormField,
        offered: Option<NaiveDate>,
        stand_in: NaiveDate,
    ) -> NaiveDate {
        self.day(field, offered, stand_in).unwrap_or_else(|| {
            self.note(field, Trouble::Missing);
            stand_in
        })
    }

    /// A time alone is read as on the day of `on`.
    pub(crate) fn time(&mut self, field: FormField, offered: Instant, on: Instant, ring: RingId) -> Option<Instant> {
        let text = self.raw(field, &written(offered, on, ring));
        let time = read_time(&text, ring.zone, on);
        if time.is_none() {
            self.note(field, if text.is_empty() { Trouble::Missing } else { Trouble::NotATime });
        }
        time
    }

    /// The stages of `offered`. One left untouched follows the one before, at the same distance. `None` while in trouble.
    pub(super) fn schedule(&mut self, offered: &Schedule, ring: RingId) -> Option<Schedule> {
        let start = offered.start();
        let text = self.raw(FormField::Day, &day_of(start, ring));
        let day = read_time(&format!("{text} 12:00"), ring.zone, start);
        if day.is_none() {
            self.note(FormField::Day, if text.is_empty() { Trouble::Missing } else { Trouble::NotADay });
        }
        let on = day.unwrap_or(start);
        // By the wall clock, so that a change of summer time between the two days moves no hour.
        let mut shift = read_time(&written(start, start, ring), ring.zone, on).unwrap_or(on) - start;
        let mut stage = |field, usual: Instant| {
            let time = self.time(field, usual + shift, on, ring).unwrap_or(usual + shift);
            shift = time - usual;
            time
        };
        use FormField::{Closing, Day, End, Free, Hours, Opening};
        let schedule = Schedule {
            entry_deadline: None,
            opening: offered.opening.map(|usual| stage(Opening, usual)),
            free: stage(Free, offered.free),
            closing: offered.closing.map(|usual| stage(Closing, usual)),
            end: offered.end.map(|usual| stage(End, usual)),
        };
        (!self.troubles(&[Hours, Day, Opening, Free, Closing, End])).then_some(schedule)
    }
}
