//! The coordinator turns a request into an asset: the console's form, started from the request, and a fee.

use ringside_client::{Link, typed::Language};
use ringside_rules::{
    Money,
    deal::{DealCommand, DealRefusal},
};
use rust_decimal::Decimal;
use serde::Serialize;
use ts_rs::TS;

use super::{Scene, look};
use crate::console::{AssetDraft, AssetForm, FormField as F, Sheet, write_day};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct GenerationForm {
    pub form: AssetForm,
    /// Before VAT.
    pub most_fee: Option<Money>,
    pub refusal: Option<DealRefusal>,
    /// What to send, once nothing is in trouble.
    pub command: Option<DealCommand>,
}

/// What the request leaves to the exchange is empty, unless it follows an asset that had it.
pub fn start_generation(link: &Link, number: u32, language: Language) -> Option<AssetDraft> {
    look(link, |scene| {
        let request = scene.picture.deals().request(number)?;
        let definition = request.draft(scene.picture, scene.now);
        let (asset, start) = (&definition.asset, definition.schedule.start());
        let mut draft = AssetDraft::of(asset, Some(&definition.confidential), definition.steps, language);
        if asset.estimated_price.is_zero() {
            draft.texts.retain(|field, _| !matches!(field, F::EstimatedPrice | F::TonnesPerUnit));
        }
        let dates = [
            (F::Day, Some(asset.ring.date(start))),
            (F::TransferDate, asset.terms.transfer_on),
            (F::PaymentDate, asset.terms.payment_on),
        ];
        draft.texts.extend(dates.into_iter().filter_map(|(field, date)| Some((field, write_day(date?)))));
        Some(draft)
    })
}

impl Scene<'_> {
    pub(super) fn check_generation(self, request: u32, draft: &AssetDraft, language: Language) -> GenerationForm {
        let mut form = draft.check(self.picture.firms(), self.picture.deals(), self.now, language);
        let most_fee = form.ring.dealings.most_fee;
        let mut sheet = Sheet::new(&draft.texts, language);
        let fee = Money::new(most_fee.map_or(Decimal::ZERO, |_| sheet.needed_number(F::Fee, Some(Decimal::ZERO))));
        let definition = form.definition.clone().filter(|_| sheet.is_clean()).map(Box::new);
        let command = definition.map(|definition| DealCommand::Generate { request, definition, fee });
        let refusal = command.as_ref().and_then(|command| self.picture.actor(self.now).check(command).err());
        form.slots.extend(sheet.slots);
        GenerationForm { form, most_fee, command: command.filter(|_| refusal.is_none()), refusal }
    }
}
