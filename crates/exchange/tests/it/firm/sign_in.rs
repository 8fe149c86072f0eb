//! Invitations, passwords, tokens and devices.

use ringside_protocol::{http::*, *};
use ringside_rules::{
    Kind, Side,
    firm::{Access, Role},
};

use crate::{
    assets::{Judged, entry},
    http::Request,
    venue::{COORDINATOR, Venue, trade},
};

pub(crate) const PASSWORD: &str = "motorină de iarnă";
const OTHER_PASSWORD: &str = "grâu de toamnă 26";

impl Venue {
    pub(super) async fn give_password(&self, user: &str) {
        self.exchange.operator().set_password(&user.into(), PASSWORD).await.unwrap();
    }

    pub(super) fn signing_in(&self, login: &str, password: &str, code: Option<&str>) -> Request {
        let body = SignIn {
            login: login.into(),
            password: password.into(),
            code: code.map(Secret::from),
            device: "PC".into(),
        };
        self.post(SIGN_IN).json(&body)
    }

    pub(super) async fn sign_in(&self, login: &str, password: &str) -> Result<Tokens, Problem> {
        self.signing_in(login, password, None).answer().await
    }

    pub(crate) async fn redeem(&self, login: &str, code: &str, password: &str) -> Result<Tokens, Problem> {
        let body = Redeem { login: login.into(), code: code.into(), password: password.into(), device: "PC".into() };
        self.post(REDEEM).json(&body).answer().await
    }

    pub(crate) async fn refresh(&self, tokens: &Tokens) -> Result<Tokens, Problem> {
        self.post(REFRESH).json(&Refresh { refresh_token: tokens.refresh_token.clone() }).answer().await
    }

    pub(crate) async fn honours(&self, tokens: &Tokens) -> bool {
        self.ask(&tokens.access_token, &Query::Firms).await.is_ok()
    }

    pub(crate) async fn assert_signed_out(&self, tokens: &Tokens) {
        assert_eq!(self.ask(&tokens.access_token, &Query::Firms).await, Err(Problem::Unauthenticated));
        assert_eq!(self.refresh(tokens).await, Err(Problem::SignedOut));
    }

    pub(crate) async fn invite(&self, login: &str) -> Invitation {
        let invite =
            Action::Invite { login: login.into(), name: "Demo".into(), access: Access::unrestricted([Role::Broker]) };
        self.act("a.admin", invite).await.accepted().invitation.unwrap()
    }
}

#[tokio::test]
async fn an_invitation_sets_a_password_once() {
    let venue = Venue::open().await;
    let code = venue.invite("Nou").await.code;
    assert_eq!(venue.sign_in("nou", "").await, Err(Problem::BadCredentials));
    assert_eq!(venue.redeem("a.broker", code.expose(), PASSWORD).await, Err(Problem::BadCode));
    assert_eq!(venue.redeem("nou", "AAAA-AAAA-AAAA-AAAA", PASSWORD).await, Err(Problem::BadCode));
    for weak in ["scurtă", "aaaaaaaaaaaaaaaa"] {
        assert!(matches!(venue.redeem("nou", code.expose(), weak).await, Err(Problem::WeakPassword { .. })));
    }

    let as_typed = code.expose().to_lowercase().replace('-', " ");
    assert!(venue.honours(&venue.redeem("nou", &as_typed, PASSWORD).await.unwrap()).await);
    assert_eq!(venue.redeem("nou", code.expose(), OTHER_PASSWORD).await, Err(Problem::BadCode));
    assert_eq!(venue.sign_in("nou", OTHER_PASSWORD).await, Err(Problem::BadCredentials));
    assert_eq!(venue.sign_in("nobody", PASSWORD).await, Err(Problem::BadCredentials));
    assert_eq!(venue.sign_in(" NOU ", PASSWORD).await.unwrap().user, "nou".into());
}

