//! Before the session: requests, clarifications, and the documents of an order.

use chrono::TimeDelta;
use ringside_rules::{
    deal::{DealCommand::*, *},
    firm::*,
    *,
};

use super::world::{COORDINATOR, E, G, M, P, RINGS, V, World, asset, local, upload};
use crate::story::{Story, definition, read, time};

/// 100 t at up to 1,000, with all that the ring asks for.
fn form(ring: &str, kind: Kind, date: &str) -> RequestForm {
    let transfer_on = (ring == E).then(|| read("2026-04-01"));
    RequestForm {
        product: "Marfă de probă".into(),
        quantity: Some(read("100")),
        attribute: Some(Attribute::Partial),
        delivery: "La depozit".into(),
        payment: "30 de zile".into(),
        ceiling: (ring != V).then(|| read("1000")),
        date: (ring != V).then(|| read(date)),
        terms: DealTerms { transfer_on, payment_on: transfer_on, ..DealTerms::default() },
        ..RequestForm::new(read(ring), kind, Side::Buy, "i".into())
    }
}

fn request(form: RequestForm) -> DealCommand {
    RequestAsset { form: Box::new(form) }
}

/// The first request's draft, with what the coordinator adds.
fn generation(world: &World, fee: &str, adjust: impl FnOnce(&mut Definition)) -> DealCommand {
    let mut drafted = world.books.deals.request(1).expect("there is a request").draft(&world.books, world.now);
    let usual = definition(drafted.asset.ring.id, drafted.asset.kind).asset;
    let Asset { estimated_price, guarantee, commission_per_unit, delta_t_seconds, .. } = usual;
    drafted.asset = Asset { estimated_price, guarantee, commission_per_unit, delta_t_seconds, ..drafted.asset };
    adjust(&mut drafted);
    Generate { request: 1, definition: Box::new(drafted), fee: read(fee) }
}

fn generated(form: RequestForm) -> World {
    let mut world = World::new();
    let generate = generation(world.does("i", request(form)), "0", |_| {});
    world.does(COORDINATOR, generate);
    world
}

#[test]
fn a_request_gives_its_ring_s_notice_or_states_an_urgency() {
    for ((ring, kind), spot, forward) in [(RINGS[0], 9, 12), (RINGS[1], 9, 12), (RINGS[2], 15, 15), (RINGS[3], 7, 12)] {
        for (contract, first) in [(Contract::Spot, spot), (Contract::Forward, forward)] {
            let on = |day: u32| RequestForm { contract, ..form(ring, kind, &format!("2026-03-{day:02}")) };
            let refusal = World::new().judge("i", &request(on(first - 1))).expect_err("it is a day short");
            assert_eq!(refusal.fault, DealFault::NoticeTooShort { earliest: read(&format!("2026-03-{first:02}")) });
            assert!(refusal.citation.is_some_and(|it| it.article.is_some()));
            for form in [on(first), RequestForm { urgency: Some("Stoc epuizat".into()), ..on(6) }] {
                let world = generated(form.clone());
                assert_eq!(Some(read::<RingId>(ring).date(world.session().progress().schedule.start())), form.date);
            }
        }
    }
}

#[test]
fn for_produce_the_exchange_sets_the_date() {
    let dated = RequestForm { date: Some(read("2026-03-20")), ..form(V, Kind::Outcry, "") };
    assert_eq!(World::new().send("i", request(dated)), Err("not_taken"));
    let world = generated(RequestForm { quantity: None, ..form(V, Kind::Outcry, "") });
    assert_eq!(world.session().progress().schedule.start(), local("2026-03-12 10:00"));
}

#[test]
fn a_request_needs_its_values_and_the_guarantee_available() {
    let usual = || form(P, Kind::Ceiling, "2026-03-20");
    for (form, verdict) in [
        (RequestForm { quantity: Some(read("10000")), ..usual() }, Ok(())),
        (RequestForm { quantity: Some(read("10001")), ..usual() }, Err("guarantee_insufficient")),
        (RequestForm { quantity: Some(read("-1")), ..usual() }, Err("asset")),
        (RequestForm { ceiling: None, ..usual() }, Err("missing")),
        (RequestForm { product: " ".into(), ..usual() }, Err("asset")),
        (RequestForm { kind: Kind::Double, ..usual() }, Err("not_offered")),
        (RequestForm { kind: Kind::DeltaT, ..usual() }, Err("asset")),
        (RequestForm { client: "a".into(), ..usual() }, Err("unknown_client")),
        (RequestForm { terms: DealTerms::default(), ..form(E, Kind::DeltaT, "2026-03-20") }, Err("missing")),
        (form(E, Kind::DeltaT, "2026-04-02"), Err("invalid")),
        (RequestForm { kind: Kind::Direct, ceiling: None, counterparty: Some("a".into()), ..usual() }, Ok(())),
    ] {
        assert_eq!(World::new().send("i", request(form.clone())), verdict, "{form:?}");
    }
}

