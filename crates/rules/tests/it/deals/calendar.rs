//! Terms across weekends, holidays, days off that the exchange adds, and both changes of summer time.

use chrono::TimeDelta;
use ringside_rules::{
    Currency, Definition, Kind,
    deal::{DealCommand::*, *},
    firm::{FirmChange, ReturnRequest},
};

use super::world::{COORDINATOR, E, G, M, P, World, asset, local};
use crate::story::{definition, read};

fn ending(ring: &str, kind: Kind, end: &str) -> Definition {
    let (mut definition, end) = (definition(ring, kind), local(end));
    let before = |minutes| end - TimeDelta::minutes(minutes);
    let schedule = &mut definition.schedule;
    (schedule.opening, schedule.free, schedule.closing) = (Some(before(30)), before(20), Some(before(10)));
    schedule.end = Some(end);
    definition
}

fn day_off(currency: Currency, date: &str, off: bool) -> DealCommand {
    SetDayOff { currency, date: read(date), off }
}

#[test]
fn working_hours_leave_out_weekends_and_holidays_and_plain_hours_do_not() {
    for (ring, close, term) in [
        (P, "2026-03-06 16:00", "2026-03-09 16:00"),
        // Good Friday to Easter Monday
        (P, "2026-04-09 16:00", "2026-04-14 16:00"),
        (P, "2026-11-27 16:00", "2026-12-02 16:00"),
        (P, "2026-03-07 16:00", "2026-03-10 00:00"),
        (G, "2026-04-09 16:00", "2026-04-10 16:00"),
        // The clocks go forward on 29 March, and back on 25 October.
        (P, "2026-03-27 16:00", "2026-03-30 16:00"),
        (P, "2026-10-23 16:00", "2026-10-26 16:00"),
        (G, "2026-03-28 16:00", "2026-03-29 17:00"),
        (G, "2026-10-24 16:00", "2026-10-25 15:00"),
    ] {
        assert_eq!(World::short(ending(ring, Kind::Ceiling, close)).remainder().until, local(term), "{ring} {close}");
    }
}

#[test]
fn a_term_in_days_ends_at_local_midnight_whatever_the_clocks_did() {
    for (ring, kind, close, term) in [
        (M, Kind::DeltaT, "2026-03-27 16:00", "2026-03-30 00:00"),
        (M, Kind::DeltaT, "2026-10-23 16:00", "2026-10-26 00:00"),
        (G, Kind::Ceiling, "2026-03-27 16:00", "2026-03-28 00:00"),
        (G, Kind::Ceiling, "2026-03-27 23:40", "2026-03-28 00:40"),
    ] {
        assert_eq!(World::short(ending(ring, kind, close)).contract(1).sign_by, local(term), "{ring} {close}");
    }
}

#[test]
fn a_day_off_lengthens_a_running_term_in_its_own_country_and_taking_it_back_shortens_none() {
    let mut world = World::short(definition(P, Kind::Ceiling));
    world.does(COORDINATOR, day_off(Currency::Mdl, "2026-03-06", true));
    assert_eq!(world.remainder().until, local("2026-03-06 13:15"));
    world.does(COORDINATOR, day_off(Currency::Ron, "2026-03-06", true));
    assert_eq!(world.remainder().until, local("2026-03-09 13:15"));
    world.does(COORDINATOR, day_off(Currency::Ron, "2026-03-06", false));
    assert_eq!(world.until(local("2026-03-09 13:14")).remainder().end, None);

    assert_eq!(world.send(COORDINATOR, day_off(Currency::Ron, "2026-03-06", true)), Err("invalid"));
    assert_eq!(world.send(COORDINATOR, day_off(Currency::Ron, "2026-05-01", true)), Err("already_done"));
    assert_eq!(world.send("i", day_off(Currency::Ron, "2026-05-04", true)), Err("role_not_allowed"));
}

#[test]
fn an_emissions_invoice_is_due_three_working_days_after_its_receipt() {
    let mut world = World::filled(definition(E, Kind::DeltaT));
    let collect = || Collect { asset: asset(), order: "a".into() };
    world.both_sign(1).invoice("a").until(local("2026-04-09 10:00"));
    assert_eq!(world.send(COORDINATOR, collect()), Err("premature"));
    world.does("a", ConfirmReceipt { asset: asset(), order: "a".into() });
    assert_eq!(world.charge("a").due(read(E)), Some(local("2026-04-17 00:00")));
    world.does(COORDINATOR, day_off(Currency::Ron, "2026-04-14", true)).until(local("2026-04-17 23:59"));
    assert_eq!(world.send(COORDINATOR, collect()), Err("premature"));

    world.until(local("2026-04-18 00:00")).does(COORDINATOR, collect());
    assert_eq!((world.gains(), world.blocked()[1].as_str()), (["0", "-5", "0", "0"].map(String::from), "995"));
    assert!(world.needs("a").iter().all(|need| matches!(need, Need::Confirmation { .. })));
}

#[test]
fn a_day_off_lengthens_the_term_of_a_return_that_is_pending() {
    let mut world = World::new();
    let (firm, exposure) = world.books.firms.get_mut(&"a".into()).expect("it is a member");
    let (bank, iban) = ("Banca Demo".into(), "RO49AAAA1B31007593840000".into());
    let asked = ReturnRequest { currency: Currency::Ron, amount: read("10"), bank, iban };
    let request = firm.ledger.request_return(asked, exposure, world.now).expect("the money is free");
    firm.absorb(FirmChange::Return { request });

    let due = |world: &World| world.to_do(COORDINATOR)[0].due;
    assert_eq!(
        due(world.does(COORDINATOR, day_off(Currency::Mdl, "2026-03-06", true))),
        Some(local("2026-03-11 00:00"))
    );
    for off in [true, false] {
        world.does(COORDINATOR, day_off(Currency::Ron, "2026-03-09", off));
        assert_eq!(due(&world), Some(local("2026-03-12 00:00")));
    }
}
