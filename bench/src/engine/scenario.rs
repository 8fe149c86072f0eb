//! Reads as much of a scenario file as a flow of entries and withdrawals needs. `ringside-cli replay` judges the rest.

use std::{collections::BTreeMap, fs, path::Path};

use anyhow::{Context, Result, bail, ensure};
use chrono::{DateTime, NaiveDate};
use ringside_rules::{
    self as rules, Attribute, ClientCode, Command, Confidential, Contract, Definition, Entry, FirmId, Guarantee,
    Instant, Kind, Money, OrderId, Parties, Percent, Price, Quantity, RingId, Side,
};
use serde::Deserialize;

use super::Flow;
use crate::trading::{self, Member, Trading};

#[derive(Deserialize)]
struct Scenario {
    date: NaiveDate,
    asset: Asset,
    firms: BTreeMap<FirmId, Firm>,
    steps: Vec<Step>,
}

#[derive(Deserialize)]
struct Asset {
    ring: RingId,
    procedure: String,
    mode: Option<String>,
    schedule: BTreeMap<String, String>,
    estimated_price: Price,
    tick: Option<Price>,
    lot: Option<Quantity>,
    #[serde(default)]
    contract: Contract,
    guarantee_percent: Option<Percent>,
    guarantee_amount: Option<Money>,
    commission_per_unit: Option<Price>,
}

#[derive(Deserialize)]
struct Firm {
    deposit: Money,
    approved_until: Option<NaiveDate>,
    clients: BTreeMap<ClientCode, Client>,
}

#[derive(Deserialize)]
struct Client {
    approved_until: Option<NaiveDate>,
}

#[derive(Deserialize)]
struct Step {
    at: String,
    firm: FirmId,
    enter: Option<Enter>,
    withdraw: Option<Withdraw>,
}

#[derive(Deserialize)]
struct Enter {
    order: OrderId,
    client: ClientCode,
    side: Side,
    quantity: Option<Quantity>,
    price: Option<Price>,
    attribute: Option<Attribute>,
}

#[derive(Deserialize)]
struct Withdraw {
    order: OrderId,
}

pub(super) fn read(path: &Path) -> Result<Flow> {
    let read = || {
        let mut bytes = fs::read(path)?;
        if path.extension().is_some_and(|it| it == "xz") {
            lzma_rs::xz_decompress(&mut std::mem::take(&mut bytes).as_slice(), &mut bytes)?;
        }
        serde_json::from_slice::<Scenario>(&bytes)?.flow()
    };
    read().with_context(|| path.display().to_string())
}

impl Scenario {
    fn flow(&self) -> Result<Flow> {
        let ring = self.asset.ring;
        let member = |(id, firm): (&FirmId, &Firm)| {
            let mut member = Member::new(id.clone(), ring, firm.deposit, firm.clients.keys().cloned().collect());
            let of_clients = firm.clients.iter().map(|(code, client)| (Some(code.clone()), client.approved_until));
            for (client, until) in of_clients.chain([(None, firm.approved_until)]) {
                until.into_iter().for_each(|until| member.approve(ring, client.clone(), until));
            }
            member
        };
        let trading = Trading::new(self.definition()?, self.firms.iter().map(member).collect())?;
        let steps = (1..).zip(&self.steps).map(|(number, it)| self.step(it).with_context(|| format!("step {number}")));
        Ok(Flow { trading, steps: steps.collect::<Result<_>>()? })
    }

    fn definition(&self) -> Result<Definition> {
        let written = &self.asset;
        let is_double = written.procedure == "double" && written.mode.as_deref() != Some("outcry");
        ensure!(is_double, "only a double-competitive electronic session can be compared with the peers");
        let usual = rules::Asset::new(written.ring, Kind::Double, "scenario", written.estimated_price);
        let rate = written.guarantee_percent.map(|percent| Guarantee::Rate { percent });
        let asset = rules::Asset {
            tick: written.tick.unwrap_or(usual.tick),
            lot: written.lot.unwrap_or(usual.lot),
            contract: written.contract,
            guarantee: rate.or(written.guarantee_amount.map(|amount| Guarantee::Fixed { amount })),
            commission_per_unit: written.commission_per_unit,
            ..usual
        };
        let start = |stage| self.instant(written.schedule.get(stage).with_context(|| format!("no time for {stage}"))?);
        let (opening, free, end) = (Some(start("opening")?), start("free")?, Some(start("end")?));
        Ok(Definition {
            asset,
            confidential: Confidential { parties: Parties::Anyone, reference_price: None },
            schedule: rules::Schedule { entry_deadline: None, opening, free, closing: None, end },
            steps: None,
        })
    }

    fn step(&self, written: &Step) -> Result<trading::Step> {
        let firm = self.firms.keys().position(|id| *id == written.firm).context("there is no such firm")?;
        let (order, command) = match (&written.enter, &written.withdraw) {
            (Some(Enter { order, client, side, quantity, price, attribute }), None) => {
                let (quantity, price, attribute) = (*quantity, *price, *attribute);
                (
                    order,
                    Command::Enter { entry: Entry { quantity, price, attribute, ..Entry::new(client.clone(), *side) } },
                )
            }
            (None, Some(Withdraw { order })) => (order, Command::Withdraw { order: order.clone() }),
            _ => bail!("the peers take only entries and withdrawals"),
        };
        Ok(trading::Step { at: self.instant(&written.at)?, firm, order: order.clone(), command })
    }

    fn instant(&self, text: &str) -> Result<Instant> {
        if let Ok(instant) = DateTime::parse_from_rfc3339(text) {
            return Ok(instant.into());
        }
        let local = text.parse().ok().map(|time| self.date.and_time(time).and_local_timezone(self.asset.ring.zone));
        Ok(local.and_then(|local| local.single()).with_context(|| format!("{text:?} is not a time"))?.into())
    }
}
