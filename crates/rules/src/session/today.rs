//! The date where the ring is, remembered for one second: looking it up in the zone's table is slow.

use chrono::NaiveDate;
use chrono_tz::Tz;

use crate::Instant;

/// It changes no answer, so it plays no part in whether two sessions are equal.
#[derive(Debug, Clone, Copy, Default, Eq)]
pub(super) struct Today(Option<(i64, NaiveDate)>);

impl PartialEq for Today {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// A zone's offset is whole seconds, so no second has two dates.
fn second(at: Instant) -> i64 {
    at.millis().div_euclid(1_000)
}

impl Today {
    #[inline]
    pub(super) fn at(self, at: Instant, zone: Tz) -> NaiveDate {
        let known = self.0.filter(|(known, _)| *known == second(at));
        known.map_or_else(|| at.in_zone(zone).date_naive(), |(_, date)| date)
    }

    #[inline]
    pub(super) fn remember(&mut self, at: Instant, zone: Tz) {
        self.0 = Some((second(at), self.at(at, zone)));
    }
}

#[cfg(test)]
mod tests {
    use chrono::{NaiveTime, TimeDelta};
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn the_date_changes_at_midnight_whatever_is_remembered(day in 0..40_000i32, one in -1_500..1_500i64, other in -1_500..1_500i64) {
            let (zone, mut today) = (chrono_tz::Europe::Bucharest, Today::default());
            let midnight = NaiveDate::from_epoch_days(day).unwrap().and_time(NaiveTime::MIN).and_local_timezone(zone);
            let Some(midnight) = midnight.earliest().map(Instant::from) else { return Ok(()) };
            let [remembered, asked] = [one, other].map(|millis| midnight + TimeDelta::milliseconds(millis));
            today.remember(remembered, zone);
            prop_assert_eq!(today.at(asked, zone), asked.in_zone(zone).date_naive());
        }
    }
}
