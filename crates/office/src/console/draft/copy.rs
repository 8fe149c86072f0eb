//! Starting a draft from an earlier asset. Its dates and hours are not copied: the ring's usual ones are offered again.

use ringside_client::{
    Link, RequestError,
    typed::{self, Language},
};
use ringside_protocol::{Problem, Query, Reply};
use ringside_rules::{
    Asset, AssetId, Confidential, FuelTerms, Guarantee, Kind, Parties, Promotion, PumpFormula, Steps, Swap, SwapPrice,
    identity::fold,
};
use rust_decimal::Decimal;
use serde::Serialize;
use ts_rs::TS;

use super::{AssetDraft, FormulaChoice, Nature, SwapChoice, special::AREA_SEPARATOR, terms::DOCUMENT_SEPARATOR};
use crate::console::sheet::{FormField as F, Texts};

const MOST_FOUND: usize = 30;
const MOST_PAGES: usize = 10;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct EarlierAsset {
    pub id: AssetId,
    pub product: String,
    pub kind: Kind,
}

/// The latest assets whose code or product has every word of `search`, newest first.
pub async fn earlier_assets(link: &Link, search: &str) -> Result<Vec<EarlierAsset>, RequestError> {
    let (search, mut found, mut before) = (fold(search), Vec::new(), None);
    for _ in 0..MOST_PAGES {
        let Reply::Sessions { sessions, more } =
            link.query(Query::Sessions { before, client: None, product: None }).await?
        else {
            break;
        };
        before = sessions.last().map(|session| session.id.clone());
        for session in sessions {
            let words = fold(&format!("{} {}", session.id, session.asset.product));
            if search.split_whitespace().all(|word| words.contains(word)) {
                found.push(EarlierAsset { id: session.id, product: session.asset.product, kind: session.asset.kind });
            }
        }
        if !more || found.len() >= MOST_FOUND {
            break;
        }
    }
    found.truncate(MOST_FOUND);
    Ok(found)
}

pub async fn copy_asset(link: &Link, asset: AssetId, language: Language) -> Result<AssetDraft, RequestError> {
    let Reply::Session { session } = link.query(Query::Session { asset }).await? else {
        return Err(Problem::UnknownAsset.into());
    };
    Ok(AssetDraft::of(&session.asset, session.confidential.as_ref(), session.progress.steps, language))
}

struct Writer {
    texts: Texts,
    language: Language,
}

impl Writer {
    fn new(language: Language) -> Self {
        Self { texts: Texts::new(), language }
    }

    fn text(&mut self, field: F, text: &str) {
        self.texts.insert(field, text.to_owned());
    }

    fn number(&mut self, field: F, value: impl Into<Option<Decimal>>) {
        self.texts.extend(value.into().map(|value| (field, typed::write(value, 0, self.language))));
    }
}

impl AssetDraft {
    pub fn of(asset: &Asset, confidential: Option<&Confidential>, steps: Option<Steps>, language: Language) -> Self {
        let mut draft = Self {
            ring: Some(asset.ring),
            kind: Some(asset.kind),
            side: asset.side,
            contract: asset.contract,
            publish_reference: asset.published_reference.is_some(),
            reserves: asset.reserves,
            performance_bond: asset.terms.performance_bond,
            contracting_authority: asset.terms.contracting_authority,
            fixed_guarantee: matches!(asset.guarantee, Some(Guarantee::Fixed { .. })),
            ..Self::default()
        };
        let mut writer = Writer::new(language);
        writer.terms(asset);
        let reference = confidential.and_then(|it| it.reference_price).or(asset.published_reference);
        writer.number(F::ReferencePrice, reference.map(|price| price.value()));
        match confidential.map(|confidential| &confidential.parties) {
            Some(Parties::Initiator { firm }) => writer.text(F::Initiator, firm.as_str()),
            Some(Parties::Direct { buyer, seller }) => {
                writer.text(F::Buyer, buyer.as_str());
                writer.text(F::Seller, seller.as_str());
            }
            Some(Parties::Anyone) | None => {}
        }
        if let Some(Steps { main, reserve, last }) = steps {
            writer.number(F::MainStep, main.value());
            writer.number(F::ReserveStep, reserve.value());
            writer.number(F::FinalStep, last.value());
        }
        if let Some(terms) = asset.fuel_terms() {
            draft.copy_fuels(terms, &mut writer);
        }
        if let Some(swap) = asset.swap() {
            draft.copy_swap(swap, &mut writer);
        }
        Self { texts: writer.texts, ..draft }
    }

