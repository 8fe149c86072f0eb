//! Four firms and a coordinator around one asset, with the rules' effects applied as an exchange applies them.
//! Every command is judged twice, on whole books and on what its sender can see, and the verdicts must agree.

use std::collections::BTreeMap;

use chrono::{NaiveDateTime, TimeDelta};
use ringside_rules::{deal::*, firm::*, *};

use crate::story::{Story, definition, read, time};

/// Each has one broker, one client and one order, all with the firm's name. `i` initiates.
pub(super) const FIRMS: [&str; 4] = ["i", "a", "b", "c"];
pub(super) const COORDINATOR: &str = "x";
pub(super) const DEPOSIT: &str = "100000";

pub(super) const P: &str = "ro-petroleum";
pub(super) const M: &str = "md-petroleum";
pub(super) const E: &str = "ro-emissions";
pub(super) const G: &str = "ro-general";
pub(super) const V: &str = "ro-produce";

/// One single-competitive procedure of each ring.
pub(super) const RINGS: [(&str, Kind); 5] =
    [(P, Kind::Ceiling), (M, Kind::DeltaT), (E, Kind::DeltaT), (G, Kind::Ceiling), (V, Kind::Outcry)];

pub(super) fn asset() -> AssetId {
    "A-1".into()
}

/// Such as `2026-03-05 13:15`, in Bucharest and Chișinău.
pub(super) fn local(text: &str) -> Instant {
    let time = NaiveDateTime::parse_from_str(text, "%F %R").expect("a test writes its times plainly");
    time.and_local_timezone(chrono_tz::Europe::Bucharest).earliest().expect("the time exists").into()
}

pub(super) fn upload(name: &str) -> Upload {
    Upload { document: DocumentId(name.into()), file_name: name.into() }
}

#[derive(Default, Clone)]
pub(super) struct Shelf {
    pub deals: Deals,
    pub sessions: BTreeMap<AssetId, Session>,
    pub firms: BTreeMap<FirmId, (Firm, Exposure)>,
}

impl Books for Shelf {
    fn deals(&self) -> &Deals {
        &self.deals
    }

    fn session(&self, asset: &AssetId) -> Option<&Session> {
        self.sessions.get(asset)
    }

    fn account(&self, firm: &FirmId) -> Option<(&Firm, &Exposure)> {
        self.firms.get(firm).map(|(firm, exposure)| (firm, exposure))
    }

    fn all_sessions(&self) -> Vec<&Session> {
        self.sessions.values().collect()
    }

    fn all_firms(&self) -> Vec<&Firm> {
        self.firms.values().map(|(firm, _)| firm).collect()
    }
}

pub(super) struct World {
    pub books: Shelf,
    pub now: Instant,
}

fn user(name: &str) -> User {
    let role = if name == COORDINATOR { Role::Coordinator } else { Role::Broker };
    let (access, status) = (Access::unrestricted([role]), UserStatus::Password);
    User { id: name.into(), name: format!("Demo {name}"), access, disabled: false, status }
}

fn firm(name: &str) -> Firm {
    let mut firm = Firm::new(FirmProfile {
        id: name.into(),
        name: format!("Demo {name} SRL"),
        own_account: name.into(),
        rings: RingId::all().collect(),
        suspended: None,
        halt: None,
        requires_totp: false,
    });
    firm.absorb(FirmChange::Clients { clients: vec![Client::new(name.into(), ClientDetails::named(name, "DE900"))] });
    for (number, ring) in [(1, P), (2, M)] {
        let (form, reference) = (DepositForm::PaymentOrder, "OP".into());
        let notice = DepositNotice { ring: read(ring), form, amount: read(DEPOSIT), reference, expires_on: None };
        let (declared_at, status) = (Instant::default(), DepositStatus::Confirmed { at: Instant::default() });
        firm.absorb(FirmChange::Deposit { deposit: Deposit { number, notice, declared_at, status } });
    }
    firm
}

/// The usual asset, which accepts reserves. Each tonne blocks 10 in every ring.
pub(super) fn with_reserves(ring: &str, kind: Kind) -> Definition {
    let mut definition = definition(ring, kind);
    definition.asset.reserves = true;
    definition.asset.guarantee = Some(Guarantee::Rate { percent: read("1") });
    definition
}

impl World {
    /// At 08:00 UTC on Thursday 5 March 2026, with no asset.
    pub(super) fn new() -> Self {
        let firms = FIRMS.map(|name| (name.into(), (firm(name), Exposure::default()))).into();
        Self { books: Shelf { firms, ..Shelf::default() }, now: time("08:00:00") }
    }