#[tokio::test]
async fn an_invitation_expires() {
    let venue = Venue::open().await;
    let invitation = venue.invite("nou").await;
    venue.clock().advance_to(invitation.expires_at);
    assert_eq!(venue.redeem("nou", invitation.code.expose(), PASSWORD).await, Err(Problem::BadCode));
}

#[tokio::test]
async fn a_reset_ends_the_old_password_and_every_device() {
    let venue = Venue::open().await;
    venue.give_password("a.broker").await;
    let old = venue.sign_in("a.broker", PASSWORD).await.unwrap();
    let wire = venue.stream(&old.access_token).await.unwrap();

    let reset = venue.act("a.admin", Action::ResetSignIn { user: "a.broker".into() }).await.accepted();
    assert_eq!(wire.bye().await, Bye::SignedOut);
    venue.assert_signed_out(&old).await;
    assert_eq!(venue.sign_in("a.broker", PASSWORD).await, Err(Problem::BadCredentials));
    assert!(venue.redeem("a.broker", reset.invitation.unwrap().code.expose(), OTHER_PASSWORD).await.is_ok());
}

#[tokio::test]
async fn a_new_password_needs_the_old_one_and_signs_out_the_other_devices() {
    let venue = Venue::open().await;
    venue.give_password("a.broker").await;
    let (here, there) = (venue.device("a.broker").await, venue.device("a.broker").await);
    let change = |password: &str| {
        let body = ChangePassword { password: password.into(), new_password: OTHER_PASSWORD.into() };
        venue.post(http::PASSWORD).bearing(&here.access_token).json(&body).done()
    };
    assert_eq!(change("a guess").await, Err(Problem::BadCredentials));
    assert_eq!(change(PASSWORD).await, Ok(()));
    assert!(venue.honours(&here).await);
    venue.assert_signed_out(&there).await;
    assert_eq!(venue.sign_in("a.broker", PASSWORD).await, Err(Problem::BadCredentials));
    assert!(venue.sign_in("a.broker", OTHER_PASSWORD).await.is_ok());
}

#[tokio::test]
async fn disabling_a_broker_cuts_the_stream_before_its_next_command() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    venue.give_password("a.broker").await;
    let tokens = venue.at("10:00:00").device("a.broker").await;
    let mut wire = venue.stream(&tokens.access_token).await.unwrap();
    let disable = |disabled| venue.act("a.admin", Action::SetUserDisabled { user: "a.broker".into(), disabled });

    disable(true).await.accepted();
    wire.post(&venue.command(trade(&asset, entry(&venue.clients("a")[0], Side::Buy, "10", "990")))).await;
    assert_eq!(wire.bye().await, Bye::SignedOut);
    assert_eq!(venue.session(&asset).await.orders(), []);
    assert_eq!(venue.sign_in("a.broker", PASSWORD).await, Err(Problem::BadCredentials));

    disable(false).await.accepted();
    venue.assert_signed_out(&tokens).await;
    assert!(venue.sign_in("a.broker", PASSWORD).await.is_ok());
}

#[tokio::test]
async fn signing_out_a_device_cuts_its_stream_and_no_other() {
    let venue = Venue::open().await;
    let [desk, laptop, home] =
        [venue.device("a.broker").await, venue.device("a.broker").await, venue.device("a.broker").await];
    let open = async |tokens: &Tokens| venue.stream(&tokens.access_token).await.unwrap();
    let (mut at_desk, on_laptop, at_home) = (open(&desk).await, open(&laptop).await, open(&home).await);

    venue
        .act("a.admin", Action::SignOutDevice { user: laptop.user.clone(), device: laptop.device.clone() })
        .await
        .accepted();
    assert_eq!(on_laptop.bye().await, Bye::SignedOut);
    venue.assert_signed_out(&laptop).await;
    venue.post(SIGN_OUT).bearing(&home.access_token).done().await.unwrap();
    assert_eq!(at_home.bye().await, Bye::SignedOut);
    venue.assert_signed_out(&home).await;

    let Reply::Devices { devices } = at_desk.query(Query::Devices { user: desk.user }).await else { panic!("no list") };
    assert_eq!(devices.into_iter().map(|it| (it.id, it.connected)).collect::<Vec<_>>(), [(desk.device, true)]);
}

