//! Invented order flow: orders come and go around a price that wanders, and a few of them cross.

use anyhow::Result;
use chrono::{NaiveDate, TimeDelta};
use rand::{Rng, SeedableRng, rngs::StdRng};
use ringside_rules::{
    Asset, ClientCode, Command, Confidential, Definition, Kind, Money, OrderId, Parties, Schedule, Side,
};

use super::Flow;
use crate::{
    market::{order, price},
    trading::{AMPLE, Member, OPENING, Step, Trading, double_ring},
};

const COMMANDS: i64 = 50_000;
const FIRMS: usize = 8;
/// About as many rest at any time.
const RESTING: usize = 300;

/// Buyers and sellers are different clients, since the peers would let a client trade with itself.
fn client(firm: usize, side: Side) -> ClientCode {
    format!("C{firm}{side:?}").to_uppercase().into()
}

pub(super) fn invent() -> Result<Flow> {
    let ring = double_ring()?;
    let (free, end) = (OPENING + TimeDelta::hours(1), Some(OPENING + TimeDelta::hours(2)));
    let definition = Definition {
        asset: Asset::new(ring, Kind::Double, "Motorină", price(500_000)),
        confidential: Confidential { parties: Parties::Anyone, reference_price: None },
        schedule: Schedule { entry_deadline: None, opening: Some(OPENING), free, closing: None, end },
        steps: None,
    };
    let member = |firm| {
        let clients = vec![client(firm, Side::Buy), client(firm, Side::Sell)];
        let mut member = Member::new(format!("F{firm}").into(), ring, Money::new(AMPLE.into()), clients);
        member.approve(ring, Some(client(firm, Side::Sell)), NaiveDate::MAX);
        member
    };
    Ok(Flow { trading: Trading::new(definition, (0..FIRMS).map(member).collect())?, steps: steps() })
}

/// A withdrawal may come after its order was filled, as it does in real flow.
fn steps() -> Vec<Step> {
    let (mut chance, mut middle) = (StdRng::seed_from_u64(1), 500_000);
    let mut entered: Vec<(usize, OrderId)> = Vec::new();
    let step = |number: i64| {
        let at = OPENING + TimeDelta::milliseconds(50 * number);
        if chance.random_range(0..2 * RESTING) < entered.len() {
            let (firm, order) = entered.swap_remove(chance.random_range(0..entered.len()));
            return Step { at, firm, order: order.clone(), command: Command::Withdraw { order } };
        }
        middle += chance.random_range(-1..=1);
        let (firm, side) = (chance.random_range(0..FIRMS), if chance.random() { Side::Buy } else { Side::Sell });
        let behind = chance.random_range(-30..400);
        let limit = price(if side == Side::Buy { middle - behind } else { middle + behind });
        let id = OrderId::from(format!("{:012X}", chance.random::<u64>() >> 16));
        entered.push((firm, id.clone()));
        Step { at, firm, order: id, command: order(&client(firm, side), side, chance.random_range(1..=200), limit) }
    };
    (0..COMMANDS).map(step).collect()
}
