//! Each option for a remainder, in every ring and procedure: where it applies, and where it does not.

use chrono::TimeDelta;
use ringside_rules::{
    Kind::*,
    deal::{DealCommand::*, *},
    *,
};

use super::world::{COORDINATOR, E, G, M, P, V, World, asset, local, name_of, with_reserves};
use crate::story::{definition, read};

const SINGLE: [(&str, Kind); 8] =
    [(P, Ceiling), (P, Outcry), (M, DeltaT), (E, DeltaT), (E, Outcry), (G, Ceiling), (G, Outcry), (V, Outcry)];
const RING_ROUND: [(&str, Kind); 3] = [(P, Outcry), (E, Outcry), (G, Outcry)];
const HELD: [(&str, Kind); 5] = [(P, Ceiling), (P, Outcry), (E, Outcry), (G, Ceiling), (G, Outcry)];
const NEGOTIATED: [(&str, Kind); 3] = [(P, Ceiling), (P, Outcry), (E, Outcry)];

/// Past the round in the ring, where there is one.
fn choosing(definition: Definition) -> World {
    let mut world = World::short(definition);
    if world.remainder().ring_until.is_some() {
        world.does("i", LeaveRing { asset: asset() });
    }
    world
}

/// Runs `story` in the procedures that give `option`, and has every other refuse it.
fn row(given: &[(&str, Kind)], option: &DealCommand, story: impl Fn(&mut World)) {
    for (ring, kind) in SINGLE {
        let in_ring = matches!(option, NegotiateInRing { .. });
        let mut world = if in_ring { World::short } else { choosing }(definition(ring, kind));
        let is_listed = world.choices("i").iter().any(|choice| name_of(&choice.command) == name_of(option));
        let applies = given.contains(&(ring, kind));
        assert_eq!(is_listed, applies, "{ring} {kind}");
        let verdict = world.judge("i", option).map_err(|refusal| (refusal.fault, refusal.citation.map(|it| it.topic)));
        let refused = Err((DealFault::NotOffered, Some(Topic::Remainder)));
        assert_eq!(verdict, if applies { Ok(()) } else { refused }, "{ring} {kind}");
        if applies {
            story(&mut world);
        }
    }
}

fn in_ring(counter: &str, quantity: &str, price: &str) -> DealCommand {
    NegotiateInRing { asset: asset(), counter: counter.into(), price: read(price), quantity: read(quantity) }
}

fn more(counter: &str, quantity: &str) -> DealCommand {
    AskForMore { asset: asset(), counter: counter.into(), quantity: read(quantity) }
}

fn accept(counter: &str) -> DealCommand {
    AcceptOrder { asset: asset(), counter: counter.into() }
}

fn offer(counter: &str, price: &str) -> DealCommand {
    NegotiatePrice { asset: asset(), counter: counter.into(), price: read(price) }
}

fn react(proposal: u32, reaction: Reaction) -> DealCommand {
    React { asset: asset(), proposal, reaction }
}

fn cancel() -> DealCommand {
    CancelRemainder { asset: asset(), order: "i".into() }
}

#[test]
fn the_initiator_negotiates_in_the_ring_with_the_orders_in_rank() {
    row(&RING_ROUND, &in_ring("b", "60", "1000"), |world| {
        assert_eq!(world.send("i", in_ring("c", "60", "1000")), Err("premature"));
        assert_eq!(world.send("c", react(1, Reaction::Accept)), Err("unknown"));
        world.does("b", react(1, Reaction::Decline)).does("i", in_ring("c", "60", "1000"));
        world.does("c", react(2, Reaction::Counter { price: read("1004") })).does("i", react(3, Reaction::Accept));
        assert_eq!(world.trades(), ["a 40 @ 990", "c 60 @ 1004"]);
        assert_eq!(world.remainder().end, Some(RemainderEnd::Filled { at: world.now }));
        assert_eq!((world.order("b").status, world.order("b").guarantee().is_zero()), (Status::Expired, true));
    });
}

#[test]
fn the_round_in_the_ring_comes_before_the_other_options_and_ends_by_itself() {
    for (ring, kind) in RING_ROUND {
        let mut world = World::short(definition(ring, kind));
        assert_eq!(world.send("i", in_ring("c", "60", "1000")), Err("not_next_in_rank"));
        for later in [accept("b"), more("a", "10"), cancel()] {
            assert_eq!(world.send("i", later), Err("premature"));
        }
        world.does("i", in_ring("b", "60", "1000")).wait(TimeDelta::minutes(3));
        assert_eq!(world.send("b", react(1, Reaction::Accept)), Err("term_over"));
        world.does("i", in_ring("c", "60", "1000")).wait(TimeDelta::minutes(12));
        assert_eq!(world.send("i", in_ring("b", "60", "1000")), Err("already_done"));
        world.does("i", accept("b"));
    }
}

