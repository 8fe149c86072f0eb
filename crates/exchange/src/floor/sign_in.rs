//! Signing in and out. A password is checked away from the sequencer, between two of these steps, so the
//! second step makes sure that the first still holds.

use std::net::IpAddr;

use chrono::TimeDelta;
use ringside_protocol::{
    Bye, Deed, DeviceId, Invitation, Problem, Secret,
    http::{Tokens, TotpSeed},
};
use ringside_rules::{
    UserId,
    firm::{Access, Role, User, UserStatus},
};

use super::Floor;
use crate::{
    accounts::{ACCESS_LIFE, Caller, PasswordHash, device_name},
    market::Event,
};

/// A password that was found right, a moment ago.
pub(crate) struct Proof {
    pub(crate) user: UserId,
    pub(crate) hash: PasswordHash,
    pub(crate) from: IpAddr,
}

impl Floor {
    /// The bearer of an access token, even one who has yet to enrol the authenticator that the firm requires.
    pub(crate) fn bearer(&self, token: &Secret) -> Result<Caller, Problem> {
        let caller = self.accounts.authenticate(token, self.now)?;
        self.person(&caller.user).map_err(|_| Problem::Unauthenticated)?;
        Ok(caller)
    }

    pub(crate) fn enrolled_bearer(&self, token: &Secret) -> Result<Caller, Problem> {
        let caller = self.bearer(token)?;
        if self.must_enrol(&caller.user) { Err(Problem::TotpEnrolmentRequired) } else { Ok(caller) }
    }

    fn requires_totp(&self, user: &UserId) -> bool {
        let member = self.market.person(user).and_then(|person| person.member);
        member.is_some_and(|member| member.firm.profile.requires_totp)
    }

    fn must_enrol(&self, user: &UserId) -> bool {
        self.requires_totp(user) && self.accounts.status(user) != UserStatus::PasswordAndTotp
    }

    /// Counts an attempt, and gives the hash to check it against.
    pub(crate) fn challenge(&mut self, user: &UserId, from: IpAddr) -> Result<Option<PasswordHash>, Problem> {
        self.accounts.attempt(user, from, self.now)?;
        Ok(self.person(user).ok().and_then(|_| self.accounts.password(user).cloned()))
    }

    fn still_holds(&self, proof: &Proof) -> Result<(), Problem> {
        let holds = self.person(&proof.user).is_ok() && self.accounts.password(&proof.user) == Some(&proof.hash);
        if holds { Ok(()) } else { Err(Problem::BadCredentials) }
    }

    fn accept(&mut self, proof: &Proof) -> Result<(), Problem> {
        self.still_holds(proof)?;
        self.accounts.succeeded(&proof.user, proof.from);
        Ok(())
    }

    pub(crate) fn sign_in(&mut self, proof: &Proof, code: Option<&Secret>, device: &str) -> Result<Tokens, Problem> {
        self.still_holds(proof)?;
        self.accounts.check_second_factor(&proof.user, code, self.now)?;
        self.accounts.succeeded(&proof.user, proof.from);
        self.admit_device(&proof.user, device)
    }

    /// Signs in somebody who needs no more proof.
    pub(crate) fn admit_device(&mut self, user: &UserId, device: &str) -> Result<Tokens, Problem> {
        self.person(user)?;
        self.log_sign_in(user, Deed::SignedIn { device: device_name(device) });
        self.add_device(user, device, ACCESS_LIFE)
    }

    /// A code is too random to guess, so checking one is not slowed.
    pub(crate) fn check_invitation(&self, user: &UserId, code: &Secret) -> Result<(), Problem> {
        let good = self.person(user).is_ok() && self.accounts.is_invited_with(user, code, self.now);
        if good { Ok(()) } else { Err(Problem::BadCode) }
    }

    /// `proof` carries the hash of the newly chosen password.
    pub(crate) fn redeem(&mut self, proof: Proof, code: &Secret, device: &str) -> Result<Tokens, Problem> {
        self.check_invitation(&proof.user, code)?;
        self.accounts.set_password(&proof.user, proof.hash);
        self.accounts.succeeded(&proof.user, proof.from);
        self.log_sign_in(&proof.user, Deed::Redeemed { device: device_name(device) });
        self.add_device(&proof.user, device, ACCESS_LIFE)
    }

    fn add_device(&mut self, user: &UserId, name: &str, life: TimeDelta) -> Result<Tokens, Problem> {
        if let Some(surplus) = self.accounts.surplus_device(user, |device| self.streams.is_connected(device)) {
            self.sign_out_device(user, &surplus)?;
        }
        let tokens = self.accounts.add_device(user, name, life, self.now);
        Ok(Tokens { must_enrol_totp: self.must_enrol(user), ..tokens })
    }

