//! Everything that waits on one person, by deadline, with what is lost if it is missed.

use serde::Serialize;
use ts_rs::TS;

use super::{
    Actor, AssetRequest, Choice, DealCommand, Duty, Loss, RequestStatus, SwapStep, actor::Scene, contract::SIDES,
};
use crate::{
    AssetId, Currency, FirmId, Instant, Kind, Money, OrderId, RingId, Session, Side, Stage,
    firm::{ApprovalStatus, Calendar, DepositStatus, Firm, ReturnStatus, Role},
};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Task {
    pub errand: Errand,
    pub asset: Option<AssetId>,
    /// It may be past. `null` where the texts set no term.
    pub due: Option<Instant>,
    pub loss: Loss,
    /// The guarantee, commission or sum at stake.
    pub amount: Option<Money>,
    pub currency: Currency,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Errand {
    /// One of [`Actor::choices`] or [`Actor::request_choices`], which also has the other ways to answer.
    Step {
        command: DealCommand,
    },
    /// Choose among the options for a remainder.
    Decide {
        order: OrderId,
    },
    EnterInitiatorOrder,
    /// In a direct negotiation, for either firm.
    EnterDirectOrder,
    /// What follows is done outside Ringside, and the coordinator records it.
    PayCommission {
        order: OrderId,
    },
    PayFee {
        request: u32,
    },
    Transfer {
        trade: u32,
        step: SwapStep,
    },
    /// An answer is late (P 23).
    ConsiderMoving,
    RenewApproval {
        number: u32,
    },
    DecideApproval {
        firm: FirmId,
        number: u32,
    },
    DecideDeposit {
        firm: FirmId,
        number: u32,
    },
    DecideReturn {
        firm: FirmId,
        number: u32,
    },
}

impl Task {
    fn new(errand: Errand, currency: Currency, due: Option<Instant>, loss: Loss) -> Self {
        Self { errand, asset: None, due, loss, amount: None, currency }
    }

    fn of(Choice { command, until, duty, .. }: Choice, ring: RingId) -> Option<Self> {
        let Duty { loss, amount } = duty?;
        Some(Self { amount, ..Self::new(Errand::Step { command }, ring.currency, until, loss) })
    }

    fn worth(self, amount: Money) -> Self {
        Self { amount: Some(amount), ..self }
    }
}

impl Actor<'_> {
    /// Soonest first, and what has no term last.
    pub fn to_do(&self) -> Vec<Task> {
        let (deals, viewer) = (self.books.deals(), self.viewer());
        let mut tasks: Vec<_> = deals.requests().flat_map(|request| self.request_tasks(request)).collect();
        tasks.extend(self.books.all_sessions().into_iter().filter_map(|session| self.entry_task(session)));
        for scene in deals.assets().filter_map(|(asset, _)| self.scene(asset)) {
            if scene.session.stage() != Stage::Closed || scene.deal.is_unfinished(&viewer, scene.session) {
                let (asset, ring) = (scene.session.id(), scene.ring());
                let steps = self.choices(asset).into_iter().filter_map(|choice| Task::of(choice, ring));
                tasks.extend(steps.chain(scene.errands()).map(|task| Task { asset: Some(asset.clone()), ..task }));
            }
        }
        tasks.extend(self.books.all_firms().into_iter().flat_map(|firm| self.firm_tasks(firm)));
        tasks.sort_by_key(|task| (task.due.is_none(), task.due));
        tasks
    }

    fn request_tasks(&self, request: &AssetRequest) -> Vec<Task> {
        let (ring, client) = (request.form.ring, &request.form.client);
        let mut tasks: Vec<_> = self.request_choices(request).into_iter().filter_map(|it| Task::of(it, ring)).collect();
        let RequestStatus::Generated { asset, .. } = &request.status else { return tasks };
        if self.firm == Some(&request.firm) {
            let is_broker = self.trader().is_ok_and(|trader| trader.may_take_over(ring, client).is_ok());
            let fee = request.unpaid_fee().filter(|_| is_broker || self.user.is(Role::Administrator));
            let pay = Task::new(Errand::PayFee { request: request.number }, ring.currency, None, Loss::OthersWait);
            tasks.extend(fee.map(|fee| pay.worth(fee)));
        }
        tasks.into_iter().map(|task| Task { asset: Some(asset.clone()), ..task }).collect()
    }

    /// For a firm that the asset names, whoever asked for it, until it has entered its order.
    fn entry_task(&self, session: &Session) -> Option<Task> {
        let (firm, asset, ring) = (self.firm?, session.id(), session.asset().ring);
        let is_named = session.confidential()?.parties.firms().any(|named| named == firm);
        let is_ahead = session.stage() == Stage::Scheduled && !session.asset().kind.is_outcry();
        let may_enter = is_ahead || session.takes_entries(self.now);
        if !is_named || !may_enter || session.orders().iter().any(|order| order.is_of(firm)) {
            return None;
        }
        let is_its = |row: &&AssetRequest| {
            row.firm == *firm && matches!(&row.status, RequestStatus::Generated { asset: made, .. } if made == asset)
        };
        let (access, request) = (&self.user.access, self.books.deals().requests().find(is_its));
        let has_client = request.is_none_or(|request| access.covers_client(&request.form.client));
        let errand =
            if session.asset().kind == Kind::Direct { Errand::EnterDirectOrder } else { Errand::EnterInitiatorOrder };
        let task = Task::new(errand, ring.currency, session.entries_until(), Loss::Session);
        (self.user.is(Role::Broker) && access.covers_ring(ring) && has_client)
            .then(|| Task { asset: Some(asset.clone()), ..task })
    }

    fn firm_tasks(&self, firm: &Firm) -> Vec<Task> {
        let mut tasks = Vec::new();
        if self.user.is(Role::Administrator) && self.firm == Some(firm.id()) {
            tasks.extend(firm.approvals_ending(self.now).map(|file| {
                let (ring, errand) = (file.filing.ring, Errand::RenewApproval { number: file.number });
                Task::new(errand, ring.currency, Some(ring.end_of(file.valid_until)), Loss::Approval)
            }));
        }
        if self.user.is(Role::Coordinator) {
            let (id, waits) = (|| firm.id().clone(), Loss::OthersWait);
            tasks.extend(firm.approvals.iter().filter(|row| row.status == ApprovalStatus::Filed).map(|row| {
                Task::new(
                    Errand::DecideApproval { firm: id(), number: row.number },
                    row.filing.ring.currency,
                    None,
                    waits,
                )
            }));
            tasks.extend(firm.ledger.deposits.iter().filter(|row| row.status == DepositStatus::Declared).map(|row| {
                let errand = Errand::DecideDeposit { firm: id(), number: row.number };
                Task::new(errand, row.currency(), None, waits).worth(row.notice.amount)
            }));
            tasks.extend(firm.ledger.returns.iter().filter(|row| row.status == ReturnStatus::Requested).map(|row| {
                let (errand, currency) =
                    (Errand::DecideReturn { firm: id(), number: row.number }, row.request.currency);
                let due = Calendar::of(currency).end_of(row.due_on);
                Task::new(errand, currency, Some(due), waits).worth(row.request.amount)
            }));
        }
        tasks
    }
}

