//! The two things that a broker must see at a glance: am I winning, and how long is left.

use chrono::TimeDelta;
use ringside_rules::{
    Instant, Kind, Order, OrderRole, Paddle, Price, Progress, Quantity, Session, Side, Stage, Status,
};
use serde::Serialize;
use ts_rs::TS;

use crate::{row::Haul, scene::Scene};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Standing {
    /// `gets` is what its present ceiling would get; `urgent` that it has none and the closing stage has begun.
    Initiator {
        side: Side,
        offers: u32,
        wanted: Quantity,
        gets: Option<Haul>,
        finalized: bool,
        urgent: bool,
    },
    /// `winning`: it leads, or would trade whole anyway. Against a secret ceiling `would_trade` is conditional.
    Ranked {
        side: Side,
        place: u32,
        of: u32,
        winning: bool,
        would_trade: Quantity,
        remainder: Quantity,
        traded: Quantity,
    },
    /// The pair rule passes it over, whatever its price.
    PassedOver,
    Sealed,
    Bidding {
        paddle: Paddle,
    },
    Negotiating,
    Ended {
        side: Side,
        status: Status,
        traded: Quantity,
        mean_price: Option<Price>,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum CountdownKind {
    EntryDeadline,
    Start,
    StageEnd,
    DeltaT,
    /// A Δt that the end of its stage will cut short.
    DeltaTCutShort,
    /// The free stage ends unless somebody changes an order.
    Quiet,
    Auction,
    /// The initiator's term for deciding on its remainder.
    Decision,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Countdown {
    pub kind: CountdownKind,
    pub ends: Instant,
    /// When it was full, where it has a fixed length.
    pub from: Option<Instant>,
    /// In an outcry: when "once" and "twice" are called.
    pub calls: Option<(Instant, Instant)>,
    /// While suspended, the instant at which it stands still.
    pub frozen_at: Option<Instant>,
}

impl Countdown {
    /// The deadline that matters most now. `None` once closed.
    pub(crate) fn of(session: &Session, now: Instant) -> Option<Self> {
        let progress = session.progress();
        let frozen_at = progress.suspension.as_ref().map(|suspension| suspension.since);
        let next_stage = progress.schedule.after(progress.stage).map(|(_, at)| at);
        let quiet = progress.quiet_until.filter(|until| next_stage.is_none_or(|next| *until < next));
        let entries_close = progress.schedule.entry_deadline.filter(|last| frozen_at.unwrap_or(now) <= *last);

        let (kind, ends, from) = if let (Some(due), Some(delta_t)) = (session.trades_due(), progress.delta_t) {
            let kind = if due < delta_t.ends { CountdownKind::DeltaTCutShort } else { CountdownKind::DeltaT };
            (kind, due, session.asset().delta_t().map(|seconds| delta_t.ends - TimeDelta::seconds(seconds.into())))
        } else if let Some(auction) = progress.running_auction() {
            (CountdownKind::Auction, auction.ends, Some(auction.ends - Progress::BETWEEN_CALLS * 3))
        } else if let Some(until) = quiet {
            (CountdownKind::Quiet, until, session.quiet_span().map(|span| until - span))
        } else if progress.stage == Stage::Scheduled {
            entries_close
                .map_or((CountdownKind::Start, next_stage?, None), |last| (CountdownKind::EntryDeadline, last, None))
        } else {
            (CountdownKind::StageEnd, next_stage?, None)
        };
        let is_called = session.asset().kind.is_outcry() && progress.stage == Stage::Free;
        let calls = is_called.then(|| (ends - Progress::BETWEEN_CALLS * 2, ends - Progress::BETWEEN_CALLS));
        Some(Self { kind, ends, from, calls, frozen_at })
    }
}

impl Standing {
    pub(crate) fn of(session: &Session, order: &Order) -> Self {
        let (kind, side) = (session.asset().kind, order.side);
        if !order.is_open() {
            let mean_price = order.traded_value.per(order.traded, session.asset().price_decimals());
            return Self::Ended { side, status: order.status, traded: order.traded, mean_price };
        }
        if order.role == OrderRole::Initiator {
            return Self::Initiator {
                side,
                offers: session.counter_orders().count() as u32,
                wanted: order.remainder(),
                gets: order.price.map(|ceiling| Haul::of_fills(session, &session.fills_at(order, ceiling))),
                finalized: order.finalized,
                urgent: order.price.is_none() && !order.finalized && session.stage() == Stage::Closing,
            };
        }
        match (order.paddle, session.outlook(order)) {
            _ if kind == Kind::Direct => Self::Negotiating,
            _ if kind.is_outcry() && session.stage() == Stage::Scheduled => Self::Sealed,
            (Some(paddle), _) if session.stage() == Stage::Free => Self::Bidding { paddle },
            (_, Some(outlook)) if session.can_pair(order) => {
                let (would_trade, remainder) = (outlook.would_trade, order.remainder());
                let winning =
                    would_trade == remainder || (outlook.leads && (would_trade.is_positive() || !kind.is_single()));
                Self::Ranked {
                    side,
                    place: outlook.place,
                    of: outlook.of,
                    winning,
                    would_trade,
                    remainder,
                    traded: order.traded,
                }
            }
            _ => Self::PassedOver,
        }
    }

    /// `None` where the order is in no ranking.
    pub(crate) fn is_winning(&self) -> Option<bool> {
        match self {
            Self::Ranked { winning, .. } => Some(*winning),
            Self::PassedOver => Some(false),
            _ => None,
        }
    }
}

impl Scene<'_> {
    /// The firm's order that speaks for it in a session: open before ended, traded before not, then mine, then the latest.
    pub(crate) fn main_order(self, session: &Session) -> Option<&Order> {
        self.our_orders(session).max_by_key(|order| {
            (order.is_open(), !order.is_open() && order.traded.is_positive(), self.is_mine(order), order.entered_at)
        })
    }
}
