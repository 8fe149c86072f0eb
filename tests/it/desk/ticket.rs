//! Not losing by accident: numbers with two readings, second confirmations, and commands in flight.

use ringside_protocol::Action;
use ringside_rules::{Currency, Percent, Reason, firm::ClientDetails};
use ringside_tests::market::Condition;

use super::*;

async fn draft(market: &Market, quantity: &str, price: &str) -> Result<Value> {
    Ok(json!({ "client": market.client_of("beta").await?, "quantity": typed(quantity), "price": typed(price) }))
}

#[tokio::test]
async fn a_number_with_two_readings_or_none_makes_no_command() -> Result<()> {
    let (market, asset) = diesel().await?;
    let beta = Broker::at(&market, "beta").await?;
    for language in ["ro", "en"] {
        let read = async |text| anyhow::Ok(beta.view(ticket(&asset, draft(&market, "100", text).await?, language)));
        for text in ["21.000", "21,000"] {
            let view = read(text).await?;
            assert_eq!(view["fields"]["price"]["trouble"], json!({ "type": "ambiguous", "readings": ["21000", "21"] }));
            assert_eq!(view["verdict"], json!({ "type": "unclear" }));
        }
        for text in ["1,2,3", "1e3", "12.34,5"] {
            let view = read(text).await?;
            assert_eq!(view["fields"]["price"]["trouble"]["type"], "unreadable");
            assert_eq!(view["verdict"], json!({ "type": "unclear" }));
        }
        for text in ["21.000,50", "21,000.50", "21 000,50", "21\u{202f}000,5", "21.000,50 lei"] {
            assert_eq!(read(text).await?["verdict"]["command"]["entry"]["price"], "21000.5", "{text}");
        }
    }
    Ok(())
}

#[tokio::test]
async fn a_value_that_the_terminal_filled_in_reads_back_the_same_in_either_language() -> Result<()> {
    let market = Market::open().await?;
    let variant = ringside_practice::Variant::Purchase;
    let asset = market.list_with("ro-produce", Kind::Outcry, variant, |it| it.asset.tick = price("0.001")).await?;
    market.enter("alfa", &asset, Side::Buy, "40000", "").await?;
    let beta = Broker::at(&market, "beta").await?;
    let client = market.client_of("beta").await?;
    let filled =
        json!({ "client": client, "side": "sell", "price": { "type": "picked", "value": "1.234", "steps": 0 } });
    let terms = |view: &Value| {
        json!([view["verdict"]["command"]["entry"]["quantity"], view["verdict"]["command"]["entry"]["price"]])
    };

    for (shown_in, read_in) in [("ro", "en"), ("en", "ro"), ("ro", "ro")] {
        let shown = beta.view(ticket(&asset, filled.clone(), shown_in));
        assert_eq!(terms(&shown), json!(["40000", "1.234"]), "{shown:#}");
        let text = |field: &str| json!({ "type": "typed", "text": shown["fields"][field]["text"] });
        let retyped = json!({ "client": client, "side": "sell", "price": text("price"), "quantity": text("quantity") });
        assert_eq!(terms(&beta.view(ticket(&asset, retyped, read_in))), terms(&shown));
    }
    Ok(())
}

#[tokio::test]
async fn a_far_price_or_a_large_value_is_sent_only_once_confirmed() -> Result<()> {
    let (market, asset) = diesel().await?;
    market.enter("gama", &asset, Side::Sell, "100", "20000").await?;
    let beta = Broker::at(&market, "beta").await?;
    let doubts =
        async |price| anyhow::Ok(beta.ticket(&asset, draft(&market, "100", price).await?)["verdict"]["doubts"].take());

    assert_eq!(doubts("18900").await?, json!([]), "exactly 10% is not yet far");
    assert_eq!(each(&doubts("18899,99").await?, "/type"), json!(["far_from_estimate"]));
    assert_eq!(
        doubts("23000").await?,
        json!([{ "type": "far_from_best", "price": "23000", "best": "20000", "distance": "15" }])
    );
    assert_eq!(each(&doubts("2100").await?, "/distance"), json!(["-90", "-89.5"]));

    let large_value = [(Currency::Mdl, "2000000".parse()?)].into();
    beta.desk.set_settings(Settings { far: Percent::new(20.into()), large_value, ..Settings::default() });
    assert_eq!(doubts("20000").await?, json!([]));
    assert_eq!(doubts("23000").await?, json!([{ "type": "large_value", "value": "2300000", "threshold": "2000000" }]));

    let command = Command::Enter { entry: market.entry("beta", &asset, Side::Sell, "100", "23000").await? };
    assert!(matches!(beta.dispatch(&asset, command.clone(), false).await, Err(SendFault::NeedsConfirmation { .. })));
    assert_eq!(beta.view(list("activity"))["total"], 0);
    beta.send(&asset, command, true).await
}

