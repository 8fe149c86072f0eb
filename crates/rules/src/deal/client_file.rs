//! Keeping a client's file, from which its orders take their documents.

use super::{
    Actor, DealFault, DealField, Effects,
    fault::{Verdict, ensure, file, line, presence, room},
};
use crate::{
    ClientCode, Reason,
    firm::{ClientPaper, FirmChange, MAX_ROWS, NewPaper, OrderPaper, Role},
};

const MOST_AT_ONCE: u32 = 100;

impl<'a> Actor<'a> {
    fn check_keeper(&self, client: &ClientCode) -> Verdict {
        ensure(self.trader()?.firm.clients.contains_key(client), Reason::UnknownClient.into())?;
        let keeps = self.user.is(Role::Administrator) || self.user.access.covers_client(client);
        ensure(keeps, Reason::ClientNotAssigned.into())
    }

    pub(super) fn check_papers(&self, client: &ClientCode, papers: &[NewPaper]) -> Verdict {
        self.check_keeper(client)?;
        presence(!papers.is_empty(), true, true, DealField::File)?;
        room(papers.len() - 1, MOST_AT_ONCE)?;
        room(self.trader()?.firm.papers.len() + papers.len() - 1, MAX_ROWS)?;
        for paper in papers {
            file(&paper.file)?;
            paper.product.iter().try_for_each(|product| line(product, DealField::Product))?;
            let is_commitment = paper.paper == OrderPaper::SupplyCommitment;
            presence(paper.asset.is_some(), is_commitment, is_commitment, DealField::Asset)?;
            let is_listed = paper.asset.iter().all(|asset| self.books.session(asset).is_some());
            ensure(is_listed, Reason::UnknownAsset.into())?;
            if let OrderPaper::Other { name } = &paper.paper {
                line(name, DealField::Text)?;
            }
        }
        Ok(())
    }

    pub(super) fn filed_paper(&self, number: u32) -> Verdict<&'a ClientPaper> {
        let paper = self.trader()?.firm.papers.iter().find(|paper| paper.number == number);
        let paper = paper.ok_or(DealFault::Unknown)?;
        self.check_keeper(&paper.client)?;
        ensure(paper.withdrawn_at.is_none(), DealFault::AlreadyDone).map(|()| paper)
    }

    pub(super) fn file_papers(&self, client: &ClientCode, papers: &[NewPaper]) -> Option<Effects> {
        let first = self.trader().ok()?.firm.papers.len() as u32 + 1;
        self.keep((first..).zip(papers).map(|(number, content)| ClientPaper {
            number,
            client: client.clone(),
            content: content.clone(),
            filed_at: self.now,
            withdrawn_at: None,
        }))
    }

    pub(super) fn withdraw_paper(&self, number: u32) -> Option<Effects> {
        self.keep([ClientPaper { withdrawn_at: Some(self.now), ..self.filed_paper(number).ok()?.clone() }])
    }

    fn keep(&self, papers: impl IntoIterator<Item = ClientPaper>) -> Option<Effects> {
        let firm = self.firm?;
        let firms = papers.into_iter().map(|paper| (firm.clone(), FirmChange::Paper { paper })).collect();
        Some(Effects { firms, ..Effects::default() })
    }
}
