//! The list of sessions, and the firm's free guarantee above it.

use ringside_rules::{Currency, Instant, Money, Price, Quantity, RingId, Session, Side, Stage, Status, identity::fold};
use serde::Serialize;
use ts_rs::TS;

use crate::{
    row::AssetLabel,
    scene::Scene,
    standing::{Countdown, CountdownKind, Standing},
};

/// In the order in which the list shows them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum SessionGroup {
    Running,
    Today,
    /// Closed, with an initiator's decision open that concerns this firm.
    Held,
    Later,
    Closed,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SessionRow {
    pub label: AssetLabel,
    pub group: SessionGroup,
    pub side: Option<Side>,
    pub quantity: Option<Quantity>,
    pub stage: Stage,
    pub starts: Instant,
    pub countdown: Option<Countdown>,
    pub cancelled: bool,
    /// The price that an auction has announced.
    pub announced: Option<Price>,
    pub standing: Option<Standing>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct FreeGuarantee {
    pub currency: Currency,
    pub amount: Money,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct DeskSummary {
    /// Counting commands in flight.
    pub free: Vec<FreeGuarantee>,
    pub stopped: bool,
    /// The firm-wide stop.
    pub halted: bool,
    pub automated: u32,
    pub unconfirmed: u32,
}

/// Whether every word of `search`, already folded, is in one of `texts`.
pub(crate) fn matches(search: &str, texts: &[&str]) -> bool {
    if search.is_empty() {
        return true;
    }
    let texts = fold(&texts.join(" "));
    search.split_whitespace().all(|word| texts.contains(word))
}

impl Scene<'_> {
    /// Rows keep their order within a group whatever the clocks do, so none moves under the pointer.
    pub(crate) fn sessions(self, search: &str) -> Vec<SessionRow> {
        let search = fold(search);
        let found = |session: &&Session| {
            let asset = session.asset();
            matches(&search, &[&asset.product, session.id().as_str(), asset.ring.name_ro, asset.ring.name_en])
        };
        let mut rows: Vec<_> = self.picture.sessions().filter(found).map(|it| (it, self.session_row(it))).collect();
        rows.sort_by_key(|(session, row)| {
            let time = match row.group {
                SessionGroup::Closed | SessionGroup::Held => -session.progress().closed_at.unwrap_or_default().millis(),
                _ => row.starts.millis(),
            };
            (row.group, time, session.id())
        });
        rows.into_iter().map(|(_, row)| row).collect()
    }

    fn session_row(self, session: &Session) -> SessionRow {
        let (asset, progress) = (session.asset(), session.progress());
        let starts = progress.schedule.start();
        let day = |at: Instant| at.in_zone(asset.ring.zone).date_naive();
        let decision = self.decision(session);
        let group = match progress.stage {
            Stage::Scheduled if day(starts) <= day(self.now) => SessionGroup::Today,
            Stage::Scheduled => SessionGroup::Later,
            Stage::Closed if decision.is_some() => SessionGroup::Held,
            Stage::Closed => SessionGroup::Closed,
            Stage::Opening | Stage::Free | Stage::Closing => SessionGroup::Running,
        };
        SessionRow {
            label: AssetLabel::of(session),
            group,
            side: asset.side,
            quantity: announced_quantity(session),
            stage: progress.stage,
            starts,
            countdown: Countdown::of(session, self.now).or(decision),
            cancelled: progress.cancelled.is_some(),
            announced: progress.running_auction().map(|auction| auction.price),
            standing: self.worst_standing(session),
        }
    }

    /// The time left to decide on this firm's own remainder, or for which its order is held.
    fn decision(self, session: &Session) -> Option<Countdown> {
        let open = self.picture.deals().of(session.id()).remainders().filter(|row| row.end.is_none());
        let terms = open.flat_map(|row| {
            self.our_orders(session).filter_map(move |order| match order.status {
                _ if order.id == row.order => Some(row.until),
                Status::Held => Some(row.held_until(&order.id)),
                _ => None,
            })
        });
        Some(Countdown { kind: CountdownKind::Decision, ends: terms.min()?, from: None, calls: None, frozen_at: None })
    }

    /// One order that is winning must not hide another that has been outbid.
    fn worst_standing(self, session: &Session) -> Option<Standing> {
        let competing = self.our_orders(session).filter(|order| order.is_open() && session.asset().kind.is_single());
        let losing = competing.map(|order| Standing::of(session, order)).find(|it| it.is_winning() == Some(false));
        losing.or_else(|| self.main_order(session).map(|order| Standing::of(session, order)))
    }

    pub(crate) fn summary(self) -> DeskSummary {
        let free = self.state.with_trader(self.now, |trader| {
            let mut currencies: Vec<_> = trader.firm.profile.rings.iter().map(|ring: &RingId| ring.currency).collect();
            currencies.sort();
            currencies.dedup();
            let free_in = |currency| trader.firm.ledger.balance(currency, trader.exposure, self.now).free;
            currencies.into_iter().map(|currency| FreeGuarantee { currency, amount: free_in(currency) }).collect()
        });
        DeskSummary {
            free: free.unwrap_or_default(),
            stopped: self.settings.stopped,
            halted: self.picture.firm().is_some_and(|firm| firm.profile.halt.is_some()),
            automated: self.automation.running() as u32,
            unconfirmed: self.state.unconfirmed.len() as u32,
        }
    }
}

/// What the initiators ask for, or until they do, what the asset announced.
pub(crate) fn announced_quantity(session: &Session) -> Option<Quantity> {
    let asked: Quantity = session.initiators().map(|order| order.quantity).sum();
    Some(asked).filter(|asked| asked.is_positive()).or(session.asset().quantity)
}
