//! Fills an exchange's folder by ordinary commands, with the exchange inside this process on a clock that is moved.

use std::{collections::HashMap, path::Path, sync::Arc};

use anyhow::{Context, Result, bail};
use chrono::{TimeDelta, Utc};
use futures_util::future::try_join_all;
use ringside_exchange::{Clock, Config, Exchange, Founding, Operator, Person};
use ringside_protocol::{Accepted, Action, Outcome};
use ringside_rules::{
    Asset, AssetId, Attribute, ClientCode, Command, Confidential, Definition, Entry, Instant, Kind, Money, Parties,
    Price, Quantity, RingId, Schedule, Side, UserId,
    firm::{ClientDetails, Role},
};
use rust_decimal::Decimal;

use super::{ADMINISTRATOR, Broker, Founded, ONLOOKER, PASSWORD, PROBE, Plan, Resting, WATCHER};
use crate::trading::double_ring;

const SHALLOW_BOOK: usize = 8;
/// So much that no trade of the load fills it.
const RESTING_QUANTITY: i64 = 5_000;
const DEPOSIT: i64 = 1_000_000_000_000;

pub(super) struct Founder {
    pub(super) operator: Operator,
    pub(super) clock: Clock,
    pub(super) ring: RingId,
    pub(super) firms: usize,
    pub(super) brokers: Vec<Broker>,
}

pub(super) async fn found(folder: &Path, plan: Plan) -> Result<Founded> {
    let now = Instant::from(Utc::now());
    let clock = Clock::manual(now - TimeDelta::days(plan.history_days.into()) - TimeDelta::minutes(1));
    let exchange = Exchange::start(Config { clock: clock.clone(), ..Config::new(folder) }).await?;
    let operator = exchange.operator();
    let mut founder = Founder { operator, clock, ring: double_ring()?, firms: plan.firms, brokers: Vec::new() };
    founder.found_firms(plan).await?;
    let finished = founder.live_weeks(plan.history_days / 7).await?;

    founder.clock.advance_to(Utc::now().into());
    let assets = founder.list(plan.assets, TimeDelta::hours(8)).await?;
    founder.fill_books(&assets, plan.deep_book).await?;
    let Founder { operator, brokers, .. } = founder;
    operator.set_password(&WATCHER.into(), PASSWORD).await?;
    operator.set_password(&ONLOOKER.into(), PASSWORD).await?;
    let others = [WATCHER, ONLOOKER, PROBE, ADMINISTRATOR].map(UserId::from);
    let logins = brokers.iter().map(|broker| &broker.login).chain(&others);
    let tokens = try_join_all(logins.map(|login| operator.sign_in(login, "benchmark"))).await?;
    exchange.stop().await;
    let tokens: HashMap<_, _> = tokens.into_iter().map(|tokens| (tokens.user.clone(), tokens)).collect();
    Ok(Founded { brokers, assets, finished, tokens })
}

impl Founder {
    async fn found_firms(&mut self, plan: Plan) -> Result<()> {
        let login = |number: usize| format!("broker-{number}");
        let mut firms = Vec::new();
        for firm in 0..=plan.firms {
            let logins = (firm..plan.brokers).step_by(plan.firms).map(login);
            let logins = logins.chain([WATCHER, PROBE].get(firm).map(ToString::to_string));
            let logins = if firm < plan.firms { logins.collect() } else { vec![ONLOOKER.to_owned()] };
            let brokers = logins.into_iter().map(|login| Person::new(&login, &format!("Demo {login}"), [Role::Broker]));
            let administrator = Person::new(&format!("admin-{firm}"), "Demo Administrator", [Role::Administrator]);
            let founding = Founding {
                rings: [self.ring].into(),
                people: brokers.chain([administrator]).collect(),
                clients: vec![ClientDetails::named(&format!("Demo Client {firm} SA"), &invented_cui(2 * firm + 1))],
                deposits: vec![(self.ring.currency, Money::new(DEPOSIT.into()))],
                ..Founding::new(&format!("Demo Broker {firm} SRL"), &invented_cui(2 * firm))
            };
            firms.push(self.operator.found_firm(founding).await?);
        }
        for (number, firm) in (0..plan.brokers).zip(firms[..plan.firms].iter().cycle()) {
            let (client, own_account) = (firm.clients[0].clone(), firm.own_account.clone());
            self.brokers.push(Broker { login: login(number).into(), client, own_account, resting: Vec::new() });
        }
        Ok(())
    }

