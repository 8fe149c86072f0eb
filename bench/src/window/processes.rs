//! What a program and all that it has started take of the memory and the processor.

use std::{
    collections::BTreeMap,
    fs,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};
use tokio::time::sleep;

/// Linux counts a process's time in these, whatever its own tick.
const TICKS_A_SECOND: f64 = 100.0;
const READINGS: usize = 5;
const READING_PAUSE: Duration = Duration::from_millis(200);

pub(super) struct Processes(Vec<u32>);

/// A figure for each kind of process, by its name.
#[derive(Clone)]
pub(super) struct Shares(BTreeMap<String, f64>);

pub(super) struct Stopwatch<'a> {
    processes: &'a Processes,
    began: Instant,
    seconds: Shares,
}

impl Processes {
    pub(super) fn of(program: u32) -> Self {
        let running = fs::read_dir("/proc").into_iter().flatten().flatten();
        let ids = running.filter_map(|entry| entry.file_name().to_str()?.parse().ok());
        let parents: Vec<(u32, u32)> = ids.filter_map(|id| Some((id, *stat(id).ok()?.first()? as u32))).collect();
        let (mut family, mut next) = (vec![program], 0);
        while let Some(&known) = family.get(next) {
            family.extend(parents.iter().filter(|(_, parent)| *parent == known).map(|(child, _)| child));
            next += 1;
        }
        Self(family)
    }

    /// PSS, in MB.
    pub(super) async fn memory(&self) -> Result<Shares> {
        let mut readings = Vec::new();
        for _ in 0..READINGS {
            sleep(READING_PAUSE).await;
            readings.push(self.shares(megabytes)?);
        }
        middle(&readings)
    }

    pub(super) fn stopwatch(&self) -> Result<Stopwatch<'_>> {
        Ok(Stopwatch { processes: self, began: Instant::now(), seconds: self.shares(seconds)? })
    }

    fn shares(&self, figure: fn(u32) -> Result<f64>) -> Result<Shares> {
        let mut shares = BTreeMap::new();
        for &id in &self.0 {
            let name = fs::read_to_string(format!("/proc/{id}/comm")).context("a process has ended")?;
            *shares.entry(name.trim().to_owned()).or_default() += figure(id)?;
        }
        Ok(Shares(shares))
    }
}

impl Stopwatch<'_> {
    /// In per cent of one core, since it was started.
    pub(super) fn processor(&self) -> Result<Shares> {
        let mut shares = self.processes.shares(seconds)?;
        for (name, seconds) in &mut shares.0 {
            let used = *seconds - self.seconds.0.get(name).copied().unwrap_or_default();
            *seconds = 100.0 * used / self.began.elapsed().as_secs_f64();
        }
        Ok(shares)
    }
}

impl Shares {
    pub(super) fn total(&self) -> f64 {
        self.0.values().sum()
    }
}

impl std::fmt::Display for Shares {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let shares: Vec<_> = self.0.iter().map(|(name, figure)| format!("{name} {figure:.0}")).collect();
        f.write_str(&shares.join(", "))
    }
}

/// The reading with the median total.
pub(super) fn middle(readings: &[Shares]) -> Result<Shares> {
    let mut readings = readings.to_vec();
    readings.sort_by(|one, other| one.total().total_cmp(&other.total()));
    readings.get(readings.len() / 2).cloned().context("there is no reading")
}

/// The fields of `/proc/ID/stat` from the parent's id on.
fn stat(id: u32) -> Result<Vec<f64>> {
    let line = fs::read_to_string(format!("/proc/{id}/stat"))?;
    let (_, after_name) = line.rsplit_once(')').context("it has no name")?;
    Ok(after_name.split_whitespace().skip(1).map(str::parse).collect::<Result<_, _>>()?)
}

fn seconds(id: u32) -> Result<f64> {
    let user_and_system: f64 = stat(id)?.get(10..12).context("it has no times")?.iter().sum();
    Ok(user_and_system / TICKS_A_SECOND)
}

fn megabytes(id: u32) -> Result<f64> {
    let sums = fs::read_to_string(format!("/proc/{id}/smaps_rollup"))?;
    let pss = sums.lines().find_map(|line| line.strip_prefix("Pss:")?.trim().strip_suffix(" kB"));
    Ok(pss.context("it has no PSS")?.parse::<f64>()? / 1024.0)
}
