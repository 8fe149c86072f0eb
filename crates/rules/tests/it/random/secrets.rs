//! Two worlds that differ only in a secret must look alike to every other firm.

use ringside_rules::*;

use super::{
    floor::{Floor, Move, Script, viewers},
    holds,
};

/// Plays the accepted moves of `script`, and in a second world what `retell` makes of them. Until `revealed`
/// holds in either, all but `keeper` must be sent the same. Counts the moves that differed.
fn assert_alike(
    script: &Script,
    other: &Definition,
    keeper: &str,
    retell: impl Fn(&Session, &Move) -> Option<Move>,
    revealed: impl Fn(&Session) -> bool,
) -> usize {
    let (mut one, mut two) = (Floor::open(&script.definition), Floor::open(other));
    let outsiders: Vec<_> =
        viewers().filter(|viewer| ![Viewer::Coordinator, Viewer::Firm(keeper.into())].contains(viewer)).collect();
    let mut differences = 0;
    for next in &script.moves {
        let Some(records) = one.play(next) else { continue };
        let retold = retell(&one.session, next).map(|retold| two.play(&retold).expect("it is accepted there too"));
        if revealed(&one.session) || revealed(&two.session) {
            break;
        }
        let retold = retold.unwrap_or_default();
        differences += usize::from(records != retold);
        for viewer in &outsiders {
            assert_eq!(one.session.changes(viewer, &records), two.session.changes(viewer, &retold), "{viewer:?}");
            assert_eq!(one.session.view(viewer), two.session.view(viewer), "{viewer:?}");
        }
    }
    differences
}

fn concerns<'a>(session: &'a Session, command: &Command, new_id: &OrderId) -> &'a Order {
    session.order(command.order().unwrap_or(new_id)).expect("an accepted command has its order")
}

#[test]
fn nothing_sent_to_another_firm_depends_on_a_secret_ceiling_before_it_trades() {
    let raise_ceiling = |session: &Session, next: &Move| {
        let mut next = next.clone();
        if let Move::Send { firm: "i", command, new_id } = &mut next
            && concerns(session, command, new_id).role == OrderRole::Initiator
            && let Command::Enter { entry: Entry { price: Some(price), .. } }
            | Command::Amend { to: Amendment { price: Some(price), .. }, .. } = command
        {
            *price += Price::new(7.into());
        }
        Some(next)
    };
    let traded_or_announced = |session: &Session| {
        !session.trades().is_empty() || session.initiators().any(|order| !session.hides_price(order))
    };
    holds(300, |script| match script.definition.asset.kind {
        Kind::Ceiling | Kind::Outcry => {
            assert_alike(script, &script.definition, "i", raise_ceiling, traded_or_announced)
        }
        _ => 0,
    });
}

#[test]
fn nothing_sent_to_another_firm_depends_on_the_reference_price() {
    holds(100, |script| {
        let mut other = script.definition.clone();
        let (Some(side), Some(reference)) = (other.asset.side, &mut other.confidential.reference_price) else {
            return 0;
        };
        *reference = side.opposite().improve(*reference, Price::new(50.into()));
        assert_alike(script, &other, "i", |_, next| Some(next.clone()), |_| false);
        1
    });
}

#[test]
fn nothing_sent_to_another_firm_depends_on_sealed_orders_before_the_opening() {
    let without_sealed = |session: &Session, next: &Move| match next {
        Move::Send { firm: "a", command, new_id }
            if concerns(session, command, new_id).role != OrderRole::Initiator =>
        {
            None
        }
        _ => Some(next.clone()),
    };
    let opened = |session: &Session| session.orders().iter().any(|order| order.ring_number.is_some());
    holds(200, |script| match script.definition.asset.kind {
        Kind::Outcry | Kind::DoubleOutcry => assert_alike(script, &script.definition, "a", without_sealed, opened),
        _ => 0,
    });
}
