//! No input panics a reader. `RINGSIDE_ROUNDS=N` tries N times as many inputs, and `RINGSIDE_SEED=N` other ones.

mod files;
mod mutation;
mod protocol;

use std::{
    fs,
    panic::{AssertUnwindSafe, catch_unwind},
    path::Path,
};

use anyhow::{Result, anyhow, ensure};
use rand::{SeedableRng, rngs::StdRng, seq::IndexedRandom};
use ringside_client::typed::{self, Language, Reading};
use ringside_rules::{Instant, Price, RingId};

use super::number_in;

struct Fuzzer {
    reader: &'static str,
    dice: StdRng,
    inputs: u64,
    /// Those that were not refused.
    taken: u64,
}

impl Fuzzer {
    fn new(reader: &'static str, inputs: u64) -> Result<Self> {
        let dice = StdRng::seed_from_u64(number_in("RINGSIDE_SEED")?.unwrap_or(0));
        Ok(Self { reader, dice, inputs: inputs * number_in("RINGSIDE_ROUNDS")?.unwrap_or(1), taken: 0 })
    }

    /// `read` tells whether it took the input.
    fn run(mut self, mut make: impl FnMut(&mut StdRng) -> Vec<u8>, mut read: impl FnMut(&[u8]) -> bool) -> Result<()> {
        for _ in 0..self.inputs {
            let input = make(&mut self.dice);
            let taken = catch_unwind(AssertUnwindSafe(|| read(&input))).map_err(|_| self.failure(&input))?;
            self.taken += u64::from(taken);
        }
        self.finish()
    }

    fn failure(&self, input: &[u8]) -> anyhow::Error {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("fuzz-{}", self.reader));
        match fs::write(&path, input) {
            Ok(()) => anyhow!("the {} reader panicked on the input in {}", self.reader, path.display()),
            Err(_) => anyhow!("the {} reader panicked on {}", self.reader, input.escape_ascii()),
        }
    }

    /// Inputs that are all refused at the door, or all harmless, would prove little.
    fn finish(self) -> Result<()> {
        let Self { reader, inputs, taken, .. } = self;
        println!("{reader}: {inputs} inputs, {taken} taken");
        ensure!(taken * 50 > inputs && taken < inputs, "the {reader} reader took {taken} of {inputs} inputs");
        Ok(())
    }
}

#[test]
fn numbers_and_times() -> Result<()> {
    let good =
        ["21.000,50", "1,234", "1 234 567.8 lei/t", "-0,005", "€12'500", "21000.50", "10:31", "05.03.2027 14:00:30"];
    let zone = "ro-general".parse::<RingId>()?.zone;
    let make = |dice: &mut StdRng| {
        let text = good.choose(dice).copied().unwrap_or_default();
        mutation::bytes(dice, text.as_bytes())
    };
    Fuzzer::new("number", 20_000)?.run(make, |input| {
        let text = String::from_utf8_lossy(input);
        let time = typed::read_time(&text, zone, Instant::from_millis(1_803_974_340_000));
        let (written, exact) = (time.map(|time| typed::write_time(time, zone)), text.parse::<Price>());
        let Reading::One(number) = typed::read(&text) else { return written.is_some() || exact.is_ok() };
        for language in [Language::Ro, Language::En] {
            assert_eq!(typed::read(&typed::write(number, 0, language)), Reading::One(number));
        }
        true
    })
}
