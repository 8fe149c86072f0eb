//! Auto-improve in electronic sessions.

use ringside_rules::Stage;
use ringside_tests::market::Condition;

use super::*;

/// Beta's order is behind gama's, in the free stage.
async fn outbid() -> Result<(Market, AssetId, OrderId, OrderId)> {
    let (market, asset) = diesel().await?;
    let ours = market.enter("beta", &asset, Side::Sell, "100", "21050").await?;
    let theirs = market.enter("gama", &asset, Side::Sell, "100", "21000").await?;
    market.reach(&asset, Stage::Free).await?;
    Ok((market, asset, ours, theirs))
}

#[tokio::test]
async fn it_answers_by_its_step_up_to_its_limit_and_each_bid_is_marked() -> Result<()> {
    let (market, asset, ours, theirs) = outbid().await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.arm(&asset, &ours, "20900", "25")?;
    beta.price_is(&asset, &ours, "20975").await?;

    // A whole step would pass the limit, but the limit itself still leads.
    market.reprice("gama", &asset, &theirs, "20910").await?;
    beta.price_is(&asset, &ours, "20900").await?;
    market.reprice("gama", &asset, &theirs, "20899.99").await?;
    beta.automation_is(&asset, &ours, "at_limit").await?;

    let by_hand = beta.ticket(&asset, json!({ "price": typed("20890") }))["verdict"]["command"].clone();
    beta.send(&asset, serde_json::from_value(by_hand)?, false).await?;
    assert_eq!(beta.bids(), ["20975", "20900", "20890"]);
    assert_eq!(each(&beta.view(list("activity"))["lines"], "/automatic"), json!([false, true, true]));
    Ok(())
}

#[tokio::test]
async fn two_terminals_outbid_each_other_until_the_nearer_limit() -> Result<()> {
    let (market, asset, ours, theirs) = outbid().await?;
    let (beta, gama) = (Broker::at(&market, "beta").await?, Broker::at(&market, "gama").await?);
    gama.arm(&asset, &theirs, "20950", "10")?;
    beta.arm(&asset, &ours, "20800", "20")?;
    gama.automation_is(&asset, &theirs, "at_limit").await?;
    assert_eq!((beta.bids(), gama.bids()), (vec!["20980".into(), "20950".into()], vec!["20970".to_owned()]));
    Ok(())
}

#[tokio::test]
async fn two_plans_of_one_broker_do_not_bid_against_each_other() -> Result<()> {
    let (market, asset) = diesel().await?;
    let one = market.enter("beta", &asset, Side::Sell, "100", "21050").await?;
    let other = own_offer(&market, "beta", &asset, ("100", "21060")).await?;
    market.enter("gama", &asset, Side::Sell, "100", "21000").await?;
    market.reach(&asset, Stage::Free).await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.arm(&asset, &one, "20500", "10")?;
    beta.arm(&asset, &other, "20500", "10")?;

    beta.automation_is(&asset, &one.max(other), "behind_our_own").await?;
    assert_eq!(beta.bids(), ["20990"]);
    Ok(())
}

#[tokio::test]
async fn it_leaves_alone_a_colleagues_order_for_the_same_client_but_not_for_another() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-general", Kind::Ceiling).await?;
    market.enter("alfa", &asset, Side::Buy, "500", "").await?;
    let ours = market.enter("beta", &asset, Side::Sell, "500", "1020").await?;
    market.enter("beta-colleague", &asset, Side::Sell, "500", "1010").await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.arm(&asset, &ours, "980", "1")?;
    beta.automation_is(&asset, &ours, "behind_our_own").await?;

    own_offer(&market, "beta-colleague", &asset, ("500", "1000")).await?;
    beta.price_is(&asset, &ours, "999").await?;
    assert_eq!(beta.bids(), ["999"]);
    Ok(())
}

#[tokio::test]
async fn it_halts_on_a_stale_view_and_stays_off_once_the_view_is_live_again() -> Result<()> {
    let (market, asset, ours, theirs) = outbid().await?;
    let beta = Broker::at(&market, "beta").await?;
    beta.arm(&asset, &ours, "20500", "10")?;
    beta.sees(list("activity"), "/lines/0/outcome/type", "accepted").await?;

    market.line().set(Condition::Cut);
    beta.automation_is(&asset, &ours, "halted").await?;
    assert_eq!(beta.arm(&asset, &ours, "20500", "10"), Err(ArmFault::Stale));
    market.reprice("gama", &asset, &theirs, "20900").await?;
    market.line().set(Condition::Sound);
    beta.sees(list("orders"), "/lines/0/standing/winning", false).await?;
    beta.automation_is(&asset, &ours, "halted").await?;
    assert!(!beta.desk.binds());

    // Had the old plan woken, its step would show in the log.
    beta.catch_up(&market, &asset).await?;
    beta.arm(&asset, &ours, "20500", "7")?;
    beta.price_is(&asset, &ours, "20893").await?;
    assert_eq!(beta.bids(), ["20990", "20893"]);
    Ok(())
}

#[tokio::test]
async fn it_is_off_after_a_restart_and_its_marks_are_still_in_the_log() -> Result<()> {
    let (market, asset, ours, _) = outbid().await?;
    let folder = tempfile::tempdir()?;
    let start = async || {
        Broker::on(market.link("beta", Storage::File(folder.path().join("outbox"))).await?, Settings::default()).await
    };
    let beta = start().await?;
    beta.arm(&asset, &ours, "20500", "10")?;
    beta.sees(list("activity"), "/lines/0/outcome/type", "accepted").await?;
    assert!(beta.desk.binds());
    beta.desk.link().close().await;

    let beta = start().await?;
    assert!(!beta.desk.binds());
    let panel = &beta.ticket(&asset, json!({}))["automation"];
    assert_eq!((&panel["state"], &panel["limit"]["text"]), (&Value::Null, &json!("")));
    assert_eq!(each(&beta.view(list("activity"))["lines"], "/automatic"), json!([true]));
    Ok(())
}

#[tokio::test]
async fn a_plan_that_makes_no_sense_is_not_started() -> Result<()> {
    let (market, asset, ours, theirs) = outbid().await?;
    let (beta, colleague) = (Broker::at(&market, "beta").await?, Broker::at(&market, "beta-colleague").await?);
    let tick = price("0.01");
    for limit in ["21050", "21500", "20900.005", "0", "-5"] {
        assert_eq!(beta.arm(&asset, &ours, limit, "10"), Err(ArmFault::BadLimit { tick }), "{limit}");
    }
    for step in ["0", "0.005", "-10"] {
        assert_eq!(beta.arm(&asset, &ours, "20900", step), Err(ArmFault::BadStep { tick }), "{step}");
    }
    assert!(matches!(beta.arm(&asset, &ours, "2090", "10"), Err(ArmFault::NeedsConfirmation { .. })));
    assert_eq!(beta.arm(&asset, &theirs, "20900", "10"), Err(ArmFault::NotForThisOrder));
    assert_eq!(colleague.arm(&asset, &ours, "20900", "10"), Err(ArmFault::NotForThisOrder));
    assert!(!beta.desk.binds() && !colleague.desk.binds());
    Ok(())
}
