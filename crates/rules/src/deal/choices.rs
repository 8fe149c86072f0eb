//! What a person may do now, as commands filled in as far as the rules can fill them. Each is judged by the check
//! that judges it when sent, so a screen can offer nothing that the exchange would refuse.

use serde::Serialize;
use ts_rs::TS;

use super::{
    Actor, AssetRequest, Charge, Claim, DealCommand, DealFault, DealRefusal, ExchangeContract, Ground, ProposalKind,
    Reaction, Remainder, RemainderOption, SwapStep, actor::Scene, contract::SIDES, proposal::most_with,
    working_days::days_after,
};
use crate::{
    AssetId, Instant, Money, Order, OrderId, Parties, Side,
    firm::{DocumentId, Upload},
};

/// The term that an invoice is offered with, where it states its own.
const USUAL_INVOICE_DAYS: u32 = 10;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Choice {
    /// Texts and files in it are empty, and prices and quantities are only where to start from.
    pub command: DealCommand,
    /// When it stops being possible, or is late.
    pub until: Option<Instant>,
    /// Why not now. Only an initiator's options are listed while locked.
    pub locked: Option<DealRefusal>,
    /// Where it waits on this person.
    pub duty: Option<Duty>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Duty {
    pub loss: Loss,
    /// The guarantee or commission at stake, in the ring's currency.
    pub amount: Option<Money>,
}

/// What comes of leaving something undone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum Loss {
    /// The guarantee can be forfeited.
    Guarantee,
    StaysBlocked,
    /// The commission is taken out of the guarantee.
    TakenFromGuarantee,
    RemainderCancelled,
    /// The proposal counts as declined.
    Proposal,
    SessionMayMove,
    /// The session goes by without the firm's order.
    Session,
    /// No reserve is promoted.
    Reserves,
    /// The commission is not returned.
    Refund,
    TradeCancelled,
    /// No more orders are taken under the approval file.
    Approval,
    /// Nothing, but that a firm or the exchange is kept waiting.
    OthersWait,
}

fn may(command: DealCommand, until: Option<Instant>) -> Choice {
    Choice { command, until, locked: None, duty: None }
}

fn must(command: DealCommand, until: Option<Instant>, loss: Loss, amount: Option<Money>) -> Choice {
    Choice { duty: Some(Duty { loss, amount }), ..may(command, until) }
}

fn no_file() -> Upload {
    Upload { document: DocumentId(String::new()), file_name: String::new() }
}

impl Actor<'_> {
    /// All that this person may do about one asset.
    pub fn choices(&self, asset: &AssetId) -> Vec<Choice> {
        let Some(scene) = self.scene(asset) else { return Vec::new() };
        let deal = scene.deal;
        let others = (scene.on_notices().into_iter())
            .chain(scene.on_proposals())
            .chain(deal.contracts().flat_map(|contract| scene.on_contract(contract)))
            .chain(deal.charges().flat_map(|charge| scene.on_charge(charge)))
            .chain(deal.claims().filter(|claim| claim.is_open()).flat_map(|claim| scene.on_claim(claim)));
        let own = deal.remainders().filter_map(|row| scene.undecided(&row.order).ok());
        let options = own.flat_map(|(row, order)| scene.on_remainder(row, order));
        options.map(|choice| self.judged(choice)).chain(self.allowed(others)).collect()
    }

    /// All that this person may do about a request.
    pub fn request_choices(&self, row: &AssetRequest) -> Vec<Choice> {
        let request = row.number;
        let mut choices = Vec::new();
        if row.is_waiting() {
            let (definition, fee) = (Box::new(row.draft(self.books, self.now)), Money::ZERO);
            let generate = DealCommand::Generate { request, definition, fee };
            // Whatever stands in its way, the coordinator must answer.
            let generate = must(generate, Some(row.generate_by()), Loss::OthersWait, None);
            choices.extend(self.has_role_for(&generate.command).then_some(generate));
        }
        choices.extend(self.allowed([
            may(DealCommand::RefuseRequest { request, reason: String::new() }, None),
            may(DealCommand::WithdrawRequest { request }, None),
            must(DealCommand::RecordFee { request }, None, Loss::OthersWait, row.unpaid_fee()),
        ]));
        choices
    }

    fn judged(&self, choice: Choice) -> Choice {
        let locked = self.check(&choice.command).err().filter(|refusal| !refusal.fault.is_about_values());
        Choice { locked, ..choice }
    }

    fn allowed(&self, choices: impl IntoIterator<Item = Choice>) -> impl Iterator<Item = Choice> {
        let for_role = choices.into_iter().filter(|choice| self.has_role_for(&choice.command));
        for_role.map(|choice| self.judged(choice)).filter(|choice| {
            // A proposal that this firm cannot afford still waits for its answer.
            let is_answer = matches!(choice.command, DealCommand::React { reaction: Reaction::Accept, .. });
            choice.locked.as_ref().is_none_or(|refusal| is_answer && matches!(refusal.fault, DealFault::Trading { .. }))
        })
    }
}

