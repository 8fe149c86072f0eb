//! A deal that goes well: contract, commission, confirmations and the freed guarantee; and a swap's transfers.

use chrono::TimeDelta;
use ringside_rules::{
    Side::*,
    deal::{DealCommand::*, *},
    *,
};

use super::world::{COORDINATOR, E, G, M, P, RINGS, V, World, asset, local, name_of, upload, with_reserves};
use crate::story::{definition, read};

#[test]
fn the_guarantee_is_freed_by_the_last_condition_and_the_reserves_by_the_signing() {
    for (ring, kind) in RINGS {
        let mut world = World::filled(with_reserves(ring, kind));
        assert_eq!(world.needs("b"), [Need::WinnersContract]);
        world.both_sign(1).does("i", Confirm { asset: asset(), trade: 1, side: Buy, fact: Fact::SaleSigned });
        assert_eq!(world.blocked(), ["1000", "1000", "1000", "1500"], "{ring}");
        world.does("a", Confirm { asset: asset(), trade: 1, side: Sell, fact: Fact::SaleSigned });
        assert_eq!(world.blocked(), ["1000", "1000", "0", "0"], "{ring}");

        world.both_confirm(1, Fact::Performed);
        let initiator_pays = [E, V].contains(&ring);
        assert_eq!(world.blocked()[..2], [if initiator_pays { "1000" } else { "0" }, "1000"], "{ring}");
        assert_eq!(world.needs("a"), [Need::Invoice]);
        world.pay("i").pay("a");
        assert_eq!((world.blocked(), world.gains()), (["0"; 4].map(String::from), ["0"; 4].map(String::from)));
        assert_eq!(world.to_do("a"), []);
    }
}

#[test]
fn a_bond_takes_the_place_of_performance_where_the_ring_has_bonds() {
    for (ring, kind) in RINGS {
        let mut bonded = definition(ring, kind);
        bonded.asset.terms.performance_bond = true;
        assert_eq!(bonded.validate().is_ok(), [P, M].contains(&ring), "{ring}");
        if bonded.validate().is_ok() {
            let mut world = World::filled(bonded);
            world.pay("a").both_sign(1).both_confirm(1, Fact::SaleSigned);
            let performed = Confirm { asset: asset(), trade: 1, side: Buy, fact: Fact::Performed };
            assert_eq!((world.send("i", performed), world.needs("a").len()), (Err("not_offered"), 2));
            assert_eq!(world.both_confirm(1, Fact::BondPosted).blocked(), ["0"; 4]);
        }
    }
}

#[test]
fn a_contract_records_who_confirmed_which_terms_and_when() {
    let mut world = World::filled(definition(P, Kind::Ceiling));
    let contract = world.contract(1).clone();
    let countersign = || Countersign { asset: asset(), trade: 1, hash: contract.hash.clone() };
    let mut dearer = contract.terms.clone();
    dearer.trade.price = read("991");
    assert_eq!((contract.hash.len(), &contract.hash), (64, &contract.terms.hash()));
    assert_eq!(
        world.send("a", Sign { asset: asset(), trade: 1, side: Sell, hash: dearer.hash() }),
        Err("hash_mismatch")
    );
    assert_eq!(world.send("a", world.signature(1, Buy)), Err("unknown"));
    assert_eq!(world.send("b", world.signature(1, Sell)), Err("unknown"));
    assert_eq!(world.send(COORDINATOR, countersign()), Err("premature"));
    assert_eq!(
        world.send("a", Confirm { asset: asset(), trade: 1, side: Sell, fact: Fact::SaleSigned }),
        Err("premature")
    );

    let task = world.to_do("a").remove(0);
    assert_eq!(
        (task.due, task.loss, task.amount),
        (Some(local("2026-03-06 00:00")), Loss::Guarantee, Some(read("1000")))
    );
    world.wait(TimeDelta::minutes(5)).both_sign(1).does(COORDINATOR, countersign());
    world.does("a", AttachCopy { asset: asset(), trade: 1, file: upload("semnat.pdf") });
    let signed = Confirmation { by: "a".into(), name: "Demo a".into(), at: world.now };
    assert_eq!((&world.contract(1).seller.signed, &world.contract(1).terms), (&Some(signed), &contract.terms));
    let reads = |firm: &str| world.deal().shows(&Viewer::Firm(firm.into()), &upload("semnat.pdf").document);
    assert_eq!(["i", "a", "b"].map(reads), [true, true, false]);
    assert_eq!(world.deal().rows_for(&Viewer::Firm("b".into()), world.session()), []);
}

