//! A command has one outcome, wherever between ticket and answer the connection fails.

use anyhow::{Context, Result, bail};
use ringside_client::{NotSent, Storage};
use ringside_protocol::{CommandId, Outcome};
use ringside_rules::{Amendment, Command, Reason, Side};
use ringside_tests::market::{Condition, Trap};
use tempfile::TempDir;

use super::{Seller, outcome_of};

fn refusal_in(outcome: Outcome) -> Result<Reason> {
    match outcome {
        Outcome::Refused { refusal } => Ok(refusal.reason),
        other => bail!("it was not refused: {other:?}"),
    }
}

impl Seller {
    async fn until_stale(&self) -> Result<()> {
        self.until("a stale link", |state| (!state.status.is_live()).then_some(())).await
    }

    fn unconfirmed(&self) -> Vec<CommandId> {
        self.link.read(|state| state.unconfirmed.iter().map(|sent| sent.id).collect())
    }
}

#[tokio::test]
async fn a_lost_answer_is_learnt_after_both_sides_have_restarted() -> Result<()> {
    let folder = TempDir::new()?;
    let storage = Storage::File(folder.path().join("outbox.sqlite"));
    let mut seller = Seller::connected(storage.clone()).await?;
    seller.market.line().lay(Trap::HoldAnswer);
    let pending = seller.send(seller.offer("100", "21200").await?).await?;
    let id = pending.id();
    seller.until_stale().await?;
    assert_eq!((seller.unconfirmed(), seller.offers_at_the_exchange().await?), (vec![id], 1));

    seller.link.close().await;
    assert_eq!(pending.outcome().await, None, "unknown, not failed");
    seller.market.line().set(Condition::Cut);
    seller.market.pass(60);
    seller.market.stop().await?;
    seller.market.start().await?;
    seller.link = seller.market.link("beta", storage).await?;
    assert_eq!(seller.unconfirmed(), [id]);

    seller.market.line().set(Condition::Sound);
    seller.until("the answer", |state| state.unconfirmed.is_empty().then_some(())).await?;
    let Some(Outcome::Accepted(accepted)) = seller.link.history(1).remove(0).outcome else { bail!("not accepted") };
    let session = seller.market.session(&seller.diesel).await?;
    assert_eq!(Vec::from_iter(session.counter_orders().map(|order| Some(order.id.clone()))), [accepted.order]);
    Ok(())
}

#[tokio::test]
async fn a_command_lost_on_its_way_is_sent_again_while_there_is_time_and_is_too_late_afterwards() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    let lose_for = async |seconds| {
        let offer = seller.offer("100", "21200").await?;
        seller.market.line().set(Condition::Silent);
        let pending = seller.send(offer).await?;
        seller.market.line().set(Condition::Cut);
        seller.until_stale().await?;
        assert_eq!((seller.unconfirmed(), seller.offers_at_the_exchange().await?), (vec![pending.id()], 0));
        seller.market.pass(seconds);
        seller.market.line().set(Condition::Sound);
        outcome_of(pending).await
    };
    assert_eq!(refusal_in(lose_for(30).await?)?, Reason::TooLate);
    assert!(matches!(lose_for(5).await?, Outcome::Accepted(_)));
    assert_eq!((seller.unconfirmed(), seller.offers_at_the_exchange().await?), (vec![], 1));
    Ok(())
}

#[tokio::test]
async fn one_id_is_sent_once() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    let (id, offer) = (CommandId::random(), seller.offer("100", "21200").await?);
    let click = || seller.link.trade(id, seller.diesel.clone(), offer.clone(), false);
    let pending = click().await?;
    assert_eq!(click().await.err(), Some(NotSent::AlreadySent));
    assert!(matches!(outcome_of(pending).await?, Outcome::Accepted(_)));
    assert_eq!(click().await.err(), Some(NotSent::AlreadySent));
    assert_eq!(seller.offers_at_the_exchange().await?, 1);
    Ok(())
}

#[tokio::test]
async fn an_amendment_does_not_overwrite_a_change_that_its_sender_had_not_seen() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    let order = seller.market.enter("beta", &seller.diesel, Side::Sell, "100", "21400").await?;
    let seen = seller.until("the order", |state| {
        Some(state.picture.as_ref()?.session(&seller.diesel)?.order(&order)?.owner.as_ref()?.version)
    });
    let to = Amendment { price: Some("21200".parse()?), ..Amendment::default() };
    let amendment = Command::Amend { order: order.clone(), version: Some(seen.await?), to };

    seller.market.line().set(Condition::Silent);
    let pending = seller.send(amendment).await?;
    seller.market.reprice("beta", &seller.diesel, &order, "21300").await?;
    seller.market.line().set(Condition::Sound);

    assert!(matches!(refusal_in(outcome_of(pending).await?)?, Reason::OrderChanged));
    let session = seller.market.session(&seller.diesel).await?;
    assert_eq!(session.order(&order).context("the order is gone")?.price, Some("21300".parse()?));
    Ok(())
}

#[tokio::test]
async fn an_unconfirmed_order_already_ties_up_its_guarantee() -> Result<()> {
    let seller = Seller::connected(Storage::Memory).await?;
    // At 2% of 21,000 MDL a tonne, each takes 630,000 of the firm's 1,000,000.
    let (first, second) = (seller.offer("1500", "21200").await?, seller.offer("1500", "21300").await?);
    seller.market.line().set(Condition::Silent);
    seller.send(first).await?;
    let Err(NotSent::Refused { refusal }) = seller.send(second).await else { bail!("it was not refused") };
    let Reason::GuaranteeInsufficient { available, .. } = refusal.reason else { bail!("{refusal}") };
    assert_eq!(available, "370000".parse()?);
    Ok(())
}
