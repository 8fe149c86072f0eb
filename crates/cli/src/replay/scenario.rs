//! A scenario that is known to make sense: a session, its firms, and commands in time order.

use std::collections::{BTreeMap, HashMap};

use ringside_rules::{Amendment, Asset, ClientCode, Command, Entry, FirmId, Instant, Kind, OrderId, Session};

use super::{
    asset,
    fault::Fault,
    firm::{self, Firms},
    format,
    time::Clock,
};

pub(super) struct Scenario {
    pub(super) title: Option<String>,
    pub(super) clock: Clock,
    /// Before anything has happened.
    pub(super) session: Session,
    pub(super) firms: Firms,
    /// Empty outside a single-competitive outcry.
    pub(super) ring_numbers: BTreeMap<ClientCode, format::Whole>,
    pub(super) steps: Vec<Step>,
    pub(super) until: Option<Instant>,
    pub(super) expect: Option<serde_json::Value>,
}

pub(super) struct Step {
    pub(super) at: Instant,
    /// One of the scenario's firms.
    pub(super) firm: FirmId,
    /// The order that it enters or acts on.
    pub(super) order: OrderId,
    pub(super) command: Command,
}

impl Scenario {
    pub(super) fn new(written: format::Scenario) -> Result<Self, Fault> {
        let clock = Clock { date: written.date.0, zone: written.asset.ring.zone };
        let session = asset::session(&written.asset, clock)?;
        firm::check(&written.firms, &written.asset, session.asset().kind == Kind::Outcry)?;
        let steps = written.steps.into_iter().enumerate().map(|(index, step)| {
            firm::check_known(&written.firms, &step.firm, format_args!("steps[{index}].firm"))?;
            Step::new(step, index, session.asset(), clock)
        });
        let scenario = Self {
            title: written.title,
            clock,
            steps: steps.collect::<Result<_, _>>()?,
            session,
            firms: written.firms,
            ring_numbers: written.asset.ring_numbers.unwrap_or_default(),
            until: clock.read_optional(written.until.as_deref(), "until")?,
            expect: written.expect,
        };
        scenario.check_times()?;
        scenario.check_names()?;
        Ok(scenario)
    }

    fn check_times(&self) -> Result<(), Fault> {
        let show = |at| self.clock.show(at);
        let mut previous = Instant::default();
        for (index, &Step { at, .. }) in self.steps.iter().enumerate() {
            let problem = match self.until {
                _ if at < previous => format!("is out of time order: the step before it is at {}", show(previous)),
                Some(until) if at > until => format!("is after `until`, {}", show(until)),
                _ => {
                    previous = at;
                    continue;
                }
            };
            return Err(Fault::at(format_args!("steps[{index}].at"), format!("{} {problem}", show(at))));
        }
        Ok(())
    }

    fn check_names(&self) -> Result<(), Fault> {
        let mut entered_in = HashMap::new();
        let entries = self.steps.iter().enumerate().filter(|(_, step)| matches!(step.command, Command::Enter { .. }));
        for (index, Step { order, .. }) in entries {
            if let Some(first) = entered_in.insert(order, index + 1) {
                let problem = format!("step {first} enters an order \"{order}\" already; give each entry its own name");
                return Err(Fault::at(format_args!("steps[{index}].enter.order"), problem));
            }
        }
        Ok(())
    }
}

impl Step {
    fn new(written: format::Step, index: usize, asset: &Asset, clock: Clock) -> Result<Self, Fault> {
        let format::Step { at, firm, enter, amend, withdraw, finalize, raise } = written;
        let at = clock.read(&at, format_args!("steps[{index}].at"))?;
        let (order, command) = match (enter, amend, withdraw, finalize, raise) {
            (Some(enter), None, None, None, None) => {
                (enter.order.clone(), Command::Enter { entry: entry(enter, index, asset, clock)? })
            }
            (None, Some(format::Amend { order, price, quantity, attribute, valid_until }), None, None, None) => {
                let place = format_args!("steps[{index}].amend.valid_until");
                let valid_until = clock.read_optional(valid_until.as_deref(), place)?;
                let to = Amendment { price, quantity, attribute, valid_until };
                (order.clone(), Command::Amend { order, version: None, to })
            }
            (None, None, Some(format::Named { order }), None, None) => (order.clone(), Command::Withdraw { order }),
            (None, None, None, Some(format::Named { order }), None) => {
                (order.clone(), Command::Finalize { order, version: None })
            }
            (None, None, None, None, Some(format::Raise { order, price })) => {
                (order.clone(), Command::Raise { order, price })
            }
            _ => {
                let problem = "a step has exactly one command: enter, amend, withdraw, finalize or raise";
                return Err(Fault::at(format_args!("steps[{index}]"), problem));
            }
        };
        Ok(Self { at, firm, order, command })
    }
}

fn entry(written: format::Enter, index: usize, asset: &Asset, clock: Clock) -> Result<Entry, Fault> {
    let format::Enter { client, side, quantity, price, attribute, valid_until, in_stock, .. } = written;
    if in_stock.is_some() && asset.ring.out_of_stock_points.is_none() {
        let problem = format!("an order in {} does not say whether goods are in stock; leave it out", asset.ring);
        return Err(Fault::at(format_args!("steps[{index}].enter.in_stock"), problem));
    }
    let valid_until = clock.read_optional(valid_until.as_deref(), format_args!("steps[{index}].enter.valid_until"))?;
    let fuel = asset::fuel_offer(asset);
    Ok(Entry {
        quantity,
        price,
        attribute,
        valid_until,
        in_stock,
        fuel: fuel.map(Box::new),
        ..Entry::new(client, side)
    })
}
