//! Whether a ring can have an asset, and why not.

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Asset, Definition, FuelTerms, Guarantee, Parties, Promotion, PumpFormula, Special, Steps, Swap, SwapPrice,
};
use crate::{
    Kind, Price, RingId, Side, Stage,
    number::{MOST_DECIMALS, ORDER_BOUND},
};

const MOST_NAME_CHARS: usize = 120;
const MOST_TEXT_CHARS: usize = 2_000;
const MOST_LISTED: usize = 60;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, strum::Display)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum AssetField {
    Product,
    Unit,
    Quantity,
    Delivery,
    Payment,
    Quality,
    Initiator,
    Parties,
    EstimatedPrice,
    ReferencePrice,
    Tick,
    Lot,
    TonnesPerUnit,
    Guarantee,
    CommissionPerUnit,
    DeltaTSeconds,
    Reserves,
    Steps,
    FuelCards,
    Fuels,
    Coverage,
    Formula,
    FaceValue,
    Swap,
    Certificates,
    Ratio,
    Currency,
    EntryDeadline,
    PerformanceBond,
    Promotion,
    OtherDocuments,
    TransferDate,
    PaymentDate,
    Reason,
}

/// Why an asset cannot be defined, or a session directed, as asked.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
pub enum AssetFault {
    #[error("{ring} has no {kind}")]
    NoSuchProcedure { ring: RingId, kind: Kind },
    #[error("this asset needs {field}")]
    Missing { field: AssetField },
    #[error("{field} is not taken by this ring and procedure")]
    NotTaken { field: AssetField },
    #[error("{field} must be above zero and below 10,000,000,000, with at most 8 decimals")]
    BadNumber { field: AssetField },
    #[error("{field} is too long: at most {most}")]
    TooLong { field: AssetField, most: u32 },
    #[error("Δt must be at least 1 s and at most {most} s")]
    BadDeltaT { most: u32 },
    #[error("the steps must be multiples of the tick, with main > reserve > final > 0")]
    BadSteps,
    #[error("the schedule does not have the stages of a {kind}")]
    WrongStages { kind: Kind },
    #[error("the stages must follow each other in time, and the session must last")]
    StagesOutOfOrder,
    #[error("the session, and an outcry's entry deadline, must lie in the future")]
    InThePast,
    #[error("{field} cannot be before the session")]
    BeforeSession { field: AssetField },
    #[error("the buyer and the seller must be two firms")]
    SameFirm,
    #[error("fuel cards are a purchase: the initiator must buy")]
    FuelCardsAreBought,
    #[error("with this kind of price, the initiator of a swap is on the other side")]
    WrongSwapSide { side: Side },
    #[error("a swap that is not priced in the ring's currency needs a fixed guarantee")]
    SwapNeedsFixedGuarantee,
    #[error("the entry deadline can move later, as far as the opening")]
    BadEntryDeadline,
    #[error("the final step cannot change once the auction has started")]
    FinalStepLocked,
    #[error("that cannot be done now ({stage} stage)")]
    NotNow { stage: Stage },
    #[error("the session is suspended; resume it first")]
    Suspended,
    #[error("the session is not suspended")]
    NotSuspended,
}

type Verdict = Result<(), AssetFault>;

/// A value must be there when `needed`, and may be there only when `taken`.
fn presence(field: AssetField, present: bool, needed: bool, taken: bool) -> Verdict {
    match present {
        false if needed => Err(AssetFault::Missing { field }),
        true if !taken => Err(AssetFault::NotTaken { field }),
        _ => Ok(()),
    }
}

fn positive(field: AssetField, value: Decimal) -> Verdict {
    let fits = value > Decimal::ZERO && value < ORDER_BOUND && value.normalize().scale() <= MOST_DECIMALS;
    if fits { Ok(()) } else { Err(AssetFault::BadNumber { field }) }
}

fn zero_or_positive(field: AssetField, value: Decimal) -> Verdict {
    if value.is_zero() { Ok(()) } else { positive(field, value) }
}

fn at_most(field: AssetField, count: usize, most: usize) -> Verdict {
    if count <= most { Ok(()) } else { Err(AssetFault::TooLong { field, most: most as u32 }) }
}

