//! Terminal, exchange and journal agree: the same verdicts, the same picture, and the same state after a restart.

use std::collections::{BTreeMap, BTreeSet};

use chrono::TimeDelta;
use ringside_client::{Account, Endpoint, Link, Storage};
use ringside_exchange::Mode;
use ringside_protocol::{Action, Outcome, Picture, Query, Reply, Snapshot};
use ringside_rules::{firm::*, *};
use tokio::time::timeout;

use super::{
    Playing, play_until_enough,
    player::{Move, Player},
    procedures,
};
use crate::{
    assets::read,
    venue::{COORDINATOR, FIRMS, Venue, trade},
    wire::PATIENCE,
};

const MOVES: usize = 80;

/// What a whole run came across, so that it cannot pass by meeting nothing.
#[derive(Default)]
struct Met {
    accepted: usize,
    refusals: BTreeSet<&'static str>,
    traded_in: Vec<Kind>,
}

impl Met {
    fn is_enough(&self) -> bool {
        let of_the_firm = ["guarantee_insufficient", "halted", "client_suspended", "order_limit", "order_changed"];
        of_the_firm.iter().all(|code| self.refusals.contains(code))
            && self.refusals.len() >= 20
            && self.accepted >= 250
            && procedures().iter().all(|(_, kind)| self.traded_in.contains(kind))
    }
}

