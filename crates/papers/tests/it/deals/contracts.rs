//! The exchange contract, in each of its variants.

use anyhow::Result;
use chrono::NaiveDate;
use ringside_papers::exchange_contract;
use ringside_rules::{
    Special, SwapPrice,
    deal::{ContractEnd, Ground},
};

use super::*;

async fn printed(market: &Market, asset: &AssetId, dialect: Dialect) -> Result<Pdf> {
    print(&exchange_contract(&issue(market, dialect), &contract(market, "beta", asset).await?))
}

#[tokio::test]
async fn a_contract_states_its_terms_and_who_has_confirmed_them() -> Result<()> {
    let market = Market::open().await?;
    let asset = traded(&market, "md-petroleum", Variant::Purchase, "20950.5", |_| ()).await?;
    let hash = contract(&market, "beta", &asset).await?.hash;
    sign(&market, "alfa", &asset, Side::Buy).await?;

    let romanian = printed(&market, &asset, Romanian).await?;
    romanian.says(&[
        &format!("Contract de bursă {asset}/1"),
        "Demo Moara SA",
        "Cod fiscal 9990000024",
        "Data tranzacției 02.03.2027 10:05:45",
        "Cantitate 100 t",
        "Preț 20.950,50 MDL/t, fără accize și TVA",
        "Valoare 2.095.050,00 MDL",
        "rezultate din ședință (art. 20)",
        "Confirmat de Broker alfa",
        "Neconfirmat",
        "Termenul de semnare: 04.03.2027 23:59",
        &hash,
        "nu este o semnătură electronică calificată",
        "nu provine de la Bursa Română de Mărfuri",
    ])?;
    romanian.lacks(&["ş", "ţ", "EXERCIȚIU", "Broker beta", "[U+"])?;

    sign(&market, "beta", &asset, Side::Sell).await?;
    let command = DealCommand::Countersign { asset: asset.clone(), trade: 1, hash: hash.clone() };
    market.act(COORDINATOR, Action::Deal { command }).await?;
    let english = printed(&market, &asset, English).await?;
    english.says(&[
        "Exchange contract",
        "Traded on 2 Mar 2027 10:05:45",
        "Price 20,950.50 MDL/t, without excise and VAT",
        "Confirmed by Broker beta",
        &hash,
        "is not a qualified electronic signature",
    ])?;
    assert_eq!([romanian.pages().len(), english.pages().len()], [1, 1]);
    english.lacks(&["Not confirmed", "To be signed by", "ENDED"])?;

    let ground = Ground::SaleNotSigned;
    let mut failed = contract(&market, "beta", &asset).await?;
    failed.end = Some(ContractEnd::Replaced { at: market.now() });
    let replaced = print(&exchange_contract(&issue(&market, Romanian), &failed))?;
    replaced.says(&["o rezervă a luat locul câștigătorului"])?;
    replaced.lacks(&["Partea în culpă"])?;
    failed.end = Some(ContractEnd::Failed { at: market.now(), at_fault: Side::Sell, ground });
    print(&exchange_contract(&issue(&market, English), &failed))?
        .says(&["THE CONTRACT ENDED on 2 Mar 2027 10:05: the sale contract was not signed. At fault: the seller."])
}

