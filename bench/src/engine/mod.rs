//! `engine`: the double-competitive engine against two bare matchers, on the same orders.

mod flow;
mod peers;
mod scenario;

use std::{hint::black_box, path::Path, time::Instant};

use anyhow::{Result, ensure};

use self::peers::Orders;
use crate::{
    report::Figure,
    timing::{self, Turn},
    trading::{Step, Trading},
};

const ROUNDS: usize = 21;

/// A session before its first command, and the commands.
struct Flow {
    trading: Trading,
    steps: Vec<Step>,
}

pub(crate) fn measure(scenario: Option<&Path>) -> Result<Figure> {
    let Flow { trading, steps } = scenario.map_or_else(flow::invent, scenario::read)?;
    ensure!(!steps.is_empty(), "there are no commands to time");
    let orders = Orders::of(trading.session.asset(), &steps)?;
    let per_command = |started: Instant| started.elapsed().as_secs_f64() * 1e6 / steps.len() as f64;

    let (mut ours, mut baseline, mut floor, mut made) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for turn in timing::interleaved(ROUNDS) {
        match turn {
            Turn::Ours => {
                let (mut trading, started) = (trading.clone(), Instant::now());
                steps.iter().for_each(|step| drop(black_box(trading.take(step))));
                ours.push(per_command(started));
                ensure!(trading.totals_are_right(), "the guarantee totals are wrong");
                made = orders.plain(trading.session.trades())?;
            }
            Turn::Baseline => {
                let (book, started) = (peers::orderbook_rs(), Instant::now());
                let trades = orders.through_orderbook_rs(&book)?;
                baseline.push(per_command(started));
                ensure!(
                    trades == made,
                    "orderbook-rs makes other trades; is an order refused, or a client on both sides?"
                );

                let (mut book, started) = (lobster::OrderBook::default(), Instant::now());
                let trades = orders.through_lobster(&mut book);
                floor.push(per_command(started));
                ensure!(trades == made, "lobster makes other trades");
            }
        }
    }
    let floor = timing::median(floor);
    Ok(Figure::new(timing::median(ours), timing::median(baseline), "µs")
        .note(format!("lobster, the floor: {floor:.3} µs"))
        .note(format!("{} commands; all three make the same {} trades", steps.len(), made.len())))
}
