//! A session told for a person: what happened when, then where each order stands.

use std::io::{self, Write};

use ringside_rules::{
    Amendment, Attribute, AuctionEnd, Command, Entry, Event, Kind, Order, OrderId, Paddle, Side, Stage, Status, Step,
    Trade,
};

use super::{
    outcome::Standing,
    run::{Happening, Run},
    scenario::Scenario,
    time::Clock,
};
use crate::output::{self, counted};

pub(super) fn tell(out: &mut dyn Write, scenario: &Scenario, run: &Run<'_>) -> io::Result<()> {
    let (asset, clock) = (run.session.asset(), scenario.clock);
    if let Some(title) = &scenario.title {
        writeln!(out, "{title}")?;
    }
    writeln!(out, "{}, {}, {} ({}), in {}\n", asset.ring, asset.kind, clock.date, clock.zone, asset.ring.currency)?;

    let teller = Teller { clock, kind: asset.kind };
    for happening in &run.history {
        let (at, line) = match happening {
            Happening::Record(record) => (record.at, teller.event(&record.event)),
            Happening::Refused { number, step, refusal } => {
                let (attempt, code) = (teller.attempt(&step.order, &step.command), refusal.reason.code());
                (step.at, Some(format!("Refused, step {number}: {} tries to {attempt}. {code}: {refusal}", step.firm)))
            }
        };
        if let Some(line) = line {
            writeln!(out, "{:12}  {line}", clock.show(at))?;
        }
    }
    if let (Some(until), false) = (scenario.until, run.session.stage() == Stage::Closed) {
        writeln!(out, "{:12}  The clock stops here; the stage is {}", clock.show(until), run.session.stage())?;
    }
    summarise(out, run)
}

fn summarise(out: &mut dyn Write, run: &Run<'_>) -> io::Result<()> {
    let session = &run.session;
    let line = |order: &Order| {
        let Standing { status, traded, guarantee, commission: [lowest, highest] } =
            Standing::of(order, session.asset());
        [
            order.id.to_string(),
            owner(order),
            side_word(order.side).to_owned(),
            status_word(status).to_owned(),
            format!("{traded} of {}", order.quantity),
            guarantee.to_string(),
            if lowest == highest { lowest.to_string() } else { format!("{lowest} to {highest}") },
        ]
    };
    writeln!(out)?;
    if !session.orders().is_empty() {
        let headers = ["Order", "Firm (client)", "Side", "Status", "Traded", "Guarantee", "Commission"];
        output::columns(out, headers, &session.orders().iter().map(line).collect::<Vec<_>>())?;
        writeln!(out)?;
    }
    let refused = run.history.iter().filter(|happening| matches!(happening, Happening::Refused { .. })).count();
    writeln!(out, "{}, {} refused.", counted(session.trades().len(), "trade"), counted(refused, "step"))
}

struct Teller {
    clock: Clock,
    kind: Kind,
}

impl Teller {
    /// `None` for what only moves a deadline, and for what no scenario can cause.
    fn event(&self, event: &Event) -> Option<String> {
        Some(match event {
            Event::Entered { order } => {
                let Order { id, side, price, quantity, attribute, .. } = &**order;
                let (quantity, attribute) = (Some(*quantity), Some(*attribute));
                let values = Amendment { price: *price, quantity, attribute, valid_until: order.valid_until() };
                format!("{} enters {id}: {}, {}", owner(order), side_word(*side), self.values(&values))
            }
            Event::Amended { order, to, by, .. } => format!("{} amends {order}: {}", by.user, self.values(to)),
            Event::Raised { order, price, by, .. } => format!("{} raises {order} at {price}", by.user),
            Event::Finalized { order, by } => format!("{} finalizes {order}", by.user),
            Event::Ended { order, by: Some(by), .. } => format!("{} withdraws {order}", by.user),
            Event::Ended { order, status, .. } => format!("Order {order} ends as {}", status_word(*status)),
            Event::Traded { trade: Trade { number, buy, sell, quantity, price, discount, .. }, .. } => {
                let discount = discount.map(|percent| format!(", a discount of {percent}%")).unwrap_or_default();
                format!("Trade {number}: {buy} buys {quantity} from {sell} at {price}{discount}")
            }
            Event::StageStarted { stage: Stage::Closed } => "The session closes".to_owned(),
            Event::StageStarted { stage } => format!("The {stage} stage starts"),
            Event::DeltaTStarted { ends } => format!("Δt starts, and runs until {}", self.clock.show(*ends)),
            Event::DeltaTStopped => "Δt stops".to_owned(),
            Event::Drawn { numbers } if self.kind == Kind::Outcry && !numbers.is_empty() => {
                let numbers: Vec<String> = numbers.iter().map(|(order, number)| format!("{order} {number}")).collect();
                format!("Ring numbers are drawn: {}", numbers.join(", "))
            }
            Event::Announced { price, step, paddles, .. } => {
                let out = paddles.iter().filter(|(_, paddle)| *paddle == Paddle::Out);
                let out: String = out.map(|(order, _)| format!("; {order} is out")).collect();
                format!("The coordinator announces {price}, on the {} step{out}", step_word(*step))
            }
            Event::AuctionEnded { end: AuctionEnd::Adjudicated { order } } => format!("Adjudicated to {order}"),
            Event::AuctionEnded { end: AuctionEnd::Exhausted } => "The auction ends with no paddle up".to_owned(),
            _ => return None,
        })
    }

    fn attempt(&self, order: &OrderId, command: &Command) -> String {
        match command {
            Command::Enter { entry } => {
                let Entry { price, quantity, attribute, valid_until, side, .. } = *entry;
                let values = self.values(&Amendment { price, quantity, attribute, valid_until });
                format!("enter {order} for {} ({}, {values})", entry.client, side_word(side))
            }
            Command::Amend { to, .. } => format!("amend {order} ({})", self.values(to)),
            Command::Withdraw { .. } => format!("withdraw {order}"),
            Command::Raise { price, .. } => format!("raise {order} at {price}"),
            Command::Finalize { .. } => format!("finalize {order}"),
        }
    }

    fn values(&self, values: &Amendment) -> String {
        let stated = [
            values.quantity.map(|quantity| format!("quantity {quantity}")),
            values.price.map(|price| format!("price {price}")),
            values
                .attribute
                .map(|attribute| if attribute == Attribute::Total { "Total" } else { "Partial" }.to_owned()),
            values.valid_until.map(|until| format!("valid until {}", self.clock.show(until))),
        ];
        let stated: Vec<String> = stated.into_iter().flatten().collect();
        if stated.is_empty() { "no values".to_owned() } else { stated.join(", ") }
    }
}

fn owner(order: &Order) -> String {
    order.firm.as_ref().zip(order.client()).map(|(firm, client)| format!("{firm} ({client})")).unwrap_or_default()
}

fn side_word(side: Side) -> &'static str {
    match side {
        Side::Buy => "buy",
        Side::Sell => "sell",
    }
}

fn status_word(status: Status) -> &'static str {
    match status {
        Status::Open => "open",
        Status::Filled => "filled",
        Status::Withdrawn => "withdrawn",
        Status::Expired => "expired",
        Status::Held => "held",
        Status::Reserve => "reserve",
    }
}

fn step_word(step: Step) -> &'static str {
    match step {
        Step::Main => "main",
        Step::Reserve => "reserve",
        Step::Final => "final",
    }
}
