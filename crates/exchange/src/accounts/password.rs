//! Argon2id, away from the sequencer and a few at a time, so that a flood of sign-ins slows no trading.

use std::{
    collections::BTreeSet,
    sync::{Arc, LazyLock},
};

use argon2::{Argon2, PasswordHasher as _, PasswordVerifier as _, password_hash::SaltString};
use ringside_protocol::{
    Problem, Secret,
    limits::{PASSWORD_MAX_CHARS, PASSWORD_MIN_CHARS},
};
use serde::{Deserialize, Serialize};
use tokio::sync::Semaphore;

const AT_ONCE: usize = 2;
const WAITING: usize = 512;
const DISTINCT_CHARS: usize = 5;

/// In PHC form, so it carries its own salt and cost.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct PasswordHash(String);

/// Checked in place of a hash that does not exist, so that an unknown login takes as long as a known one.
static DECOY: LazyLock<Option<PasswordHash>> = LazyLock::new(|| hash("nobody's password"));

#[derive(Clone)]
pub(crate) struct Hasher {
    working: Arc<Semaphore>,
    waiting: Arc<Semaphore>,
}

impl Hasher {
    pub(crate) fn new() -> Self {
        Self { working: Arc::new(Semaphore::new(AT_ONCE)), waiting: Arc::new(Semaphore::new(WAITING)) }
    }

    /// Hashes a newly chosen password, if it is good enough.
    pub(crate) async fn hash(&self, login: &str, password: Secret) -> Result<PasswordHash, Problem> {
        let text = password.expose();
        let long_enough = (PASSWORD_MIN_CHARS..=PASSWORD_MAX_CHARS).contains(&text.chars().count());
        let varied = text.chars().collect::<BTreeSet<_>>().len() >= DISTINCT_CHARS;
        if !long_enough || !varied || text.eq_ignore_ascii_case(login) {
            return Err(Problem::WeakPassword { min: PASSWORD_MIN_CHARS as u32, max: PASSWORD_MAX_CHARS as u32 });
        }
        self.run(move || hash(password.expose())).await?.ok_or(Problem::Unavailable)
    }

    /// Returns `stored` if it is this password's hash.
    pub(crate) async fn verify(&self, stored: Option<PasswordHash>, password: Secret) -> Result<PasswordHash, Problem> {
        let check = move || {
            let right = stored.as_ref().or(DECOY.as_ref()).is_some_and(|hash| matches(hash, password.expose()));
            stored.filter(|_| right)
        };
        self.run(check).await?.ok_or(Problem::BadCredentials)
    }

    async fn run<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> Result<T, Problem> {
        let _place = self.waiting.try_acquire().map_err(|_| Problem::Busy)?;
        let turn = self.working.clone().acquire_owned().await.map_err(|_| Problem::Unavailable)?;
        // The turn goes with the work, which runs on even if the caller hangs up.
        let work = move || {
            let _turn = turn;
            work()
        };
        tokio::task::spawn_blocking(work).await.map_err(|_| Problem::Unavailable)
    }
}

fn hash(password: &str) -> Option<PasswordHash> {
    let salt = SaltString::encode_b64(&rand::random::<[u8; 16]>()).ok()?;
    Some(PasswordHash(Argon2::default().hash_password(password.as_bytes(), &salt).ok()?.to_string()))
}

fn matches(hash: &PasswordHash, password: &str) -> bool {
    argon2::PasswordHash::new(&hash.0)
        .is_ok_and(|hash| Argon2::default().verify_password(password.as_bytes(), &hash).is_ok())
}
