//! Sets up a firm that is ready to trade, by the same commands that its people and a coordinator would send.

use std::collections::BTreeSet;

use ringside_protocol::{Accepted, Action, Decision, Outcome, Problem};
use ringside_rules::{
    ApprovalHolder, ClientCode, Currency, FirmId, Money, RingId, UserId,
    deal::DealCommand,
    firm::{
        Access, ClientDetails, DepositForm, DepositNotice, DocumentId, FiledPaper, Filing, Formalities, NewPaper,
        OrderPaper, Role, Upload,
    },
};

use crate::{Operator, floor::Floor, server::blocking};

const PAPER: &[u8] = b"Document demonstrativ, fara valoare.\nA sample document, of no value.\n";

#[derive(Debug, Clone)]
pub struct Founding {
    pub name: String,
    pub tax_id: String,
    pub rings: BTreeSet<RingId>,
    /// At least one must be an administrator. They get no password: the operator signs them in.
    pub people: Vec<Person>,
    /// Each gets a validated approval file, of sample documents, in every ring that asks for one, and a
    /// sample of each document that a ring asks with an order.
    pub clients: Vec<ClientDetails>,
    /// Confirmed payment orders.
    pub deposits: Vec<(Currency, Money)>,
}

#[derive(Debug, Clone)]
pub struct Person {
    pub login: String,
    pub name: String,
    pub access: Access,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Founded {
    pub firm: FirmId,
    pub own_account: ClientCode,
    /// In the order given.
    pub clients: Vec<ClientCode>,
}

/// The steps before the one that failed stand.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum FoundingError {
    #[error("a firm needs an administrator among its people")]
    NoAdministrator,
    #[error("none of the firm's rings trades in {0}")]
    NoRing(Currency),
    #[error("a step was refused: {0}")]
    Refused(ringside_rules::Refusal),
    #[error(transparent)]
    Declined(#[from] Problem),
}

impl Founding {
    /// A firm in every ring, with nobody and nothing yet.
    pub fn new(name: &str, tax_id: &str) -> Self {
        Self {
            name: name.into(),
            tax_id: tax_id.into(),
            rings: RingId::all().collect(),
            people: Vec::new(),
            clients: Vec::new(),
            deposits: Vec::new(),
        }
    }
}

impl Person {
    pub fn new(login: &str, name: &str, roles: impl IntoIterator<Item = Role>) -> Self {
        Self { login: login.into(), name: name.into(), access: Access::unrestricted(roles) }
    }
}

impl Operator {
    /// For a practice market and for tests. It all takes one commit.
    pub async fn found_firm(&self, founding: Founding) -> Result<Founded, FoundingError> {
        let place = self.server.place.clone();
        let paper = blocking(move || place.documents()?.write(PAPER)).await?.map_err(|_| Problem::Unavailable)?;
        let coordinator = self.coordinator();
        self.server.sequencer.call(move |floor| Ok(found(floor, coordinator, founding, &paper))).await?
    }
}

fn found(
    floor: &mut Floor,
    coordinator: UserId,
    founding: Founding,
    paper: &DocumentId,
) -> Result<Founded, FoundingError> {
    let Founding { name, tax_id, rings, mut people, clients, deposits } = founding;
    let first = people.iter().position(|person| person.access.roles.contains(&Role::Administrator));
    let first = people.remove(first.ok_or(FoundingError::NoAdministrator)?);

    let admitted = accepted(floor, &coordinator, Action::AdmitFirm { name, tax_id, rings: rings.clone() })?;
    let (firm, own_account) = (made(admitted.firm)?, made(admitted.client)?);
    let invite = Action::InviteAdministrator { firm: firm.clone(), login: first.login, name: first.name.clone() };
    let administrator = made(accepted(floor, &coordinator, invite)?.invitation)?.login;
    floor.vouch_for(&administrator);
    floor.uploaded(&administrator, paper.clone(), PAPER.len() as u64)?;

    let mut office = Office { floor, coordinator, administrator: administrator.clone(), firm: firm.clone() };
    office.ask(Action::EditUser { user: administrator, name: first.name, access: first.access })?;
    people.into_iter().try_for_each(|person| office.employ(person))?;
    let clients = clients.into_iter().map(|details| made(office.ask(Action::AddClient { details })?.client));
    let clients = clients.collect::<Result<Vec<_>, _>>()?;
    for &ring in &rings {
        let holders = match ring.approval {
            ApprovalHolder::Nobody => Vec::new(),
            ApprovalHolder::Firm => vec![None],
            ApprovalHolder::ClientToSell => clients.iter().chain([&own_account]).cloned().map(Some).collect(),
        };
        holders.into_iter().try_for_each(|client| office.approve(ring, client, paper))?;
    }
    clients.iter().chain([&own_account]).try_for_each(|client| office.fill_file(client, paper))?;
    for (currency, amount) in deposits {
        let ring = rings.iter().find(|ring| ring.currency == currency).ok_or(FoundingError::NoRing(currency))?;
        office.deposit(*ring, amount)?;
    }
    Ok(Founded { firm, own_account, clients })
}

/// A firm's administrator, with a coordinator who agrees to everything.
struct Office<'a> {
    floor: &'a mut Floor,
    coordinator: UserId,
    administrator: UserId,
    firm: FirmId,
}

