//! Fuel cards, vouchers and certificate swaps.

use chrono::TimeDelta;
use ringside_rules::*;

use crate::story::{Story, definition, read, time};

fn coverage(stations: u32, areas: &[&str]) -> Coverage {
    Coverage { stations, areas: areas.iter().map(|area| area.to_string()).collect() }
}

fn terms(formula: PumpFormula) -> FuelTerms {
    let fuel = |name: &str, litres| Fuel { name: name.into(), quantity: read(litres) };
    FuelTerms {
        fuels: vec![fuel("Benzină", "10000"), fuel("Motorină", "20000")],
        coverage: coverage(10, &["Iași", "Bacău"]),
        formula,
        vouchers: None,
    }
}

pub(crate) fn fuel_cards(ring: &str, kind: Kind) -> Definition {
    let mut definition = definition(ring, kind);
    definition.asset.special = Some(Special::FuelCards { terms: terms(PumpFormula::WeightedMean) });
    definition
}

pub(crate) fn swap(ring: &str, kind: Kind, price: SwapPrice) -> Definition {
    let swap = Swap { offered: "EUA".into(), accepted: "CER".into(), price };
    let mut definition = definition(ring, kind);
    definition.asset.side = Some(swap.initiator_side());
    definition.asset.guarantee = Some(Guarantee::Fixed { amount: read("5000") });
    definition.asset.tick = read("0.01");
    definition.asset.special = Some(Special::Swap { swap });
    definition
}

#[test]
fn the_pump_price_follows_the_assets_formula() {
    let pump = |formula, prices: &[Price]| terms(formula).pump_price(prices, read("0.01"));
    let prices = [read("7.10"), read("7.50")];
    assert_eq!(pump(PumpFormula::WeightedMean, &prices), Some(read("7.37")));
    assert_eq!(pump(PumpFormula::LargestFuel, &prices), Some(read("7.50")));
    assert_eq!(pump(PumpFormula::Stated { text: "Media simplă".into() }, &prices), None);
    assert_eq!(pump(PumpFormula::WeightedMean, &prices[..1]), None);
}

#[test]
fn the_sum_payable_buys_whole_vouchers_at_their_discounted_price() {
    let vouchers = Vouchers { face_value: read("50"), discount: VoucherDiscount::SetsNumber };
    assert_eq!(vouchers.price(read("3")), read("48.50"));
    // 1,000 l × 7.37 less 3% is 7,148.90: 147 vouchers at 48.50, and 19.40 left over.
    assert_eq!(vouchers.count(read("1000"), read("7.37"), read("3")), Some(read("147")));
    assert_eq!(vouchers.count(read("1000"), read("7.50"), read("3.33")), Some(read("150")));
}

#[test]
fn an_offer_must_have_every_fuel_and_at_least_the_coverage() {
    let offering = |fuels: &[&str], coverage| {
        let mut story = Story::of(fuel_cards("ro-petroleum", Kind::Ceiling));
        let entry = story.partial("i", 100, "").entry("a", 100, "1000", Attribute::Total);
        let fuel = Some(Box::new(FuelOffer { fuels: fuels.iter().map(|fuel| fuel.to_string()).collect(), coverage }));
        story.enter(Entry { fuel, ..entry })
    };
    let both = ["Motorină", "Benzină"];
    assert_eq!(offering(&both, coverage(10, &[])), Ok(()), "national coverage has every area");
    assert_eq!(offering(&both, coverage(12, &["bacau", "Iaşi", "Cluj"])), Ok(()), "case and accents do not count");
    assert_eq!(offering(&both, coverage(9, &[])), Err("terms_not_met"));
    assert_eq!(offering(&both, coverage(50, &["Iași"])), Err("terms_not_met"));
    assert_eq!(offering(&both[..1], coverage(50, &[])), Err("terms_not_met"));
}

#[test]
fn in_an_outcry_the_pump_price_is_the_one_at_the_opening() {
    let mut story = Story::of(fuel_cards("ro-petroleum", Kind::Outcry));
    story.partial("i", 100, "1000").total("a", 100, "990").total("b", 100, "1200").improve("b", "1100");
    story.at("10:30:01").send("b", &Command::Raise { order: "b".into(), price: read("990") }).unwrap();
    assert_eq!(story.run_out().trades(), ["10:45:46 b 100 @ 990"], "the greater discount beats the lower ring number");
    assert_eq!(story.session.trades()[0].discount, Some(read("10.00")));
}

#[test]
fn an_initiator_that_is_paid_the_cash_difference_sells_to_the_highest_bid() {
    let cash = SwapPrice::Cash { ratio: read("1"), currency: "EUR".into(), counter_side_pays: true };
    let mut definition = swap("ro-emissions", Kind::DeltaT, cash);
    definition.confidential.reference_price = Some(read("3"));
    let mut story = Story::of(definition);
    story.partial("i", 1000, "3").partial("a", 1000, "3.10").partial("b", 1000, "3.25");
    assert_eq!(story.order("b").guarantee(), read("5000"));
    assert_eq!(story.run_out().trades(), ["10:32:00 b 1000 @ 3.25"]);
}

#[test]
fn a_ratio_swap_runs_over_several_days() {
    let mut definition = swap("ro-emissions", Kind::DeltaT, SwapPrice::Ratio { initiator_wants_low: true });
    let third_day = |of_day| time(of_day) + TimeDelta::days(2);
    definition.confidential.reference_price = Some(read("1.10"));
    definition.schedule.closing = Some(third_day("15:00:00"));
    definition.schedule.end = Some(third_day("16:00:00"));
    let mut story = Story::of(definition);
    story.partial("i", 1000, "1.10").partial("a", 400, "1.08");
    story.until(third_day("09:00:00")).partial("b", 1000, "1.09");
    assert_eq!(story.run_out().trades(), ["10:32:00 a 400 @ 1.08", "09:02:00 b 600 @ 1.09"]);
    assert_eq!(story.session.progress().closed_at, Some(third_day("09:02:00")));
}

#[test]
fn a_validity_beyond_the_calendar_is_refused() {
    let mut story = Story::new("ro-emissions", Kind::DeltaT);
    let entry = story.entry("i", 100, "1000", Attribute::Partial);
    assert_eq!(story.enter(Entry { valid_until: Some(Instant::from_millis(i64::MAX)), ..entry }), Err("bad_value"));
}
