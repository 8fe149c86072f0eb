//! A scenario's result, as `--json` prints it and `expect` states it.

use std::collections::BTreeMap;

use ringside_rules::{Asset, Money, Order, OrderId, Percent, Price, Quantity, Stage, Status};
use serde::Serialize;

use super::{
    run::{Happening, Run},
    time::rfc3339,
};

#[derive(Serialize)]
pub(super) struct Outcome<'a> {
    refused: Vec<Refused>,
    trades: Vec<Trade<'a>>,
    orders: BTreeMap<&'a OrderId, Standing>,
    stage: Stage,
    closed_at: Option<String>,
    delta_t_ends: Option<String>,
}

#[derive(Serialize)]
struct Refused {
    step: usize,
    code: &'static str,
}

#[derive(Serialize)]
struct Trade<'a> {
    at: String,
    buy: &'a OrderId,
    sell: &'a OrderId,
    quantity: Quantity,
    price: Price,
    #[serde(skip_serializing_if = "Option::is_none")]
    discount: Option<Percent>,
}

/// Where an order stands at the end.
#[derive(Serialize)]
pub(super) struct Standing {
    pub(super) status: Status,
    pub(super) traded: Quantity,
    pub(super) guarantee: Money,
    /// The lowest and the highest.
    pub(super) commission: [Money; 2],
}

impl<'a> Outcome<'a> {
    pub(super) fn of(run: &'a Run<'_>) -> Self {
        let (session, progress) = (&run.session, run.session.progress());
        let instant = |at| rfc3339(at, session.asset().ring.zone);
        let refused = run.history.iter().filter_map(|happening| match happening {
            Happening::Refused { number, refusal, .. } => Some(Refused { step: *number, code: refusal.reason.code() }),
            Happening::Record(_) => None,
        });
        let trades = session.trades().iter().map(|trade| Trade {
            at: instant(trade.at),
            buy: &trade.buy,
            sell: &trade.sell,
            quantity: trade.quantity,
            price: trade.price,
            discount: trade.discount,
        });
        Self {
            refused: refused.collect(),
            trades: trades.collect(),
            orders: session.orders().iter().map(|order| (&order.id, Standing::of(order, session.asset()))).collect(),
            stage: progress.stage,
            closed_at: progress.closed_at.map(instant),
            delta_t_ends: progress.delta_t.map(|delta_t| instant(delta_t.ends)),
        }
    }
}

impl Standing {
    pub(super) fn of(order: &Order, asset: &Asset) -> Self {
        let commission = asset.commission(order.role, order.traded, order.traded_value);
        Self {
            status: order.status,
            traded: order.traded,
            guarantee: order.guarantee().rounded(),
            commission: [commission.lowest.rounded(), commission.highest.rounded()],
        }
    }
}
