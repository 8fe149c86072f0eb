//! Slows the guessing of passwords and codes. It stands only before a new sign-in: tokens, refreshing
//! and open streams never pass through it, so no guesser can put a broker out of a running session.

use std::{collections::HashMap, net::IpAddr};

use chrono::TimeDelta;
use ringside_protocol::Problem;
use ringside_rules::{Instant, UserId};

const FREE_ATTEMPTS: u32 = 5;
const LONGEST_WAIT_SECONDS: i64 = 300;
const FORGOTTEN_AFTER: TimeDelta = TimeDelta::hours(1);
const MOST_ENTRIES: usize = 100_000;

/// Where an attempt comes from. All addresses from which a person has never signed in share one count, so
/// a guesser gains nothing from having many, and cannot slow the person at their own desk.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Origin {
    Familiar(IpAddr),
    Strange,
}

#[derive(Default)]
pub(super) struct Throttle(HashMap<(UserId, Origin), Attempts>);

#[derive(Default)]
struct Attempts {
    count: u32,
    last: Instant,
}

impl Throttle {
    /// Counts an attempt as failed before it is judged, so that guesses made side by side all count.
    pub(super) fn attempt(&mut self, user: &UserId, origin: Origin, now: Instant) -> Result<(), Problem> {
        self.make_room();
        let attempts = self.0.entry((user.clone(), origin)).or_default();
        if now - attempts.last > FORGOTTEN_AFTER {
            attempts.count = 0;
        }
        if let Some(excess) = attempts.count.checked_sub(FREE_ATTEMPTS) {
            let wait = TimeDelta::seconds(2i64.saturating_pow(excess + 1).min(LONGEST_WAIT_SECONDS));
            let left = u32::try_from((attempts.last + wait - now).num_milliseconds()).unwrap_or(0);
            if left > 0 {
                return Err(Problem::Throttled { retry_in_seconds: left.div_ceil(1000) });
            }
        }
        *attempts = Attempts { count: attempts.count + 1, last: now };
        Ok(())
    }

    pub(super) fn forgive(&mut self, user: &UserId, origin: Origin) {
        self.0.remove(&(user.clone(), origin));
    }

    /// A flood of invented logins pushes out its own entries first, not those of a login being guessed at.
    fn make_room(&mut self) {
        if self.0.len() >= MOST_ENTRIES {
            self.0.retain(|_, attempts| attempts.count > FREE_ATTEMPTS);
            if self.0.len() >= MOST_ENTRIES / 2 {
                self.0.clear();
            }
        }
    }
}