    fn copy_fuels(&mut self, terms: &FuelTerms, writer: &mut Writer) {
        self.nature = if terms.vouchers.is_some() { Nature::Vouchers } else { Nature::FuelCards };
        self.voucher_discount = terms.vouchers.map(|vouchers| vouchers.discount);
        writer.number(F::FaceValue, terms.vouchers.map(|vouchers| vouchers.face_value.value()));
        writer.number(F::Stations, Decimal::from(terms.coverage.stations));
        writer.text(F::Areas, &terms.coverage.areas.join(&format!("{AREA_SEPARATOR} ")));
        self.formula = match &terms.formula {
            PumpFormula::WeightedMean => FormulaChoice::WeightedMean,
            PumpFormula::LargestFuel => FormulaChoice::LargestFuel,
            PumpFormula::Stated { text } => {
                writer.text(F::Formula, text);
                FormulaChoice::Stated
            }
        };
        for fuel in &terms.fuels {
            let mut row = Writer::new(writer.language);
            row.text(F::FuelName, &fuel.name);
            row.number(F::FuelQuantity, fuel.quantity.value());
            self.fuels.push(row.texts);
        }
    }

    fn copy_swap(&mut self, swap: &Swap, writer: &mut Writer) {
        self.nature = Nature::Swap;
        writer.text(F::Offered, &swap.offered);
        writer.text(F::Accepted, &swap.accepted);
        self.swap_price = match &swap.price {
            SwapPrice::Cash { ratio, currency, counter_side_pays } => {
                writer.number(F::Ratio, ratio.value());
                writer.text(F::Currency, currency);
                if *counter_side_pays { SwapChoice::CounterSidePays } else { SwapChoice::InitiatorPays }
            }
            SwapPrice::Ratio { initiator_wants_low: true } => SwapChoice::LowRatio,
            SwapPrice::Ratio { initiator_wants_low: false } => SwapChoice::HighRatio,
        };
    }
}

impl Writer {
    fn terms(&mut self, asset: &Asset) {
        self.text(F::Product, &asset.product);
        self.text(F::Unit, &asset.unit);
        self.text(F::Delivery, &asset.delivery);
        self.text(F::Payment, &asset.payment);
        self.text(F::Quality, &asset.quality);
        self.text(F::OtherDocuments, &asset.terms.other_documents.join(&format!("{DOCUMENT_SEPARATOR} ")));
        if let Promotion::Chosen { conditions } = &asset.terms.promotion {
            self.text(F::Promotion, conditions);
        }
        self.number(F::Quantity, asset.quantity.map(|quantity| quantity.value()));
        self.number(F::EstimatedPrice, asset.estimated_price.value());
        self.number(F::Tick, asset.tick.value());
        self.number(F::Lot, asset.lot.value());
        self.number(F::TonnesPerUnit, asset.tonnes_per_unit.value());
        self.number(F::CommissionPerUnit, asset.commission_per_unit.map(|amount| amount.value()));
        self.number(F::DeltaT, asset.delta_t_seconds.map(Decimal::from));
        let figure = |guarantee| match guarantee {
            Guarantee::Rate { percent } => percent.value(),
            Guarantee::Fixed { amount } => amount.value(),
        };
        self.number(F::Guarantee, asset.guarantee.map(figure));
    }
}
