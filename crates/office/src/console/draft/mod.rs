//! An asset as it is being typed, and what the rules say of it meanwhile.

mod copy;
mod read;
mod special;
mod terms;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use ringside_client::typed::Language;
use ringside_rules::{
    Asset, AssetFault, AssetField, Contract, Currency, Definition, FirmId, Instant, Kind, Money, RingId, Schedule,
    Session, Side, VoucherDiscount, deal::Deals, firm::Firm,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub use self::copy::{EarlierAsset, copy_asset, earlier_assets};
pub(crate) use self::read::Reader;
use super::{
    hours,
    sheet::{FormField, Sheet, Slots, Texts},
};

/// A choice left `null` is untouched, and is what the form offers.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct AssetDraft {
    pub ring: Option<RingId>,
    pub kind: Option<Kind>,
    pub nature: Nature,
    pub side: Option<Side>,
    pub contract: Contract,
    /// Firms are named here too, by their ids.
    pub texts: Texts,
    pub publish_reference: bool,
    pub reserves: bool,
    pub performance_bond: bool,
    pub contracting_authority: bool,
    /// The guarantee is an amount for each order, not a rate.
    pub fixed_guarantee: bool,
    pub fuels: Vec<Texts>,
    pub formula: FormulaChoice,
    pub voucher_discount: Option<VoucherDiscount>,
    pub swap_price: SwapChoice,
}

/// What is traded.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum Nature {
    #[default]
    Goods,
    FuelCards,
    Vouchers,
    Swap,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum FormulaChoice {
    #[default]
    WeightedMean,
    LargestFuel,
    Stated,
}

/// What a swap's price stands for, which also settles the initiator's side.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum SwapChoice {
    #[default]
    CounterSidePays,
    InitiatorPays,
    LowRatio,
    HighRatio,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AssetForm {
    pub rings: Vec<RingId>,
    pub ring: RingId,
    pub kind: Kind,
    /// The procedures that this ring has.
    pub kinds: Vec<Kind>,
    /// The initiator's, where there is one.
    pub side: Option<Side>,
    pub zone: String,
    pub currency: Currency,
    /// What prices are in; `null` where the price is a swap's ratio.
    pub price_currency: Option<String>,
    pub firms: Vec<FirmOption>,
    pub slots: Slots,
    /// One for each of the draft's fuels.
    pub fuels: Vec<Slots>,
    /// Whether the hours offered come from the ring's own text.
    pub hours_stated: bool,
    /// With an outcry's entry deadline, once the hours are acceptable.
    pub schedule: Option<Schedule>,
    /// The session would start on a weekend, a public holiday or a day off that the exchange has added.
    pub day_off: bool,
    /// What an order for the whole quantity blocks.
    pub guarantee: Option<Money>,
    /// What to send, once nothing is in trouble.
    pub definition: Option<Definition>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "AssetFirmOption")]
pub struct FirmOption {
    pub id: FirmId,
    pub name: String,
    /// Whether it is admitted to this ring.
    pub granted: bool,
}

impl AssetDraft {
    /// `firms` are those that the asset may name, and `deals` know the days off.
    pub fn check(&self, firms: &BTreeMap<FirmId, Firm>, deals: &Deals, now: Instant, language: Language) -> AssetForm {
        let ring = self.ring.or(RingId::all().next()).expect("the rules define at least one ring");
        let kinds = ring.kinds();
        let kind = self.kind.or(kinds.first().copied()).unwrap_or(Kind::Direct);
        let mut reader = Reader::new(self, ring, kind, firms, deals, now, language);

        // The rules give one fault at a time. Its field then reads as a stand-in, and they are asked again.
        let (definition, schedule) = loop {
            let definition = reader.definition();
            match settle(&definition, now) {
                Ok(schedule) => break (definition, Some(schedule)),
                Err(fault) if reader.sheet.note_fault(field_of(&fault), fault.clone()) => {}
                Err(_) => break (definition, None),
            }
        };

        let schedule = schedule.filter(|_| reader.schedule().is_some());
        let asset = definition.asset.clone();
        let figures = [FormField::Quantity, FormField::EstimatedPrice, FormField::Guarantee];
        let priced = reader.fuels.iter().all(Sheet::is_clean) && !reader.sheet.troubles(&figures);
        AssetForm {
            kinds,
            schedule,
            day_off: schedule.is_some_and(|it| !reader.days.includes(ring.date(it.start()))),
            guarantee: asset.quantity.filter(|_| priced).map(|quantity| asset.guarantee_for(quantity, true)),
            definition: reader.is_clean().then_some(definition),
            ..reader.into_form(&asset, firms.values().map(|firm| FirmOption::of(firm, ring)).collect())
        }
    }
}

