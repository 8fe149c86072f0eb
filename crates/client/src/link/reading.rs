//! Reads the exchange's frames. Nearly all of a busy market's say that a rival's order has changed, and those are read
//! in one pass: the general reader takes a frame apart again at each of its four tagged levels.

use ringside_protocol::{Change, ServerFrame};
use ringside_rules::{AssetId, Instant, OrderView, PublicOrder, Quote, SessionChange};
use serde::Deserialize;

pub(super) fn frame(text: &str) -> serde_json::Result<ServerFrame> {
    let Some(quick) = rival_order(text) else { return serde_json::from_str(text) };
    // The plain form, which every test of a link thereby holds this one to.
    debug_assert!(serde_json::from_str(text).ok().is_none_or(|plain: ServerFrame| plain == quick));
    Ok(quick)
}

#[derive(Deserialize)]
struct Update<'a> {
    r#type: &'a str,
    seq: u64,
    at: Instant,
    #[serde(borrow)]
    changes: [OfSession<'a>; 1],
}

#[derive(Deserialize)]
struct OfSession<'a> {
    r#type: &'a str,
    asset: AssetId,
    #[serde(borrow)]
    changes: [OfOrder<'a>; 1],
}

#[derive(Deserialize)]
struct OfOrder<'a> {
    r#type: &'a str,
    #[serde(borrow)]
    order: Quoted<'a>,
}

#[derive(Deserialize)]
struct Quoted<'a> {
    seen: &'a str,
    order: PublicOrder,
    quote: Quote,
}

fn rival_order(text: &str) -> Option<ServerFrame> {
    let Update { r#type, seq, at, changes: [session] } =
        text.starts_with(r#"{"type":"update""#).then(|| serde_json::from_str(text).ok())??;
    let [OfOrder { r#type: of_order, order: Quoted { seen, order, quote } }] = session.changes;
    ([r#type, session.r#type, of_order, seen] == ["update", "session", "order", "quoted"]).then(|| {
        let changes = vec![SessionChange::Order { order: OrderView::Quoted { order, quote } }];
        ServerFrame::Update { seq, at, changes: vec![Change::Session { asset: session.asset, changes }] }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const ORDER: &str = r#"{"type":"order","order":{"seen":"quoted","order":{"id":"7K2M9QX4B8TD","role":"peer",
        "side":"buy","alias":3,"ring_number":null,"firm":null,"quantity":"20","attribute":"partial","traded":"0",
        "traded_value":"0","status":"open","entered_at":5,"paddle":null,"in_stock":true,"finalized":false},
        "quote":{"price":"950.50","pump_price":null,"priced":{"at":7,"turn":1},"updated":{"at":7,"turn":2}}}}"#;

    fn update(kind: &str, changes: &str) -> String {
        format!(
            r#"{{"type":"update","seq":9,"at":7,"changes":[{{"type":"{kind}","asset":"A","changes":[{changes}]}}]}}"#
        )
    }

    #[test]
    fn only_a_lone_change_of_a_rivals_order_is_read_quickly_and_all_read_the_same() {
        for (text, is_quick) in [
            (update("session", ORDER), true),
            (update("aftermath", ORDER), false),
            (update("session", &[ORDER, ORDER].join(",")), false),
            (update("session", &ORDER.replace("quoted", "unquoted")), false),
        ] {
            assert_eq!(rival_order(&text).is_some(), is_quick, "{text}");
            assert_eq!(frame(&text).unwrap(), serde_json::from_str(&text).unwrap());
        }
        assert!(frame(&update("session", &ORDER.replace("950.50", "9e2"))).is_err());
    }
}
