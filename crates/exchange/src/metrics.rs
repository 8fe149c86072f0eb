//! What a server counts for Prometheus. No figure names a firm, a person or an asset.

use prometheus_client::{
    encoding::text::encode,
    metrics::{
        counter::Counter,
        family::Family,
        gauge::Gauge,
        histogram::{Histogram, exponential_buckets},
    },
    registry::Registry,
};
use ringside_protocol::Outcome;

type Labelled = Family<[(&'static str, &'static str); 1], Counter>;

/// Clones share their figures.
#[derive(Clone)]
pub(crate) struct Metrics {
    pub(crate) standby: Gauge,
    pub(crate) records: Gauge,
    pub(crate) streams: Gauge,
    pub(crate) commit_seconds: Histogram,
    commands: Labelled,
    turned_away: Labelled,
}

impl Metrics {
    pub(crate) fn new() -> Self {
        Self {
            standby: Gauge::default(),
            records: Gauge::default(),
            streams: Gauge::default(),
            commit_seconds: Histogram::new(exponential_buckets(0.000_25, 2.0, 14)),
            commands: Family::default(),
            turned_away: Family::default(),
        }
    }

    pub(crate) fn count_command(&self, outcome: &Outcome) {
        let outcome = match outcome {
            Outcome::Accepted(_) => "accepted",
            Outcome::Refused { .. } => "refused",
            Outcome::Declined { .. } => "declined",
        };
        self.commands.get_or_create(&[("outcome", outcome)]).inc();
    }

    pub(crate) fn count_turned_away(&self, limit: &'static str) {
        self.turned_away.get_or_create(&[("limit", limit)]).inc();
    }

    /// In the OpenMetrics text format.
    pub(crate) fn text(&self) -> Result<String, std::fmt::Error> {
        let Self { standby, records, streams, commit_seconds, commands, turned_away } = self.clone();
        let mut registry = Registry::with_prefix("ringside");
        registry.register("standby", "1 while another server leads", standby);
        registry.register("journal_records", "Records in the journal", records);
        registry.register("streams", "Open streams", streams);
        registry.register("commit_seconds", "Time taken to make a batch durable", commit_seconds);
        registry.register("commands", "Commands judged", commands);
        registry.register("turned_away", "Connections and requests past a limit", turned_away);
        let mut text = String::new();
        encode(&mut text, &registry)?;
        Ok(text)
    }
}