#[test]
fn in_the_ring_the_quantity_goes_down_in_petroleum_and_general_and_up_in_emissions() {
    for (ring, kind) in RING_ROUND {
        let mut less = World::short(definition(ring, kind));
        assert_eq!(less.send("i", in_ring("b", "50", "1010")), if ring == E { Err("invalid") } else { Ok(()) });
        if ring != E {
            less.does("b", react(1, Reaction::Accept));
            assert_eq!((less.order("i").quantity, less.order("i").status), (read("90"), Status::Filled));
            assert_eq!(less.order("i").guarantee(), read("900"));
        }

        let mut whole = World::after(definition(ring, kind), |it| it.partial("i", 100, "1000").total("b", 130, "1010"));
        let verdict = whole.send("i", in_ring("b", "130", "1000"));
        assert_eq!(verdict, if ring == E { Ok(()) } else { Err("no_order_left") });
        if ring == E {
            whole.does("b", react(1, Reaction::Accept));
            assert_eq!((whole.trades(), whole.order("i").guarantee()), (vec!["b 130 @ 1000".into()], read("1300")));
        }
    }
}

#[test]
fn the_initiator_asks_a_winner_for_more_at_its_price() {
    row(&HELD, &more("a", "25"), |world| {
        assert_eq!(world.send("a", react(1, Reaction::Counter { price: read("995") })), Err("not_offered"));
        assert_eq!(world.to_do("a")[0].loss, Loss::Proposal);
        world.does("a", react(1, Reaction::Accept));
        assert_eq!(world.trades(), ["a 40 @ 990", "a 25 @ 990"]);
        assert_eq!((world.order("a").guarantee(), world.charge("a").value), (read("650"), read("64350")));
        assert_eq!(world.send("i", more("a", "36")), Err("invalid"));
        assert_eq!(world.send("i", more("b", "10")), Err("not_next_in_rank"));
        assert_eq!(world.remainder().end, None);
    });
}

#[test]
fn more_is_asked_of_the_best_price_first_and_needs_the_guarantee_for_it() {
    let mut world = World::after(definition(G, Ceiling), |story| {
        story.partial("i", 10000, "1000").partial("a", 9000, "995").partial("b", 40, "990")
    });
    assert_eq!(world.send("i", more("a", "900")), Err("not_next_in_rank"));
    world.does("i", more("b", "900")).does("i", WithdrawProposal { asset: asset(), proposal: 1 });
    assert_eq!(world.send("i", more("a", "900")), Err("not_next_in_rank"));
    world.does("i", more("b", "900")).wait(TimeDelta::hours(2)).does("i", more("a", "900"));
    let (firm, _) = world.books.firms.get_mut(&"a".into()).expect("it is a member");
    firm.ledger.deposits[0].notice.amount = read("98999.99");
    assert_eq!(world.send("a", react(3, Reaction::Accept)), Err("guarantee_insufficient"));
    assert!(world.to_do("a").iter().any(|task| task.loss == Loss::Proposal));
}

#[test]
fn the_initiator_defers_and_accepts_an_untraded_order() {
    row(&HELD, &accept("b"), |world| {
        assert_eq!(world.trades(), ["a 40 @ 990", "b 60 @ 1010"]);
        assert_eq!((world.order("i").status, world.order("c").status), (Status::Filled, Status::Expired));
        assert_eq!(world.contract(2).terms.seller.firm_name, "Demo b SRL");
        assert_eq!(world.blocked(), ["1000", "400", "600", "0"]);
    });
}

#[test]
fn held_orders_are_accepted_in_rank_under_the_pair_rule() {
    let mut world = World::after(definition(G, Ceiling), |story| {
        story.partial("i", 100, "1000").total("a", 130, "1005").partial("b", 60, "1010").partial("c", 80, "1020")
    });
    assert_eq!(world.send("i", accept("a")), Err("pair_rule"));
    assert_eq!(world.send("i", accept("c")), Err("not_next_in_rank"));
    assert_eq!(world.send("b", accept("b")), Err("unknown"));
    world.does("i", accept("b")).does("i", accept("c"));
    assert_eq!(world.trades(), ["b 60 @ 1010", "c 40 @ 1020"]);
}

#[test]
fn while_it_defers_the_initiator_negotiates_the_price_with_the_best_order_alone() {
    row(&NEGOTIATED, &offer("b", "1002"), |world| {
        world.does("b", react(1, Reaction::Decline));
        assert_eq!(world.send("i", offer("c", "1002")), Err("not_next_in_rank"));
        assert_eq!(world.send("i", offer("b", "1002.5")), Err("bad_value"));
        world.does("i", offer("b", "1005"));
        assert_eq!(world.seen_by("c").deals.of(&asset()).proposals().count(), 0);
        world.does("b", react(2, Reaction::Accept));
        assert_eq!(world.trades(), ["a 40 @ 990", "b 60 @ 1005"]);
    });
}

#[test]
fn only_petroleum_s_electronic_session_needs_the_best_order_to_cover_the_remainder() {
    for (ring, kind) in NEGOTIATED {
        let mut world =
            World::after(definition(ring, kind), |it| it.partial("i", 100, "1000").partial("b", 60, "1010"));
        let verdict = world.wait(TimeDelta::minutes(15)).send("i", offer("b", "1000"));
        assert_eq!(verdict, if kind == Ceiling { Err("does_not_cover") } else { Ok(()) });
    }
}

