//! A session that has just opened, with a buyer and a seller who are signed in.

use std::collections::BTreeSet;

use chrono::TimeDelta;
use ringside_client::{Account, Endpoint};
use ringside_exchange::{Clock, Config, Exchange, Founding, Person};
use ringside_protocol::{
    Accepted, Action, CommandId, Outcome, Query, Receipt, Reply,
    http::{Submit, Tokens},
};
use ringside_rules::{firm::Role, *};

use super::site::Site;

pub(super) struct Trading {
    pub(super) asset: AssetId,
    pub(super) buyer: Broker,
    pub(super) seller: Broker,
    coordinator: Tokens,
}

pub(super) struct Broker {
    pub(super) tokens: Tokens,
    asset: AssetId,
    client: ClientCode,
    side: Side,
}

impl Trading {
    pub(super) async fn prepare(site: &Site) -> Self {
        let opening = Clock::system().now();
        let exchange = Exchange::start(Config { clock: Clock::manual(opening), ..site.config() }).await.unwrap();
        let operator = exchange.operator();
        let (free, end) = (opening + TimeDelta::hours(1), Some(opening + TimeDelta::hours(2)));
        let definition = Box::new(Definition {
            asset: Asset::new("ro-petroleum".parse().unwrap(), Kind::Double, "Motorină", Price::new(1000.into())),
            confidential: Confidential { parties: Parties::Anyone, reference_price: None },
            schedule: Schedule { entry_deadline: None, opening: Some(opening), free, closing: None, end },
            steps: None,
        });
        let defined = operator.act(&operator.coordinator(), Action::DefineAsset { definition }).await;
        let Ok(Outcome::Accepted(Accepted { asset: Some(asset), .. })) = defined else { panic!("{defined:?}") };
        let broker = async |login: &str, name, tax_id, side| {
            let founding = Founding {
                people: vec![Person::new(login, "Broker Demo", [Role::Administrator, Role::Broker])],
                deposits: vec![(Currency::Ron, Money::new(1_000_000.into()))],
                ..Founding::new(name, tax_id)
            };
            let client = operator.found_firm(founding).await.unwrap().own_account;
            Broker {
                tokens: operator.sign_in(&login.into(), "test").await.unwrap(),
                asset: asset.clone(),
                client,
                side,
            }
        };
        let buyer = broker("ana", "Demo Unu SRL", "DE901", Side::Buy).await;
        let seller = broker("dan", "Demo Doi SRL", "DE902", Side::Sell).await;
        let coordinator = operator.sign_in(&operator.coordinator(), "test").await.unwrap();
        exchange.stop().await;
        Self { asset, buyer, seller, coordinator }
    }

    /// Orders for a tonne each, by the buyer and the seller in turn, so that every second one trades.
    pub(super) fn orders(&self, count: usize) -> Vec<(&Broker, Submit)> {
        [&self.buyer, &self.seller].into_iter().cycle().take(count).map(|broker| (broker, broker.order())).collect()
    }

    pub(super) async fn session(&self, endpoint: &Endpoint) -> Session {
        let query = Query::Session { asset: self.asset.clone() };
        let reply = Account::new(endpoint.clone(), self.coordinator.clone()).query(&query).await;
        let Ok(Reply::Session { session }) = reply else { panic!("{reply:?}") };
        Session::from_view(*session)
    }

    pub(super) async fn order_ids(&self, endpoint: &Endpoint) -> BTreeSet<OrderId> {
        self.session(endpoint).await.orders().iter().map(|order| order.id.clone()).collect()
    }
}

impl Broker {
    pub(super) fn at(&self, endpoint: &Endpoint) -> Account {
        Account::new(endpoint.clone(), self.tokens.clone())
    }

    pub(super) fn order(&self) -> Submit {
        let (quantity, price) = (Some(Quantity::new(1.into())), Some(Price::new(990.into())));
        let blank = Entry::new(self.client.clone(), self.side);
        let entry = Entry { quantity, price, attribute: Some(Attribute::Partial), ..blank };
        let action = Action::Trade { asset: self.asset.clone(), command: Command::Enter { entry }, automatic: false };
        Submit { id: CommandId::random(), not_after: Clock::system().now() + TimeDelta::hours(1), action }
    }

    /// `None` if no answer came.
    pub(super) async fn send(&self, endpoint: &Endpoint, order: &Submit) -> Option<(OrderId, Receipt)> {
        match self.at(endpoint).submit_for_receipt(order).await.ok()? {
            (Outcome::Accepted(Accepted { order: Some(order), .. }), Some(receipt)) => Some((order, receipt)),
            other => panic!("{other:?}"),
        }
    }
}
