//! "Stop everything": what can be withdrawn, and what still binds the firm.

use ringside_rules::{
    AssetId, Citation, Command, Status, Topic,
    deal::{DealCommand, Reaction},
};
use serde::Serialize;
use ts_rs::TS;

use crate::{blotter::OrderLine, scene::Scene, ticket::Verdict};

/// An order that can still lead to a trade.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Binding {
    pub line: OrderLine,
    pub why: BindingCause,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum BindingCause {
    /// Stopping withdraws it. Until the exchange confirms that, it still binds.
    Withdrawable,
    NotWithdrawable {
        citation: Citation,
    },
    /// A colleague answers for it.
    Colleague,
    /// Held for the initiator, or in reserve.
    AfterSession,
}

/// The steps of a deal that make, propose or ask for a trade.
pub(crate) fn seeks_a_trade(command: &DealCommand) -> bool {
    use DealCommand::*;
    matches!(
        command,
        RequestAsset { .. }
            | Reschedule { .. }
            | NegotiateInRing { .. }
            | AskForMore { .. }
            | AcceptOrder { .. }
            | NegotiatePrice { .. }
            | React { reaction: Reaction::Accept | Reaction::Counter { .. }, .. }
            | Promote { .. }
    )
}

impl Scene<'_> {
    pub(crate) fn bindings(self) -> Vec<Binding> {
        let binding = self.all_our_orders().filter_map(|(session, order)| {
            let why = match order.status {
                Status::Held | Status::Reserve => BindingCause::AfterSession,
                Status::Open if !session.permissions(self.now, order).withdraw => {
                    BindingCause::NotWithdrawable { citation: session.cite(Topic::Withdrawal) }
                }
                Status::Open if self.is_mine(order) => BindingCause::Withdrawable,
                Status::Open => BindingCause::Colleague,
                Status::Filled | Status::Withdrawn | Status::Expired => return None,
            };
            Some(Binding { line: self.order_line(session, order), why })
        });
        binding.collect()
    }

    /// The withdrawals that this broker can send now.
    pub(crate) fn withdrawals(self) -> Vec<(AssetId, Command)> {
        let open = self.all_our_orders().filter(|(_, order)| order.is_open() && self.is_mine(order));
        let commands = open.map(|(session, order)| (session, Command::Withdraw { order: order.id.clone() }));
        let ready =
            commands.filter(|(session, command)| matches!(self.verdict(session, command), Verdict::Ready { .. }));
        ready.map(|(session, command)| (session.id().clone(), command)).collect()
    }

    /// The same for the proposals that were made on this broker's orders after a session.
    pub(crate) fn retractions(self) -> Vec<DealCommand> {
        let actor = self.picture.actor(self.now);
        let commands = self.picture.sessions().flat_map(|session| {
            let open = self.picture.deals().of(session.id()).proposals().filter(|row| row.is_open());
            let mine = |order| session.order(order).is_some_and(|order| self.is_mine(order));
            let own = open.filter(move |row| mine(&row.initiator) || mine(&row.counter));
            own.map(move |row| DealCommand::WithdrawProposal { asset: session.id().clone(), proposal: row.number })
        });
        commands.filter(|command| actor.check(command).is_ok()).collect()
    }
}
