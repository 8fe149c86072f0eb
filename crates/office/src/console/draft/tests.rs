//! Every kind of asset can be typed and listed, and one that its ring cannot have is refused at the right field.

use std::collections::BTreeMap;

use ringside_client::typed::Language;
use ringside_rules::{
    AssetFault::*,
    deal::DealChange,
    firm::{Firm, FirmFault, FirmProfile},
    *,
};

use super::*;
use crate::console::{DirectionDraft, DirectionKind, FormField as F, Locks, Trouble};

const KINDS: [Kind; 6] = [Kind::Ceiling, Kind::DeltaT, Kind::Outcry, Kind::Double, Kind::DoubleOutcry, Kind::Direct];

/// A copy leaves them out.
const DATES: [(F, &str); 2] = [(F::TransferDate, "05.04.2027"), (F::PaymentDate, "06.04.2027")];

fn at(local: &str) -> Instant {
    ringside_client::typed::read_time(local, ring("ro-general").zone, Instant::default()).unwrap()
}

/// A Friday, two days before summer time begins.
fn now() -> Instant {
    at("26.03.2027 09:30")
}

fn ring(id: &str) -> RingId {
    id.parse().unwrap()
}

fn texts(typed: &[(F, &str)]) -> Texts {
    typed.iter().map(|(field, text)| (*field, (*text).to_owned())).collect()
}

fn firms() -> BTreeMap<FirmId, Firm> {
    let firm = |id: &str, rings: Vec<RingId>| {
        let (name, own_account, rings) = (format!("Demo {id}"), id.into(), rings.into_iter().collect());
        let profile =
            FirmProfile { id: id.into(), name, own_account, rings, suspended: None, halt: None, requires_totp: false };
        (id.into(), Firm::new(profile))
    };
    [firm("alfa", RingId::all().collect()), firm("beta", RingId::all().collect()), firm("new", Vec::new())].into()
}

/// With an answer for every field that has nothing on offer, whether this asset takes it or not.
fn draft(ring: RingId, kind: Kind) -> AssetDraft {
    let mut draft = AssetDraft {
        ring: Some(ring),
        kind: Some(kind),
        texts: texts(&[
            (F::Product, " Motorină "),
            (F::Quantity, "100"),
            (F::EstimatedPrice, "5.000,50"),
            (F::ReferencePrice, "5100"),
            (F::Initiator, "alfa"),
            (F::Buyer, "alfa"),
            (F::Seller, "beta"),
            (F::CommissionPerUnit, "0,05"),
            (F::DeltaT, "45"),
            (F::MainStep, "50"),
            (F::ReserveStep, "20"),
            (F::FinalStep, "5"),
            (F::Formula, "Prețul motorinei din Ploiești"),
            (F::FaceValue, "50"),
            (F::Areas, "Ilfov, Prahova,"),
            (F::Offered, "EUA"),
            (F::Accepted, "CER"),
        ]),
        fuels: vec![
            texts(&[(F::FuelName, "Motorină"), (F::FuelQuantity, "30000")]),
            texts(&[(F::FuelName, "Benzină"), (F::FuelQuantity, "20000")]),
        ],
        ..AssetDraft::default()
    };
    draft.texts.extend(texts(&DATES));
    draft.texts.extend(ring.usual_guarantee.is_none().then(|| (F::Guarantee, "3".to_owned())));
    draft
}

fn form(draft: &AssetDraft) -> AssetForm {
    draft.check(&firms(), &Deals::default(), now(), Language::Ro)
}

fn typing(mut draft: AssetDraft, typed: &[(F, &str)]) -> AssetDraft {
    draft.texts.extend(texts(typed));
    draft
}

fn troubles(slots: Slots) -> Vec<(F, Trouble)> {
    slots.into_iter().filter_map(|(field, slot)| Some((field, slot.trouble?))).collect()
}

fn refused(draft: &AssetDraft) -> Vec<(F, Trouble)> {
    let form = form(draft);
    assert_eq!(form.definition, None);
    troubles(form.slots)
}

