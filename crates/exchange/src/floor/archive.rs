//! When the market is put away, and how what was put away comes back for whoever asks about it.

use ringside_protocol::{Action, Problem, Query, Secret, TradePage, TradesAfter, limits::PAGE_ROWS};
use ringside_rules::{AssetId, Stage, UserId, deal::DealCommand, firm::DocumentId};

use super::Floor;
use crate::{
    market::{Market, Shelf},
    store::{Archive, StoreError},
};

/// A checkpoint holds up the sequencer for some milliseconds, so these many records must have passed since the last:
/// at a stop, while no session trades, and otherwise.
const RECORDS_AT_A_STOP: i64 = 300;
const RECORDS_WHEN_QUIET: i64 = 1_000;
const RECORDS_AT_MOST: i64 = 100_000;

impl Floor {
    /// Call it after a commit, so that nobody waits for an answer meanwhile.
    pub(crate) fn tend_checkpoint(&mut self, is_stopping: bool) -> Result<(), StoreError> {
        self.store.heed_audit()?;
        let is_worth = |records| self.store.is_worth_a_checkpoint(records);
        let is_quiet = || self.market.sessions.by_deadline().all(|(_, session)| session.stage() == Stage::Scheduled);
        let is_due = is_worth(RECORDS_AT_A_STOP)
            && (is_stopping || is_worth(RECORDS_AT_MOST) || (is_worth(RECORDS_WHEN_QUIET) && is_quiet()));
        if is_due {
            self.store.write_checkpoint(&mut self.market, self.now)?;
            self.store.commit()?;
        }
        Ok(())
    }

    /// With no archive, there is nothing to find.
    fn consult<T: Default>(
        &mut self,
        look: impl FnOnce(Archive<'_>, &mut Market) -> Result<T, StoreError>,
    ) -> Result<T, Problem> {
        let found = self.store.archive().map_or(Ok(T::default()), |archive| look(archive, &mut self.market));
        self.stored(found)
    }

    fn recall(&mut self, asset: &AssetId) -> Result<(), Problem> {
        self.consult(|archive, market| archive.recall(market, asset))
    }

    pub(super) fn recall_for_action(&mut self, action: &Action) -> Result<(), Problem> {
        match action {
            Action::Trade { asset, .. }
            | Action::TakeOver { asset, .. }
            | Action::RecordAloud { asset, .. }
            | Action::Direct { asset, .. } => self.recall(asset),
            Action::Deal { command: DealCommand::FilePapers { papers, .. } } => {
                papers.iter().flat_map(|paper| &paper.asset).try_for_each(|asset| self.recall(asset))
            }
            Action::Deal { command } => command.subject().map_or(Ok(()), |(asset, _)| self.recall(asset)),
            _ => Ok(()),
        }
    }

    pub(super) fn recall_for_query(&mut self, query: &Query) -> Result<(), Problem> {
        match query {
            Query::History { asset }
            | Query::Recent { asset }
            | Query::Session { asset }
            | Query::Deal { asset }
            | Query::Report { asset } => self.recall(asset),
            Query::Sessions { before, client, product } => {
                before.iter().try_for_each(|asset| self.recall(asset))?;
                let before = before.as_ref().and_then(|asset| self.market.sessions.place_of(asset));
                let shelves = client.iter().map(Shelf::Client).chain(product.as_deref().map(Shelf::Product));
                let shelves: Vec<_> = shelves.collect();
                // One more than a page, which tells whether there is another.
                self.consult(|archive, market| {
                    archive.recall_latest(market, &shelves, before.unwrap_or(u32::MAX), PAGE_ROWS as u32 + 1)
                })
            }
            Query::Audit { .. }
            | Query::Statement { .. }
            | Query::Devices { .. }
            | Query::Firms
            | Query::ReadTokens => Ok(()),
        }
    }

    pub(crate) fn may_read(&mut self, user: &UserId, document: &DocumentId) -> Result<bool, Problem> {
        let person = self.person(user)?;
        if self.market.may_read(person, document) {
            return Ok(true);
        }
        let Some(firm) = person.firm().cloned() else { return Ok(false) };
        self.consult(|archive, _| {
            let shown = |firm| archive.latest(&[Shelf::Document(firm, document)], u32::MAX, 1);
            Ok(!shown(None)?.is_empty() || !shown(Some(&firm))?.is_empty())
        })
    }

    /// A page of the trades of the firm whose read-only token this is.
    pub(crate) fn trades(&mut self, token: &Secret, page: TradesAfter) -> Result<TradePage, Problem> {
        let mut wanted = self.market.wanted_trades(token, page)?;
        let filed = self.consult(|archive, _| {
            let texts = archive.read(&Shelf::Trades(&wanted.firm), wanted.filed.clone())?;
            Ok(texts.iter().map(|text| serde_json::from_str(text)).collect::<Result<Vec<_>, _>>()?)
        })?;
        wanted.lines.splice(..0, filed);
        wanted.lines.iter().try_for_each(|(asset, ..)| self.recall(asset))?;
        self.market.trade_page(&wanted).ok_or(Problem::Unavailable)
    }
}
