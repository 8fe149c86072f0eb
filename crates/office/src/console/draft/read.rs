//! From a draft to a definition, reading only the fields that its ring and procedure take.

use std::collections::BTreeMap;

use ringside_client::typed::Language;
use ringside_rules::{
    Asset, Confidential, Definition, FirmId, Guarantee, Instant, Kind, Money, Parties, Percent, Price, Quantity,
    RingId, Schedule, Side, Steps,
    deal::{Deals, WorkingDays},
    firm::Firm,
};
use rust_decimal::{Decimal, dec};

use super::{AssetDraft, Nature};
use crate::console::{
    hours,
    sheet::{FormField as F, Sheet, Trouble},
};

pub(crate) struct Reader<'a> {
    pub draft: &'a AssetDraft,
    pub ring: RingId,
    pub kind: Kind,
    pub firms: &'a BTreeMap<FirmId, Firm>,
    pub days: WorkingDays<'a>,
    pub now: Instant,
    pub sheet: Sheet<'a>,
    pub fuels: Vec<Sheet<'a>>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(
        draft: &'a AssetDraft,
        ring: RingId,
        kind: Kind,
        firms: &'a BTreeMap<FirmId, Firm>,
        deals: &'a Deals,
        now: Instant,
        language: Language,
    ) -> Self {
        let fuels = draft.fuels.iter().map(|texts| Sheet::new(texts, language)).collect();
        let days = deals.working_days(ring.currency);
        Self { draft, ring, kind, firms, days, now, sheet: Sheet::new(&draft.texts, language), fuels }
    }

    pub(crate) fn is_clean(&self) -> bool {
        self.sheet.is_clean() && self.fuels.iter().all(Sheet::is_clean)
    }

    pub(super) fn definition(&mut self) -> Definition {
        let mut asset = self.goods();
        self.figures(&mut asset);
        self.charges(&mut asset);
        let reference_price = self.kind.is_single().then(|| self.sheet.number(F::ReferencePrice, None)).flatten();
        let reference_price = reference_price.map(Price::new);
        asset.published_reference = reference_price.filter(|_| self.draft.publish_reference);
        Definition {
            confidential: Confidential { parties: self.parties(), reference_price },
            schedule: self.schedule().unwrap_or_else(|| hours::usual(self.ring, self.kind, self.days, self.now)),
            steps: (self.kind == Kind::Outcry).then(|| self.steps(asset.tick)),
            asset,
        }
    }

    /// `None` while the hours are in trouble.
    pub(super) fn schedule(&mut self) -> Option<Schedule> {
        self.sheet.schedule(&hours::usual(self.ring, self.kind, self.days, self.now), self.ring)
    }

    /// The part that a firm states in its request.
    pub(crate) fn goods(&mut self) -> Asset {
        let (draft, single) = (self.draft, self.kind.is_single());
        let is_fuel = matches!(draft.nature, Nature::FuelCards | Nature::Vouchers);
        let special = self.special();
        let sheet = &mut self.sheet;
        let product = sheet.needed_text(F::Product, "");
        let mut asset = Asset { special, ..Asset::new(self.ring, self.kind, &product, Price::ZERO) };

        let side = match asset.swap() {
            Some(swap) => swap.initiator_side(),
            None => draft.side.filter(|_| !is_fuel).unwrap_or(Side::Buy),
        };
        asset.side = single.then_some(side);
        asset.contract = draft.contract;
        asset.reserves = single && draft.reserves;
        asset.unit = sheet.needed_text(F::Unit, if is_fuel { "l" } else { &asset.unit });
        asset.quantity = match asset.fuel_terms() {
            Some(terms) => Some(terms.fuels.iter().map(|fuel| fuel.quantity).sum()),
            None => sheet.number(F::Quantity, None).map(Quantity::new),
        }
        // A sum of fuels that the rules would refuse is better told by the fuel at fault.
        .filter(|total: &Quantity| !is_fuel || (total.is_positive() && !sheet.troubles(&[F::Quantity])));
        asset.delivery = sheet.text(F::Delivery, "");
        asset.payment = sheet.text(F::Payment, "");
        asset.quality = sheet.text(F::Quality, "");
        asset.terms = self.deal_terms(&asset);
        asset
    }

    fn figures(&mut self, asset: &mut Asset) {
        let (sheet, is_fuel) = (&mut self.sheet, matches!(self.draft.nature, Nature::FuelCards | Nature::Vouchers));
        asset.estimated_price = Price::new(sheet.needed_number(F::EstimatedPrice, None));
        asset.tick = Price::new(sheet.needed_number(F::Tick, Some(asset.tick.value())));
        asset.lot = Quantity::new(sheet.needed_number(F::Lot, Some(asset.lot.value())));
        if self.kind == Kind::DeltaT {
            asset.delta_t_seconds = sheet.count(F::DeltaT, self.ring.most_delta_t_seconds());
        }
        // Only a commission graded by tonnes needs to know.
        if asset.unit != "t" && !is_fuel && !self.ring.charges_per_unit(self.kind) && !sheet.troubles(&[F::Unit]) {
            let offered = (asset.unit == "kg").then_some(dec!(0.001));
            asset.tonnes_per_unit = Quantity::new(sheet.needed_number(F::TonnesPerUnit, offered));
        }
    }

    fn charges(&mut self, asset: &mut Asset) {
        let (sheet, fixed) = (&mut self.sheet, self.draft.fixed_guarantee);
        let usual = asset.guarantee_rule();
        let offered = match usual {
            Some(Guarantee::Rate { percent }) if !fixed => Some(percent.value()),
            _ => None,
        };
        let figure = sheet.needed_number(F::Guarantee, offered);
        let guarantee = if fixed || sheet.troubles(&[F::Guarantee]) {
            Guarantee::Fixed { amount: Money::new(figure) }
        } else {
            Guarantee::Rate { percent: Percent::new(figure) }
        };
        asset.guarantee = Some(guarantee).filter(|own| Some(*own) != usual);
        if self.ring.charges_per_unit(self.kind) {
            asset.commission_per_unit = sheet.number(F::CommissionPerUnit, None).map(Price::new);
        }
    }

    fn parties(&mut self) -> Parties {
        match self.kind {
            Kind::Direct => Parties::Direct { buyer: self.firm(F::Buyer), seller: self.firm(F::Seller) },
            kind if kind.is_single() => Parties::Initiator { firm: self.firm(F::Initiator) },
            _ => Parties::Anyone,
        }
    }

    fn firm(&mut self, field: F) -> FirmId {
        let named = self.firms.get(&self.sheet.raw(field, "").into());
        let granted = |firm: &Firm| firm.check_granted(self.ring).map_err(|fault| Trouble::Firm { fault });
        if let Err(trouble) = named.ok_or(Trouble::Missing).and_then(granted) {
            self.sheet.note(field, trouble);
        }
        self.sheet.text(field, "").into()
    }

    fn steps(&mut self, tick: Price) -> Steps {
        let ticks = |count: u8| Price::new(tick.value().saturating_mul(Decimal::from(count)));
        let typed = self.sheet.steps(None).filter(|_| !self.sheet.troubles(&[F::Tick]));
        typed.unwrap_or(Steps { main: ticks(3), reserve: ticks(2), last: tick })
    }
}
