//! Random deals, played by whatever each person is offered. Money is neither made nor lost, and every deal can end.

use std::collections::BTreeSet;

use chrono::TimeDelta;
use proptest::{
    prelude::*,
    test_runner::{Config, TestRunner},
};
use ringside_rules::{
    deal::{DealCommand::*, *},
    firm::TransferKind,
    *,
};

use super::{
    settlement::{for_cash, swap},
    world::{COORDINATOR, DEPOSIT, FIRMS, World, name_of, with_reserves},
};
use crate::story::{definition, read};

const PEOPLE: [&str; 5] = ["i", "a", "b", "c", COORDINATOR];

fn definitions() -> Vec<Definition> {
    let procedures = RingId::all().flat_map(|ring| ring.kinds().into_iter().map(move |kind| (ring, kind)));
    let mut all = vec![swap(for_cash())];
    for (ring, kind) in procedures {
        let mut one = if kind.is_single() { with_reserves(ring.id, kind) } else { definition(ring.id, kind) };
        // So that no share of a guarantee comes out even.
        one.asset.estimated_price = read("997.77");
        one.asset.terms.performance_bond = ring.dealings.bonds && kind == Kind::Outcry;
        one.asset.terms.contracting_authority = true;
        if one.asset.reserves && kind == Kind::Outcry {
            one.asset.terms.promotion = Promotion::Chosen { conditions: "Text".into() };
        }
        all.push(one);
    }
    all
}

/// A choice as a person would send it. A share for the board is a third of what could go to the exchange.
fn filled_in(world: &World, mut command: DealCommand) -> DealCommand {
    match &mut command {
        Report { note: text, .. }
        | Attest { note: text, .. }
        | Reinvoice { reference: text, .. }
        | Dismiss { reason: text, .. }
        | NotifyTerms { text, .. }
        | DealCommand::Invoice { reference: text, .. } => *text = "Text".into(),
        AskLonger { until, reason, .. } => (*until, *reason) = (*until + TimeDelta::days(1), "Text".into()),
        Reschedule { date, .. } => *date = world.session().asset().ring.dealings.notice.map(|_| read("2030-01-07")),
        React { reaction: Reaction::Counter { price }, .. } => *price += read("1"),
        Uphold { claim, exchange_share, .. } if world.session().asset().ring.dealings.states_transfer => {
            let claim = world.deal().claims().find(|it| it.number == *claim).expect("the claim is there");
            let (_, unpaid) = world.deal().stake(world.session(), claim);
            *exchange_share = unpaid.is_positive().then(|| read::<Percent>("33").of(unpaid).rounded());
        }
        _ => {}
    }
    command
}

fn offered(world: &World, wanted: impl Fn(&Choice) -> bool) -> Vec<(&'static str, DealCommand)> {
    let all = PEOPLE.into_iter().flat_map(|who| world.choices(who).into_iter().map(move |choice| (who, choice)));
    let open = all.filter(|(_, it)| it.locked.is_none() && !matches!(it.command, AttachCopy { .. }) && wanted(it));
    open.map(|(who, choice)| (who, filled_in(world, choice.command))).collect()
}

fn assert_money_adds_up(world: &World) {
    let deal = world.deal();
    let with_firms: Money = FIRMS.map(|firm| world.balance(firm).deposited).into_iter().sum();
    let with_exchange: Money = deal.charges().map(|charge| charge.taken).sum();
    assert_eq!(with_firms + with_exchange, FIRMS.map(|_| read::<Money>(DEPOSIT)).into_iter().sum());

    let transfers = || world.books.firms.values().flat_map(|(firm, _)| &firm.ledger.transfers);
    let awarded = deal.claims().filter_map(|claim| match claim.status {
        ClaimStatus::Upheld { to_injured, .. } => Some(to_injured),
        _ => None,
    });
    let received = transfers().filter(|row| row.kind == TransferKind::Compensation).map(|row| row.amount);
    assert_eq!(received.sum::<Money>(), awarded.sum());

    for order in world.session().orders() {
        let lost = transfers().filter(|row| row.order == order.id && row.kind != TransferKind::Compensation);
        let lost = Money::ZERO - lost.map(|row| row.amount).sum();
        let most = world.session().asset().guarantee_for(order.quantity, true);
        assert!(order.guarantee() >= Money::ZERO && order.guarantee() + lost <= most.max(lost), "{order:?}");
        assert!(order.traded <= order.quantity && lost == lost.rounded(), "{order:?}");
        let is_held = !order.guarantee().is_positive() || !world.needs(order.id.as_str()).is_empty();
        assert!(is_held, "nothing holds the guarantee of {order:?}");
    }
    for charge in deal.charges() {
        let invoiced = charge.invoice.as_ref().map_or(Money::ZERO, |invoice| invoice.amount);
        assert!(charge.paid + charge.taken <= invoiced && charge.refunded <= charge.paid + charge.taken, "{charge:?}");
    }
}

