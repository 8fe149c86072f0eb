//! Samples, their percentiles, and the order in which ours and a baseline take turns.

use std::time::Duration;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Turn {
    Ours,
    Baseline,
}

/// Ours, baseline, baseline, ours, and so on, so that a machine which drifts favours neither.
pub(crate) fn interleaved(rounds: usize) -> impl Iterator<Item = Turn> {
    [Turn::Ours, Turn::Baseline, Turn::Baseline, Turn::Ours].into_iter().cycle().take(2 * rounds)
}

pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    Samples(values.into_iter().collect()).median_ms()
}

/// In milliseconds. Every statistic of no samples is NaN.
#[derive(Debug, Clone, Default)]
pub(crate) struct Samples(Vec<f64>);

impl Samples {
    pub(crate) fn push(&mut self, span: Duration) {
        self.push_ms(span.as_secs_f64() * 1e3);
    }

    pub(crate) fn push_ms(&mut self, millis: f64) {
        self.0.push(millis);
    }

    pub(crate) fn extend(&mut self, more: Self) {
        self.0.extend(more.0);
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// The least sample that `share` of all do not exceed.
    pub(crate) fn percentile_ms(&self, share: f64) -> f64 {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        let rank = (share * sorted.len() as f64).ceil() as usize;
        sorted.get(rank.saturating_sub(1)).copied().unwrap_or(f64::NAN)
    }

    pub(crate) fn median_ms(&self) -> f64 {
        self.percentile_ms(0.5)
    }

    pub(crate) fn p99_ms(&self) -> f64 {
        self.percentile_ms(0.99)
    }

    pub(crate) fn max_ms(&self) -> f64 {
        self.percentile_ms(1.0)
    }
}
