//! Two exchanges that differ only in a secret must send every other firm the same frames, byte for byte, until
//! the secret is out. Only what a receipt holds under its exchange's own key may differ.

use ringside_exchange::Mode;
use ringside_protocol::{Outcome, Query, ServerFrame, http::Submit};
use ringside_rules::*;

use super::{
    Playing, play_until_enough,
    player::{Move, Player},
    procedures,
};
use crate::{
    assets::time,
    venue::{FIRMS, Venue, trade},
    wire::Wire,
};

const MOVES: usize = 45;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Secret {
    Ceiling,
    ReferencePrice,
    SealedOrders,
    Negotiation,
}

impl Secret {
    fn is_in(self, kind: Kind) -> bool {
        match self {
            Self::Ceiling => matches!(kind, Kind::Ceiling | Kind::Outcry),
            Self::ReferencePrice => kind.is_single(),
            Self::SealedOrders => kind.is_outcry(),
            Self::Negotiation => kind == Kind::Direct,
        }
    }

    fn keepers(self) -> &'static [&'static str] {
        match self {
            Self::Ceiling | Self::ReferencePrice => &["i"],
            Self::SealedOrders => &["a", "b"],
            Self::Negotiation => &["i", "a"],
        }
    }

    fn covers_the_price_of(self, order: &Order) -> bool {
        match self {
            Self::Ceiling => order.role == OrderRole::Initiator,
            Self::ReferencePrice => false,
            Self::SealedOrders | Self::Negotiation => order.role != OrderRole::Initiator,
        }
    }

    /// Said here from the procedures, not asked of the code under test.
    fn is_out(self, session: &Session) -> bool {
        let is_final = session.stage() == Stage::Closed || session.initiators().any(|order| order.finalized);
        match self {
            Self::Ceiling => !session.trades().is_empty() || (session.asset().ring.id == "ro-produce" && is_final),
            Self::SealedOrders => session.stage() != Stage::Scheduled,
            Self::ReferencePrice | Self::Negotiation => false,
        }
    }
}

/// The same seed gives both worlds the same order ids, client codes and ring numbers.
struct World {
    venue: Venue,
    wires: Vec<(&'static str, Wire)>,
}

impl World {
    async fn open(seed: u64) -> Self {
        let venue = Venue::open_with(|config| (config.mode, config.seed) = (Mode::Practice, Some(seed))).await;
        let mut wires = Vec::new();
        for firm in FIRMS {
            wires.push((firm, venue.wire(&format!("{firm}.broker")).await));
        }
        Self { venue, wires }
    }

    async fn send(&mut self, firm: &str, command: &Submit) -> Outcome {
        self.wires.iter_mut().find(|(owner, _)| *owner == firm).unwrap().1.submit(command).await
    }

    /// The frames that the outsiders got since the last time, with their replies to `queries`.
    async fn overheard(&mut self, secret: Secret, queries: &[Query]) -> Vec<String> {
        let mut frames = Vec::new();
        for (_, wire) in self.wires.iter_mut().filter(|(firm, _)| !secret.keepers().contains(firm)) {
            for query in queries {
                wire.query(query.clone()).await;
            }
            wire.catch_up().await;
            frames.extend(wire.heard.drain(..).map(with_seal_blanked));
        }
        frames
    }

