//! What the practice market trades. The prices are plausible, and the terms are invented.

use ringside_rules::{
    Asset, Coverage, Fuel, FuelTerms, Guarantee, Kind, Money, Percent, Price, PumpFormula, Quantity, RingId, Special,
    Swap, SwapPrice, VoucherDiscount, Vouchers,
};
use rust_decimal::{Decimal, dec};

use crate::Variant;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Good {
    pub ring: &'static str,
    /// `Purchase` stands for every plain good.
    pub variant: Variant,
    pub product: &'static str,
    unit: &'static str,
    quantity: Decimal,
    lot: Decimal,
    tonnes_per_unit: Decimal,
    price: Decimal,
    /// How far from it the keenest trader goes, per cent.
    swing: Decimal,
    delivery: &'static str,
    payment: &'static str,
    quality: &'static str,
}

const DIESEL: Good = Good {
    ring: "ro-petroleum",
    variant: Variant::Purchase,
    product: "Motorină Euro 5",
    unit: "t",
    quantity: dec!(200),
    lot: dec!(1),
    tonnes_per_unit: dec!(1),
    price: dec!(5000),
    swing: dec!(1.2),
    delivery: "DAP Ploiești, cu autocisterna, în 7 zile",
    payment: "Ordin de plată, la 30 de zile de la livrare",
    quality: "EN 590; sulf cel mult 10 mg/kg; declarație de conformitate la fiecare livrare",
};

pub(crate) const MOLDOVAN_DIESEL: Good = Good {
    ring: "md-petroleum",
    quantity: dec!(100),
    price: dec!(21000),
    delivery: "DAP Chișinău, în 10 zile",
    ..DIESEL
};

pub(crate) const PETROL: Good = Good {
    product: "Benzină COR 95",
    quantity: dec!(240),
    price: dec!(5400),
    delivery: "FCA Constanța, în tranșe săptămânale",
    quality: "EN 228; cifră octanică COR de cel puțin 95",
    ..DIESEL
};

pub(crate) const FUEL_OIL: Good = Good {
    product: "Păcură 40/45",
    quantity: dec!(300),
    price: dec!(2900),
    delivery: "DAP Brașov, în vagoane-cisternă, în 15 zile",
    quality: "Sulf cel mult 1%; putere calorifică de cel puțin 9.600 kcal/kg",
    ..DIESEL
};

pub(crate) const FIREWOOD: Good = Good {
    product: "Lemn de foc",
    unit: "m³",
    quantity: dec!(800),
    lot: dec!(10),
    tonnes_per_unit: dec!(0.7),
    price: dec!(1350),
    delivery: "DAP Orhei, în 20 de zile",
    quality: "Esențe tari, despicat; umiditate cel mult 25%",
    ..MOLDOVAN_DIESEL
};

pub(crate) const FUEL_CARDS: Good = Good {
    variant: Variant::FuelCards,
    product: "Carduri de carburant",
    unit: "l",
    quantity: dec!(50000),
    lot: dec!(100),
    tonnes_per_unit: dec!(0.0008),
    price: dec!(7.4),
    delivery: "La pompă, timp de 12 luni",
    payment: "Lunar, la 30 de zile de la factură",
    quality: "Motorină EN 590 și benzină EN 228",
    ..DIESEL
};

const VOUCHERS: Good =
    Good { variant: Variant::Vouchers, product: "Bonuri valorice de carburant", quantity: dec!(20000), ..FUEL_CARDS };

pub(crate) const ALLOWANCES: Good = Good {
    ring: "ro-emissions",
    product: "Certificate EUA",
    unit: "EUA",
    quantity: dec!(10000),
    lot: dec!(100),
    price: dec!(350),
    delivery: "Transfer în registrul Uniunii, în 2 zile lucrătoare",
    payment: "Ordin de plată, în ziua transferului",
    quality: "Un certificat dă dreptul la emisia unei tone de CO₂ echivalent",
    ..DIESEL
};

const CASH_SWAP: Good = Good {
    variant: Variant::CashSwap,
    product: "Swap EUA–EUAA cu diferență de preț",
    price: dec!(6.5),
    payment: "Diferența se depune în cont escrow înaintea transferului",
    ..ALLOWANCES
};

const RATIO_SWAP: Good = Good {
    variant: Variant::RatioSwap,
    product: "Swap EUA–EUAA cu raport de schimb",
    price: dec!(1.05),
    payment: "Fără plată: prețul este numărul de EUAA primite pentru un EUA",
    ..ALLOWANCES
};

pub(crate) const WHEAT: Good = Good {
    ring: "ro-general",
    product: "Grâu panificație",
    quantity: dec!(500),
    price: dec!(1020),
    swing: dec!(2.5),
    delivery: "FCA Călărași, în 14 zile",
    payment: "Ordin de plată, la 10 zile de la recepție",
    quality: "Proteină cel puțin 12%; umiditate cel mult 14%; masă hectolitrică de cel puțin 77 kg/hl",
    ..DIESEL
};

