//! A ring is data: which procedures it has, and how each is tuned there.

pub(crate) mod dealings;
mod definitions;

use std::{borrow::Cow, cmp::Ordering, fmt, hash::Hash, ops::Deref, str::FromStr};

use chrono::{NaiveTime, Weekday};
use chrono_tz::Tz;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use ts_rs::TS;

use self::dealings::Dealings;
use crate::{Kind, Percent, Stage, commission::Tariff, firm::Formalities, permission::StageRules};

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema, TS, strum::EnumCount,
)]
#[serde(rename_all = "UPPERCASE")]
pub enum Currency {
    Ron,
    Mdl,
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Ron => "RON",
            Self::Mdl => "MDL",
        })
    }
}

/// Who needs a valid approval file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum ApprovalHolder {
    ClientToSell,
    Firm,
    Nobody,
}

#[derive(Debug)]
#[non_exhaustive]
pub struct Ring {
    pub id: &'static str,
    pub name_ro: &'static str,
    pub name_en: &'static str,
    /// What its assets' codes start with.
    pub prefix: &'static str,
    pub currency: Currency,
    pub zone: Tz,
    pub approval: ApprovalHolder,
    pub(crate) formalities: Formalities,
    /// `None` where each asset states its own.
    pub usual_guarantee: Option<UsualGuarantee>,
    /// Added to the rate of an order that sells goods not in stock.
    pub out_of_stock_points: Option<Percent>,
    pub usual_hours: &'static [UsualHours],
    /// Whether its prices leave out excise and VAT.
    pub net_prices: bool,
    pub fuel_cards: bool,
    pub swaps: bool,
    pub dealings: Dealings,
    pub(crate) electronic: Option<Electronic>,
    pub(crate) outcry: Option<Outcry>,
    pub(crate) double: Option<Double>,
    pub(crate) direct: Option<Direct>,
    pub(crate) articles: Articles,
}

#[derive(Debug, Clone, Copy)]
pub struct UsualGuarantee {
    pub spot: Percent,
    pub forward: Percent,
}

/// What the ring's text says of a procedure's hours; the exchange may change them.
#[derive(Debug, Clone, Copy)]
pub struct UsualHours {
    pub kind: Kind,
    pub weekday: Option<Weekday>,
    pub opening: Option<NaiveTime>,
    pub free: Option<NaiveTime>,
    pub closing: Option<NaiveTime>,
    pub end: Option<NaiveTime>,
}

/// Single-competitive, electronic.
#[derive(Debug)]
pub(crate) struct Electronic {
    /// `None` makes it a ceiling session.
    pub delta_t: Option<DeltaTRules>,
    pub opening: StageRules,
    pub free: StageRules,
    pub closing: StageRules,
    pub attribute_optional: bool,
    pub one_order_per_client: bool,
    /// Every order needs a validity, and the initiator enters at the reference price or better.
    pub validity_and_reference: bool,
    pub tariff: Tariff,
    /// The article on how trades are made.
    pub allocation_article: &'static str,
}

