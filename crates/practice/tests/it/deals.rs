//! The user walks deals to their end, and the robots do their part.

use ringside_client::Link;
use ringside_protocol::Action;
use ringside_rules::{
    AssetId, Kind, Stage,
    deal::{ClaimStatus, DealCommand, Errand, Ground, Reaction, RequestForm, RequestStatus},
    firm::Role,
};

use crate::visit::{Visit, act, eventually, link_as};

async fn send(link: &Link, command: DealCommand) {
    act(link, Action::Deal { command }).await;
}

/// The first thing that `pick` takes among all that the user may do.
async fn choose(link: &Link, pick: impl Fn(DealCommand) -> Option<DealCommand>) -> AssetId {
    let command = eventually(link, "the choice", |picture| {
        let choices = picture.sessions().flat_map(|session| picture.actor(link.now()).choices(session.id()));
        choices.filter(|choice| choice.locked.is_none()).find_map(|choice| pick(choice.command))
    })
    .await;
    let asset = command.subject().expect("it is about an asset").0.clone();
    send(link, command).await;
    asset
}

/// Does whatever waits on the user in `asset`, until the firm blocks nothing there.
async fn see_through(visit: &Visit, asset: &AssetId) {
    loop {
        let next = eventually(&visit.link, "the next step", |picture| {
            let mut blocks = picture.exposure()?.blocks();
            if !blocks.any(|block| block.asset == *asset) {
                return Some(None);
            }
            let mut tasks =
                picture.to_do(visit.link.now()).into_iter().filter(|task| task.asset.as_ref() == Some(asset));
            tasks.find_map(|task| match task.errand {
                Errand::Step { command } => Some(Some(command)),
                _ => None,
            })
        });
        let Some(command) = next.await else { return };
        send(&visit.link, command).await;
    }
}

#[tokio::test]
async fn the_user_negotiates_a_remainder_and_walks_the_deal_to_the_freed_guarantee() {
    let visit = Visit::first().await;
    let asset = choose(&visit.link, |command| match command {
        DealCommand::NegotiatePrice { asset, counter, .. } => {
            Some(DealCommand::NegotiatePrice { asset, counter, price: "2800".parse().ok()? })
        }
        _ => None,
    })
    .await;
    choose(&visit.link, |it| matches!(it, DealCommand::React { reaction: Reaction::Accept, .. }).then_some(it)).await;
    let price = visit.session(&asset).await.trades()[1].price;
    assert!(("2800".parse().unwrap().."2910".parse().unwrap()).contains(&price), "{price}");
    see_through(&visit, &asset).await;
}

#[tokio::test]
async fn a_reported_winner_pays_the_user_and_its_reserve_takes_over() {
    let visit = Visit::first().await;
    let asset = choose(&visit.link, |command| match command {
        DealCommand::Report { asset, trade, side, ground: ground @ Ground::SaleNotSigned, reserve, .. } => {
            Some(DealCommand::Report { asset, trade, side, ground, note: "Nu a semnat".into(), reserve })
        }
        _ => None,
    })
    .await;
    let upheld = eventually(&visit.link, "the claim upheld", |picture| {
        let ClaimStatus::Upheld { to_injured, .. } = picture.deals().of(&asset).claims().next()?.status else {
            return None;
        };
        Some((to_injured, picture.firm()?.ledger.transfers.first()?.amount))
    });
    let (awarded, received) = upheld.await;
    assert!(awarded.is_positive() && awarded == received);
    assert_eq!(visit.session(&asset).await.trades().len(), 2);
    see_through(&visit, &asset).await;
}

#[tokio::test]
async fn a_request_is_generated_and_a_question_waits_for_the_user() {
    let visit = Visit::first().await;
    let earlier = eventually(&visit.link, "the request", |it| Some(it.deals().requests().next()?.form.clone())).await;
    let (date, urgency) = (Some(earlier.ring.date(visit.link.now())), Some("Stoc epuizat".into()));
    let form = RequestForm { date, urgency, kind: Kind::Outcry, ..earlier };
    send(&visit.link, DealCommand::RequestAsset { form: Box::new(form) }).await;
    let stage = eventually(&visit.link, "the asset, with its fee paid", |picture| {
        let RequestStatus::Generated { asset, fee_paid_at: Some(_), .. } = &picture.deals().request(2)?.status else {
            return None;
        };
        Some(picture.session(asset)?.stage())
    });
    assert_eq!(stage.await, Stage::Scheduled);
    choose(&visit.link, |command| match command {
        DealCommand::Answer { asset, question, .. } => Some(DealCommand::Answer { asset, question, text: "Da".into() }),
        _ => None,
    })
    .await;
}

#[tokio::test]
async fn robots_finish_their_own_deals_and_block_nothing_for_them() {
    let visit = Visit::first().await;
    let asset = visit.market.first_asset();
    // The user's offer is outbid, so the robots trade among themselves.
    while visit.session(&asset).await.stage() != Stage::Closed {
        visit.market.skip(&asset).await.unwrap();
    }
    let watcher = link_as(&visit.market, Role::Coordinator).await;
    visit.market.take_role(Role::Broker).await.unwrap();
    let own = eventually(&visit.link, "the firm", |picture| Some(picture.firm()?.id().clone())).await;
    let finished = eventually(&watcher, "the robots' guarantees freed", |picture| {
        let session = picture.session(&asset)?;
        let mut between_robots = picture.deals().of(&asset).contracts().filter(|it| it.terms.seller.firm != own);
        let seller = session.order(&between_robots.next()?.terms.trade.sell)?;
        seller.guarantee().is_zero().then_some(seller.traded)
    });
    assert!(finished.await.is_positive());
}
