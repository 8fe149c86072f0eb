//! A scenario's firms, as the engine asks about them.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use ringside_rules::{ClientCode, FirmId, Member, Money, RingId};

use super::{
    fault::Fault,
    format::{self, Whole},
};

pub(super) type Firms = BTreeMap<FirmId, format::Firm>;

/// A firm at one moment of the session.
pub(super) struct Bidder<'a> {
    pub(super) id: &'a FirmId,
    pub(super) firm: &'a format::Firm,
    pub(super) blocked: Money,
}

impl Member for Bidder<'_> {
    fn firm(&self) -> &FirmId {
        self.id
    }

    fn has_client(&self, client: &ClientCode) -> bool {
        self.firm.clients.contains_key(client)
    }

    fn approved_until(&self, _: RingId, client: Option<&ClientCode>) -> Option<NaiveDate> {
        let last_day = match client {
            Some(client) => self.firm.clients.get(client)?.approved_until,
            None => self.firm.approved_until,
        };
        last_day.map(|day| day.0)
    }

    fn free_guarantee(&self, _: RingId) -> Money {
        self.firm.deposit - self.blocked
    }
}

/// Checks the firms, and what the asset says of them and of their clients.
pub(super) fn check(firms: &Firms, asset: &format::Asset, needs_ring_numbers: bool) -> Result<(), Fault> {
    let mut owners = BTreeMap::new();
    for (id, firm) in firms {
        if firm.deposit < Money::ZERO {
            return Err(Fault::at(format_args!("firms.{id}.deposit"), "a deposit cannot be below zero"));
        }
        for client in firm.clients.keys() {
            if let Some(other) = owners.insert(client, id) {
                let problem = format!("the client code {client} is under firm {other} too; a code belongs to one firm");
                return Err(Fault::at(format_args!("firms.{id}.clients.{client}"), problem));
            }
        }
    }
    if let Some(initiator) = &asset.initiator {
        check_known(firms, &initiator.firm, "asset.initiator.firm")?;
    }
    if let Some(parties) = &asset.parties {
        check_known(firms, &parties.buy, "asset.parties.buy")?;
        check_known(firms, &parties.sell, "asset.parties.sell")?;
    }
    match &asset.ring_numbers {
        Some(numbers) => check_ring_numbers(numbers, &owners),
        None if needs_ring_numbers => Err(Fault::at("asset.ring_numbers", "an outcry needs a number for each client")),
        None => Ok(()),
    }
}

pub(super) fn check_known(firms: &Firms, firm: &FirmId, place: impl std::fmt::Display) -> Result<(), Fault> {
    if firms.contains_key(firm) {
        Ok(())
    } else {
        Err(Fault::at(place, format!("there is no firm \"{firm}\" in `firms`")))
    }
}

fn check_ring_numbers(
    numbers: &BTreeMap<ClientCode, Whole>,
    owners: &BTreeMap<&ClientCode, &FirmId>,
) -> Result<(), Fault> {
    if let Some((client, firm)) = owners.iter().find(|(client, _)| !numbers.contains_key(client)) {
        return Err(Fault::at("asset.ring_numbers", format!("client {client} of firm {firm} has no ring number")));
    }
    let mut holders = BTreeMap::new();
    for (client, Whole(number)) in numbers {
        let problem = match holders.insert(number, client) {
            _ if !owners.contains_key(client) => format!("no firm has a client \"{client}\""),
            Some(other) => format!("client {other} has ring number {number} too"),
            None => continue,
        };
        return Err(Fault::at(format_args!("asset.ring_numbers.{client}"), problem));
    }
    Ok(())
}
