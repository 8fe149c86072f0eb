//! A deal that goes wrong: claims, forfeits, promoted reserves, and what becomes of the commission.

use chrono::TimeDelta;
use ringside_rules::{
    Side::*,
    deal::{DealCommand::*, Ground::*, *},
    *,
};

use super::world::{COORDINATOR, E, G, M, P, RINGS, V, World, asset, report, uphold, with_reserves};
use crate::story::{definition, read};

#[test]
fn the_winner_does_not_sign_so_the_reserve_wins_and_unpaid_commission_is_taken_first() {
    // 99,000 of value at 0.75%, 0.75%, 2% and 1%, against a guarantee of 1,000.
    for (ring, kind, compensation) in
        [(P, Kind::Ceiling, "257.5"), (M, Kind::DeltaT, "257.5"), (G, Kind::Ceiling, "0"), (V, Kind::Outcry, "10")]
    {
        let mut world = World::filled(with_reserves(ring, kind));
        world.both_sign(1).does("i", report(1, Buy, SaleNotSigned));
        assert_eq!(world.trades(), ["a 100 @ 990", "b 100 @ 995"]);
        assert_eq!((world.order("i").traded, world.order("i").traded_value), (read("100"), read("99500")));
        assert_eq!(world.order("c").status, Status::Reserve);
        assert_eq!(world.send(COORDINATOR, uphold(1)), Err("premature"));

        world.invoice("a").does(COORDINATOR, uphold(1));
        assert_eq!(world.gains(), [compensation, "-1000", "0", "0"], "{ring}");
        assert_eq!(world.charge("a").outstanding(), read(if ring == G { "980" } else { "0" }));
        assert_eq!(world.send(COORDINATOR, uphold(1)), Err("already_done"));
        world.both_sign(2).both_confirm(2, Fact::SaleSigned).both_confirm(2, Fact::Performed).pay("b").pay("i");
        assert_eq!(world.blocked(), ["0"; 4]);
    }
}

#[test]
fn in_emissions_the_board_shares_out_the_guarantee_of_a_party_that_owes_both() {
    let mut world = World::filled(definition(E, Kind::DeltaT));
    world.both_sign(1).both_confirm(1, Fact::SaleSigned).invoice("a").does("i", report(1, Buy, NotPerformed));
    let share = |amount: &str| Uphold { asset: asset(), claim: 1, exchange_share: Some(read(amount)) };
    assert_eq!(world.send(COORDINATOR, uphold(1)), Err("missing"));
    assert_eq!(world.send(COORDINATOR, share("5.01")), Err("too_much"));
    assert_eq!(world.does(COORDINATOR, share("2")).gains(), ["998", "-1000", "0", "0"]);
    assert_eq!(world.charge("a").outstanding(), read("3"));
}

#[test]
fn a_missed_signature_opens_a_claim_that_a_late_one_withdraws() {
    for (ring, kind) in RINGS {
        let mut world = World::filled(with_reserves(ring, kind));
        let end = world.contract(1).sign_by;
        assert_eq!(world.until(end - TimeDelta::milliseconds(1)).deal().claims().count(), 0);
        assert_eq!(world.send("i", report(1, Buy, ContractNotSigned)), Err("no_ground"));
        let late = world.signature(1, Buy);
        world.until(end).does("i", late);
        let open = world.deal().claims().filter(|claim| claim.is_open()).map(|claim| claim.against.to_string());
        assert_eq!(Vec::from_iter(open), ["a"]);

        world.pay("a").does(COORDINATOR, uphold(2));
        assert_eq!((world.gains()[0].as_str(), world.trades()[1].as_str()), ("1000", "b 100 @ 995"), "{ring}");
        assert_eq!(world.send("a", world.signature(1, Sell)), Err("contract_over"));
    }
}

