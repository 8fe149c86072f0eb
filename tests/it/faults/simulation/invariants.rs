//! What must hold in every run, checked against what the brokers were told on the way.

use std::{
    collections::BTreeMap,
    time::{self, Duration},
};

use anyhow::{Context, Result, bail, ensure};
use chrono::TimeDelta;
use ringside_client::Logged;
use ringside_protocol::{Action, CommandId, Deed, Outcome, Picture, Query, Reply};
use ringside_rules::{
    Command, Currency, Instant, Money, Order, Quantity, Reason, Session, Status, Trade, firm::StatementEntry,
};

use super::Tally;
use crate::faults::world::{BROKERS, SECOND, START, Terminal, World};

/// In real time, for a frame that the system is slow to pass on. A passing run does not wait it out.
const PATIENCE: Duration = Duration::from_secs(10);
const COMMAND_LIFE: TimeDelta = TimeDelta::seconds(10);

#[derive(Default)]
pub(super) struct Witness {
    /// Shown to their brokers as on their way.
    sent: Vec<(usize, CommandId)>,
    told: BTreeMap<CommandId, Outcome>,
    trades_shown: BTreeMap<u32, Trade>,
    tally: Tally,
}

impl Witness {
    pub(super) fn count(&mut self, what: &'static str, more: usize) {
        *self.tally.entry(what).or_default() += more;
    }

    pub(super) fn sent(&mut self, broker: usize, id: CommandId) {
        self.sent.push((broker, id));
    }

    /// Notes the answers and trades that a terminal shows. None may differ from what was shown before.
    pub(super) fn hear(&mut self, terminal: &Terminal) -> Result<()> {
        for Logged { sent, outcome } in terminal.link.history(usize::MAX) {
            let Some(outcome) = outcome else { continue };
            let first = self.told.entry(sent.id).or_insert_with(|| outcome.clone());
            ensure!(*first == outcome, "an acknowledgement was lost: {sent:?} got {first:?}, then {outcome:?}");
        }
        for trade in terminal.session().iter().flat_map(Session::trades) {
            let first = self.trades_shown.entry(trade.number).or_insert_with(|| trade.clone());
            ensure!(first == trade, "a trade was shown as {first:?}, then as {trade:?}");
        }
        Ok(())
    }

    pub(super) fn no_silent_link_is_live(world: &World) -> Result<()> {
        let deceives = |terminal: &Terminal| terminal.is_live() && terminal.cable.silent_for() > SECOND * 3;
        ensure!(!world.terminals.iter().any(deceives), "a link is live after 3 s of silence");
        Ok(())
    }

    /// Every live replica equals the exchange's view for that firm, once what was on its way has arrived.
    pub(super) async fn look(&mut self, world: &mut World, broker: usize) -> Result<()> {
        let began = time::Instant::now();
        while world.terminals[broker].is_live() && world.terminals[broker].cable.is_clear() {
            let truth = shown(&world.picture(BROKERS[broker]).await?);
            let replica = world.terminals[broker].link.read(|state| state.picture.as_ref().map(shown));
            if replica.as_ref() == Some(&truth) {
                self.count("replicas compared", 1);
                break;
            }
            ensure!(began.elapsed() < PATIENCE, "a live replica is wrong: {replica:?}\nthe exchange has {truth:?}");
            world.settle().await?;
        }
        self.hear(&world.terminals[broker])
    }

    pub(super) async fn conclude(mut self, world: &mut World) -> Result<Tally> {
        let mut accepted = Vec::new();
        for (broker, login) in BROKERS.into_iter().enumerate() {
            self.look(world, broker).await?;
            let (mut learnt, mut sent_at) = (Vec::new(), Vec::new());
            for Logged { sent, outcome } in world.terminals[broker].link.history(usize::MAX).into_iter().rev() {
                self.sent.retain(|it| *it != (broker, sent.id));
                sent_at.push(sent.at);
                learnt.push((sent.action, outcome.context("a command has no outcome")?));
            }
            let (judged, judged_at): (Vec<_>, Vec<_>) = judged_for(world, login).await?.into_iter().unzip();
            ensure!(learnt == judged, "{login} learnt {learnt:?}\nbut the exchange judged {judged:?}");
            for ((action, outcome), (sent_at, judged_at)) in learnt.into_iter().zip(sent_at.into_iter().zip(judged_at))
            {
                let what = match (action, outcome) {
                    (Action::Trade { command, .. }, Outcome::Accepted(made)) => {
                        ensure!(judged_at - sent_at <= COMMAND_LIFE, "{command:?} took effect after its last instant");
                        accepted.push((command.order().cloned().or(made.order), command));
                        "accepted"
                    }
                    (_, Outcome::Refused { refusal }) if refusal.reason == Reason::TooLate => "too late",
                    _ => "refused",
                };
                self.count(what, 1);
            }
        }
        ensure!(self.sent.is_empty(), "commands were forgotten by their terminal: {:?}", self.sent);

        let session = world.session().await?;
        let entered = accepted.iter().filter(|(_, command)| matches!(command, Command::Enter { .. })).count();
        let new = session.orders().len() - START.session.orders().len();
        ensure!(new == entered, "{entered} orders were accepted, and the exchange has {new}");
        for order in session.orders() {
            let own = accepted.iter().filter(|(id, _)| id.as_ref() == Some(&order.id));
            took_effect_once(order, own.map(|(_, command)| command))?;
        }
        self.trades_are_booked_once(&session)?;
        for login in BROKERS {
            ledger_adds_up(world, login, &session).await?;
        }
        Ok(self.tally)
    }