#[test]
fn other_terms_are_notified_only_in_emissions() {
    for (ring, kind) in RINGS {
        let notice = NotifyTerms { asset: asset(), trade: 1, side: Sell, text: "Plata în două tranșe".into() };
        let verdict = World::filled(definition(ring, kind)).send("a", notice);
        assert_eq!(verdict, if ring == E { Ok(()) } else { Err("not_offered") });
    }
}

#[test]
fn commission_is_a_range_then_an_invoice_at_any_rate_then_paid() {
    let mut world = World::short(definition(P, Kind::Ceiling));
    let invoice = |rate: Option<&str>| {
        let (rate, due_on) = (rate.map(read), Some(read("2026-03-20")));
        DealCommand::Invoice { asset: asset(), order: "a".into(), reference: "F 7".into(), rate, due_on }
    };
    let range = world.charge("a").range;
    assert_eq!((range.lowest, range.highest, world.deal().charge(&"i".into())), (read("297"), read("594"), None));
    assert_eq!(world.send(COORDINATOR, invoice(Some("1"))), Err("premature"));
    world.does("i", CancelRemainder { asset: asset(), order: "i".into() });
    assert_eq!(world.send(COORDINATOR, invoice(None)), Err("missing"));
    assert_eq!(world.send(COORDINATOR, invoice(Some("-1"))), Err("invalid"));

    world.does(COORDINATOR, invoice(Some("0.333")));
    assert_eq!((world.charge("a").state(), world.charge("a").outstanding()), (ChargeState::Invoiced, read("131.87")));
    assert_eq!((world.charge("a").owed().lowest, world.charge("a").owed().highest), (read("131.87"), read("131.87")));
    let pay = world.to_do("a").into_iter().find(|task| task.errand == Errand::PayCommission { order: "a".into() });
    assert_eq!(pay.map(|task| (task.due, task.amount)), Some((Some(local("2026-03-21 00:00")), Some(read("131.87")))));
    assert_eq!(world.seen_by("i").deals.of(&asset()).charges().count(), 0);
    world.does(COORDINATOR, RecordPayment { asset: asset(), order: "a".into() });
    assert_eq!(world.charge("a").state(), ChargeState::Paid);
    assert_eq!(world.send(COORDINATOR, RecordPayment { asset: asset(), order: "a".into() }), Err("nothing_owed"));
}

#[test]
fn an_invoice_can_be_replaced_until_something_is_paid() {
    let mut world = World::filled(definition(P, Kind::Ceiling));
    let again = |rate: &str| {
        let (rate, due_on) = (Some(read(rate)), Some(read("2026-03-20")));
        Reinvoice { asset: asset(), order: "a".into(), reference: "F 2".into(), rate, due_on }
    };
    assert_eq!(world.send(COORDINATOR, again("1")), Err("premature"));
    assert_eq!(world.invoice("a").does(COORDINATOR, again("0")).charge("a").state(), ChargeState::Paid);
    assert_eq!(world.does(COORDINATOR, again("1")).charge("a").outstanding(), read("990"));
    world.does(COORDINATOR, RecordPayment { asset: asset(), order: "a".into() });
    assert_eq!(world.send(COORDINATOR, again("2")), Err("already_done"));
}

#[test]
fn an_order_with_two_contracts_waits_for_both() {
    let mut world = World::after(definition(G, Kind::Ceiling), |story| {
        story.partial("i", 100, "1000").partial("a", 40, "990").partial("b", 60, "995")
    });
    world.pay("a").both_sign(1).both_confirm(1, Fact::SaleSigned).both_confirm(1, Fact::Performed);
    assert_eq!(world.blocked(), ["1000", "0", "600", "0"]);
    assert_eq!(world.needs("i")[0], Need::Signature { trade: 2, side: Buy, own: true });
}