fn rule(field: F, fault: AssetFault) -> (F, Trouble) {
    (field, Trouble::Rule { fault })
}

/// The exchange would list it, and a copy of it defines the same asset in either language.
fn listed(draft: &AssetDraft) -> Definition {
    let shown = form(draft);
    let definition = shown.definition.unwrap_or_else(|| panic!("{:?} in {draft:?}", troubles(shown.slots)));
    assert_eq!(settle(&definition, now()).ok(), shown.schedule);
    for language in [Language::Ro, Language::En] {
        let copy = AssetDraft::of(&definition.asset, Some(&definition.confidential), definition.steps, language);
        let copied = form(&typing(copy, &DATES)).definition.unwrap();
        assert_eq!(Definition { schedule: definition.schedule, ..copied }, definition);
    }
    definition
}

#[test]
fn each_procedure_is_listed_in_the_rings_that_have_it_and_refused_in_the_others() {
    for (ring, kind) in RingId::all().flat_map(|ring| KINDS.map(|kind| (ring, kind))) {
        let draft = draft(ring, kind);
        if ring.kinds().contains(&kind) {
            let asset = listed(&draft).asset;
            assert_eq!((asset.ring, asset.kind, asset.product.as_str()), (ring, kind, "Motorină"));
            assert_eq!(asset.estimated_price, "5000.5".parse().unwrap());
        } else {
            assert_eq!(refused(&draft), [rule(F::Kind, NoSuchProcedure { ring, kind })]);
        }
    }
}

#[test]
fn an_untouched_form_says_at_once_all_that_it_needs() {
    let untouched = AssetDraft { ring: Some(ring("ro-emissions")), ..AssetDraft::default() };
    let needed =
        [F::Initiator, F::Product, F::ReferencePrice, F::EstimatedPrice, F::Guarantee, F::CommissionPerUnit, F::DeltaT];
    let mut needed = [&needed[..], &[F::TransferDate, F::PaymentDate]].concat();
    needed.sort();
    assert_eq!(refused(&untouched), Vec::from_iter(needed.into_iter().map(|field| (field, Trouble::Missing))));
}

#[test]
fn certificates_are_not_transferred_or_paid_for_before_the_session() {
    let typed = [(F::Day, "01.04.2027"), (F::TransferDate, "31.03.2027"), (F::PaymentDate, "31.03.2027")];
    let early = typing(draft(ring("ro-emissions"), Kind::DeltaT), &typed);
    let transfer = rule(F::TransferDate, BeforeSession { field: AssetField::TransferDate });
    assert_eq!(refused(&early), [transfer, rule(F::PaymentDate, BeforeSession { field: AssetField::PaymentDate })]);

    let on_the_day = typing(early, &[(F::TransferDate, "01.04.2027"), (F::PaymentDate, "01.04.2027")]);
    let definition = form(&on_the_day).definition.unwrap();
    let later = form(&typing(draft(ring("ro-emissions"), Kind::DeltaT), &[(F::Day, "02.04.2027")])).definition.unwrap();
    let direction = ringside_rules::Direction::Reschedule { schedule: later.schedule };
    let moved = Session::new("".into(), definition).unwrap().direct(now(), &direction);
    assert_eq!(moved.err(), Some(BeforeSession { field: AssetField::TransferDate }));
}

#[test]
fn the_rings_usual_hours_and_guarantee_are_offered() {
    let general = form(&draft(ring("ro-general"), Kind::Ceiling));
    let offered = [F::Day, F::Opening, F::Free, F::Closing, F::End, F::Guarantee].map(|it| &general.slots[&it].offered);
    assert_eq!(offered, ["29.03.2027", "10:00", "12:00", "14:00", "16:00", "1"]);
    assert_eq!(general.guarantee, "5000.50".parse().ok());

    let thursday = form(&draft(ring("ro-petroleum"), Kind::Outcry)).schedule.unwrap();
    assert_eq!((thursday.entry_deadline, thursday.start()), (Some(at("01.04.2027 09:00")), at("01.04.2027 10:00")));
    let forward = AssetDraft { contract: Contract::Forward, ..draft(ring("ro-produce"), Kind::Outcry) };
    assert_eq!(form(&forward).slots[&F::Guarantee].offered, "5");
}

