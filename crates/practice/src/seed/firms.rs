//! Admits the firms, with their people, clients, approval files and deposits.

use ringside_exchange::{Founded, Founding, Person};
use ringside_protocol::{Action, Decision};
use ringside_rules::{
    ClientCode, Currency, FirmId, Instant, Money, UserId,
    deal::DealCommand,
    firm::{ClientDetails, Filing, Role},
};

use crate::{
    PracticeError,
    backstage::Backstage,
    cast::{
        ADMINISTRATOR, BROKER, Company, FARM, FUEL_SELLER, MILL, NEWCOMER, OWN_FIRM, PEOPLE, POWER_PLANT, ROBOT_FIRMS,
        Seat,
    },
};

/// A traded order keeps its guarantee blocked, so this is enough for some hundreds of sessions.
const OWN_DEPOSIT: i64 = 10_000_000;
const ROBOT_DEPOSIT: i64 = 100_000_000_000;

/// The user as the broker of each client that already has orders.
pub(super) struct OwnSeats {
    pub fuel_seller: Seat,
    pub mill: Seat,
    pub power_plant: Seat,
}

fn founding(firm: Company, client: Company, people: Vec<Person>, deposit: i64) -> Founding {
    Founding {
        people,
        clients: vec![details(client)],
        deposits: [Currency::Ron, Currency::Mdl].map(|currency| (currency, Money::new(deposit.into()))).into(),
        ..Founding::new(firm.0, firm.1)
    }
}

fn details((name, tax_id): Company) -> ClientDetails {
    ClientDetails::named(name, tax_id)
}

pub(super) async fn found_own(backstage: &Backstage) -> Result<Founded, PracticeError> {
    let people = PEOPLE.map(|(login, name, role)| Person::new(login, name, [role]));
    Ok(backstage.operator.found_firm(founding(OWN_FIRM, FARM, people.into(), OWN_DEPOSIT)).await?)
}

/// Adds the other clients with their documents, and renews every approval file but the farm's.
pub(super) async fn bring_up_to_date(
    backstage: &Backstage,
    founded: Founded,
    now: Instant,
) -> Result<OwnSeats, PracticeError> {
    let (administrator, broker) = (UserId::from(ADMINISTRATOR), UserId::from(BROKER));
    let seat = |client| Seat { login: broker.clone(), firm: founded.firm.clone(), client };
    let seats = OwnSeats {
        fuel_seller: seat(add_client(backstage, &administrator, FUEL_SELLER).await?),
        mill: seat(add_client(backstage, &administrator, MILL).await?),
        power_plant: seat(add_client(backstage, &administrator, POWER_PLANT).await?),
    };
    add_client(backstage, &administrator, NEWCOMER).await?;

    let clients = [&founded.own_account, &seats.fuel_seller.client, &seats.mill.client, &seats.power_plant.client];
    let firms = backstage.operator.snapshot(&administrator).await?.firms;
    let samples = firms.iter().flat_map(|firm| firm.papers_of(&founded.own_account));
    let papers: Vec<_> = samples.map(|sample| sample.content.clone()).collect();
    for client in &clients[1..] {
        let command = DealCommand::FilePapers { client: (*client).clone(), papers: papers.clone() };
        backstage.act(&administrator, Action::Deal { command }).await?;
    }
    let files = firms.into_iter().flat_map(|firm| firm.approvals).map(|file| file.filing);
    for model in files.filter(|filing| filing.client.as_ref().is_none_or(|client| *client == founded.own_account)) {
        let holders = if model.client.is_some() { clients.map(Some).into() } else { vec![None] };
        for holder in holders {
            approve(backstage, &founded.firm, Filing { client: holder.cloned(), ..model.clone() }, now).await?;
        }
    }
    Ok(seats)
}

/// Files the papers as if they were issued `now`, and validates them.
async fn approve(backstage: &Backstage, firm: &FirmId, mut filing: Filing, now: Instant) -> Result<(), PracticeError> {
    let today = now.in_zone(filing.ring.zone).date_naive();
    filing.papers.iter_mut().for_each(|paper| paper.issued_on = Some(today));
    let filed = backstage.act(&ADMINISTRATOR.into(), Action::FileApproval { filing }).await?;
    let number = filed.number.ok_or_else(PracticeError::unexpected_answer)?;
    let validate = Action::DecideApproval { firm: firm.clone(), number, decision: Decision::Accept };
    backstage.act(&backstage.coordinator, validate).await.map(drop)
}

async fn add_client(backstage: &Backstage, by: &UserId, client: Company) -> Result<ClientCode, PracticeError> {
    let accepted = backstage.act(by, Action::AddClient { details: details(client) }).await?;
    accepted.client.ok_or_else(PracticeError::unexpected_answer)
}

pub(super) async fn found_robots(backstage: &Backstage) -> Result<[Seat; ROBOT_FIRMS.len()], PracticeError> {
    let mut seats = Vec::new();
    for (number, (firm, client)) in (1..).zip(ROBOT_FIRMS) {
        let login = format!("robot-{number}");
        let robot = Person::new(&login, "Broker robot", [Role::Broker, Role::Administrator]);
        let founded = backstage.operator.found_firm(founding(firm, client, vec![robot], ROBOT_DEPOSIT)).await?;
        let client = founded.clients.into_iter().next().unwrap_or(founded.own_account);
        seats.push(Seat { login: login.into(), firm: founded.firm, client });
    }
    seats.try_into().map_err(|_| PracticeError::unexpected_answer())
}
