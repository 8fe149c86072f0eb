//! Every kind of session that can be practised, and the asset that each makes.

use chrono::TimeDelta;
use ringside_rules::{Confidential, Definition, FirmId, Instant, Kind, Parties, RingId, Schedule, Side, Swap};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    goods::{GOODS, Good},
    scale::Scale,
};

/// Short, so that a lesson does not drag.
pub(crate) const DELTA_T_SECONDS: u32 = 45;
/// Time for a person to read the terms and enter an order.
pub(crate) const ENTRY_TIME: TimeDelta = TimeDelta::minutes(5);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "ExerciseVariant")]
pub enum Variant {
    /// Plain goods. Where there is an initiator, it buys them.
    Purchase,
    Sale,
    FuelCards,
    Vouchers,
    CashSwap,
    RatioSwap,
}

/// The user's part in a session. Robots play the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "ExercisePart")]
pub enum Part {
    Counter,
    Initiator,
    Buyer,
    Seller,
    /// A double-competitive session takes every firm's orders on both sides.
    EitherSide,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Exercise {
    pub ring: RingId,
    pub kind: Kind,
    pub variant: Variant,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct CatalogueEntry {
    pub exercise: Exercise,
    pub ring_name_ro: &'static str,
    pub ring_name_en: &'static str,
    pub parts: Vec<Part>,
}

/// Every procedure of every ring, with the special assets that it can have.
pub fn catalogue() -> Vec<CatalogueEntry> {
    use Variant::*;
    let procedures = RingId::all().flat_map(|ring| ring.kinds().into_iter().map(move |kind| (ring, kind)));
    let exercises = procedures.flat_map(|(ring, kind)| {
        [Purchase, Sale, FuelCards, Vouchers, CashSwap, RatioSwap].map(|variant| Exercise { ring, kind, variant })
    });
    let entry = |exercise: Exercise| CatalogueEntry {
        exercise,
        ring_name_ro: exercise.ring.ring().name_ro,
        ring_name_en: exercise.ring.ring().name_en,
        parts: exercise.parts().to_vec(),
    };
    exercises.filter(|exercise| !exercise.goods().is_empty()).map(entry).collect()
}

impl Exercise {
    pub(crate) fn parts(self) -> &'static [Part] {
        match self.kind {
            Kind::Ceiling | Kind::DeltaT | Kind::Outcry => &[Part::Counter, Part::Initiator],
            Kind::Double | Kind::DoubleOutcry => &[Part::EitherSide],
            Kind::Direct => &[Part::Buyer, Part::Seller],
        }
    }

    /// None where there is no such exercise.
    pub(crate) fn goods(self) -> Vec<&'static Good> {
        let exists =
            self.ring.kinds().contains(&self.kind) && (self.kind.is_single() || self.variant == Variant::Purchase);
        let variant = if self.variant == Variant::Sale { Variant::Purchase } else { self.variant };
        GOODS.iter().filter(|good| exists && good.ring == self.ring.id && good.variant == variant).collect()
    }

    /// Who asks for the asset when `user` plays `part` against `robot`.
    pub(crate) fn parties(part: Part, user: FirmId, robot: FirmId) -> Parties {
        match part {
            Part::Counter => Parties::Initiator { firm: robot },
            Part::Initiator => Parties::Initiator { firm: user },
            Part::Buyer => Parties::Direct { buyer: user, seller: robot },
            Part::Seller => Parties::Direct { buyer: robot, seller: user },
            Part::EitherSide => Parties::Anyone,
        }
    }

    /// Its asset with the first of its goods; `None` where the catalogue has no such exercise.
    pub fn sample(self, parties: Parties, start: Instant) -> Option<Definition> {
        self.goods().first().map(|good| self.definition(good, parties, start))
    }

    /// The session starts at `start`; an outcry stops taking orders then.
    pub(crate) fn definition(self, good: &Good, parties: Parties, start: Instant) -> Definition {
        let mut asset = good.asset(self.ring, self.kind);
        let plain_side = if self.variant == Variant::Sale { Side::Sell } else { Side::Buy };
        asset.side = self.kind.is_single().then(|| asset.swap().map_or(plain_side, Swap::initiator_side));
        asset.delta_t_seconds = (self.kind == Kind::DeltaT).then_some(DELTA_T_SECONDS);
        let scale = Scale::of(&asset);
        let needs_reference = self.kind == Kind::DeltaT && self.ring.needs_validity_and_reference();
        let reference_price = asset.side.filter(|_| needs_reference).map(|side| scale.price(side, -scale.reach));
        Definition {
            asset,
            confidential: Confidential { parties, reference_price },
            schedule: schedule(self.kind, start),
            steps: (self.kind == Kind::Outcry).then(|| scale.auction_steps()),
        }
    }
}

pub(crate) fn schedule(kind: Kind, start: Instant) -> Schedule {
    let after = |from: Instant, minutes| from + TimeDelta::minutes(minutes);
    let free = start + ENTRY_TIME;
    let open_ended = Schedule { entry_deadline: None, opening: Some(start), free, closing: None, end: None };
    match kind {
        Kind::Ceiling | Kind::DeltaT => {
            Schedule { closing: Some(after(free, 12)), end: Some(after(free, 16)), ..open_ended }
        }
        Kind::Double => Schedule { end: Some(after(free, 15)), ..open_ended },
        Kind::Outcry | Kind::DoubleOutcry => {
            let opening = after(start, 60);
            Schedule { opening: Some(opening), free: opening + TimeDelta::seconds(30), ..open_ended }
        }
        Kind::Direct => Schedule { opening: None, free: start, end: Some(after(start, 20)), ..open_ended },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_procedure_of_every_ring_is_in_the_catalogue() {
        for ring in RingId::all() {
            for kind in ring.kinds() {
                let exercise = Exercise { ring, kind, variant: Variant::Purchase };
                assert!(catalogue().iter().any(|entry| entry.exercise == exercise), "{exercise:?}");
            }
        }
    }

    #[test]
    fn every_good_makes_an_asset_that_its_ring_can_have() {
        for CatalogueEntry { exercise, parts, .. } in catalogue() {
            for (good, part) in exercise.goods().into_iter().flat_map(|good| parts.iter().map(move |part| (good, part)))
            {
                let parties = Exercise::parties(*part, "user".into(), "robot".into());
                let definition = exercise.definition(good, parties, Instant::from_millis(1_800_000_000_000));
                assert_eq!(definition.validate(), Ok(()), "{exercise:?} {}", good.product);
            }
        }
    }
}
