//! Authenticator codes, recovery codes, and a firm that requires them.

use chrono::TimeDelta;
use data_encoding::BASE32_NOPAD;
use ringside_protocol::{http::*, *};
use totp_rs::{Algorithm, TOTP};

use super::sign_in::PASSWORD;
use crate::{assets::Judged, venue::Venue};

struct Telephone(TOTP);

impl Telephone {
    fn code(&self, venue: &Venue, seconds_ahead: i64) -> String {
        self.0.generate((venue.clock().now().millis() / 1000 + seconds_ahead) as u64)
    }
}

async fn enrol(venue: &Venue, token: &Secret) -> (Telephone, Vec<Secret>) {
    let begin = venue.post(TOTP_BEGIN).bearing(token).json(&Reauthenticate { password: PASSWORD.into() });
    let seed = BASE32_NOPAD.decode(begin.answer::<TotpSeed>().await.unwrap().seed.expose().as_bytes()).unwrap();
    let telephone = Telephone(TOTP::new(Algorithm::SHA1, 6, 0, 30, seed).unwrap());
    let confirm = |code: String| venue.post(TOTP_CONFIRM).bearing(token).json(&ConfirmTotp { code: code.into() });
    assert_eq!(confirm("12345".into()).done().await, Err(Problem::BadCode));
    let codes = confirm(telephone.code(venue, 0)).answer::<RecoveryCodes>().await.unwrap().codes;
    (telephone, codes)
}

async fn sign_in(venue: &Venue, code: &str) -> Result<(), Problem> {
    venue.signing_in("a.broker", PASSWORD, Some(code)).done().await
}

async fn enrolled_broker() -> (Venue, Telephone, Vec<Secret>) {
    let venue = Venue::open().await;
    venue.give_password("a.broker").await;
    let (telephone, recovery) = enrol(&venue, &venue.device("a.broker").await.access_token).await;
    venue.clock().advance(TimeDelta::minutes(5));
    (venue, telephone, recovery)
}

#[tokio::test]
async fn each_code_works_once_and_only_with_the_password() {
    let (venue, telephone, recovery) = enrolled_broker().await;
    let code = telephone.code(&venue, -30);
    assert_eq!(venue.sign_in("a.broker", PASSWORD).await, Err(Problem::TotpRequired));
    assert_eq!(venue.signing_in("a.broker", "a guess", Some(&code)).done().await, Err(Problem::BadCredentials));
    assert_eq!(sign_in(&venue, &telephone.code(&venue, -90)).await, Err(Problem::BadCode));
    assert_eq!(sign_in(&venue, &code).await, Ok(()));
    assert_eq!(sign_in(&venue, recovery[0].expose()).await, Ok(()));

    let venue = venue.restart_after(TimeDelta::zero()).await;
    assert_eq!(sign_in(&venue, &code).await, Err(Problem::BadCode));
    assert_eq!(sign_in(&venue, recovery[0].expose()).await, Err(Problem::BadCode));
    assert_eq!(sign_in(&venue, recovery[1].expose()).await, Ok(()));
}

#[tokio::test]
async fn whoever_has_the_password_cannot_guess_codes_freely() {
    let (venue, telephone, _) = enrolled_broker().await;
    for _ in 0..5 {
        assert_eq!(sign_in(&venue, "wrong").await, Err(Problem::BadCode));
    }
    assert!(matches!(sign_in(&venue, &telephone.code(&venue, 0)).await, Err(Problem::Throttled { .. })));
}

#[tokio::test]
async fn a_reset_removes_a_lost_authenticator() {
    let (venue, ..) = enrolled_broker().await;
    let reset = venue.act("a.admin", Action::ResetSignIn { user: "a.broker".into() }).await.accepted();
    venue.redeem("a.broker", reset.invitation.unwrap().code.expose(), PASSWORD).await.unwrap();
    assert!(venue.sign_in("a.broker", PASSWORD).await.is_ok());
}

#[tokio::test]
async fn a_firm_can_require_one_without_cutting_those_who_are_trading() {
    let venue = Venue::open().await;
    venue.give_password("a.broker").await;
    let (mut administrator, mut trading) = (venue.wire("a.admin").await, venue.wire("a.second").await);
    administrator.submit(&venue.command(Action::RequireTotp { required: true })).await.accepted();
    trading.catch_up().await;

    let tokens = venue.sign_in("a.broker", PASSWORD).await.unwrap();
    let token = &tokens.access_token;
    assert!(tokens.must_enrol_totp);
    assert_eq!(venue.stream(token).await.err(), Some(Problem::TotpEnrolmentRequired));
    assert_eq!(venue.submit(token, &venue.command(Action::Halt)).await, Err(Problem::TotpEnrolmentRequired));
    assert_eq!(venue.ask(token, &Query::Firms).await, Err(Problem::TotpEnrolmentRequired));

    enrol(&venue, token).await;
    assert!(venue.stream(token).await.is_ok());
    let remove = || venue.post(TOTP_REMOVE).bearing(token).json(&Reauthenticate { password: PASSWORD.into() }).done();
    assert_eq!(remove().await, Err(Problem::TotpEnrolmentRequired));
    administrator.submit(&venue.command(Action::RequireTotp { required: false })).await.accepted();
    assert_eq!(remove().await, Ok(()));
    assert!(venue.sign_in("a.broker", PASSWORD).await.is_ok());
}

#[tokio::test]
async fn a_device_that_showed_only_the_password_gains_nothing_by_an_enrolment_elsewhere() {
    let venue = Venue::open().await;
    venue.give_password("a.broker").await;
    venue.act("a.admin", Action::RequireTotp { required: true }).await.accepted();
    let (intruder, owner) = (venue.sign_in("a.broker", PASSWORD).await.unwrap(), venue.device("a.broker").await);
    enrol(&venue, &owner.access_token).await;
    assert_eq!(venue.ask(&intruder.access_token, &Query::Firms).await, Err(Problem::Unauthenticated));
    assert!(venue.ask(&owner.access_token, &Query::Firms).await.is_ok());
}
