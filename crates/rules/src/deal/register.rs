//! The rows of every deal, who may see each, and when the next term ends.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    AssetRequest, Attachment, Charge, Claim, ExchangeContract, Proposal, Question, Remainder, WorkingDays,
    contract::SIDES,
};
use crate::{
    AssetId, Currency, Instant, Order, OrderId, Session,
    Status::{Held, Reserve},
    Viewer,
    firm::{Calendar, DocumentId},
};

/// All of them at the exchange; in a terminal, what its firm may see.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Deals {
    requests: BTreeMap<u32, AssetRequest>,
    days_off: BTreeMap<Currency, BTreeSet<NaiveDate>>,
    assets: BTreeMap<AssetId, Deal>,
    deadlines: BTreeSet<(Instant, AssetId)>,
}

/// What surrounds one asset's session. Rows of each kind are numbered from 1, or known by their order.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Deal {
    pub(super) attachments: BTreeMap<u32, Attachment>,
    pub(super) questions: BTreeMap<u32, Question>,
    pub(super) remainders: BTreeMap<OrderId, Remainder>,
    pub(super) proposals: BTreeMap<u32, Proposal>,
    pub(super) contracts: BTreeMap<u32, ExchangeContract>,
    pub(super) charges: BTreeMap<OrderId, Charge>,
    pub(super) claims: BTreeMap<u32, Claim>,
    trades_of: BTreeMap<OrderId, BTreeSet<u32>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum DealRow {
    Attachment(Attachment),
    Question(Question),
    Remainder(Remainder),
    Proposal(Proposal),
    Contract(Box<ExchangeContract>),
    Charge(Charge),
    Claim(Claim),
}

/// Whole rows, new or in the place of those with their keys.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum DealChange {
    Request {
        request: Box<AssetRequest>,
    },
    /// All that the exchange has added to the calendar of the country with this currency.
    DaysOff {
        currency: Currency,
        days: BTreeSet<NaiveDate>,
    },
    Asset {
        asset: AssetId,
        rows: Vec<DealRow>,
    },
}

static NO_DEAL: Deal = Deal {
    attachments: BTreeMap::new(),
    questions: BTreeMap::new(),
    remainders: BTreeMap::new(),
    proposals: BTreeMap::new(),
    contracts: BTreeMap::new(),
    charges: BTreeMap::new(),
    claims: BTreeMap::new(),
    trades_of: BTreeMap::new(),
};

impl Deals {
    /// Oldest first.
    pub fn requests(&self) -> impl DoubleEndedIterator<Item = &AssetRequest> {
        self.requests.values()
    }

    pub fn request(&self, number: u32) -> Option<&AssetRequest> {
        self.requests.get(&number)
    }

    /// Empty for an asset that has no rows.
    pub fn of(&self, asset: &AssetId) -> &Deal {
        self.assets.get(asset).unwrap_or(&NO_DEAL)
    }

    pub fn assets(&self) -> impl Iterator<Item = (&AssetId, &Deal)> {
        self.assets.iter()
    }

    /// Those that the exchange has added.
    pub(crate) fn days_off(&self, currency: Currency) -> BTreeSet<NaiveDate> {
        self.days_off.get(&currency).cloned().unwrap_or_default()
    }

    pub fn calendars(&self) -> impl Iterator<Item = DealChange> {
        self.days_off.iter().map(|(currency, days)| DealChange::DaysOff { currency: *currency, days: days.clone() })
    }

    pub fn working_days(&self, currency: Currency) -> WorkingDays<'_> {
        WorkingDays { calendar: Calendar::of(currency), added: self.days_off.get(&currency) }
    }

    /// The first term whose end changes something by itself.
    pub fn next_deadline(&self) -> Option<(Instant, &AssetId)> {
        self.deadlines.first().map(|(at, asset)| (*at, asset))
    }

    pub fn absorb(&mut self, change: DealChange) {
        match change {
            DealChange::Request { request } => drop(self.requests.insert(request.number, *request)),
            DealChange::DaysOff { currency, days } => drop(self.days_off.insert(currency, days)),
            DealChange::Asset { asset, rows } => {
                let mut deal = self.remove(&asset);
                rows.into_iter().for_each(|row| deal.absorb(row));
                self.deadlines.extend(deal.next_deadline().map(|at| (at, asset.clone())));
                self.assets.insert(asset, deal);
            }
        }
    }

    pub fn remove(&mut self, asset: &AssetId) -> Deal {
        let deal = self.assets.remove(asset).unwrap_or_default();
        if let Some(at) = deal.next_deadline() {
            self.deadlines.remove(&(at, asset.clone()));
        }
        deal
    }
}

