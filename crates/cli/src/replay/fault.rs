//! What is wrong with a scenario, and where.

use std::fmt::{self, Display};

#[derive(Debug)]
pub(super) struct Fault {
    place: String,
    problem: String,
}

impl Fault {
    /// `place` is a path of keys, such as `asset.schedule.free`.
    pub(super) fn at(place: impl Display, problem: impl Display) -> Self {
        Self { place: place.to_string(), problem: problem.to_string() }
    }

    /// A path counts steps from 0 and a result from 1, so the message gives both.
    fn step_number(&self) -> Option<usize> {
        let (index, _) = self.place.strip_prefix("steps[")?.split_once(']')?;
        index.parse::<usize>().ok().map(|index| index + 1)
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.place.as_str(), self.step_number()) {
            ("." | "?", _) => write!(f, "{}", self.problem),
            (place, Some(number)) => write!(f, "step {number} ({place}): {}", self.problem),
            (place, None) => write!(f, "{place}: {}", self.problem),
        }
    }
}

impl std::error::Error for Fault {}
