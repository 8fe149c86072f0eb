//! One person at one moment, and the one verdict on each step of a deal, for terminal and exchange alike.

use super::{
    Deal, DealCommand, DealFault, DealRefusal, Deals, Effects,
    case::Case,
    fault::{Verdict, ensure},
};
use crate::{
    Act, AssetId, Commitment, FirmId, Instant, Member, Money, Order, OrderId, Price, Quantity, Reason, RingId, Session,
    Stage, Topic, Viewer,
    firm::{Exposure, Firm, Trader, User},
};

/// What is known of the market: all of it at the exchange, and one firm's share in a terminal.
pub trait Books {
    fn deals(&self) -> &Deals;

    fn session(&self, asset: &AssetId) -> Option<&Session>;

    fn account(&self, firm: &FirmId) -> Option<(&Firm, &Exposure)>;

    fn all_sessions(&self) -> Vec<&Session>;

    fn all_firms(&self) -> Vec<&Firm>;
}

#[derive(Clone, Copy)]
pub struct Actor<'a> {
    pub books: &'a dyn Books,
    pub user: &'a User,
    /// `None` for a coordinator.
    pub firm: Option<&'a FirmId>,
    pub now: Instant,
}

/// An actor before one asset.
#[derive(Clone, Copy)]
pub(super) struct Scene<'a> {
    pub actor: Actor<'a>,
    pub session: &'a Session,
    pub deal: &'a Deal,
}

impl<'a> Actor<'a> {
    /// Judges a command. It leaves nothing behind.
    pub fn check(&self, command: &DealCommand) -> Result<(), DealRefusal> {
        self.judge(command).map_err(|fault| self.refusal(command, fault))
    }

    /// Judges a command, and works out what it does. `code` names an asset being generated. Only for the
    /// exchange, whose books are whole and whose terms up to now have been let run out.
    pub fn decide(&self, command: &DealCommand, code: impl FnOnce(RingId) -> AssetId) -> Result<Effects, DealRefusal> {
        self.check(command)?;
        self.effects(command, code).ok_or_else(|| self.refusal(command, DealFault::Unknown))
    }

