//! One session and its firms, worked as the exchange works them: the clock, every check, the command, and the
//! firms' running totals. Only the journal and the network are left out.

use anyhow::{Context, Result};
use chrono::NaiveDate;
use ringside_rules::{
    ApprovalHolder, Author, ClientCode, Command, Definition, FirmId, Instant, Kind, Money, OrderId, Record, Refusal,
    RingId, Session,
    firm::{
        Access, ApprovalFile, ApprovalStatus, Client, ClientDetails, ClientPaper, Deposit, DepositForm, DepositNotice,
        DepositStatus, DocumentId, Exposure, Filing, Firm, FirmChange, FirmProfile, Limit, Limits, NewPaper, Role,
        Trader, Upload, User, UserStatus,
    },
};

/// Thursday 5 March 2026, 10:00 in Bucharest.
pub(crate) const OPENING: Instant = Instant::from_millis(1_772_697_600_000);
pub(crate) const AMPLE: i64 = 1_000_000_000_000;

/// The first ring with a double-competitive session and a guarantee of its own.
pub(crate) fn double_ring() -> Result<RingId> {
    let fits = |ring: &RingId| ring.kinds().contains(&Kind::Double) && ring.usual_guarantee.is_some();
    RingId::all().find(fits).context("no ring has a double-competitive session")
}

pub(crate) struct Step {
    pub(crate) at: Instant,
    /// Its place among the firms.
    pub(crate) firm: usize,
    /// The order that it enters or acts on.
    pub(crate) order: OrderId,
    pub(crate) command: Command,
}

/// A firm with one broker. The broker and every client have limits, so that those are checked too.
#[derive(Clone)]
pub(crate) struct Member {
    firm: Firm,
    broker: User,
    exposure: Exposure,
}

impl Member {
    pub(crate) fn new(id: FirmId, ring: RingId, deposit: Money, clients: Vec<ClientCode>) -> Self {
        let ample = Some(Money::new(AMPLE.into()));
        let limits = Limits(vec![Limit { currency: ring.currency, order_value: ample, open_value: ample }]);
        let broker = User {
            id: format!("broker-{id}").into(),
            name: "Demo Broker".into(),
            access: Access { limits: limits.clone(), ..Access::unrestricted([Role::Broker]) },
            disabled: false,
            status: UserStatus::Password,
        };
        let (name, own_account, rings) = (format!("Demo {id} SRL"), id.as_str().into(), [ring].into());
        let profile = FirmProfile { id, name, own_account, rings, suspended: None, halt: None, requires_totp: false };
        let mut firm = Firm::new(profile);
        let client = |code| Client { limits: limits.clone(), ..Client::new(code, ClientDetails::named("Demo", "")) };
        firm.absorb(FirmChange::Clients { clients: clients.into_iter().map(client).collect() });
        let (form, reference) = (DepositForm::PaymentOrder, "DEMO".into());
        let notice = DepositNotice { ring, form, amount: deposit, reference, expires_on: None };
        let (declared_at, status) = (Instant::default(), DepositStatus::Confirmed { at: Instant::default() });
        firm.ledger.deposits.push(Deposit { number: 1, notice, declared_at, status });
        Self { firm, broker, exposure: Exposure::default() }
    }

    /// Validates the approval file that the ring asks of this client, or of the firm.
    pub(crate) fn approve(&mut self, ring: RingId, client: Option<ClientCode>, valid_until: NaiveDate) {
        let client = client.filter(|_| ring.approval == ApprovalHolder::ClientToSell);
        self.firm.approvals.push(ApprovalFile {
            number: self.firm.approvals.len() as u32 + 1,
            filing: Filing { ring, client, papers: Vec::new() },
            filed_on: NaiveDate::MIN,
            valid_until,
            status: ApprovalStatus::Validated { at: Instant::default() },
        });
    }

    /// Files the documents that a client needs to sell in this session.
    pub(crate) fn file_papers(&mut self, client: &ClientCode, definition: &Definition) {
        for paper in definition.asset.checklist(ringside_rules::Side::Sell, true).into_iter().flatten() {
            let file = Upload { document: DocumentId(String::new()), file_name: "demo.txt".into() };
            self.firm.papers.push(ClientPaper {
                number: self.firm.papers.len() as u32 + 1,
                client: client.clone(),
                content: NewPaper { paper, product: None, asset: None, file },
                filed_at: Instant::default(),
                withdrawn_at: None,
            });
        }
    }
}

#[derive(Clone)]
pub(crate) struct Trading {
    pub(crate) session: Session,
    members: Vec<Member>,
}

impl Trading {
    pub(crate) fn new(definition: Definition, members: Vec<Member>) -> Result<Self> {
        Ok(Self { session: Session::new("DEMO-2026-0001".into(), definition)?, members })
    }

    pub(crate) fn take(&mut self, step: &Step) -> Result<(), Refusal> {
        let due = self.session.advance(step.at, &mut |_| Vec::new());
        self.track(&due);
        let Member { firm, broker, exposure } = &self.members[step.firm];
        let trader = Trader { firm, user: broker, exposure, now: step.at };
        let checked = self.session.check(step.at, &trader, &step.command)?;
        let records = self.session.execute(checked, Author::by_hand(broker.id.clone()), || step.order.clone());
        self.track(&records);
        Ok(())
    }

    fn track(&mut self, records: &[Record]) {
        let session = &self.session;
        records.iter().flat_map(Record::orders).filter_map(|id| session.order(id)).for_each(|order| {
            if let Some(member) = self.members.iter_mut().find(|member| order.is_of(member.firm.id())) {
                member.exposure.track(session.id(), session.asset(), order);
            }
        });
    }

    /// Whether the firms' running totals equal what their orders block.
    pub(crate) fn totals_are_right(&self) -> bool {
        self.members.iter().all(|Member { firm, exposure, .. }| {
            let own = self.session.orders().iter().filter(|order| order.is_of(firm.id()));
            own.map(|order| order.guarantee()).sum::<Money>() == exposure.blocked(self.session.asset().ring.currency)
        })
    }
}
