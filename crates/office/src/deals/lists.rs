//! The lists: what waits on me, the deals under way, what holds each guarantee, and the requests.

use std::{cmp::Reverse, collections::BTreeSet};

use chrono::{NaiveDate, TimeDelta};
use ringside_desk::{AssetLabel, NamedClient, NamedFirm};
use ringside_rules::{
    Currency, Instant, Money, Order, Quantity, Session,
    deal::{AssetRequest, Choice, DealCommand, Errand, Release, Task},
};
use serde::Serialize;
use ts_rs::TS;

use super::{
    Scene,
    road::{LegState, Milestone},
};

/// A term this near, or past, is pressing.
const PRESSING: TimeDelta = TimeDelta::hours(2);
/// Beyond those that wait for an answer.
const MOST_REQUESTS: usize = 500;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ToDoLine {
    pub task: Task,
    /// The product or the firm that it is about.
    pub subject: String,
    /// The request that it is about.
    pub request: Option<u32>,
    pub pressing: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct ToDoCount {
    pub count: usize,
    pub pressing: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DealLine {
    pub label: AssetLabel,
    pub starts: Instant,
    /// The leg that it is on, or the one on which it ended.
    pub milestone: Milestone,
    /// The clients in its contracts.
    pub parties: BTreeSet<String>,
    /// Of the contracts that stand.
    pub quantity: Quantity,
    pub value: Money,
    pub blocked: Money,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ReleaseLine {
    pub release: Release,
    pub label: AssetLabel,
    pub firm: NamedFirm,
    pub client: NamedClient,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct RequestLine {
    pub request: AssetRequest,
    pub firm: NamedFirm,
    pub client: NamedClient,
    pub counterparty: Option<NamedFirm>,
    pub currency: Currency,
    /// What its ceiling is in; `null` where that is a swap's ratio.
    pub price_currency: Option<String>,
    pub generate_by: Instant,
    /// The first day that the ring's notice allows, where an earlier one is asked for.
    pub short_of: Option<NaiveDate>,
    pub choices: Vec<Choice>,
}

impl Scene<'_> {
    fn is_pressing(self, task: &Task) -> bool {
        task.due.is_some_and(|due| due <= self.now + PRESSING)
    }

    pub(super) fn to_do_count(self) -> ToDoCount {
        let tasks = self.picture.to_do(self.now);
        ToDoCount { count: tasks.len(), pressing: tasks.iter().any(|task| self.is_pressing(task)) }
    }

    pub(super) fn to_do(self) -> Vec<ToDoLine> {
        self.picture.to_do(self.now).into_iter().map(|task| self.to_do_line(task)).collect()
    }

    fn to_do_line(self, task: Task) -> ToDoLine {
        let (request, firm) = match &task.errand {
            Errand::Step { command: DealCommand::Generate { request, .. } | DealCommand::RecordFee { request } }
            | Errand::PayFee { request } => (Some(*request), None),
            Errand::DecideApproval { firm, .. }
            | Errand::DecideDeposit { firm, .. }
            | Errand::DecideReturn { firm, .. } => (None, Some(firm)),
            _ => (None, None),
        };
        let of_asset = task.asset.as_ref().and_then(|asset| self.picture.session(asset)).map(|it| &it.asset().product);
        let of_request = request.and_then(|number| self.picture.deals().request(number)).map(|it| &it.form.product);
        let of_firm = firm.and_then(|firm| self.picture.firm_name(firm));
        let subject = of_asset.or(of_request).map(String::as_str).or(of_firm).unwrap_or_default().to_owned();
        ToDoLine { pressing: self.is_pressing(&task), subject, request, task }
    }

    /// Those under way first, then the newest.
    pub(super) fn deals(self) -> Vec<DealLine> {
        let mut lines: Vec<_> = self.picture.sessions().filter_map(|session| self.deal_line(session)).collect();
        lines.sort_by_key(|line| (line.milestone.state != LegState::Current, Reverse(line.starts)));
        lines
    }

    fn deal_line(self, session: &Session) -> Option<DealLine> {
        let deal = self.picture.deals().of(session.id());
        let blocked: Money = session.orders().iter().map(Order::guarantee).sum();
        let is_held = session.progress().closed_at.is_some() && blocked.is_positive();
        let is_unfinished = deal.is_unfinished(&self.picture.viewer(), session);
        if !is_held && !is_unfinished && deal.contracts().next().is_none() && self.request_of(session).is_none() {
            return None;
        }
        let road = self.road(session, deal);
        let in_state = |state| road.iter().rfind(|milestone| milestone.state == state);
        let trades = || deal.contracts().filter(|row| row.end.is_none()).map(|row| &row.terms.trade);
        let parties = deal.contracts().flat_map(|row| [&row.terms.buyer, &row.terms.seller]);
        Some(DealLine {
            label: AssetLabel::of(session),
            starts: session.progress().schedule.start(),
            milestone: *in_state(LegState::Current).or(in_state(LegState::Failed)).or(road.last())?,
            parties: parties.map(|party| party.client_name.clone()).collect(),
            quantity: trades().map(|trade| trade.quantity).sum(),
            value: trades().map(|trade| (trade.price * trade.quantity).rounded()).sum(),
            blocked,
        })
    }

    /// My firm's, or for a coordinator every firm's.
    pub(super) fn releases(self) -> Vec<ReleaseLine> {
        let (picture, actor) = (self.picture, self.picture.actor(self.now));
        let line = |release: Release| {
            Some(ReleaseLine {
                label: AssetLabel::of(picture.session(&release.block.asset)?),
                firm: NamedFirm::of(picture, &release.firm),
                client: NamedClient::of(picture, &release.block.client),
                release,
            })
        };
        picture.firms().keys().flat_map(|firm| actor.releases(firm)).filter_map(line).collect()
    }

    /// Those that wait first, then the newest.
    pub(super) fn requests(self) -> Vec<RequestLine> {
        let (waiting, answered): (Vec<_>, Vec<_>) =
            self.picture.deals().requests().rev().partition(|it| it.is_waiting());
        waiting.into_iter().chain(answered.into_iter().take(MOST_REQUESTS)).map(|row| self.request_line(row)).collect()
    }

    fn request_line(self, request: &AssetRequest) -> RequestLine {
        let (picture, form) = (self.picture, &request.form);
        let is_short = |earliest: &NaiveDate| request.follows.is_none() && form.date.is_some_and(|day| day < *earliest);
        RequestLine {
            firm: NamedFirm::of(picture, &request.firm),
            client: NamedClient::of(picture, &form.client),
            counterparty: form.counterparty.as_ref().map(|firm| NamedFirm::of(picture, firm)),
            currency: form.ring.currency,
            price_currency: request.draft(picture, self.now).asset.price_currency(),
            generate_by: request.generate_by(),
            short_of: form.earliest_date(request.at).filter(is_short),
            choices: picture.actor(self.now).request_choices(request),
            request: request.clone(),
        }
    }
}
