//! A request for an asset as it is being typed. Its goods and terms are read as the console reads an asset's.

use ringside_client::{Link, typed::Language};
use ringside_desk::NamedClient;
use ringside_rules::{
    Asset, Attribute, Citation, Kind, Member, Money, Price, RingId, Side, Stage, Topic,
    deal::{DealCommand, DealRefusal, RequestForm},
    firm::{Firm, Upload},
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Scene, look,
    verdict::{Placed, place},
};
use crate::console::{AssetDraft, AssetForm, FirmOption, FormField as F, Reader, Sheet, Trouble};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
pub struct RequestDraft {
    /// The client, the day and the urgency are among its texts.
    pub asset: AssetDraft,
    pub attribute: Attribute,
    pub attachments: Vec<Upload>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct RequestCheck {
    pub form: AssetForm,
    pub client: Option<NamedClient>,
    pub notice: Option<RequestNotice>,
    /// Of the firm's guarantee, in this ring.
    pub free: Money,
    /// The most that the exchange may charge, before VAT.
    pub most_fee: Option<Money>,
    pub citation: Citation,
    /// What is wrong with the request as a whole.
    pub refusal: Option<DealRefusal>,
    /// What to send, once nothing is in trouble.
    pub command: Option<DealCommand>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct RequestNotice {
    /// In calendar days.
    pub days: u32,
    pub earliest: chrono::NaiveDate,
}

/// An earlier request, without its dates and its urgency.
pub fn copy_request(link: &Link, number: u32, language: Language) -> Option<RequestDraft> {
    look(link, |scene| {
        let request = scene.picture.deals().request(number)?;
        let (form, definition) = (&request.form, request.draft(scene.picture, scene.now));
        let mut asset = AssetDraft::of(&definition.asset, Some(&definition.confidential), None, language);
        asset.side = Some(form.side);
        asset.texts.insert(F::Client, form.client.to_string());
        let attribute = form.attribute.unwrap_or(Attribute::Partial);
        Some(RequestDraft { asset, attribute, attachments: form.attachments.clone() })
    })
}

impl Scene<'_> {
    /// `None` for a coordinator, and for a firm with no ring.
    pub(super) fn check_request(self, draft: &RequestDraft, language: Language) -> Option<RequestCheck> {
        let (picture, now, trader) = (self.picture, self.now, self.picture.trader(self.now)?);
        let rings: Vec<_> = RingId::all().filter(|ring| trader.firm.profile.rings.contains(ring)).collect();
        let ring = draft.asset.ring.or(rings.first().copied())?;
        let kinds: Vec<_> = ring.kinds().into_iter().filter(|kind| kind.is_single() || *kind == Kind::Direct).collect();
        let kind = draft.asset.kind.filter(|kind| kinds.contains(kind)).or(kinds.first().copied())?;
        let mut reader = Reader::new(&draft.asset, ring, kind, picture.firms(), picture.deals(), now, language);

        let (asset, form, refusal) = loop {
            let asset = reader.goods();
            let form = self.read_request(draft, &asset, trader.firm, &mut reader.sheet);
            let command = DealCommand::RequestAsset { form: Box::new(form.clone()) };
            let Err(refusal) = picture.actor(now).check(&command) else { break (asset, form, None) };
            match place(&mut reader.sheet, &refusal) {
                Placed::Newly => {}
                Placed::Already => break (asset, form, None),
                Placed::Nowhere => break (asset, form, Some(refusal)),
            }
        };

        let (sheet, is_clean) = (&reader.sheet, reader.is_clean());
        let is_priced = reader.fuels.iter().all(Sheet::is_clean) && !sheet.troubles(&[F::Quantity, F::ReferencePrice]);
        let has_client = !sheet.troubles(&[F::Client]);
        let others = picture.directory().iter().filter(|(id, _)| *id != trader.firm.id());
        let firms = others.map(|(id, name)| FirmOption { id: id.clone(), name: name.clone(), granted: true });
        let is_day_off = |date| !picture.deals().working_days(ring.currency).includes(date);
        let day_off = !sheet.troubles(&[F::Day]) && form.date.is_some_and(is_day_off);
        let days = ring.dealings.notice.map(|notice| notice.of(form.contract));
        Some(RequestCheck {
            client: has_client.then(|| NamedClient::of(picture, &form.client)),
            notice: days.zip(form.earliest_date(now)).map(|(days, earliest)| RequestNotice { days, earliest }),
            free: trader.free_guarantee(ring),
            most_fee: ring.dealings.most_fee,
            citation: asset.cite(Topic::Request, Stage::Scheduled),
            form: AssetForm {
                rings,
                kinds,
                side: Some(form.side),
                guarantee: is_priced.then(|| form.guarantee()).flatten(),
                day_off,
                ..reader.into_form(&asset, firms.collect())
            },
            command: (is_clean && refusal.is_none()).then(|| DealCommand::RequestAsset { form: Box::new(form) }),
            refusal: refusal.filter(|_| has_client && is_priced),
        })
    }

    fn read_request(self, draft: &RequestDraft, asset: &Asset, firm: &Firm, sheet: &mut Sheet<'_>) -> RequestForm {
        let Asset { ring, kind, product, unit, quantity, contract, delivery, payment, quality, reserves, .. } =
            asset.clone();
        let side = asset.side.or(draft.asset.side).unwrap_or(Side::Buy);
        let mut client = sheet.raw(F::Client, "").into();
        if !firm.clients.contains_key(&client) {
            sheet.note(F::Client, Trouble::Missing);
            client = firm.profile.own_account.clone();
        }
        let mut form = RequestForm {
            product,
            unit,
            quantity,
            contract,
            delivery,
            payment,
            quality,
            reserves,
            terms: asset.terms.clone(),
            special: asset.special.clone(),
            attachments: draft.attachments.clone(),
            ..RequestForm::new(ring, kind, side, client)
        };
        if kind == Kind::Direct {
            let field = if side == Side::Buy { F::Seller } else { F::Buyer };
            let named = sheet.raw(field, "").into();
            if named == *firm.id() || self.picture.firm_name(&named).is_none() {
                sheet.note(field, Trouble::Missing);
            }
            form.counterparty = Some(sheet.text(field, "").into());
        } else if ring.dealings.states_transfer {
            sheet.raw(F::Attribute, "");
            form.attribute = Some(draft.attribute);
        }
        if let Some(earliest) = form.earliest_date(self.now) {
            let first = self.working_day_from(ring, earliest);
            form.date = Some(sheet.needed_day(F::Day, Some(first), first));
            form.urgency = Some(sheet.text(F::Urgency, "")).filter(|urgency| !urgency.is_empty());
            form.ceiling = kind.is_single().then(|| sheet.number(F::ReferencePrice, None)).flatten().map(Price::new);
            form.publish_ceiling = form.ceiling.is_some() && draft.asset.publish_reference;
        }
        form
    }
}
