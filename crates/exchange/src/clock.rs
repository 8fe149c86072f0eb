//! The exchange's clock. It never runs backwards, and a test moves it instead of waiting.

use std::{sync::Arc, time};

use chrono::{TimeDelta, Utc};
use parking_lot::Mutex;
use ringside_rules::Instant;
use tokio::sync::watch;

/// Clones share one time.
#[derive(Debug, Clone)]
pub struct Clock {
    state: Arc<Mutex<State>>,
    moved: watch::Sender<()>,
}

#[derive(Debug)]
struct State {
    source: Source,
    /// What the clock read at `anchored`, before any shift.
    anchor: Instant,
    anchored: time::Instant,
    shift: TimeDelta,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Source {
    System,
    Running,
    Manual,
}

impl Clock {
    /// The computer's time. If that is set back, this clock runs on at its usual pace from where it was.
    pub fn system() -> Self {
        Self::new(Source::System, Utc::now().into())
    }

    /// Runs at the usual pace from `start`.
    pub fn running_from(start: Instant) -> Self {
        Self::new(Source::Running, start)
    }

    /// Stands at `start` until it is advanced.
    pub fn manual(start: Instant) -> Self {
        Self::new(Source::Manual, start)
    }

    fn new(source: Source, anchor: Instant) -> Self {
        let state = State { source, anchor, anchored: time::Instant::now(), shift: TimeDelta::zero() };
        Self { state: Arc::new(Mutex::new(state)), moved: watch::Sender::new(()) }
    }

    pub fn now(&self) -> Instant {
        self.read().0
    }

    /// Moves the clock forward. Whatever falls due on the way happens as if the time had passed.
    pub fn advance(&self, span: TimeDelta) {
        self.state.lock().shift += span.max(TimeDelta::zero());
        self.moved.send_replace(());
    }

    /// Does nothing if `instant` is past.
    pub fn advance_to(&self, instant: Instant) {
        self.advance(instant - self.now());
    }

    /// The time, and how much of it came from [`Clock::advance`].
    pub(crate) fn read(&self) -> (Instant, TimeDelta) {
        let mut state = self.state.lock();
        (state.unshifted() + state.shift, state.shift)
    }

    /// Keeps the clock from reading earlier than a time already in the journal.
    pub(crate) fn not_before(&self, floor: Instant) {
        let mut state = self.state.lock();
        let floor = floor - state.shift;
        if state.unshifted() < floor {
            state.reanchor(floor);
        }
    }

    pub(crate) fn watch(&self) -> watch::Receiver<()> {
        self.moved.subscribe()
    }

    /// How long a real wait for `instant` is; `None` on a clock that does not run.
    pub(crate) fn wait_until(&self, instant: Instant) -> Option<time::Duration> {
        let runs = self.state.lock().source != Source::Manual;
        runs.then(|| (instant - self.now()).to_std().unwrap_or_default())
    }
}

impl State {
    fn unshifted(&mut self) -> Instant {
        if self.source == Source::Manual {
            return self.anchor;
        }
        let steady = self.anchor + TimeDelta::from_std(self.anchored.elapsed()).unwrap_or_default();
        let wall = Instant::from(Utc::now());
        // The two drift apart only when the computer slept or its time was set. Rounding is not a jump.
        if self.source == Source::System && wall - steady > TimeDelta::milliseconds(20) {
            self.reanchor(wall);
            return wall;
        }
        steady
    }

    fn reanchor(&mut self, at: Instant) {
        self.anchor = at;
        self.anchored = time::Instant::now();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clock_cannot_be_turned_back() {
        let clock = Clock::manual(Instant::from_millis(5_000));
        clock.advance(TimeDelta::seconds(-3));
        clock.advance_to(Instant::from_millis(1_000));
        clock.not_before(Instant::from_millis(2_000));
        assert_eq!(clock.now(), Instant::from_millis(5_000));
    }

    #[test]
    fn a_computer_set_back_resumes_from_the_journal_s_time() {
        let clock = Clock::system();
        let journal = clock.now() + TimeDelta::hours(1);
        clock.not_before(journal);
        assert!(clock.now() >= journal);
    }
}
