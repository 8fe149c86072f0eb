//! The guarantee and the firm's own conditions hold at the exchange, whatever a terminal lets through.

use chrono::TimeDelta;
use ringside_protocol::{Action, Decision, Outcome, Problem};
use ringside_rules::{Side::*, firm::*, *};

use crate::{
    assets::{Judged, entry, read, reprice},
    venue::{COORDINATOR, Venue, trade},
};

/// At 10:00, when both take orders.
pub(super) async fn two_assets() -> (Venue, AssetId, AssetId) {
    let venue = Venue::open().await;
    let (one, two) = (venue.list("ro-petroleum", Kind::Double).await, venue.list("ro-emissions", Kind::Double).await);
    venue.at("10:00:00");
    (venue, one, two)
}

pub(super) fn broker_with(access: Access) -> Action {
    Action::EditUser { user: "a.broker".into(), name: "Demo".into(), access }
}

fn short(needed: &str, available: &str, shortfall: &str) -> Reason {
    Reason::GuaranteeInsufficient { needed: read(needed), available: read(available), shortfall: read(shortfall) }
}

#[tokio::test]
async fn one_deposit_backs_the_orders_in_all_assets_of_its_currency() {
    let venue = Venue::open().await;
    let (one, two) = (venue.list("ro-petroleum", Kind::Double).await, venue.list("ro-emissions", Kind::Double).await);
    let in_moldova = venue.list("md-petroleum", Kind::DeltaT).await;
    let order = venue.at("10:00:00").enter("c", &one, Buy, "40", "990").await.order();
    assert_eq!(venue.enter("c", &two, Buy, "31", "990").await.reason(), short("310", "300", "10"));
    venue.enter("c", &two, Buy, "30", "990").await.accepted();
    venue.enter("i", &in_moldova, Buy, "70", "990").await.accepted();
    venue.enter("c", &in_moldova, Sell, "70", "1000").await.accepted();

    let venue = venue.restart_after(TimeDelta::zero()).await;
    assert_eq!(venue.enter("c", &one, Buy, "1", "990").await.reason(), short("10", "0", "10"));
    venue.trade("c.broker", &one, reprice(&order, None, "999")).await.accepted();
    venue.trade("c.broker", &one, Command::Withdraw { order }).await.accepted();
    venue.enter("c", &two, Buy, "40", "990").await.accepted();
}

#[tokio::test]
async fn two_colleagues_cannot_spend_the_same_guarantee() {
    let (venue, one, two) = two_assets().await;
    let (mut first, mut second) = (venue.wire("c.broker").await, venue.wire("c.second").await);
    let [here, there] =
        [&one, &two].map(|asset| venue.command(trade(asset, entry(&venue.clients("c")[0], Buy, "50", "990"))));
    let outcomes = <[_; 2]>::from(tokio::join!(first.submit(&here), second.submit(&there)));
    let refused = outcomes.into_iter().filter(|outcome| !matches!(outcome, Outcome::Accepted(_)));
    assert_eq!(refused.map(Judged::reason).collect::<Vec<_>>(), [short("500", "200", "300")]);
}

#[tokio::test]
async fn money_backs_orders_from_its_confirmation_until_it_is_asked_back() {
    let (venue, asset, _) = two_assets().await;
    let (ring, form) = (read("ro-petroleum"), DepositForm::PaymentOrder);
    let notice = DepositNotice { ring, form, amount: read("300"), reference: "OP 1".into(), expires_on: None };
    let number = venue.act("c.admin", Action::DeclareDeposit { notice }).await.accepted().number.unwrap();
    assert_eq!(venue.enter("c", &asset, Buy, "80", "990").await.reason(), short("800", "700", "100"));
    let confirm = Action::DecideDeposit { firm: venue.firm("c"), number, decision: Decision::Accept };
    venue.act(COORDINATOR, confirm).await.accepted();
    venue.enter("c", &asset, Buy, "80", "990").await.accepted();

    let ask_back = |amount| venue.act("c.admin", Action::RequestReturn { request: return_of(amount) });
    let problem = Problem::from(FirmFault::NotEnough { available: read("200") });
    assert_eq!(ask_back("201").await, Outcome::Declined { problem });
    ask_back("200").await.accepted();
    assert_eq!(venue.enter("c", &asset, Buy, "1", "990").await.reason(), short("10", "0", "10"));
}

