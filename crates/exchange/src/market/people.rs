//! Inviting people, and who may look after whom.

use ringside_protocol::{DeviceId, Problem};
use ringside_rules::{
    FirmId, UserId,
    firm::{Access, FirmChange, FirmFault, FirmField, Role, User, UserStatus, checked_text},
};

use super::{
    Effect, Event, Market, Member, Person, SignInChange,
    decide::{Decided, Rejection},
};

const MOST_PEOPLE: u32 = 2_000;

impl Market {
    pub(super) fn invite(&self, member: &Member, login: &str, name: &str, access: Access) -> Decided {
        member.firm.check_access(&access)?;
        let user = self.newcomer(login, name, access, member.firm.users.len())?;
        let sign_in = Some(SignInChange::Invite(user.id.clone()));
        Ok(Effect { sign_in, ..Effect::on(member, FirmChange::User { user }) })
    }

    pub(super) fn invite_administrator(&self, firm: &FirmId, login: &str, name: &str) -> Decided {
        self.invite(self.member(firm)?, login, name, Access::unrestricted([Role::Administrator]))
    }

    pub(super) fn invite_coordinator(&self, login: &str, name: &str) -> Decided {
        let user = self.newcomer(login, name, Access::unrestricted([Role::Coordinator]), self.coordinators.len())?;
        let sign_in = Some(SignInChange::Invite(user.id.clone()));
        Ok(Effect { sign_in, events: vec![Event::Coordinator { user }], ..Effect::default() })
    }

    fn newcomer(&self, login: &str, name: &str, access: Access, colleagues: usize) -> Result<User, Rejection> {
        let (id, name) = (User::checked_login(login)?, checked_text(name, FirmField::Name)?);
        if colleagues >= MOST_PEOPLE as usize {
            return Err(FirmFault::TooMany { limit: MOST_PEOPLE }.into());
        }
        if self.person(&id).is_some() {
            return Err(Problem::LoginTaken.into());
        }
        Ok(User { id, name, access, disabled: false, status: UserStatus::Invited })
    }

    pub(super) fn edit_user(&self, by: &UserId, user: &UserId, name: &str, access: &Access) -> Decided {
        let person = self.in_care_of(by, user)?;
        self.employer(by)?.firm.check_access(access)?;
        let user = User { name: checked_text(name, FirmField::Name)?, access: access.clone(), ..person.user.clone() };
        self.check_succession(by, &user)?;
        // The size of frame that a stream takes is settled as it opens, by this role.
        let reconnects = user.is(Role::Administrator) != person.user.is(Role::Administrator);
        Ok(rewrite(person, reconnects.then(|| SignInChange::Reconnect(user.id.clone())), user))
    }

    pub(super) fn disable(&self, by: &UserId, user: &UserId, disabled: bool) -> Decided {
        let person = self.in_care_of(by, user)?;
        let user = User { disabled, ..person.user.clone() };
        self.check_succession(by, &user)?;
        Ok(rewrite(person, disabled.then(|| SignInChange::SignOutEverywhere(user.id.clone())), user))
    }

    pub(super) fn reset_sign_in(&self, by: &UserId, user: &UserId) -> Decided {
        let person = self.in_care_of(by, user)?;
        let sign_in = Some(SignInChange::Invite(user.clone()));
        Ok(rewrite(person, sign_in, User { status: UserStatus::Invited, ..person.user.clone() }))
    }

    pub(super) fn sign_out_device(&self, by: &UserId, user: &UserId, device: &DeviceId) -> Decided {
        let concerns = self.self_or_in_care_of(by, user)?.firm().cloned();
        let sign_in = Some(SignInChange::SignOutDevice(user.clone(), device.clone()));
        Ok(Effect { concerns, sign_in, ..Effect::default() })
    }

    pub(crate) fn self_or_in_care_of(&self, by: &UserId, user: &UserId) -> Result<Person<'_>, Problem> {
        if by == user { self.person(user).ok_or(Problem::UnknownUser) } else { self.in_care_of(by, user) }
    }

    /// An administrator looks after the firm's people, and a coordinator after administrators and other
    /// coordinators. Anybody else is as good as unknown to them.
    fn in_care_of(&self, by: &UserId, user: &UserId) -> Result<Person<'_>, Problem> {
        let (keeper, person) = self.person(by).zip(self.person(user)).ok_or(Problem::UnknownUser)?;
        let in_care = match keeper.firm() {
            Some(firm) => keeper.user.is(Role::Administrator) && person.firm() == Some(firm),
            None => person.member.is_none() || person.user.access.roles.contains(&Role::Administrator),
        };
        if in_care { Ok(person) } else { Err(Problem::UnknownUser) }
    }

    /// Only those who act on themselves can leave a firm, or the exchange, with nobody in charge.
    fn check_succession(&self, by: &UserId, edited: &User) -> Result<(), Problem> {
        let in_charge = |user: &User| user.is(Role::Administrator) || user.is(Role::Coordinator);
        if edited.id != *by || in_charge(edited) {
            return Ok(());
        }
        let colleagues = self.employer(by).map_or(&self.coordinators, |member| &member.firm.users);
        // The account for scripts has no possible login, so nobody could take over with it.
        let can_sign_in = |user: &User| User::checked_login(user.id.as_str()).is_ok();
        let succeeded = colleagues.values().any(|user| user.id != *by && in_charge(user) && can_sign_in(user));
        if succeeded { Ok(()) } else { Err(Problem::LastAdministrator) }
    }
}

fn rewrite(person: Person<'_>, sign_in: Option<SignInChange>, user: User) -> Effect {
    Effect { concerns: person.firm().cloned(), events: vec![person.rewritten(user)], sign_in, ..Effect::default() }
}