#[tokio::test]
async fn certificates_have_their_dates_and_a_swap_says_who_gives_what() -> Result<()> {
    let market = Market::open().await?;
    let dated = |definition: &mut Definition| {
        definition.asset.terms.transfer_on = NaiveDate::from_ymd_opt(2027, 3, 9);
        definition.asset.terms.payment_on = NaiveDate::from_ymd_opt(2027, 3, 11);
    };
    let sale = traded(&market, "ro-emissions", Variant::Purchase, "350", dated).await?;
    let command = DealCommand::NotifyTerms {
        asset: sale.clone(),
        trade: 1,
        side: Side::Sell,
        text: "Plata în două tranșe".into(),
    };
    market.act("beta", Action::Deal { command }).await?;
    let pdf = printed(&market, &sale, Romanian).await?;
    pdf.says(&[
        "se transferă până la 09.03.2027 inclusiv, iar plata se face până la 11.03.2027",
        "Plata în două tranșe",
    ])?;
    pdf.lacks(&["accize", "escrow"])?;

    let cash = traded(&market, "ro-emissions", Variant::CashSwap, "6.5", dated).await?;
    printed(&market, &cash, English).await?.says(&[
        "Demo Moara SA transfers 100 EUA and receives 100 EUAA from Demo Petrol SRL.",
        "Demo Petrol SRL pays the difference of 650.00 RON.",
        "paid into escrow",
        "the trade is cancelled",
    ])?;

    let ratio = traded(&market, "ro-emissions", Variant::RatioSwap, "1.05", dated).await?;
    let pdf = printed(&market, &ratio, Romanian).await?;
    pdf.says(&["Raport de schimb 1,050 EUAA/EUA", "transferă 100 EUA și primește de la Demo Petrol SRL 105 EUAA."])?;
    pdf.lacks(&["RON", "escrow", "plata se face"])
}

#[tokio::test]
async fn an_initiator_that_wants_the_ratio_low_takes_the_quantity_and_gives_the_less() -> Result<()> {
    let market = Market::open().await?;
    let wants_low = |definition: &mut Definition| {
        if let Some(Special::Swap { swap }) = &mut definition.asset.special {
            swap.price = SwapPrice::Ratio { initiator_wants_low: true };
            definition.asset.side = Some(swap.initiator_side());
            definition.asset.payment.clear();
        }
    };
    let asset = traded(&market, "ro-emissions", Variant::RatioSwap, "0.9", wants_low).await?;
    let figures = ["Quantity 100 EUAA", "0.900 EUA/EUAA", "Certificates in return 90 EUA"];
    let pdf = printed(&market, &asset, English).await?;
    pdf.says(&figures)?;
    pdf.says(&["Demo Moara SA transfers 90 EUA and receives 100 EUAA from Demo Petrol SRL."])?;
    pdf.lacks(&["90 EUAA"])?;
    let (issue, contract) = (issue(&market, English), contract(&market, "alfa", &asset).await?);
    print(&ringside_papers::client_confirmation(&issue, &contract, Side::Buy, None))?.says(&figures)?;
    print(&report(&market, "alfa", &asset, &issue).await?.paper())?
        .says(&["100 EUAA, at a mean price of 0.900 EUA/EUAA; 90 EUA in all", "quantities are in EUAA"])
}

#[tokio::test]
async fn fuel_cards_fix_the_discount_and_vouchers_are_counted() -> Result<()> {
    let market = Market::open().await?;
    let asset = market.list_with("md-petroleum", Kind::DeltaT, Variant::Vouchers, |_| ()).await?;
    market.enter("alfa", &asset, Side::Buy, "20000", "22.5").await?;
    let offer = market.enter("beta", &asset, Side::Sell, "20000", "23").await?;
    market.reprice("beta", &asset, &offer, "22.2").await?;
    market.reach(&asset, Stage::Closed).await?;

    // (23 − 22.20) ÷ 23 is 3.478%, and 20,000 l at 23 are worth 9,200 vouchers of 50.
    printed(&market, &asset, Romanian).await?.says(&[
        "Preț la pompă 23,00 MDL/l",
        "Discount fix 3,48%",
        "Carburanți ceruți Motorină",
        "Arie de acoperire",
        "Procentul rămâne fix până la sfârșitul contractului",
        "mai puțin discountul: 443.992,00 MDL",
        "la 48,26 MDL fiecare. Numărul bonurilor: 9.200.",
    ])?;
    let report = report(&market, "beta", &asset, &issue(&market, English)).await?;
    print(&report.paper())?.says(&["At pump", "23.00 3.48"])
}