#[test]
fn the_coordinator_generates_what_was_asked_for_with_a_fee_or_refuses_with_a_reason() {
    let mut world = World::new();
    world.does(
        "i",
        request(RequestForm { attachments: vec![upload("caiet.pdf")], ..form(P, Kind::Ceiling, "2026-03-20") }),
    );
    assert_eq!(world.to_do(COORDINATOR)[0].due, Some(world.now + TimeDelta::hours(24)));
    assert_eq!(world.seen_by("a").deals.requests().count(), 0);
    for (command, code) in [
        (generation(&world, "5000.01", |_| {}), "too_much"),
        (generation(&world, "0", |it| it.asset.published_reference = Some(read("1000"))), "differs_from_request"),
        (generation(&world, "0", |it| it.asset.estimated_price = read("100001")), "guarantee_insufficient"),
        (RefuseRequest { request: 1, reason: String::new() }, "missing"),
    ] {
        assert_eq!(world.send(COORDINATOR, command), Err(code));
    }
    world.does(COORDINATOR, generation(&world, "5000", |_| {}));
    assert_eq!(world.seen_by("a").deals.of(&asset()).attachments().count(), 1);
    assert_eq!(world.seen_by("a").sessions[&asset()].reference_price(), None);
    let errands = Vec::from_iter(world.to_do("i").into_iter().map(|task| task.errand));
    assert_eq!(errands, [Errand::EnterInitiatorOrder, Errand::PayFee { request: 1 }]);
    assert_eq!(world.does(COORDINATOR, RecordFee { request: 1 }).to_do("i").len(), 1);

    let mut moldova = World::new();
    moldova.does("i", request(form(M, Kind::DeltaT, "2026-03-20")));
    assert_eq!(moldova.send(COORDINATOR, generation(&moldova, "1", |_| {})), Err("not_taken"));
    moldova.does(COORDINATOR, RefuseRequest { request: 1, reason: "Plafon nerealist".into() });
    assert_eq!(moldova.send("i", WithdrawRequest { request: 1 }), Err("already_done"));
}

#[test]
fn an_emissions_asset_is_published_a_week_ahead() {
    let mut world = World::new();
    world.does("i", request(form(E, Kind::DeltaT, "2026-03-20")));
    assert_eq!(world.to_do(COORDINATOR)[0].due, Some(local("2026-03-14 00:00")));
    let generate = generation(world.until(local("2026-03-14 00:00")), "0", |_| {});
    assert_eq!(world.send(COORDINATOR, generate), Err("notice_too_short"));
}

#[test]
fn questions_have_their_terms_and_their_asker_is_not_named() {
    let ask = || Ask { asset: asset(), text: "Se acceptă livrări parțiale?".into() };
    for (ring, kind, contract, end) in [
        (P, Kind::Ceiling, Contract::Spot, "2026-03-19 00:00"),
        (M, Kind::DeltaT, Contract::Forward, "2026-03-18 00:00"),
        (G, Kind::Ceiling, Contract::Spot, "2026-03-20 10:00"),
    ] {
        let mut world = generated(RequestForm { contract, ..form(ring, kind, "2026-03-20") });
        world.until(local(end) - TimeDelta::milliseconds(1)).does("a", ask());
        assert_eq!(world.until(local(end)).send("a", ask()), Err("term_over"));

        let askers = |world: &World, who| {
            Vec::from_iter(world.seen_by(who).deals.of(&asset()).questions().map(|it| it.asker.clone()))
        };
        assert_eq!(["a", "i", "b"].map(|who| askers(&world, who)), [vec![Some("a".into())], vec![None], vec![]]);
        let answer = || DealCommand::Answer { asset: asset(), question: 1, text: "Da".into() };
        assert_eq!(world.send("b", answer()), Err("not_offered"));
        assert!(world.to_do("i").iter().any(|task| task.loss == Loss::SessionMayMove));
        assert_eq!(askers(world.does("i", answer()), "b"), [None]);
    }
}

#[test]
fn a_late_answer_is_taken_and_put_to_the_coordinator() {
    let mut world = generated(form(P, Kind::Ceiling, "2026-03-20"));
    world.does("a", Ask { asset: asset(), text: "Ce densitate?".into() }).until(local("2026-03-19 23:59"));
    assert_eq!(world.to_do(COORDINATOR), []);
    world
        .until(local("2026-03-20 00:00"))
        .does("i", DealCommand::Answer { asset: asset(), question: 1, text: "0,84".into() });
    assert_eq!(world.to_do(COORDINATOR)[0].errand, Errand::ConsiderMoving);
}

/// What the entry of `firm` lacks, by its client's file.
fn lacking(world: &World, story: &Story, firm: &str, in_stock: bool) -> Vec<OrderPaper> {
    let entry = Entry { in_stock: Some(in_stock), ..story.entry(firm, 10, "1000", Attribute::Partial) };
    world.in_terminal(firm, |actor| {
        let (firm, exposure) = &world.books.firms[&firm.into()];
        story.session.missing_papers(&Trader { firm, user: actor.user, exposure, now: story.now }, &entry)
    })
}

