//! One asset's session: the engine of the exchange, of a scenario, and of the terminal's checks.
//!
//! It decides first and changes after. [`Session::check`] leaves nothing behind; every change is a
//! [`Record`] that went through [`Session::apply`], so the records alone rebuild the session.

mod advice;
mod aftermath;
mod allocation;
mod book;
mod check;
mod clock;
mod direction;
mod event;
mod execute;
mod procedure;
mod progress;
mod rights;
mod saved;
mod today;
mod view;

use std::collections::BTreeMap;

pub use self::{
    advice::{Lead, Outlook, Rung, RungOutcome},
    allocation::Fill,
    check::Checked,
    clock::Draw,
    event::{Event, Record},
    progress::{Auction, AuctionEnd, DeltaT, Progress, Step, Suspension},
    rights::Required,
    saved::SavedSession,
    view::{OrderView, PublicOrder, Quote, SessionChange, SessionView, Viewer},
};
pub(crate) use self::{allocation::pair, check::on_grid};
use self::{
    book::{Book, Ranking},
    today::Today,
};
use crate::{
    Asset, AssetFault, AssetId, Confidential, Counterparties, Definition, Instant, Kind, Order, OrderId, Price, Side,
    Stage, Stamp, Trade, permission::RankedBy, ring::Electronic,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Session {
    id: AssetId,
    asset: Asset,
    /// `None` in the terminal of a firm that is not named in it.
    confidential: Option<Confidential>,
    progress: Progress,
    book: Book,
    trades: Vec<Trade>,
    counterparties: BTreeMap<u32, Counterparties>,
    /// When its latest record happened. Nothing can happen earlier.
    latest: Instant,
    latest_stamp: Stamp,
    today: Today,
}

impl Session {
    pub fn new(id: AssetId, definition: Definition) -> Result<Self, AssetFault> {
        definition.validate()?;
        let Definition { asset, confidential, schedule, steps } = definition;
        let progress = Progress::scheduled(schedule.settled(asset.kind)?, steps);
        Ok(Self::empty(id, asset, Some(confidential), progress))
    }

    fn empty(id: AssetId, asset: Asset, confidential: Option<Confidential>, progress: Progress) -> Self {
        let mut session = Self {
            id,
            asset,
            confidential,
            progress,
            book: Book::default(),
            trades: Vec::new(),
            counterparties: BTreeMap::new(),
            latest: Instant::default(),
            latest_stamp: Stamp::default(),
            today: Today::default(),
        };
        if session.asset.kind == Kind::Outcry || session.electronic().is_some_and(|rules| rules.one_order_per_client) {
            session.book.count_clients();
        }
        session.rerank();
        session
    }

    pub fn id(&self) -> &AssetId {
        &self.id
    }

    pub fn asset(&self) -> &Asset {
        &self.asset
    }

    pub fn confidential(&self) -> Option<&Confidential> {
        self.confidential.as_ref()
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    #[inline]
    pub fn stage(&self) -> Stage {
        self.progress.stage
    }

    /// The reference price, where it is published or this firm's own.
    pub fn reference_price(&self) -> Option<Price> {
        self.confidential.as_ref().and_then(|it| it.reference_price).or(self.asset.published_reference)
    }

    /// Every order, open or not, in the order in which they became known.
    pub fn orders(&self) -> &[Order] {
        self.book.orders()
    }

    #[inline]
    pub fn order(&self, id: &OrderId) -> Option<&Order> {
        self.book.get(id)
    }

    /// The open orders of one side in rank, initiator orders left out.
    pub fn ranked(&self, side: Side) -> impl Iterator<Item = &Order> {
        self.book.ranked(side)
    }

    /// The open counter orders in rank.
    pub fn counter_orders(&self) -> impl Iterator<Item = &Order> {
        self.asset.side.into_iter().flat_map(|side| self.ranked(side.opposite()))
    }

    /// The initiator orders, open or not: at most one, outside fruit and vegetables.
    pub fn initiators(&self) -> impl Iterator<Item = &Order> {
        self.book.initiators()
    }

    pub fn trades(&self) -> &[Trade] {
        &self.trades
    }

    /// Who made a trade, where this firm was one of them.
    pub fn counterparties(&self, trade: u32) -> Option<&Counterparties> {
        self.counterparties.get(&trade)
    }

    /// The ring's rules for this session, if it is single-competitive and electronic.
    fn electronic(&self) -> Option<&'static Electronic> {
        self.asset.ring.ring().electronic.as_ref().filter(|_| matches!(self.asset.kind, Kind::Ceiling | Kind::DeltaT))
    }

    /// Ranks the book as the present stage does (rulebook §3.5).
    fn rerank(&mut self) {
        let by_stage = self.electronic().map(|rules| rules.in_stage(self.stage()).unwrap_or(&rules.closing).rank);
        self.book.rank_by(match self.asset.kind {
            Kind::Outcry => Ranking::RingNumber,
            Kind::DoubleOutcry => Ranking::Stamp(RankedBy::Priced),
            _ => Ranking::Stamp(by_stage.unwrap_or(RankedBy::Updated)),
        });
    }
}