#[test]
fn untouched_stages_follow_the_one_before_across_a_change_of_summer_time() {
    let saturday = typing(draft(ring("ro-general"), Kind::Ceiling), &[(F::Day, "27.03.2027"), (F::Free, "13:15")]);
    let Schedule { opening, end, .. } = listed(&saturday).schedule;
    assert_eq!((opening, end), (Some(at("27.03.2027 10:00")), Some(at("27.03.2027 17:15"))));
    assert!(form(&saturday).day_off);
}

#[test]
fn fuel_cards_and_vouchers_take_each_formula() {
    let formulas = [
        (FormulaChoice::WeightedMean, PumpFormula::WeightedMean),
        (FormulaChoice::LargestFuel, PumpFormula::LargestFuel),
        (FormulaChoice::Stated, PumpFormula::Stated { text: "Prețul motorinei din Ploiești".into() }),
    ];
    for (id, kind) in [("ro-petroleum", Kind::Ceiling), ("ro-petroleum", Kind::Outcry), ("md-petroleum", Kind::DeltaT)]
    {
        for ((formula, expected), nature) in
            formulas.iter().flat_map(|it| [(it, Nature::FuelCards), (it, Nature::Vouchers)])
        {
            let draft = AssetDraft { nature, formula: *formula, side: Some(Side::Sell), ..draft(ring(id), kind) };
            let asset = listed(&draft).asset;
            let terms = asset.fuel_terms().unwrap();
            assert_eq!((&terms.formula, terms.vouchers.is_some()), (expected, nature == Nature::Vouchers));
            assert_eq!(terms.coverage.areas, ["Ilfov", "Prahova"]);
            assert_eq!((asset.side, asset.quantity), (Some(Side::Buy), "50000".parse().ok()));
        }
    }
}

#[test]
fn a_swap_spans_days_and_its_price_settles_the_initiators_side() {
    use SwapChoice::*;
    for (swap_price, side) in
        [(CounterSidePays, Side::Sell), (InitiatorPays, Side::Buy), (LowRatio, Side::Buy), (HighRatio, Side::Sell)]
    {
        let swap = AssetDraft { nature: Nature::Swap, swap_price, ..draft(ring("ro-emissions"), Kind::DeltaT) };
        let swap = typing(swap, &[(F::Closing, "31.03.2027 11:00"), (F::Currency, "eur")]);
        assert_eq!(refused(&swap), [rule(F::Guarantee, SwapNeedsFixedGuarantee)]);
        let definition = listed(&AssetDraft { fixed_guarantee: true, ..swap });
        assert_eq!(definition.asset.side, Some(side));
        assert_eq!(definition.schedule.end, Some(at("31.03.2027 11:00")));
    }
}

#[test]
fn a_special_asset_is_refused_where_the_ring_or_the_procedure_has_none() {
    for (id, kind, nature, field) in [
        ("ro-general", Kind::Ceiling, Nature::FuelCards, AssetField::FuelCards),
        ("ro-petroleum", Kind::Double, Nature::Vouchers, AssetField::FuelCards),
        ("ro-petroleum", Kind::Ceiling, Nature::Swap, AssetField::Swap),
    ] {
        assert_eq!(refused(&AssetDraft { nature, ..draft(ring(id), kind) }), [rule(F::Nature, NotTaken { field })]);
    }
}

