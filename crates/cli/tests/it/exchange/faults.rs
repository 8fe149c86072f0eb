//! The server is killed in the middle of trading, and comes back with all that it acknowledged.

use std::{collections::BTreeSet, path::Path};

use chrono::TimeDelta;
use futures_util::{StreamExt, stream};
use ringside_client::Account;
use ringside_exchange::{Clock, Config, Exchange, Founding, Person};
use ringside_protocol::{
    Accepted, Action, CommandId, Outcome, Query, Reply,
    http::{Submit, Tokens},
};
use ringside_rules::{firm::Role, *};
use tempfile::tempdir;

use super::server::{Server, exchange};

const KILLS: usize = 4;
const COMMANDS: usize = 40;
const IN_FLIGHT: usize = 8;

/// A folder with a session that has just opened, and a broker who is signed in.
async fn prepare(data: &Path) -> (AssetId, ClientCode, Tokens) {
    let opening = Clock::system().now();
    let exchange = Exchange::start(Config { clock: Clock::manual(opening), ..Config::new(data) }).await.unwrap();
    let operator = exchange.operator();
    let founding = Founding {
        people: vec![Person::new("ana", "Ana Demo", [Role::Administrator, Role::Broker])],
        deposits: vec![(Currency::Ron, Money::new(1_000_000.into()))],
        ..Founding::new("Demo Unu SRL", "DE901")
    };
    let firm = operator.found_firm(founding).await.unwrap();
    let (free, end) = (opening + TimeDelta::hours(1), Some(opening + TimeDelta::hours(2)));
    let definition = Box::new(Definition {
        asset: Asset::new("ro-petroleum".parse().unwrap(), Kind::Double, "Motorină", Price::new(1000.into())),
        confidential: Confidential { parties: Parties::Anyone, reference_price: None },
        schedule: Schedule { entry_deadline: None, opening: Some(opening), free, closing: None, end },
        steps: None,
    });
    let defined = operator.act(&operator.coordinator(), Action::DefineAsset { definition }).await;
    let Ok(Outcome::Accepted(Accepted { asset: Some(asset), .. })) = defined else { panic!("{defined:?}") };
    let tokens = operator.sign_in(&"ana".into(), "test").await.unwrap();
    exchange.stop().await;
    (asset, firm.own_account, tokens)
}

fn purchase(asset: &AssetId, client: &ClientCode) -> Submit {
    let (quantity, price) = (Some(Quantity::new(1.into())), Some(Price::new(990.into())));
    let entry = Entry { quantity, price, attribute: Some(Attribute::Partial), ..Entry::new(client.clone(), Side::Buy) };
    let action = Action::Trade { asset: asset.clone(), command: Command::Enter { entry }, automatic: false };
    Submit { id: CommandId::random(), not_after: Clock::system().now() + TimeDelta::hours(1), action }
}

async fn order_of(account: &Account, command: &Submit) -> Option<OrderId> {
    match account.submit(command).await.ok()? {
        Outcome::Accepted(accepted) => accepted.order,
        other => panic!("{other:?}"),
    }
}

async fn look(account: &Account, asset: &AssetId) -> (BTreeSet<OrderId>, Instant) {
    let reply = account.query(&Query::Session { asset: asset.clone() }).await;
    let Ok(Reply::Session { session }) = reply else { panic!("{reply:?}") };
    let session = Session::from_view(*session);
    (session.orders().iter().map(|order| order.id.clone()).collect(), session.progress().schedule.free)
}

#[tokio::test]
async fn a_killed_server_loses_and_doubles_nothing_and_gives_back_the_time_lost() {
    let folder = tempdir().unwrap();
    let (asset, client, tokens) = prepare(folder.path()).await;
    let mut server = Server::start(folder.path(), &[]);
    let mut account = Account::new(server.endpoint.clone(), tokens.clone());

    for round in 1..=KILLS {
        let (_, deadline) = look(&account, &asset).await;
        let commands: Vec<_> = (0..COMMANDS).map(|_| purchase(&asset, &client)).collect();
        let mut sending = stream::iter(&commands).map(|command| order_of(&account, command)).buffered(IN_FLIGHT);
        let mut answers: Vec<_> = sending.by_ref().take(round * 5).collect().await;
        drop(server);
        let killed_at = Clock::system().now();
        answers.extend(sending.collect::<Vec<_>>().await);
        assert!(answers[0].is_some() && answers.contains(&None), "it was killed in the middle");
        assert_eq!(exchange(folder.path(), &["verify"]).status, 0);

        let down_for = Clock::system().now() - killed_at;
        server = Server::start(folder.path(), &[]);
        account = Account::new(server.endpoint.clone(), tokens.clone());
        let (kept, moved) = look(&account, &asset).await;
        assert!(answers.iter().flatten().all(|order| kept.contains(order)), "an acknowledged order is lost");
        assert!(moved > deadline && moved - deadline >= down_for, "the outage cost the session its time");

        for (command, answer) in commands.iter().zip(answers) {
            let order = order_of(&account, command).await.unwrap();
            assert!(answer.is_none_or(|first| first == order), "a command has a second outcome");
        }
        assert_eq!(look(&account, &asset).await.0.len(), round * COMMANDS);
    }
}
