//! Signs in, follows one asset's book, and improves one of the firm's orders until the session closes. Whenever
//! another firm's price is as good or better, the order is moved one tick past it, but never beyond the limit.
//!
//! `RINGSIDE_PASSWORD=… cargo run -p ringside-client --example improve -- URL LOGIN ASSET ORDER LIMIT`

use std::{env, error::Error};

use ringside_client::{Account, Endpoint, Link, Storage};
use ringside_protocol::{CommandId, Outcome, http::SignIn};
use ringside_rules::{Amendment, AssetId, Command, OrderId, Price, Session, Stage};

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let password = env::var("RINGSIDE_PASSWORD").map_err(|_| "put the password in RINGSIDE_PASSWORD")?;
    improve(&arguments, &password).await
}

pub(crate) async fn improve(arguments: &[String], password: &str) -> Result<(), Box<dyn Error>> {
    let [url, login, asset, order, limit] = arguments else { return Err("give URL LOGIN ASSET ORDER LIMIT".into()) };
    let (asset, order, limit) = (AssetId::from(asset.as_str()), OrderId::from(order.as_str()), limit.parse()?);

    let endpoint = Endpoint::new(url.parse()?)?;
    let sign_in = SignIn { login: login.clone(), password: password.into(), code: None, device: "improve.rs".into() };
    let tokens = endpoint.sign_in(&sign_in).await?;
    // The link reconnects by itself. With `Storage::File`, a command also outlives a crash of this program.
    let link = Link::open(Account::new(endpoint, tokens), Storage::Memory).await?;

    loop {
        let next = link.until(|state| {
            let picture = state.picture.as_ref().filter(|_| state.status.is_live())?;
            match picture.session(&asset).filter(|session| session.order(&order).is_some_and(|it| it.owner.is_some())) {
                None => Some(Err(format!("the firm has no order {order} in {asset}"))),
                Some(session) if session.stage() == Stage::Closed => Some(Ok(None)),
                Some(session) => improvement(session, &order, limit).map(|command| Ok(Some(command))),
            }
        });
        let Some(command) = next.await? else { return Ok(()) };
        // The rules are asked first: what they refuse is never sent.
        match link.trade(CommandId::random(), asset.clone(), command, true).await?.outcome().await {
            Some(Outcome::Accepted(_)) => println!("improved"),
            other => return Err(format!("not accepted: {other:?}").into()),
        }
    }
}

fn improvement(session: &Session, order: &OrderId, limit: Price) -> Option<Command> {
    let mine = session.order(order).filter(|order| order.is_open())?;
    let rival = session.ranked(mine.side).find(|other| other.owner.is_none())?.price?;
    let price = mine.side.improve(rival, session.asset().tick);
    if mine.side.is_better(mine.price?, rival) || mine.side.is_better(price, limit) {
        return None;
    }
    let to = Amendment { price: Some(price), ..Amendment::default() };
    Some(Command::Amend { order: order.clone(), version: Some(mine.owner.as_ref()?.version), to })
}
