//! What is published beside an asset: its attachments, and questions with their answers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    DealFault, DealField, DealRow,
    actor::Scene,
    case::Case,
    fault::{Verdict, ensure, file, prose, room},
    register::next_number,
    working_days::days_before,
};
use crate::{CalendarDays, FirmId, Instant, Reason, Session, Viewer, firm::Upload, ring::dealings::Clarifications};

pub(super) const MOST_ATTACHMENTS: u32 = 50;
const MOST_QUESTIONS_A_FIRM: u32 = 20;

/// Every firm sees it, and not who attached it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Attachment {
    pub number: u32,
    pub file: Upload,
    pub at: Instant,
}

/// Until it is answered, only its asker and those who can answer see it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Question {
    pub number: u32,
    /// Only for the asker itself and the exchange.
    pub asker: Option<FirmId>,
    pub text: String,
    pub at: Instant,
    pub answer: Option<Answer>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Answer {
    pub text: String,
    pub at: Instant,
}

impl Question {
    /// Whether its answer came, or will come, too late for the session as it is now scheduled (P 23).
    pub fn is_late(&self, session: &Session, now: Instant) -> bool {
        self.answer.as_ref().map_or(now, |answer| answer.at) >= session.answers_until()
    }

    pub(super) fn seen_by(self, viewer: &Viewer, session: &Session) -> Option<Self> {
        if viewer.is_among(&self.asker) {
            return Some(self);
        }
        (self.answer.is_some() || session.is_answered_by(viewer)).then_some(Self { asker: None, ..self })
    }
}

impl Session {
    /// The first instant at which a question is too late.
    pub fn questions_until(&self) -> Instant {
        self.clarification_term(|terms| terms.questions)
    }

    /// The first instant at which an answer is late. It is still taken.
    pub fn answers_until(&self) -> Instant {
        self.clarification_term(|terms| terms.answers)
    }

    /// Ruling: where the ring's text has no term, until the session starts.
    fn clarification_term(&self, days: impl FnOnce(Clarifications) -> CalendarDays) -> Instant {
        let (asset, start) = (self.asset(), self.progress().schedule.start());
        let days = asset.ring.dealings.clarifications.map(|terms| days(terms).of(asset.contract));
        days.map_or(start, |days| asset.ring.end_of(days_before(asset.ring.date(start), days)))
    }

    /// The firms that asked for the asset, and the exchange.
    fn is_answered_by(&self, viewer: &Viewer) -> bool {
        viewer.is_among(self.confidential().into_iter().flat_map(|it| it.parties.firms()))
    }
}

impl Scene<'_> {
    fn check_ring_and_stage(&self) -> Verdict {
        let is_granted = |firm: &crate::firm::Firm| {
            firm.check_granted(self.ring()).is_ok() && self.actor.user.access.covers_ring(self.ring())
        };
        let may = self.actor.firm.is_none() || is_granted(self.actor.trader()?.firm);
        ensure(may, Reason::RingNotGranted.into())?;
        self.session.progress().closed_at.map_or(Ok(()), |at| Err(DealFault::TermOver { at }))
    }

    pub(super) fn check_question(&self, text: &str) -> Verdict {
        ensure(!self.session.is_answered_by(&self.actor.viewer()), DealFault::NotOffered)?;
        self.check_ring_and_stage()?;
        self.before(self.session.questions_until())?;
        let own = self.deal.questions().filter(|question| question.asker.as_ref() == self.actor.firm);
        room(own.count(), MOST_QUESTIONS_A_FIRM)?;
        prose(text, DealField::Text)
    }

    pub(super) fn check_answer(&self, number: u32, text: &str) -> Verdict {
        ensure(self.session.is_answered_by(&self.actor.viewer()), DealFault::NotOffered)?;
        self.check_ring_and_stage()?;
        let question = self.deal.questions.get(&number).ok_or(DealFault::Unknown)?;
        ensure(question.answer.is_none(), DealFault::AlreadyDone)?;
        prose(text, DealField::Text)
    }

    pub(super) fn check_attachment(&self, upload: &Upload) -> Verdict {
        ensure(self.session.is_answered_by(&self.actor.viewer()), DealFault::NotOffered)?;
        self.check_ring_and_stage()?;
        room(self.deal.attachments.len(), MOST_ATTACHMENTS)?;
        file(upload)
    }
}

impl Case<'_> {
    pub(super) fn ask(&mut self, firm: &FirmId, text: &str) {
        let (number, asker) = (next_number(&self.deal.questions), Some(firm.clone()));
        let question = Question { number, asker, text: text.trim().into(), at: self.at, answer: None };
        self.deal.absorb(DealRow::Question(question));
    }

    pub(super) fn answer(&mut self, number: u32, text: &str) -> Option<()> {
        self.deal.questions.get_mut(&number)?.answer = Some(Answer { text: text.trim().into(), at: self.at });
        Some(())
    }

    pub(super) fn attach(&mut self, file: &Upload) {
        let number = next_number(&self.deal.attachments);
        self.deal.absorb(DealRow::Attachment(Attachment { number, file: file.clone(), at: self.at }));
    }
}
