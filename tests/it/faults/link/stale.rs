//! A doubtful view is never shown as live: it is marked, sending stops, and a new snapshot replaces it.

use anyhow::Result;
use ringside_client::{NotSent, StaleCause, Status, Storage};
use ringside_rules::Side;
use ringside_tests::market::{Condition, Trap};

use super::Seller;

impl Seller {
    /// Has another firm make an offer that this link will miss, and waits until it doubts its view.
    async fn miss_an_offer(&self) -> Result<StaleCause> {
        let own = self.offer("100", "21200").await?;
        let doubt = self.until("a stale link", |state| match &state.status {
            Status::Stale { cause } => Some((cause.clone(), self.offers_in(state))),
            _ => None,
        });
        let rival = self.market.enter("gama", &self.diesel, Side::Sell, "100", "21300");
        let ((cause, offers_shown), _) = tokio::try_join!(doubt, rival)?;
        assert_eq!(offers_shown, Some(0), "the old picture is kept");
        assert_eq!(self.send(own).await.err(), Some(NotSent::NotLive));
        Ok(cause)
    }

    async fn offers_once_live(&self) -> Result<usize> {
        self.until("a live link", |state| self.offers_in(state).filter(|_| state.status.is_live())).await
    }
}

#[tokio::test]
async fn a_missed_heartbeat_stops_sending_until_a_new_snapshot() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    seller.market.line().set(Condition::Silent);
    assert_eq!(seller.miss_an_offer().await?, StaleCause::Silent);
    seller.market.line().set(Condition::Sound);
    assert_eq!(seller.offers_once_live().await?, 1);
    Ok(())
}

#[tokio::test]
async fn a_lost_update_is_noticed_even_when_no_other_follows() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    seller.market.line().lay(Trap::LoseUpdate);
    assert_eq!(seller.miss_an_offer().await?, StaleCause::Gap);
    assert_eq!(seller.offers_once_live().await?, 1);
    Ok(())
}
