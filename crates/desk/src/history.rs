//! A session's past, as this firm saw it: the step chart, the list of moves, and the replay.

use std::collections::VecDeque;

use ringside_client::pruned;
use ringside_protocol::{Change, Step};
use ringside_rules::{
    AssetId, Attribute, Instant, Order, OrderId, OrderRole, Price, Quantity, Session, SessionChange, SessionView, Side,
    Stage, Status, Trade,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{row::Bidder, scene::Scene};

/// The sessions whose past is kept, and how much of each. The oldest goes first.
const MOST_SESSIONS: usize = 12;
const MOST_POINTS: usize = 4_000;
const MOST_MOVES: usize = 300;

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, TS)]
pub struct ChartPoint {
    pub at: Instant,
    /// The best counter order; in a two-sided book, the best sell order.
    pub best: Option<Price>,
    /// The best buy order of a two-sided book.
    pub best_bid: Option<Price>,
    pub ours: Option<Price>,
    pub ceiling: Option<Price>,
    /// The price of a trade made at this instant.
    pub trade: Option<Price>,
}

/// An order as one command left it.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct OrderMove {
    pub at: Instant,
    pub order: OrderId,
    pub bidder: Bidder,
    pub side: Side,
    pub price: Option<Price>,
    pub quantity: Quantity,
    pub attribute: Attribute,
    pub entered: bool,
    pub withdrawn: bool,
    pub aloud: bool,
    pub automatic: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PastPrice {
    pub asset: AssetId,
    pub at: Instant,
    pub quantity: Quantity,
    pub mean_price: Price,
}

/// One of the lists of a [`HistoryView`].
#[derive(Debug, Clone, Copy, PartialEq, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum HistoryPart {
    Points,
    Moves,
    Replay,
    PastPrices,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct HistoryView {
    pub points: Vec<ChartPoint>,
    /// Where the beginning of a long past is left out, when the lines and the moves start.
    pub since: Option<Instant>,
    /// Newest first.
    pub moves: Vec<OrderMove>,
    /// When each step of a finished session happened. Empty while it runs.
    pub replay: Vec<Instant>,
    /// Earlier sessions of the same product in this ring, newest first.
    pub past_prices: Vec<PastPrice>,
}

#[derive(Debug)]
pub(crate) struct History {
    /// The session as it was listed, and its steps. Kept for a finished session only.
    replay: Option<(SessionView, Vec<Step>)>,
    since: Option<Instant>,
    session: Session,
    points: VecDeque<ChartPoint>,
    moves: VecDeque<(Instant, Order, bool)>,
    pub past_prices: Vec<PastPrice>,
}

impl History {
    pub(crate) fn new(start: &SessionView, since: Instant, steps: &[Step]) -> Self {
        let mut history = Self {
            replay: None,
            since: Some(since).filter(|_| !start.orders.is_empty()),
            session: Session::from_view(start.clone()),
            points: VecDeque::new(),
            moves: VecDeque::new(),
            past_prices: Vec::new(),
        };
        for Trade { at, price, .. } in &start.trades {
            let point = ChartPoint { at: *at, trade: Some(*price), ..ChartPoint::default() };
            push_within(&mut history.points, point, MOST_POINTS);
        }
        history.take(since, &[]);
        steps.iter().for_each(|step| history.take(step.at, &step.changes));
        if history.session.stage() == Stage::Closed {
            history.replay = Some((start.clone(), steps.to_vec()));
        }
        history
    }

    /// The session as it stands.
    pub(crate) fn session(&self) -> &Session {
        &self.session
    }

    /// The session after its step of that index, and when that was.
    pub(crate) fn at_step(&self, index: usize) -> Option<(Session, Instant)> {
        let (start, steps) = self.replay.as_ref()?;
        let (mut session, steps) = (Session::from_view(start.clone()), steps.get(..=index)?);
        steps.iter().flat_map(|step| &step.changes).for_each(|change| session.absorb(change.clone()));
        Some((session, steps.last()?.at))
    }

    fn take(&mut self, at: Instant, changes: &[SessionChange]) {
        let mut trade = None;
        for change in changes {
            match change {
                SessionChange::Order { order } => self.note_move(at, Order::from(order.clone())),
                SessionChange::Trade { trade: made } => trade = Some(made.price),
                _ => {}
            }
            self.session.absorb(change.clone());
        }
        if let Some(view) = pruned(&self.session) {
            self.session = Session::from_view(view);
        }
        let point = ChartPoint { at, trade, ..prices(&self.session) };
        let last = self.points.back().copied().unwrap_or_default();
        if trade.is_some() || (ChartPoint { at, trade, ..last }) != point {
            push_within(&mut self.points, point, MOST_POINTS);
        }
    }

