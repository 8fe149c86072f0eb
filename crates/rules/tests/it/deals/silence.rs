//! A party that never confirms holds nobody's guarantee for ever.

use chrono::TimeDelta;
use ringside_rules::{
    Side::*,
    deal::{DealCommand::*, Fact::*, Ground::*, *},
    *,
};

use super::world::{COORDINATOR, G, World, asset, report, uphold, with_reserves};

fn confirm(side: Side, fact: Fact) -> DealCommand {
    Confirm { asset: asset(), trade: 1, side, fact }
}

fn signed() -> World {
    let mut world = World::filled(with_reserves(G, Kind::Ceiling));
    world.pay("a").both_sign(1);
    world
}

#[test]
fn a_party_that_has_confirmed_can_report_the_one_that_has_not() {
    let mut world = signed();
    world.does("a", confirm(Sell, SaleSigned)).does("a", report(1, Sell, SaleNotSigned));
    world.does("i", confirm(Buy, SaleSigned));
    assert!(!world.deal().claims().any(Claim::is_open), "what was missing has come");
    assert_eq!(world.send("a", report(1, Sell, SaleNotSigned)), Err("no_ground"));

    world.does("a", confirm(Sell, Performed)).does("a", report(1, Sell, NotPerformed)).does(COORDINATOR, uphold(2));
    assert_eq!(world.gains(), ["-1000", "1000", "0", "0"]);
    assert_eq!(world.blocked(), ["0"; 4]);
}

#[test]
fn after_ten_days_the_coordinator_may_record_what_a_silent_party_has_not_confirmed() {
    let attest = |side, fact| Attest { asset: asset(), trade: 1, side, fact, note: "Adresa nr. 12".into() };
    let mut world = signed();
    world.wait(TimeDelta::days(10) - TimeDelta::milliseconds(1));
    assert_eq!(world.send(COORDINATOR, attest(Buy, SaleSigned)), Err("premature"));
    world.wait(TimeDelta::milliseconds(1));
    assert_eq!(world.send("a", attest(Buy, SaleSigned)), Err("role_not_allowed"));
    world.does(COORDINATOR, attest(Buy, SaleSigned)).does(COORDINATOR, attest(Sell, SaleSigned));
    assert_eq!(world.blocked(), ["1000", "1000", "0", "0"]);

    world.does("a", confirm(Sell, Performed)).does("a", report(1, Sell, NotPerformed));
    assert_eq!(world.send(COORDINATOR, attest(Buy, Performed)), Err("premature"));
    world.does(COORDINATOR, Dismiss { asset: asset(), claim: 1, reason: "Marfa este plătită".into() });
    assert_eq!(world.does(COORDINATOR, attest(Buy, Performed)).blocked(), ["0"; 4]);
    assert_eq!(world.contract(1).buyer.attested, [SaleSigned, Performed]);
    assert_eq!(world.contract(1).seller.attested, [SaleSigned]);
}