    fn judge(&self, command: &DealCommand) -> Verdict {
        use DealCommand::*;
        ensure(self.has_role_for(command), Reason::RoleNotAllowed.into())?;
        let at = |asset| self.scene(asset).ok_or(Reason::UnknownAsset);
        match command {
            RequestAsset { form } => self.check_request(form),
            WithdrawRequest { request } => self.waiting_request(*request).map(drop),
            Generate { request, definition, fee } => self.check_generation(*request, definition, *fee),
            RefuseRequest { request, reason } => self.check_refusal(*request, reason),
            RecordFee { request } => self.check_fee(*request),
            Ask { asset, text } => at(asset)?.check_question(text),
            Answer { asset, question, text } => at(asset)?.check_answer(*question, text),
            Attach { asset, file } => at(asset)?.check_attachment(file),
            FilePapers { client, papers } => self.check_papers(client, papers),
            WithdrawPaper { paper } => self.filed_paper(*paper).map(drop),
            SetDayOff { currency, date, off } => self.check_day_off(*currency, *date, *off),

            NegotiateInRing { asset, counter, price, quantity } => at(asset)?.check_in_ring(counter, *price, *quantity),
            LeaveRing { asset } => at(asset)?.check_leaving_ring(),
            AskForMore { asset, counter, quantity } => at(asset)?.check_more(counter, *quantity),
            AcceptOrder { asset, counter } => at(asset)?.check_acceptance(counter),
            NegotiatePrice { asset, counter, price } => at(asset)?.check_negotiation(counter, *price),
            Extend { asset } => at(asset)?.check_extension(),
            AskLonger { asset, until, reason } => at(asset)?.check_plea(*until, reason),
            DecideLonger { asset, .. } => at(asset)?.check_plea_waits(),
            Reschedule { asset, order, date, ceiling } => at(asset)?.check_rescheduling(order, *date, *ceiling),
            CancelRemainder { asset, order } => at(asset)?.check_cancellation(order).map(drop),
            React { asset, proposal, reaction } => at(asset)?.check_reaction(*proposal, *reaction),
            WithdrawProposal { asset, proposal } => at(asset)?.check_retraction(*proposal),

            Sign { asset, trade, side, hash } => at(asset)?.check_signature(*trade, *side, hash),
            Countersign { asset, trade, hash } => at(asset)?.check_countersignature(*trade, hash),
            AttachCopy { asset, trade, file } => at(asset)?.check_copy(*trade, file),
            Confirm { asset, trade, side, fact } => at(asset)?.check_confirmation(*trade, *side, *fact),
            Attest { asset, trade, side, fact, note } => at(asset)?.check_attestation(*trade, *side, *fact, note),
            NotifyTerms { asset, trade, side, text } => at(asset)?.check_variation(*trade, *side, text),
            RecordSwap { asset, trade, step } => at(asset)?.check_swap_step(*trade, *step),

            Invoice { asset, order, reference, rate, due_on } => {
                at(asset)?.check_invoice(at(asset)?.uninvoiced(order)?, reference, *rate, *due_on)
            }
            Reinvoice { asset, order, reference, rate, due_on } => {
                at(asset)?.check_invoice(at(asset)?.correctable(order)?, reference, *rate, *due_on)
            }
            ConfirmReceipt { asset, order } => at(asset)?.check_receipt(order),
            RecordPayment { asset, order } => at(asset)?.unpaid(order).map(drop),
            Collect { asset, order } => at(asset)?.check_collection(order),
            AskRefund { asset, trade, side } => at(asset)?.check_refund_request(*trade, *side),
            RecordRefund { asset, order } => at(asset)?.check_refund(order),

            Report { asset, trade, side, ground, note, reserve } => {
                at(asset)?.check_report(*trade, *side, *ground, note, reserve.as_ref())
            }
            Promote { asset, trade, reserve } => at(asset)?.check_promotion(*trade, reserve.as_ref()),
            WithdrawClaim { asset, claim } => at(asset)?.check_claim_withdrawal(*claim),
            Uphold { asset, claim, exchange_share } => at(asset)?.check_upholding(*claim, *exchange_share),
            Dismiss { asset, claim, reason } => at(asset)?.check_dismissal(*claim, reason),
        }
    }

    fn effects(&self, command: &DealCommand, code: impl FnOnce(RingId) -> AssetId) -> Option<Effects> {
        use DealCommand::*;
        match command {
            RequestAsset { form } => self.request(form),
            WithdrawRequest { request } => self.withdraw_request(*request),
            Generate { request, definition, fee } => {
                self.generate(*request, code(definition.asset.ring), definition, *fee)
            }
            RefuseRequest { request, reason } => self.refuse_request(*request, reason),
            RecordFee { request } => self.record_fee(*request),
            FilePapers { client, papers } => self.file_papers(client, papers),
            WithdrawPaper { paper } => self.withdraw_paper(*paper),
            SetDayOff { currency, date, off } => Some(self.set_day_off(*currency, *date, *off)),
            _ => {
                let mut case = Case::open(self.books, command.subject()?.0, self.now)?;
                case.carry_out(self, command)?;
                Some(case.close())
            }
        }
    }

    fn refusal(&self, command: &DealCommand, fault: DealFault) -> DealRefusal {
        let topic = |own: Topic| match &fault {
            DealFault::Trading { reason: Reason::GuaranteeInsufficient { .. } } => Some(Topic::Guarantee),
            DealFault::Trading { reason: Reason::BadValue { .. } } => Some(Topic::Numbers),
            DealFault::Trading { .. } | DealFault::Unknown => None,
            DealFault::PairRule => Some(Topic::PairRule),
            _ => Some(own),
        };
        let form = match command {
            DealCommand::RequestAsset { form } => Some(&**form),
            DealCommand::Generate { request, .. } | DealCommand::RefuseRequest { request, .. } => {
                self.books.deals().request(*request).map(|request| &request.form)
            }
            _ => None,
        };
        let of_request = form.and_then(|form| Some(form.asset().cite(topic(Topic::Request)?, Stage::Scheduled)));
        let of_asset = command.subject().and_then(|(asset, own)| {
            let session = self.books.session(asset)?;
            Some(session.asset().cite(topic(own)?, session.stage()))
        });
        DealRefusal { citation: of_request.or(of_asset), fault }
    }

