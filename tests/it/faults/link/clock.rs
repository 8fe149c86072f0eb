//! Only the exchange's clock decides.

use anyhow::Result;
use chrono::TimeDelta;
use ringside_client::{NotSent, Storage};
use ringside_rules::{Reason, Stage};

use super::Seller;

/// The market's clock stands still, while the link's estimate runs on for as long as it trusts its last heartbeat.
const DRIFT: TimeDelta = TimeDelta::seconds(3);

impl Seller {
    async fn until_in_step(&self) -> Result<()> {
        let in_step = || (self.link.now() - self.market.now()).abs() < DRIFT;
        self.until("the exchange's time", |state| (state.status.is_live() && in_step()).then_some(())).await
    }
}

#[tokio::test]
async fn the_link_keeps_the_exchanges_time_when_nothing_but_heartbeats_tells_it() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    seller.until_in_step().await?;
    let before = seller.link.now();
    seller.market.pass(120);
    seller.until_in_step().await?;
    assert!(seller.link.now() - before > TimeDelta::seconds(120) - DRIFT * 2);
    Ok(())
}

#[tokio::test]
async fn an_order_after_the_opening_stage_is_stopped_before_it_is_sent() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    let offer = seller.offer("100", "21200").await?;
    assert!(seller.link.read(|state| state.check(seller.link.now(), &seller.diesel, &offer).is_ok()));

    // The verdict is by the time given, even before the exchange has said that the stage is over.
    let free = seller.market.session(&seller.diesel).await?.progress().schedule.free;
    let refused = seller.link.read(|state| state.check(free, &seller.diesel, &offer).err());
    assert_eq!(refused.as_ref().map(|it| &it.reason), Some(&Reason::WrongStage { stage: Stage::Free }));

    seller.market.clock().advance_to(free);
    seller.until_in_step().await?;
    assert_eq!(seller.send(offer).await.err(), refused.map(NotSent::from));
    assert!(seller.link.history(1).is_empty());
    Ok(())
}