    /// The actions share their commits, and may be judged in any order.
    pub(super) async fn act(&self, actions: Vec<(UserId, Action)>) -> Result<Vec<Accepted>> {
        let act = async |(by, action): (UserId, Action)| match self.operator.act(&by, action).await? {
            Outcome::Accepted(accepted) => Ok(accepted),
            other => bail!("{by} was answered {other:?}"),
        };
        try_join_all(actions.into_iter().map(act)).await
    }

    /// Lists double-competitive assets, and moves the clock to their opening.
    pub(super) async fn list(&self, count: usize, open_for: TimeDelta) -> Result<Vec<AssetId>> {
        let opening = self.clock.now() + TimeDelta::milliseconds(1);
        let (free, end) = (opening + open_for, Some(opening + open_for + TimeDelta::minutes(30)));
        let define = |number| {
            let definition = Box::new(Definition {
                asset: Asset::new(self.ring, Kind::Double, &format!("Marfă demonstrativă {number}"), price(100_000)),
                confidential: Confidential { parties: Parties::Anyone, reference_price: None },
                schedule: Schedule { entry_deadline: None, opening: Some(opening), free, closing: None, end },
                steps: None,
            });
            (self.operator.coordinator(), Action::DefineAsset { definition })
        };
        let listed = self.act((1..=count).map(define).collect()).await?;
        self.clock.advance_to(opening);
        listed.into_iter().map(|accepted| accepted.asset.context("the answer names no asset")).collect()
    }

    /// Neighbours in a book belong to different brokers, and each broker gets orders on both sides.
    async fn fill_books(&mut self, assets: &[AssetId], deep_book: usize) -> Result<()> {
        let sizes = std::iter::once(deep_book).chain(std::iter::repeat(SHALLOW_BOOK));
        let places = assets.iter().zip(sizes).flat_map(|(asset, size)| {
            let side = move |place| if place < size / 2 { Side::Buy } else { Side::Sell };
            (0..size).map(move |place| (asset, side(place), place as i64 * 9_999 / size as i64))
        });
        let places: Vec<_> = (0..self.brokers.len()).cycle().zip(places).collect();
        let enter = |&(broker, (asset, side, offset)): &(usize, (&AssetId, Side, i64))| {
            let Broker { login, client, .. } = &self.brokers[broker];
            let command = order(client, side, RESTING_QUANTITY, resting_price(side, offset));
            (login.clone(), Action::Trade { asset: asset.clone(), command, automatic: false })
        };
        let entered = self.act(places.iter().map(enter).collect()).await?;
        for ((broker, (asset, side, offset)), accepted) in places.into_iter().zip(entered) {
            let order = accepted.order.context("the answer names no order")?;
            self.brokers[broker].resting.push(Resting {
                asset: asset.clone(),
                order,
                side,
                offset: Arc::new(offset.into()),
            });
        }
        Ok(())
    }
}

pub(crate) fn price(hundredths: i64) -> Price {
    Price::new(Decimal::new(hundredths, 2))
}

/// With an `offset` below 10,000, a buy and a sell never meet.
pub(super) fn resting_price(side: Side, offset: i64) -> Price {
    price(offset + if side == Side::Buy { 90_000 } else { 100_100 })
}

pub(crate) fn order(client: &ClientCode, side: Side, quantity: i64, price: Price) -> Command {
    let (quantity, attribute) = (Some(Quantity::new(quantity.into())), Some(Attribute::Partial));
    Command::Enter { entry: Entry { quantity, price: Some(price), attribute, ..Entry::new(client.clone(), side) } }
}

/// The `number`th invented CUI, with its check digit.
pub(crate) fn invented_cui(number: usize) -> String {
    let digits = (970_000_000 + number).to_string();
    let weighed =
        digits.bytes().zip([7, 5, 3, 2, 1, 7, 5, 3, 2]).map(|(digit, weight)| u32::from(digit - b'0') * weight);
    format!("{digits}{}", weighed.sum::<u32>() * 10 % 11 % 10)
}