#[test]
fn the_term_is_extended_for_the_best_order_alone_and_further_on_a_justified_request() {
    row(&[(P, Ceiling)], &Extend { asset: asset() }, |world| {
        assert_eq!(world.remainder().until, local("2026-03-10 13:15"));
        assert_eq!(world.needs("c"), [Need::InitiatorsDecision { until: local("2026-03-06 13:15") }]);
        world.until(local("2026-03-06 13:15"));
        assert_eq!((world.order("b").status, world.order("c").status), (Status::Held, Status::Expired));
        assert_eq!(world.send("i", more("a", "10")), Err("no_order_left"));

        let plea = AskLonger { asset: asset(), until: local("2026-03-12 12:00"), reason: "Aprobare".into() };
        world.does("i", plea.clone()).does(COORDINATOR, DecideLonger { asset: asset(), grant: false });
        assert_eq!(world.remainder().until, local("2026-03-10 13:15"));
        world.does("i", plea).does(COORDINATOR, DecideLonger { asset: asset(), grant: true });
        let seen = world.seen_by("b").deals.of(&asset()).holding().map(|row| (row.until, row.plea.clone()));
        assert_eq!(seen, Some((local("2026-03-12 12:00"), None)));
        world.until(local("2026-03-12 11:59")).does("i", accept("b"));
    });
}

#[test]
fn every_ring_reschedules_and_only_moldova_s_exchange_may_refuse() {
    for (ring, kind) in SINGLE {
        let mut world = choosing(definition(ring, kind));
        let (date, ceiling) = ((ring != V).then(|| read("2026-03-06")), (ring != V).then(|| read("1015")));
        world.does("i", Reschedule { asset: asset(), order: "i".into(), date, ceiling });
        assert_eq!(world.remainder().end, Some(RemainderEnd::Rescheduled { at: world.now }));
        assert_eq!(world.blocked()[2..], ["0", "0"]);

        let request = world.books.deals.request(1).expect("it is a request").clone();
        let definition = Box::new(request.draft(&world.books, world.now));
        assert_eq!((definition.asset.quantity, definition.confidential.reference_price), (Some(read("60")), ceiling));
        let refusal = world.send(COORDINATOR, RefuseRequest { request: 1, reason: "Nu".into() });
        assert_eq!(refusal, if ring == M { Ok(()) } else { Err("not_offered") }, "{ring}");
        if ring != M {
            world.does(COORDINATOR, Generate { request: 1, definition, fee: Money::ZERO });
            assert_eq!(world.books.sessions[&"A-2".into()].stage(), Stage::Scheduled);
        }
    }
}

#[test]
fn every_ring_cancels_the_remainder_and_its_untraded_orders_become_reserves() {
    for (ring, kind) in SINGLE {
        let mut world = choosing(with_reserves(ring, kind));
        assert_eq!(world.send("a", cancel()), Err("unknown"));
        world.does("i", cancel());
        assert_eq!(
            ["i", "b", "c"].map(|it| world.order(it).status),
            [Status::Expired, Status::Reserve, Status::Reserve]
        );
        assert_eq!(world.blocked(), ["1000", "400", "600", "800"]);
        assert_eq!(world.send("i", cancel()), Err("already_done"));
    }
}

#[test]
fn with_nothing_chosen_the_remainder_is_cancelled_after_24_hours() {
    for (ring, kind) in SINGLE {
        let mut world =
            World::after(definition(ring, kind), |it| it.partial("i", 100, "1000").partial("b", 60, "1010"));
        let (end, held) = (world.now + TimeDelta::hours(24), HELD.contains(&(ring, kind)));
        let decide = Errand::Decide { order: "i".into() };
        let waiting = world.to_do("i").into_iter().map(|task| (task.errand, task.due, task.loss));
        assert_eq!(Vec::from_iter(waiting), [(decide, Some(end), Loss::RemainderCancelled)]);
        world.until(end - TimeDelta::milliseconds(1));
        assert_eq!((world.remainder().end, world.order("b").status == Status::Held), (None, held), "{ring} {kind}");
        world.until(end);
        assert_eq!(world.remainder().end, Some(RemainderEnd::Lapsed { at: end }));
        assert_eq!((world.blocked(), world.to_do("i")), (["0"; 4].map(String::from), vec![]));
        assert_eq!(world.send("i", cancel()), Err("term_over"));
    }
}

#[test]
fn with_no_remainder_or_no_initiator_there_is_nothing_to_reschedule_or_cancel() {
    let direct = World::after(definition(G, Direct), |story| story.partial("i", 100, "1000"));
    let double = World::after(definition(P, Double), |story| story.partial("i", 100, "1000").partial("a", 40, "990"));
    for mut world in [World::filled(definition(P, Ceiling)), direct, double] {
        assert_eq!(world.deal().remainders().count(), 0);
        assert_eq!(world.send("i", cancel()), Err("unknown"));
        let again = Reschedule { asset: asset(), order: "i".into(), date: Some(read("2026-03-20")), ceiling: None };
        assert_eq!(world.send("i", again), Err("unknown"));
    }
}
