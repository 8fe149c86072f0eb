//! A broker's and a client's limits, and the ways round them that are closed.

use ringside_protocol::Action;
use ringside_rules::{Side::*, firm::*, *};

use super::conditions::{broker_with, two_assets};
use crate::{
    assets::{Judged, entry, read, reprice},
    venue::Venue,
};

fn limits(order_value: &str, open_value: &str) -> Limits {
    Limits(vec![Limit {
        currency: Currency::Ron,
        order_value: Some(read(order_value)),
        open_value: Some(read(open_value)),
    }])
}

async fn limit_the_broker(venue: &Venue, order_value: &str, open_value: &str) {
    let access = Access { limits: limits(order_value, open_value), ..Access::unrestricted([Role::Broker]) };
    venue.act("a.admin", broker_with(access)).await.accepted();
}

fn too_large(limit: &str, value: &str) -> Reason {
    Reason::OrderLimit { holder: LimitHolder::Broker, limit: read(limit), value: read(value) }
}

fn too_much_open(limit: &str, value: &str) -> Reason {
    Reason::OpenLimit { holder: LimitHolder::Broker, limit: read(limit), value: read(value) }
}

#[tokio::test]
async fn a_brokers_limits_count_that_brokers_orders_in_all_assets() {
    let (venue, one, two) = two_assets().await;
    let access = Access { limits: limits("10000", "15000"), ..Access::unrestricted([Role::Broker]) };
    venue.act("a.admin", broker_with(access)).await.accepted();
    let holder = LimitHolder::Broker;

    let order = venue.enter("a", &one, Buy, "10", "1000").await.order();
    let outcome = venue.trade("a.broker", &one, reprice(&order, None, "1001")).await;
    assert_eq!(outcome.reason(), Reason::OrderLimit { holder, limit: read("10000"), value: read("10010") });
    let outcome = venue.enter("a", &two, Buy, "6", "1000").await;
    assert_eq!(outcome.reason(), Reason::OpenLimit { holder, limit: read("15000"), value: read("16000") });
    venue.trade("a.second", &two, entry(&venue.clients("a")[0], Buy, "60", "1000")).await.accepted();
    venue.enter("a", &two, Buy, "5", "1000").await.accepted();
}

#[tokio::test]
async fn a_clients_limits_count_every_brokers_orders_until_they_trade() {
    let (venue, one, two) = two_assets().await;
    let (client, holder) = (&venue.clients("a")[0], LimitHolder::Client);
    venue
        .act("a.admin", Action::SetClientLimits { client: client.clone(), limits: limits("10000", "15000") })
        .await
        .accepted();
    let outcome = venue.enter("a", &one, Buy, "11", "1000").await;
    assert_eq!(outcome.reason(), Reason::OrderLimit { holder, limit: read("10000"), value: read("11000") });

    venue.enter("a", &one, Buy, "10", "1000").await.accepted();
    let more = || venue.trade("a.second", &two, entry(client, Buy, "6", "1000"));
    assert_eq!(more().await.reason(), Reason::OpenLimit { holder, limit: read("15000"), value: read("16000") });
    venue.enter("b", &one, Sell, "1", "1000").await.accepted();
    more().await.accepted();
}

#[tokio::test]
async fn a_sale_is_valued_at_no_less_than_the_estimate_or_the_bid_that_it_meets() {
    let (venue, one, two) = two_assets().await;
    limit_the_broker(&venue, "10000", "15000").await;
    assert_eq!(venue.enter("a", &one, Sell, "1000", "10").await.reason(), too_large("10000", "1000000"));
    venue.enter("a", &one, Sell, "10", "10").await.accepted();
    assert_eq!(venue.enter("a", &two, Sell, "6", "10").await.reason(), too_much_open("15000", "16000"));

    venue.enter("b", &two, Buy, "10", "3000").await.accepted();
    assert_eq!(venue.enter("a", &two, Sell, "4", "10").await.reason(), too_large("10000", "12000"));
    venue.enter("a", &two, Buy, "500", "10").await.accepted();
}

#[tokio::test]
async fn a_limit_tells_nothing_of_a_sealed_bid() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::DoubleOutcry).await;
    limit_the_broker(&venue, "10000", "15000").await;
    venue.enter("b", &asset, Buy, "10", "3000").await.accepted();
    assert_eq!(venue.enter("a", &asset, Sell, "11", "10").await.reason(), too_large("10000", "11000"));
}

#[tokio::test]
async fn a_swap_that_has_no_price_in_lei_counts_at_its_guarantee() {
    let cash =
        |currency: &str| SwapPrice::Cash { ratio: read("1"), currency: currency.into(), counter_side_pays: false };
    let ratio = SwapPrice::Ratio { initiator_wants_low: true };
    for (price, value) in [(ratio, "5000"), (cash("EUR"), "5000"), (cash("RON"), "20000")] {
        let venue = Venue::open().await;
        let mut definition = venue.definition("ro-emissions", Kind::Outcry);
        definition.asset.guarantee = Some(Guarantee::Fixed { amount: read("5000") });
        let swap = Swap { offered: "EUA".into(), accepted: "CER".into(), price };
        definition.asset.special = Some(Special::Swap { swap });
        let asset = venue.define(definition).await;
        venue.enter("i", &asset, Buy, "20", "1000").await.accepted();
        limit_the_broker(&venue, "4999", "4999").await;
        assert_eq!(venue.enter("a", &asset, Sell, "20", "1000").await.reason(), too_large("4999", value));
        limit_the_broker(&venue, value, value).await;
        venue.enter("a", &asset, Sell, "20", "1000").await.accepted();
    }
}

#[tokio::test]
async fn taking_over_is_held_to_the_brokers_limits_unless_the_order_is_stranded() {
    let (venue, asset, _) = two_assets().await;
    limit_the_broker(&venue, "10000", "15000").await;
    let client = &venue.clients("a")[0];
    let colleagues =
        async |quantity| venue.trade("a.second", &asset, entry(client, Buy, quantity, "1000")).await.order();
    let (first, second) = (colleagues("10").await, colleagues("6").await);
    let (large, larger) = (colleagues("11").await, colleagues("12").await);
    let take = |order: &OrderId| venue.act("a.broker", Action::TakeOver { asset: asset.clone(), order: order.clone() });
    assert_eq!(take(&large).await.reason(), too_large("10000", "11000"));
    take(&first).await.accepted();
    assert_eq!(take(&second).await.reason(), too_much_open("15000", "16000"));

    venue.act("a.admin", Action::Halt).await.accepted();
    take(&large).await.accepted();
    venue.trade("a.broker", &asset, Command::Withdraw { order: large }).await.accepted();
    venue.act("a.admin", Action::LiftHalt).await.accepted();
    assert_eq!(take(&larger).await.reason(), too_large("10000", "12000"));
    venue.act("a.admin", Action::SetUserDisabled { user: "a.second".into(), disabled: true }).await.accepted();
    take(&larger).await.accepted();
}
