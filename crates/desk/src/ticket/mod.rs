//! The ticket: from what is typed to the exact command that a button would send, or why there is none.

mod clients;
mod doubt;
mod form;
mod fuel;
mod input;
mod preview;

use ringside_client::{Logged, typed::Language};
use ringside_protocol::{Action, Outcome};
use ringside_rules::{
    Change, Citation, Command, Kind, Lead, Order, OrderRole, Permissions, Price, Reason, Refusal, Required, Session,
    Side, Stage, Topic,
};
use serde::Serialize;
use ts_rs::TS;

pub(crate) use self::clients::ClientChoice;
pub use self::{
    doubt::Doubt,
    input::{Draft, Input},
};
use self::{
    form::{Fields, Form},
    input::{NumberBox, Subject},
    preview::Preview,
};
use crate::{
    automation::{AutoPlan, AutoState},
    row::{NamedClient, OrderRow},
    scene::Scene,
};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TicketView {
    /// The order being maintained; `null` for a new one.
    pub order: Option<OrderRow>,
    /// The firm's open orders here.
    pub open_orders: Vec<OrderRow>,
    pub takes_new_order: bool,
    /// Why nothing can be typed at all.
    pub closed: Option<Refusal>,
    /// It is a colleague's order, and this broker may take it over.
    pub may_take_over: bool,
    pub sides: Vec<Side>,
    pub side: Side,
    pub role: OrderRole,
    pub client: Option<NamedClient>,
    pub fields: Fields,
    pub required: Required,
    pub permissions: Permissions,
    /// The article behind `permissions`.
    pub stage_rule: Citation,
    pub stage: Stage,
    pub step: Price,
    pub big_step: Price,
    pub suggestion: Option<Suggestion>,
    pub preview: Option<Preview>,
    pub verdict: Verdict,
    pub withdraw: Option<Verdict>,
    pub finalize: Option<Verdict>,
    pub raise: Option<Verdict>,
    /// In a direct session: the command that matches the other side's terms.
    pub accept: Option<Verdict>,
    pub automation: Option<AutoPanel>,
}

