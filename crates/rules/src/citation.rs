//! Where a rule comes from: an article of the ring's procedure, a ruling of this project, or both.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;
use ts_rs::TS;

use crate::{Asset, Kind, RingId, Stage};

/// The rule that is cited. The terminal has a plain explanation of each.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Topic {
    /// What this stage of this procedure allows.
    Stage,
    Sides,
    OneOrder,
    RequiredValues,
    Numbers,
    Amendment,
    Withdrawal,
    Approval,
    Guarantee,
    Commission,
    ReferencePrice,
    FuelCards,
    /// How this procedure makes its trades.
    Trading,
    PairRule,
    Auction,
    Finalize,
    Suspension,
    /// Asking for an asset.
    Request,
    Clarification,
    /// What must come with an order.
    Documents,
    /// The options of an initiator that has a remainder.
    Remainder,
    Reserves,
    /// The exchange contract, and the sale contract that follows it.
    Contract,
    /// What frees a guarantee.
    Release,
    Forfeit,
    SwapSettlement,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
pub struct Citation {
    pub topic: Topic,
    pub ring: RingId,
    pub kind: Kind,
    /// In the ring's procedure, or in its annex for fuel cards and swaps. `None` where the text is silent.
    pub article: Option<SmolStr>,
    /// The texts are silent or disagree here, and Ringside had to choose.
    pub ruling: bool,
}

impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let annex = if matches!(self.topic, Topic::FuelCards | Topic::SwapSettlement) { " annex" } else { "" };
        match (&self.article, self.ruling) {
            (Some(article), false) => write!(f, "{}{annex} art. {article}", self.ring),
            (Some(article), true) => write!(f, "{}{annex} art. {article}, with a ruling", self.ring),
            (None, _) => f.write_str("a ruling"),
        }
    }
}

impl Asset {
    pub fn cite(&self, topic: Topic, stage: Stage) -> Citation {
        let ring = self.ring.ring();
        let (stage_article, stage_ruling) = self.stage_article(stage);
        let (entry_article, entry_ruling) = self.stage_article(Stage::Scheduled);
        let dealing = &ring.dealings.articles;
        let (article, ruling) = match topic {
            Topic::Stage => (stage_article, stage_ruling),
            Topic::Sides | Topic::RequiredValues => (entry_article, self.kind == Kind::Direct),
            Topic::OneOrder => (entry_article, true),
            // Only M 16(4) and 17(1) speak of withdrawal.
            Topic::Withdrawal if ring.electronic.as_ref().is_some_and(|it| it.one_order_per_client) => {
                (stage_article, entry_ruling)
            }
            Topic::Withdrawal => (stage_article, true),
            Topic::Numbers | Topic::Amendment | Topic::Finalize | Topic::Suspension => (None, true),
            Topic::Approval => (ring.articles.approval, false),
            Topic::Guarantee => (Some(ring.articles.guarantee), true),
            Topic::Commission => (Some(ring.articles.commission), false),
            Topic::ReferencePrice => (Some("27(1)(c)"), false),
            Topic::FuelCards => (Some("3, 5"), false),
            Topic::Trading | Topic::PairRule => (self.trading_article(), true),
            Topic::Auction => (ring.outcry.as_ref().map(|outcry| outcry.auction_article), true),
            Topic::Request => (Some(dealing.request), true),
            Topic::Clarification => (dealing.clarification, true),
            Topic::Documents => (dealing.documents, true),
            Topic::Remainder if self.kind.is_outcry() => (dealing.outcry_remainder, true),
            Topic::Remainder => (dealing.electronic_remainder, true),
            Topic::Reserves => (dealing.reserves, true),
            Topic::Contract => (Some(dealing.contract), true),
            Topic::Release => (Some(dealing.release), false),
            Topic::Forfeit => (Some(dealing.forfeit), true),
            Topic::SwapSettlement => (Some("5, 6"), true),
        };
        Citation { topic, ring: self.ring, kind: self.kind, article: article.map(SmolStr::new_static), ruling }
    }

    fn stage_article(&self, stage: Stage) -> (Option<&'static str>, bool) {
        let ring = self.ring.ring();
        match (self.kind, &ring.electronic, &ring.outcry) {
            (Kind::Ceiling | Kind::DeltaT, Some(electronic), _) => {
                let nearest = if stage == Stage::Closed { &electronic.closing } else { &electronic.opening };
                let rules = electronic.in_stage(stage).unwrap_or(nearest);
                (Some(rules.article), rules.ruling)
            }
            (Kind::Outcry, _, Some(outcry)) => match stage {
                Stage::Scheduled | Stage::Opening => (Some(outcry.entry_article), true),
                Stage::Free => (Some(outcry.auction_article), true),
                Stage::Closing | Stage::Closed => (Some(outcry.allocation_article), true),
            },
            _ => (self.trading_article(), true),
        }
    }

    fn trading_article(&self) -> Option<&'static str> {
        let ring = self.ring.ring();
        match self.kind {
            Kind::Ceiling | Kind::DeltaT => ring.electronic.as_ref().map(|it| it.allocation_article),
            Kind::Outcry => ring.outcry.as_ref().map(|it| it.allocation_article),
            Kind::Double => ring.double.as_ref().map(|it| it.electronic_article),
            Kind::DoubleOutcry => ring.double.as_ref().map(|it| it.outcry_article),
            Kind::Direct => ring.direct.as_ref().map(|it| it.article),
        }
    }
}
