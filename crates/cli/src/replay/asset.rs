//! Makes a session of a scenario's `asset`. The rules say whether its ring can have it; this names the key at fault.

use ringside_rules::{
    Asset, AssetFault, AssetField, Confidential, Coverage, Definition, Fuel, FuelOffer, FuelTerms, Guarantee, Kind,
    Parties, PumpFormula, Schedule, Session, Special, Steps,
};

use super::{
    fault::Fault,
    format::{self, Mode, Procedure},
    time::Clock,
};

/// A scenario says only that an asset is fuel cards, so one fuel stands for its terms.
const FUEL: &str = "fuel";

pub(super) fn session(written: &format::Asset, clock: Clock) -> Result<Session, Fault> {
    let kind = kind(written)?;
    if !written.ring.kinds().contains(&kind) {
        return Err(placed(written, &AssetFault::NoSuchProcedure { ring: written.ring, kind }));
    }
    check_keys(written, kind)?;
    let parties = match (&written.initiator, &written.parties) {
        (Some(initiator), _) => Parties::Initiator { firm: initiator.firm.clone() },
        (None, Some(parties)) => Parties::Direct { buyer: parties.buy.clone(), seller: parties.sell.clone() },
        (None, None) => Parties::Anyone,
    };
    let definition = Definition {
        asset: asset(written, kind)?,
        confidential: Confidential { parties, reference_price: written.reference_price },
        schedule: schedule(&written.schedule, clock)?,
        steps: written.steps.map(|format::AuctionSteps { main, reserve, last }| Steps { main, reserve, last }),
    };
    Session::new("scenario".into(), definition).map_err(|fault| placed(written, &fault))
}

/// An offer that meets the asset's terms, as every fuel-card order in a scenario does.
pub(super) fn fuel_offer(asset: &Asset) -> Option<FuelOffer> {
    asset.fuel_terms().map(|terms| FuelOffer { fuels: vec![FUEL.to_owned()], coverage: terms.coverage.clone() })
}

fn kind(written: &format::Asset) -> Result<Kind, Fault> {
    Ok(match (written.procedure, written.mode) {
        (Procedure::Single, Mode::Electronic) if written.ring.kinds().contains(&Kind::DeltaT) => Kind::DeltaT,
        (Procedure::Single, Mode::Electronic) => Kind::Ceiling,
        (Procedure::Single, Mode::Outcry) => Kind::Outcry,
        (Procedure::Double, Mode::Electronic) => Kind::Double,
        (Procedure::Double, Mode::Outcry) => Kind::DoubleOutcry,
        (Procedure::Direct, Mode::Electronic) => Kind::Direct,
        (Procedure::Direct, Mode::Outcry) => return Err(Fault::at("asset.mode", "a direct negotiation has no outcry")),
    })
}

/// The keys that a [`Definition`] cannot show to be out of place.
fn check_keys(written: &format::Asset, kind: Kind) -> Result<(), Fault> {
    let keys = [
        ("initiator", written.initiator.is_some(), kind.is_single()),
        ("parties", written.parties.is_some(), kind == Kind::Direct),
        ("reserves", written.reserves.is_some(), kind.is_single()),
        ("fuel_cards", written.fuel_cards.is_some(), kind.is_single()),
        ("ring_numbers", written.ring_numbers.is_some(), kind == Kind::Outcry),
    ];
    match keys.into_iter().find(|(_, present, belongs)| *present && !belongs) {
        Some((key, ..)) => Err(Fault::at(format_args!("asset.{key}"), format!("a {kind} has no {key}; leave it out"))),
        None => Ok(()),
    }
}

fn asset(written: &format::Asset, kind: Kind) -> Result<Asset, Fault> {
    let usual = Asset::new(written.ring, kind, "scenario", written.estimated_price);
    let guarantee = match (written.guarantee_percent, written.guarantee_amount) {
        (Some(_), Some(_)) => {
            return Err(Fault::at("asset.guarantee_amount", "give this or guarantee_percent, not both"));
        }
        (Some(percent), None) => Some(Guarantee::Rate { percent }),
        (None, amount) => amount.map(|amount| Guarantee::Fixed { amount }),
    };
    let terms = FuelTerms {
        fuels: vec![Fuel { name: FUEL.to_owned(), quantity: usual.lot }],
        coverage: Coverage { stations: 1, areas: Vec::new() },
        formula: PumpFormula::WeightedMean,
        vouchers: None,
    };
    Ok(Asset {
        side: written.initiator.as_ref().map(|initiator| initiator.side),
        contract: written.contract,
        tick: written.tick.unwrap_or(usual.tick),
        lot: written.lot.unwrap_or(usual.lot),
        tonnes_per_unit: written.tonnes_per_unit.unwrap_or(usual.tonnes_per_unit),
        guarantee,
        commission_per_unit: written.commission_per_unit,
        delta_t_seconds: written.delta_t_seconds.map(|seconds| seconds.0),
        reserves: written.reserves == Some(true),
        special: (written.fuel_cards == Some(true)).then_some(Special::FuelCards { terms }),
        ..usual
    })
}

fn schedule(written: &format::Schedule, clock: Clock) -> Result<Schedule, Fault> {
    Ok(Schedule {
        entry_deadline: None,
        opening: clock.read_optional(written.opening.as_deref(), "asset.schedule.opening")?,
        free: clock.read(&written.free, "asset.schedule.free")?,
        closing: clock.read_optional(written.closing.as_deref(), "asset.schedule.closing")?,
        end: clock.read_optional(written.end.as_deref(), "asset.schedule.end")?,
    })
}

fn placed(written: &format::Asset, fault: &AssetFault) -> Fault {
    let field_key = |field: AssetField| match field {
        AssetField::Guarantee if written.guarantee_amount.is_some() => "guarantee_amount".to_owned(),
        AssetField::Guarantee => "guarantee_percent".to_owned(),
        other => other.to_string(),
    };
    let key = match fault {
        AssetFault::Missing { field } | AssetFault::NotTaken { field } | AssetFault::BadNumber { field } => {
            &field_key(*field)
        }
        AssetFault::WrongStages { kind } => {
            return Fault::at("asset.schedule", format!("{fault}; give {}", stage_keys(*kind)));
        }
        AssetFault::StagesOutOfOrder => "schedule",
        AssetFault::NoSuchProcedure { .. } => "procedure",
        AssetFault::BadDeltaT { .. } => "delta_t_seconds",
        AssetFault::BadSteps => "steps",
        AssetFault::SameFirm => "parties",
        AssetFault::FuelCardsAreBought => "fuel_cards",
        _ => return Fault::at("asset", fault),
    };
    Fault::at(format_args!("asset.{key}"), fault)
}

fn stage_keys(kind: Kind) -> &'static str {
    match kind {
        Kind::Ceiling | Kind::DeltaT => "opening, free, closing and end",
        Kind::Double => "opening, free and end",
        Kind::Outcry | Kind::DoubleOutcry => "opening and free",
        Kind::Direct => "free and end",
    }
}
