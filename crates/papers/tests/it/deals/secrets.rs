//! No copy of a report shows another firm a secret.

use anyhow::Result;

use super::*;

/// All that `login` is sent, and all that its spreadsheet shows.
async fn told(market: &Market, login: &str, asset: &AssetId) -> Result<String> {
    let report = report(market, login, asset, &issue(market, English)).await?;
    Ok(format!("{:?} {:?}", record(market, login, asset).await?, sheets(&report)?))
}

fn among<'a>(text: &str, words: &[&'a str]) -> Vec<&'a str> {
    words.iter().copied().filter(|word| text.contains(word)).collect()
}

#[tokio::test]
async fn ceilings_stay_secret_and_only_those_who_took_part_learn_the_parties() -> Result<()> {
    const CEILINGS: [&str; 3] = ["5237.19", "5171.83", "5313.47"];
    const NAMES: [&str; 6] = ["Alfa Broker", "Moara", "Beta Broker", "Petrol SRL", "Gama Broker", "Termo"];
    let market = Market::open().await?;
    market.found_firm("zeta", ["Demo Zeta SRL", "RO9990000164"], ["Demo Recolte SRL", "RO9990000261"], 1_000).await?;
    let asset = market.list_with("ro-petroleum", Kind::Ceiling, Variant::Purchase, |definition| {
        definition.asset.tick = "0.01".parse().unwrap_or_default();
        definition.asset.reserves = false;
        definition.asset.published_reference = None;
        definition.confidential.reference_price = CEILINGS[2].parse().ok();
    });
    let asset = asset.await?;
    let ceiling = market.enter("alfa", &asset, Side::Buy, "200", CEILINGS[0]).await?;
    market.enter("beta", &asset, Side::Sell, "200", "5000").await?;
    market.enter("gama", &asset, Side::Sell, "200", "5100").await?;
    market.reprice("alfa", &asset, &ceiling, CEILINGS[1]).await?;
    market.reach(&asset, Stage::Closed).await?;

    for (login, ceilings, names) in [
        (COORDINATOR, &CEILINGS[..], &NAMES[..]),
        ("alfa", &CEILINGS, &NAMES[..4]),
        ("beta", &[], &NAMES[..4]),
        ("gama", &[], &NAMES),
        ("zeta", &[], &[]),
    ] {
        let told = told(&market, login, &asset).await?;
        assert_eq!((among(&told, &CEILINGS), among(&told, &NAMES)), (ceilings.to_vec(), names.to_vec()), "{login}");
    }

    let on_paper = ["5,237.19", "5,171.83", "5,313.47", "Price changed", "Gama"];
    let issue = issue(&market, English);
    print(&report(&market, COORDINATOR, &asset, &issue).await?.paper())?.says(&on_paper)?;
    let winner = print(&report(&market, "beta", &asset, &issue).await?.paper())?;
    winner.says(&["Buy 200 secret Partial", "Bidder 2 not disclosed Sell 200 5,100.00"])?;
    winner.lacks(&on_paper)
}

#[tokio::test]
async fn what_was_sealed_or_negotiated_directly_stays_with_its_firms() -> Result<()> {
    let market = Market::open().await?;
    let outcry = market.list("ro-petroleum", Kind::DoubleOutcry).await?;
    let sealed = market.enter("beta", &outcry, Side::Sell, "200", "5477").await?;
    market.reprice("beta", &outcry, &sealed, "5300").await?;
    market.enter("gama", &outcry, Side::Buy, "200", "5100").await?;
    market.reach(&outcry, Stage::Closed).await?;
    let words = ["|5477|", "|5300|", "Beta Broker", "Petrol SRL"];
    assert_eq!(among(&told(&market, "beta", &outcry).await?, &words), words);
    assert_eq!(among(&told(&market, "gama", &outcry).await?, &words), ["|5300|", "Beta Broker"]);

    let direct = market.list("ro-general", Kind::Direct).await?;
    market.enter("alfa", &direct, Side::Buy, "500", "1033").await?;
    market.enter("beta", &direct, Side::Sell, "500", "1033").await?;
    let words = ["|1033|", "Moara", "Beta Broker"];
    assert_eq!(among(&told(&market, "beta", &direct).await?, &words), words);
    assert!(among(&told(&market, "gama", &direct).await?, &words).is_empty());
    Ok(())
}

#[tokio::test]
async fn a_trade_names_its_parties_to_a_rival_only_once_the_session_has_closed() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-petroleum", Kind::Double).await?;
    market.enter("gama", &asset, Side::Buy, "10", "4000").await?;
    market.enter("alfa", &asset, Side::Buy, "10", "5000").await?;
    market.enter("beta", &asset, Side::Sell, "10", "5000").await?;
    assert_eq!(market.session(&asset).await?.trades().len(), 1);
    assert_eq!(record(&market, "gama", &asset).await?.names.len(), 1);
    market.reach(&asset, Stage::Closed).await?;
    assert_eq!(record(&market, "gama", &asset).await?.names.len(), 3);
    Ok(())
}
