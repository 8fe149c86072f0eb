//! Directing a session. What is allowed is found by trying it on a copy, so no rule is stated here a second time.

use std::collections::BTreeMap;

use ringside_client::typed::Language;
use ringside_rules::{AssetFault, Direction, Instant, Schedule, Session, SessionView, Steps};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::sheet::{FormField, Sheet, Slots, Texts};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum DirectionKind {
    Reschedule,
    MoveEntryDeadline,
    SetSteps,
    Suspend,
    Resume,
    Cancel,
}

/// Why a direction cannot be given now, whatever its values.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "DirectionLocks")]
pub struct Locks {
    pub directions: BTreeMap<DirectionKind, AssetFault>,
    pub final_step: Option<AssetFault>,
}

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
pub struct DirectionDraft {
    pub kind: DirectionKind,
    pub texts: Texts,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DirectionForm {
    pub slots: Slots,
    /// What to send, once the rules accept it.
    pub direction: Option<Direction>,
    /// The session's hours if it is sent now.
    pub schedule: Option<Schedule>,
}

/// The hours that a direction would leave. No direction is refused because of an order, so the copy has none.
fn rehearse(session: &Session, now: Instant, direction: &Direction) -> Result<Schedule, AssetFault> {
    let mut copy = Session::from_view(SessionView {
        id: session.id().clone(),
        asset: session.asset().clone(),
        confidential: None,
        progress: session.progress().clone(),
        orders: Vec::new(),
        trades: Vec::new(),
        counterparties: Vec::new(),
    });
    copy.direct(now, direction)?;
    Ok(copy.progress().schedule)
}

impl Locks {
    pub fn of(session: &Session, now: Instant) -> Self {
        let fault = |direction| rehearse(session, now, &direction).err();
        let (schedule, tick) = (session.progress().schedule, session.asset().tick);
        let steps = session.progress().steps.unwrap_or(Steps { main: tick, reserve: tick, last: tick });
        let reason = || "?".to_owned();
        // Other hours would lie ahead.
        let hours = fault(Direction::Reschedule { schedule }).filter(|fault| *fault != AssetFault::InThePast);
        let faults = [
            (DirectionKind::Reschedule, hours),
            (DirectionKind::MoveEntryDeadline, fault(Direction::MoveEntryDeadline { to: schedule.start() })),
            (DirectionKind::SetSteps, fault(Direction::SetSteps { steps })),
            (DirectionKind::Suspend, fault(Direction::Suspend { reason: reason() })),
            (DirectionKind::Resume, fault(Direction::Resume { reason: reason() })),
            (DirectionKind::Cancel, fault(Direction::Cancel { reason: reason() })),
        ];
        let wider = Steps { main: steps.main + tick, reserve: steps.reserve + tick, last: steps.last + tick };
        Self {
            directions: faults.into_iter().filter_map(|(kind, fault)| Some((kind, fault?))).collect(),
            final_step: fault(Direction::SetSteps { steps: wider }).filter(|it| *it == AssetFault::FinalStepLocked),
        }
    }
}

impl DirectionDraft {
    pub fn check(&self, session: &Session, now: Instant, language: Language) -> DirectionForm {
        let mut sheet = Sheet::new(&self.texts, language);
        let (field, direction) = self.read(&mut sheet, session);
        let verdict = direction.as_ref().filter(|_| sheet.is_clean()).map(|it| rehearse(session, now, it));
        let schedule = verdict.and_then(|verdict| verdict.map_err(|fault| sheet.note_fault(field, fault)).ok());
        DirectionForm { slots: sheet.slots, direction: schedule.and(direction), schedule }
    }

    /// The direction, and the field that its fault would concern.
    fn read(&self, sheet: &mut Sheet<'_>, session: &Session) -> (FormField, Option<Direction>) {
        let (ring, progress) = (session.asset().ring, session.progress());
        let opening = progress.schedule.start();
        let mut reasoned = |direction: fn(String) -> Direction| {
            (FormField::Reason, Some(direction(sheet.needed_text(FormField::Reason, ""))))
        };
        match self.kind {
            DirectionKind::Suspend => reasoned(|reason| Direction::Suspend { reason }),
            DirectionKind::Resume => reasoned(|reason| Direction::Resume { reason }),
            DirectionKind::Cancel => reasoned(|reason| Direction::Cancel { reason }),
            DirectionKind::Reschedule => {
                let schedule = sheet.schedule(&progress.schedule, ring);
                (FormField::Hours, schedule.map(|schedule| Direction::Reschedule { schedule }))
            }
            DirectionKind::MoveEntryDeadline => {
                let to = sheet.time(FormField::EntryDeadline, opening, opening, ring);
                (FormField::EntryDeadline, to.map(|to| Direction::MoveEntryDeadline { to }))
            }
            DirectionKind::SetSteps => {
                (FormField::Steps, sheet.steps(progress.steps).map(|steps| Direction::SetSteps { steps }))
            }
        }
    }
}
