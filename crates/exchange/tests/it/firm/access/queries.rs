//! Who may ask each query, and that no reply to another firm holds anything of this one's.

use ringside_protocol::{Action, Problem, Query};
use ringside_rules::{Currency, Kind, Side};

use super::{PEOPLE, Who, Who::*, assert_covers, tokens, type_of};
use crate::{
    assets::{Judged, read},
    schema::variants,
    venue::Venue,
};

#[tokio::test]
async fn every_query_is_refused_to_all_but_those_whose_business_it_is() {
    let venue = Venue::open().await;
    let tokens = tokens(&venue).await;
    let asset = venue.list("ro-petroleum", Kind::DoubleOutcry).await;
    let order = venue.enter("a", &asset, Side::Buy, "10", "987").await.order();
    venue.act("a.admin", Action::Halt).await.accepted();
    let (firm, client) = (Some(venue.firm("a")), venue.clients("a")[0].clone());
    let private = [order.as_str(), client.as_str(), "a.broker", "a.admin", "ERP"];

    let (currency, from, to) = (Currency::Ron, read("2026-01-01"), read("2026-12-31"));
    let firms_people = [Broker, Viewer, Administrator, OtherBroker, OtherViewer, OtherAdministrator];
    let rows: &[(Query, &[Who])] = &[
        (Query::History { asset: asset.clone() }, &PEOPLE),
        (Query::Recent { asset: asset.clone() }, &PEOPLE),
        (Query::Session { asset: asset.clone() }, &PEOPLE),
        (Query::Sessions { before: None, client: None, product: None }, &PEOPLE),
        (Query::Deal { asset: asset.clone() }, &PEOPLE),
        (Query::Firms, &PEOPLE),
        (Query::Audit { firm: None, before: None }, &[Administrator, Coordinator, OtherAdministrator]),
        (Query::Audit { firm: firm.clone(), before: None }, &[Administrator, Coordinator]),
        (Query::Statement { firm: None, currency, from, to }, &firms_people),
        (Query::Statement { firm, currency, from, to }, &[Broker, Viewer, Administrator, Coordinator]),
        (Query::Report { asset: asset.clone() }, &PEOPLE),
        (Query::Devices { user: "a.broker".into() }, &[Broker, Administrator]),
        (Query::Devices { user: "a.admin".into() }, &[Administrator, Coordinator]),
        (Query::Devices { user: "coordinator".into() }, &[Coordinator]),
        (Query::ReadTokens, &[Administrator, OtherAdministrator]),
    ];
    assert_covers(rows.iter().map(|(query, _)| type_of(query)), variants::<Query>());

    let mut shown_to_the_firm = String::new();
    for (query, askers) in rows {
        for (who, token) in &tokens {
            let reply = venue.ask(token, query).await;
            let is_right = match &reply {
                Ok(_) => askers.contains(who),
                Err(Problem::Unauthenticated) => who.login().is_none(),
                Err(Problem::Forbidden | Problem::UnknownUser | Problem::UnknownFirm) => !askers.contains(who),
                Err(_) => false,
            };
            assert!(is_right, "{who:?} asked {query:?} and got {reply:?}");
            let text = serde_json::to_string(&reply).unwrap();
            if *who == who.counterpart() {
                shown_to_the_firm += &text;
            } else {
                assert!(!private.iter().any(|word| text.contains(word)), "{who:?} asked {query:?} and got {text}");
            }
        }
    }
    assert!(private.iter().all(|word| shown_to_the_firm.contains(word)));

    let by_client = Query::Sessions { before: None, client: Some(client), product: None };
    for (who, found) in [(Viewer, true), (OtherAdministrator, false)] {
        let reply = serde_json::to_string(&venue.ask(&tokens[&who], &by_client).await).unwrap();
        assert_eq!(reply.contains(asset.as_str()), found, "{who:?}");
    }
}
