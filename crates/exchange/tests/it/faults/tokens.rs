//! Tokens are short-lived, rotate, and are stored only as hashes.

use std::fs;

use chrono::TimeDelta;
use ringside_protocol::{http::Tokens, *};

use crate::{assets::Judged, firm::PASSWORD, venue::Venue};

#[tokio::test]
async fn a_refresh_token_rotates_and_a_lost_reply_locks_nobody_out() {
    let venue = Venue::open().await;
    let first = venue.device("a.broker").await;
    let mut wire = venue.stream(&first.access_token).await.unwrap();
    venue.clock().advance(TimeDelta::seconds(first.access_expires_in_seconds.into()));
    assert!(!venue.honours(&first).await);
    wire.catch_up().await;
    drop(wire);

    let lost = venue.refresh(&first).await.unwrap();
    let second = venue.refresh(&first).await.unwrap();
    let venue = venue.restart_after(TimeDelta::zero()).await;
    let third = venue.refresh(&second).await.unwrap();
    assert!(venue.honours(&third).await);
    assert_eq!(venue.refresh(&first).await, Err(Problem::SignedOut));
    assert_ne!(lost.refresh_token, second.refresh_token);
    assert!(venue.honours(&third).await, "a late copy of the renewal before is refused, and no more");

    let swapped =
        Tokens { access_token: third.refresh_token.clone(), refresh_token: third.access_token.clone(), ..first };
    venue.assert_signed_out(&swapped).await;
    venue.clock().advance(TimeDelta::days(31));
    venue.assert_signed_out(&third).await;
}

#[tokio::test]
async fn a_spent_refresh_token_signs_its_device_out_and_a_guessed_one_does_not() {
    let mut venue = Venue::open().await;
    let elsewhere = venue.device("a.broker").await;
    for (renewals, seconds_later) in [(2, 60), (3, 0), (40, 0)] {
        let copied = venue.device("a.broker").await;
        let mut latest = copied.clone();
        for _ in 0..renewals {
            latest = venue.refresh(&latest).await.unwrap();
        }
        venue = venue.restart_after(TimeDelta::seconds(seconds_later)).await;
        let mut wire = venue.stream(&latest.access_token).await.unwrap();
        for guess in ["guess", "guess.guess"] {
            let guessed = Tokens { refresh_token: format!("{}.{guess}", copied.device).into(), ..copied.clone() };
            assert_eq!(venue.refresh(&guessed).await, Err(Problem::SignedOut));
        }
        wire.catch_up().await;

        assert_eq!(venue.refresh(&copied).await, Err(Problem::SignedOut));
        assert_eq!(wire.bye().await, Bye::SignedOut);
        venue.assert_signed_out(&latest).await;
    }
    assert!(venue.honours(&elsewhere).await);
}

#[tokio::test]
async fn the_token_of_a_lost_reply_is_void_once_another_is_used() {
    let venue = Venue::open().await;
    let first = venue.device("a.broker").await;
    let (lost, second) = (venue.refresh(&first).await.unwrap(), venue.refresh(&first).await.unwrap());
    venue.refresh(&second).await.unwrap();
    assert_eq!(venue.refresh(&lost).await, Err(Problem::SignedOut));
}

#[tokio::test]
async fn no_password_code_or_token_is_stored_as_it_is() {
    let venue = Venue::open().await;
    let code = venue.invite("nou").await.code;
    let tokens = venue.redeem("nou", code.expose(), PASSWORD).await.unwrap();
    let read_token = venue.act("a.admin", Action::MakeReadToken { name: "ERP".into() }).await.accepted().read_token;

    let files = fs::read_dir(&venue.config.data).unwrap().map(|file| file.unwrap().path());
    let database = files.filter(|path| path.extension().is_some_and(|kind| kind == "sqlite" || kind == "sqlite-wal"));
    let stored: String = database.map(|path| String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned()).collect();
    assert!(stored.contains(&tokens.device.0), "this is where the device is kept");
    for secret in [PASSWORD.into(), code, tokens.access_token, tokens.refresh_token, read_token.unwrap()] {
        // A token begins with its holder's id, which is no secret.
        let mut parts = secret.expose().split('.').skip(usize::from(secret.expose().contains('.')));
        assert!(parts.all(|part| !stored.contains(part)));
    }
}
