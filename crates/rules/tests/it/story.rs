//! Tells a session in the trade's words. Each order is named after its firm, and the initiator is `"i"`.

use std::{fmt::Debug, str::FromStr};

use chrono::{NaiveDate, NaiveTime, TimeDelta};
use ringside_rules::*;

pub(crate) fn read<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().expect("a test writes its values plainly")
}

/// A time of day, such as `10:31:00`, on the session's first day.
pub(crate) fn time(of_day: &str) -> Instant {
    read::<NaiveDate>("2026-03-05").and_time(read::<NaiveTime>(of_day)).and_utc().into()
}

pub(crate) fn steps(main: &str, reserve: &str, last: &str) -> Steps {
    Steps { main: read(main), reserve: read(reserve), last: read(last) }
}

/// Opening at 10:00, free at 10:30, closing at 11:00 and the end at 11:15, as far as `kind` has them.
pub(crate) fn schedule(kind: Kind) -> Schedule {
    Schedule {
        entry_deadline: None,
        opening: (kind != Kind::Direct).then(|| time("10:00:00")),
        free: time("10:30:00"),
        closing: matches!(kind, Kind::Ceiling | Kind::DeltaT).then(|| time("11:00:00")),
        end: (!kind.is_outcry()).then(|| time("11:15:00")),
    }
}

/// An asset estimated at 1,000 with a tick of 1, which `"i"` buys; in a direct session, from `"a"`.
pub(crate) fn definition(ring: &str, kind: Kind) -> Definition {
    let ring: RingId = read(ring);
    let has_reference = kind == Kind::DeltaT && ring.needs_validity_and_reference();
    let asset = Asset {
        side: kind.is_single().then_some(Side::Buy),
        tick: read("1"),
        guarantee: ring.usual_guarantee.is_none().then(|| Guarantee::Rate { percent: read("1") }),
        commission_per_unit: ring.charges_per_unit(kind).then(|| read("0.05")),
        delta_t_seconds: has_reference.then_some(120),
        ..Asset::new(ring, kind, "Marfă de probă", read("1000"))
    };
    let parties = match kind {
        Kind::Direct => Parties::Direct { buyer: "i".into(), seller: "a".into() },
        _ if kind.is_single() => Parties::Initiator { firm: "i".into() },
        _ => Parties::Anyone,
    };
    Definition {
        asset,
        confidential: Confidential { parties, reference_price: has_reference.then(|| read("900")) },
        schedule: schedule(kind),
        steps: (kind == Kind::Outcry).then(|| steps("10", "5", "1")),
    }
}

/// A firm with every approval, whose clients' codes start with its own name.
pub(crate) struct Account {
    pub firm: FirmId,
    pub free: Money,
}

impl Member for Account {
    fn firm(&self) -> &FirmId {
        &self.firm
    }

    fn has_client(&self, client: &ClientCode) -> bool {
        client.as_str().starts_with(self.firm.as_str())
    }

    fn approved_until(&self, _: RingId, _: Option<&ClientCode>) -> Option<NaiveDate> {
        Some(NaiveDate::MAX)
    }

    fn free_guarantee(&self, _: RingId) -> Money {
        self.free
    }
}

/// Ring numbers in the order of the clients' codes.
pub(crate) fn draw(clients: &[ClientCode]) -> Vec<u32> {
    (1..=clients.len() as u32).collect()
}

pub(crate) struct Story {
    pub session: Session,
    pub now: Instant,
}

impl Story {
    /// At the first moment that takes orders.
    pub(crate) fn of(definition: Definition) -> Self {
        let start = if definition.asset.kind.is_outcry() { time("08:00:00") } else { definition.schedule.start() };
        let session = Session::new("A-1".into(), definition).expect("the ring has such an asset");
        let mut story = Self { session, now: start };
        story.until(start);
        story
    }

    pub(crate) fn new(ring: &str, kind: Kind) -> Self {
        Self::of(definition(ring, kind))
    }

    pub(crate) fn until(&mut self, now: Instant) -> &mut Self {
        self.now = now;
        self.session.advance(now, &mut draw);
        self
    }

    pub(crate) fn at(&mut self, of_day: &str) -> &mut Self {
        self.until(time(of_day))
    }

    pub(crate) fn run_out(&mut self) -> &mut Self {
        self.until(self.now + TimeDelta::days(30))
    }

    /// The refusal's code, if the command is refused.
    pub(crate) fn send(&mut self, firm: &str, command: &Command) -> Result<(), &'static str> {
        let account = Account { firm: firm.into(), free: read("1000000000") };
        let checked = self.session.check(self.now, &account, command).map_err(|refusal| refusal.reason.code())?;
        self.session.execute(checked, Author::by_hand(firm.into()), || firm.into());
        Ok(())
    }

    /// An entry with all that the session requires. An empty `price` leaves it out.
    pub(crate) fn entry(&self, firm: &str, quantity: u32, price: &str, attribute: Attribute) -> Entry {
        let initiator_side = self.session.asset().side.unwrap_or(Side::Buy);
        let side = if firm.starts_with('i') { initiator_side } else { initiator_side.opposite() };
        Entry {
            quantity: Some(Quantity::new(quantity.into())),
            price: price.parse().ok(),
            attribute: Some(attribute),
            valid_until: self.session.required(OrderRole::Counter).validity.then(|| self.now + TimeDelta::days(10)),
            fuel: self.session.asset().fuel_terms().map(FuelTerms::least_offer).map(Box::new),
            ..Entry::new(firm.into(), side)
        }
    }

    pub(crate) fn enter(&mut self, entry: Entry) -> Result<(), &'static str> {
        let firm = entry.client.clone();
        self.send(firm.as_str(), &Command::Enter { entry })
    }

    pub(crate) fn partial(&mut self, firm: &str, quantity: u32, price: &str) -> &mut Self {
        self.enter(self.entry(firm, quantity, price, Attribute::Partial)).expect("the entry is accepted");
        self
    }

    pub(crate) fn total(&mut self, firm: &str, quantity: u32, price: &str) -> &mut Self {
        self.enter(self.entry(firm, quantity, price, Attribute::Total)).expect("the entry is accepted");
        self
    }

    pub(crate) fn reprice(&mut self, firm: &str, price: &str) -> Result<(), &'static str> {
        let to = Amendment { price: Some(read(price)), ..Amendment::default() };
        self.send(firm, &Command::Amend { order: firm.into(), version: None, to })
    }

    pub(crate) fn improve(&mut self, firm: &str, price: &str) -> &mut Self {
        self.reprice(firm, price).expect("the new price is accepted");
        self
    }

    pub(crate) fn direct(&mut self, direction: Direction) -> Result<(), AssetFault> {
        self.session.direct(self.now, &direction)?;
        self.until(self.now);
        Ok(())
    }

    pub(crate) fn order(&self, firm: &str) -> &Order {
        self.session.order(&firm.into()).expect("the firm has an order")
    }

    /// Each as `10:34:59 c 100 @ 20950`, naming the order that is not the initiator's.
    pub(crate) fn trades(&self) -> Vec<String> {
        let line = |trade: &Trade| {
            let counter = if trade.buy.as_str().starts_with('i') { &trade.sell } else { &trade.buy };
            let at = trade.at.in_zone(chrono_tz::UTC).time();
            format!("{at} {counter} {} @ {}", trade.quantity, trade.price)
        };
        self.session.trades().iter().map(line).collect()
    }
}
