//! An exchange with four firms, at 08:30 on the day of the tests.

use std::collections::HashMap;

use chrono::TimeDelta;
use reqwest::Method;
use ringside_exchange::{Clock, Config, Exchange, Founded, Founding, Person};
use ringside_protocol::{
    http::{self, Submit, Tokens},
    *,
};
use ringside_rules::{
    AssetId, ClientCode, Command, Currency, Definition, FirmId, Kind, Session, Side, UserId,
    firm::{ClientDetails, Role},
};
use tempfile::TempDir;

use crate::{
    assets::{Judged, definition, entry, read, time},
    http::{Request, client},
    wire::Wire,
};

/// Each has the people `.admin`, `.broker`, `.second` (a broker too) and `.viewer`, and two clients. `i` initiates.
/// `c` has deposited 700 in each currency, the others a million.
pub(crate) const FIRMS: [&str; 4] = ["i", "a", "b", "c"];
pub(crate) const COORDINATOR: &str = "coordinator";

pub(crate) struct Venue {
    pub(crate) exchange: Exchange,
    pub(crate) config: Config,
    firms: HashMap<&'static str, Founded>,
    http: reqwest::Client,
    _folder: TempDir,
}

fn founding(firm: &str, number: usize) -> Founding {
    let roles =
        [("admin", Role::Administrator), ("broker", Role::Broker), ("second", Role::Broker), ("viewer", Role::Viewer)];
    let deposit = read(if firm == "c" { "700" } else { "1000000" });
    Founding {
        people: roles.map(|(post, role)| Person::new(&format!("{firm}.{post}"), post, [role])).into(),
        clients: [1, 2].map(|n| ClientDetails::named(&format!("Client Demo {n}"), &format!("DE9{number}{n}"))).into(),
        deposits: vec![(Currency::Ron, deposit), (Currency::Mdl, deposit)],
        ..Founding::new(&format!("Demo {firm} SRL"), &format!("DE9{number}0"))
    }
}

impl Venue {
    pub(crate) async fn open() -> Self {
        Self::open_with(|_| {}).await
    }

    pub(crate) async fn open_with(adjust: impl FnOnce(&mut Config)) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut config = Config { clock: Clock::manual(time("08:30:00")), ..Config::new(folder.path()) };
        adjust(&mut config);
        let exchange = Exchange::start(config.clone()).await.unwrap();
        let mut firms = HashMap::new();
        for (number, firm) in FIRMS.into_iter().enumerate() {
            firms.insert(firm, exchange.operator().found_firm(founding(firm, number)).await.unwrap());
        }
        Self { exchange, config, firms, http: client(), _folder: folder }
    }

    /// Stops the exchange, lets `outage` pass, and starts it again at another address.
    pub(crate) async fn restart_after(self, outage: TimeDelta) -> Self {
        self.exchange.stop().await;
        self.config.clock.advance(outage);
        Self { exchange: Exchange::start(self.config.clone()).await.unwrap(), http: client(), ..self }
    }

    pub(crate) fn clock(&self) -> &Clock {
        &self.config.clock
    }

    pub(crate) fn at(&self, of_day: &str) -> &Self {
        self.clock().advance_to(time(of_day));
        self
    }

    pub(crate) fn firm(&self, firm: &str) -> FirmId {
        self.firms[firm].firm.clone()
    }

    pub(crate) fn clients(&self, firm: &str) -> &[ClientCode] {
        &self.firms[firm].clients
    }

    pub(crate) fn request(&self, method: Method, route: &str) -> Request {
        Request::new(&self.http, method, format!("{}{route}", self.exchange.url()))
    }

    pub(crate) fn get(&self, route: &str) -> Request {
        self.request(Method::GET, route)
    }

    pub(crate) fn post(&self, route: &str) -> Request {
        self.request(Method::POST, route)
    }

    /// A new device, signed in by the operator: a password's hash is slow on purpose.
    pub(crate) async fn device(&self, user: &str) -> Tokens {
        self.exchange.operator().sign_in(&user.into(), "test").await.unwrap()
    }

    pub(crate) async fn stream(&self, token: &Secret) -> Result<Wire, Problem> {
        Wire::open(self.exchange.address(), token).await
    }

    pub(crate) async fn wire(&self, user: &str) -> Wire {
        self.stream(&self.device(user).await.access_token).await.unwrap()
    }

    pub(crate) fn command(&self, action: Action) -> Submit {
        Submit { id: CommandId::random(), not_after: self.clock().now() + TimeDelta::seconds(10), action }
    }

    pub(crate) async fn submit(&self, token: &Secret, command: &Submit) -> Result<Outcome, Problem> {
        self.post(http::COMMANDS).bearing(token).json(command).answer().await
    }

    pub(crate) async fn ask(&self, token: &Secret, query: &Query) -> Result<Reply, Problem> {
        match self.post(http::QUERIES).bearing(token).json(query).answer().await? {
            Reply::Failed { problem } => Err(problem),
            reply => Ok(reply),
        }
    }

    pub(crate) async fn act(&self, user: &str, action: Action) -> Outcome {
        self.submit(&self.device(user).await.access_token, &self.command(action)).await.unwrap()
    }

    pub(crate) async fn query(&self, user: &str, query: Query) -> Reply {
        self.ask(&self.device(user).await.access_token, &query).await.unwrap()
    }

    pub(crate) async fn trade(&self, user: &str, asset: &AssetId, command: Command) -> Outcome {
        self.act(user, trade(asset, command)).await
    }

    /// The firm's first broker enters a Partial order for its first client.
    pub(crate) async fn enter(&self, firm: &str, asset: &AssetId, side: Side, quantity: &str, price: &str) -> Outcome {
        self.trade(&format!("{firm}.broker"), asset, entry(&self.clients(firm)[0], side, quantity, price)).await
    }

    pub(crate) fn definition(&self, ring: &str, kind: Kind) -> Definition {
        definition(read(ring), kind, self.firm("i"), self.firm("a"))
    }

    pub(crate) async fn define(&self, definition: Definition) -> AssetId {
        self.act(COORDINATOR, Action::DefineAsset { definition: Box::new(definition) }).await.accepted().asset.unwrap()
    }

    pub(crate) async fn list(&self, ring: &str, kind: Kind) -> AssetId {
        self.define(self.definition(ring, kind)).await
    }

    /// As the exchange itself has it.
    pub(crate) async fn session(&self, asset: &AssetId) -> Session {
        let reply = self.exchange.operator().query(&COORDINATOR.into(), Query::Session { asset: asset.clone() }).await;
        let Ok(Reply::Session { session }) = reply else { panic!("{reply:?}") };
        Session::from_view(*session)
    }

    pub(crate) async fn snapshot(&self, user: &str) -> Snapshot {
        self.exchange.operator().snapshot(&UserId::from(user)).await.unwrap()
    }
}

pub(crate) fn trade(asset: &AssetId, command: Command) -> Action {
    Action::Trade { asset: asset.clone(), command, automatic: false }
}
