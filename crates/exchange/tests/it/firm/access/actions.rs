//! Who may send each command. Everybody else tries it first, and then it must be accepted from those who may.

use ringside_protocol::{Action::*, *};
use ringside_rules::{Currency, Direction, Kind, Reason, RingId, Side, deal::DealCommand, firm::*};

use super::{Who, Who::*, assert_covers, tokens, type_of};
use crate::{
    assets::{Judged, entry, read, reprice},
    firm::conditions::return_of,
    schema::variants,
    venue::{COORDINATOR, Venue, trade},
};

struct Row {
    /// Who may send it, each with an action that suits the moment. The others try the first.
    senders: Vec<(Who, Action)>,
    /// It names nothing of firm `a`, so another firm sends it for itself.
    concerns_the_sender: bool,
}

fn only(who: Who, action: Action) -> Row {
    Row { senders: vec![(who, action)], concerns_the_sender: false }
}

fn own(who: Who, action: Action) -> Row {
    Row { senders: vec![(who, action)], concerns_the_sender: true }
}

impl Row {
    fn and(mut self, who: Who, action: Action) -> Self {
        self.senders.push((who, action));
        self
    }

    fn also(self, who: Who) -> Self {
        let action = self.senders[0].1.clone();
        self.and(who, action)
    }
}

async fn trading_rows(venue: &Venue) -> Vec<Row> {
    let (firm, client) = (venue.firm("a"), &venue.clients("a")[0]);
    let asset = venue.list("ro-emissions", Kind::DoubleOutcry).await;
    let order = venue.enter("a", &asset, Side::Buy, "10", "990").await.order();
    let colleagues = venue.trade("a.second", &asset, entry(client, Side::Buy, "10", "990")).await.order();
    let command = reprice(&order, None, "992");
    let definition = Box::new(venue.definition("ro-general", Kind::Ceiling));
    let day_off = DealCommand::SetDayOff { currency: Currency::Mdl, date: read("2026-03-06"), off: true };
    vec![
        // Each step of a deal has its row in `deals::access`.
        only(Coordinator, Deal { command: day_off }),
        only(Broker, trade(&asset, entry(client, Side::Buy, "10", "990"))),
        only(Broker, trade(&asset, reprice(&order, None, "991"))),
        only(Broker, TakeOver { asset: asset.clone(), order: colleagues }),
        only(Coordinator, RecordAloud { asset: asset.clone(), firm, broker: None, command }),
        only(Broker, trade(&asset, ringside_rules::Command::Withdraw { order })),
        only(Coordinator, Direct { asset, direction: Direction::Cancel { reason: "Anulare".into() } }),
        only(Coordinator, DefineAsset { definition }),
        own(Broker, Action::Halt).also(Administrator),
        own(Administrator, LiftHalt),
    ]
}

async fn client_rows(venue: &Venue) -> Vec<Row> {
    let details = |tax_id| ClientDetails::named("Client Demo Nou", tax_id);
    let client = venue.act("a.admin", AddClient { details: details("DE701") }).await.accepted().client.unwrap();
    let approvals = venue.snapshot("a.admin").await.firms.remove(0).approvals;
    let (filing, number) = (approvals[0].filing.clone(), approvals.len() as u32 + 1);
    vec![
        own(Administrator, AddClient { details: details("DE702") }),
        own(Administrator, ImportClients { rows: vec![ImportRow { code: None, details: details("DE703") }] }),
        only(Administrator, EditClient { client: client.clone(), details: details("DE704") }),
        only(Administrator, SetClientSuspended { client: client.clone(), suspended: true }),
        only(Administrator, SetClientLimits { client: client.clone(), limits: Limits::default() }),
        only(Administrator, RemoveClient { client }),
        only(Administrator, FileApproval { filing }),
        only(Coordinator, DecideApproval { firm: venue.firm("a"), number, decision: Decision::Accept }),
    ]
}

async fn people_rows(venue: &Venue) -> Vec<Row> {
    let (name, access) = (|| String::from("Demo"), || Access::unrestricted([Role::Viewer]));
    let deputy = InviteAdministrator { firm: venue.firm("a"), login: "a.deputy".into(), name: name() };
    venue.act(COORDINATOR, deputy).await.accepted();
    let device = async |user: &str| SignOutDevice { user: user.into(), device: venue.device(user).await.device };
    let disable = |user: &str| SetUserDisabled { user: user.into(), disabled: true };
    let reset = |user: &str| ResetSignIn { user: user.into() };
    vec![
        own(Administrator, Invite { login: "a.new".into(), name: name(), access: access() }),
        only(Administrator, EditUser { user: "a.second".into(), name: name(), access: access() }),
        own(Administrator, RequireTotp { required: false }),
        only(Viewer, device("a.viewer").await).and(Administrator, device("a.viewer").await),
        only(Administrator, device("a.second").await),
        only(Administrator, device("a.deputy").await).and(Coordinator, device("a.deputy").await),
        only(Administrator, reset("a.second")),
        only(Administrator, reset("a.deputy")).also(Coordinator),
        only(Administrator, disable("a.second")),
        only(Administrator, disable("a.deputy")).also(Coordinator),
        only(Coordinator, InviteCoordinator { login: "colleague".into(), name: name() }),
        only(Coordinator, reset("colleague")),
        only(Coordinator, disable("colleague")),
        only(Coordinator, InviteAdministrator { firm: venue.firm("a"), login: "a.third".into(), name: name() }),
        own(Administrator, MakeReadToken { name: name() }),
        own(Administrator, RevokeReadToken { number: 2 }),
    ]
}

