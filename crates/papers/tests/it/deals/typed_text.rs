//! What people type stays text, whatever it holds.

use anyhow::Result;
use ringside_papers::exchange_contract;

use super::*;

const MARKUP: [&str; 4] =
    ["#panic(\"x\") *b* _i_ $x^2$", "= H <l> @r `c` // d /* e", "]] \\u{41} ~ --- 'q' \\", "=1+1"];

#[tokio::test]
async fn markup_long_words_and_missing_glyphs_all_reach_the_page() -> Result<()> {
    let market = Market::open().await?;
    let asset = traded(&market, "md-petroleum", Variant::Purchase, "21000", |definition| {
        let asset = &mut definition.asset;
        [asset.product, asset.delivery, asset.payment] = [MARKUP[0], MARKUP[1], MARKUP[2]].map(str::to_owned);
        asset.quality = "Зерно Ελλάς s\u{326} 中 🌾 a\u{202e}b\u{7}".into();
    })
    .await?;
    let mut contract = contract(&market, "alfa", &asset).await?;
    contract.terms.buyer.client_name = "Ж".repeat(500);
    contract.terms.seller.firm_name = "Ю".repeat(500);
    let practice = Issue { practice: true, exchange: Some(MARKUP[0].into()), ..issue(&market, Romanian) };

    let pdf = print(&exchange_contract(&practice, &contract))?;
    pdf.says(&MARKUP[..3])?;
    pdf.says(&["Зерно Ελλάς ș [U+4E2D] [U+1F33E] a[U+202E]b[U+0007]", "înlocuit cu codul său Unicode"])?;
    // `pdftotext` drops what runs off the page. The seller's firm is named as a party and as a signer.
    assert_eq!([pdf.count("Ж"), pdf.count("Ю")], [500, 1000]);
    pdf.pages().iter().try_for_each(|page| page.says(&["EXERCIȚIU"]))
}

#[tokio::test]
async fn a_report_keeps_a_name_like_a_formula_and_a_reason_taller_than_a_page() -> Result<()> {
    let market = Market::open().await?;
    market.found_firm("zeta", [MARKUP[3], "RO9990000164"], [&"Ж".repeat(500), "RO9990000261"], 1_000_000).await?;
    let asset = market.list("ro-petroleum", Kind::Double).await?;
    market.enter("zeta", &asset, Side::Buy, "10", "5000").await?;
    direct(&market, &asset, Direction::Suspend { reason: "Ю\n".repeat(90) }).await?;
    direct(&market, &asset, Direction::Cancel { reason: MARKUP[3].into() }).await?;

    let report = report(&market, "zeta", &asset, &issue(&market, English)).await?;
    let pdf = print(&report.paper())?;
    pdf.says(&["Cancelled by the coordinator =1+1", "Suspended, and not resumed"])?;
    assert_eq!([pdf.count("Ж"), pdf.count("Ю")], [500, 90]);
    assert!(sheets(&report)?[0].1.contains(&"Cancelled by the coordinator|=1+1".to_owned()));
    Ok(())
}