    fn note_move(&mut self, at: Instant, order: Order) {
        let terms = |order: &Order| (order.price, order.quantity, order.attribute, order.status == Status::Withdrawn);
        let before = self.session.order(&order.id).map(terms);
        if before != Some(terms(&order)) {
            push_within(&mut self.moves, (at, order, before.is_none()), MOST_MOVES);
        }
    }
}

fn push_within<T>(items: &mut VecDeque<T>, item: T, most: usize) {
    if items.len() == most {
        items.pop_front();
    }
    items.push_back(item);
}

fn prices(session: &Session) -> ChartPoint {
    let best = |side| session.ranked(side).next().and_then(|order| order.price);
    let is_ours = |order: &&Order| order.owner.is_some() && order.role != OrderRole::Initiator;
    let ours = session.ranked(Side::Sell).chain(session.ranked(Side::Buy)).find(is_ours);
    let ceiling = session.initiators().filter(|order| order.price.is_some()).max_by_key(|order| order.owner.is_some());
    let counter_side = session.asset().side.map(Side::opposite);
    ChartPoint {
        best: best(counter_side.unwrap_or(Side::Sell)),
        best_bid: best(Side::Buy).filter(|_| counter_side.is_none()),
        ours: ours.and_then(|order| order.price),
        ceiling: ceiling.and_then(|order| order.price),
        ..ChartPoint::default()
    }
}

/// `None` while the exchange is being asked.
#[derive(Debug, Default)]
pub(crate) struct Histories(VecDeque<(AssetId, Option<History>)>);

impl Histories {
    pub(crate) fn get(&self, asset: &AssetId) -> Option<&History> {
        self.0.iter().find(|(id, _)| id == asset)?.1.as_ref()
    }

    /// Makes room for an asset's history. Whether it has to be asked for.
    pub(crate) fn want(&mut self, asset: &AssetId) -> bool {
        let known = self.0.iter().position(|(id, _)| id == asset).and_then(|index| self.0.remove(index));
        let is_new = known.is_none();
        push_within(&mut self.0, known.unwrap_or_else(|| (asset.clone(), None)), MOST_SESSIONS);
        is_new
    }

    pub(crate) fn slot(&mut self, asset: &AssetId) -> Option<&mut Option<History>> {
        self.0.iter_mut().find(|(id, _)| id == asset).map(|(_, history)| history)
    }

    pub(crate) fn forget(&mut self, asset: &AssetId) {
        self.0.retain(|(id, _)| id != asset);
    }

    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    /// Takes in an update. Returns the sessions that it closed, whose steps can now be had for a replay.
    pub(crate) fn follow(&mut self, at: Instant, changes: &[Change]) -> Vec<AssetId> {
        let mut closed = Vec::new();
        for change in changes {
            let (Change::Session { asset, changes } | Change::Aftermath { asset, changes }) = change else { continue };
            if let Some(Some(history)) = self.slot(asset) {
                history.take(at, changes);
                closed.extend((history.session.stage() == Stage::Closed).then(|| asset.clone()));
            }
        }
        closed
    }
}

impl Scene<'_> {
    /// With `only`, the other lists are left empty.
    pub(crate) fn history_view(self, history: &History, only: Option<HistoryPart>) -> HistoryView {
        let order_move = |(at, order, entered): &(Instant, Order, bool)| {
            let by = order.owner.as_ref().map(|owner| &owner.last_by);
            OrderMove {
                at: *at,
                order: order.id.clone(),
                bidder: self.bidder(order),
                side: order.side,
                price: order.price,
                quantity: order.quantity,
                attribute: order.attribute,
                entered: *entered,
                withdrawn: order.status == Status::Withdrawn,
                aloud: by.is_some_and(|by| by.aloud),
                automatic: by.is_some_and(|by| by.automatic),
            }
        };
        // A coordinator knows every order's owner, and has none of its own.
        let point = |point: &ChartPoint| ChartPoint { ours: self.firm().and(point.ours), ..*point };
        let most = |part| if only.is_none_or(|only| only == part) { usize::MAX } else { 0 };
        let steps = history.replay.iter().flat_map(|(_, steps)| steps);
        HistoryView {
            since: history.since,
            points: history.points.iter().take(most(HistoryPart::Points)).map(point).collect(),
            moves: history.moves.iter().rev().take(most(HistoryPart::Moves)).map(order_move).collect(),
            replay: steps.take(most(HistoryPart::Replay)).map(|step| step.at).collect(),
            past_prices: history.past_prices.iter().take(most(HistoryPart::PastPrices)).cloned().collect(),
        }
    }
}
