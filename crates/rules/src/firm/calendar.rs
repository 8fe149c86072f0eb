//! Working days: all but weekends and the public holidays of the ring's country.

use chrono::{Datelike, Days, NaiveDate, Weekday};
use chrono_tz::Tz;

use crate::{Currency, Instant};

/// A country's public holidays, as its labour code lists them. Days off that a government grants for
/// one year, and a town's own feast day, are not among them.
#[derive(Debug)]
pub struct Calendar {
    pub zone: Tz,
    /// Month and day.
    fixed: &'static [(u32, u32)],
    /// Days from Orthodox Easter Sunday.
    movable: &'static [i64],
}

// Codul muncii (Romania), art. 139: with Good Friday, Easter Monday and Whit Monday.
static ROMANIA: Calendar = Calendar {
    zone: chrono_tz::Europe::Bucharest,
    fixed: &[(1, 1), (1, 2), (1, 6), (1, 7), (1, 24), (5, 1), (6, 1), (8, 15), (11, 30), (12, 1), (12, 25), (12, 26)],
    movable: &[-2, 1, 50],
};

// Codul muncii (Moldova), art. 111: with Easter Monday and the Monday after it, Paștele Blajinilor.
static MOLDOVA: Calendar = Calendar {
    zone: chrono_tz::Europe::Chisinau,
    fixed: &[(1, 1), (1, 7), (1, 8), (3, 8), (5, 1), (5, 9), (6, 1), (8, 27), (8, 31), (12, 25)],
    movable: &[1, 8],
};

impl Calendar {
    /// The calendar of the country whose currency this is.
    pub fn of(currency: Currency) -> &'static Self {
        match currency {
            Currency::Ron => &ROMANIA,
            Currency::Mdl => &MOLDOVA,
        }
    }

    pub fn date(&self, at: Instant) -> NaiveDate {
        at.in_zone(self.zone).date_naive()
    }

    /// The first instant of `date`. Both countries move their clocks at night, never at midnight.
    pub fn start_of(&self, date: NaiveDate) -> Instant {
        let midnight = date.and_time(chrono::NaiveTime::MIN);
        midnight.and_local_timezone(self.zone).earliest().map_or_else(|| midnight.and_utc().into(), Instant::from)
    }

    /// The first instant after `date`.
    pub fn end_of(&self, date: NaiveDate) -> Instant {
        self.start_of(date.succ_opt().unwrap_or(date))
    }

    pub fn is_working_day(&self, date: NaiveDate) -> bool {
        let weekend = matches!(date.weekday(), Weekday::Sat | Weekday::Sun);
        let from_easter = orthodox_easter(date.year()).map(|easter| (date - easter).num_days());
        let movable = from_easter.is_some_and(|days| self.movable.contains(&days));
        !weekend && !movable && !self.fixed.contains(&(date.month(), date.day()))
    }

    /// The last of the `count` working days that follow `date`.
    pub(crate) fn working_days_after(&self, date: NaiveDate, count: usize) -> NaiveDate {
        let following = date.iter_days().skip(1).filter(|day| self.is_working_day(*day));
        following.take(count).last().unwrap_or(date)
    }
}

/// The Julian computus, carried over to the Gregorian calendar.
fn orthodox_easter(year: i32) -> Option<NaiveDate> {
    let to_full_moon = (19 * (year % 19) + 15) % 30;
    let to_sunday = (2 * (year % 4) + 4 * (year % 7) - to_full_moon + 34) % 7;
    let julian_lag = year / 100 - year / 400 - 2;
    let days = u64::try_from(to_full_moon + to_sunday + julian_lag).ok()?;
    NaiveDate::from_ymd_opt(year, 3, 22)?.checked_add_days(Days::new(days))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn day(text: &str) -> NaiveDate {
        text.parse().unwrap()
    }

    #[test]
    fn easter_falls_on_its_known_sundays() {
        for easter in ["2021-05-02", "2023-04-16", "2024-05-05", "2025-04-20", "2026-04-12", "2027-05-02"] {
            assert_eq!(orthodox_easter(day(easter).year()), Some(day(easter)));
        }
    }

    #[test]
    fn three_working_days_step_over_each_country_s_easter() {
        let maundy_thursday = day("2026-04-09");
        assert_eq!(ROMANIA.working_days_after(maundy_thursday, 3), day("2026-04-16"));
        assert_eq!(MOLDOVA.working_days_after(maundy_thursday, 3), day("2026-04-15"));
        assert!(!MOLDOVA.is_working_day(day("2026-04-20")));
        assert!(ROMANIA.is_working_day(day("2026-04-20")));
    }

    #[test]
    fn the_turn_of_the_year_is_mostly_holidays() {
        assert_eq!(ROMANIA.working_days_after(day("2026-12-31"), 3), day("2027-01-08"));
        assert_eq!(MOLDOVA.working_days_after(day("2026-12-31"), 3), day("2027-01-06"));
    }
}