impl Scene<'_> {
    /// What waits on the actor and is no one command.
    fn errands(&self) -> Vec<Task> {
        let (ring, session, now) = (self.ring(), self.session, self.actor.now);
        let task = |errand, due, loss| Task::new(errand, ring.currency, due, loss);
        let mut tasks = Vec::new();
        for row in self.deal.remainders().filter(|row| self.undecided(&row.order).is_ok()) {
            tasks.push(task(Errand::Decide { order: row.order.clone() }, Some(row.until), Loss::RemainderCancelled));
        }
        for charge in self.deal.charges().filter(|row| self.check_payer(&row.order).is_ok()) {
            let pay =
                task(Errand::PayCommission { order: charge.order.clone() }, charge.due(ring), Loss::TakenFromGuarantee);
            tasks.extend(charge.outstanding().is_positive().then(|| pay.worth(charge.outstanding())));
        }
        for contract in self.deal.contracts() {
            let (Some(swap), due @ Some(_)) = (&contract.swap, contract.transfer_deadline()) else { continue };
            for side in SIDES.into_iter().filter(|side| self.own_order(contract.terms.order(*side)).is_ok()) {
                let step = match side {
                    Side::Buy if swap.needs_escrow && !swap.has(SwapStep::EscrowFunded) => SwapStep::EscrowFunded,
                    Side::Buy => SwapStep::BuyerTransferred,
                    Side::Sell => SwapStep::SellerTransferred,
                };
                let transfer = task(Errand::Transfer { trade: contract.number(), step }, due, Loss::TradeCancelled);
                tasks.extend((!swap.has(step)).then_some(transfer));
            }
        }
        let is_late = session.stage() == Stage::Scheduled && self.deal.questions().any(|it| it.is_late(session, now));
        if is_late && self.actor.user.is(Role::Coordinator) {
            tasks.push(task(Errand::ConsiderMoving, Some(session.progress().schedule.start()), Loss::OthersWait));
        }
        tasks
    }
}
