//! The hand of whoever runs the process: it acts as anybody, with no password. No route leads to it.

use std::sync::Arc;

use ringside_protocol::{Action, DeviceId, Invitation, Outcome, Problem, Query, Reply, Snapshot, http::Tokens};
use ringside_rules::UserId;

use crate::{
    floor::Floor,
    server::{Server, blocking},
};

const COORDINATOR: &str = "coordinator";
/// Not a possible login, so nobody can take it or sign in with it.
const SCRIPTS: &str = "admin script";

#[derive(Clone)]
pub struct Operator {
    pub(crate) server: Arc<Server>,
}

impl Operator {
    /// The account that the first start makes.
    pub fn coordinator(&self) -> UserId {
        COORDINATOR.into()
    }

    /// Runs an action as `user`, under the ordinary rules. In a practice market it may also be a skip.
    pub async fn act(&self, user: &UserId, action: Action) -> Result<Outcome, Problem> {
        self.as_user(user, move |floor, user| floor.act(user, action)).await
    }

    pub async fn query(&self, user: &UserId, query: Query) -> Result<Reply, Problem> {
        let prepared = self.as_user(user, move |floor, user| Ok(floor.query(user, query))).await?;
        blocking(move || prepared.finish()).await
    }

    /// What a stream of `user`'s would begin with, but for its device.
    pub async fn snapshot(&self, user: &UserId) -> Result<Snapshot, Problem> {
        let no_device = DeviceId(String::new());
        self.as_user(user, |floor, user| Ok(floor.market().snapshot(floor.person(user)?, no_device, floor.now()))).await
    }

    pub async fn sign_in(&self, user: &UserId, device: &str) -> Result<Tokens, Problem> {
        let device = device.to_owned();
        self.as_user(user, move |floor, user| floor.admit_device(user, &device)).await
    }

    pub async fn set_password(&self, user: &UserId, password: &str) -> Result<(), Problem> {
        let hash = self.server.hasher.hash(user.as_str(), password.into()).await?;
        self.as_user(user, move |floor, user| floor.set_password(user, hash)).await
    }

    /// A new code for [`Operator::coordinator`], as long as no coordinator has a password.
    pub async fn first_invitation(&self) -> Result<Option<Invitation>, Problem> {
        self.as_user(&self.coordinator(), |floor, user| Ok(floor.first_invitation(user))).await
    }

    /// Tokens with a coordinator's rights, for scripts. They are good until the next ones are made.
    pub async fn script_tokens(&self) -> Result<Tokens, Problem> {
        self.as_user(&SCRIPTS.into(), |floor, user| {
            floor.appoint(user, "ringside-cli exchange admin");
            floor.standing_tokens(user)
        })
        .await
    }

    pub(crate) async fn appoint_coordinator(&self) -> Result<(), Problem> {
        self.as_user(&self.coordinator(), |floor, user| {
            floor.appoint(user, "Coordonator");
            Ok(())
        })
        .await
    }

    async fn as_user<T: Send + 'static>(
        &self,
        user: &UserId,
        work: impl FnOnce(&mut Floor, &UserId) -> Result<T, Problem> + Send + 'static,
    ) -> Result<T, Problem> {
        let user = user.clone();
        self.server.sequencer.call(move |floor| work(floor, &user)).await
    }
}
