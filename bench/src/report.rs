//! The measures' names and limits, and their figures as a table or as JSON.

use std::{collections::BTreeMap, fmt};

use clap::ValueEnum;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub(crate) enum Name {
    /// From the exchange's event to the frame that shows it
    Paint,
    /// From a key to the painted verdict
    Ticket,
    /// From the start to a usable screen
    Start,
    /// The memory of all the terminal's processes
    Memory,
    /// That memory after 2,000,000 events
    Day,
    /// From sending an order to its durable answer
    Answer,
    /// The double-competitive engine's time per command
    Engine,
    /// The time per command at 10,000 resting orders
    Book,
    /// The time to serve again with ten years in the journal
    Restart,
    /// How many terminals one server holds with answers under 50 ms
    Terminals,
    /// The exchange's processor time under 5,000 commands a second
    Busy,
    /// An import of 100,000 clients, and how long it holds up an order
    Import,
}

impl Name {
    pub(crate) const OF_THE_WINDOW: [Self; 5] = [Self::Paint, Self::Ticket, Self::Start, Self::Memory, Self::Day];

    /// The greatest ratio to the baseline. A measure without one runs only when it is named.
    fn limit(self) -> Option<f64> {
        match self {
            Self::Paint | Self::Ticket | Self::Start | Self::Answer | Self::Book | Self::Restart => Some(1.5),
            Self::Memory => Some(1.3),
            Self::Day => Some(1.05),
            Self::Engine => Some(0.5),
            Self::Terminals | Self::Busy | Self::Import => None,
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

pub(crate) struct Figure {
    ours: f64,
    baseline: Option<f64>,
    unit: &'static str,
    notes: Vec<String>,
}

impl Figure {
    pub(crate) fn new(ours: f64, baseline: f64, unit: &'static str) -> Self {
        Self { baseline: Some(baseline), ..Self::alone(ours, unit) }
    }

    pub(crate) fn alone(ours: f64, unit: &'static str) -> Self {
        Self { ours, baseline: None, unit, notes: Vec::new() }
    }

    /// A line under the table.
    pub(crate) fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    fn row(&self, name: Name) -> String {
        let ours = format!("{name:<10}{:>10} {:<3}", digits(self.ours), self.unit);
        let Some((baseline, limit)) = self.baseline.zip(name.limit()) else { return ours.trim_end().to_owned() };
        let ratio = self.ours / baseline;
        let verdict = if ratio <= limit { "met" } else { "MISSED" };
        format!("{ours}{:>10} {:<3}{ratio:>7.2}×{limit:>8.2}×  {verdict}", digits(baseline), self.unit)
    }
}

pub(crate) struct Report {
    wanted: Vec<Name>,
    figures: BTreeMap<Name, Figure>,
}

impl Report {
    pub(crate) fn of(named: Option<Name>) -> Self {
        let is_wanted = |name: &Name| named.map_or(name.limit().is_some(), |named| named == *name);
        Self { wanted: Name::value_variants().iter().copied().filter(is_wanted).collect(), figures: BTreeMap::new() }
    }

    pub(crate) fn wanted(&self) -> Vec<Name> {
        self.wanted.clone()
    }

    pub(crate) fn wants(&self, name: Name) -> bool {
        self.wanted.contains(&name)
    }

    /// A figure that is no number is left out, and the report is then incomplete.
    pub(crate) fn add(&mut self, name: Name, figure: Figure) {
        eprintln!("{}", figure.row(name));
        figure.notes.iter().for_each(|note| eprintln!("          {note}"));
        if self.wants(name) && figure.ours.is_finite() && figure.baseline.is_none_or(f64::is_finite) {
            self.figures.insert(name, figure);
        }
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.figures.len() == self.wanted.len()
    }

    pub(crate) fn table(&self) -> String {
        let head = format!("\n{:<10}{:>14}{:>14}{:>8}{:>9}", "name", "ours    ", "baseline    ", "ratio", "at most");
        let rows = self.figures.iter().map(|(name, figure)| figure.row(*name));
        let notes = (self.figures.iter())
            .flat_map(|(name, figure)| figure.notes.iter().map(move |note| format!("{name:<10}{note}")));
        [head].into_iter().chain(rows).chain([String::new()]).chain(notes).map(|line| line + "\n").collect()
    }

    pub(crate) fn json(&self) -> String {
        let entry = |(name, Figure { ours, baseline, unit, .. }): (&Name, &Figure)| {
            (name.to_string(), serde_json::json!({ "ours": ours, "baseline": baseline, "unit": unit }))
        };
        format!("{:#}\n", serde_json::Value::Object(self.figures.iter().map(entry).collect()))
    }
}

/// At least three that count.
fn digits(value: f64) -> String {
    let decimals = [100.0, 10.0, 1.0].into_iter().filter(|bound| value < *bound).count();
    format!("{value:.decimals$}")
}
