//! The course of a session, worked out from the rows that its reader was shown.

use std::collections::HashSet;

use ringside_protocol::SessionRecord;
use ringside_rules::{
    Instant, Order, OrderId, OrderView, Paddle, Price, Progress, Quantity, Session, SessionChange, Stage, Status, Step,
    Steps,
};

/// An order at one moment.
#[derive(Debug, Clone)]
pub(super) struct Seen {
    pub order: Order,
    /// Its price is another firm's secret, as is whether it has one.
    pub secret: bool,
}

#[derive(Debug, Clone)]
pub(super) enum Happening {
    /// The order as it was left, and what was done to it.
    Order(Box<Seen>, Vec<Move>),
    Stage(Stage),
    Announced(Price, Step),
    Steps(Steps),
    Retimed,
}

/// Each value is the one that it had before.
#[derive(Debug, Clone, Copy)]
pub(super) enum Move {
    Price(Option<Price>),
    Raised,
    CeilingAnnounced,
    Quantity(Quantity),
    Attribute,
    /// The new one.
    Validity(Instant),
    Finalized,
    Out,
    Became(Status),
}

#[derive(Debug)]
pub(super) struct Course {
    /// As it stands.
    pub session: Session,
    /// As first seen, in the order of entry.
    pub entries: Vec<Seen>,
    pub log: Vec<(Instant, Happening)>,
    /// Those that were ever in reserve.
    pub reserves: HashSet<OrderId>,
    /// The trades up to the close. The rest came of the initiator's decision, or of a reserve.
    pub trades_in_session: usize,
    secrets: HashSet<OrderId>,
}

impl Course {
    pub(super) fn of(record: &SessionRecord) -> Self {
        let mut course = Self {
            session: Session::from_view(record.start.clone()),
            entries: Vec::new(),
            log: Vec::new(),
            reserves: HashSet::new(),
            trades_in_session: 0,
            secrets: HashSet::new(),
        };
        for step in &record.steps {
            let is_running = course.session.stage() != Stage::Closed;
            for change in &step.changes {
                match change {
                    SessionChange::Order { order } => course.note_order(step.at, order),
                    SessionChange::Progress { progress } => course.note_progress(step.at, progress),
                    SessionChange::Trade { .. } => course.trades_in_session += usize::from(is_running),
                    SessionChange::Counterparties { .. } => {}
                }
                course.session.absorb(change.clone());
            }
        }
        course.entries.sort_by_key(|seen| seen.order.entered_at);
        course
    }

    fn note_order(&mut self, at: Instant, view: &OrderView) {
        let seen = Seen { order: view.clone().into(), secret: matches!(view, OrderView::Unquoted { .. }) };
        let id = &seen.order.id;
        let was_secret = if seen.secret { !self.secrets.insert(id.clone()) } else { self.secrets.remove(id) };
        if seen.order.status == Status::Reserve {
            self.reserves.insert(id.clone());
        }
        let Some(before) = self.session.order(id) else { return self.entries.push(seen) };
        let in_auction = self.session.progress().running_auction().is_some();
        let moves = moves(before, &seen.order, was_secret, in_auction);
        if !moves.is_empty() {
            self.log.push((at, Happening::Order(Box::new(seen), moves)));
        }
    }

    fn note_progress(&mut self, at: Instant, now: &Progress) {
        let before = self.session.progress();
        let call = |progress: &Progress| progress.auction.as_ref().map(|auction| (auction.price, auction.step));
        let happenings = [
            (now.stage != before.stage).then_some(Happening::Stage(now.stage)),
            (now.stage == before.stage && now.schedule != before.schedule).then_some(Happening::Retimed),
            now.steps.filter(|_| now.steps != before.steps).map(Happening::Steps),
            call(now).filter(|_| call(now) != call(before)).map(|(price, step)| Happening::Announced(price, step)),
        ];
        self.log.extend(happenings.into_iter().flatten().map(|happening| (at, happening)));
    }
}

fn moves(before: &Order, now: &Order, was_secret: bool, in_auction: bool) -> Vec<Move> {
    let repriced = match (was_secret, in_auction && now.paddle.is_some()) {
        (true, _) => Move::CeilingAnnounced,
        (_, true) => Move::Raised,
        _ => Move::Price(before.price),
    };
    let moves = [
        (now.price != before.price).then_some(repriced),
        (now.quantity != before.quantity).then_some(Move::Quantity(before.quantity)),
        (now.attribute != before.attribute).then_some(Move::Attribute),
        now.valid_until().filter(|_| now.valid_until() != before.valid_until()).map(Move::Validity),
        (now.finalized && !before.finalized).then_some(Move::Finalized),
        (now.paddle == Some(Paddle::Out) && before.paddle != now.paddle).then_some(Move::Out),
        (now.status != before.status).then_some(Move::Became(now.status)),
    ];
    moves.into_iter().flatten().collect()
}