impl Office<'_> {
    fn ask(&mut self, action: Action) -> Result<Accepted, FoundingError> {
        accepted(self.floor, &self.administrator, action)
    }

    fn employ(&mut self, Person { login, name, access }: Person) -> Result<(), FoundingError> {
        let invitation = made(self.ask(Action::Invite { login, name, access })?.invitation)?;
        self.floor.vouch_for(&invitation.login);
        Ok(())
    }

    fn approve(&mut self, ring: RingId, client: Option<ClientCode>, sample: &DocumentId) -> Result<(), FoundingError> {
        let issued_on = Some(self.floor.now().in_zone(ring.zone).date_naive());
        let papers = Formalities::of(ring).checklist.iter().filter_map(|line| line.first());
        let filed = |&paper| FiledPaper { paper, document: sample.clone(), file_name: "demo.txt".into(), issued_on };
        let filing = Filing { ring, client, papers: papers.map(filed).collect() };
        let number = made(self.ask(Action::FileApproval { filing })?.number)?;
        let validate = Action::DecideApproval { firm: self.firm.clone(), number, decision: Decision::Accept };
        accepted(self.floor, &self.coordinator, validate).map(drop)
    }

    fn fill_file(&mut self, client: &ClientCode, sample: &DocumentId) -> Result<(), FoundingError> {
        use OrderPaper::*;
        let file = Upload { document: sample.clone(), file_name: "demo.txt".into() };
        let papers = [DataSheet, Conformity, DeliveryAuthorisation, AnalysisReport, ProofOfOrigin];
        let papers = papers.map(|paper| NewPaper { paper, product: None, asset: None, file: file.clone() }).into();
        self.ask(Action::Deal { command: DealCommand::FilePapers { client: client.clone(), papers } }).map(drop)
    }

    fn deposit(&mut self, ring: RingId, amount: Money) -> Result<(), FoundingError> {
        let notice =
            DepositNotice { ring, form: DepositForm::PaymentOrder, amount, reference: "DEMO".into(), expires_on: None };
        let number = made(self.ask(Action::DeclareDeposit { notice })?.number)?;
        let confirm = Action::DecideDeposit { firm: self.firm.clone(), number, decision: Decision::Accept };
        accepted(self.floor, &self.coordinator, confirm).map(drop)
    }
}

fn accepted(floor: &mut Floor, by: &UserId, action: Action) -> Result<Accepted, FoundingError> {
    match floor.act(by, action)? {
        Outcome::Accepted(accepted) => Ok(accepted),
        Outcome::Refused { refusal } => Err(FoundingError::Refused(refusal)),
        Outcome::Declined { problem } => Err(problem.into()),
    }
}

/// What an accepted step always answers with.
fn made<T>(value: Option<T>) -> Result<T, FoundingError> {
    Ok(value.ok_or(Problem::Unavailable)?)
}