const MAIZE: Good = Good {
    product: "Porumb furajer",
    quantity: dec!(1000),
    lot: dec!(10),
    price: dec!(900),
    delivery: "DAP Brăila, în 21 de zile",
    quality: "Umiditate cel mult 14,5%; spărturi cel mult 5%",
    ..WHEAT
};

const ROAD_SALT: Good = Good {
    product: "Sare pentru deszăpezire",
    quantity: dec!(1200),
    lot: dec!(10),
    price: dec!(310),
    delivery: "DAP Suceava, vrac, în 30 de zile",
    quality: "Clorură de sodiu cel puțin 97%; granulație 0–8 mm",
    ..WHEAT
};

pub(crate) const POTATOES: Good = Good {
    ring: "ro-produce",
    product: "Cartofi albi, cl. I",
    unit: "kg",
    quantity: dec!(40000),
    lot: dec!(100),
    tonnes_per_unit: dec!(0.001),
    price: dec!(1.25),
    swing: dec!(8),
    delivery: "FCA Covasna, în saci de 25 kg, în 5 zile",
    quality: "Clasa I; calibru 45–75 mm",
    ..WHEAT
};

const APPLES: Good = Good {
    product: "Mere Idared, cl. I",
    quantity: dec!(20000),
    price: dec!(2.6),
    delivery: "FCA Voinești, în lăzi de 20 kg, în 5 zile",
    quality: "Clasa I; calibru de cel puțin 70 mm",
    ..POTATOES
};

pub(crate) const GOODS: &[Good] = &[
    MOLDOVAN_DIESEL,
    FIREWOOD,
    Good { ring: "md-petroleum", price: dec!(22.5), ..FUEL_CARDS },
    Good { ring: "md-petroleum", price: dec!(22.5), ..VOUCHERS },
    DIESEL,
    PETROL,
    FUEL_OIL,
    FUEL_CARDS,
    VOUCHERS,
    ALLOWANCES,
    CASH_SWAP,
    RATIO_SWAP,
    WHEAT,
    MAIZE,
    ROAD_SALT,
    POTATOES,
    APPLES,
];

/// How far the prices of a ring's goods swing. A ring with no goods here is taken to be like grain.
pub(crate) fn swing_in(ring: RingId) -> Decimal {
    GOODS.iter().find(|good| good.ring == ring.id).unwrap_or(&WHEAT).swing
}

impl Good {
    /// Whether `asset` is the practice market's own, and not one that a person has defined.
    pub(crate) fn describes(&self, asset: &Asset) -> bool {
        (self.product, self.delivery, self.quality) == (&asset.product, &asset.delivery, &asset.quality)
    }

    /// Without a side, which the exercise gives.
    pub(crate) fn asset(&self, ring: RingId, kind: Kind) -> Asset {
        let special = self.special();
        let guarantee = match special {
            Some(Special::Swap { .. }) => Guarantee::Fixed { amount: Money::new(dec!(10000)) },
            _ => Guarantee::Rate { percent: Percent::new(dec!(1)) },
        };
        Asset {
            unit: self.unit.into(),
            quantity: Some(Quantity::new(self.quantity)),
            delivery: self.delivery.into(),
            payment: self.payment.into(),
            quality: self.quality.into(),
            tick: Price::new(if self.variant == Variant::RatioSwap { dec!(0.001) } else { dec!(0.01) }),
            lot: Quantity::new(self.lot),
            tonnes_per_unit: Quantity::new(self.tonnes_per_unit),
            guarantee: ring.usual_guarantee.is_none().then_some(guarantee),
            commission_per_unit: ring.charges_per_unit(kind).then_some(Price::new(dec!(0.05))),
            special,
            ..Asset::new(ring, kind, self.product, Price::new(self.price))
        }
    }

    fn special(&self) -> Option<Special> {
        let swap = |price| Special::Swap { swap: Swap { offered: "EUA".into(), accepted: "EUAA".into(), price } };
        match self.variant {
            Variant::Purchase | Variant::Sale => None,
            Variant::FuelCards => Some(self.fuel(PumpFormula::WeightedMean, None)),
            Variant::Vouchers => {
                let vouchers = Vouchers { face_value: Money::new(dec!(50)), discount: VoucherDiscount::SetsNumber };
                Some(self.fuel(PumpFormula::LargestFuel, Some(vouchers)))
            }
            Variant::CashSwap => {
                let ratio = Quantity::new(Decimal::ONE);
                Some(swap(SwapPrice::Cash { ratio, currency: "RON".into(), counter_side_pays: true }))
            }
            Variant::RatioSwap => Some(swap(SwapPrice::Ratio { initiator_wants_low: false })),
        }
    }

    fn fuel(&self, formula: PumpFormula, vouchers: Option<Vouchers>) -> Special {
        let fuel = |name: &str, share: Decimal| Fuel {
            name: name.into(),
            quantity: Quantity::new((self.quantity * share).normalize()),
        };
        let fuels = vec![fuel("Motorină", dec!(0.7)), fuel("Benzină", dec!(0.3))];
        let coverage = Coverage { stations: 40, areas: Vec::new() };
        Special::FuelCards { terms: FuelTerms { fuels, coverage, formula, vouchers } }
    }
}