pub(super) fn swap(price: SwapPrice) -> Definition {
    let mut definition = with_reserves(E, Kind::DeltaT);
    definition.asset.guarantee = Some(Guarantee::Fixed { amount: read("700") });
    definition.asset.special =
        Some(Special::Swap { swap: Swap { offered: "CER".into(), accepted: "EUA".into(), price } });
    definition.asset.terms.transfer_on = Some(read("2026-03-10"));
    definition
}

pub(super) fn for_cash() -> SwapPrice {
    SwapPrice::Cash { ratio: read("1"), currency: "EUR".into(), counter_side_pays: false }
}

fn step(step: SwapStep) -> DealCommand {
    RecordSwap { asset: asset(), trade: 1, step }
}

#[test]
fn a_swap_passes_through_escrow_and_the_exchange_s_account() {
    use SwapStep::*;
    let mut world = World::filled(swap(for_cash()));
    world.both_sign(1);
    assert_eq!(world.to_do("i")[0].errand, Errand::Transfer { trade: 1, step: EscrowFunded });
    assert_eq!(world.send(COORDINATOR, step(SellerTransferred)), Err("premature"));
    world.does(COORDINATOR, step(EscrowFunded)).does(COORDINATOR, step(SellerTransferred));
    assert_eq!(world.send(COORDINATOR, step(Delivered)), Err("premature"));
    world.until(local("2026-03-10 23:59")).does(COORDINATOR, step(BuyerTransferred));
    world.wait(TimeDelta::days(1)).does(COORDINATOR, step(Delivered));
    assert_eq!(world.contract(1).end, None);

    let mut by_ratio = World::filled(swap(SwapPrice::Ratio { initiator_wants_low: true }));
    assert_eq!(by_ratio.both_sign(1).send(COORDINATOR, step(EscrowFunded)), Err("not_offered"));
    by_ratio.both_confirm(1, Fact::SaleSigned).both_confirm(1, Fact::Performed).wait(TimeDelta::days(30));
    assert_eq!(by_ratio.contract(1).end, None);
    assert_eq!(World::filled(definition(E, Kind::DeltaT)).send(COORDINATOR, step(EscrowFunded)), Err("not_offered"));
}

#[test]
fn a_missed_transfer_date_cancels_the_swap_and_restores_both_sides() {
    use SwapStep::*;
    let mut world = World::filled(swap(for_cash()));
    world.both_sign(1).does(COORDINATOR, step(EscrowFunded)).does(COORDINATOR, step(BuyerTransferred));
    world.pay("i").pay("a").wait(TimeDelta::days(30));
    assert_eq!(world.contract(1).end, Some(ContractEnd::TransferMissed { at: local("2026-03-11 00:00") }));
    assert_eq!((world.blocked(), world.gains()), (["0"; 4].map(String::from), ["0"; 4].map(String::from)));
    assert_eq!(world.send(COORDINATOR, step(SellerTransferred)), Err("contract_over"));
    let waiting = |world: &World| Vec::from_iter(world.to_do(COORDINATOR).into_iter().map(|task| task.errand));
    assert_eq!(waiting(&world), [Errand::Step { command: step(Restored) }]);
    assert_eq!(waiting(world.does(COORDINATOR, step(Restored))), []);
}

#[test]
fn a_party_is_offered_only_its_next_steps() {
    let mut world = World::filled(definition(G, Kind::Ceiling));
    let offered = |world: &World, who| Vec::from_iter(world.choices(who).iter().map(|it| name_of(&it.command)));
    assert_eq!(offered(&world, "a"), ["sign", "attach_copy"]);
    assert_eq!(offered(&world, "b"), [""; 0]);
    world.both_sign(1);
    assert_eq!(offered(&world, "a"), ["confirm", "report", "attach_copy"]);
    assert_eq!(offered(&world, COORDINATOR), ["countersign", "attach_copy", "invoice"]);
}
