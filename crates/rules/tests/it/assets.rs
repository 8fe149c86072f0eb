//! Assets that a ring cannot have are refused with the reason.

use ringside_rules::{AssetFault::*, AssetField as F, Kind::*, *};

use crate::{
    special::{fuel_cards, swap},
    story::{definition, read, steps, time},
};

fn verdict(ring: &str, kind: Kind, change: impl FnOnce(&mut Definition)) -> Result<(), AssetFault> {
    let mut definition = definition(ring, kind);
    change(&mut definition);
    definition.validate()
}

#[test]
fn each_ring_has_the_procedures_of_the_table_and_no_other() {
    let table: [(&str, &[Kind]); 5] = [
        ("ro-petroleum", &[Ceiling, Outcry, Double, DoubleOutcry, Direct]),
        ("md-petroleum", &[DeltaT, Direct]),
        ("ro-emissions", &[DeltaT, Outcry, Double, DoubleOutcry, Direct]),
        ("ro-general", &[Ceiling, Outcry, Direct]),
        ("ro-produce", &[Outcry]),
    ];
    for (ring, has) in table {
        for kind in [Ceiling, DeltaT, Outcry, Double, DoubleOutcry, Direct] {
            let expected = if has.contains(&kind) { Ok(()) } else { Err(NoSuchProcedure { ring: read(ring), kind }) };
            assert_eq!(definition(ring, kind).validate(), expected);
        }
    }
}

#[test]
fn delta_t_is_at_most_two_minutes_in_moldova_and_has_no_default_in_emissions() {
    let lasting = |ring, kind, seconds| verdict(ring, kind, |it| it.asset.delta_t_seconds = seconds);
    assert_eq!(definition("md-petroleum", DeltaT).asset.delta_t(), Some(120));
    assert_eq!(lasting("md-petroleum", DeltaT, Some(121)), Err(BadDeltaT { most: 120 }));
    assert_eq!(lasting("md-petroleum", DeltaT, Some(0)), Err(BadDeltaT { most: 120 }));
    assert_eq!(lasting("ro-emissions", DeltaT, Some(600)), Ok(()));
    assert_eq!(lasting("ro-emissions", DeltaT, None), Err(Missing { field: F::DeltaTSeconds }));
    assert_eq!(lasting("ro-general", Ceiling, Some(60)), Err(NotTaken { field: F::DeltaTSeconds }));
}

#[test]
fn an_emissions_asset_states_its_guarantee_commission_and_reference_price() {
    let without = |change: fn(&mut Definition)| verdict("ro-emissions", DeltaT, change);
    assert_eq!(without(|it| it.asset.guarantee = None), Err(Missing { field: F::Guarantee }));
    assert_eq!(without(|it| it.asset.commission_per_unit = None), Err(Missing { field: F::CommissionPerUnit }));
    assert_eq!(without(|it| it.confidential.reference_price = None), Err(Missing { field: F::ReferencePrice }));
}

#[test]
fn parties_reserves_and_steps_belong_to_their_procedures() {
    let alone = Parties::Direct { buyer: "a".into(), seller: "a".into() };
    assert_eq!(verdict("ro-general", Direct, |it| it.confidential.parties = alone), Err(SameFirm));
    assert_eq!(verdict("ro-general", Ceiling, |it| it.asset.side = None), Err(Missing { field: F::Initiator }));
    assert_eq!(verdict("ro-petroleum", Double, |it| it.asset.reserves = true), Err(NotTaken { field: F::Reserves }));
    assert_eq!(verdict("ro-general", Outcry, |it| it.steps = None), Err(Missing { field: F::Steps }));
    assert_eq!(verdict("ro-general", Outcry, |it| it.steps = Some(steps("10", "5", "0.5"))), Err(BadSteps));
}

#[test]
fn a_schedule_has_its_procedures_stages_in_order() {
    let closing = |ring, kind, at| verdict(ring, kind, |it| it.schedule.closing = Some(time(at)));
    assert_eq!(closing("ro-petroleum", Double, "11:00:00"), Err(WrongStages { kind: Double }));
    assert_eq!(closing("ro-general", Ceiling, "10:29:59"), Err(StagesOutOfOrder));
    assert_eq!(closing("ro-general", Ceiling, "10:30:00"), Ok(()));
}

#[test]
fn numbers_are_positive_and_texts_bounded() {
    let wheat = |change: fn(&mut Definition)| verdict("ro-general", Ceiling, change);
    assert_eq!(wheat(|it| it.asset.tick = Price::ZERO), Err(BadNumber { field: F::Tick }));
    assert_eq!(wheat(|it| it.asset.lot = read("0.000000001")), Err(BadNumber { field: F::Lot }));
    assert_eq!(wheat(|it| it.asset.product = " ".into()), Err(Missing { field: F::Product }));
    assert_eq!(wheat(|it| it.asset.quality = "ș".repeat(2_001)), Err(TooLong { field: F::Quality, most: 2_000 }));
}

#[test]
fn fuel_cards_are_a_single_competitive_purchase_in_the_petroleum_rings() {
    assert_eq!(fuel_cards("md-petroleum", DeltaT).validate(), Ok(()));
    assert_eq!(fuel_cards("ro-general", Ceiling).validate(), Err(NotTaken { field: F::FuelCards }));
    assert_eq!(fuel_cards("ro-petroleum", Double).validate(), Err(NotTaken { field: F::FuelCards }));
    let mut sale = fuel_cards("ro-petroleum", Ceiling);
    sale.asset.side = Some(Side::Sell);
    assert_eq!(sale.validate(), Err(FuelCardsAreBought));
}

#[test]
fn a_swap_is_an_emissions_asset_whose_price_decides_the_side() {
    let ratio = || SwapPrice::Ratio { initiator_wants_low: true };
    assert_eq!(swap("ro-general", Outcry, ratio()).validate(), Err(NotTaken { field: F::Swap }));

    let mut wrong_side = swap("ro-emissions", DeltaT, ratio());
    wrong_side.asset.side = Some(Side::Sell);
    assert_eq!(wrong_side.validate(), Err(WrongSwapSide { side: Side::Buy }));

    let mut by_rate = swap("ro-emissions", DeltaT, ratio());
    by_rate.asset.guarantee = Some(Guarantee::Rate { percent: read("1") });
    assert_eq!(by_rate.validate(), Err(SwapNeedsFixedGuarantee));
}
