//! Chance that can be worked out again. A robot stores nothing, so each of its private figures is a throw
//! named by the market's seed and by what the figure is for.

use std::{
    hash::{DefaultHasher, Hash, Hasher},
    ops::RangeInclusive,
};

use chrono::TimeDelta;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Dice(u64);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// Other dice, always the same for the same `subject`.
    pub(crate) fn on(self, subject: impl Hash) -> Self {
        let mut hasher = DefaultHasher::new();
        (self.0, subject).hash(&mut hasher);
        Self(hasher.finish())
    }

    pub(crate) fn between(self, range: RangeInclusive<i64>) -> i64 {
        let faces = range.end().abs_diff(*range.start()) + 1;
        range.start().saturating_add_unsigned(self.0 % faces)
    }

    pub(crate) fn index(self, count: usize) -> usize {
        (self.0 % count.max(1) as u64) as usize
    }

    pub(crate) fn one_in(self, count: usize) -> bool {
        self.index(count) == 0
    }

    /// A span within `range` seconds, to the millisecond.
    pub(crate) fn seconds(self, range: RangeInclusive<i64>) -> TimeDelta {
        TimeDelta::milliseconds(self.between(range.start() * 1000..=range.end() * 1000))
    }
}
