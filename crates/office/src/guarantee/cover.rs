//! Whether the free guarantee covers the sessions to come, supposing one order in each for the whole quantity.

use std::collections::BTreeMap;

use ringside_rules::{AssetId, Currency, Instant, Money, Quantity, Session, Stage};
use serde::Serialize;
use ts_rs::TS;

use crate::office::Books;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct CoverLine {
    pub asset: AssetId,
    pub product: String,
    pub starts: Instant,
    /// As announced, or one lot where the asset announces none.
    pub quantity: Quantity,
    pub unit: String,
    pub currency: Currency,
    /// The firm already has an order there, so nothing more is needed.
    pub entered: bool,
    pub needed: Money,
    /// What will be free as it starts, once the sessions before it have taken theirs.
    pub available: Money,
    pub shortfall: Option<Money>,
}

impl Books<'_> {
    /// In the order in which they start. A closed session has no line.
    pub(crate) fn cover(self, assets: &[AssetId]) -> Vec<CoverLine> {
        let is_coming = |session: &&Session| session.stage() != Stage::Closed && assets.contains(session.id());
        let mut coming: Vec<_> = self.picture.sessions().filter(is_coming).collect();
        coming.sort_by_key(|session| session.progress().schedule.start());
        let mut taken = BTreeMap::<Currency, Money>::new();
        let line = |session: &Session| {
            let taken = taken.entry(session.asset().ring.currency).or_default();
            let line = self.cover_line(session, *taken);
            *taken += line.needed;
            line
        };
        coming.into_iter().map(line).collect()
    }

    fn cover_line(self, session: &Session, taken: Money) -> CoverLine {
        let (asset, starts) = (session.asset(), session.progress().schedule.start());
        let quantity = asset.quantity.unwrap_or(asset.lot);
        let entered = session.orders().iter().any(|order| order.guarantee().is_positive());
        let needed = if entered { Money::ZERO } else { asset.guarantee_for(quantity, true) };
        // By then a bank letter may have expired, or a reallocation taken effect.
        let then = self.firm.ledger.balance(asset.ring.currency, self.exposure, starts.max(self.now));
        let available = (then.free_in(asset.ring) - taken).max(Money::ZERO);
        CoverLine {
            asset: session.id().clone(),
            product: asset.product.clone(),
            starts,
            quantity,
            unit: asset.unit.clone(),
            currency: asset.ring.currency,
            entered,
            needed,
            available,
            shortfall: Some(needed - available).filter(|shortfall| shortfall.is_positive()),
        }
    }
}
