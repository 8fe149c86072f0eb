//! The same orders in whole ticks and lots, and the two matchers that take them so.

use std::collections::HashMap;

use anyhow::{Context, Result, bail};
use orderbook_rs::{Id, OrderBook, TimeInForce};
use ringside_rules::{Asset, Attribute, Command, Entry, OrderId, Price, Quantity, Side, Trade};
use rust_decimal::{Decimal, prelude::ToPrimitive};

use crate::trading::Step;

enum Plain {
    Enter { id: u64, side: Side, ticks: u64, lots: u64 },
    Withdraw { id: u64 },
}

#[derive(PartialEq)]
pub(super) struct PlainTrade {
    buy: u64,
    sell: u64,
    ticks: u64,
    lots: u64,
}

impl PlainTrade {
    fn new(side: Side, taker: u64, maker: u64, ticks: u64, lots: u64) -> Self {
        let (buy, sell) = if side == Side::Buy { (taker, maker) } else { (maker, taker) };
        Self { buy, sell, ticks, lots }
    }
}

pub(super) struct Orders {
    commands: Vec<Plain>,
    ids: HashMap<OrderId, u64>,
    tick: Price,
    lot: Quantity,
}

pub(super) fn orderbook_rs() -> OrderBook<()> {
    OrderBook::new("DEMO")
}

fn whole(value: Decimal, step: Decimal) -> Result<u64> {
    let count = value.checked_div(step).filter(|count| count.is_integer());
    count.and_then(|count| count.to_u64()).with_context(|| format!("{value} is not a positive multiple of {step}"))
}

impl Orders {
    pub(super) fn of(asset: &Asset, steps: &[Step]) -> Result<Self> {
        let (mut commands, mut ids, tick, lot) = (Vec::new(), HashMap::new(), asset.tick, asset.lot);
        for (number, step) in (1..).zip(steps) {
            let id = *ids.entry(step.order.clone()).or_insert(number);
            commands.push(match step.command {
                Command::Enter {
                    entry:
                        Entry {
                            side,
                            price: Some(price),
                            quantity: Some(quantity),
                            attribute: Some(Attribute::Partial),
                            ..
                        },
                } => {
                    let (ticks, lots) = (whole(price.value(), tick.value())?, whole(quantity.value(), lot.value())?);
                    Plain::Enter { id, side, ticks, lots }
                }
                Command::Withdraw { .. } => Plain::Withdraw { id },
                _ => bail!("step {number}: the peers take only Partial orders and withdrawals"),
            });
        }
        Ok(Self { commands, ids, tick, lot })
    }

    pub(super) fn plain(&self, trades: &[Trade]) -> Result<Vec<PlainTrade>> {
        let plain = |trade: &Trade| {
            let ticks = whole(trade.price.value(), self.tick.value())?;
            let lots = whole(trade.quantity.value(), self.lot.value())?;
            Ok(PlainTrade { buy: self.ids[&trade.buy], sell: self.ids[&trade.sell], ticks, lots })
        };
        trades.iter().map(plain).collect()
    }

    /// With no listener, fee, risk check or self-trade prevention: as fast as it goes while it still tells its trades.
    pub(super) fn through_orderbook_rs(&self, book: &OrderBook<()>) -> Result<Vec<PlainTrade>> {
        let mut trades = Vec::new();
        for command in &self.commands {
            match *command {
                Plain::Enter { id, side, ticks, lots } => {
                    let theirs = if side == Side::Buy { orderbook_rs::Side::Buy } else { orderbook_rs::Side::Sell };
                    let (order, price) = (Id::sequential(id), ticks.into());
                    let (_, result) =
                        book.add_limit_order_with_result(order, price, lots, theirs, TimeInForce::Gtc, None)?;
                    for trade in result.iter().flat_map(|result| result.match_result.trades().as_vec()) {
                        let maker = trade.maker_order_id().as_u64().unwrap_or_default();
                        let (ticks, lots) = (trade.price().as_u128() as u64, trade.quantity().as_u64());
                        trades.push(PlainTrade::new(side, id, maker, ticks, lots));
                    }
                }
                Plain::Withdraw { id } => drop(book.cancel_order(Id::sequential(id))?),
            }
        }
        Ok(trades)
    }

    pub(super) fn through_lobster(&self, book: &mut lobster::OrderBook) -> Vec<PlainTrade> {
        use lobster::{FillMetadata, OrderEvent, OrderType};
        let mut trades = Vec::new();
        for command in &self.commands {
            match *command {
                Plain::Enter { id, side, ticks, lots } => {
                    let theirs = if side == Side::Buy { lobster::Side::Bid } else { lobster::Side::Ask };
                    let event = book.execute(OrderType::Limit { id: id.into(), side: theirs, qty: lots, price: ticks });
                    if let OrderEvent::Filled { fills, .. } | OrderEvent::PartiallyFilled { fills, .. } = event {
                        let trade = |it: FillMetadata| PlainTrade::new(side, id, it.order_2 as u64, it.price, it.qty);
                        trades.extend(fills.into_iter().map(trade));
                    }
                }
                Plain::Withdraw { id } => drop(book.execute(OrderType::Cancel { id: id.into() })),
            }
        }
        trades
    }
}