    fn trades_are_booked_once(&mut self, session: &Session) -> Result<()> {
        let trades = session.trades();
        ensure!(self.trades_shown.values().eq(trades), "{:?} were shown, not {trades:?}", self.trades_shown);
        for order in session.orders() {
            let own = trades.iter().filter(|trade| trade.buy == order.id || trade.sell == order.id);
            let traded: Quantity = own.map(|trade| trade.quantity).sum();
            ensure!(traded == order.traded && traded <= order.quantity, "{order:?} has trades of {traded}");
        }
        self.count("trades", trades.len());
        Ok(())
    }
}

fn shown(picture: &Picture) -> impl PartialEq + std::fmt::Debug + use<> {
    let sessions: Vec<_> = picture.sessions().map(|session| session.view(&picture.viewer())).collect();
    (sessions, picture.firms().clone(), picture.exposure().cloned())
}

/// From the firm's audit log, oldest first.
async fn judged_for(world: &World, login: &str) -> Result<Vec<((Action, Outcome), Instant)>> {
    let (administrator, audit) = (format!("{login}-admin"), Query::Audit { firm: None, before: None });
    let Reply::Audit { lines, more: false } = world.operator()?.query(&administrator.into(), audit).await? else {
        bail!("the audit log is not one page")
    };
    let own = lines.into_iter().rev().filter(|line| line.by.as_str() == login && line.at >= START.at);
    let command = |deed| match deed {
        Deed::Command { action, outcome } => Some((*action?, *outcome)),
        _ => None,
    };
    Ok(own.filter_map(|line| Some((command(line.deed)?, line.at))).collect())
}

/// An order is what its accepted commands make of it, each counted once.
fn took_effect_once<'a>(order: &Order, accepted: impl Iterator<Item = &'a Command>) -> Result<()> {
    let mut expected = START.session.order(&order.id).map(|order| (order.price, 1, false));
    for command in accepted {
        expected = match (command, expected) {
            (Command::Enter { entry }, None) => Some((entry.price, 1, false)),
            (Command::Amend { to, .. }, Some((_, version, false))) => Some((to.price, version + 1, false)),
            (Command::Withdraw { .. }, Some((price, version, false))) => Some((price, version, true)),
            _ => bail!("{command:?} was accepted out of turn"),
        };
    }
    let found = order.owner.as_ref().map(|owner| (order.price, owner.version, order.status == Status::Withdrawn));
    ensure!(found == expected, "its commands give the price, version and withdrawal {expected:?}, not {order:?}");
    Ok(())
}

async fn ledger_adds_up(world: &World, login: &str, session: &Session) -> Result<()> {
    let (day, currency) = (START.at.in_zone(session.asset().ring.zone).date_naive(), Currency::Ron);
    let query = Query::Statement { firm: None, currency, from: day, to: day };
    let Reply::Statement { statement } = world.operator()?.query(&login.into(), query).await? else {
        bail!("{login} has no statement")
    };
    let moved = |blocks: bool| -> Money {
        let lines = statement.lines.iter().filter(|line| matches!(line.entry, StatementEntry::Block { .. }) == blocks);
        lines.map(|line| line.amount).sum()
    };
    let picture = world.picture(login).await?;
    let firm = picture.firm().context("no firm")?;
    let blocked: Money = session.orders().iter().filter(|order| order.is_of(firm.id())).map(Order::guarantee).sum();
    let deposits = firm.ledger.deposits.iter().filter(|deposit| deposit.currency() == currency);
    let deposited: Money = deposits.map(|deposit| deposit.notice.amount).sum();
    let by_lines = (statement.opening_blocked + moved(true), statement.opening_deposited + moved(false));
    let closing = (statement.closing_blocked, statement.closing_deposited);
    let adds_up = by_lines == closing && closing == (blocked, deposited) && blocked <= deposited;
    ensure!(adds_up, "{login}'s orders block {blocked} of {deposited}, and the ledger says {statement:?}");
    Ok(())
}
