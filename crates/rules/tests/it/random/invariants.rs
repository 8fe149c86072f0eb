//! What holds after every move of every session.

use ringside_rules::*;

use super::{
    all_scripts,
    floor::{FIRMS, Floor, Move, Script, blocked, deposit, verdict, viewers},
    generator::procedures,
    holds, is_one_seed,
};

/// Calls `check` with the session and the trades of each move that made some, and counts the trades.
fn on_trades(script: &Script, check: impl Fn(&Session, &[Trade])) -> usize {
    let mut floor = Floor::open(&script.definition);
    for next in &script.moves {
        let known = floor.session.trades().len();
        floor.play(next);
        check(&floor.session, &floor.session.trades()[known..]);
    }
    floor.session.trades().len()
}

fn orders_of<'a>(session: &'a Session, trade: &Trade) -> [&'a Order; 2] {
    [&trade.buy, &trade.sell].map(|id| session.order(id).expect("a trade names orders that exist"))
}

#[test]
fn every_procedure_of_every_ring_reaches_trades() {
    let traded: Vec<_> = all_scripts()
        .iter()
        .filter(|(_, script)| !script.played().trades().is_empty())
        .map(|(_, script)| (script.definition.asset.ring, script.definition.asset.kind))
        .collect();
    for procedure in procedures() {
        let sessions = traded.iter().filter(|it| **it == procedure).count();
        assert!(is_one_seed() || sessions >= 4, "{procedure:?} traded in only {sessions} sessions");
    }
}

#[test]
fn most_commands_are_accepted() {
    let (mut accepted, mut sent) = (0, 0);
    for (_, script) in all_scripts() {
        let mut floor = Floor::open(&script.definition);
        for next in &script.moves {
            let is_accepted = floor.play(next).is_some();
            if matches!(next, Move::Send { .. }) {
                sent += 1;
                accepted += usize::from(is_accepted);
            }
        }
    }
    assert!(is_one_seed() || accepted * 2 > sent, "{accepted} of {sent}");
}

#[test]
fn bought_equals_sold_and_no_order_trades_more_than_its_quantity() {
    holds(300, |script| {
        let session = script.played();
        let on_tape: Quantity = session.trades().iter().map(|trade| trade.quantity).sum();
        for side in [Side::Buy, Side::Sell] {
            let orders = session.orders().iter().filter(|order| order.side == side);
            assert_eq!(orders.map(|order| order.traded).sum::<Quantity>(), on_tape);
        }
        for order in session.orders() {
            assert!(order.traded <= order.quantity, "{order:?}");
            assert_eq!(order.status == Status::Filled, order.traded == order.quantity, "{order:?}");
        }
        session.trades().len()
    });
}

#[test]
fn no_total_order_trades_in_part() {
    holds(300, |script| {
        on_trades(script, |session, trades| {
            let orders: Vec<_> = trades.iter().flat_map(|trade| orders_of(session, trade)).collect();
            for order in orders.iter().filter(|order| order.attribute == Attribute::Total) {
                assert_eq!(order.status, Status::Filled, "{order:?}");
                let is_shared = session.asset().ring.has_many_initiators() && order.role == OrderRole::Counter;
                let counterparties = orders.iter().filter(|other| other.id == order.id).count();
                assert!(is_shared || counterparties == 1, "{order:?}");
            }
        })
    });
}

#[test]
fn no_trade_lies_outside_either_orders_price() {
    holds(300, |script| {
        on_trades(script, |session, trades| {
            for trade in trades {
                let [buy, sell] = orders_of(session, trade);
                assert_eq!((buy.side, sell.side), (Side::Buy, Side::Sell));
                assert!(sell.price.is_some_and(|least| least <= trade.price), "{trade:?} {sell:?}");
                assert!(buy.price.is_some_and(|most| trade.price <= most), "{trade:?} {buy:?}");
                assert!(trade.quantity.is_positive() && buy.client() != sell.client(), "{trade:?}");
            }
        })
    });
}

#[test]
fn no_firm_blocks_more_than_its_deposit() {
    holds(100, |script| {
        let mut floor = Floor::open(&script.definition);
        let mut short = 0;
        for next in &script.moves {
            if let Move::Send { firm, command, .. } = next {
                let refusal = verdict(&floor.session, floor.now, firm, command).err();
                short += usize::from(refusal.is_some_and(|it| it.reason.code() == "guarantee_insufficient"));
            }
            floor.play(next);
            for firm in FIRMS {
                assert!(blocked(&floor.session, firm) <= deposit(firm), "{firm} after {next:?}");
            }
        }
        short
    });
}

#[test]
fn a_refusal_changes_nothing() {
    holds(1000, |script| {
        let mut floor = Floor::open(&script.definition);
        let is_refused = |next: &&Move| {
            let before = floor.session.clone();
            let refused = floor.play(next).is_none();
            assert!(!refused || floor.session == before, "{next:?}");
            refused
        };
        script.moves.iter().filter(is_refused).count()
    });
}

#[test]
fn the_records_alone_rebuild_the_session() {
    holds(5000, |script| {
        let (mut floor, mut rebuilt) = (Floor::open(&script.definition), Floor::open(&script.definition).session);
        let records: Vec<_> = script.moves.iter().filter_map(|next| floor.play(next)).flatten().collect();
        let journal = serde_json::to_string(&records).unwrap();
        serde_json::from_str::<Vec<Record>>(&journal).unwrap().iter().for_each(|record| rebuilt.apply(record));
        assert!(records.is_sorted_by_key(|record| record.at));
        assert_eq!(rebuilt, floor.session);
        let saved = serde_json::to_string(&SavedSession::from(&rebuilt)).unwrap();
        assert_eq!(Session::from(serde_json::from_str::<SavedSession>(&saved).unwrap()), floor.session);
        records.len()
    });
}

#[test]
fn a_terminal_sees_and_judges_as_the_exchange_does() {
    holds(5000, |script| {
        let mut floor = Floor::open(&script.definition);
        let mut terminals: Vec<_> =
            viewers().map(|viewer| (Session::from_view(floor.session.view(&viewer)), viewer)).collect();
        let mut verdicts = 0;
        for next in &script.moves {
            if let Move::Send { firm, command, .. } = next {
                let (terminal, _) = terminals.iter().find(|(_, it)| *it == Viewer::Firm((*firm).into())).unwrap();
                let judge = |session| verdict(session, floor.now, firm, command);
                assert_eq!(judge(terminal), judge(&floor.session), "{next:?}");
                verdicts += 1;
            }
            let Some(records) = floor.play(next).filter(|records| !records.is_empty()) else { continue };
            for (terminal, viewer) in &mut terminals {
                floor.session.changes(viewer, &records).into_iter().for_each(|change| terminal.absorb(change));
                assert_eq!(terminal.view(viewer), floor.session.view(viewer), "{viewer:?} after {next:?}");
                assert_same_ranking(terminal, &floor.session);
            }
        }
        verdicts
    });
}

/// Sealed orders have no rank that a firm may know.
fn assert_same_ranking(terminal: &Session, exchange: &Session) {
    let is_shown = |order: &&Order| terminal.order(&order.id).is_some() && !exchange.is_sealed(order);
    for side in [Side::Buy, Side::Sell] {
        let [seen, real] = [terminal, exchange].map(|it| it.ranked(side).filter(is_shown).map(|order| &order.id));
        assert!(seen.eq(real), "the {side:?} side is ranked differently");
    }
}