pub(crate) fn return_of(amount: &str) -> ReturnRequest {
    let (bank, iban) = ("Banca Demo".into(), "RO49AAAA1B31007593840000".into());
    ReturnRequest { currency: Currency::Ron, amount: read(amount), bank, iban }
}

#[tokio::test]
async fn each_ban_stops_entries_and_amendments_and_never_a_withdrawal() {
    let (venue, asset, _) = two_assets().await;
    let (firm, client) = (venue.firm("a"), venue.clients("a")[0].clone());
    let details = venue.snapshot("a.admin").await.firms[0].clients[&client].details.clone();
    let mandate = |until| Action::EditClient {
        client: client.clone(),
        details: ClientDetails { mandate_until: Some(read(until)), ..details.clone() },
    };
    let suspend = |suspended| Action::SetClientSuspended { client: client.clone(), suspended };
    let rings = |rings| Action::GrantRings { firm: firm.clone(), rings };
    let free = Access::unrestricted([Role::Broker]);
    let no_client = broker_with(Access { clients: Some([].into()), ..free.clone() });
    let no_ring = broker_with(Access { rings: Some([].into()), ..free.clone() });
    let suspend_firm = Action::SuspendFirm { firm: firm.clone(), reason: "Verificare".into() };
    let bans = [
        ("a.admin", suspend(true), suspend(false), Reason::ClientSuspended),
        ("a.admin", mandate("2026-03-04"), mandate("2026-03-05"), Reason::MandateLapsed { until: read("2026-03-04") }),
        ("a.admin", Action::Halt, Action::LiftHalt, Reason::Halted),
        ("a.admin", no_client, broker_with(free.clone()), Reason::ClientNotAssigned),
        ("a.admin", no_ring, broker_with(free), Reason::RingNotGranted),
        (COORDINATOR, rings([].into()), rings(RingId::all().collect()), Reason::RingNotGranted),
        (COORDINATOR, suspend_firm, Action::ReinstateFirm { firm: firm.clone() }, Reason::FirmSuspended),
    ];
    for (by, ban, lift, reason) in bans {
        let order = venue.enter("a", &asset, Buy, "10", "990").await.order();
        venue.act(by, ban).await.accepted();
        assert_eq!(venue.enter("a", &asset, Buy, "10", "990").await.reason(), reason);
        assert_eq!(venue.trade("a.broker", &asset, reprice(&order, None, "991")).await.reason(), reason);
        venue.enter("b", &asset, Buy, "10", "990").await.accepted();
        venue.trade("a.broker", &asset, Command::Withdraw { order }).await.accepted();
        venue.act(by, lift).await.accepted();
    }
    venue.enter("a", &asset, Buy, "10", "990").await.accepted();
}

#[tokio::test]
async fn a_command_called_aloud_is_held_to_the_firms_conditions() {
    let venue = Venue::open().await;
    let asset = venue.list("ro-petroleum", Kind::DoubleOutcry).await;
    let aloud = |broker: &str, quantity| {
        let (firm, command) = (venue.firm("c"), entry(&venue.clients("c")[0], Buy, quantity, "990"));
        venue.act(COORDINATOR, Action::RecordAloud { asset: asset.clone(), firm, broker: Some(broker.into()), command })
    };
    assert_eq!(aloud("c.broker", "71").await.reason(), short("710", "700", "10"));
    assert_eq!(aloud("c.viewer", "10").await.reason(), Reason::RoleNotAllowed);
    assert_eq!(aloud("a.broker", "10").await, Outcome::Declined { problem: Problem::UnknownUser });
    let order = aloud("c.broker", "10").await.order();
    assert!(venue.session(&asset).await.order(&order).unwrap().owner.as_ref().unwrap().last_by.aloud);
    venue.act("c.second", Action::Halt).await.accepted();
    assert_eq!(aloud("c.broker", "10").await.reason(), Reason::Halted);
}
