//! The documents that an order needs. They are filed once for a client, and go with each of
//! its orders that needs them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use self::OrderPaper::*;
use super::{DocumentId, Firm};
use crate::{Asset, AssetId, ClientCode, Instant, Order, Side, ring::dealings::Documents};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum OrderPaper {
    DataSheet,
    Conformity,
    DeliveryAuthorisation,
    /// Ruling: a producer files this in the place of a delivery authorisation.
    ProofOfProduction,
    AnalysisReport,
    ProofOfOrigin,
    SupplyCommitment,
    /// One that the asset names.
    Other {
        name: String,
    },
}

/// A document that the exchange holds, under the name that people see.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Upload {
    pub document: DocumentId,
    /// For display only: it never chooses a path.
    pub file_name: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct NewPaper {
    pub paper: OrderPaper,
    /// As an asset names it; `null` for all the client's products.
    pub product: Option<String>,
    /// A supply commitment is signed for one asset, and serves no other. No other paper names one.
    pub asset: Option<AssetId>,
    pub file: Upload,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct ClientPaper {
    pub number: u32,
    pub client: ClientCode,
    pub content: NewPaper,
    pub filed_at: Instant,
    /// It serves no order entered later.
    pub withdrawn_at: Option<Instant>,
}

fn same_name(one: &str, other: &str) -> bool {
    one.trim().to_lowercase() == other.trim().to_lowercase()
}

impl ClientPaper {
    pub(super) fn serves(&self, asset: &AssetId, product: &str, wanted: &OrderPaper) -> bool {
        let same_kind = match (&self.content.paper, wanted) {
            (Other { name }, Other { name: wanted }) => same_name(name, wanted),
            (SupplyCommitment, SupplyCommitment) => self.content.asset.as_ref() == Some(asset),
            (paper, _) => paper == wanted,
        };
        same_kind && self.content.product.as_ref().is_none_or(|own| same_name(own, product))
    }
}

impl Asset {
    /// What an order on this side comes with. Each line needs one of its papers.
    pub fn checklist(&self, side: Side, in_stock: bool) -> Vec<Vec<OrderPaper>> {
        let goods = || vec![vec![DataSheet], vec![Conformity], vec![DeliveryAuthorisation, ProofOfProduction]];
        let mut lines = match (self.ring.dealings.documents, side) {
            (Documents::Purchases, _) if self.side == Some(Side::Buy) => goods(),
            (Documents::Sellers, Side::Sell) if self.kind.is_single() => goods(),
            (Documents::Growers, Side::Sell) if in_stock => vec![vec![AnalysisReport], vec![ProofOfOrigin]],
            (Documents::Growers, Side::Sell) => vec![vec![SupplyCommitment]],
            _ => Vec::new(),
        };
        let others = self.terms.other_documents.iter().filter(|_| side == Side::Sell);
        lines.extend(others.map(|name| vec![Other { name: name.clone() }]));
        lines
    }

    /// P 16(2)(c), M 8(2), G 8(2)(c)
    pub fn takes_other_documents(&self) -> bool {
        matches!(self.ring.dealings.documents, Documents::Purchases | Documents::Sellers)
            && self.side == Some(Side::Buy)
    }
}

impl Firm {
    /// A client's file as it stands.
    pub fn papers_of(&self, client: &ClientCode) -> impl Iterator<Item = &ClientPaper> {
        self.papers.iter().filter(move |filed| filed.client == *client && filed.withdrawn_at.is_none())
    }

    /// What came with one of the firm's orders: for each line, the latest paper in the file at its entry.
    pub(crate) fn papers_with(&self, id: &AssetId, asset: &Asset, order: &Order) -> Vec<NewPaper> {
        let then = order.entered_at;
        let in_file = self.papers.iter().rev().filter(|filed| {
            Some(&filed.client) == order.client()
                && filed.filed_at <= then
                && filed.withdrawn_at.is_none_or(|withdrawn| withdrawn >= then)
        });
        let for_line = |line: Vec<OrderPaper>| {
            in_file.clone().find(|filed| line.iter().any(|paper| filed.serves(id, &asset.product, paper)))
        };
        let lines = asset.checklist(order.side, order.in_stock).into_iter();
        lines.filter_map(for_line).map(|filed| filed.content.clone()).collect()
    }
}