fn name(field: AssetField, text: &str) -> Verdict {
    presence(field, !text.trim().is_empty(), true, true)?;
    at_most(field, text.chars().count(), MOST_NAME_CHARS)
}

impl AssetField {
    pub(crate) fn check_text(self, text: &str, needed: bool) -> Verdict {
        presence(self, !text.trim().is_empty(), needed, true)?;
        at_most(self, text.chars().count(), MOST_TEXT_CHARS)
    }
}

impl Definition {
    pub fn validate(&self) -> Verdict {
        let Asset { ring, kind, .. } = self.asset;
        if !ring.kinds().contains(&kind) {
            return Err(AssetFault::NoSuchProcedure { ring, kind });
        }
        self.asset.validate_terms()?;
        self.validate_parties()?;
        self.asset.validate_charges()?;
        self.asset.validate_delta_t()?;
        self.asset.validate_deal_terms()?;
        presence(AssetField::Steps, self.steps.is_some(), kind == Kind::Outcry, kind == Kind::Outcry)?;
        self.steps.map_or(Ok(()), |steps| steps.validate(self.asset.tick))?;
        match &self.asset.special {
            Some(Special::FuelCards { terms }) => terms.validate(&self.asset)?,
            Some(Special::Swap { swap }) => swap.validate(&self.asset)?,
            None => {}
        }
        self.schedule.settled(kind).map(drop)
    }

    fn validate_parties(&self) -> Verdict {
        let Asset { ring, kind, side, reserves, published_reference, .. } = self.asset;
        let (single, direct) = (kind.is_single(), kind == Kind::Direct);
        let parties = &self.confidential.parties;
        presence(AssetField::Initiator, matches!(parties, Parties::Initiator { .. }), single, single)?;
        presence(AssetField::Initiator, side.is_some(), single, single)?;
        presence(AssetField::Parties, matches!(parties, Parties::Direct { .. }), direct, direct)?;
        if matches!(parties, Parties::Direct { buyer, seller } if buyer == seller) {
            return Err(AssetFault::SameFirm);
        }
        presence(AssetField::Reserves, reserves, false, single)?;

        let references = [self.confidential.reference_price, published_reference];
        let needed = kind == Kind::DeltaT && ring.needs_validity_and_reference();
        presence(AssetField::ReferencePrice, references.iter().any(Option::is_some), needed, single)?;
        references.into_iter().flatten().try_for_each(|price| positive(AssetField::ReferencePrice, price.value()))
    }
}

impl Asset {
    fn validate_terms(&self) -> Verdict {
        name(AssetField::Product, &self.product)?;
        name(AssetField::Unit, &self.unit)?;
        AssetField::Delivery.check_text(&self.delivery, false)?;
        AssetField::Payment.check_text(&self.payment, false)?;
        AssetField::Quality.check_text(&self.quality, false)?;
        self.quantity.map_or(Ok(()), |quantity| positive(AssetField::Quantity, quantity.value()))?;
        positive(AssetField::EstimatedPrice, self.estimated_price.value())?;
        positive(AssetField::Tick, self.tick.value())?;
        positive(AssetField::Lot, self.lot.value())?;
        positive(AssetField::TonnesPerUnit, self.tonnes_per_unit.value())
    }

    fn validate_deal_terms(&self) -> Verdict {
        let (terms, dealings) = (&self.terms, &self.ring.dealings);
        presence(AssetField::PerformanceBond, terms.performance_bond, false, dealings.bonds)?;
        if let Promotion::Chosen { conditions } = &terms.promotion {
            presence(AssetField::Promotion, true, false, self.reserves)?;
            AssetField::Promotion.check_text(conditions, true)?;
        }
        let documents = &terms.other_documents;
        presence(AssetField::OtherDocuments, !documents.is_empty(), false, self.takes_other_documents())?;
        at_most(AssetField::OtherDocuments, documents.len(), MOST_LISTED)?;
        documents.iter().try_for_each(|document| name(AssetField::OtherDocuments, document))?;
        presence(AssetField::TransferDate, terms.transfer_on.is_some(), false, dealings.states_transfer)?;
        presence(AssetField::PaymentDate, terms.payment_on.is_some(), false, dealings.states_transfer)
    }