impl Deal {
    pub fn attachments(&self) -> impl Iterator<Item = &Attachment> {
        self.attachments.values()
    }

    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        self.questions.values()
    }

    /// At most one, outside fruit and vegetables.
    pub fn remainders(&self) -> impl Iterator<Item = &Remainder> {
        self.remainders.values()
    }

    pub fn proposals(&self) -> impl Iterator<Item = &Proposal> {
        self.proposals.values()
    }

    pub fn contracts(&self) -> impl Iterator<Item = &ExchangeContract> {
        self.contracts.values()
    }

    pub fn contract(&self, trade: u32) -> Option<&ExchangeContract> {
        self.contracts.get(&trade)
    }

    pub fn contracts_of(&self, order: &OrderId) -> impl Iterator<Item = &ExchangeContract> {
        self.trades_of.get(order).into_iter().flatten().filter_map(|trade| self.contract(*trade))
    }

    pub fn charges(&self) -> impl Iterator<Item = &Charge> {
        self.charges.values()
    }

    pub fn charge(&self, order: &OrderId) -> Option<&Charge> {
        self.charges.get(order)
    }

    pub fn claims(&self) -> impl Iterator<Item = &Claim> {
        self.claims.values()
    }

    /// Its rows, cut down to what `viewer` may see.
    pub fn rows_for(&self, viewer: &Viewer, session: &Session) -> Vec<DealRow> {
        seen(self.changed_since(&NO_DEAL), viewer, session)
    }

    /// Whether `viewer` still has an order bound, or a decision, contract, commission, refund or claim to see through.
    pub fn is_unfinished(&self, viewer: &Viewer, session: &Session) -> bool {
        let own = |order| is_for(viewer, session, [order]);
        let is_bound = |order: &Order| order.guarantee().is_positive() || matches!(order.status, Held | Reserve);
        let may_ask_refund = |row: &ExchangeContract| {
            let mut owed = SIDES.into_iter().filter(|side| self.check_refund_claim(session, row, *side).is_ok());
            owed.any(|side| is_for(viewer, session, [row.terms.order(side)]))
        };
        session.orders().iter().any(|order| viewer.is_among(&order.firm) && is_bound(order))
            || self.contracts().any(may_ask_refund)
            || self.remainders().any(|row| row.end.is_none() && own(&row.order))
            || self.contracts().any(|row| row.is_unfinished() && row.is_seen_by(viewer))
            || self.charges().any(|row| row.is_unfinished() && own(&row.order))
            || self.claims().any(|row| row.is_open() && (own(&row.against) || own(&row.injured)))
    }

    /// Whether a row that `viewer` may see names this document.
    pub fn shows(&self, viewer: &Viewer, document: &DocumentId) -> bool {
        self.documents(viewer).any(|shown| shown == document)
    }

    /// The documents named by the rows that `viewer` may see.
    pub fn documents(&self, viewer: &Viewer) -> impl Iterator<Item = &DocumentId> {
        let contracts = self.contracts().filter(move |contract| contract.is_seen_by(viewer));
        let of_contracts = contracts.flat_map(|contract| {
            contract.copies.iter().map(|copy| &copy.file).chain(contract.papers.iter().map(|paper| &paper.file))
        });
        self.attachments().map(|row| &row.file).chain(of_contracts).map(|file| &file.document)
    }

    pub(super) fn absorb(&mut self, row: DealRow) {
        match row {
            DealRow::Attachment(row) => drop(self.attachments.insert(row.number, row)),
            DealRow::Question(row) => drop(self.questions.insert(row.number, row)),
            DealRow::Remainder(row) => drop(self.remainders.insert(row.order.clone(), row)),
            DealRow::Proposal(row) => drop(self.proposals.insert(row.number, row)),
            DealRow::Contract(row) => {
                let trade = &row.terms.trade;
                for order in [&trade.buy, &trade.sell] {
                    self.trades_of.entry(order.clone()).or_default().insert(trade.number);
                }
                self.contracts.insert(trade.number, *row);
            }
            DealRow::Charge(row) => drop(self.charges.insert(row.order.clone(), row)),
            DealRow::Claim(row) => drop(self.claims.insert(row.number, row)),
        }
    }

    pub(super) fn changed_since(&self, old: &Self) -> Vec<DealRow> {
        fn changed<'a, K: Ord, V: Clone + PartialEq>(
            new: &'a BTreeMap<K, V>,
            old: &'a BTreeMap<K, V>,
        ) -> impl Iterator<Item = V> {
            new.iter().filter(|(key, row)| old.get(key) != Some(row)).map(|(_, row)| row.clone())
        }

        (changed(&self.attachments, &old.attachments).map(DealRow::Attachment))
            .chain(changed(&self.questions, &old.questions).map(DealRow::Question))
            .chain(changed(&self.remainders, &old.remainders).map(DealRow::Remainder))
            .chain(changed(&self.proposals, &old.proposals).map(DealRow::Proposal))
            .chain(changed(&self.contracts, &old.contracts).map(|row| DealRow::Contract(Box::new(row))))
            .chain(changed(&self.charges, &old.charges).map(DealRow::Charge))
            .chain(changed(&self.claims, &old.claims).map(DealRow::Claim))
            .collect()
    }

    /// The first of its terms whose end changes something by itself.
    pub fn next_deadline(&self) -> Option<Instant> {
        (self.remainders().filter_map(Remainder::next_deadline))
            .chain(self.proposals().filter(|row| row.is_open()).map(|row| row.answer_by))
            .chain(
                self.contracts()
                    .flat_map(|row| [row.signing_deadline(), row.transfer_deadline(), row.choose_by])
                    .flatten(),
            )
            .min()
    }
}