    async fn snapshots(&self, secret: Secret) -> Vec<ringside_protocol::Snapshot> {
        let mut snapshots = Vec::new();
        for firm in FIRMS.into_iter().filter(|firm| !secret.keepers().contains(firm)) {
            snapshots.push(self.venue.snapshot(&format!("{firm}.admin")).await);
        }
        snapshots
    }
}

/// A receipt's seal covers the whole journal on purpose, and tells nothing without a key that each exchange draws for
/// itself. The receipt's command, instant and length are still compared.
fn with_seal_blanked(frame: String) -> String {
    let Ok(ServerFrame::Answer { receipt: Some(receipt), .. }) = serde_json::from_str(&frame) else { return frame };
    let keyed = receipt.0.splitn(3, '.').nth(2).unwrap();
    frame.replace(keyed, &"_".repeat(keyed.len()))
}

fn price_in(command: &mut Command) -> Option<&mut Price> {
    match command {
        Command::Enter { entry } => entry.price.as_mut(),
        Command::Amend { to, .. } => to.price.as_mut(),
        _ => None,
    }
}

/// Returns how often the worlds were made to differ.
async fn play(seed: u64, secret: Secret, procedure: (RingId, Kind)) -> usize {
    let (_playing, mut player) = (Playing(seed), Player::new(seed));
    let (mut one, mut two) = tokio::join!(World::open(seed), World::open(seed));
    let (shift, mut differences) = (Price::new(7.into()), 0);

    let mut definition = player.definition(&one.venue, procedure);
    let asset = one.venue.define(definition.clone()).await;
    if let (Secret::ReferencePrice, Some(side), Some(reference)) =
        (secret, definition.asset.side, &mut definition.confidential.reference_price)
    {
        *reference = side.opposite().improve(*reference, shift);
        differences += 1;
    }
    two.venue.define(definition).await;

    let all = Query::Sessions { before: None, client: None, product: None };
    let queries = [
        Query::History { asset: asset.clone() },
        Query::Recent { asset: asset.clone() },
        Query::Report { asset: asset.clone() },
        Query::Session { asset: asset.clone() },
        all,
    ];
    for turn in 0..=MOVES {
        let last = Move::Wait { until: time("23:00:00") };
        let next = if turn == MOVES { last } else { player.next(&one.venue, &one.venue.session(&asset).await) };
        match next {
            Move::Wait { until } => [&one, &two].iter().for_each(|world| world.venue.clock().advance_to(until)),
            Move::Send { firm, mut command } => {
                let sent = one.venue.command(trade(&asset, command.clone()));
                match (one.send(firm, &sent).await, secret.keepers().contains(&firm)) {
                    (Outcome::Accepted(accepted), true) => {
                        let session = one.venue.session(&asset).await;
                        let order = session.order(accepted.order.as_ref().unwrap()).unwrap();
                        if let Some(price) = price_in(&mut command).filter(|_| secret.covers_the_price_of(order)) {
                            *price += shift;
                            differences += 1;
                        }
                        let retold = Submit { action: trade(&asset, command), ..sent };
                        assert_eq!(two.send(firm, &retold).await, Outcome::Accepted(accepted));
                    }
                    // A keeper's refused commands are a secret too: the second world has none.
                    (_, true) => {}
                    (_, false) => drop(two.send(firm, &sent).await),
                }
            }
        }
        let sessions = [one.venue.session(&asset).await, two.venue.session(&asset).await];
        if sessions.iter().any(|session| secret.is_out(session)) {
            break;
        }
        let is_last = sessions[0].stage() == Stage::Closed;
        let looks_closely = is_last || turn % 15 == 5;
        let queries: &[Query] = if looks_closely { &queries } else { &[] };
        let (here, there) = tokio::join!(one.overheard(secret, queries), two.overheard(secret, queries));
        assert_eq!(here, there, "{secret:?} in {procedure:?}");
        if looks_closely {
            assert_eq!(one.snapshots(secret).await, two.snapshots(secret).await, "{secret:?} in {procedure:?}");
        }
        if is_last {
            break;
        }
    }
    differences
}

async fn assert_kept(secret: Secret) {
    let procedures: Vec<_> = procedures().into_iter().filter(|(_, kind)| secret.is_in(*kind)).collect();
    let mut differences = vec![0; procedures.len()];
    play_until_enough(procedures.len(), async |seed| {
        let place = seed as usize % procedures.len();
        differences[place] += play(seed, secret, procedures[place]).await;
        !differences.contains(&0)
    })
    .await;
}

#[tokio::test]
async fn no_frame_depends_on_another_firms_ceiling_before_it_trades() {
    assert_kept(Secret::Ceiling).await;
}

#[tokio::test]
async fn no_frame_depends_on_another_firms_reference_price() {
    assert_kept(Secret::ReferencePrice).await;
}

#[tokio::test]
async fn no_frame_depends_on_another_firms_sealed_prices_before_the_opening() {
    assert_kept(Secret::SealedOrders).await;
}

#[tokio::test]
async fn no_frame_depends_on_the_prices_of_two_other_firms_negotiation() {
    assert_kept(Secret::Negotiation).await;
}
