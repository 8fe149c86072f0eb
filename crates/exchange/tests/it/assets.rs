//! The assets, commands and outcomes of the tests, in few words.

use std::{fmt::Debug, str::FromStr};

use chrono::{NaiveDate, NaiveTime};
use ringside_protocol::{Accepted, Outcome};
use ringside_rules::*;

pub(crate) fn read<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

/// A time of day in UTC, such as `10:31:00`, on the day of the tests.
pub(crate) fn time(of_day: &str) -> Instant {
    read::<NaiveDate>("2026-03-05").and_time(read::<NaiveTime>(of_day)).and_utc().into()
}

/// Estimated at 1,000 with a tick of 1 and a guarantee of 1%, so each tonne blocks 10. `buyer` asked for it, and in a
/// direct session buys from `seller`. Its stages start at 10:00, 10:30 and 11:00, and it ends at 11:15.
pub(crate) fn definition(ring: RingId, kind: Kind, buyer: FirmId, seller: FirmId) -> Definition {
    let asset = Asset {
        side: kind.is_single().then_some(Side::Buy),
        tick: read("1"),
        guarantee: Some(Guarantee::Rate { percent: read("1") }),
        commission_per_unit: ring.charges_per_unit(kind).then(|| read("0.05")),
        delta_t_seconds: (kind == Kind::DeltaT).then_some(120),
        ..Asset::new(ring, kind, "Marfă de probă", read("1000"))
    };
    let parties = match kind {
        Kind::Direct => Parties::Direct { buyer, seller },
        _ if kind.is_single() => Parties::Initiator { firm: buyer },
        _ => Parties::Anyone,
    };
    let schedule = Schedule {
        entry_deadline: None,
        opening: (kind != Kind::Direct).then(|| time("10:00:00")),
        free: time("10:30:00"),
        closing: matches!(kind, Kind::Ceiling | Kind::DeltaT).then(|| time("11:00:00")),
        end: (!kind.is_outcry()).then(|| time("11:15:00")),
    };
    Definition {
        asset,
        confidential: Confidential { parties, reference_price: kind.is_single().then(|| read("1000")) },
        schedule,
        steps: (kind == Kind::Outcry).then(|| Steps { main: read("4"), reserve: read("2"), last: read("1") }),
    }
}

pub(crate) fn entry(client: &ClientCode, side: Side, quantity: &str, price: &str) -> Command {
    let (quantity, price, attribute) = (Some(read(quantity)), Some(read(price)), Some(Attribute::Partial));
    Command::Enter { entry: Entry { quantity, price, attribute, ..Entry::new(client.clone(), side) } }
}

pub(crate) fn reprice(order: &OrderId, version: Option<u32>, price: &str) -> Command {
    Command::Amend { order: order.clone(), version, to: Amendment { price: Some(read(price)), ..Amendment::default() } }
}

pub(crate) trait Judged {
    fn accepted(self) -> Accepted;
    fn order(self) -> OrderId;
    fn reason(self) -> Reason;
}

impl Judged for Outcome {
    #[track_caller]
    fn accepted(self) -> Accepted {
        let Self::Accepted(accepted) = self else { panic!("not accepted: {self:?}") };
        accepted
    }

    #[track_caller]
    fn order(self) -> OrderId {
        self.accepted().order.unwrap()
    }

    #[track_caller]
    fn reason(self) -> Reason {
        let Self::Refused { refusal } = self else { panic!("not refused: {self:?}") };
        refusal.reason
    }
}
