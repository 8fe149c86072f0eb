//! A start from a checkpoint serves what the journal says, or stops.

use chrono::TimeDelta;
use futures_util::future::join_all;
use ringside_exchange::{Clock, Config, Exchange, Founding, Person, StartError, Stopped, StoreError};
use ringside_protocol::{Action, Outcome, Query, Reply};
use ringside_rules::{Asset, Confidential, Definition, Instant, Kind, Parties, Schedule, firm::Role};

use super::site::Site;

on_both_databases!(a_checkpoint_is_held_to_the_journal);

const START: Instant = Instant::from_millis(1_772_697_600_000);

/// A session that closed a fortnight ago, and enough records for the stop to make a checkpoint.
async fn live_a_fortnight(config: &Config) {
    let exchange = Exchange::start(config.clone()).await.unwrap();
    let operator = exchange.operator();
    let people = vec![Person::new("ana", "Ana", [Role::Administrator])];
    operator.found_firm(Founding { people, ..Founding::new("Demo Unu SRL", "DE901") }).await.unwrap();
    let after = |hours| config.clock.now() + TimeDelta::hours(hours);
    let definition = Box::new(Definition {
        asset: Asset::new("ro-petroleum".parse().unwrap(), Kind::Double, "Motorină", "5000".parse().unwrap()),
        confidential: Confidential { parties: Parties::Anyone, reference_price: None },
        schedule: Schedule {
            entry_deadline: None,
            opening: Some(after(1)),
            free: after(2),
            closing: None,
            end: Some(after(3)),
        },
        steps: None,
    });
    let coordinator = operator.coordinator();
    let listed = operator.act(&coordinator, Action::DefineAsset { definition }).await;
    assert!(matches!(listed, Ok(Outcome::Accepted(_))), "{listed:?}");
    config.clock.advance(TimeDelta::days(14));
    join_all((0..300).map(|_| operator.act(&coordinator, Action::Halt))).await;
    exchange.stop().await;
}

async fn products(config: &Config) -> Vec<String> {
    let exchange = Exchange::start(config.clone()).await.unwrap();
    let (operator, query) = (exchange.operator(), Query::Sessions { before: None, client: None, product: None });
    let Ok(Reply::Sessions { sessions, .. }) = operator.query(&operator.coordinator(), query).await else { panic!() };
    exchange.stop().await;
    sessions.into_iter().map(|session| session.asset.product).collect()
}

/// Its clock runs, so that it wakes to hear the audit.
async fn why_it_stops(config: &Config) -> String {
    let config = Config { clock: Clock::running_from(config.clock.now()), ..config.clone() };
    let stopped = match Exchange::start(config).await {
        Ok(exchange) => {
            let failure = exchange.failure().await;
            exchange.stop().await;
            failure
        }
        Err(StartError::Stopped(stopped)) => stopped,
        Err(other) => panic!("it did not start from its checkpoint: {other}"),
    };
    let Stopped::Store(error) = stopped else { panic!("{stopped}") };
    error.to_string()
}

async fn a_checkpoint_is_held_to_the_journal(site: Site) {
    let config = Config { clock: Clock::manual(START), ..site.config() };
    live_a_fortnight(&config).await;
    assert_eq!(products(&config).await, ["Motorină"]);
    site.done(&["verify"]);

    site.tamper("UPDATE archive SET content = replace(content, 'Motorină', 'Benzină')");
    let verified = site.run(&["verify"]);
    assert!(verified.status == 1 && verified.out.contains("does not agree"), "{}{}", verified.out, verified.err);
    assert_eq!(why_it_stops(&config).await, StoreError::Checkpoint.to_string());
    assert_eq!(products(&config).await, ["Motorină"]);
    site.done(&["verify"]);

    // A damaged checkpoint is passed over, and the stop makes another.
    site.tamper("UPDATE checkpoint SET market = replace(market, 'Demo Unu', 'Demo Doi')");
    assert_eq!(products(&config).await, ["Motorină"]);
    site.done(&["verify"]);

    site.tamper("UPDATE journal SET at = at + 1 WHERE seq = 5");
    assert_eq!(why_it_stops(&config).await, StoreError::Altered { record: 5 }.to_string());
    let refused = Exchange::start(config).await.err();
    assert!(matches!(refused, Some(StartError::Store(StoreError::Altered { record: 5 }))), "{refused:?}");
}
