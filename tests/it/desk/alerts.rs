//! Each alert is told, once, to the firms that it concerns.

use ringside_desk::{Alert, AlertKind, AlertSwitch, Happening};
use ringside_rules::Stage;
use ringside_tests::market::Condition;
use tokio::sync::broadcast::Receiver;

use super::*;

struct Ear(Receiver<Alert>);

impl Ear {
    async fn next(&mut self) -> Result<Alert> {
        Ok(timeout(PATIENCE, self.0.recv()).await.context("no alert came")??)
    }

    /// The very next alerts, so one that is repeated or not called for fails the test too.
    async fn hears<const COUNT: usize>(&mut self, expected: [Happening; COUNT]) -> Result<()> {
        for what in expected {
            assert_eq!(self.next().await?.what, what);
        }
        Ok(())
    }
}

async fn listening(market: &Market, login: &str, asset: &AssetId) -> Result<(Broker, Ear)> {
    let broker = Broker::at(market, login).await?;
    let ear = Ear(broker.desk.alerts());
    broker.catch_up(market, asset).await?;
    Ok((broker, ear))
}

fn stage(stage: Stage) -> Happening {
    Happening::StageChanged { stage }
}

#[tokio::test]
async fn a_seller_hears_of_the_stage_of_being_outbid_of_delta_t_and_of_its_trade() -> Result<()> {
    let (market, asset) = diesel().await?;
    let ours = market.enter("beta", &asset, Side::Sell, "100", "21000").await?;
    let theirs = market.enter("gama", &asset, Side::Sell, "60", "21050").await?;
    let (_beta, mut ear) = listening(&market, "beta", &asset).await?;
    market.reach(&asset, Stage::Free).await?;
    ear.hears([stage(Stage::Free)]).await?;

    market.reprice("gama", &asset, &theirs, "20990").await?;
    ear.hears([Happening::Outbid]).await?;
    // However soon a bid is answered.
    market.reprice("beta", &asset, &ours, "20980").await?;
    market.reprice("gama", &asset, &theirs, "20970").await?;
    ear.hears([Happening::Outbid]).await?;

    market.pass(35);
    ear.hears([Happening::DeltaTEnding]).await?;
    market.reach(&asset, Stage::Closed).await?;
    let traded = Happening::Traded { side: Side::Sell, quantity: "40".parse()?, price: price("20980") };
    ear.hears([traded, stage(Stage::Closed)]).await
}

#[tokio::test]
async fn an_initiator_hears_that_the_closing_stage_has_no_ceiling_and_a_bystander_hears_nothing() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &asset, Side::Buy, "500", "").await?;
    market.reach(&asset, Stage::Free).await?;
    let (_alfa, mut initiator) = listening(&market, "alfa", &asset).await?;
    let (_gama, mut bystander) = listening(&market, "gama", &asset).await?;
    market.reach(&asset, Stage::Closing).await?;
    initiator.hears([stage(Stage::Closing), Happening::NoCeiling]).await?;

    market.line().set(Condition::Cut);
    initiator.hears([Happening::ConnectionLost]).await?;
    bystander.hears([Happening::ConnectionLost]).await
}

#[tokio::test]
async fn a_validity_about_to_end_is_told_with_the_brokers_switches() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-emissions", Kind::DeltaT).await?;
    market.enter("alfa", &asset, Side::Buy, "10000", "360").await?;
    let until = market.now() + TimeDelta::minutes(4);
    offer(&market, "beta", &asset, ("10000", "370"), |entry| entry.valid_until = Some(until)).await?;
    let (beta, mut ear) = listening(&market, "beta", &asset).await?;
    let silent = AlertSwitch { sound: false, notification: true };
    beta.desk.set_settings(Settings { alerts: [(AlertKind::ValidityEnding, silent)].into(), ..Settings::default() });

    market.pass(150);
    let alert = ear.next().await?;
    assert_eq!((alert.what, alert.switch), (Happening::ValidityEnding { until }, silent));
    assert_eq!(alert.asset.map(|label| label.id), Some(asset));

    market.line().set(Condition::Cut);
    let alert = ear.next().await?;
    assert_eq!(
        (alert.what, alert.switch),
        (Happening::ConnectionLost, AlertSwitch { sound: true, notification: true })
    );
    Ok(())
}

#[tokio::test]
async fn automation_that_the_exchange_would_refuse_halts_and_says_so() -> Result<()> {
    let (market, asset) = diesel().await?;
    let ours = market.enter("beta", &asset, Side::Sell, "100", "21000").await?;
    let (beta, mut ear) = listening(&market, "beta", &asset).await?;
    beta.arm(&asset, &ours, "20500", "10")?;
    market.act("beta-admin", ringside_protocol::Action::Halt).await?;
    market.enter("gama", &asset, Side::Sell, "100", "20900").await?;
    ear.hears([Happening::Outbid, Happening::AutomationHalted]).await?;
    assert_eq!((beta.view(summary())["halted"].take(), beta.bids()), (json!(true), Vec::new()));
    Ok(())
}

#[tokio::test]
async fn the_firms_that_the_coordinator_names_in_an_asset_hear_of_it() -> Result<()> {
    let (market, earlier) = diesel().await?;
    let (_alfa, mut alfa) = listening(&market, "alfa", &earlier).await?;
    let (_beta, mut beta) = listening(&market, "beta", &earlier).await?;
    let tomorrow = |definition: &mut ringside_rules::Definition| {
        let schedule = &mut definition.schedule;
        (schedule.free, schedule.end) =
            (schedule.free + TimeDelta::days(1), schedule.end.map(|end| end + TimeDelta::days(1)));
    };
    let direct = market.list_with("ro-general", Kind::Direct, ringside_practice::Variant::Purchase, tomorrow).await?;
    let starts = market.session(&direct).await?.progress().schedule.start();
    alfa.hears([Happening::AssetListed { starts }]).await?;
    beta.hears([Happening::AssetListed { starts }]).await
}
