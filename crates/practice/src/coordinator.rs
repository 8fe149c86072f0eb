//! The robot coordinator: it keeps the programme, spares everyone an outcry's hour of waiting, and answers
//! approval files, deposits and returns.

use std::time::Duration;

use chrono::TimeDelta;
use ringside_client::Link;
use ringside_protocol::{Action, Decision, Outcome, Picture};
use ringside_rules::{
    FirmId, Instant, Session,
    firm::{ApprovalStatus, DepositStatus, Firm, ReturnStatus, Role},
};
use tokio::sync::watch;

use crate::{
    PracticeError,
    backstage::{Backstage, awaits_opening},
    cast::Roster,
    programme,
    robot::{Turn, ask},
};

const BETWEEN_ROUNDS: Duration = Duration::from_secs(1);
/// What is left of the hour before an outcry's opening.
const WAIT_SECONDS: u32 = 15;

pub(crate) struct Coordinator {
    pub link: Link,
    pub backstage: Backstage,
    pub roster: Roster,
    pub turn: Turn,
    pub user_role: watch::Receiver<Role>,
}

/// Something of a firm's that awaits a decision, by its number.
#[derive(Clone, Copy)]
enum Request {
    Approval(u32),
    Deposit(u32),
    Return(u32),
}

impl Coordinator {
    pub(crate) async fn run(self) {
        loop {
            tokio::time::sleep(BETWEEN_ROUNDS).await;
            self.keep_programme().await;
            if let Err(cause) = self.shorten_waits().await {
                tracing::debug!(%cause, "an outcry's wait was not shortened");
            }
            self.answer_requests().await;
        }
    }

    fn look<T: Default>(&self, look: impl FnOnce(&Picture) -> T) -> T {
        self.link.read(|state| state.picture.as_ref().filter(|_| state.status.is_live()).map(look).unwrap_or_default())
    }

    async fn keep_programme(&self) {
        let next = |picture: &Picture| {
            programme::next_listing(&Vec::from_iter(picture.sessions()), &self.roster, self.link.now())
        };
        if let Some(definition) = self.look(next) {
            ask(&self.link, Action::DefineAsset { definition: Box::new(definition) }).await;
        }
    }

    async fn shorten_waits(&self) -> Result<(), PracticeError> {
        let waiting = |picture: &Picture| {
            let sessions = picture.sessions().filter(|session| has_long_to_wait(session, self.link.now()));
            Vec::from_iter(sessions.map(|session| session.id().clone()))
        };
        for asset in self.look(waiting) {
            let _turn = self.turn.lock().await;
            // The user may have skipped it since, and then this skip would cut another stage short.
            if has_long_to_wait(&self.backstage.session(&asset).await?, self.link.now()) {
                self.backstage.skip(&asset, WAIT_SECONDS).await?;
            }
        }
        Ok(())
    }

    async fn answer_requests(&self) {
        for (firm, request) in self.look(|picture| Vec::from_iter(picture.firms().values().flat_map(requests_of))) {
            if *self.user_role.borrow() == Role::Coordinator {
                return;
            }
            if let Some(Outcome::Declined { .. }) = ask(&self.link, request.decided(&firm, Decision::Accept)).await {
                let reason = "Cererea nu mai îndeplinește condițiile.".into();
                ask(&self.link, request.decided(&firm, Decision::Reject { reason })).await;
            }
        }
    }
}

fn has_long_to_wait(session: &Session, now: Instant) -> bool {
    let is_far = session.progress().schedule.start() - now > TimeDelta::minutes(1);
    awaits_opening(session, now) && is_far && programme::is_own(session.asset())
}

fn requests_of(firm: &Firm) -> impl Iterator<Item = (FirmId, Request)> {
    let files = firm.approvals.iter().filter(|file| file.status == ApprovalStatus::Filed);
    let deposits = firm.ledger.deposits.iter().filter(|deposit| deposit.status == DepositStatus::Declared);
    let returns = firm.ledger.returns.iter().filter(|request| request.status == ReturnStatus::Requested);
    (files.map(|file| Request::Approval(file.number)))
        .chain(deposits.map(|deposit| Request::Deposit(deposit.number)))
        .chain(returns.map(|request| Request::Return(request.number)))
        .map(|request| (firm.id().clone(), request))
}

impl Request {
    fn decided(self, firm: &FirmId, decision: Decision) -> Action {
        let firm = firm.clone();
        match self {
            Self::Approval(number) => Action::DecideApproval { firm, number, decision },
            Self::Deposit(number) => Action::DecideDeposit { firm, number, decision },
            Self::Return(number) => Action::DecideReturn { firm, number, decision },
        }
    }
}
