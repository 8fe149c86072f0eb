//! Advice is right when following it does what it says, and a tick less does not.

use ringside_rules::*;

use super::{
    floor::{Floor, Script, verdict},
    holds,
};

/// Calls `check` after every accepted move, and adds up the cases that it met.
fn at_every_step(script: &Script, check: impl Fn(&Floor) -> usize) -> usize {
    let mut floor = Floor::open(&script.definition);
    script.moves.iter().map(|next| floor.play(next).map_or(0, |_| check(&floor))).sum()
}

/// Whether `order` would lead at `price`, and meet a price that is shown. `None` if it may not go there now.
fn leads_at(floor: &Floor, order: &Order, price: Price) -> Option<bool> {
    let mut session = floor.session.clone();
    if order.price != Some(price) {
        let to = Amendment { price: Some(price), ..Amendment::default() };
        let command = Command::Amend { order: order.id.clone(), version: None, to };
        let checked = verdict(&session, floor.now, order.firm.as_ref()?.as_str(), &command).ok()?;
        session.execute(checked, Author::by_hand("broker".into()), || "unused".into());
    }
    let initiator = session.initiators().next()?;
    let any_price = initiator.side.improve(price, Price::new(500.into()));
    let ceiling = initiator.price.filter(|_| session.asset().kind == Kind::DeltaT).unwrap_or(any_price);
    Some(session.fills_at(initiator, ceiling).first().is_some_and(|fill| fill.order == order.id))
}

#[test]
fn the_lead_price_puts_an_order_first_and_one_tick_less_does_not() {
    let check = |floor: &Floor| {
        let tick = floor.session.asset().tick;
        let can_be_followed = |order: &&Order| match floor.session.lead(order, tick) {
            Lead::At { price, .. } => leads_at(floor, order, price).is_some_and(|leads| {
                assert!(leads, "{order:?} at {price}");
                let less = order.side.opposite().improve(price, tick);
                assert_eq!(leads_at(floor, order, less), Some(false), "{order:?} at {less}");
                true
            }),
            held_or_not => {
                let leads = order.price.and_then(|price| leads_at(floor, order, price));
                assert_eq!(leads, Some(held_or_not == Lead::Held), "{order:?}");
                false
            }
        };
        floor.session.counter_orders().filter(can_be_followed).count()
    };
    holds(1000, |script| match script.definition.asset.kind {
        Kind::Ceiling | Kind::DeltaT => at_every_step(script, check),
        _ => 0,
    });
}

#[test]
fn the_covering_ceiling_gets_the_top_of_the_ladder_and_one_tick_less_does_not() {
    let check = |Floor { session, .. }: &Floor| {
        let is_covered = |initiator: &&Order| {
            let Some(ceiling) = session.covering_ceiling(initiator) else { return false };
            let gets =
                |ceiling| session.fills_at(initiator, ceiling).iter().map(|fill| fill.quantity).sum::<Quantity>();
            let top = session.ladder(initiator).last().map(|rung| rung.quantity);
            assert_eq!(Some(gets(ceiling)), top);
            assert!(Some(gets(initiator.side.opposite().improve(ceiling, session.asset().tick))) < top);
            true
        };
        session.initiators().filter(is_covered).count()
    };
    holds(1000, |script| at_every_step(script, check));
}
