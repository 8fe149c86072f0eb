//! From an action to its events. A decision that says no leaves nothing behind.

use std::collections::BTreeSet;

use rand::{Rng, rngs::StdRng};
use ringside_protocol::{Accepted, Action, DeviceId, Outcome, Problem};
use ringside_rules::{
    AssetFault, FirmId, Instant, Reason, Refusal, UserId,
    firm::{FirmChange, FirmFault, FirmProfile, Halt},
};

use super::{Event, ImportPlan, Market, Member};

/// Who acts, when, and where chance comes from.
pub(crate) struct Turn<'a> {
    pub(crate) by: &'a UserId,
    pub(crate) now: Instant,
    pub(crate) chance: &'a mut StdRng,
    /// Made for the rows of this very action.
    pub(crate) import_plan: Option<ImportPlan>,
}

impl Turn<'_> {
    /// Capitals and digits, without those that are taken for each other.
    pub(super) fn random_code(&mut self, length: usize) -> String {
        const SIGNS: &[u8] = b"23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
        (0..length).map(|_| char::from(SIGNS[self.chance.random_range(0..SIGNS.len())])).collect()
    }
}

#[derive(Default)]
pub(crate) struct Effect {
    pub(crate) events: Vec<Event>,
    pub(crate) accepted: Accepted,
    /// The firm in whose audit log a coordinator's action belongs.
    pub(crate) concerns: Option<FirmId>,
    /// The firms whose logs show a copy of it.
    pub(crate) copied_to: BTreeSet<FirmId>,
    pub(crate) sign_in: Option<SignInChange>,
}

/// What an action does to somebody's means of signing in, which the market does not hold.
pub(crate) enum SignInChange {
    Invite(UserId),
    SignOutEverywhere(UserId),
    SignOutDevice(UserId, DeviceId),
    Reconnect(UserId),
}

pub(crate) enum Rejection {
    Refused(Refusal),
    Declined(Problem),
}

pub(super) type Decided = Result<Effect, Rejection>;

impl Effect {
    pub(super) fn on(member: &Member, change: FirmChange) -> Self {
        let firm = member.firm.id().clone();
        Self { concerns: Some(firm.clone()), events: vec![Event::Firm { firm, change }], ..Self::default() }
    }

    pub(super) fn on_profile(member: &Member, edit: impl FnOnce(&mut FirmProfile)) -> Self {
        let mut profile = member.firm.profile.clone();
        edit(&mut profile);
        Self::on(member, FirmChange::Profile { profile })
    }

    pub(super) fn answering(self, accepted: Accepted) -> Self {
        Self { accepted, ..self }
    }
}