/// The one key's price.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Suggestion {
    Lead {
        price: Price,
    },
    Leading,
    OutOfReach,
    /// `covers_all`: it gets the whole quantity.
    Ceiling {
        price: Price,
        covers_all: bool,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Verdict {
    /// Exactly what the button sends.
    Ready {
        command: Box<Command>,
        doubts: Vec<Doubt>,
    },
    Refused {
        refusal: Refusal,
    },
    /// A field cannot be read, or can be read in two ways.
    Unclear,
    NoClient,
    /// An earlier command still awaits its answer.
    Unconfirmed,
    Stale,
    Stopped,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AutoPanel {
    pub state: Option<AutoState>,
    pub limit: NumberBox,
    /// `null` for a paddle, which follows the price announced.
    pub step: Option<NumberBox>,
    /// What "start" would set going.
    pub plan: Option<AutoPlan>,
    pub fault: Option<crate::ArmFault>,
    pub doubts: Vec<Doubt>,
}

/// The larger of the two step buttons, in steps.
const BIG_STEP: u32 = 5;

impl Scene<'_> {
    /// `log` is this terminal's latest commands. `None` for a coordinator, who has no ticket.
    pub(crate) fn ticket(
        self,
        session: &Session,
        draft: &Draft,
        language: Language,
        log: &[Logged],
    ) -> Option<TicketView> {
        let sides = session.sides_for(self.firm()?);
        let order = match &draft.subject {
            Subject::Usual => {
                self.main_order(session).filter(|order| order.is_open() && !is_two_sided(session, self.now))
            }
            Subject::New => None,
            Subject::Order { order } => session.order(order).filter(|order| self.is_ours(order)),
        };
        let form = Form::read(self, session, order, draft, sides, language);
        let permissions = form.permissions;
        let trial = form.trial(session);
        let closed = self.closed(session, order, &form);

        let version = order.and_then(|order| version_seen(order, draft.version, log));
        let command = form.command(version);
        let verdict = match &command {
            _ if form.fields.has_trouble() => Verdict::Unclear,
            Some(command) => self.verdict(session, command),
            None => Verdict::NoClient,
        };
        let effect = command.filter(|_| !form.fields.has_trouble()).and_then(|command| {
            self.effect(session, &command, self.state.check(self.now, session.id(), &command).ok()?)
        });
        let step = self.settings.step(session);
        let usable = closed.is_none();
        Some(TicketView {
            order: order.map(|order| self.order_row(session, order)),
            open_orders: self
                .our_orders(session)
                .filter(|it| it.is_open())
                .map(|it| self.order_row(session, it))
                .collect(),
            takes_new_order: self.takes_new_order(session, sides),
            may_take_over: order.is_some_and(|order| self.may_take_over(session, order)),
            sides: sides.to_vec(),
            side: form.side,
            role: trial.role,
            client: form.client.as_ref().map(|client| self.named_client(client)),
            required: session.required(trial.role),
            permissions,
            stage_rule: session.cite(Topic::Stage),
            stage: session.stage(),
            step,
            big_step: Price::new(step.value() * rust_decimal::Decimal::from(BIG_STEP)),
            suggestion: (usable && permissions.price != Change::Locked && form.fields.fuel.is_none())
                .then(|| suggestion(session, &trial, order, step))
                .flatten(),
            preview: (usable && trial.remainder().is_positive()).then(|| self.preview(session, &trial, order, effect)),
            verdict,
            withdraw: order
                .filter(|_| permissions.withdraw)
                .map(|it| self.verdict(session, &Command::Withdraw { order: it.id.clone() })),
            finalize: order
                .filter(|it| it.role == OrderRole::Initiator && !it.finalized && session.takes_finalize())
                .map(|it| {
                    let version = it.owner.as_ref().map(|owner| owner.version);
                    self.verdict(session, &Command::Finalize { order: it.id.clone(), version })
                }),
            raise: order.and_then(raise(session)).map(|command| self.verdict(session, &command)),
            accept: form.acceptance(session, version).filter(|_| usable).map(|command| self.verdict(session, &command)),
            automation: order.filter(|_| usable).and_then(|order| self.auto_panel(session, order, draft, &form)),
            closed,
            fields: form.fields,
        })
    }

    /// The rules speak first, so that a broker learns of a fault while the link is down too.
    pub(crate) fn verdict(self, session: &Session, command: &Command) -> Verdict {
        let waiting = self.unconfirmed_on(session.id(), command.order()).is_some_and(|earlier| match command {
            // Neither names a version, and neither should wait for a different command.
            Command::Withdraw { .. } | Command::Raise { .. } => earlier == command,
            _ => true,
        });
        if waiting {
            return Verdict::Unconfirmed;
        }
        match self.state.check(self.now, session.id(), command) {
            Err(refusal) => Verdict::Refused { refusal },
            Ok(_) if self.settings.stopped && !matches!(command, Command::Withdraw { .. }) => Verdict::Stopped,
            Ok(_) if !self.state.status.is_live() => Verdict::Stale,
            Ok(_) => Verdict::Ready { command: Box::new(command.clone()), doubts: self.doubts(session, command) },
        }
    }

    /// What stops every order or change that could be typed.
    fn closed(self, session: &Session, order: Option<&Order>, form: &Form<'_>) -> Option<Refusal> {
        let trader = self.picture.trader(self.now)?;
        let Some(order) = order else {
            // Any client of the firm meets the same refusal first, unless it is that client's own.
            let client = trader.firm.profile.own_account.clone();
            let probe = Command::Enter { entry: ringside_rules::Entry::new(client, form.side) };
            return match session.check(self.now, &trader, &probe) {
                Err(refusal) if stops_every_entry(session, form, &refusal.reason) => Some(refusal),
                _ => trader.may_trade(session.asset().ring).err().map(Refusal::from),
            };
        };
        if !order.is_open() {
            return Some(Reason::OrderClosed { status: order.status }.into());
        }
        let colleague = order.owner.as_ref().map(|owner| &owner.broker).filter(|broker| *broker != self.me());
        colleague.map(|broker| Reason::NotYourOrder { broker: self.user_name(broker).into() }.into())
    }

    fn takes_new_order(self, session: &Session, sides: &[Side]) -> bool {
        let asset = session.asset();
        let is_sole_initiator = asset.side.is_some_and(|side| sides == [side]);
        let one_per_firm = asset.kind == Kind::Direct || is_sole_initiator;
        session.takes_entries(self.now)
            && !sides.is_empty()
            && !(one_per_firm && self.our_orders(session).any(Order::is_open))
    }

    fn may_take_over(self, session: &Session, order: &Order) -> bool {
        let allowed = self.picture.trader(self.now).zip(order.client());
        order.is_open()
            && !self.is_mine(order)
            && allowed.is_some_and(|(trader, client)| trader.may_take_over(session.asset().ring, client).is_ok())
    }

    fn auto_panel(self, session: &Session, order: &Order, draft: &Draft, form: &Form<'_>) -> Option<AutoPanel> {
        if !AutoPlan::suits(session, order) {
            return None;
        }
        let running = self.automation.get(session.id(), &order.id);
        let present = running.map(|(plan, _)| plan);
        let limit = form.prices.read(draft.auto_limit.as_ref(), present.map(|plan| plan.limit.value()));
        let usual_step = present.map_or_else(|| self.settings.step(session), |plan| plan.step);
        let step = form.prices.read(draft.auto_step.as_ref(), Some(usual_step.value()));
        let plan = limit
            .value
            .zip(step.value)
            .map(|(limit, step)| AutoPlan { limit: Price::new(limit), step: Price::new(step) });
        Some(AutoPanel {
            state: running.map(|(_, state)| state.clone()),
            limit,
            step: (session.asset().kind != Kind::Outcry).then_some(step),
            fault: plan.and_then(|plan| self.check_plan(session, order, plan).err()),
            doubts: plan.map(|plan| self.plan_doubts(session, order, plan)).unwrap_or_default(),
            plan,
        })
    }
}

/// Where a firm enters order after order, the ticket stays on a new one until an order is chosen.
fn is_two_sided(session: &Session, now: ringside_rules::Instant) -> bool {
    session.asset().kind == Kind::Double && session.takes_entries(now)
}

fn stops_every_entry(session: &Session, form: &Form<'_>, reason: &Reason) -> bool {
    match reason {
        Reason::Suspended | Reason::WrongStage { .. } | Reason::WrongSide { .. } => true,
        // Where either side may be chosen, the other one is still open.
        Reason::NoInitiatorOrder => !session.asset().ring.has_many_initiators(),
        Reason::DuplicateOrder => {
            session.role_of(form.side) != OrderRole::Counter && !session.asset().ring.has_many_initiators()
        }
        _ => false,
    }
}

/// The version that the broker saw, carried forward over the changes that this terminal itself made since.
fn version_seen(order: &Order, seen: Option<u32>, log: &[Logged]) -> Option<u32> {
    let present = order.owner.as_ref()?.version;
    let amended_here = |from: u32| {
        log.iter().any(|logged| match &logged.sent.action {
            Action::Trade { command: Command::Amend { order: id, version, .. }, .. } => {
                *id == order.id && *version == Some(from) && matches!(logged.outcome, Some(Outcome::Accepted(_)))
            }
            _ => false,
        })
    };
    Some((seen.unwrap_or(present)..present).find(|version| !amended_here(*version)).unwrap_or(present))
}

fn raise(session: &Session) -> impl Fn(&Order) -> Option<Command> {
    |order| {
        let auction = session.progress().running_auction().filter(|_| order.role == OrderRole::Counter)?;
        Some(Command::Raise { order: order.id.clone(), price: auction.price })
    }
}

fn suggestion(session: &Session, trial: &Order, present: Option<&Order>, step: Price) -> Option<Suggestion> {
    let kind = session.asset().kind;
    if trial.role == OrderRole::Initiator {
        let price = session.covering_ceiling(trial)?;
        let gets: ringside_rules::Quantity = session.fills_at(trial, price).iter().map(|fill| fill.quantity).sum();
        return Some(Suggestion::Ceiling { price, covers_all: gets == trial.remainder() });
    }
    if kind == Kind::Direct || (kind.is_outcry() && session.stage() == Stage::Scheduled) {
        return None;
    }
    // From the price that the order has, not the one being typed.
    let from = Order {
        price: present.and_then(|order| order.price),
        pump_price: present.and_then(|order| order.pump_price),
        ..trial.clone()
    };
    match session.lead(&from, step) {
        Lead::At { price, .. } => Some(Suggestion::Lead { price }),
        Lead::Held => present.map(|_| Suggestion::Leading),
        Lead::OutOfReach => trial.quantity.is_positive().then_some(Suggestion::OutOfReach),
    }
}
