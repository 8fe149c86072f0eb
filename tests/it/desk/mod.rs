//! The desk against the real exchange, without a window. Views are read as the UI gets them, in JSON.

mod alerts;
mod automation;
mod history;
mod paddle;
mod secrecy;
mod sight;
mod stop;
mod suggestions;
mod ticket;

use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use chrono::TimeDelta;
use ringside_client::{Link, Pending, Storage};
use ringside_desk::{ArmFault, AutoPlan, Desk, Dispatch, SendFault, Settings};
use ringside_protocol::{CommandId, Outcome, Query};
use ringside_rules::{AssetId, Attribute, Command, Entry, Kind, OrderId, Price, Side};
use ringside_tests::market::Market;
use serde_json::{Value, json};
use tokio::time::timeout;

/// Long enough for a machine that is busy compiling. A passing test never waits it out.
const PATIENCE: Duration = Duration::from_secs(45);

struct Broker {
    desk: Desk,
}

impl Broker {
    async fn at(market: &Market, login: &str) -> Result<Self> {
        Self::on(market.link(login, Storage::Memory).await?, Settings::default()).await
    }

    async fn on(link: Link, settings: Settings) -> Result<Self> {
        timeout(PATIENCE, link.until(|state| state.status.is_live().then_some(()))).await.context("never live")?;
        Ok(Self { desk: Desk::new(link, settings) })
    }

    /// Decimals come without trailing zeros.
    fn view(&self, watch: Value) -> Value {
        let shown = self.desk.show(&serde_json::from_value(watch).expect("a view that the desk knows"));
        trimmed(json!(shown)["view"].take())
    }

    /// Waits until the part of a view at `pointer` is `expected`, and gives the whole view.
    async fn sees(&self, watch: Value, pointer: &str, expected: impl Into<Value>) -> Result<Value> {
        let (mut changed, expected) = (self.desk.changed(), expected.into());
        let seeing = async {
            loop {
                let view = self.view(watch.clone());
                if view.pointer(pointer) == Some(&expected) {
                    return Ok(view);
                }
                changed.changed().await?;
            }
        };
        let seen = timeout(PATIENCE, seeing).await;
        seen.map_err(|_| anyhow!("{pointer} never became {expected} in {:#}", self.view(watch.clone())))?
    }

    /// Returns once this terminal knows all that the exchange has done so far, and its time.
    async fn catch_up(&self, market: &Market, asset: &AssetId) -> Result<()> {
        let link = self.desk.link();
        let on_time = |_: &_| (link.now() > market.now() - TimeDelta::seconds(1)).then_some(());
        timeout(PATIENCE, link.until(on_time)).await.context("the clock was never followed")?;
        link.query(Query::Session { asset: asset.clone() }).await?;
        Ok(())
    }

    fn ticket(&self, asset: &AssetId, draft: Value) -> Value {
        self.view(ticket(asset, draft, "ro"))
    }

    async fn dispatch(&self, asset: &AssetId, command: Command, confirmed: bool) -> Result<Pending, SendFault> {
        self.desk.send(Dispatch { id: CommandId::random(), asset: asset.clone(), command, confirmed }).await
    }

    /// Fails unless the exchange accepts it.
    async fn send(&self, asset: &AssetId, command: Command, confirmed: bool) -> Result<()> {
        let pending = self.dispatch(asset, command, confirmed).await.map_err(|fault| anyhow!("{fault:?}"))?;
        let outcome = timeout(PATIENCE, pending.outcome()).await?;
        ensure!(matches!(outcome, Some(Outcome::Accepted(_))), "it was answered {outcome:?}");
        Ok(())
    }

    fn arm(&self, asset: &AssetId, order: &OrderId, limit: &str, step: &str) -> Result<(), ArmFault> {
        self.desk.arm(asset.clone(), order.clone(), AutoPlan { limit: price(limit), step: price(step) }, false)
    }

    async fn automation_is(&self, asset: &AssetId, order: &OrderId, state: &str) -> Result<()> {
        let draft = json!({ "subject": { "type": "order", "order": order } });
        self.sees(ticket(asset, draft, "ro"), "/automation/state/type", state).await.map(drop)
    }

    async fn price_is(&self, asset: &AssetId, order: &OrderId, price: &str) -> Result<()> {
        let draft = json!({ "subject": { "type": "order", "order": order } });
        self.sees(ticket(asset, draft, "ro"), "/order/price", price).await.map(drop)
    }

    /// The prices of the amendments and raises that it has sent, oldest first.
    fn bids(&self) -> Vec<String> {
        let log = self.view(list("activity"));
        let commands = items(&log["lines"]).rev().map(|line| &line["command"]);
        let prices = commands.filter_map(|command| command["to"]["price"].as_str().or(command["price"].as_str()));
        prices.map(str::to_owned).collect()
    }
}

fn ticket(asset: &AssetId, draft: Value, language: &str) -> Value {
    json!({ "type": "ticket", "asset": asset, "draft": draft, "language": language })
}

fn list(name: &str) -> Value {
    json!({ "type": name, "filter": {} })
}

fn summary() -> Value {
    json!({ "type": "summary" })
}

fn typed(text: &str) -> Value {
    json!({ "type": "typed", "text": text })
}

fn price(text: &str) -> Price {
    text.parse().expect("a decimal")
}

fn items(array: &Value) -> std::slice::Iter<'_, Value> {
    array.as_array().expect("an array").iter()
}

/// The part at `pointer` of each item.
fn each(array: &Value, pointer: &str) -> Value {
    items(array).map(|item| item.pointer(pointer).cloned().unwrap_or_default()).collect()
}

fn trimmed(value: Value) -> Value {
    match value {
        Value::String(text) => text.parse::<Price>().map_or(text, |it| it.value().normalize().to_string()).into(),
        Value::Array(items) => items.into_iter().map(trimmed).collect(),
        Value::Object(fields) => {
            let field =
                |(name, value): (String, Value)| if name == "text" { (name, value) } else { (name, trimmed(value)) };
            Value::Object(fields.into_iter().map(field).collect())
        }
        other => other,
    }
}

/// The opening stage of alfa's purchase of 100 t of diesel at up to 21,100, with a Δt of 45 s.
async fn diesel() -> Result<(Market, AssetId)> {
    let market = Market::open().await?;
    let asset = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &asset, Side::Buy, "100", "21100").await?;
    Ok((market, asset))
}

/// Enters an order to sell, after `change` has had its way with it.
async fn offer(
    market: &Market,
    login: &str,
    asset: &AssetId,
    (quantity, price): (&str, &str),
    change: impl FnOnce(&mut Entry),
) -> Result<OrderId> {
    let mut entry = market.entry(login, asset, Side::Sell, quantity, price).await?;
    change(&mut entry);
    market.trade(login, asset, Command::Enter { entry }).await?.order.context("the answer names no order")
}

fn total(entry: &mut Entry) {
    entry.attribute = Some(Attribute::Total);
}

/// An order to sell for the firm's own account, which is its second client.
async fn own_offer(market: &Market, login: &str, asset: &AssetId, terms: (&str, &str)) -> Result<OrderId> {
    let own = market.picture(login).await?.firm().context("no firm")?.profile.own_account.clone();
    offer(market, login, asset, terms, |entry| entry.client = own).await
}
