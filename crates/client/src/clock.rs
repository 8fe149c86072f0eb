//! The exchange's time, estimated against a monotonic clock so that the PC's own time of day plays no part.
//!
//! The exchange read its clock somewhere between a ping's leaving and its pong's return, so each round trip
//! bounds the offset on both sides. The bounds of recent trips are intersected: the quickest way out and the
//! quickest way back need not belong to the same trip.

use std::collections::VecDeque;

use ringside_rules::Instant;
use tokio::time::Instant as Monotonic;

/// Half a minute of heartbeats: too short for a PC's drift to matter.
const SAMPLES: usize = 64;

/// The exchange's milliseconds less the monotonic ones.
#[derive(Debug, Clone, Copy)]
struct Bounds {
    least: i64,
    most: Option<i64>,
}

#[derive(Debug)]
pub(crate) struct Clock {
    origin: Monotonic,
    /// Newest first.
    samples: VecDeque<Bounds>,
    offset: i64,
}

impl Clock {
    /// Until the exchange has been heard, `guess` stands for its time at `origin`.
    pub(crate) fn new(origin: Monotonic, guess: Instant) -> Self {
        Self { origin, samples: VecDeque::new(), offset: guess.millis() }
    }

    pub(crate) fn at(&self, moment: Monotonic) -> Instant {
        Instant::from_millis(self.millis(moment).saturating_add(self.offset))
    }

    pub(crate) fn round_trip(&mut self, left: Monotonic, at: Instant, returned: Monotonic) {
        // Both clocks are read in whole milliseconds.
        let most = self.offset_if(at, left).saturating_add(1);
        self.take(Bounds { least: self.offset_if(at, returned).saturating_sub(1), most: Some(most) });
    }

    /// Something that happened at `at` has arrived, so the exchange's time is no earlier.
    pub(crate) fn heard(&mut self, at: Instant, arrived: Monotonic) {
        if self.samples.is_empty() || self.at(arrived) < at {
            self.take(Bounds { least: self.offset_if(at, arrived), most: None });
        }
    }

    fn take(&mut self, newest: Bounds) {
        let mut agreed = newest;
        let mut agreeing = 0;
        for older in self.samples.iter().take(SAMPLES - 1) {
            let most = [agreed.most, older.most].into_iter().flatten().min();
            let both = Bounds { least: agreed.least.max(older.least), most };
            // The exchange's clock was stepped, or the PC slept: what came before says nothing any more.
            if both.most.is_some_and(|most| most < both.least) {
                break;
            }
            (agreed, agreeing) = (both, agreeing + 1);
        }
        self.samples.truncate(agreeing);
        self.samples.push_front(newest);
        self.offset = agreed.most.map_or(agreed.least, |most| agreed.least.midpoint(most));
    }

    fn offset_if(&self, at: Instant, was: Monotonic) -> i64 {
        at.millis().saturating_sub(self.millis(was))
    }

    fn millis(&self, moment: Monotonic) -> i64 {
        i64::try_from(moment.duration_since(self.origin).as_millis()).unwrap_or(i64::MAX)
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use proptest::prelude::*;

    use super::*;

    const EXCHANGE_AT_ORIGIN: i64 = 1_800_000_000_000;

    fn ten_minutes_off() -> Clock {
        Clock::new(Monotonic::now(), Instant::from_millis(EXCHANGE_AT_ORIGIN + 600_000))
    }

    fn after(clock: &Clock, millis: u64) -> Monotonic {
        clock.origin + Duration::from_millis(millis)
    }

    fn exchange(millis: u64) -> Instant {
        Instant::from_millis(EXCHANGE_AT_ORIGIN + millis as i64)
    }

    fn error(clock: &Clock, millis: u64, truth: Instant) -> i64 {
        (clock.at(after(clock, millis)) - truth).num_milliseconds().abs()
    }

    proptest! {
        #[test]
        fn with_100_ms_of_jitter_each_way_the_estimate_is_within_50_ms(
            trips in prop::collection::vec((0..=100_u64, 0..=100_u64), 1..200),
        ) {
            let mut clock = ten_minutes_off();
            for (left, (out, back)) in (0..).step_by(500).zip(trips) {
                let returned = left + out + back;
                clock.round_trip(after(&clock, left), exchange(left + out), after(&clock, returned));
                prop_assert!(error(&clock, returned, exchange(returned)) <= 50);
            }
        }
    }

    #[test]
    fn one_slow_trip_does_not_spoil_a_good_estimate() {
        let mut clock = ten_minutes_off();
        clock.round_trip(after(&clock, 0), exchange(5), after(&clock, 10));
        clock.round_trip(after(&clock, 500), exchange(505), after(&clock, 2_000));
        assert_eq!(error(&clock, 2_000, exchange(2_000)), 0);
    }

    #[test]
    fn after_a_sleep_the_first_word_from_the_exchange_sets_it_right() {
        let mut clock = ten_minutes_off();
        clock.round_trip(after(&clock, 0), exchange(5), after(&clock, 10));
        clock.heard(exchange(3_600_000), after(&clock, 500));
        assert_eq!(error(&clock, 600, exchange(3_600_100)), 0);
    }
}
