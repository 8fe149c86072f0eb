//! A command has one outcome: it is judged once, and its answer is journalled with its events.

use ringside_protocol::{Accepted, Action, Bye, CommandId, Deed, Invitation, Outcome, Problem, Receipt, http::Submit};
use ringside_rules::{Direction, FirmId, Reason, UserId, firm::DocumentId};

use super::{Floor, Mode};
use crate::{
    market::{Effect, Event, ImportPlan, SignInChange, Turn},
    store::Signed,
};

/// A refused action larger than this is journalled without its content, which nothing has bounded.
const KEPT_REFUSAL_BYTES: usize = 4_096;

/// The way by which a command came in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Door {
    Network,
    Operator,
}

impl Floor {
    pub(crate) fn submit(&mut self, by: &UserId, command: Submit, door: Door) -> Result<(Outcome, Receipt), Problem> {
        self.submit_planned(by, command, door, None)
    }

    pub(crate) fn submit_planned(
        &mut self,
        by: &UserId,
        command: Submit,
        door: Door,
        plan: Option<ImportPlan>,
    ) -> Result<(Outcome, Receipt), Problem> {
        let Submit { id, not_after, action } = command;
        self.streams.expect_answer();
        let recorded = self.store.answer(by, id);
        if let Some(answer) = self.stored(recorded)? {
            return Ok(answer);
        }
        let employer = self.person(by)?.firm().cloned();
        self.recall_for_action(&action)?;
        let judged =
            if self.now > not_after { Err(refused(Reason::TooLate)) } else { self.judge(by, &action, door, plan) };
        let (effect, invitation) = match judged {
            Ok(judged) => judged,
            Err(outcome) => {
                self.record(self.now, Vec::new(), Some(signed(by, employer, id, action, *outcome.clone())));
                self.metrics.count_command(&outcome);
                return Ok((*outcome, self.store.receipt(id, self.now)));
            }
        };
        let kept = Outcome::Accepted(Accepted { read_token: None, ..effect.accepted.clone() });
        self.metrics.count_command(&kept);
        let line = signed(by, employer.or(effect.concerns), id, action, kept);
        for firm in effect.copied_to {
            let copy = Signed { by: by.clone(), log: Some(firm), command: None, deed: line.deed.clone() };
            self.record(self.now, Vec::new(), Some(copy));
        }
        self.record(self.now, effect.events, Some(line));
        let receipt = self.store.receipt(id, self.now);
        // A direction can leave something due at once.
        self.pass_to(self.now);
        Ok((Outcome::Accepted(Accepted { invitation, ..effect.accepted }), receipt))
    }

    /// Acts at once, for the operator.
    pub(crate) fn act(&mut self, by: &UserId, action: Action) -> Result<Outcome, Problem> {
        let command = Submit { id: CommandId::random(), not_after: self.now, action };
        self.submit(by, command, Door::Operator).map(|(outcome, _)| outcome)
    }

    fn judge(
        &mut self,
        by: &UserId,
        action: &Action,
        door: Door,
        import_plan: Option<ImportPlan>,
    ) -> Result<(Effect, Option<Invitation>), Box<Outcome>> {
        let skips = matches!(action, Action::Direct { direction: Direction::Skip { .. }, .. });
        if skips && (door, self.mode) != (Door::Operator, Mode::Practice) {
            return Err(refused(Reason::RoleNotAllowed));
        }
        let moves_a_session = matches!(
            action,
            Action::Trade { .. } | Action::TakeOver { .. } | Action::RecordAloud { .. } | Action::Direct { .. }
        ) || matches!(action, Action::Deal { command } if command.subject().is_some());
        if moves_a_session && self.mode == Mode::Maintenance {
            return Err(Box::new(Outcome::Declined { problem: Problem::Unavailable }));
        }
        let mut turn = Turn { by, now: self.now, chance: &mut self.chance, import_plan };
        let mut effect = self.market.decide(&mut turn, action).map_err(|rejection| Box::new(rejection.into()))?;
        let invitation = effect.sign_in.take().map(|change| self.change_sign_in(change)).transpose();
        Ok((effect, invitation.map_err(|problem| Box::new(Outcome::Declined { problem }))?.flatten()))
    }

    fn change_sign_in(&mut self, change: SignInChange) -> Result<Option<Invitation>, Problem> {
        match change {
            SignInChange::Invite(user) => {
                self.sign_out_devices(&user, None);
                return Ok(Some(self.accounts.invite(&user, self.now)));
            }
            SignInChange::SignOutEverywhere(user) => self.sign_out_devices(&user, None),
            SignInChange::SignOutDevice(user, device) => self.sign_out_device(&user, &device)?,
            SignInChange::Reconnect(user) => self.streams.dismiss(&Bye::RolesChanged, |caller| caller.user == user),
        }
        Ok(None)
    }

    /// Notes that a stored document is this person's firm's, or the exchange's own.
    pub(crate) fn uploaded(&mut self, by: &UserId, document: DocumentId, bytes: u64) -> Result<(), Problem> {
        let firm = self.person(by)?.firm().cloned();
        self.log(by, Deed::Uploaded, vec![Event::Uploaded { firm, document, bytes }]);
        Ok(())
    }

    /// Journals something that a person did outside any command.
    pub(super) fn log(&mut self, by: &UserId, deed: Deed, events: Vec<Event>) {
        let log = self.market.person(by).and_then(|person| person.firm().cloned());
        self.record(self.now, events, Some(Signed { by: by.clone(), log, command: None, deed }));
    }
}

fn refused(reason: Reason) -> Box<Outcome> {
    Box::new(Outcome::Refused { refusal: reason.into() })
}

fn signed(by: &UserId, log: Option<FirmId>, id: CommandId, mut action: Action, outcome: Outcome) -> Signed {
    if let Action::ImportClients { rows } = &mut action {
        *rows = Vec::new();
    }
    let is_small = || serde_json::to_vec(&action).is_ok_and(|json| json.len() <= KEPT_REFUSAL_BYTES);
    let is_kept = matches!(outcome, Outcome::Accepted(_)) || is_small();
    let deed = Deed::Command { action: is_kept.then(|| Box::new(action)), outcome: Box::new(outcome) };
    Signed { by: by.clone(), log, command: Some(id), deed }
}
