//! Where a deal stands on its road, as far as one firm or the exchange can see.

use ringside_rules::{
    Instant, Session,
    deal::{AssetRequest, ChargeState, ClaimStatus, Deal, ExchangeContract, RequestStatus},
};
use serde::Serialize;
use ts_rs::TS;

use super::Scene;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum Leg {
    Request,
    Listing,
    Session,
    Decision,
    Signing,
    Commission,
    Performance,
    Guarantee,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum LegState {
    Done,
    /// The first that is still open.
    Current,
    Ahead,
    Failed,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Milestone {
    pub leg: Leg,
    pub state: LegState,
    /// When it was done, or for a session when it starts.
    pub at: Option<Instant>,
}

impl<'a> Scene<'a> {
    /// Only its own firm and the exchange see an asset's request.
    pub(super) fn request_of(self, session: &Session) -> Option<&'a AssetRequest> {
        let mut requests = self.picture.deals().requests();
        requests.find(|row| matches!(&row.status, RequestStatus::Generated { asset, .. } if asset == session.id()))
    }

    /// A leg that this deal will not have is left out.
    pub(super) fn road(self, session: &Session, deal: &Deal) -> Vec<Milestone> {
        let (progress, mut road) = (session.progress(), Vec::new());
        let mut add = |leg, is_done: bool, has_failed: bool, at| {
            let state = if is_done { LegState::Done } else { LegState::Ahead };
            road.push(Milestone { leg, state: if has_failed { LegState::Failed } else { state }, at });
        };

        let request = self.request_of(session);
        add(request.map_or(Leg::Listing, |_| Leg::Request), true, false, request.map(|row| row.at));
        let is_closed = progress.closed_at.is_some();
        add(Leg::Session, is_closed, progress.cancelled.is_some(), Some(progress.schedule.start()));
        let is_decided = deal.remainders().all(|row| row.end.is_some());
        if deal.remainders().next().is_some() {
            add(Leg::Decision, is_decided, false, None);
        }

        let has_contracts = deal.contracts().next().is_some();
        let standing: Vec<_> = deal.contracts().filter(|row| row.end.is_none()).collect();
        let (all_ended, any_stands) = (has_contracts && standing.is_empty(), !standing.is_empty());
        if has_contracts || !is_closed || !is_decided {
            let countersigned = standing.iter().map(|row| row.countersigned.as_ref().map(|it| it.at));
            let signed_at = countersigned.collect::<Option<Vec<_>>>().and_then(|all| all.into_iter().max());
            let was_signed = all_ended && deal.contracts().any(ExchangeContract::is_signed);
            add(Leg::Signing, signed_at.is_some() || was_signed, all_ended && !was_signed, signed_at);
            if deal.charges().next().is_some() {
                let is_paid = deal.charges().all(|row| matches!(row.state(), ChargeState::Paid | ChargeState::Waived));
                let paid_at = deal.charges().filter_map(|row| row.paid_at).max();
                add(Leg::Commission, is_paid, false, paid_at.filter(|_| is_paid));
            }
            add(Leg::Performance, any_stands && !standing.iter().any(|row| row.is_running()), all_ended, None);
        }

        let is_free = is_closed && !session.orders().iter().any(|order| order.guarantee().is_positive());
        let is_ours = |order| self.picture.firm().zip(session.order(order)).is_some_and(|(f, it)| it.is_of(f.id()));
        let is_forfeited =
            deal.claims().any(|it| matches!(it.status, ClaimStatus::Upheld { .. }) && is_ours(&it.against));
        if !is_closed || session.orders().iter().any(|order| order.owner.is_some()) {
            add(Leg::Guarantee, is_free, is_free && is_forfeited, None);
        }

        if let Some(first) = road.iter_mut().find(|milestone| milestone.state == LegState::Ahead) {
            first.state = LegState::Current;
        }
        road
    }
}