    /// At the close of a session whose orders `enter` has put in.
    pub(super) fn after(definition: Definition, enter: impl FnOnce(&mut Story) -> &mut Story) -> Self {
        let mut story = Story::of(definition);
        enter(&mut story);
        while let Some(next) = story.session.next_deadline() {
            story.until(next);
        }
        let mut world = Self { now: story.now, ..Self::new() };
        world.apply(Effects { listed: Some(story.session), ..Effects::default() });
        world.apply(Effects::of_close(&world.books, &asset(), world.now).expect("the asset is listed"));
        world
    }

    /// `i` wanted 100 at up to 1,000 and got 40 from `a`. `b` offers 60 at 1,010, and `c` 80 at 1,020.
    pub(super) fn short(definition: Definition) -> Self {
        Self::after(definition, |story| {
            story.partial("i", 100, "1000").partial("a", 40, "990").partial("b", 60, "1010").partial("c", 80, "1020")
        })
    }

    /// `i` bought its 100 from `a` at 990. `b` offered 100 at 995, and `c` 150 at 998.
    pub(super) fn filled(definition: Definition) -> Self {
        Self::after(definition, |story| {
            story.partial("i", 100, "1000").partial("a", 100, "990").partial("b", 100, "995").partial("c", 150, "998")
        })
    }

    pub(super) fn apply(&mut self, Effects { listed, records, firms, changes }: Effects) {
        let books = &mut self.books;
        books.sessions.extend(listed.map(|session| (session.id().clone(), session)));
        if let Some((asset, records)) = records {
            let session = books.sessions.get_mut(&asset).expect("the asset is listed");
            records.iter().for_each(|record| session.apply(record));
        }
        for (firm, change) in firms {
            books.firms.get_mut(&firm).expect("the firm is a member").0.absorb(change);
        }
        changes.into_iter().for_each(|change| books.deals.absorb(change));
        for (session, order) in books.sessions.values().flat_map(|it| it.orders().iter().map(move |order| (it, order)))
        {
            let (_, exposure) = order.firm.as_ref().and_then(|firm| books.firms.get_mut(firm)).expect("it is a firm's");
            exposure.track(session.id(), session.asset(), order);
        }
    }

    pub(super) fn until(&mut self, now: Instant) -> &mut Self {
        while let Some((due, asset)) = self.books.deals.next_deadline().filter(|(due, _)| *due <= now) {
            let (asset, effects) = (asset.clone(), Effects::of_deadline(&self.books, asset, due));
            self.apply(effects.expect("the asset is listed"));
            assert_ne!(self.books.deals.next_deadline(), Some((due, &asset)), "a term ends once");
        }
        self.now = now;
        self
    }

    pub(super) fn wait(&mut self, span: TimeDelta) -> &mut Self {
        self.until(self.now + span)
    }

    /// What this person's terminal holds.
    pub(super) fn seen_by(&self, who: &str) -> Shelf {
        if who == COORDINATOR {
            return self.books.clone();
        }
        let (all, viewer, mut seen) = (&self.books, Viewer::Firm(who.into()), Shelf::default());
        seen.firms.insert(who.into(), all.firms[&who.into()].clone());
        let requests = all.deals.requests().map(|request| DealChange::from(request.clone()));
        for change in requests.chain(all.deals.calendars()).filter_map(|it| it.seen_by(&viewer, |_| None)) {
            seen.deals.absorb(change);
        }
        for (asset, session) in &all.sessions {
            seen.sessions.insert(asset.clone(), Session::from_view(session.view(&viewer)));
            let rows = all.deals.of(asset).rows_for(&viewer, session);
            seen.deals.absorb(DealChange::Asset { asset: asset.clone(), rows });
        }
        seen
    }

