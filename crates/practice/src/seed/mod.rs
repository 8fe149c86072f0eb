//! Fills a new market. Its past is really played, on a clock set back, under the exchange's own checks.

mod deals;
mod firms;
mod scenes;

use chrono::TimeDelta;
use ringside_exchange::{Clock, Config, Exchange};
use ringside_protocol::Action;
use ringside_rules::Instant;

use crate::{
    PracticeError,
    backstage::Backstage,
    cast::{ROBOT_COORDINATOR, Roster},
};

/// Approval files from this long ago end in about two weeks.
const FOUNDED: TimeDelta = TimeDelta::days(350);

/// Leaves the journal of `config` as if the market had been running until now.
pub(crate) async fn fill(config: &Config) -> Result<Roster, PracticeError> {
    let now = config.clock.now();
    let clock = Clock::manual(now - FOUNDED);
    let unlisted = Config { mode: config.mode, seed: config.seed, clock: clock.clone(), ..Config::new(&config.data) };
    let exchange = Exchange::start(unlisted).await?;
    let backstage = Backstage { operator: exchange.operator(), coordinator: ROBOT_COORDINATOR.into() };
    let roster = play(&backstage, &clock, now, config.seed.unwrap_or_else(rand::random)).await;
    exchange.stop().await;
    roster
}

async fn play(backstage: &Backstage, clock: &Clock, now: Instant, seed: u64) -> Result<Roster, PracticeError> {
    let invitation = Action::InviteCoordinator { login: ROBOT_COORDINATOR.into(), name: "Coordonator robot".into() };
    backstage.act(&backstage.operator.coordinator(), invitation).await?;
    let founded = firms::found_own(backstage).await?;

    clock.advance_to(now - TimeDelta::weeks(2));
    let own = firms::bring_up_to_date(backstage, founded, clock.now()).await?;
    let robots = firms::found_robots(backstage).await?;
    let first_asset = scenes::play(backstage, clock, now, &own, &robots).await?;
    Ok(Roster { seed, first_asset, own_firm: own.fuel_seller.firm, robots })
}
