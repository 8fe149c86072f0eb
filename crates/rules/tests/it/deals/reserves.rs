//! What follows the promotion of a reserve: who is at fault, what is at stake, and the initiator's choice.

use chrono::TimeDelta;
use ringside_rules::{
    Side::*,
    deal::{DealCommand::*, Ground::*, *},
    *,
};

use super::world::{COORDINATOR, E, G, M, P, World, asset, report, uphold, with_reserves};
use crate::story::read;

/// `i` has reported `a`, so `b` has contract 2.
fn replaced(definition: Definition) -> World {
    let mut world = World::filled(definition);
    world.both_sign(1).does("i", report(1, Buy, SaleNotSigned));
    world
}

fn dismiss(claim: u32) -> DealCommand {
    Dismiss { asset: asset(), claim, reason: "A semnat".into() }
}

#[test]
fn an_initiator_that_defaults_after_a_promotion_loses_its_whole_guarantee() {
    let mut world = replaced(with_reserves(G, Kind::Ceiling));
    world.pay("a").does(COORDINATOR, uphold(1));
    world.both_sign(2).does("b", report(2, Sell, SaleNotSigned)).does(COORDINATOR, uphold(2));
    // What it got from `a` it has lost to `b`.
    assert_eq!(world.gains(), ["0", "-1000", "1000", "0"]);
}

#[test]
fn two_winners_default_in_a_row_and_the_second_reserve_wins() {
    let mut world = replaced(with_reserves(P, Kind::Ceiling));
    world.both_sign(2).does("i", report(2, Buy, SaleNotSigned));
    world.pay("a").pay("b").does(COORDINATOR, uphold(1)).does(COORDINATOR, uphold(2));
    assert_eq!(world.trades(), ["a 100 @ 990", "b 100 @ 995", "c 100 @ 998"]);
    assert_eq!(world.gains(), ["2000", "-1000", "-1000", "0"]);
    world.both_sign(3).does("c", report(3, Sell, SaleNotSigned)).does(COORDINATOR, uphold(3));
    assert_eq!(world.gains(), ["1000", "-1000", "-1000", "1000"]);
}

#[test]
fn a_replaced_winner_is_at_fault_only_once_the_report_is_upheld() {
    let mut world = replaced(with_reserves(P, Kind::Ceiling));
    assert_eq!(world.contract(1).end, Some(ContractEnd::Replaced { at: world.now }));
    assert_eq!(world.charge("a").state(), ChargeState::Estimated);
    world.invoice("a").does(COORDINATOR, uphold(1));
    let failed = ContractEnd::Failed { at: world.now, at_fault: Sell, ground: SaleNotSigned };
    assert_eq!((world.contract(1).end, world.charge("a").state()), (Some(failed), ChargeState::Paid));
    assert_eq!(world.send("a", report(1, Sell, SaleNotSigned)), Err("contract_over"));
}

#[test]
fn a_winner_replaced_on_a_report_that_falls_owes_no_commission() {
    for (who, end) in [(COORDINATOR, dismiss(1)), ("i", WithdrawClaim { asset: asset(), claim: 1 })] {
        let mut world = replaced(with_reserves(P, Kind::Ceiling));
        world.does(who, end);
        assert_eq!(world.contract(1).end, Some(ContractEnd::Replaced { at: world.now }));
        assert_eq!((world.charge("a").state(), world.blocked()[1].as_str()), (ChargeState::Waived, "0"));
        assert_eq!(world.send("i", report(1, Buy, SaleNotSigned)), Err("contract_over"));
    }

    let mut certificates = with_reserves(E, Kind::DeltaT);
    certificates.asset.terms.contracting_authority = true;
    let (mut world, ask) = (replaced(certificates), || AskRefund { asset: asset(), trade: 1, side: Sell });
    assert_eq!(world.pay("a").send("a", ask()), Err("no_ground"));
    assert_eq!(world.does(COORDINATOR, dismiss(1)).does("a", ask()).charge("a").refundable(), read("5"));
}

#[test]
fn a_replaced_winner_s_own_claim_puts_the_initiator_at_fault_whichever_came_first() {
    for (ring, kind) in [(P, Kind::Ceiling), (M, Kind::DeltaT)] {
        for (reports, winners) in [([("a", Sell), ("i", Buy)], 1), ([("i", Buy), ("a", Sell)], 2)] {
            let mut world = World::filled(with_reserves(ring, kind));
            world.pay("a").both_sign(1);
            for (firm, side) in reports {
                world.does(firm, report(1, side, SaleNotSigned));
            }
            world.does(COORDINATOR, uphold(winners));
            let failed = ContractEnd::Failed { at: world.now, at_fault: Buy, ground: SaleNotSigned };
            assert_eq!((world.contract(1).end, world.charge("a").refundable()), (Some(failed), read("742.5")));
            // The other half backs the reserve's contract, which in M falls with the asset.
            assert_eq!(world.gains(), ["-500", "500", "0", "0"]);
            assert_eq!(world.contract(2).end.is_some(), ring == M);
        }
    }
}

/// A claim is upheld against `a`, which never signed the exchange contract.
fn choosing() -> World {
    let mut definition = with_reserves(P, Kind::Ceiling);
    definition.asset.terms.promotion = Promotion::Chosen { conditions: "Cea care livrează prima".into() };
    let mut world = World::filled(definition);
    let (signature, end) = (world.signature(1, Buy), world.contract(1).sign_by);
    world.does("i", signature).until(end).pay("a").does(COORDINATOR, uphold(1));
    world
}

fn promote(reserve: &str) -> DealCommand {
    Promote { asset: asset(), trade: 1, reserve: Some(reserve.into()) }
}

#[test]
fn where_the_initiator_chooses_an_upheld_claim_promotes_the_reserve_that_it_names() {
    let mut world = choosing();
    assert_eq!((world.trades().len(), world.blocked()), (1, ["1000", "0", "1000", "1500"].map(String::from)));
    let task = world.to_do("i").remove(0);
    assert_eq!((task.due, task.loss), (Some(world.now + TimeDelta::hours(24)), Loss::Reserves));
    assert_eq!(world.send("a", promote("c")), Err("unknown"));
    assert_eq!(world.send("i", promote("a")), Err("invalid"));
    assert_eq!(world.does("i", promote("c")).trades()[1..], ["c 100 @ 998"]);
    assert_eq!(world.send("i", promote("b")), Err("not_offered"));
}

#[test]
fn if_the_initiator_names_no_reserve_in_24_hours_they_are_all_freed() {
    let mut world = choosing();
    world.wait(TimeDelta::hours(24) - TimeDelta::milliseconds(1));
    assert_eq!(world.order("b").status, Status::Reserve);
    world.wait(TimeDelta::milliseconds(1));
    assert_eq!((world.trades().len(), world.blocked()), (1, ["0"; 4].map(String::from)));
}
