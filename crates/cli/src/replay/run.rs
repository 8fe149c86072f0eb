//! Gives a scenario's commands to the engine, each at its instant, and keeps what happened.

use std::collections::HashMap;

use ringside_rules::{Author, ClientCode, FirmId, Instant, Money, OrderId, Record, Refusal, Session};

use super::{
    firm::Bidder,
    scenario::{Scenario, Step},
};

pub(super) enum Happening<'a> {
    Record(Record),
    /// `number` counts from 1.
    Refused {
        number: usize,
        step: &'a Step,
        refusal: Refusal,
    },
}

pub(super) struct Run<'a> {
    pub(super) session: Session,
    pub(super) history: Vec<Happening<'a>>,
    scenario: &'a Scenario,
    /// Running sums, so that no command has to go through every order.
    blocked_by_firm: HashMap<FirmId, Money>,
    blocked_by_order: HashMap<OrderId, Money>,
}

impl<'a> Run<'a> {
    pub(super) fn of(scenario: &'a Scenario) -> Self {
        let mut run = Self {
            session: scenario.session.clone(),
            history: Vec::new(),
            scenario,
            blocked_by_firm: HashMap::new(),
            blocked_by_order: HashMap::new(),
        };
        for (number, step) in (1..).zip(&scenario.steps) {
            run.advance(step.at);
            run.judge(number, step);
        }
        run.advance(scenario.until.unwrap_or(Instant::from_millis(i64::MAX)));
        run
    }

    fn advance(&mut self, to: Instant) {
        // A double outcry's numbers decide nothing, so a scenario does not state them.
        let stated = &self.scenario.ring_numbers;
        let number = |(turn, client): (u32, &ClientCode)| stated.get(client).map_or(turn, |number| number.0);
        let records = self.session.advance(to, &mut |clients| (1..).zip(clients).map(number).collect());
        self.keep(records);
    }

    fn judge(&mut self, number: usize, step: &'a Step) {
        let blocked = self.blocked_by_firm.get(&step.firm).copied().unwrap_or_default();
        let bidder = Bidder { id: &step.firm, firm: &self.scenario.firms[&step.firm], blocked };
        match self.session.check(step.at, &bidder, &step.command) {
            Ok(checked) => {
                let by = Author::by_hand(step.firm.as_str().into());
                let records = self.session.execute(checked, by, || step.order.clone());
                self.keep(records);
            }
            Err(refusal) => self.history.push(Happening::Refused { number, step, refusal }),
        }
    }

    fn keep(&mut self, records: Vec<Record>) {
        for order in records.iter().flat_map(Record::orders).filter_map(|id| self.session.order(id)) {
            let before = self.blocked_by_order.insert(order.id.clone(), order.guarantee()).unwrap_or_default();
            if let Some(firm) = &order.firm {
                *self.blocked_by_firm.entry(firm.clone()).or_default() += order.guarantee() - before;
            }
        }
        self.history.extend(records.into_iter().map(Happening::Record));
    }
}