/// So an initiator can go back on its last ceiling only by not signing.
fn assert_traded_up_to_the_ceiling(world: &World) {
    let own = world.order("i");
    for order in world.session().final_ranking().into_iter().filter(|order| order.price <= own.price) {
        let could_trade = own.remainder().is_positive() && order.remainder().is_positive() && own.pairs_with(order);
        assert!(!could_trade, "{order:?} was passed over");
    }
}

type Offer = (u32, u32, bool);

fn play(definition: Definition, offers: [Offer; 3], moves: Vec<prop::sample::Index>) -> BTreeSet<String> {
    let kind = definition.asset.kind;
    let mut world = World::after(definition, |story| {
        if kind == Kind::Direct {
            let ((tens, price, _), (_, _, disagree)) = (offers[0], offers[1]);
            let asked = (price + u32::from(disagree)).to_string();
            return story.partial("i", tens * 10, &price.to_string()).partial("a", tens * 10, &asked);
        }
        story.partial("i", 90, "1000");
        for (firm, (tens, price, total)) in FIRMS[1..].iter().zip(offers) {
            let (quantity, price) = (tens * 10, price.to_string());
            if total {
                story.total(firm, quantity, &price)
            } else {
                story.partial(firm, quantity, &price)
            };
        }
        story
    });
    if matches!(kind, Kind::Ceiling | Kind::DeltaT | Kind::Outcry) {
        assert_traded_up_to_the_ceiling(&world);
    }
    let mut sent = BTreeSet::new();
    for pick in moves {
        let mut open = offered(&world, |_| true);
        let place = pick.index(open.len() + 1);
        if place == open.len() {
            world.wait(TimeDelta::hours([1, 13, 300][pick.index(999) % 3]));
        } else {
            let (who, command) = open.swap_remove(place);
            sent.insert(name_of(&command));
            world.does(who, command);
        }
        assert_money_adds_up(&world);
    }
    // Everybody does what waits on them, and the decisions run out.
    loop {
        world.wait(TimeDelta::days(30));
        if offered(&world, |choice| choice.duty.is_some()).is_empty() {
            break;
        }
        while let Some((who, command)) = offered(&world, |choice| choice.duty.is_some()).into_iter().next() {
            assert_money_adds_up(world.does(who, command));
        }
    }
    assert_eq!(world.blocked(), ["0"; 4]);
    assert!(!world.deal().is_unfinished(&Viewer::Coordinator, world.session()));
    sent
}

#[test]
fn money_is_neither_made_nor_lost_and_doing_one_s_part_frees_every_guarantee() {
    let offer = || (1..13_u32, 985..1012_u32, prop::bool::weighted(0.25));
    let moves = prop::collection::vec(any::<prop::sample::Index>(), 10..40);
    let deals = (prop::sample::select(definitions()), [offer(), offer(), offer()], moves);
    let sent = std::cell::RefCell::new(BTreeSet::new());
    let mut runner = TestRunner::new(Config { cases: 150, failure_persistence: None, ..Config::default() });
    let ran = runner.run(&deals, |(definition, offers, moves)| {
        sent.borrow_mut().extend(play(definition, offers, moves));
        Ok(())
    });
    ran.unwrap_or_else(|failure| panic!("{failure}"));
    for step in ["uphold", "report", "record_payment", "confirm"] {
        assert!(sent.borrow().contains(step), "no deal came to {step}");
    }
}