#[test]
fn each_ring_asks_its_own_documents_of_each_side() {
    use OrderPaper::*;
    let (goods, none) = (|| vec![DataSheet, Conformity, DeliveryAuthorisation], Vec::new);
    for (ring, kind, of_buyer, of_seller, not_in_stock) in [
        (P, Kind::Outcry, goods(), goods(), goods()),
        (M, Kind::DeltaT, goods(), goods(), goods()),
        (G, Kind::Ceiling, none(), goods(), goods()),
        (V, Kind::Outcry, none(), vec![AnalysisReport, ProofOfOrigin], vec![SupplyCommitment]),
        (E, Kind::DeltaT, none(), none(), none()),
        (P, Kind::Double, none(), none(), none()),
        (G, Kind::Direct, none(), none(), none()),
    ] {
        let (world, story) = (World::new(), Story::new(ring, kind));
        let found = [("i", true), ("a", true), ("a", false)].map(|(firm, stock)| lacking(&world, &story, firm, stock));
        assert_eq!(found, [of_buyer, of_seller, not_in_stock], "{ring} {kind}");
    }
}

#[test]
fn a_client_s_file_serves_its_orders_for_the_products_that_it_covers() {
    use OrderPaper::*;
    let mut asking = definition(G, Kind::Ceiling);
    asking.asset.terms.other_documents = vec!["Aviz sanitar".into()];
    let (mut world, story) = (World::new(), Story::of(asking));
    let filed = |paper, product: Option<&str>| NewPaper {
        paper,
        product: product.map(Into::into),
        asset: None,
        file: upload("a.pdf"),
    };
    let papers = vec![
        filed(DataSheet, Some("MARFĂ de probă")),
        filed(Conformity, Some("Altă marfă")),
        filed(ProofOfProduction, None),
        filed(Other { name: "aviz sanitar".into() }, None),
    ];
    assert_eq!(world.send("b", FilePapers { client: "a".into(), papers: papers.clone() }), Err("unknown_client"));
    assert_eq!(lacking(world.does("a", FilePapers { client: "a".into(), papers }), &story, "a", true), [Conformity]);
    assert_eq!(lacking(world.does("a", WithdrawPaper { paper: 1 }), &story, "a", true), [DataSheet, Conformity]);
}

fn listing(world: &mut World, id: &str, definition: Definition) -> Story {
    let session = Session::new(id.into(), definition).expect("the ring has such an asset");
    world.apply(Effects { listed: Some(session.clone()), ..Effects::default() });
    Story { session, now: world.now }
}

#[test]
fn a_supply_commitment_serves_only_the_asset_that_it_was_signed_for() {
    let mut world = World::new();
    let [first, second] = ["A-1", "A-2"].map(|id| listing(&mut world, id, definition(V, Kind::Outcry)));
    let file = |paper, asset: Option<&str>| {
        let papers = vec![NewPaper { paper, product: None, asset: asset.map(Into::into), file: upload("a.pdf") }];
        FilePapers { client: "a".into(), papers }
    };
    assert_eq!(world.send("a", file(OrderPaper::SupplyCommitment, None)), Err("missing"));
    assert_eq!(world.send("a", file(OrderPaper::SupplyCommitment, Some("A-3"))), Err("unknown_asset"));
    assert_eq!(world.send("a", file(OrderPaper::DataSheet, Some("A-1"))), Err("not_taken"));
    world.does("a", file(OrderPaper::SupplyCommitment, Some("A-1")));
    assert_eq!(lacking(&world, &first, "a", false), []);
    assert_eq!(lacking(&world, &second, "a", false), [OrderPaper::SupplyCommitment]);
}

#[test]
fn each_firm_that_an_asset_names_is_to_enter_its_order_before_entries_end() {
    for (ring, kind, end) in [
        (P, Kind::Ceiling, Some("10:30:00")),
        (M, Kind::DeltaT, Some("10:30:00")),
        (E, Kind::DeltaT, Some("11:00:00")),
        (G, Kind::Direct, Some("11:15:00")),
        (G, Kind::Outcry, None),
    ] {
        let mut world = World::new();
        let schedule = listing(&mut world, "A-1", definition(ring, kind)).session.progress().schedule;
        let due = end.map(time).or(schedule.entry_deadline);
        let tasks = |firm| Vec::from_iter(world.to_do(firm).into_iter().map(|task| (task.errand, task.due)));
        let expected = match kind {
            Kind::Direct => [vec![(Errand::EnterDirectOrder, due)], vec![(Errand::EnterDirectOrder, due)], vec![]],
            _ => [vec![(Errand::EnterInitiatorOrder, due)], vec![], vec![]],
        };
        assert!(due.is_some());
        assert_eq!(["i", "a", "b"].map(tasks), expected, "{ring} {kind}");
    }
}
