//! How each person proves who they are. None of it enters the journal, and only an authenticator's seed,
//! which must be read back, is stored as it is.

mod devices;
mod password;
mod secret;
mod throttle;
mod totp;

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    net::IpAddr,
};

use chrono::TimeDelta;
use ringside_protocol::{DeviceId, Invitation, Problem, Secret, http::TotpSeed};
use ringside_rules::{Instant, UserId, firm::UserStatus};
use serde::{Deserialize, Serialize};

use self::{
    devices::SignedIn,
    secret::new_code,
    throttle::{Origin, Throttle},
    totp::Authenticator,
};
pub(crate) use self::{
    devices::{ACCESS_LIFE, Caller, device_name},
    password::{Hasher, PasswordHash},
    secret::{Digest, new_token, prefix_of},
};

const INVITATION_LIFE: TimeDelta = TimeDelta::days(7);
const FAMILIAR_ADDRESSES: usize = 20;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Account {
    password: Option<PasswordHash>,
    /// With its expiry.
    invitation: Option<(Digest, Instant)>,
    authenticator: Option<Authenticator>,
    /// Shown to the person, and not yet confirmed with a code.
    enrolling: Option<Authenticator>,
    devices: BTreeMap<DeviceId, SignedIn>,
    /// Where the person has signed in from, oldest first.
    addresses: Vec<IpAddr>,
}

#[derive(Default)]
pub(crate) struct Accounts {
    accounts: HashMap<UserId, Account>,
    owners: HashMap<DeviceId, UserId>,
    unsaved: BTreeSet<UserId>,
    throttle: Throttle,
}

impl Accounts {
    pub(crate) fn new(stored: Vec<(UserId, Account)>) -> Self {
        let devices = stored.iter().flat_map(|(user, account)| account.devices.keys().map(move |id| (id, user)));
        let owners = devices.map(|(id, user)| (id.clone(), user.clone())).collect();
        Self { accounts: stored.into_iter().collect(), owners, ..Self::default() }
    }

    fn edit(&mut self, user: &UserId) -> &mut Account {
        self.unsaved.insert(user.clone());
        self.accounts.entry(user.clone()).or_default()
    }

    /// The accounts changed since this was last called.
    pub(crate) fn take_unsaved(&mut self) -> impl Iterator<Item = (&UserId, &Account)> {
        std::mem::take(&mut self.unsaved).into_iter().filter_map(|user| self.accounts.get_key_value(&user))
    }

    pub(crate) fn status(&self, user: &UserId) -> UserStatus {
        match self.accounts.get(user) {
            Some(Account { invitation: Some(_), .. }) => UserStatus::Invited,
            Some(Account { authenticator: Some(_), .. }) => UserStatus::PasswordAndTotp,
            _ => UserStatus::Password,
        }
    }

    /// Forgets the person's password and authenticator, and makes the code with which to start again.
    pub(crate) fn invite(&mut self, user: &UserId, now: Instant) -> Invitation {
        let (code, expires_at) = (new_code(), now + INVITATION_LIFE);
        let account = self.edit(user);
        (account.password, account.authenticator, account.enrolling) = (None, None, None);
        account.invitation = Some((Digest::of_code(&code), expires_at));
        Invitation { login: user.clone(), code, expires_at }
    }

    pub(crate) fn withdraw_invitation(&mut self, user: &UserId) {
        self.edit(user).invitation = None;
    }

    pub(crate) fn is_invited_with(&self, user: &UserId, code: &Secret, now: Instant) -> bool {
        let invitation = self.accounts.get(user).and_then(|account| account.invitation.as_ref());
        invitation.is_some_and(|(digest, expiry)| *digest == Digest::of_code(code) && now < *expiry)
    }

    pub(crate) fn password(&self, user: &UserId) -> Option<&PasswordHash> {
        self.accounts.get(user)?.password.as_ref()
    }

    pub(crate) fn set_password(&mut self, user: &UserId, password: PasswordHash) {
        let account = self.edit(user);
        (account.password, account.invitation) = (Some(password), None);
    }

    /// Passes a person who has no authenticator.
    pub(crate) fn check_second_factor(
        &mut self,
        user: &UserId,
        code: Option<&Secret>,
        now: Instant,
    ) -> Result<(), Problem> {
        let Some(authenticator) = &mut self.edit(user).authenticator else { return Ok(()) };
        let code = code.filter(|code| !code.expose().trim().is_empty()).ok_or(Problem::TotpRequired)?;
        if authenticator.accept(code, now) { Ok(()) } else { Err(Problem::BadCode) }
    }

    pub(crate) fn begin_totp(&mut self, user: &UserId) -> TotpSeed {
        self.edit(user).enrolling.insert(Authenticator::new()).seed(user)
    }

    /// Returns the recovery codes.
    pub(crate) fn confirm_totp(&mut self, user: &UserId, code: &Secret, now: Instant) -> Result<Vec<Secret>, Problem> {
        let account = self.edit(user);
        let confirmed = account.enrolling.take_if(|enrolling| enrolling.accept(code, now));
        Ok(account.authenticator.insert(confirmed.ok_or(Problem::BadCode)?).new_recovery_codes())
    }

    pub(crate) fn remove_totp(&mut self, user: &UserId) {
        self.edit(user).authenticator = None;
    }

    /// Counts an attempt at a password as failed until [`Accounts::succeeded`] says otherwise.
    pub(crate) fn attempt(&mut self, user: &UserId, from: IpAddr, now: Instant) -> Result<(), Problem> {
        self.throttle.attempt(user, self.origin(user, from), now)
    }

    pub(crate) fn succeeded(&mut self, user: &UserId, from: IpAddr) {
        self.throttle.forgive(user, self.origin(user, from));
        let addresses = &mut self.edit(user).addresses;
        addresses.retain(|address| *address != from);
        addresses.push(from);
        if addresses.len() > FAMILIAR_ADDRESSES {
            addresses.remove(0);
        }
    }

    fn origin(&self, user: &UserId, from: IpAddr) -> Origin {
        let familiar = self.accounts.get(user).is_some_and(|account| account.addresses.contains(&from));
        if familiar { Origin::Familiar(from) } else { Origin::Strange }
    }
}