    fn acting<T>(&self, who: &str, books: &Shelf, work: impl FnOnce(Actor<'_>) -> T) -> T {
        let firm = (who != COORDINATOR).then(|| who.into());
        work(Actor { books, user: &user(who), firm: firm.as_ref(), now: self.now })
    }

    pub(super) fn in_terminal<T>(&self, who: &str, work: impl FnOnce(Actor<'_>) -> T) -> T {
        self.acting(who, &self.seen_by(who), work)
    }

    pub(super) fn judge(&mut self, who: &str, command: &DealCommand) -> Result<(), DealRefusal> {
        let code = format!("A-{}", self.books.sessions.len() + 1);
        let decided = self.acting(who, &self.books, |actor| actor.decide(command, |_| code.into()));
        let verdict = decided.as_ref().map(drop).map_err(Clone::clone);
        // Only the exchange knows another firm's account.
        if !verdict.as_ref().is_err_and(|refusal| refusal.fault == DealFault::InitiatorUncovered) {
            assert_eq!(self.in_terminal(who, |actor| actor.check(command)), verdict, "{who} sent {command:?}");
        }
        decided.map(|effects| self.apply(effects))
    }

    /// The refusal's code, if the command is refused.
    pub(super) fn send(&mut self, who: &str, command: DealCommand) -> Result<(), &'static str> {
        self.judge(who, &command).map_err(|refusal| match refusal.fault {
            DealFault::Trading { reason } => reason.code(),
            fault => fault.code(),
        })
    }

    #[track_caller]
    pub(super) fn does(&mut self, who: &str, command: DealCommand) -> &mut Self {
        assert_eq!(self.judge(who, &command), Ok(()), "{who} sent {command:?}");
        self
    }

    pub(super) fn session(&self) -> &Session {
        &self.books.sessions[&asset()]
    }

    pub(super) fn deal(&self) -> &Deal {
        self.books.deals.of(&asset())
    }

    pub(super) fn order(&self, firm: &str) -> &Order {
        self.session().order(&firm.into()).expect("the firm has an order")
    }

    pub(super) fn remainder(&self) -> &Remainder {
        self.deal().remainders().next().expect("the initiator has a remainder")
    }

    pub(super) fn contract(&self, trade: u32) -> &ExchangeContract {
        self.deal().contract(trade).expect("the trade has its contract")
    }

    pub(super) fn charge(&self, firm: &str) -> &Charge {
        self.deal().charge(&firm.into()).expect("the order owes commission")
    }

    pub(super) fn balance(&self, firm: &str) -> Balance {
        let ((firm, exposure), currency) = (&self.books.firms[&firm.into()], self.session().asset().ring.currency);
        firm.ledger.balance(currency, exposure, self.now)
    }

    /// What `i`, `a`, `b` and `c` block, in whole lei.
    pub(super) fn blocked(&self) -> [String; 4] {
        FIRMS.map(|firm| self.balance(firm).blocked.value().normalize().to_string())
    }

    /// How far each firm's deposit has moved.
    pub(super) fn gains(&self) -> [String; 4] {
        FIRMS.map(|firm| (self.balance(firm).deposited - read(DEPOSIT)).value().normalize().to_string())
    }

    /// Each as `a 40 @ 990`.
    pub(super) fn trades(&self) -> Vec<String> {
        self.session().trades().iter().map(|it| format!("{} {} @ {}", it.sell, it.quantity, it.price)).collect()
    }

    pub(super) fn choices(&self, who: &str) -> Vec<Choice> {
        self.in_terminal(who, |actor| actor.choices(&asset()))
    }

    pub(super) fn to_do(&self, who: &str) -> Vec<Task> {
        self.in_terminal(who, |actor| actor.to_do())
    }

    pub(super) fn needs(&self, firm: &str) -> Vec<Need> {
        self.in_terminal(firm, |actor| actor.releases(&firm.into())).into_iter().flat_map(|it| it.needs).collect()
    }

    fn parties(&self, trade: u32) -> [(String, Side); 2] {
        [Side::Buy, Side::Sell].map(|side| (self.contract(trade).terms.party(side).firm.to_string(), side))
    }

    pub(super) fn signature(&self, trade: u32, side: Side) -> DealCommand {
        DealCommand::Sign { asset: asset(), trade, side, hash: self.contract(trade).hash.clone() }
    }

    pub(super) fn both_sign(&mut self, trade: u32) -> &mut Self {
        for (firm, side) in self.parties(trade) {
            self.does(&firm, self.signature(trade, side));
        }
        self
    }

    pub(super) fn both_confirm(&mut self, trade: u32, fact: Fact) -> &mut Self {
        for (firm, side) in self.parties(trade) {
            self.does(&firm, DealCommand::Confirm { asset: asset(), trade, side, fact });
        }
        self
    }

    /// At the grid's lowest rate, due as the ring has it. An order that owes nothing is passed over.
    pub(super) fn invoice(&mut self, firm: &str) -> &mut Self {
        let is_its = |it: &DealCommand| matches!(it, DealCommand::Invoice { order, .. } if order.as_str() == firm);
        let Some(mut command) = self.choices(COORDINATOR).into_iter().map(|it| it.command).find(is_its) else {
            assert_eq!(self.deal().charge(&firm.into()), None, "{firm} can be invoiced");
            return self;
        };
        if let DealCommand::Invoice { reference, .. } = &mut command {
            *reference = "F 1".into();
        }
        self.does(COORDINATOR, command)
    }

    pub(super) fn pay(&mut self, firm: &str) -> &mut Self {
        if self.invoice(firm).deal().charge(&firm.into()).is_some() {
            self.does(COORDINATOR, DealCommand::RecordPayment { asset: asset(), order: firm.into() });
        }
        self
    }
}

pub(super) fn report(trade: u32, side: Side, ground: Ground) -> DealCommand {
    DealCommand::Report { asset: asset(), trade, side, ground, note: "Notificare".into(), reserve: None }
}

pub(super) fn uphold(claim: u32) -> DealCommand {
    DealCommand::Uphold { asset: asset(), claim, exchange_share: None }
}

/// A command's name on the wire.
pub(super) fn name_of(command: &DealCommand) -> String {
    serde_json::json!(command)["type"].as_str().unwrap_or_default().to_owned()
}