impl DealChange {
    /// As much of it as `viewer` may see.
    pub fn seen_by<'a>(&self, viewer: &Viewer, session: impl FnOnce(&AssetId) -> Option<&'a Session>) -> Option<Self> {
        match self {
            Self::Request { request } => viewer.is_among([&request.firm]).then(|| self.clone()),
            Self::DaysOff { .. } => Some(self.clone()),
            Self::Asset { asset, rows } => {
                let rows = seen(rows.clone(), viewer, session(asset)?);
                (!rows.is_empty()).then(|| Self::Asset { asset: asset.clone(), rows })
            }
        }
    }
}

fn seen(rows: Vec<DealRow>, viewer: &Viewer, session: &Session) -> Vec<DealRow> {
    let cut = |row| match row {
        DealRow::Attachment(_) => Some(row),
        DealRow::Question(question) => question.seen_by(viewer, session).map(DealRow::Question),
        // The firms whose orders are held must know for how long.
        DealRow::Remainder(row) if !is_for(viewer, session, [&row.order]) => {
            row.held.then_some(DealRow::Remainder(Remainder { plea: None, ..row }))
        }
        DealRow::Remainder(_) => Some(row),
        DealRow::Proposal(ref it) => is_for(viewer, session, [&it.initiator, &it.counter]).then_some(row),
        DealRow::Contract(ref it) => it.is_seen_by(viewer).then_some(row),
        DealRow::Charge(ref it) => is_for(viewer, session, [&it.order]).then_some(row),
        DealRow::Claim(ref it) => is_for(viewer, session, [&it.against, &it.injured]).then_some(row),
    };
    rows.into_iter().filter_map(cut).collect()
}

fn is_for<const N: usize>(viewer: &Viewer, session: &Session, orders: [&OrderId; N]) -> bool {
    viewer.is_among(orders.into_iter().filter_map(|id| session.order(id)?.firm.as_ref()))
}

/// The number of the next row of its kind. Only the exchange, which has them all, asks.
pub(super) fn next_number<Row>(rows: &BTreeMap<u32, Row>) -> u32 {
    rows.last_key_value().map_or(1, |(last, _)| last + 1)
}