impl Scene<'_> {
    fn asset(&self) -> AssetId {
        self.session.id().clone()
    }

    fn guarantee(&self, order: &OrderId) -> Option<Money> {
        self.session.order(order).map(Order::guarantee).filter(|amount| amount.is_positive())
    }

    fn on_notices(&self) -> Vec<Choice> {
        let (session, text) = (self.session, String::new);
        let mut choices = vec![
            may(DealCommand::Ask { asset: self.asset(), text: text() }, Some(session.questions_until())),
            may(DealCommand::Attach { asset: self.asset(), file: no_file() }, None),
        ];
        let is_exchanges = session.confidential().is_some_and(|it| it.parties == Parties::Anyone);
        let duty = Duty { loss: Loss::SessionMayMove, amount: None };
        let duty = (self.actor.firm.is_some() || is_exchanges).then_some(duty);
        choices.extend(self.deal.questions().map(|question| {
            let answer = DealCommand::Answer { asset: self.asset(), question: question.number, text: text() };
            Choice { duty, ..may(answer, Some(session.answers_until())) }
        }));
        choices
    }

    /// One choice or more for each option of the ring and procedure, and for no other.
    fn on_remainder(&self, row: &Remainder, own: &Order) -> Vec<Choice> {
        use DealCommand::*;
        let (asset, order, until) = (|| self.asset(), || own.id.clone(), Some(row.until));
        // With no order to turn to, the initiator's own stands in, and the check says why the option is locked.
        let or_own = |orders: Vec<&'_ Order>| -> Vec<Order> {
            let found: Vec<_> = orders.into_iter().cloned().collect();
            if found.is_empty() { vec![own.clone()] } else { found }
        };
        let price = |counter: &Order| own.price.or(counter.price).unwrap_or(self.session.asset().estimated_price);
        let mut choices = Vec::new();
        for option in self.session.asset().remainder_options() {
            match option {
                RemainderOption::NegotiateInRing => {
                    choices.extend(or_own(self.approachable(ProposalKind::InRing)).into_iter().map(|other| {
                        let (price, quantity) = (price(&other), most_with(own, &other));
                        may(NegotiateInRing { asset: asset(), counter: other.id, price, quantity }, row.ring_until)
                    }));
                    choices.extend(row.ring_until.map(|_| may(LeaveRing { asset: asset() }, row.ring_until)));
                }
                RemainderOption::AskForMore => {
                    choices.extend(or_own(self.approachable(ProposalKind::More)).into_iter().map(|other| {
                        let until = Some(row.held_until(&other.id));
                        may(AskForMore { asset: asset(), counter: other.id, quantity: own.remainder() }, until)
                    }));
                }
                RemainderOption::AcceptOrder => {
                    let counter = self.acceptable(own).or(self.session.untraded().next()).unwrap_or(own).id.clone();
                    let until = Some(row.held_until(&counter));
                    choices.push(may(AcceptOrder { asset: asset(), counter }, until));
                }
                RemainderOption::NegotiatePrice => {
                    let best = self.session.untraded().next().unwrap_or(own);
                    let negotiate = NegotiatePrice { asset: asset(), counter: best.id.clone(), price: price(best) };
                    choices.push(may(negotiate, Some(row.held_until(&best.id))));
                }
                RemainderOption::Extend if row.extension.is_none() => {
                    choices.push(may(Extend { asset: asset() }, until))
                }
                RemainderOption::Extend => {
                    choices.push(may(AskLonger { asset: asset(), until: row.until, reason: String::new() }, until));
                }
                RemainderOption::Reschedule => {
                    choices.push(may(Reschedule { asset: asset(), order: order(), date: None, ceiling: None }, until));
                }
                RemainderOption::Cancel => choices.push(may(CancelRemainder { asset: asset(), order: order() }, until)),
            }
        }
        choices
    }

    fn on_proposals(&self) -> Vec<Choice> {
        let mut choices = Vec::new();
        for row in self.deal.proposals().filter(|row| row.is_open()) {
            let (proposal, until) = (row.number, Some(row.answer_by));
            let react = |reaction| DealCommand::React { asset: self.asset(), proposal, reaction };
            choices.push(may(DealCommand::WithdrawProposal { asset: self.asset(), proposal }, until));
            if self.check_reaction(proposal, Reaction::Decline).is_ok() {
                choices.extend([
                    must(react(Reaction::Accept), until, Loss::Proposal, None),
                    may(react(Reaction::Counter { price: row.price }), until),
                    may(react(Reaction::Decline), until),
                ]);
            }
        }
        let until = self.deal.holding().map(|row| row.until);
        let decide = |grant| DealCommand::DecideLonger { asset: self.asset(), grant };
        choices.extend([must(decide(true), until, Loss::RemainderCancelled, None), may(decide(false), until)]);
        choices
    }

    fn on_contract(&self, contract: &ExchangeContract) -> Vec<Choice> {
        let (asset, trade) = (|| self.asset(), contract.number());
        let countersign = DealCommand::Countersign { asset: asset(), trade, hash: contract.hash.clone() };
        let mut choices = vec![must(countersign, Some(contract.sign_by), Loss::OthersWait, None)];
        let promote = DealCommand::Promote { asset: asset(), trade, reserve: None };
        choices.push(must(promote, contract.choose_by, Loss::Reserves, None));
        choices.extend(SIDES.into_iter().flat_map(|side| {
            let attest = |fact| DealCommand::Attest { asset: asset(), trade, side, fact, note: String::new() };
            contract.facts().map(|fact| may(attest(fact), None))
        }));
        let own_sides = SIDES.into_iter().filter(|side| self.own_order(contract.terms.order(*side)).is_ok());
        choices.extend(own_sides.flat_map(|side| self.on_side(contract, side)));
        choices.extend(contract.swap.iter().flat_map(|_| SwapStep::ALL).map(|step| {
            let until = contract.transfer_deadline();
            let loss = if until.is_some() { Loss::TradeCancelled } else { Loss::OthersWait };
            must(DealCommand::RecordSwap { asset: asset(), trade, step }, until, loss, None)
        }));
        choices.push(may(DealCommand::AttachCopy { asset: asset(), trade, file: no_file() }, None));
        choices
    }

    fn on_side(&self, contract: &ExchangeContract, side: Side) -> Vec<Choice> {
        use DealCommand::*;
        let (asset, trade, text) = (|| self.asset(), contract.number(), String::new);
        let guarantee = self.guarantee(contract.terms.order(side));
        let sign = Sign { asset: asset(), trade, side, hash: contract.hash.clone() };
        let mut choices = vec![must(sign, Some(contract.sign_by), Loss::Guarantee, guarantee)];
        let confirm = |fact| must(Confirm { asset: asset(), trade, side, fact }, None, Loss::StaysBlocked, guarantee);
        choices.extend(contract.facts().map(confirm));
        let grounds = [Ground::ContractNotSigned, Ground::SaleNotSigned, Ground::BondNotPosted, Ground::NotPerformed];
        let report = |ground| may(Report { asset: asset(), trade, side, ground, note: text(), reserve: None }, None);
        choices.extend(grounds.map(report));
        choices.push(may(NotifyTerms { asset: asset(), trade, side, text: text() }, None));
        let (quantity, price) = (contract.terms.trade.quantity, contract.terms.trade.price);
        let commission = self.session.asset().commission(self.session.role_of(side), quantity, price * quantity);
        choices.push(must(AskRefund { asset: asset(), trade, side }, None, Loss::Refund, Some(commission.highest)));
        choices
    }

    fn on_charge(&self, charge: &Charge) -> Vec<Choice> {
        use DealCommand::*;
        let (asset, order, ring) = (|| self.asset(), || charge.order.clone(), self.ring());
        let (guarantee, unpaid) = (self.guarantee(&charge.order), Some(charge.outstanding()));
        let usual_term = days_after(ring.date(self.actor.now), USUAL_INVOICE_DAYS);
        let due_on = ring.dealings.invoice_working_days.is_none().then_some(usual_term);
        let rate = charge.range.rates.map(|(lowest, _)| lowest);
        let invoice = Invoice { asset: asset(), order: order(), reference: String::new(), rate, due_on };
        let rate = rate.and(charge.invoice.as_ref().and_then(|invoice| invoice.rate));
        let reinvoice = Reinvoice { asset: asset(), order: order(), reference: String::new(), rate, due_on };
        vec![
            must(invoice, None, Loss::StaysBlocked, guarantee),
            may(reinvoice, None),
            must(ConfirmReceipt { asset: asset(), order: order() }, None, Loss::StaysBlocked, guarantee),
            must(RecordPayment { asset: asset(), order: order() }, charge.due(ring), Loss::OthersWait, unpaid),
            may(Collect { asset: asset(), order: order() }, None),
            must(RecordRefund { asset: asset(), order: order() }, None, Loss::OthersWait, Some(charge.refundable())),
        ]
    }

    fn on_claim(&self, row: &Claim) -> Vec<Choice> {
        let (asset, claim, (lost, _)) = (|| self.asset(), row.number, self.deal.stake(self.session, row));
        vec![
            must(
                DealCommand::Uphold { asset: asset(), claim, exchange_share: None },
                None,
                Loss::StaysBlocked,
                Some(lost),
            ),
            may(DealCommand::Dismiss { asset: asset(), claim, reason: String::new() }, None),
            may(DealCommand::WithdrawClaim { asset: asset(), claim }, None),
        ]
    }
}
