//! A user at a practice market of their own.

use std::time::Duration;

use chrono::TimeDelta;
use ringside_client::{Link, Storage};
use ringside_exchange::{Clock, Config};
use ringside_practice::PracticeMarket;
use ringside_protocol::{Accepted, Action, Outcome, Picture, Query, Reply};
use ringside_rules::{AssetId, ClientCode, Command, Order, Session, firm::Role};
use tempfile::TempDir;

const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Visit {
    pub market: PracticeMarket,
    pub link: Link,
    pub clock: Clock,
    pub folder: TempDir,
}

pub(crate) async fn link_as(market: &PracticeMarket, role: Role) -> Link {
    let account = market.take_role(role).await.expect("the role can be taken");
    let link = Link::open(account, Storage::Memory).await.expect("a link needs no disk");
    eventually(&link, "a snapshot", |_| Some(())).await;
    link
}

pub(crate) async fn eventually<T>(link: &Link, what: &str, find: impl Fn(&Picture) -> Option<T>) -> T {
    let found = link.until(|state| find(state.picture.as_ref().filter(|_| state.status.is_live())?));
    tokio::time::timeout(PATIENCE, found).await.unwrap_or_else(|_| panic!("still waiting for {what}"))
}

pub(crate) async fn act(link: &Link, action: Action) -> Accepted {
    eventually(link, "a live link", |_| Some(())).await;
    match link.act(action.clone()).await.unwrap_or_else(|cause| panic!("{cause}: {action:?}")).outcome().await {
        Some(Outcome::Accepted(accepted)) => accepted,
        other => panic!("{other:?}: {action:?}"),
    }
}

pub(crate) fn own_order(session: &Session) -> Option<&Order> {
    session.orders().iter().find(|order| order.owner.is_some())
}

impl Visit {
    pub(crate) async fn first() -> Self {
        let folder = TempDir::new().expect("there is a temporary folder");
        Self::to(folder, Clock::running_from(Clock::system().now())).await
    }

    pub(crate) async fn to(folder: TempDir, clock: Clock) -> Self {
        let config = Config { clock: clock.clone(), ..Config::new(folder.path()) };
        let market = PracticeMarket::open_with(config).await.expect("the market opens");
        Self { link: link_as(&market, Role::Broker).await, market, clock, folder }
    }

    /// As the user's firm sees it once the stream has brought all that has happened so far.
    pub(crate) async fn session(&self, asset: &AssetId) -> Session {
        let (operator, mut changed) = (self.market.exchange().operator(), self.link.changed());
        let arrived = async {
            loop {
                let reply = operator.query(self.link.account().user(), Query::Session { asset: asset.clone() }).await;
                let Ok(Reply::Session { session }) = reply else { panic!("{reply:?}") };
                let seen = |picture: &Picture| Some(picture.session(asset)?.view(&picture.viewer()));
                if eventually(&self.link, "the asset", seen).await == *session {
                    return Session::from_view(*session);
                }
                changed.changed().await.expect("the link is open");
            }
        };
        tokio::time::timeout(PATIENCE, arrived).await.expect("the stream catches up")
    }

    pub(crate) async fn trade(&self, asset: &AssetId, command: Command) {
        act(&self.link, Action::Trade { asset: asset.clone(), command, automatic: false }).await;
    }

    pub(crate) async fn client(&self, name: &str) -> ClientCode {
        let named = |picture: &Picture| {
            picture.firm()?.clients.values().find(|client| client.details.name == name).map(|it| it.code.clone())
        };
        eventually(&self.link, name, named).await
    }

    pub(crate) fn let_pass(&self, seconds: i64) {
        self.clock.advance(TimeDelta::seconds(seconds));
    }
}
