//! The draw of ring numbers.

use std::collections::BTreeSet;

use chrono::TimeDelta;
use ringside_rules::{AssetId, Kind, Side};

use crate::{
    assets::{Judged, entry},
    venue::{FIRMS, Venue},
};

const SESSIONS: usize = 3;

/// The numbers of eight clients in each session, in the order of their entries.
async fn numbers(venue: &Venue, assets: &[AssetId]) -> Vec<Vec<u32>> {
    let mut draws = Vec::new();
    for asset in assets {
        draws.push(venue.session(asset).await.orders().iter().map(|order| order.ring_number.unwrap()).collect());
    }
    draws
}

async fn drawn_on_a_live_exchange() -> Vec<Vec<u32>> {
    let venue = Venue::open_with(|config| config.seed = Some(1)).await;
    let mut assets = Vec::new();
    for _ in 0..SESSIONS {
        let asset = venue.list("ro-petroleum", Kind::DoubleOutcry).await;
        for (firm, client) in FIRMS.into_iter().flat_map(|firm| venue.clients(firm).iter().map(move |it| (firm, it))) {
            venue.clock().advance(TimeDelta::seconds(1));
            venue.trade(&format!("{firm}.broker"), &asset, entry(client, Side::Buy, "1", "990")).await.accepted();
        }
        assets.push(asset);
    }
    let draws = numbers(venue.at("10:00:00"), &assets).await;
    assert!(draws.iter().all(|draw| BTreeSet::from_iter(draw.clone()) == (1..=8).collect()), "{draws:?}");
    assert_eq!(numbers(&venue.restart_after(TimeDelta::minutes(1)).await, &assets).await, draws, "it is recorded");
    draws
}

/// Two fair sets of draws are equal once in 6 × 10¹³.
#[tokio::test]
async fn a_live_exchange_draws_afresh_whatever_its_seed_and_records_the_draw() {
    assert_ne!(drawn_on_a_live_exchange().await, drawn_on_a_live_exchange().await);
}
