//! A scenario as it is written. Times are still text here: reading them takes the date and the ring's zone.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use ringside_rules::{Attribute, ClientCode, Contract, FirmId, Money, OrderId, Percent, Price, Quantity, RingId, Side};
use serde::{Deserialize, Deserializer, de::Error};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a scenario: an object with date, asset, firms and steps")]
pub(super) struct Scenario {
    pub(super) title: Option<String>,
    pub(super) date: Day,
    pub(super) asset: Asset,
    pub(super) firms: BTreeMap<FirmId, Firm>,
    pub(super) steps: Vec<Step>,
    pub(super) until: Option<String>,
    pub(super) expect: Option<serde_json::Value>,
}

/// Four digits of year, so that `26-03-05` is not a day in antiquity.
#[derive(Clone, Copy)]
pub(super) struct Day(pub(super) NaiveDate);

impl<'de> Deserialize<'de> for Day {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let day = text.parse().ok().filter(|day: &NaiveDate| text.len() == 10 && day.to_string() == text);
        day.map(Self)
            .ok_or_else(|| D::Error::custom(format!("{text:?} is not a date; write one such as \"2026-03-05\"")))
    }
}

/// JSON has one kind of number, so `60.0` is 60.
#[derive(Clone, Copy)]
pub(super) struct Whole(pub(super) u32);

impl<'de> Deserialize<'de> for Whole {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let written = serde_json::Value::deserialize(deserializer)?.to_string();
        let whole = written.trim_end_matches(".0").parse().map(Self);
        whole.map_err(|_| {
            D::Error::custom(format!("{written} is not a whole number; write one such as 60, without quotes"))
        })
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Asset {
    pub(super) ring: RingId,
    pub(super) procedure: Procedure,
    #[serde(default)]
    pub(super) mode: Mode,
    pub(super) schedule: Schedule,
    pub(super) estimated_price: Price,
    pub(super) initiator: Option<Initiator>,
    pub(super) reference_price: Option<Price>,
    pub(super) parties: Option<Parties>,
    pub(super) tick: Option<Price>,
    pub(super) lot: Option<Quantity>,
    pub(super) tonnes_per_unit: Option<Quantity>,
    #[serde(default)]
    pub(super) contract: Contract,
    pub(super) guarantee_percent: Option<Percent>,
    pub(super) guarantee_amount: Option<Money>,
    pub(super) commission_per_unit: Option<Price>,
    pub(super) delta_t_seconds: Option<Whole>,
    pub(super) steps: Option<AuctionSteps>,
    pub(super) ring_numbers: Option<BTreeMap<ClientCode, Whole>>,
    pub(super) reserves: Option<bool>,
    pub(super) fuel_cards: Option<bool>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Procedure {
    Single,
    Double,
    Direct,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Mode {
    #[default]
    Electronic,
    Outcry,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Schedule {
    pub(super) opening: Option<String>,
    pub(super) free: String,
    pub(super) closing: Option<String>,
    pub(super) end: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Initiator {
    pub(super) firm: FirmId,
    pub(super) side: Side,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Parties {
    pub(super) buy: FirmId,
    pub(super) sell: FirmId,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct AuctionSteps {
    pub(super) main: Price,
    pub(super) reserve: Price,
    #[serde(rename = "final")]
    pub(super) last: Price,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Firm {
    pub(super) deposit: Money,
    pub(super) approved_until: Option<Day>,
    #[serde(default)]
    pub(super) clients: BTreeMap<ClientCode, Client>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Client {
    pub(super) approved_until: Option<Day>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Step {
    pub(super) at: String,
    pub(super) firm: FirmId,
    pub(super) enter: Option<Enter>,
    pub(super) amend: Option<Amend>,
    pub(super) withdraw: Option<Named>,
    pub(super) finalize: Option<Named>,
    pub(super) raise: Option<Raise>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Enter {
    pub(super) order: OrderId,
    pub(super) client: ClientCode,
    pub(super) side: Side,
    pub(super) quantity: Option<Quantity>,
    pub(super) price: Option<Price>,
    pub(super) attribute: Option<Attribute>,
    pub(super) valid_until: Option<String>,
    pub(super) in_stock: Option<bool>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Amend {
    pub(super) order: OrderId,
    pub(super) price: Option<Price>,
    pub(super) quantity: Option<Quantity>,
    pub(super) attribute: Option<Attribute>,
    pub(super) valid_until: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Named {
    pub(super) order: OrderId,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Raise {
    pub(super) order: OrderId,
    pub(super) price: Price,
}