impl Reader<'_> {
    /// The fields that were read, with no verdict on them as a whole.
    pub(crate) fn into_form(self, asset: &Asset, mut firms: Vec<FirmOption>) -> AssetForm {
        let Self { ring, kind, sheet, fuels, .. } = self;
        firms.sort_by(|one, other| one.name.cmp(&other.name));
        AssetForm {
            rings: RingId::all().collect(),
            ring,
            kind,
            kinds: vec![kind],
            side: asset.side,
            zone: ring.zone.name().to_owned(),
            currency: ring.currency,
            price_currency: asset.price_currency().filter(|_| !sheet.troubles(&[FormField::Currency])),
            firms,
            hours_stated: hours::stated(ring, kind).is_some(),
            schedule: None,
            day_off: false,
            guarantee: None,
            definition: None,
            slots: sheet.slots,
            fuels: fuels.into_iter().map(|sheet| sheet.slots).collect(),
        }
    }
}

impl FirmOption {
    fn of(firm: &Firm, ring: RingId) -> Self {
        Self { id: firm.id().clone(), name: firm.profile.name.clone(), granted: firm.check_granted(ring).is_ok() }
    }
}

/// The exchange's own verdict on a definition, and the hours that it would list.
fn settle(definition: &Definition, now: Instant) -> Result<Schedule, AssetFault> {
    let session = Session::new("".into(), definition.clone())?;
    session.lies_ahead(now)?;
    Ok(session.progress().schedule)
}

pub(crate) fn field_of(fault: &AssetFault) -> FormField {
    use AssetFault::*;
    match fault {
        Missing { field }
        | NotTaken { field }
        | BadNumber { field }
        | TooLong { field, .. }
        | BeforeSession { field } => match field {
            AssetField::Product => FormField::Product,
            AssetField::Unit => FormField::Unit,
            AssetField::Quantity => FormField::Quantity,
            AssetField::Delivery => FormField::Delivery,
            AssetField::Payment => FormField::Payment,
            AssetField::Quality => FormField::Quality,
            AssetField::EstimatedPrice => FormField::EstimatedPrice,
            AssetField::ReferencePrice => FormField::ReferencePrice,
            AssetField::Tick => FormField::Tick,
            AssetField::Lot => FormField::Lot,
            AssetField::TonnesPerUnit => FormField::TonnesPerUnit,
            AssetField::Guarantee => FormField::Guarantee,
            AssetField::CommissionPerUnit => FormField::CommissionPerUnit,
            AssetField::DeltaTSeconds => FormField::DeltaT,
            AssetField::Steps => FormField::Steps,
            AssetField::FuelCards | AssetField::Swap => FormField::Nature,
            AssetField::Fuels => FormField::Fuels,
            AssetField::Coverage => FormField::Areas,
            AssetField::Formula => FormField::Formula,
            AssetField::FaceValue => FormField::FaceValue,
            AssetField::Certificates => FormField::Certificates,
            AssetField::Ratio => FormField::Ratio,
            AssetField::Currency => FormField::Currency,
            AssetField::OtherDocuments => FormField::OtherDocuments,
            AssetField::Promotion => FormField::Promotion,
            AssetField::TransferDate => FormField::TransferDate,
            AssetField::PaymentDate => FormField::PaymentDate,
            _ => FormField::Kind,
        },
        BadDeltaT { .. } => FormField::DeltaT,
        BadSteps => FormField::Steps,
        StagesOutOfOrder | InThePast => FormField::Hours,
        SameFirm => FormField::Seller,
        SwapNeedsFixedGuarantee => FormField::Guarantee,
        _ => FormField::Kind,
    }
}
