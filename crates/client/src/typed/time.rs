//! Reading and writing a moment, in a ring's time zone.

use chrono::{DateTime, Datelike, NaiveDate, NaiveTime, TimeZone};
use chrono_tz::Tz;
use ringside_rules::Instant;

/// Reads `HH:MM[:SS]` as today in `zone`, `DD.MM.YYYY HH:MM[:SS]`, or ISO 8601 with or without an offset.
///
/// A time that the clocks skip in spring is refused. One that they repeat in autumn is its first occurrence.
pub fn read_time(text: &str, zone: Tz, now: Instant) -> Option<Instant> {
    let text = text.trim();
    if let Ok(moment) = DateTime::parse_from_rfc3339(text) {
        return Some(moment.into());
    }
    let (date, time) = match text.split_once(|mark: char| mark.is_whitespace() || mark == 'T') {
        Some((date, time)) => (read_date(date.trim_end_matches(','))?, time.trim()),
        None => (now.in_zone(zone).date_naive(), text),
    };
    zone.from_local_datetime(&date.and_time(read_time_of_day(time)?)).earliest().map(Instant::from)
}

/// Writes a moment so that [`read_time`] gives it back, to the second, on any day.
pub fn write_time(instant: Instant, zone: Tz) -> String {
    let moment = instant.in_zone(zone);
    if zone.from_local_datetime(&moment.naive_local()).earliest() != Some(moment) {
        return moment.format("%Y-%m-%dT%H:%M:%S%:z").to_string();
    }
    let on_the_minute = moment.timestamp() % 60 == 0;
    moment.format(if on_the_minute { "%d.%m.%Y %H:%M" } else { "%d.%m.%Y %H:%M:%S" }).to_string()
}

/// Reads a day as [`read_time`] does.
pub fn read_date(text: &str) -> Option<NaiveDate> {
    let date = ["%d.%m.%Y", "%Y-%m-%d"].into_iter().find_map(|form| NaiveDate::parse_from_str(text, form).ok())?;
    (1970..=9999).contains(&date.year()).then_some(date)
}

/// Minutes and seconds take two digits: `10:3` is a time half typed.
fn read_time_of_day(text: &str) -> Option<NaiveTime> {
    let number = |part: &str, least_digits: usize| {
        let whole = (least_digits..=2).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
        part.parse().ok().filter(|_| whole)
    };
    let mut parts = text.splitn(3, ':');
    let (hour, minute) = (number(parts.next()?, 1)?, number(parts.next()?, 2)?);
    NaiveTime::from_hms_opt(hour, minute, parts.next().map_or(Some(0), |second| number(second, 2))?)
}
