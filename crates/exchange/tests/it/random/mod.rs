//! Properties of random sessions in every ring and procedure. `RINGSIDE_SEED=N` plays one alone.

mod agreement;
mod draw;
mod player;
mod secrets;

use std::{env, thread};

use ringside_rules::{Kind, RingId};

fn procedures() -> Vec<(RingId, Kind)> {
    RingId::all().flat_map(|ring| ring.kinds().into_iter().map(move |kind| (ring, kind))).collect()
}

fn number_in(variable: &str) -> Option<u64> {
    env::var(variable).ok().map(|number| number.parse().unwrap())
}

/// Plays each of so many cases once, or `RINGSIDE_ROUNDS` times, and then on until `play` says that the run has met
/// all that it should: a property must not hold for want of cases.
async fn play_until_enough(cases: usize, mut play: impl AsyncFnMut(u64) -> bool) {
    if let Some(seed) = number_in("RINGSIDE_SEED") {
        play(seed).await;
        return;
    }
    let least = cases as u64 * number_in("RINGSIDE_ROUNDS").unwrap_or(1);
    for seed in 0..least * 5 {
        if play(seed).await && seed + 1 >= least {
            return;
        }
    }
    panic!("the random sessions met too few of the cases that matter");
}

/// Says how to repeat a session that fails while it lives.
struct Playing(u64);

impl Drop for Playing {
    fn drop(&mut self) {
        if thread::panicking() {
            eprintln!("to repeat: RINGSIDE_SEED={} cargo test -p ringside-exchange random", self.0);
        }
    }
}
