//! "Stop everything".

use ringside_rules::{Amendment, Status};
use ringside_tests::market::Condition;

use super::*;

fn bindings() -> Value {
    json!({ "type": "bindings" })
}

#[tokio::test]
async fn it_ends_automation_blocks_commands_withdraws_what_it_may_and_lists_the_rest() -> Result<()> {
    let (market, diesel) = diesel().await?;
    let bound = market.enter("beta", &diesel, Side::Sell, "100", "21000").await?;
    let certificates = market.list("ro-emissions", Kind::Double).await?;
    let ours = market.enter("beta", &certificates, Side::Buy, "1000", "345").await?;
    market.enter("beta-colleague", &certificates, Side::Buy, "1000", "344").await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.arm(&diesel, &bound, "20500", "10")?;

    beta.desk.stop();
    assert_eq!(beta.view(summary())["automated"], 0);
    beta.sees(list("activity"), "/lines/0/outcome/type", "accepted").await?;
    assert_eq!(market.session(&certificates).await?.order(&ours).map(|order| order.status), Some(Status::Withdrawn));
    let listed = beta.view(bindings());
    let mut causes: Vec<_> = items(&listed).map(|it| it["why"]["type"].as_str()).collect();
    causes.sort();
    assert_eq!(causes, [Some("colleague"), Some("not_withdrawable")]);

    let to = Amendment { price: Some(price("20990")), ..Amendment::default() };
    let improve = Command::Amend { order: bound.clone(), version: None, to };
    assert!(matches!(beta.dispatch(&diesel, improve.clone(), true).await, Err(SendFault::Stopped)));
    assert_eq!(beta.arm(&diesel, &bound, "20500", "10"), Err(ArmFault::Stopped));

    beta.desk.set_settings(Settings::default());
    beta.send(&diesel, improve, false).await?;
    assert_eq!(beta.view(summary())["automated"], 0, "lifting starts nothing again");
    Ok(())
}

#[tokio::test]
async fn an_entry_that_was_in_flight_is_withdrawn_once_it_has_landed() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-emissions", Kind::Double).await?;
    let beta = Broker::at(&market, "beta").await?;
    let entry = market.entry("beta", &asset, Side::Buy, "1000", "345").await?;
    market.line().set(Condition::Silent);
    assert!(beta.dispatch(&asset, Command::Enter { entry }, false).await.is_ok());

    beta.desk.stop();
    market.line().set(Condition::Cut);
    beta.desk.link().until(|state| (!state.status.is_live()).then_some(())).await;
    market.line().set(Condition::Sound);
    beta.sees(list("orders"), "/lines/0/order/status", "withdrawn").await?;
    assert_eq!(beta.view(bindings()), json!([]));
    Ok(())
}
