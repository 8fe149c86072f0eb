//! Who gets past the door of each route.

use ringside_protocol::{http::*, *};

use super::{PEOPLE, Who, Who::*, assert_covers, tokens};
use crate::{schema::routes, venue::Venue};

const EVERYBODY: [Who; 9] =
    [Broker, Viewer, Administrator, Coordinator, OtherBroker, OtherViewer, OtherAdministrator, BackOffice, Nobody];

#[tokio::test]
async fn every_route_turns_away_all_but_those_whom_it_serves() {
    let venue = Venue::open().await;
    let tokens = tokens(&venue).await;
    let upload = venue.post(DOCUMENTS).bearing(&tokens[&Administrator]).bytes("Bilanț demonstrativ");
    let document = format!("{DOCUMENTS}/{}", upload.answer::<Uploaded>().await.unwrap().document.0);

    let wrong = || Secret::from("not the secret");
    let reauthenticate = Reauthenticate { password: wrong() };
    let sign_in = SignIn { login: "nobody".into(), password: wrong(), code: None, device: "PC".into() };
    let redeem = Redeem { login: "a.admin".into(), code: wrong(), password: wrong(), device: "PC".into() };
    let request = |route: &str| match route {
        SIGN_IN => venue.post(route).json(&sign_in),
        REDEEM => venue.post(route).json(&redeem),
        REFRESH => venue.post(route).json(&Refresh { refresh_token: wrong() }),
        PASSWORD => venue.post(route).json(&ChangePassword { password: wrong(), new_password: wrong() }),
        TOTP_BEGIN | TOTP_REMOVE => venue.post(route).json(&reauthenticate),
        TOTP_CONFIRM => venue.post(route).json(&ConfirmTotp { code: wrong() }),
        DOCUMENTS => venue.post(route).bytes("Alt document"),
        COMMANDS => venue.post(route).json(&venue.command(Action::LiftHalt)),
        QUERIES => venue.post(route).json(&Query::Firms),
        SIGN_OUT => venue.post(route),
        _ => venue.get(route),
    };
    // Who is let in, and what they then hear: no token stands in for a password or a code.
    let rows: &[(&str, &[Who], Result<(), Problem>)] = &[
        (ABOUT, &EVERYBODY, Ok(())),
        (SIGN_IN, &EVERYBODY, Err(Problem::BadCredentials)),
        (REDEEM, &EVERYBODY, Err(Problem::BadCode)),
        (REFRESH, &EVERYBODY, Err(Problem::SignedOut)),
        (PASSWORD, &PEOPLE, Err(Problem::BadCredentials)),
        (TOTP_BEGIN, &PEOPLE, Err(Problem::BadCredentials)),
        (TOTP_CONFIRM, &PEOPLE, Err(Problem::BadCode)),
        (TOTP_REMOVE, &PEOPLE, Err(Problem::BadCredentials)),
        (DOCUMENTS, &[Broker, Administrator, Coordinator, OtherBroker, OtherAdministrator], Ok(())),
        (&document, &[Administrator, Coordinator], Ok(())),
        (COMMANDS, &PEOPLE, Ok(())),
        (QUERIES, &PEOPLE, Ok(())),
        (STREAM, &PEOPLE, Ok(())),
        (TRADES, &[BackOffice], Ok(())),
        (SIGN_OUT, &PEOPLE, Ok(())),
    ];
    assert_covers(rows.iter().map(|row| row.0.to_owned()).filter(|route| *route != document), routes());

    for (route, served, expected) in rows {
        for (who, token) in &tokens {
            // Past any wait that the failures so far have earned, and well within a token's life.
            venue.clock().advance(chrono::TimeDelta::seconds(if *route == SIGN_IN { 20 } else { 0 }));
            let answer = match (*route, who) {
                (STREAM, _) => venue.stream(token).await.map(drop),
                (_, Nobody) => request(route).done().await,
                _ => request(route).bearing(token).done().await,
            };
            let is_right = if served.contains(who) {
                answer == *expected
            } else {
                matches!(answer, Err(Problem::Unauthenticated | Problem::Forbidden | Problem::UnknownDocument))
            };
            assert!(is_right, "{who:?} got {answer:?} from {route}");
        }
    }
}