    pub(crate) fn refresh(&mut self, token: &Secret) -> Result<Tokens, Problem> {
        if let Some(Caller { user, device }) = self.accounts.copied_device(token, self.now) {
            tracing::warn!(%user, %device, "a spent refresh token was used again, so its device is signed out");
            self.sign_out_device(&user, &device)?;
        }
        let tokens = self.accounts.refresh(token, self.now)?;
        Ok(Tokens { must_enrol_totp: self.must_enrol(&tokens.user), ..tokens })
    }

    pub(crate) fn sign_out(&mut self, caller: &Caller) -> Result<(), Problem> {
        self.sign_out_device(&caller.user, &caller.device)?;
        self.log_sign_in(&caller.user, Deed::SignedOut);
        Ok(())
    }

    pub(super) fn sign_out_device(&mut self, user: &UserId, device: &DeviceId) -> Result<(), Problem> {
        self.accounts.remove_device(user, device)?;
        self.streams.dismiss(&Bye::SignedOut, |caller| caller.device == *device);
        Ok(())
    }

    pub(super) fn sign_out_devices(&mut self, user: &UserId, except: Option<&DeviceId>) {
        self.accounts.remove_devices(user, except);
        self.streams.dismiss(&Bye::SignedOut, |caller| caller.user == *user && Some(&caller.device) != except);
    }

    /// Signs out every other device, since whoever knew the old password may have one.
    pub(crate) fn change_password(&mut self, proof: &Proof, new: PasswordHash, keep: &DeviceId) -> Result<(), Problem> {
        self.accept(proof)?;
        self.sign_out_devices(&proof.user, Some(keep));
        self.set_password(&proof.user, new)
    }

    pub(crate) fn set_password(&mut self, user: &UserId, password: PasswordHash) -> Result<(), Problem> {
        self.person(user)?;
        self.accounts.set_password(user, password);
        self.log_sign_in(user, Deed::PasswordChanged);
        Ok(())
    }

    pub(crate) fn begin_totp(&mut self, proof: &Proof) -> Result<TotpSeed, Problem> {
        self.accept(proof)?;
        Ok(self.accounts.begin_totp(&proof.user))
    }

    /// Signs out every other device, since none has shown this authenticator.
    pub(crate) fn confirm_totp(&mut self, caller: &Caller, code: &Secret) -> Result<Vec<Secret>, Problem> {
        let Caller { user, device } = caller;
        let recovery_codes = self.accounts.confirm_totp(user, code, self.now)?;
        self.sign_out_devices(user, Some(device));
        self.log_sign_in(user, Deed::TotpEnrolled);
        Ok(recovery_codes)
    }

    pub(crate) fn remove_totp(&mut self, proof: &Proof) -> Result<(), Problem> {
        self.accept(proof)?;
        if self.requires_totp(&proof.user) {
            return Err(Problem::TotpEnrolmentRequired);
        }
        self.accounts.remove_totp(&proof.user);
        self.log_sign_in(&proof.user, Deed::TotpRemoved);
        Ok(())
    }

    /// Journals the deed, with the person's row if it changed how they sign in.
    fn log_sign_in(&mut self, user: &UserId, deed: Deed) {
        let event = self.status_event(user);
        self.log(user, deed, event.into_iter().collect());
    }

    fn status_event(&self, user: &UserId) -> Option<Event> {
        let status = self.accounts.status(user);
        let person = self.market.person(user).filter(|person| person.user.status != status)?;
        Some(person.rewritten(User { status, ..person.user.clone() }))
    }

    /// Withdraws the invitation of somebody whom the operator will sign in itself.
    pub(crate) fn vouch_for(&mut self, user: &UserId) {
        self.accounts.withdraw_invitation(user);
        self.update_status(user);
    }

    fn update_status(&mut self, user: &UserId) {
        if let Some(event) = self.status_event(user) {
            self.record(self.now, vec![event], None);
        }
    }

    /// Makes one of the exchange's own accounts, unless it exists. It has no password.
    pub(crate) fn appoint(&mut self, id: &UserId, name: &str) {
        if self.market.person(id).is_none() {
            let (access, status) = (Access::unrestricted([Role::Coordinator]), self.accounts.status(id));
            let user = User { id: id.clone(), name: name.into(), access, disabled: false, status };
            self.record(self.now, vec![Event::Coordinator { user }], None);
        }
    }

    /// A new code for `user`, as long as no coordinator can sign in.
    pub(crate) fn first_invitation(&mut self, user: &UserId) -> Option<Invitation> {
        if self.market.coordinators().any(|user| !user.disabled && self.accounts.password(&user.id).is_some()) {
            return None;
        }
        let invitation = self.accounts.invite(user, self.now);
        self.update_status(user);
        Some(invitation)
    }

    /// Tokens that need no renewing, in place of any that `user` had.
    pub(crate) fn standing_tokens(&mut self, user: &UserId) -> Result<Tokens, Problem> {
        self.sign_out_devices(user, None);
        self.add_device(user, user.as_str(), TimeDelta::days(36_500))
    }
}
