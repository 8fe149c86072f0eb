//! A signed-in device and its tokens: short-lived ones for access, and one that renews them and rotates.

use chrono::TimeDelta;
use ringside_protocol::{Device, DeviceId, Problem, Secret, http::Tokens};
use ringside_rules::{Instant, UserId};
use serde::{Deserialize, Serialize};

use super::{
    Accounts,
    secret::{Digest, new_device_id, new_token, prefix_of},
};

pub(crate) const ACCESS_LIFE: TimeDelta = TimeDelta::minutes(15);
/// A device that has not renewed its tokens for this long must sign in again.
const IDLE_LIFE: TimeDelta = TimeDelta::days(30);
/// A copy of a renewal that the device gave up on may arrive this long after the next renewal.
const STRAGGLER_LIFE: TimeDelta = TimeDelta::minutes(1);
const DEVICES_PER_USER: usize = 20;
/// Requests already on their way may carry the token from before a renewal.
const ACCESS_TOKENS_PER_DEVICE: usize = 4;
const NAME_CHARS: usize = 100;

/// Whose request this is.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Caller {
    pub(crate) user: UserId,
    pub(crate) device: DeviceId,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct SignedIn {
    name: String,
    signed_in_at: Instant,
    seen_at: Instant,
    /// With their expiry, oldest first.
    access: Vec<(Digest, Instant)>,
    /// The token last used and those given in answer to it, oldest first. Which of them the device got
    /// is not known until it uses one.
    refresh: Vec<Digest>,
    /// Of the secret with which all its refresh tokens begin. It tells a spent token, however old, from a guess.
    lineage: Option<Digest>,
    /// The token that was spent last, and when.
    spent: Option<(Digest, Instant)>,
}

fn lineage_of(refresh_token: &Secret) -> Secret {
    refresh_token.expose().rsplit_once('.').map_or("", |(lineage, _)| lineage).into()
}

/// A device's name as it is kept and shown.
pub(crate) fn device_name(given: &str) -> String {
    given.trim().chars().filter(|letter| !letter.is_control()).take(NAME_CHARS).collect()
}

impl SignedIn {
    fn issue(&mut self, caller: Caller, lineage: &Secret, life: TimeDelta, now: Instant) -> Tokens {
        let (access_token, refresh_token) = (new_token(&caller.device), new_token(&lineage.expose()));
        self.seen_at = now;
        self.access.push((Digest::of_token(&access_token), now + life));
        self.refresh.push(Digest::of_token(&refresh_token));
        if self.access.len() > ACCESS_TOKENS_PER_DEVICE {
            self.access.remove(0);
        }
        if self.refresh.len() > ACCESS_TOKENS_PER_DEVICE {
            self.refresh.remove(1);
        }
        Tokens {
            user: caller.user,
            device: caller.device,
            access_token,
            access_expires_in_seconds: u32::try_from(life.num_seconds()).unwrap_or(u32::MAX),
            refresh_token,
            must_enrol_totp: false,
        }
    }
}

impl Accounts {
    pub(crate) fn add_device(&mut self, user: &UserId, name: &str, life: TimeDelta, now: Instant) -> Tokens {
        let id = new_device_id();
        let lineage = new_token(&id);
        let mut device = SignedIn {
            name: device_name(name),
            signed_in_at: now,
            seen_at: now,
            access: Vec::new(),
            refresh: Vec::new(),
            lineage: Some(Digest::of_token(&lineage)),
            spent: None,
        };
        let tokens = device.issue(Caller { user: user.clone(), device: id.clone() }, &lineage, life, now);
        self.edit(user).devices.insert(id.clone(), device);
        self.owners.insert(id, user.clone());
        tokens
    }

    /// The device to sign out before another is added: the stalest, sparing those that are connected.
    pub(crate) fn surplus_device(&self, user: &UserId, connected: impl Fn(&DeviceId) -> bool) -> Option<DeviceId> {
        let devices = self.devices(user, connected);
        if devices.len() < DEVICES_PER_USER {
            return None;
        }
        devices.into_iter().min_by_key(|device| (device.connected, device.seen_at)).map(|device| device.id)
    }

    pub(crate) fn remove_device(&mut self, user: &UserId, device: &DeviceId) -> Result<(), Problem> {
        if self.owners.get(device) != Some(user) {
            return Err(Problem::UnknownDevice);
        }
        self.owners.remove(device);
        self.edit(user).devices.remove(device);
        Ok(())
    }

    pub(crate) fn remove_devices(&mut self, user: &UserId, except: Option<&DeviceId>) {
        self.edit(user).devices.retain(|device, _| Some(device) == except);
        self.owners.retain(|device, owner| owner != user || Some(device) == except);
    }

    pub(crate) fn devices(&self, user: &UserId, connected: impl Fn(&DeviceId) -> bool) -> Vec<Device> {
        let devices = self.accounts.get(user).into_iter().flat_map(|account| &account.devices);
        let describe = |(id, device): (&DeviceId, &SignedIn)| Device {
            id: id.clone(),
            name: device.name.clone(),
            signed_in_at: device.signed_in_at,
            seen_at: device.seen_at,
            connected: connected(id),
        };
        devices.map(describe).collect()
    }

    pub(crate) fn authenticate(&self, token: &Secret, now: Instant) -> Result<Caller, Problem> {
        let (caller, device) = self.device_named_in(token).ok_or(Problem::Unauthenticated)?;
        let digest = Digest::of_token(token);
        let good = device.access.iter().any(|(access, expiry)| *access == digest && now < *expiry);
        if good { Ok(caller) } else { Err(Problem::Unauthenticated) }
    }

    pub(crate) fn refresh(&mut self, token: &Secret, now: Instant) -> Result<Tokens, Problem> {
        let (caller, device) = self.device_named_in(token).ok_or(Problem::SignedOut)?;
        let digest = Digest::of_token(token);
        let place = device.refresh.iter().position(|refresh| *refresh == digest).ok_or(Problem::SignedOut)?;
        if now - device.seen_at > IDLE_LIFE {
            return Err(Problem::SignedOut);
        }
        let device = self.edit(&caller.user).devices.get_mut(&caller.device).ok_or(Problem::SignedOut)?;
        if place > 0 {
            let before = std::mem::replace(&mut device.refresh, vec![digest]);
            device.spent = before.into_iter().next().map(|spent| (spent, now));
        }
        Ok(device.issue(caller, &lineage_of(token), ACCESS_LIFE, now))
    }

    /// The device whose spent refresh token this is. Two hold its tokens, and either may be the thief.
    pub(crate) fn copied_device(&self, token: &Secret, now: Instant) -> Option<Caller> {
        let ((caller, device), digest) = (self.device_named_in(token)?, Digest::of_token(token));
        let was_given = device.lineage == Some(Digest::of_token(&lineage_of(token)));
        let straggles = device.spent.as_ref().is_some_and(|(spent, at)| *spent == digest && now - *at < STRAGGLER_LIFE);
        (was_given && !device.refresh.contains(&digest) && !straggles).then_some(caller)
    }

    fn device_named_in(&self, token: &Secret) -> Option<(Caller, &SignedIn)> {
        let id = DeviceId(prefix_of(token)?.into());
        let user = self.owners.get(&id)?;
        let device = self.accounts.get(user)?.devices.get(&id)?;
        Some((Caller { user: user.clone(), device: id }, device))
    }
}
