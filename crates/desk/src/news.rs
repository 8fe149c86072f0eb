//! News from before and after a session: new assets, answers to requests, questions, proposals and claims.

use std::collections::BTreeSet;

use ringside_rules::{
    AssetId, OrderId, OrderRole, Session, Stage,
    deal::{AssetRequest, RequestStatus},
};
use serde::Serialize;
use ts_rs::TS;

use crate::{Alert, Happening, scene::Scene};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum DealNews {
    RequestReceived,
    RequestGenerated,
    RequestRefused,
    Question,
    Answer,
    Proposal,
    Claim,
}

/// Something that is so. It is news when it was not so at the last look.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Fact {
    Listed(AssetId),
    Row(DealNews, Option<AssetId>, u32),
}

/// `None` before the first look, at which nothing is news.
#[derive(Debug, Default)]
pub(crate) struct Known(Option<BTreeSet<Fact>>);

impl Known {
    pub(crate) fn look(&mut self, scene: Scene<'_>) -> Vec<Alert> {
        let requests = scene.picture.deals().requests().filter_map(|row| scene.request_fact(row));
        let facts: BTreeSet<_> = scene.picture.sessions().flat_map(|it| scene.facts(it)).chain(requests).collect();
        let alert = |fact: &Fact| match fact {
            Fact::Listed(asset) => {
                let session = scene.picture.session(asset)?;
                let (starts, ring) = (session.progress().schedule.start(), session.asset().ring);
                // Whoever asked for it is told that, and needs no second word.
                let is_its = |row: &AssetRequest| matches!(&row.status, RequestStatus::Generated { asset: made, .. } if made == asset);
                let is_news = session.stage() == Stage::Scheduled
                    && scene.picture.firm()?.check_granted(ring).is_ok()
                    && scene.picture.me().access.covers_ring(ring)
                    && !scene.picture.deals().requests().any(is_its);
                is_news.then(|| scene.alert(Some(session), Happening::AssetListed { starts }))
            }
            Fact::Row(news, asset, number) => {
                let session = asset.as_ref().and_then(|asset| scene.picture.session(asset));
                Some(scene.alert(session, Happening::DealNews { news: *news, number: *number }))
            }
        };
        let alerts = self.0.iter().flat_map(|known| facts.difference(known)).filter_map(alert).collect();
        self.0 = Some(facts);
        alerts
    }
}

impl Scene<'_> {
    fn request_fact(self, row: &AssetRequest) -> Option<Fact> {
        let (news, asset) = match (&row.status, self.firm()) {
            (RequestStatus::Waiting, None) => (DealNews::RequestReceived, None),
            (RequestStatus::Generated { asset, .. }, Some(_)) => (DealNews::RequestGenerated, Some(asset.clone())),
            (RequestStatus::Refused { .. }, Some(_)) => (DealNews::RequestRefused, None),
            _ => return None,
        };
        Some(Fact::Row(news, asset, row.number))
    }

    fn facts(self, session: &Session) -> Vec<Fact> {
        let deal = self.picture.deals().of(session.id());
        let is_ours = |order: &OrderId| session.order(order).is_some_and(|order| self.is_ours(order));
        let questions = deal.questions().filter_map(|row| {
            let is_own = row.asker.is_some() && row.asker.as_ref() == self.firm();
            match &row.answer {
                Some(_) => is_own.then_some((DealNews::Answer, row.number)),
                None => (!is_own).then_some((DealNews::Question, row.number)),
            }
        });
        let proposals = deal.proposals().filter(|row| {
            row.is_open() && is_ours(if row.from == OrderRole::Initiator { &row.counter } else { &row.initiator })
        });
        let claims = deal.claims().filter(|row| row.is_open() && (self.firm().is_none() || is_ours(&row.against)));
        questions
            .chain(proposals.map(|row| (DealNews::Proposal, row.number)))
            .chain(claims.map(|row| (DealNews::Claim, row.number)))
            .map(|(news, number)| Fact::Row(news, Some(session.id().clone()), number))
            .chain([Fact::Listed(session.id().clone())])
            .collect()
    }
}
