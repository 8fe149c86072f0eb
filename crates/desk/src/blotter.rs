//! The firm's orders and trades across all assets, and what this terminal has sent.

use std::{cmp::Reverse, collections::BTreeSet};

use ringside_client::Logged;
use ringside_protocol::{Action, CommandId, Outcome};
use ringside_rules::{AssetId, ClientCode, Command, Commission, Instant, Order, Session, Side, identity::fold};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    AutoState,
    listing::matches,
    row::{AssetLabel, Bidder, NamedClient, OrderRow, TradeRow},
    scene::Scene,
    standing::{Countdown, Standing},
};

/// The most lines that one list holds.
pub(crate) const MOST_LINES: usize = 10_000;

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "BlotterFilter")]
pub struct Filter {
    pub search: String,
    pub client: Option<ClientCode>,
    pub asset: Option<AssetId>,
    /// Of the log, only the commands that have no answer yet.
    pub unconfirmed: bool,
    /// How many lines are wanted, where fewer than all will do.
    pub most: Option<u32>,
}

/// Newest first; `total` counts those left out too.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Lines<T> {
    pub lines: Vec<T>,
    pub total: u32,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct OrderLine {
    pub label: AssetLabel,
    pub order: OrderRow,
    pub standing: Standing,
    /// A running Δt, while the order is open.
    pub delta_t: Option<Countdown>,
    /// On what it has traded.
    pub commission: Commission,
    pub automation: Option<AutoState>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TradeLine {
    pub label: AssetLabel,
    pub side: Side,
    pub client: Option<NamedClient>,
    pub counterparty: Option<Bidder>,
    pub trade: TradeRow,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ActivityLine {
    pub id: CommandId,
    pub at: Instant,
    pub asset: AssetId,
    /// `null` for an asset that is no longer listed.
    pub label: Option<AssetLabel>,
    pub client: Option<NamedClient>,
    pub command: Command,
    pub automatic: bool,
    /// `null` while unconfirmed.
    pub outcome: Option<Outcome>,
}

impl Filter {
    fn lines<Item, Line>(&self, items: Vec<Item>, line: impl Fn(Item) -> Line) -> Lines<Line> {
        let most = self.most.map_or(MOST_LINES, |most| MOST_LINES.min(most as usize));
        Lines { total: items.len() as u32, lines: items.into_iter().take(most).map(line).collect() }
    }

    fn passes(&self, scene: Scene<'_>, asset: &AssetId, client: Option<&ClientCode>) -> bool {
        let chosen = self.asset.as_ref().is_none_or(|only| only == asset)
            && (self.client.is_none() || self.client.as_ref() == client);
        if !chosen || self.search.is_empty() {
            return chosen;
        }
        let product = scene.picture.session(asset).map_or("", |session| &session.asset().product);
        let name = client.map(|client| scene.client_name(client)).unwrap_or_default();
        matches(&fold(&self.search), &[asset.as_str(), product, client.map_or("", ClientCode::as_str), &name])
    }
}

impl Scene<'_> {
    /// Open orders come first.
    pub(crate) fn order_lines(self, filter: &Filter) -> Lines<OrderLine> {
        let mut orders: Vec<_> = self
            .all_our_orders()
            .filter(|(session, order)| filter.passes(self, session.id(), order.client()))
            .collect();
        orders.sort_by_key(|(_, order)| Reverse((order.is_open(), order.entered_at)));
        filter.lines(orders, |(session, order)| self.order_line(session, order))
    }

    pub(crate) fn order_line(self, session: &Session, order: &Order) -> OrderLine {
        OrderLine {
            label: AssetLabel::of(session),
            order: self.order_row(session, order),
            standing: Standing::of(session, order),
            delta_t: Countdown::of(session, self.now).filter(|_| order.is_open() && session.trades_due().is_some()),
            commission: self.commission(session, order),
            automation: self.automation.get(session.id(), &order.id).map(|(_, state)| state.clone()),
        }
    }

    /// The grid's range, until the deal has an invoice or waives it.
    fn commission(self, session: &Session, order: &Order) -> Commission {
        match self.picture.deals().of(session.id()).charge(&order.id) {
            Some(charge) => charge.owed(),
            None => session.asset().commission(order.role, order.traded, order.traded_value),
        }
    }

    /// A trade between two of the firm's clients has a line for each.
    pub(crate) fn trade_lines(self, filter: &Filter) -> Lines<TradeLine> {
        let mut trades = Vec::new();
        for session in self.picture.sessions() {
            for trade in session.trades() {
                let orders = [&trade.buy, &trade.sell].into_iter().filter_map(|id| session.order(id));
                let ours =
                    orders.filter(|order| self.is_ours(order) && filter.passes(self, session.id(), order.client()));
                trades.extend(ours.map(|order| (session, trade, order)));
            }
        }
        trades.sort_by_key(|(_, trade, _)| Reverse((trade.at, trade.number)));
        filter.lines(trades, |(session, trade, order)| {
            let trade = self.trade_row(session, trade);
            TradeLine {
                label: AssetLabel::of(session),
                side: order.side,
                client: order.client().map(|client| self.named_client(client)),
                counterparty: if order.side == Side::Buy { trade.seller.clone() } else { trade.buyer.clone() },
                trade,
            }
        })
    }

    pub(crate) fn activity_lines(self, filter: &Filter, log: Vec<Logged>) -> Lines<ActivityLine> {
        let line = |Logged { sent, outcome }| {
            let Action::Trade { asset, command, automatic } = sent.action else { return None };
            let session = self.picture.session(&asset);
            let client = match &command {
                Command::Enter { entry } => Some(&entry.client),
                _ => session.zip(command.order()).and_then(|(session, id)| session.order(id)?.client()),
            };
            filter.passes(self, &asset, client).then(|| ActivityLine {
                id: sent.id,
                at: sent.at,
                asset,
                label: session.map(AssetLabel::of),
                client: client.map(|client| self.named_client(client)),
                command: command.clone(),
                automatic,
                outcome,
            })
        };
        let wanted = log.into_iter().filter(|logged| !filter.unconfirmed || logged.outcome.is_none());
        filter.lines(wanted.filter_map(line).collect(), |line| line)
    }

    /// The clients that have an order in a listed session, by code.
    pub(crate) fn order_clients(self) -> Vec<NamedClient> {
        let codes: BTreeSet<_> = self.all_our_orders().filter_map(|(_, order)| order.client()).collect();
        codes.into_iter().map(|code| self.named_client(code)).collect()
    }
}