#[tokio::test]
async fn a_change_of_role_holds_at_once_on_an_open_stream() {
    let venue = Venue::open().await;
    let (mut broker, administrator) = (venue.wire("a.broker").await, venue.wire("a.admin").await);
    let make = |user: &str, role| Action::EditUser {
        user: user.into(),
        name: "Demo".into(),
        access: Access::unrestricted([role]),
    };

    venue.act("a.admin", make("a.broker", Role::Viewer)).await.accepted();
    assert_eq!(broker.submit(&venue.command(Action::Halt)).await.reason().code(), "role_not_allowed");
    let outcome = venue.act("a.admin", make("a.admin", Role::Broker)).await;
    assert_eq!(outcome, Outcome::Declined { problem: Problem::LastAdministrator });
    assert!(matches!(venue.act("a.admin", make("a.admin", Role::Coordinator)).await, Outcome::Declined { .. }));

    venue.act("a.admin", make("a.second", Role::Administrator)).await.accepted();
    venue.act("a.second", make("a.admin", Role::Viewer)).await.accepted();
    assert_eq!(administrator.bye().await, Bye::RolesChanged);
}

#[tokio::test]
async fn the_last_coordinator_cannot_leave_the_exchange_to_its_scripts() {
    let venue = Venue::open().await;
    venue.exchange.operator().script_tokens().await.unwrap();
    let outcome = venue.act(COORDINATOR, Action::SetUserDisabled { user: COORDINATOR.into(), disabled: true }).await;
    assert_eq!(outcome, Outcome::Declined { problem: Problem::LastAdministrator });
}

#[tokio::test]
async fn guessing_is_slowed_and_puts_no_broker_out_of_a_session() {
    let venue = Venue::open_with(|config| config.behind_tls_proxy = true).await;
    let asset = venue.list("ro-petroleum", Kind::Double).await;
    venue.at("10:00:00").give_password("a.broker").await;
    let attempt =
        |password, from: &str| venue.signing_in("a.broker", password, None).coming_from(from).answer::<Tokens>();
    let tokens = attempt(PASSWORD, "192.0.2.1").await.unwrap();
    let mut wire = venue.stream(&tokens.access_token).await.unwrap();

    for guess in 0..5 {
        assert_eq!(attempt("a guess", &format!("198.51.100.{guess}")).await, Err(Problem::BadCredentials));
    }
    assert_eq!(attempt(PASSWORD, "192.0.2.1, 198.51.100.9").await, Err(Problem::Throttled { retry_in_seconds: 2 }));
    venue.at("10:00:02");
    assert_eq!(attempt("a guess", "198.51.100.9").await, Err(Problem::BadCredentials));
    assert_eq!(attempt("a guess", "198.51.100.9").await, Err(Problem::Throttled { retry_in_seconds: 4 }));
    assert!(attempt(PASSWORD, "192.0.2.1").await.is_ok(), "the broker's own desk is not slowed by strangers");

    for _ in 0..5 {
        assert_eq!(attempt("a guess", "192.0.2.1").await, Err(Problem::BadCredentials));
    }
    assert!(matches!(attempt(PASSWORD, "192.0.2.1").await, Err(Problem::Throttled { .. })));
    wire.submit(&venue.command(trade(&asset, entry(&venue.clients("a")[0], Side::Buy, "10", "990")))).await.accepted();
    let renewed = venue.refresh(&tokens).await.unwrap();
    assert!(venue.stream(&renewed.access_token).await.is_ok(), "nor does a guesser in the office stop a reconnection");
}
