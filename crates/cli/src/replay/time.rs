//! A scenario's times: a time of day on its date in the ring's zone, or a full instant.

use std::fmt::Display;

use chrono::{DateTime, Datelike, MappedLocalTime, NaiveDate, NaiveTime, SecondsFormat, Timelike};
use chrono_tz::Tz;
use ringside_rules::Instant;

use super::fault::Fault;

#[derive(Clone, Copy)]
pub(super) struct Clock {
    pub(super) date: NaiveDate,
    pub(super) zone: Tz,
}

impl Clock {
    pub(super) fn read(self, text: &str, place: impl Display) -> Result<Instant, Fault> {
        self.instant(text).map_err(|problem| Fault::at(place, format!("{text:?} {problem}")))
    }

    pub(super) fn read_optional(self, text: Option<&str>, place: impl Display) -> Result<Option<Instant>, Fault> {
        text.map(|text| self.read(text, place)).transpose()
    }

    pub(super) fn instant(self, text: &str) -> Result<Instant, String> {
        let time = match DateTime::parse_from_rfc3339(text) {
            Ok(instant) => instant.with_timezone(&self.zone),
            Err(_) => self.local(text)?,
        };
        if time.nanosecond() >= 1_000_000_000 || !time.nanosecond().is_multiple_of(1_000_000) {
            return Err("is not on the exchange's clock, which has milliseconds and no leap second".to_owned());
        }
        if time.timestamp() < 0 || time.year() > 9999 {
            return Err("is not within the years 1970 to 9999".to_owned());
        }
        Ok(time.into())
    }

    fn local(self, text: &str) -> Result<DateTime<Tz>, String> {
        let Self { date, zone } = self;
        let time = NaiveTime::parse_from_str(text, "%H:%M:%S%.f").map_err(
            |_| "is not a time; write HH:MM:SS, HH:MM:SS.mmm, or an instant such as 2026-03-05T10:00:00+02:00",
        )?;
        match date.and_time(time).and_local_timezone(zone) {
            MappedLocalTime::Single(time) => Ok(time),
            MappedLocalTime::None => Err(format!("does not exist on {date} in {zone}: the clocks go forward")),
            MappedLocalTime::Ambiguous(first, second) => Err(format!(
                "is ambiguous on {date} in {zone}, where the clocks go back; write {} or {}",
                first.to_rfc3339(),
                second.to_rfc3339()
            )),
        }
    }

    /// For a person: with the date only where it is not the scenario's, and milliseconds only where there are some.
    pub(super) fn show(self, at: Instant) -> String {
        let time = at.in_zone(self.zone);
        time.format(if time.date_naive() == self.date { "%H:%M:%S%.f" } else { "%Y-%m-%d %H:%M:%S%.f" }).to_string()
    }
}

pub(super) fn rfc3339(at: Instant, zone: Tz) -> String {
    at.in_zone(zone).to_rfc3339_opts(SecondsFormat::AutoSi, false)
}