#[tokio::test]
async fn the_guarantee_counts_a_command_in_flight_which_shows_as_unconfirmed_until_answered() -> Result<()> {
    let (market, first) = diesel().await?;
    let second = market.list("md-petroleum", Kind::DeltaT).await?;
    market.enter("alfa", &second, Side::Buy, "100", "21100").await?;
    market.found_firm("zeta", ["Demo Zeta SRL", "RO9990000164"], ["Demo Recolte SRL", "RO9990000261"], 60_000).await?;
    let zeta = Broker::at(&market, "zeta").await?;
    let entry = market.entry("zeta", &first, Side::Sell, "100", "21000").await?;
    let free =
        || items(&zeta.view(summary())["free"]).find(|it| it["currency"] == "MDL").map(|it| it["amount"].clone());
    assert_eq!(free(), Some(json!("60000")));

    // 2% of 100 t at the estimated 21,000.
    market.line().set(Condition::Silent);
    assert!(zeta.dispatch(&first, Command::Enter { entry: entry.clone() }, false).await.is_ok());
    assert_eq!(free(), Some(json!("18000")));
    let refused = zeta.dispatch(&second, Command::Enter { entry: entry.clone() }, false).await;
    assert!(
        matches!(&refused, Err(SendFault::Refused { refusal }) if matches!(refusal.reason, Reason::GuaranteeInsufficient { .. }))
    );
    assert!(matches!(zeta.dispatch(&first, Command::Enter { entry }, false).await, Err(SendFault::Unconfirmed)));
    let unconfirmed = json!({ "type": "activity", "filter": { "unconfirmed": true } });
    assert_eq!(each(&zeta.view(unconfirmed.clone())["lines"], "/outcome"), json!([null]));

    market.line().set(Condition::Sound);
    zeta.sees(list("activity"), "/lines/0/outcome/type", "accepted").await?;
    assert_eq!((free(), zeta.view(unconfirmed)["total"].take()), (Some(json!("18000")), json!(0)));
    Ok(())
}

#[tokio::test]
async fn an_absurd_figure_in_any_field_makes_no_command_and_no_plan() -> Result<()> {
    let (market, asset) = diesel().await?;
    market.enter("beta", &asset, Side::Sell, "100", "21000").await?;
    let beta = Broker::at(&market, "beta").await?;
    for text in ["999999999999999999999999", "-999999999999999999999999", "0,0000000000000000000000000001", "0"] {
        for field in ["price", "quantity"] {
            assert_eq!(
                beta.ticket(&asset, json!({ field: typed(text) }))["verdict"]["type"],
                "refused",
                "{field} {text}"
            );
        }
        let view =
            beta.ticket(&asset, json!({ "price": typed(text), "quantity": typed(text), "auto_limit": typed(text) }));
        assert_eq!(view["automation"]["fault"]["type"], "bad_limit", "{text}");
    }
    Ok(())
}

#[tokio::test]
async fn the_picker_finds_a_client_by_its_tax_id_as_an_invoice_prints_it() -> Result<()> {
    let market = Market::open().await?;
    let details = ClientDetails::named("Demo Uzina SA", "99001420");
    market.act("beta-admin", Action::AddClient { details }).await?;
    let beta = Broker::at(&market, "beta").await?;
    for search in ["RO99001420", "ro 99001420"] {
        beta.sees(json!({ "type": "client_choices", "search": search }), "/0/client/name", "Demo Uzina SA").await?;
    }
    Ok(())
}
