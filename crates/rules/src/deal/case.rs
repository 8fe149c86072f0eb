//! A working copy of one asset's session and deal. A step changes the copy, what follows from it is worked out,
//! and the difference is what the exchange journals.

use super::{Actor, Books, Deal, DealChange, DealCommand, RemainderEnd, WorkingDays};
use crate::{
    AssetId, Event, Fill, FirmId, Instant, Order, OrderId, Price, Quantity, Record, RingId, Session, firm::FirmChange,
};

/// What a step does, in the order in which it is to be applied. Nothing has been changed yet.
#[derive(Debug, Default)]
pub struct Effects {
    /// A new asset.
    pub listed: Option<Session>,
    pub records: Option<(AssetId, Vec<Record>)>,
    pub firms: Vec<(FirmId, FirmChange)>,
    pub changes: Vec<DealChange>,
}

impl Effects {
    /// What the close of a session opens: contracts, commissions and the initiators' decisions.
    pub fn of_close(books: &dyn Books, asset: &AssetId, at: Instant) -> Option<Self> {
        let mut case = Case::open(books, asset, at)?;
        case.open_remainders();
        Some(case.close())
    }

    /// What the terms that have ended by `at` do to one asset.
    pub fn of_deadline(books: &dyn Books, asset: &AssetId, at: Instant) -> Option<Self> {
        let mut case = Case::open(books, asset, at)?;
        case.let_proposals_lapse();
        case.let_remainders_lapse();
        case.note_missed_signatures();
        case.cancel_late_swaps();
        Some(case.close())
    }
}

pub(super) struct Case<'a> {
    pub books: &'a dyn Books,
    pub at: Instant,
    pub session: Session,
    pub deal: Deal,
    pub records: Vec<Record>,
    pub effects: Effects,
}

impl<'a> Case<'a> {
    pub(super) fn open(books: &'a dyn Books, asset: &AssetId, at: Instant) -> Option<Self> {
        let (session, deal) = (books.session(asset)?.clone(), books.deals().of(asset).clone());
        Some(Self { books, at, session, deal, records: Vec::new(), effects: Effects::default() })
    }

    /// The command has been checked, so `None` cannot come of whole books.
    pub(super) fn carry_out(&mut self, by: &Actor<'_>, command: &DealCommand) -> Option<()> {
        use DealCommand::*;
        match command {
            Ask { text, .. } => self.ask(by.firm?, text),
            Answer { question, text, .. } => self.answer(*question, text)?,
            Attach { file, .. } => self.attach(file),

            NegotiateInRing { counter, price, quantity, .. } => self.propose_in_ring(counter, *price, *quantity)?,
            LeaveRing { .. } => self.leave_ring()?,
            AskForMore { counter, quantity, .. } => self.ask_for_more(counter, *quantity)?,
            AcceptOrder { counter, .. } => self.accept_order(counter)?,
            NegotiatePrice { counter, price, .. } => self.propose_price(counter, *price)?,
            Extend { .. } => self.extend()?,
            AskLonger { until, reason, .. } => self.plead(*until, reason)?,
            DecideLonger { grant, .. } => self.decide_plea(*grant)?,
            Reschedule { order, date, ceiling, .. } => self.reschedule(&by.user.id, order, *date, *ceiling)?,
            CancelRemainder { order, .. } => self.conclude(order, RemainderEnd::Cancelled { at: self.at }),
            React { proposal, reaction, .. } => self.react(*proposal, *reaction)?,
            WithdrawProposal { proposal, .. } => self.retract(*proposal)?,

            Sign { trade, side, .. } => self.sign(by.user, *trade, *side)?,
            Countersign { trade, .. } => self.countersign(by.user, *trade)?,
            AttachCopy { trade, file, .. } => self.attach_copy(by.user, *trade, file)?,
            Confirm { trade, side, fact, .. } => self.confirm(*trade, *side, *fact)?,
            Attest { trade, side, fact, .. } => self.attest(*trade, *side, *fact)?,
            NotifyTerms { trade, side, text, .. } => self.vary(*trade, *side, text)?,
            RecordSwap { trade, step, .. } => self.record_swap(*trade, *step)?,

            Invoice { order, reference, rate, due_on, .. } | Reinvoice { order, reference, rate, due_on, .. } => {
                self.invoice(order, reference, *rate, *due_on)?;
            }
            ConfirmReceipt { order, .. } => self.confirm_receipt(order)?,
            RecordPayment { order, .. } => self.record_payment(order)?,
            Collect { order, .. } => self.collect(order)?,
            AskRefund { trade, side, .. } => self.deal.contracts.get_mut(trade)?.progress_mut(*side).excused = true,
            RecordRefund { order, .. } => self.record_refund(order)?,

            Report { trade, side, ground, note, reserve, .. } => {
                self.report(*trade, *side, *ground, note, reserve.as_ref())?;
            }
            Promote { trade, reserve, .. } => self.promote_chosen(*trade, reserve.as_ref())?,
            WithdrawClaim { claim, .. } => self.withdraw_claim(*claim)?,
            Uphold { claim, exchange_share, .. } => self.uphold(*claim, *exchange_share)?,
            Dismiss { claim, reason, .. } => self.dismiss(*claim, reason)?,
            _ => return None,
        }
        Some(())
    }

    /// Works out what follows, and gives up the copy.
    pub(super) fn close(mut self) -> Effects {
        if self.session.progress().closed_at.is_some() {
            self.conclude_if_filled();
            self.draw_up_contracts();
            self.close_choices();
            self.free_reserves();
            self.excuse_injured();
            self.reckon_charges();
            self.free_guarantees();
        }
        let Self { books, session, deal, records, mut effects, .. } = self;
        let (asset, rows) = (session.id(), deal.changed_since(books.deals().of(session.id())));
        effects.changes.extend((!rows.is_empty()).then(|| DealChange::Asset { asset: asset.clone(), rows }));
        Effects { records: (!records.is_empty()).then(|| (asset.clone(), records)), ..effects }
    }

    pub(super) fn ring(&self) -> RingId {
        self.session.asset().ring
    }

    pub(super) fn working_days(&self) -> WorkingDays<'a> {
        self.books.deals().working_days(self.ring().currency)
    }

    pub(super) fn orders(&self, wanted: impl Fn(&Order) -> bool) -> Vec<Order> {
        self.session.orders().iter().filter(|order| wanted(order)).cloned().collect()
    }

    pub(super) fn record(&mut self, event: Event) {
        self.records.extend(self.session.record_late(self.at, event));
    }

    pub(super) fn trade(&mut self, initiator: &OrderId, counter: &OrderId, quantity: Quantity, price: Price) {
        let fill = Fill { taker: initiator.clone(), order: counter.clone(), quantity, price };
        self.records.extend(self.session.trade_late(self.at, fill));
    }
}