    pub(super) fn has_role_for(&self, command: &DealCommand) -> bool {
        command.roles().iter().any(|role| self.user.is(*role))
    }

    pub(super) fn viewer(&self) -> Viewer {
        self.firm.cloned().map_or(Viewer::Coordinator, Viewer::Firm)
    }

    pub(super) fn scene(&self, asset: &AssetId) -> Option<Scene<'a>> {
        Some(Scene { actor: *self, session: self.books.session(asset)?, deal: self.books.deals().of(asset) })
    }

    pub(super) fn trader(&self) -> Result<Trader<'a>, Reason> {
        let (firm, exposure) = self.firm.and_then(|firm| self.books.account(firm)).ok_or(Reason::RoleNotAllowed)?;
        Ok(Trader { firm, user: self.user, exposure, now: self.now })
    }

    /// Whether `firm` can block `needed` more. A terminal cannot tell for another firm, and lets it pass.
    pub(super) fn check_guarantee(&self, firm: &FirmId, ring: RingId, needed: Money) -> Verdict {
        let Some((firm, exposure)) = self.books.account(firm).filter(|_| needed.is_positive()) else { return Ok(()) };
        let available = firm.ledger.balance(ring.currency, exposure, self.now).free_in(ring);
        let reason = Reason::GuaranteeInsufficient { needed, available, shortfall: needed - available };
        ensure(needed <= available, reason.into())
    }
}

impl<'a> Scene<'a> {
    pub(super) fn ring(&self) -> RingId {
        self.session.asset().ring
    }

    pub(super) fn before(&self, end: Instant) -> Verdict {
        ensure(self.actor.now < end, DealFault::TermOver { at: end })
    }

    pub(super) fn order(&self, id: &OrderId) -> Verdict<&'a Order> {
        self.session.order(id).ok_or(Reason::UnknownOrder.into())
    }

    /// An order of the actor's firm.
    pub(super) fn firms_order(&self, id: &OrderId) -> Verdict<&'a Order> {
        let is_own = |order: &&Order| self.actor.firm.is_some_and(|firm| order.is_of(firm));
        self.session.order(id).filter(is_own).ok_or(DealFault::Unknown)
    }

    /// An order that this broker may see through. Ruling: after the close, any broker with its ring and client.
    /// What is already owed stays possible in a halt or a suspension.
    pub(super) fn own_order(&self, id: &OrderId) -> Verdict<&'a Order> {
        let order = self.firms_order(id)?;
        self.actor.trader()?.may_take_over(self.ring(), order.client().ok_or(DealFault::Unknown)?)?;
        Ok(order)
    }

    /// Whether the actor may bind its own `order` to trade `quantity` more at `price`, with `total` as its quantity.
    pub(super) fn check_binding(&self, order: &Order, total: Quantity, quantity: Quantity, price: Price) -> Verdict {
        let (trader, ring) = (self.actor.trader()?, self.ring());
        self.actor.check_guarantee(trader.firm.id(), ring, self.session.added_guarantee(order, total))?;
        Ok(trader.admit(&Commitment {
            act: Act::Amend,
            ring,
            date: ring.date(self.actor.now),
            client: order.client().ok_or(DealFault::Unknown)?,
            order: None,
            value: self.session.asset().worth(order.traded_value + price * quantity),
            added_open_value: self.session.asset().worth(price * quantity),
        })?)
    }
}
