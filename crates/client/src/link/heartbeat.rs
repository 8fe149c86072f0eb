//! Pings, and what their absence or a jump of the PC's clock says about a connection.

use std::{
    collections::VecDeque,
    time::{Duration, SystemTime},
};

use tokio::time::Instant as Monotonic;

use super::StaleCause;

pub(super) const INTERVAL: Duration = Duration::from_millis(500);
/// With the interval, silence is noticed within 3 s. It runs from the ping, not from the last frame heard,
/// so a stream that flows but has fallen behind is stale too.
const PATIENCE: Duration = Duration::from_millis(2_250);
/// A monotonic clock may stand still while the PC sleeps; the time of day does not.
const SLEEP: Duration = Duration::from_secs(5);
/// Five seconds of pings.
const RECENT_TRIPS: usize = 10;

pub(super) struct Heartbeat {
    last: u32,
    /// Oldest first.
    unanswered: VecDeque<(u32, Monotonic)>,
    trips: VecDeque<Duration>,
    looked: (Monotonic, SystemTime),
}

impl Heartbeat {
    pub(super) fn new(now: Monotonic, time_of_day: SystemTime) -> Self {
        Self { last: 0, unanswered: VecDeque::new(), trips: VecDeque::new(), looked: (now, time_of_day) }
    }

    pub(super) fn ping(&mut self, now: Monotonic) -> u32 {
        self.last = self.last.wrapping_add(1);
        self.unanswered.push_back((self.last, now));
        self.last
    }

    /// When the ping left that this pong answers.
    pub(super) fn pong(&mut self, n: u32, arrived: Monotonic) -> Option<Monotonic> {
        let index = self.unanswered.iter().position(|(ping, _)| *ping == n)?;
        let (_, left) = self.unanswered.drain(..=index).next_back()?;
        self.trips.truncate(RECENT_TRIPS - 1);
        self.trips.push_front(arrived - left);
        Some(left)
    }

    /// On a jittery line one quick trip is no promise that a bid will be as quick.
    pub(super) fn slowest_trip(&self) -> Duration {
        self.trips.iter().copied().max().unwrap_or_default()
    }

    /// The latest moment at which [`Self::look`] should be called.
    pub(super) fn deadline(&self, now: Monotonic) -> Monotonic {
        self.unanswered.front().map_or(now, |(_, left)| *left) + PATIENCE
    }

    pub(super) fn look(&mut self, now: Monotonic, time_of_day: SystemTime) -> Result<(), StaleCause> {
        let (then, time_then) = std::mem::replace(&mut self.looked, (now, time_of_day));
        if time_of_day.duration_since(time_then).is_ok_and(|passed| passed > now - then + SLEEP) {
            Err(StaleCause::Slept)
        } else if self.deadline(now) <= now {
            Err(StaleCause::Silent)
        } else {
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HOUR: Duration = Duration::from_secs(3_600);

    #[test]
    fn a_ping_without_its_pong_is_stale_within_three_seconds_of_the_silence() {
        let (start, noon) = (Monotonic::now(), SystemTime::UNIX_EPOCH + HOUR);
        let mut heartbeat = Heartbeat::new(start, noon);
        let answered = heartbeat.ping(start);
        assert_eq!(heartbeat.pong(answered, start), Some(start));
        heartbeat.ping(start + INTERVAL);
        let mut after = |millis| heartbeat.look(start + Duration::from_millis(millis), noon);
        assert_eq!(after(2_500), Ok(()));
        assert_eq!(after(2_750), Err(StaleCause::Silent));
    }

    #[test]
    fn a_pc_that_slept_knows_it_at_its_first_look() {
        let (start, noon) = (Monotonic::now(), SystemTime::UNIX_EPOCH + HOUR);
        let mut heartbeat = Heartbeat::new(start, noon);
        assert_eq!(heartbeat.look(start + INTERVAL, noon - HOUR), Ok(()), "a clock set back is no sleep");
        assert_eq!(heartbeat.look(start + INTERVAL * 2, noon + HOUR), Err(StaleCause::Slept));
    }
}
