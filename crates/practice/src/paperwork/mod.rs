//! The robots' part in deals. Each goes through its own "to do" list, as a person would.

mod broker;
mod coordinator;

use std::time::Duration;

use ringside_client::Link;
use ringside_protocol::{Action, Picture};
use ringside_rules::{Instant, deal::DealCommand};

pub(crate) use self::{
    broker::steps as of_broker,
    coordinator::{invoice_number, steps as of_coordinator},
};
use crate::robot::ask;

const BETWEEN_ROUNDS: Duration = Duration::from_secs(1);

/// Sends, round after round, whatever `steps` comes up with and the rules allow.
pub(crate) async fn attend(link: Link, steps: impl Fn(&Picture, Instant) -> Vec<DealCommand>) {
    loop {
        tokio::time::sleep(BETWEEN_ROUNDS).await;
        let now = link.now();
        let commands = link.read(|state| {
            let picture = state.picture.as_ref().filter(|_| state.status.is_live())?;
            let mut commands = steps(picture, now);
            commands.retain(|command| picture.actor(now).check(command).is_ok());
            Some(commands)
        });
        for command in commands.into_iter().flatten() {
            ask(&link, Action::Deal { command }).await;
        }
    }
}