/// Each firm's first broker, on the client crate.
struct Terminals(BTreeMap<&'static str, Link>);

impl Terminals {
    async fn connect(venue: &Venue) -> Self {
        let endpoint = Endpoint::new(venue.exchange.url().parse().unwrap()).unwrap();
        let mut links = BTreeMap::new();
        for firm in FIRMS {
            let account = Account::new(endpoint.clone(), venue.device(&format!("{firm}.broker")).await);
            links.insert(firm, Link::open(account, Storage::Memory).await.unwrap());
        }
        Self(links)
    }

    /// A reply comes behind every update before it.
    async fn up_to_date(&self, firm: &str) -> &Link {
        let link = &self.0[firm];
        let catch_up = async {
            while link.query(Query::Firms).await.is_err() {
                link.until(|state| state.status.is_live().then_some(())).await;
            }
        };
        timeout(PATIENCE, catch_up).await.expect("the link goes live");
        link
    }

    async fn assert_true_to(&self, venue: &Venue) {
        let shown = |picture: &Picture| {
            let ranks = |session: &Session| {
                [Side::Buy, Side::Sell].map(|side| session.ranked(side).cloned().collect::<Vec<_>>())
            };
            let sessions: Vec<_> = picture.sessions().map(|it| (it.view(&picture.viewer()), ranks(it))).collect();
            (sessions, picture.firms().clone(), picture.exposure().cloned())
        };
        for firm in FIRMS {
            let replica = self.up_to_date(firm).await.read(|state| shown(state.picture.as_ref().unwrap()));
            assert_eq!(replica, shown(&venue.snapshot(&format!("{firm}.broker")).await.into()), "{firm}'s replica");
        }
    }
}

/// What a firm or the coordinator does that a terminal's verdict must take into account.
fn interference(player: &mut Player, venue: &Venue, asset: &AssetId) -> (String, Action) {
    let firm = player.pick(&FIRMS[1..]);
    let (client, reason) = (player.pick(venue.clients(firm)), String::from("Verificare"));
    let limit = |currency| Limit { currency, order_value: Some(read("25000")), open_value: Some(read("60000")) };
    let limits = Limits(vec![limit(Currency::Ron), limit(Currency::Mdl)]);
    let access = Access { limits: limits.clone(), ..Access::unrestricted([Role::Broker]) };
    let administrator = format!("{firm}.admin");
    player.pick(&[
        (administrator.clone(), Action::Halt),
        (administrator.clone(), Action::LiftHalt),
        (administrator.clone(), Action::SetClientSuspended { client: client.clone(), suspended: true }),
        (administrator.clone(), Action::SetClientLimits { client, limits }),
        (administrator, Action::EditUser { user: format!("{firm}.broker").into(), name: "Demo".into(), access }),
        (COORDINATOR.into(), Action::SuspendFirm { firm: venue.firm(firm), reason: reason.clone() }),
        (COORDINATOR.into(), Action::Direct { asset: asset.clone(), direction: Direction::Suspend { reason } }),
    ])
}

/// Counted from the orders themselves, not from the exchange's running totals.
fn assert_within_deposits(all: &Snapshot) {
    let sessions: Vec<_> = all.sessions.iter().cloned().map(Session::from_view).collect();
    for (firm, currency) in all.firms.iter().flat_map(|firm| [(firm, Currency::Ron), (firm, Currency::Mdl)]) {
        let orders = sessions.iter().filter(|it| it.asset().ring.currency == currency).flat_map(Session::orders);
        let blocked: Money = orders.filter(|order| order.is_of(firm.id())).map(Order::guarantee).sum();
        let deposits = firm.ledger.deposits.iter().filter(|deposit| deposit.currency() == currency);
        assert!(blocked <= deposits.map(|deposit| deposit.notice.amount).sum(), "{} blocks {blocked}", firm.id());
    }
}

async fn restart_to_the_same_state(venue: Venue) -> Venue {
    let state = async |venue: &Venue| {
        let (firm, from, to) = (Some(venue.firm("c")), read("2026-01-01"), read("2026-12-31"));
        let statement = venue.query(COORDINATOR, Query::Statement { firm, currency: Currency::Ron, from, to }).await;
        assert!(matches!(statement, Reply::Statement { .. }));
        (venue.snapshot(COORDINATOR).await, statement)
    };
    let before = state(&venue).await;
    let venue = venue.restart_after(TimeDelta::zero()).await;
    assert_eq!(state(&venue).await, before, "the journal gives the same state");
    venue
}

async fn judge_alike(venue: &Venue, link: &Link, asset: &AssetId, command: Command, met: &mut Met) {
    let now = venue.clock().now();
    let verdict = link.read(|state| state.check(now, asset, &command)).map(drop);
    let before = venue.session(asset).await;
    // Sent past the link, which would keep back what it refuses.
    match link.account().submit(&venue.command(trade(asset, command.clone()))).await.unwrap() {
        Outcome::Accepted(_) => {
            assert_eq!(verdict, Ok(()), "{command:?}");
            assert_within_deposits(&venue.snapshot(COORDINATOR).await);
            met.accepted += 1;
        }
        Outcome::Refused { refusal } => {
            met.refusals.insert(refusal.reason.code());
            assert_eq!(verdict, Err(refusal), "{command:?}");
            assert_eq!(venue.session(asset).await, before, "a refusal changes nothing");
        }
        Outcome::Declined { problem } => panic!("{problem}"),
    }
}

async fn play(seed: u64, met: &mut Met) {
    let (_playing, mut player, procedures) = (Playing(seed), Player::new(seed), procedures());
    let mut venue = Venue::open_with(|config| (config.mode, config.seed) = (Mode::Practice, Some(seed))).await;
    let mut assets = Vec::new();
    for procedure in [procedures[seed as usize % procedures.len()], player.pick(&procedures)] {
        assets.push(venue.define(player.definition(&venue, procedure)).await);
    }
    let mut terminals = Terminals::connect(&venue).await;
    for turn in 0..MOVES {
        let first = venue.session(&assets[0]).await;
        let asset = &assets[usize::from(first.stage() == Stage::Closed || player.chance(25))];
        let session = venue.session(asset).await;
        if first.stage() == Stage::Closed && session.stage() == Stage::Closed {
            break;
        } else if turn == MOVES / 3 {
            terminals.assert_true_to(&venue).await;
            drop(terminals);
            venue =
                restart_to_the_same_state(venue).await.restart_after(TimeDelta::seconds(player.pick(&[1, 900]))).await;
            terminals = Terminals::connect(&venue).await;
        } else if session.progress().suspension.is_some() && player.chance(60) {
            let direction = Direction::Resume { reason: "Reluare".into() };
            venue.act(COORDINATOR, Action::Direct { asset: asset.clone(), direction }).await;
        } else if player.chance(5) {
            let (by, action) = interference(&mut player, &venue, asset);
            venue.act(&by, action).await;
        } else {
            match player.next(&venue, &session) {
                // The first session sets the pace while it lasts, or it would be rushed through its stages.
                Move::Wait { .. } if first.id() != asset && first.stage() != Stage::Closed => {}
                Move::Wait { until } => venue.clock().advance_to(until),
                Move::Send { firm, command } => {
                    judge_alike(&venue, terminals.up_to_date(firm).await, asset, command, met).await
                }
            }
        }
    }
    venue.clock().advance(TimeDelta::days(1));
    terminals.assert_true_to(&venue).await;
    drop(terminals);
    let venue = restart_to_the_same_state(venue).await;
    for asset in &assets {
        let session = venue.session(asset).await;
        met.traded_in.extend(session.trades().first().map(|_| session.asset().kind));
    }
}

#[tokio::test]
async fn terminal_exchange_and_journal_agree_and_nobody_blocks_more_than_the_deposit() {
    let mut met = Met::default();
    play_until_enough(procedures().len(), async |seed| {
        play(seed, &mut met).await;
        met.is_enough()
    })
    .await;
}