impl Electronic {
    pub(crate) fn in_stage(&self, stage: Stage) -> Option<&StageRules> {
        match stage {
            Stage::Opening => Some(&self.opening),
            Stage::Free => Some(&self.free),
            Stage::Closing => Some(&self.closing),
            Stage::Scheduled | Stage::Closed => None,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct DeltaTRules {
    /// The longest Δt, which is also the default.
    pub most_seconds: Option<u32>,
    pub any_improvement_restarts: bool,
    pub zero_in_closing: bool,
}

/// Single-competitive, outcry.
#[derive(Debug)]
pub(crate) struct Outcry {
    /// Any firm may be an initiator, offers are shared, and final ceilings are announced.
    pub many_initiators: bool,
    pub movable_entry_deadline: bool,
    pub tariff: Tariff,
    pub entry_article: &'static str,
    pub auction_article: &'static str,
    pub allocation_article: &'static str,
}

/// Double-competitive, electronic and outcry.
#[derive(Debug)]
pub(crate) struct Double {
    pub tariff: Tariff,
    pub electronic_article: &'static str,
    pub outcry_article: &'static str,
}

/// Direct.
#[derive(Debug)]
pub(crate) struct Direct {
    pub tariff: Tariff,
    pub article: &'static str,
}

#[derive(Debug)]
pub(crate) struct Articles {
    pub approval: Option<&'static str>,
    pub guarantee: &'static str,
    pub commission: &'static str,
}

impl Ring {
    /// The procedures that can be traded here.
    pub fn kinds(&self) -> Vec<Kind> {
        let single = self.electronic.as_ref().map(|it| if it.delta_t.is_some() { Kind::DeltaT } else { Kind::Ceiling });
        let outcry = self.outcry.as_ref().map(|_| Kind::Outcry);
        let double = self.double.iter().flat_map(|_| [Kind::Double, Kind::DoubleOutcry]);
        let direct = self.direct.as_ref().map(|_| Kind::Direct);
        single.into_iter().chain(outcry).chain(double).chain(direct).collect()
    }

    /// The longest Δt, which is also the default; `None` where each asset must state one.
    pub fn most_delta_t_seconds(&self) -> Option<u32> {
        self.electronic.as_ref()?.delta_t?.most_seconds
    }

    pub fn has_many_initiators(&self) -> bool {
        self.outcry.as_ref().is_some_and(|outcry| outcry.many_initiators)
    }

    pub(crate) fn entry_deadline_moves(&self) -> bool {
        self.outcry.as_ref().is_some_and(|outcry| outcry.movable_entry_deadline)
    }

    /// Whether its single electronic sessions need a reference price, and their orders a validity.
    pub fn needs_validity_and_reference(&self) -> bool {
        self.electronic.as_ref().is_some_and(|electronic| electronic.validity_and_reference)
    }

    pub fn charges_per_unit(&self, kind: Kind) -> bool {
        matches!(self.tariff(kind), Some(Tariff::PerUnit))
    }

    pub(crate) fn tariff(&self, kind: Kind) -> Option<Tariff> {
        match kind {
            Kind::Ceiling | Kind::DeltaT => self.electronic.as_ref().map(|it| it.tariff),
            Kind::Outcry => self.outcry.as_ref().map(|it| it.tariff),
            Kind::Double | Kind::DoubleOutcry => self.double.as_ref().map(|it| it.tariff),
            Kind::Direct => self.direct.as_ref().map(|it| it.tariff),
        }
    }
}

/// A ring that exists. It travels as its id, such as `ro-petroleum`.
#[derive(Clone, Copy, TS)]
#[ts(type = "string")]
pub struct RingId(&'static Ring);

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("there is no ring \"{0}\"; the rings are {all}", all = RingId::all().map(|ring| ring.id).collect::<Vec<_>>().join(", "))]
pub struct UnknownRing(String);

impl RingId {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        definitions::RINGS.iter().map(Self)
    }

    pub const fn ring(self) -> &'static Ring {
        self.0
    }
}

impl Deref for RingId {
    type Target = Ring;

    fn deref(&self) -> &Ring {
        self.0
    }
}

impl FromStr for RingId {
    type Err = UnknownRing;

    fn from_str(id: &str) -> Result<Self, UnknownRing> {
        Self::all().find(|ring| ring.id == id).ok_or_else(|| UnknownRing(id.chars().take(40).collect()))
    }
}

impl PartialEq for RingId {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0) || self.id == other.id
    }
}

impl Eq for RingId {}

impl PartialOrd for RingId {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for RingId {
    fn cmp(&self, other: &Self) -> Ordering {
        if std::ptr::eq(self.0, other.0) { Ordering::Equal } else { self.id.cmp(other.id) }
    }
}

impl Hash for RingId {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Display for RingId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id)
    }
}

impl fmt::Debug for RingId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id)
    }
}

impl Serialize for RingId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id)
    }
}

impl<'de> Deserialize<'de> for RingId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}

impl JsonSchema for RingId {
    fn schema_name() -> Cow<'static, str> {
        "RingId".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "string", "examples": Self::all().collect::<Vec<_>>() })
    }
}