#[test]
fn every_fault_is_told_at_its_own_field_and_all_at_once() {
    let outcry = draft(ring("ro-petroleum"), Kind::Outcry);
    let typed =
        [(F::Initiator, "new"), (F::Quantity, "1.500"), (F::Lot, "0"), (F::ReserveStep, "60"), (F::Day, "25.03.2027")];
    assert_eq!(
        refused(&typing(outcry, &typed)),
        [
            (F::Initiator, Trouble::Firm { fault: FirmFault::RingNotGranted { ring: ring("ro-petroleum") } }),
            (F::Quantity, Trouble::Ambiguous { readings: ["1 500".into(), "1,5".into()] }),
            rule(F::Lot, BadNumber { field: AssetField::Lot }),
            rule(F::Steps, BadSteps),
            rule(F::Hours, InThePast),
        ]
    );
    for (kind, field, text, expected) in [
        (Kind::DeltaT, F::DeltaT, "121", rule(F::DeltaT, BadDeltaT { most: 120 })),
        (Kind::DeltaT, F::DeltaT, "1,5", (F::DeltaT, Trouble::NotWhole)),
        (Kind::DeltaT, F::EstimatedPrice, "21k", (F::EstimatedPrice, Trouble::NotANumber)),
        (Kind::DeltaT, F::Unit, "m³", (F::TonnesPerUnit, Trouble::Missing)),
        (Kind::DeltaT, F::Day, "30.02.2027", (F::Day, Trouble::NotADay)),
        (Kind::DeltaT, F::Free, "10:3", (F::Free, Trouble::NotATime)),
        (Kind::DeltaT, F::End, "09:00", rule(F::Hours, StagesOutOfOrder)),
        (Kind::Direct, F::Seller, "alfa", rule(F::Seller, SameFirm)),
    ] {
        assert_eq!(refused(&typing(draft(ring("md-petroleum"), kind), &[(field, text)])), [expected]);
    }
}

#[test]
fn what_cannot_be_directed_now_is_locked_with_the_reason() {
    use DirectionKind::*;
    let session_in = |id| Session::new("A".into(), listed(&draft(ring(id), Kind::Outcry))).unwrap();
    let locks = |session: &Session, now| Vec::from_iter(Locks::of(session, now).directions);
    let not_here = NotTaken { field: AssetField::EntryDeadline };
    assert_eq!(locks(&session_in("ro-general"), now()), [(MoveEntryDeadline, not_here), (Resume, NotSuspended)]);

    let mut session = session_in("ro-petroleum");
    let past_the_deadline = at("01.04.2027 09:30");
    assert_eq!(locks(&session, past_the_deadline), [(Resume, NotSuspended)]);
    let moved_to = |text| {
        let draft = DirectionDraft { kind: MoveEntryDeadline, texts: texts(&[(F::EntryDeadline, text)]) };
        draft.check(&session, past_the_deadline, Language::Ro)
    };
    assert_eq!(moved_to("09:45").direction, Some(Direction::MoveEntryDeadline { to: at("01.04.2027 09:45") }));
    assert_eq!(troubles(moved_to("10:01").slots), [rule(F::EntryDeadline, BadEntryDeadline)]);

    let opening = at("01.04.2027 10:00");
    session.advance(opening, &mut |_| Vec::new());
    let started = NotNow { stage: Stage::Opening };
    assert_eq!(
        locks(&session, opening),
        [(Reschedule, started.clone()), (MoveEntryDeadline, started), (Resume, NotSuspended)]
    );
}

#[test]
fn a_day_off_that_the_exchange_has_added_is_not_offered_and_is_pointed_out() {
    let mut deals = Deals::default();
    deals.absorb(DealChange::DaysOff { currency: Currency::Ron, days: ["2027-03-29".parse().unwrap()].into() });
    let offered = draft(ring("ro-general"), Kind::Ceiling);
    let form = offered.check(&firms(), &deals, now(), Language::Ro);
    assert_eq!((form.schedule.map(|it| it.start()), form.day_off), (Some(at("30.03.2027 10:00")), false));
    assert!(typing(offered, &[(F::Day, "29.03.2027")]).check(&firms(), &deals, now(), Language::Ro).day_off);
}