#[test]
fn a_claim_holds_the_guarantee_until_it_is_dismissed() {
    let mut world = World::filled(definition(G, Kind::Ceiling));
    world.pay("a").both_sign(1).both_confirm(1, Fact::SaleSigned).does("i", report(1, Buy, NotPerformed));
    assert_eq!(world.send("i", report(1, Buy, NotPerformed)), Err("already_done"));
    assert_eq!(world.send("a", WithdrawClaim { asset: asset(), claim: 1 }), Err("unknown"));
    assert_eq!(world.needs("a").last(), Some(&Need::Claim { claim: 1 }));
    world.does(COORDINATOR, Dismiss { asset: asset(), claim: 1, reason: "Marfa a fost livrată".into() });
    assert_eq!((world.contract(1).end, world.needs("a").len()), (None, 2));
    assert_eq!(world.send("a", report(1, Sell, BondNotPosted)), Err("not_offered"));
}

#[test]
fn a_bond_not_posted_is_a_ground() {
    let mut bonded = definition(M, Kind::DeltaT);
    bonded.asset.terms.performance_bond = true;
    let mut world = World::filled(bonded);
    world.pay("a").both_sign(1).both_confirm(1, Fact::SaleSigned).does("i", report(1, Buy, BondNotPosted));
    assert_eq!(world.does(COORDINATOR, uphold(1)).gains(), ["2000", "-2000", "0", "0"]);
}

#[test]
fn reserves_are_promoted_in_rank_as_far_as_the_quantity_goes_or_as_the_initiator_chooses() {
    let session = |promotion| {
        let mut definition = with_reserves(P, Kind::Ceiling);
        definition.asset.terms.promotion = promotion;
        let mut world = World::after(definition, |story| {
            story.partial("i", 100, "1000").partial("a", 100, "990").partial("b", 30, "995").partial("c", 150, "998")
        });
        world.both_sign(1);
        world
    };
    let naming = |reserve: &str| {
        let (note, reserve) = ("Notificare".into(), Some(reserve.into()));
        Report { asset: asset(), trade: 1, side: Buy, ground: SaleNotSigned, note, reserve }
    };
    let mut in_rank = session(Promotion::FirstInRank);
    assert_eq!(in_rank.send("i", naming("c")), Err("not_taken"));
    assert_eq!(in_rank.does("i", report(1, Buy, SaleNotSigned)).trades()[1..], ["b 30 @ 995", "c 70 @ 998"]);

    let mut chosen = session(Promotion::Chosen { conditions: "Cea care livrează totul".into() });
    assert_eq!(chosen.send("i", naming("a")), Err("invalid"));
    assert_eq!(chosen.does("i", naming("c")).trades()[1..], ["c 100 @ 998"]);
    assert_eq!((chosen.order("b").status, chosen.order("c").status), (Status::Reserve, Status::Expired));
}

#[test]
fn what_the_initiator_s_fault_does_to_the_other_party_s_commission_depends_on_the_ring() {
    let defaulted = |mut definition: Definition, authority| {
        definition.asset.terms.contracting_authority = authority;
        let mut world = World::filled(definition);
        world.pay("a").pay("i").both_sign(1).does("a", report(1, Sell, SaleNotSigned)).does(COORDINATOR, uphold(1));
        assert_eq!((world.gains(), world.trades().len()), (["-1000", "1000", "0", "0"].map(String::from), 1));
        world
    };
    let ask = || AskRefund { asset: asset(), trade: 1, side: Sell };
    let mut petroleum = defaulted(with_reserves(P, Kind::Ceiling), false);
    assert_eq!((petroleum.charge("a").refundable(), petroleum.blocked()), (read("742.5"), ["0"; 4].map(String::from)));
    petroleum.does(COORDINATOR, RecordRefund { asset: asset(), order: "a".into() });
    assert_eq!(petroleum.charge("a").state(), ChargeState::Waived);

    assert_eq!(defaulted(definition(E, Kind::DeltaT), false).send("a", ask()), Err("not_offered"));
    let mut authority = defaulted(definition(E, Kind::DeltaT), true);
    assert_eq!(authority.charge("a").state(), ChargeState::Paid);
    assert_eq!(authority.does("a", ask()).charge("a").refundable(), read("5"));
}

