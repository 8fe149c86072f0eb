//! The views that a window can watch. Each [`Watch`] is answered by the [`Shown`] of the same name.

use ringside_rules::{AssetId, ClientCode, Currency};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Office,
    approvals::ApprovalLine,
    clients::{ClientCard, ClientFilter, ClientLine, ClientName, ImportView, LineKind},
    guarantee::{CoverLine, GuaranteeView},
    members::{self, Members, Waiting},
    people::Staff,
    rings::{self, RingFacts},
};

/// More than any screen is tall.
const MOST_ROWS: u32 = 500;

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[ts(rename = "OfficeWatch")]
pub enum Watch {
    Rings,
    Clients {
        filter: ClientFilter,
        span: Span,
    },
    Client {
        client: ClientCode,
    },
    ClientNames {
        clients: Vec<ClientCode>,
    },
    /// Without `only`, every line of the list.
    Import {
        only: Option<LineKind>,
        span: Span,
    },
    Approvals {
        search: String,
        span: Span,
    },
    /// How many files end within 30 days.
    ApprovalsEnding,
    Staff,
    Guarantee {
        currency: Option<Currency>,
    },
    /// Whether the free guarantee covers these sessions.
    Cover {
        assets: Vec<AssetId>,
    },
    Members,
    Queue,
    QueueLength,
}

/// A view is `null` until the terminal has what it is made from.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", content = "view", rename_all = "snake_case")]
#[ts(rename = "OfficeShown")]
pub enum Shown {
    Rings(Option<Vec<RingFacts>>),
    Clients(Option<Slice<ClientLine>>),
    Client(Option<Box<ClientCard>>),
    ClientNames(Option<Vec<ClientName>>),
    Import(Option<Box<ImportView>>),
    Approvals(Option<Slice<ApprovalLine>>),
    ApprovalsEnding(Option<usize>),
    Staff(Option<Staff>),
    Guarantee(Option<Box<GuaranteeView>>),
    Cover(Option<Vec<CoverLine>>),
    Members(Option<Members>),
    Queue(Option<Vec<Waiting>>),
    QueueLength(Option<usize>),
}

/// The rows of a long list that are on the screen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
pub struct Span {
    pub offset: u32,
    pub count: u32,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Slice<Row> {
    pub rows: Vec<Row>,
    /// The place of the first row in the whole list.
    pub offset: usize,
    pub total: usize,
}

impl Span {
    /// A list that has shrunk since it was scrolled gives its last rows.
    pub(crate) fn of<Item, Row>(self, items: &[Item], row: impl FnMut(&Item) -> Option<Row>) -> Slice<Row> {
        let count = self.count.min(MOST_ROWS) as usize;
        let offset = (self.offset as usize).min(items.len().saturating_sub(count));
        Slice { rows: items[offset..].iter().take(count).filter_map(row).collect(), offset, total: items.len() }
    }
}

impl Office {
    pub fn show(&self, watch: &Watch) -> Shown {
        match watch {
            Watch::Rings => Shown::Rings(self.picture(|picture, _| rings::all(picture))),
            Watch::Clients { filter, span } => Shown::Clients(self.client_lines(filter, *span)),
            Watch::Client { client } => Shown::Client(self.books(|books| books.card(client)).flatten().map(Box::new)),
            Watch::ClientNames { clients } => {
                Shown::ClientNames(self.books(|books| clients.iter().map(|code| books.client_name(code)).collect()))
            }
            Watch::Import { only, span } => Shown::Import(self.0.import.lock().view(*only, *span).map(Box::new)),
            Watch::Approvals { search, span } => Shown::Approvals(self.books(|books| books.approvals(search, *span))),
            Watch::ApprovalsEnding => {
                Shown::ApprovalsEnding(self.books(|books| books.firm.approvals_ending(books.now).count()))
            }
            Watch::Staff => Shown::Staff(self.books(|books| books.staff())),
            Watch::Guarantee { currency } => Shown::Guarantee(self.books(|books| Box::new(books.guarantee(*currency)))),
            Watch::Cover { assets } => Shown::Cover(self.books(|books| books.cover(assets))),
            Watch::Members => Shown::Members(self.picture(members::members)),
            Watch::Queue => Shown::Queue(self.picture(members::queue)),
            Watch::QueueLength => Shown::QueueLength(self.picture(|picture, now| members::queue(picture, now).len())),
        }
    }
}