impl Market {
    pub(crate) fn decide(&mut self, turn: &mut Turn<'_>, action: &Action) -> Decided {
        if !self.person(turn.by).is_some_and(|person| action.is_open_to(person.user)) {
            return Err(Reason::RoleNotAllowed.into());
        }
        let (by, now) = (turn.by, turn.now);
        match action {
            Action::Trade { asset, command, automatic } => self.trade(turn, asset, command, *automatic),
            Action::Deal { command } => self.deal(turn, command),
            Action::TakeOver { asset, order } => self.take_over(turn, asset, order),
            Action::RecordAloud { asset, firm, broker, command } => {
                self.record_aloud(turn, asset, firm, broker.as_ref(), command)
            }
            Action::DefineAsset { definition } => self.define(now, definition),
            Action::Direct { asset, direction } => self.direct(now, asset, direction),

            Action::Halt => Ok(Effect::on_profile(self.employer(by)?, |profile| {
                profile.halt.get_or_insert(Halt { by: by.clone(), at: now });
            })),
            Action::LiftHalt => Ok(Effect::on_profile(self.employer(by)?, |profile| profile.halt = None)),
            Action::RequireTotp { required } => {
                Ok(Effect::on_profile(self.employer(by)?, |profile| profile.requires_totp = *required))
            }

            Action::AddClient { details } => self.add_client(turn, details),
            Action::ImportClients { rows } => self.import_clients(turn, rows),
            Action::EditClient { client, details } => self.employer(by)?.edit_client(client, details, &self.deals),
            Action::SetClientSuspended { client, suspended } => self.employer(by)?.suspend_client(client, *suspended),
            Action::SetClientLimits { client, limits } => self.employer(by)?.limit_client(client, limits),
            Action::RemoveClient { client } => self.employer(by)?.remove_client(client, &self.deals),

            Action::Invite { login, name, access } => self.invite(self.employer(by)?, login, name, access.clone()),
            Action::InviteAdministrator { firm, login, name } => self.invite_administrator(firm, login, name),
            Action::InviteCoordinator { login, name } => self.invite_coordinator(login, name),
            Action::EditUser { user, name, access } => self.edit_user(by, user, name, access),
            Action::SetUserDisabled { user, disabled } => self.disable(by, user, *disabled),
            Action::ResetSignIn { user } => self.reset_sign_in(by, user),
            Action::SignOutDevice { user, device } => self.sign_out_device(by, user, device),

            Action::FileApproval { filing } => self.employer(by)?.file_approval(filing, now),
            Action::DecideApproval { firm, number, decision } => {
                self.member(firm)?.decide_approval(*number, decision, now)
            }
            Action::DeclareDeposit { notice } => self.employer(by)?.declare_deposit(notice, now),
            Action::DecideDeposit { firm, number, decision } => {
                self.member(firm)?.decide_deposit(*number, decision, now)
            }
            Action::RequestReturn { request } => self.employer(by)?.request_return(request, &self.deals, now),
            Action::CancelReturn { number } => self.employer(by)?.cancel_return(*number, now),
            Action::DecideReturn { firm, number, decision } => self.member(firm)?.decide_return(*number, decision, now),
            Action::RequestReallocation { currency, amount } => {
                self.employer(by)?.request_reallocation(*currency, *amount, now)
            }
            Action::MakeReadToken { name } => self.employer(by)?.make_read_token(turn, name),
            Action::RevokeReadToken { number } => self.employer(by)?.revoke_read_token(*number),

            Action::AdmitFirm { name, tax_id, rings } => self.admit(turn, name, tax_id, rings),
            Action::CorrectFirm { firm, name, tax_id } => self.correct(firm, name, tax_id),
            Action::GrantRings { firm, rings } => {
                Ok(Effect::on_profile(self.member(firm)?, |profile| profile.rings.clone_from(rings)))
            }
            Action::SuspendFirm { firm, reason } => self.member(firm)?.suspend(reason),
            Action::ReinstateFirm { firm } => {
                Ok(Effect::on_profile(self.member(firm)?, |profile| profile.suspended = None))
            }
        }
    }

    pub(super) fn employer(&self, user: &UserId) -> Result<&Member, Reason> {
        self.person(user).and_then(|person| person.member).ok_or(Reason::RoleNotAllowed)
    }
}

impl From<Rejection> for Outcome {
    fn from(rejection: Rejection) -> Self {
        match rejection {
            Rejection::Refused(refusal) => Self::Refused { refusal },
            Rejection::Declined(problem) => Self::Declined { problem },
        }
    }
}

impl From<Refusal> for Rejection {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Reason> for Rejection {
    fn from(reason: Reason) -> Self {
        Self::Refused(reason.into())
    }
}

impl From<Problem> for Rejection {
    fn from(problem: Problem) -> Self {
        Self::Declined(problem)
    }
}

impl From<FirmFault> for Rejection {
    fn from(fault: FirmFault) -> Self {
        Self::Declined(fault.into())
    }
}

impl From<AssetFault> for Rejection {
    fn from(fault: AssetFault) -> Self {
        Self::Declined(Problem::Asset { fault })
    }
}
