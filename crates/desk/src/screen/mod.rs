//! One session's screen: its terms, clocks and book, by procedure.

mod double;
mod single;

use ringside_rules::{
    Asset, Citation, Guarantee, Instant, Kind, Lead, OrderId, Parties, Price, Progress, Quantity, Session, Side, Stage,
    Topic,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use self::{double::DoubleBook, single::SingleBook};
use crate::{
    listing::announced_quantity,
    row::{AssetLabel, NamedFirm, OrderRow, TradeRow},
    scene::Scene,
    standing::{Countdown, Standing},
};

/// The tape shows this many of the latest trades.
const MOST_TRADES: usize = 200;

/// What the ticket holds, so that the book can show where it would fall.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
pub struct Focus {
    pub order: Option<OrderId>,
    pub price: Option<Price>,
    pub quantity: Option<Quantity>,
}

/// How far the window has room for the long lists, or has been scrolled down them.
#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
pub struct Sight {
    /// Offers, or price levels on each side.
    pub lines: u32,
    /// The levels whose single orders are shown.
    pub opened: Vec<Price>,
    pub trades: u32,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SessionScreen {
    pub label: AssetLabel,
    pub asset: Asset,
    pub terms: Terms,
    pub progress: Progress,
    pub stages: Vec<StageSpan>,
    pub countdown: Option<Countdown>,
    /// Of the order in focus, or else of the firm's main one.
    pub standing: Option<Standing>,
    /// The price at which that order would take the lead, while it may.
    pub lead_price: Option<Price>,
    pub book: Book,
    /// Newest first.
    pub trades: Vec<TradeRow>,
    /// How many more the tape has, out of sight.
    pub further_trades: u32,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Terms {
    pub quantity: Option<Quantity>,
    pub reference_price: Option<Price>,
    pub guarantee: Option<Guarantee>,
    pub delta_t_seconds: Option<u32>,
    pub many_initiators: bool,
    /// The firms named in the asset, for those who may know them.
    pub parties: Vec<NamedFirm>,
    pub trading: Citation,
    pub pair_rule: Citation,
    pub guarantee_rule: Citation,
    pub commission_rule: Citation,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct StageSpan {
    pub stage: Stage,
    /// `null` where it follows from an auction or a quiet spell.
    pub starts: Option<Instant>,
    pub ends: Option<Instant>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Book {
    Single(SingleBook),
    Double(DoubleBook),
    /// `private`: this firm is not one of the two, and sees no orders.
    Direct {
        buy: Option<Box<OrderRow>>,
        sell: Option<Box<OrderRow>>,
        private: bool,
    },
}

impl Scene<'_> {
    /// Without `sight`, the lists are whole.
    pub(crate) fn screen(self, session: &Session, focus: &Focus, sight: Option<&Sight>) -> SessionScreen {
        let focused = focus.order.as_ref().and_then(|id| session.order(id)).filter(|order| order.owner.is_some());
        let order = focused.or_else(|| self.main_order(session));
        let lead_price = order.filter(|order| self.may_reprice(session, order)).and_then(|order| {
            match session.lead(order, self.settings.step(session)) {
                Lead::At { price, .. } if session.outlook(order).is_some() => Some(price),
                _ => None,
            }
        });
        let tape = session.trades().iter().rev().take(MOST_TRADES);
        let trades_in_sight = sight.map_or(MOST_TRADES, |sight| sight.trades as usize);
        SessionScreen {
            label: AssetLabel::of(session),
            asset: session.asset().clone(),
            terms: self.terms(session),
            progress: session.progress().clone(),
            stages: stages(session),
            countdown: Countdown::of(session, self.now),
            standing: order.map(|order| Standing::of(session, order)),
            lead_price,
            book: match session.asset().kind {
                Kind::Ceiling | Kind::DeltaT | Kind::Outcry => {
                    Book::Single(self.single_book(session, order, focus, sight))
                }
                Kind::Double | Kind::DoubleOutcry => Book::Double(self.double_book(session, sight)),
                Kind::Direct => self.direct_book(session),
            },
            further_trades: tape.len().saturating_sub(trades_in_sight) as u32,
            trades: tape.take(trades_in_sight).map(|trade| self.trade_row(session, trade)).collect(),
        }
    }

    pub(crate) fn may_reprice(self, session: &Session, order: &ringside_rules::Order) -> bool {
        session.permissions(self.now, order).price != ringside_rules::Change::Locked
    }

    fn terms(self, session: &Session) -> Terms {
        let asset = session.asset();
        let named = session.confidential().map_or(&Parties::Anyone, |confidential| &confidential.parties);
        Terms {
            quantity: announced_quantity(session),
            reference_price: session.reference_price(),
            guarantee: asset.guarantee_rule(),
            delta_t_seconds: asset.delta_t(),
            many_initiators: asset.ring.has_many_initiators(),
            parties: named.firms().map(|firm| self.named_firm(firm)).collect(),
            trading: session.cite(Topic::Trading),
            pair_rule: session.cite(Topic::PairRule),
            guarantee_rule: session.cite(Topic::Guarantee),
            commission_rule: session.cite(Topic::Commission),
        }
    }

    fn direct_book(self, session: &Session) -> Book {
        let on = |side| {
            session.orders().iter().find(|order| order.side == side).map(|it| Box::new(self.order_row(session, it)))
        };
        Book::Direct { buy: on(Side::Buy), sell: on(Side::Sell), private: session.confidential().is_none() }
    }
}

fn stages(session: &Session) -> Vec<StageSpan> {
    let schedule = &session.progress().schedule;
    let mut starts = vec![(Stage::Free, Some(schedule.free))];
    if schedule.opening.is_some() {
        starts.insert(0, (Stage::Opening, schedule.opening));
    }
    if session.asset().kind.is_single() {
        starts.push((Stage::Closing, schedule.closing));
    }
    let ends = starts.iter().skip(1).map(|(_, at)| *at).chain([schedule.end]);
    starts.iter().zip(ends).map(|(&(stage, starts), ends)| StageSpan { stage, starts, ends }).collect()
}
