//! What a rescheduled remainder takes over from the asset that it follows.

use ringside_rules::{
    deal::{DealCommand::*, *},
    *,
};

use super::world::{COORDINATOR, E, G, P, World, asset};
use crate::story::{definition, read};

/// `i` has 60 of 100 left, with a last ceiling of 1,000, and asks for 20 March.
fn rescheduled(definition: Definition, ceiling: Option<&str>) -> World {
    let mut world = World::short(definition);
    let (date, ceiling) = (Some(read("2026-03-20")), ceiling.map(read));
    world.does("i", Reschedule { asset: asset(), order: "i".into(), date, ceiling });
    world
}

fn generation(world: &World) -> DealCommand {
    let draft = world.books.deals.request(1).expect("it is a request").draft(&world.books, world.now);
    Generate { request: 1, definition: Box::new(draft), fee: Money::ZERO }
}

/// The new asset, as another firm sees it.
fn generated(mut world: World) -> Asset {
    world.does(COORDINATOR, generation(&world));
    world.seen_by("b").sessions[&"A-2".into()].asset().clone()
}

#[test]
fn no_ceiling_is_published_but_the_one_that_already_was() {
    for (before, asked, after) in [
        ("950", None, None),
        ("950", Some("1020"), None),
        ("950", Some("950"), Some("950")),
        ("1000", None, Some("1000")),
    ] {
        let mut open = definition(G, Kind::Ceiling);
        (open.asset.published_reference, open.confidential.reference_price) = (Some(read(before)), Some(read(before)));
        assert_eq!(generated(rescheduled(open, asked)).published_reference, after.map(read), "{before} {asked:?}");
    }
}

#[test]
fn the_transfer_and_payment_dates_move_with_the_session() {
    let mut dated = definition(E, Kind::DeltaT);
    (dated.asset.terms.transfer_on, dated.asset.terms.payment_on) =
        (Some(read("2026-03-09")), Some(read("2026-03-12")));
    let terms = generated(rescheduled(dated, None)).terms;
    assert_eq!((terms.transfer_on, terms.payment_on), (Some(read("2026-03-24")), Some(read("2026-03-27"))));
}

#[test]
fn the_fuels_of_a_remainder_keep_their_proportions_and_add_up_to_it() {
    let fuels = |quantities: [&str; 3]| {
        let named = ["Motorină", "Benzină", "GPL"].into_iter().zip(quantities);
        Vec::from_iter(named.map(|(name, quantity)| Fuel { name: name.into(), quantity: read(quantity) }))
    };
    let coverage = Coverage { stations: 1, areas: Vec::new() };
    let terms =
        FuelTerms { fuels: fuels(["34", "33", "33"]), coverage, formula: PumpFormula::WeightedMean, vouchers: None };
    let mut cards = definition(P, Kind::Ceiling);
    (cards.asset.special, cards.asset.lot) = (Some(Special::FuelCards { terms }), read("1"));
    let asset = generated(rescheduled(cards, None));
    assert_eq!(asset.quantity, Some(read("60")));
    assert_eq!(asset.fuel_terms().map(|terms| terms.fuels.clone()), Some(fuels(["20", "20", "20"])));
}

#[test]
fn a_rescheduling_that_cannot_be_generated_can_be_refused_in_any_ring() {
    let short: fn(&mut firm::Firm) = |firm| firm.ledger.deposits[0].notice.amount = read("1599");
    let excluded: fn(&mut firm::Firm) = |firm| firm.profile.rings.clear();
    for (change, code) in [(short, "guarantee_insufficient"), (excluded, "ring_not_granted")] {
        let mut world = rescheduled(definition(G, Kind::Ceiling), None);
        let refuse = || RefuseRequest { request: 1, reason: "Nu poate fi generat".into() };
        assert_eq!(world.send(COORDINATOR, refuse()), Err("not_offered"));
        change(&mut world.books.firms.get_mut(&"i".into()).expect("it is a member").0);
        assert_eq!(world.send(COORDINATOR, generation(&world)), Err(code));
        world.does(COORDINATOR, refuse());
    }
}