#[test]
fn in_moldova_the_initiator_s_fault_cancels_the_asset_and_nothing_is_invoiced() {
    let mut world = World::after(definition(M, Kind::DeltaT), |story| {
        story.partial("i", 100, "1000").partial("a", 40, "990").partial("b", 60, "995")
    });
    world.both_sign(1).does("a", report(1, Sell, SaleNotSigned)).does(COORDINATOR, uphold(1));
    assert_eq!(world.contract(2).end, Some(ContractEnd::AssetCancelled { at: world.now }));
    assert_eq!(["a", "b"].map(|firm| world.charge(firm).state()), [ChargeState::Waived; 2]);
    assert_eq!(world.gains(), ["-800", "800", "0", "0"]);
    assert_eq!(world.blocked(), ["0"; 4]);
}

#[test]
fn an_initiator_that_goes_back_on_its_ceiling_pays_the_order_that_was_within_it() {
    for (ring, kind) in [(P, Kind::Ceiling), (M, Kind::DeltaT), (G, Kind::Ceiling)] {
        let mut world = World::after(with_reserves(ring, kind), |story| {
            story.partial("i", 100, "1000").partial("a", 40, "990").total("b", 130, "995").partial("c", 80, "1020")
        });
        let (signature, end) = (world.signature(1, Sell), world.contract(1).sign_by);
        world.does("a", signature).until(end).does(COORDINATOR, uphold(1));
        assert_eq!(world.gains(), ["-1000", "1000", "0", "0"], "{ring}");
        // The pair rule passed it over, and nothing tells it that its price was within the ceiling.
        assert_eq!(world.seen_by("b").deals.of(&asset()).claims().count(), 0);
    }
}

#[test]
fn an_initiator_that_forfeits_makes_no_more_trades_with_the_held_orders() {
    let mut world = World::short(with_reserves(P, Kind::Ceiling));
    world.both_sign(1).does("i", NegotiatePrice { asset: asset(), counter: "b".into(), price: read("1000") });
    world.does("a", report(1, Sell, SaleNotSigned)).does(COORDINATOR, uphold(1));
    assert_eq!(world.remainder().end, Some(RemainderEnd::Forfeited { at: world.now }));
    assert_eq!(world.send("i", AcceptOrder { asset: asset(), counter: "b".into() }), Err("already_done"));
    assert_eq!(world.send("b", React { asset: asset(), proposal: 1, reaction: Reaction::Accept }), Err("already_done"));
    assert_eq!(world.gains(), ["-1000", "1000", "0", "0"]);
    assert_eq!(world.blocked(), ["0"; 4]);
}

#[test]
fn two_defaults_of_one_order_share_its_guarantee_by_quantity() {
    let mut world = World::after(definition(G, Kind::Ceiling), |story| {
        story.partial("i", 100, "1000").partial("a", 40, "990").partial("b", 60, "995")
    });
    world.both_sign(1).both_sign(2).does("a", report(1, Sell, SaleNotSigned)).does(COORDINATOR, uphold(1));
    assert_eq!(world.gains(), ["-400", "400", "0", "0"]);
    world.does("b", report(2, Sell, SaleNotSigned)).does(COORDINATOR, uphold(2));
    assert_eq!(world.gains(), ["-1000", "400", "600", "0"]);
}

#[test]
fn a_refund_that_can_be_asked_for_keeps_the_deal_unfinished_and_is_on_the_to_do_list() {
    let mut certificates = definition(E, Kind::DeltaT);
    certificates.asset.terms.contracting_authority = true;
    let mut world = World::filled(certificates);
    world.pay("a").pay("i").both_sign(1).does("a", report(1, Sell, SaleNotSigned)).does(COORDINATOR, uphold(1));
    let unfinished = |world: &World| {
        let viewers = [Viewer::Firm("a".into()), Viewer::Coordinator, Viewer::Firm("i".into())];
        viewers.map(|viewer| world.deal().is_unfinished(&viewer, world.session()))
    };
    assert_eq!(unfinished(&world), [true, true, false]);
    let ask = AskRefund { asset: asset(), trade: 1, side: Sell };
    let waiting = world.to_do("a").into_iter().map(|task| (task.errand, task.loss, task.amount));
    assert_eq!(Vec::from_iter(waiting), [(Errand::Step { command: ask.clone() }, Loss::Refund, Some(read("5")))]);
    world.does("a", ask).does(COORDINATOR, RecordRefund { asset: asset(), order: "a".into() });
    assert_eq!(unfinished(&world), [false; 3]);
}
