//! The client's confirmation, the supply commitment and the guarantee statement.

use anyhow::Result;
use ringside_papers::{client_confirmation, guarantee_statement, supply_commitment};
use ringside_rules::Currency;

use super::*;

#[tokio::test]
async fn each_client_is_told_its_own_side_and_commission() -> Result<()> {
    let market = Market::open().await?;
    let asset = traded(&market, "md-petroleum", Variant::Purchase, "21000", |_| ()).await?;
    let confirmation = async |login, side, dialect| {
        let (contract, picture) = (contract(&market, login, &asset).await?, market.picture(login).await?);
        let charge = picture.deals().of(&asset).charge(contract.terms.order(side));
        print(&client_confirmation(&issue(&market, dialect), &contract, side, charge))
    };

    confirmation("beta", Side::Sell, Romanian).await?.says(&[
        "Demo Beta Broker SRL Confirmare de tranzacție",
        "am vândut în contul dumneavoastră 100 t de Motorină Euro 5, la 21.000,00 MDL/t",
        "Comisionul bursei 15.750,00 MDL, încă nefacturat",
    ])?;
    let buyer = confirmation("alfa", Side::Buy, English).await?;
    buyer.says(&["Demo Alfa Broker SRL Trade confirmation", "we bought for your account 100 t", "None is owed"])?;
    buyer.lacks(&["15,750"])
}

#[tokio::test]
async fn a_supply_commitment_names_the_seller_the_goods_and_what_is_at_stake() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list("ro-produce", Kind::Outcry).await?;
    let (picture, client) = (market.picture("beta").await?, market.client_of("beta").await?);
    let (firm, session) = picture.firm().zip(picture.session(&asset)).context("beta sees the asset")?;
    let client = firm.clients.get(&client).context("beta has its client")?;
    let commitment = |dialect, quantity| {
        print(&supply_commitment(&issue(&market, dialect), session, &firm.profile.name, client, quantity)?)
    };

    // 1% and 5 points more, of 20,000 kg at 1.25.
    commitment(Romanian, Some("20000".parse()?))?.says(&[
        "Angajament de furnizare",
        "Demo Petrol SRL, cod fiscal 9990000024",
        "Cartofi albi",
        "Cantitate 20.000 kg",
        "Garanția ordinului 1.500,00 RON",
        "garanția ordinului se pierde (art. 20)",
    ])?;
    for odd in ["0", "-100", "150"] {
        assert!(
            commitment(English, Some(odd.parse()?)).is_err_and(|error| error.to_string().contains("lots")),
            "{odd}"
        );
    }
    commitment(English, None)?.says(&["Supply commitment", "Quantity As in the sell order", "Represented by"])
}

#[tokio::test]
async fn a_statement_runs_from_its_opening_to_its_closing_balance() -> Result<()> {
    let market = Market::open().await?;
    traded(&market, "md-petroleum", Variant::Purchase, "21000", |_| ()).await?;
    let (from, to) = ("2027-03-01".parse()?, "2027-03-31".parse()?);
    let query = Query::Statement { firm: None, currency: Currency::Mdl, from, to };
    let Reply::Statement { statement } = market.operator()?.query(&"beta".into(), query).await? else {
        bail!("there is no statement");
    };
    let paper = |dialect, statement| guarantee_statement(&issue(&market, dialect), "Demo Beta Broker SRL", statement);

    print(&paper(Romanian, &statement))?.says(&[
        "Perioada 01.03.2027 – 31.03.2027",
        "Neblocat 958.000,00 MDL",
        "01.03.2027 Sold inițial 0,00 0,00",
        "02.03.2027 10:00:00 Blocare",
        "31.03.2027 Sold final 1.000.000,00 42.000,00",
    ])?;
    print(&paper(English, &statement))?.says(&["Guarantee statement", "Closing balance 1,000,000.00 42,000.00"])?;

    let mut endless = statement.clone();
    endless.lines = statement.lines.iter().cycle().take(5_000).cloned().collect();
    assert_eq!(paper(English, &endless).pdf(), Err(ringside_papers::PaperError::TooManyRows { most: 5_000 }));
    Ok(())
}
