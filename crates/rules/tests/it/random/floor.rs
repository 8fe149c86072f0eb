//! A script of moves, and the floor on which it is played.

use ringside_rules::*;

use crate::story::{Account, draw, read, time};

/// The first asked for the asset.
pub(super) const FIRMS: [&str; 4] = ["i", "a", "b", "c"];

#[derive(Debug, Clone)]
pub(super) enum Move {
    Wait { until: Instant },
    Outage { until: Instant },
    Direct { direction: Direction },
    Send { firm: &'static str, command: Command, new_id: OrderId },
}

#[derive(Debug, Clone)]
pub(super) struct Script {
    pub definition: Definition,
    pub moves: Vec<Move>,
}

pub(super) struct Floor {
    pub session: Session,
    pub now: Instant,
}

/// `c` can afford about two orders; the others, any.
pub(super) fn deposit(firm: &str) -> Money {
    read(if firm == "c" { "700" } else { "1000000" })
}

pub(super) fn blocked(session: &Session, firm: &str) -> Money {
    session.orders().iter().filter(|order| order.is_of(&firm.into())).map(Order::guarantee).sum()
}

/// The verdict of whoever holds `session`, the exchange or a terminal.
pub(super) fn verdict(session: &Session, now: Instant, firm: &str, command: &Command) -> Result<Checked, Refusal> {
    session.check(now, &Account { firm: firm.into(), free: deposit(firm) - blocked(session, firm) }, command)
}

pub(super) fn viewers() -> impl Iterator<Item = Viewer> {
    FIRMS.into_iter().map(|firm| Viewer::Firm(firm.into())).chain([Viewer::Public, Viewer::Coordinator])
}

impl Floor {
    pub(super) fn open(definition: &Definition) -> Self {
        let session = Session::new("A-1".into(), definition.clone()).expect("the ring has such an asset");
        Self { session, now: time("08:30:00") }
    }

    /// `None` if the move is refused.
    pub(super) fn play(&mut self, next: &Move) -> Option<Vec<Record>> {
        let mut records = match next {
            Move::Wait { until } => {
                self.now = *until;
                Vec::new()
            }
            Move::Outage { until } => {
                let down_at = std::mem::replace(&mut self.now, *until);
                self.session.recover(down_at, *until)
            }
            Move::Direct { direction } => self.session.direct(self.now, direction).ok()?,
            Move::Send { firm, command, new_id } => {
                let checked = verdict(&self.session, self.now, firm, command).ok()?;
                self.session.execute(checked, Author::by_hand((*firm).into()), || new_id.clone())
            }
        };
        records.extend(self.session.advance(self.now, &mut draw));
        Some(records)
    }
}

impl Script {
    /// The session at the end.
    pub(super) fn played(&self) -> Session {
        let mut floor = Floor::open(&self.definition);
        for next in &self.moves {
            floor.play(next);
        }
        floor.session
    }
}
