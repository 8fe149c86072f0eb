//! Authenticator codes (RFC 6238) and the recovery codes that stand in for them.

use data_encoding::BASE32_NOPAD;
use ringside_protocol::{Secret, http::TotpSeed};
use ringside_rules::{Instant, UserId};
use serde::{Deserialize, Serialize};
use totp_rs::{Algorithm, TOTP};

use super::secret::{Digest, new_code};

const STEP_SECONDS: u64 = 30;
const RECOVERY_CODES: usize = 10;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Authenticator {
    seed: [u8; 20],
    /// A code works once: none from this step or an earlier one is taken again.
    used_step: u64,
    recovery: Vec<Digest>,
}

impl Authenticator {
    pub(super) fn new() -> Self {
        Self { seed: rand::random(), used_step: 0, recovery: Vec::new() }
    }

    pub(super) fn seed(&self, user: &UserId) -> TotpSeed {
        let seed = BASE32_NOPAD.encode(&self.seed);
        let uri = format!("otpauth://totp/Ringside:{user}?secret={seed}&issuer=Ringside");
        TotpSeed { seed: seed.into(), uri: uri.into() }
    }

    pub(super) fn new_recovery_codes(&mut self) -> Vec<Secret> {
        let codes: Vec<_> = (0..RECOVERY_CODES).map(|_| new_code()).collect();
        self.recovery = codes.iter().map(Digest::of_code).collect();
        codes
    }

    /// Uses up `code` if it is good.
    pub(super) fn accept(&mut self, code: &Secret, now: Instant) -> bool {
        if let Some(step) = self.step_of(&code.expose().replace(' ', ""), now) {
            self.used_step = step;
            return true;
        }
        let digest = Digest::of_code(code);
        let place = self.recovery.iter().position(|unused| *unused == digest);
        place.map(|place| self.recovery.remove(place)).is_some()
    }

    /// One step either way is allowed for a telephone's clock.
    fn step_of(&self, digits: &str, now: Instant) -> Option<u64> {
        let totp = TOTP::new_unchecked(Algorithm::SHA1, 6, 0, STEP_SECONDS, self.seed.to_vec());
        let present = u64::try_from(now.millis() / 1000).ok()? / STEP_SECONDS;
        let earliest = present.saturating_sub(1).max(self.used_step + 1);
        (earliest..=present + 1).find(|step| totp.check(digits, step * STEP_SECONDS))
    }
}