fn account_rows(venue: &Venue) -> Vec<Row> {
    let (firm, ring, form) = (|| venue.firm("a"), read::<RingId>("ro-petroleum"), DepositForm::PaymentOrder);
    let notice = DepositNotice { ring, form, amount: read("300"), reference: "OP 1".into(), expires_on: None };
    vec![
        own(Administrator, DeclareDeposit { notice }),
        only(Coordinator, DecideDeposit { firm: firm(), number: 3, decision: Decision::Accept }),
        own(Administrator, RequestReallocation { currency: ring.currency, amount: read("1") }),
        own(Administrator, RequestReturn { request: return_of("10") }),
        own(Administrator, CancelReturn { number: 1 }),
        own(Administrator, RequestReturn { request: return_of("20") }),
        only(Coordinator, DecideReturn { firm: firm(), number: 2, decision: Decision::Accept }),
        only(Coordinator, AdmitFirm { name: "Demo Nou SRL".into(), tax_id: "DE800".into(), rings: [ring].into() }),
        only(Coordinator, CorrectFirm { firm: firm(), name: "Demo Corectat SRL".into(), tax_id: "DE801".into() }),
        only(Coordinator, GrantRings { firm: firm(), rings: [ring].into() }),
        only(Coordinator, SuspendFirm { firm: firm(), reason: "Verificare".into() }),
        only(Coordinator, ReinstateFirm { firm: firm() }),
    ]
}

/// All that firm `a` has.
async fn holdings(venue: &Venue) -> (Snapshot, Reply) {
    let tokens = venue.exchange.operator().query(&"a.admin".into(), Query::ReadTokens).await.unwrap();
    (venue.snapshot("a.admin").await, tokens)
}

#[tokio::test]
async fn every_command_is_refused_to_all_but_those_whose_work_it_is() {
    let venue = Venue::open().await;
    let tokens = tokens(&venue).await;
    let tables =
        [trading_rows(&venue).await, client_rows(&venue).await, people_rows(&venue).await, account_rows(&venue)];
    let rows: Vec<_> = tables.into_iter().flatten().collect();
    assert_covers(rows.iter().map(|row| type_of(&row.senders[0].1)), variants::<Action>());

    for Row { senders, concerns_the_sender } in rows {
        let (action, before) = (&senders[0].1, holdings(&venue).await);
        let may = |who| senders.iter().any(|(sender, _)| *sender == who);
        for (&who, token) in tokens.iter().filter(|(who, _)| !may(**who)) {
            let mut action = action.clone();
            // The whole exchange shares one list of logins.
            if let Invite { login, .. } = &mut action {
                *login = format!("invited-by-{who:?}");
            }
            let outcome = venue.submit(token, &venue.command(action.clone())).await;
            let is_right = match &outcome {
                _ if who.login().is_none() => outcome == Err(Problem::Unauthenticated),
                Ok(_) if may(who.counterpart()) && concerns_the_sender => true,
                Ok(Outcome::Refused { refusal }) if refusal.reason == Reason::RoleNotAllowed => true,
                Ok(outcome) => names_something_unknown(outcome),
                Err(_) => false,
            };
            assert!(is_right, "{who:?} sent {action:?} and got {outcome:?}");
        }
        assert!(holdings(&venue).await == before, "somebody changed the firm with {action:?}");
        for (who, action) in senders {
            let outcome = venue.submit(&tokens[&who], &venue.command(action.clone())).await;
            assert!(matches!(outcome, Ok(Outcome::Accepted(_))), "{who:?} sent {action:?} and got {outcome:?}");
        }
    }
}

/// What is not the sender's is as good as unknown, so a refusal does not even say that it exists.
fn names_something_unknown(outcome: &Outcome) -> bool {
    match outcome {
        Outcome::Refused { refusal } => matches!(refusal.reason, Reason::UnknownOrder | Reason::UnknownClient),
        Outcome::Declined { problem } => {
            matches!(problem, Problem::UnknownUser | Problem::Firm { fault: FirmFault::UnknownClient { .. } })
        }
        Outcome::Accepted(_) => false,
    }
}