    fn validate_charges(&self) -> Verdict {
        match self.guarantee_rule() {
            Some(Guarantee::Rate { percent }) => zero_or_positive(AssetField::Guarantee, percent.value())?,
            Some(Guarantee::Fixed { amount }) => zero_or_positive(AssetField::Guarantee, amount.value())?,
            None => return Err(AssetFault::Missing { field: AssetField::Guarantee }),
        }
        let per_unit = self.ring.charges_per_unit(self.kind);
        presence(AssetField::CommissionPerUnit, self.commission_per_unit.is_some(), per_unit, per_unit)?;
        zero_or_positive(AssetField::CommissionPerUnit, self.commission_per_unit.unwrap_or_default().value())
    }

    fn validate_delta_t(&self) -> Verdict {
        let (has_delta_t, most) = (self.kind == Kind::DeltaT, self.ring.most_delta_t_seconds());
        presence(
            AssetField::DeltaTSeconds,
            self.delta_t_seconds.is_some(),
            has_delta_t && most.is_none(),
            has_delta_t,
        )?;
        let most = most.unwrap_or(u32::MAX);
        match self.delta_t_seconds {
            Some(seconds) if !(1..=most).contains(&seconds) => Err(AssetFault::BadDeltaT { most }),
            _ => Ok(()),
        }
    }
}

impl Steps {
    pub(crate) fn validate(&self, tick: Price) -> Verdict {
        let on_tick =
            |step: Price| positive(AssetField::Steps, step.value()).is_ok() && (step.value() % tick.value()).is_zero();
        let falling = self.main > self.reserve && self.reserve > self.last;
        if falling && [self.main, self.reserve, self.last].into_iter().all(on_tick) {
            Ok(())
        } else {
            Err(AssetFault::BadSteps)
        }
    }
}

impl FuelTerms {
    fn validate(&self, asset: &Asset) -> Verdict {
        presence(AssetField::FuelCards, true, false, asset.ring.fuel_cards && asset.kind.is_single())?;
        if asset.side != Some(Side::Buy) {
            return Err(AssetFault::FuelCardsAreBought);
        }
        presence(AssetField::Fuels, !self.fuels.is_empty(), true, true)?;
        at_most(AssetField::Fuels, self.fuels.len(), MOST_LISTED)?;
        for fuel in &self.fuels {
            name(AssetField::Fuels, &fuel.name)?;
            positive(AssetField::Fuels, fuel.quantity.value())?;
        }
        at_most(AssetField::Coverage, self.coverage.areas.len(), MOST_LISTED)?;
        self.coverage.areas.iter().try_for_each(|area| name(AssetField::Coverage, area))?;
        if let PumpFormula::Stated { text } = &self.formula {
            AssetField::Formula.check_text(text, true)?;
        }
        self.vouchers.map_or(Ok(()), |vouchers| positive(AssetField::FaceValue, vouchers.face_value.value()))
    }
}

impl Swap {
    fn validate(&self, asset: &Asset) -> Verdict {
        presence(AssetField::Swap, true, false, asset.ring.swaps)?;
        name(AssetField::Certificates, &self.offered)?;
        name(AssetField::Certificates, &self.accepted)?;
        if let SwapPrice::Cash { ratio, currency, .. } = &self.price {
            positive(AssetField::Ratio, ratio.value())?;
            let is_code = currency.len() == 3 && currency.bytes().all(|letter| letter.is_ascii_uppercase());
            presence(AssetField::Currency, is_code, true, true)?;
        }
        let side = self.initiator_side();
        if asset.side.is_some_and(|stated| stated != side) {
            return Err(AssetFault::WrongSwapSide { side });
        }
        // A rate of a ratio, or of euros, is not an amount in the account's currency (a ruling).
        let fixed = matches!(asset.guarantee, Some(Guarantee::Fixed { .. }));
        if fixed || self.is_priced_in(asset.ring.currency) { Ok(()) } else { Err(AssetFault::SwapNeedsFixedGuarantee) }
    }
}
