//! Sessions as an iCalendar file (RFC 5545), for a broker's own calendar.

use chrono::{DateTime, TimeDelta, Utc};
use icalendar::{Calendar, Component, Event, EventLike, EventStatus};
use ringside_rules::Instant;

/// An outcry has no set end, and an entry without one is drawn as a line.
const USUAL_LENGTH: TimeDelta = TimeDelta::hours(1);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Appointment {
    /// The same in every export, so that a calendar moves the entry and makes no second one.
    pub uid: String,
    pub title: String,
    pub place: String,
    pub starts: Instant,
    pub ends: Option<Instant>,
    pub cancelled: bool,
}

/// Times are in UTC, so the file needs no zone's rules.
pub fn write_calendar(appointments: impl IntoIterator<Item = Appointment>, now: Instant) -> String {
    let utc = |at: Instant| DateTime::<Utc>::from_timestamp_millis(at.millis()).unwrap_or_default();
    let one_line = |text: &str| text.replace(char::is_control, " ");
    let event = |it: Appointment| {
        Event::new()
            .uid(&one_line(&it.uid))
            .timestamp(utc(now))
            .summary(&one_line(&it.title))
            .location(&one_line(&it.place))
            .starts(utc(it.starts))
            .ends(utc(it.ends.unwrap_or(it.starts + USUAL_LENGTH)))
            .status(if it.cancelled { EventStatus::Cancelled } else { EventStatus::Confirmed })
            .done()
    };
    appointments.into_iter().map(event).collect::<Calendar>().to_string()
}
