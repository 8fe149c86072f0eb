//! Properties of random sessions in every ring and procedure. `RINGSIDE_SEED=N` runs one session alone.

mod advice;
mod floor;
mod generator;
mod invariants;
mod secrets;

use std::{panic, sync::LazyLock};

use self::{floor::Script, generator::script};

const SEEDS: u64 = 320;

fn all_scripts() -> &'static [(u64, Script)] {
    static SCRIPTS: LazyLock<Vec<(u64, Script)>> = LazyLock::new(|| {
        let chosen = std::env::var("RINGSIDE_SEED").ok().and_then(|seed| seed.parse::<u64>().ok());
        chosen.map_or(0..SEEDS, |seed| seed..seed + 1).map(|seed| (seed, naming(seed, || script(seed)))).collect()
    });
    &SCRIPTS
}

fn naming<T>(seed: u64, work: impl FnOnce() -> T) -> T {
    panic::catch_unwind(panic::AssertUnwindSafe(work))
        .unwrap_or_else(|_| panic!("to repeat: RINGSIDE_SEED={seed} cargo test -p ringside-rules random"))
}

/// `property` says how many cases it met in a script, and a whole run must meet `at_least` of them.
fn holds(at_least: usize, property: impl Fn(&Script) -> usize) {
    let cases: usize = all_scripts().iter().map(|(seed, script)| naming(*seed, || property(script))).sum();
    assert!(is_one_seed() || cases >= at_least, "the random sessions met only {cases} such cases");
}

fn is_one_seed() -> bool {
    all_scripts().len() == 1
}
