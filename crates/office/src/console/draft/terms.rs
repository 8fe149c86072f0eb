//! The fields about the deal that follows the session: bond, reserves, documents and dates.

use chrono::NaiveDate;
use ringside_rules::{Asset, DealTerms, Promotion};

use super::read::Reader;
use crate::console::sheet::FormField as F;

/// Between the names of documents, which may hold commas.
pub(super) const DOCUMENT_SEPARATOR: char = ';';
/// Stands in for a date that is in trouble.
const AFTER_ANY_SESSION: NaiveDate = NaiveDate::from_ymd_opt(9999, 1, 1).unwrap();

impl Reader<'_> {
    pub(super) fn deal_terms(&mut self, asset: &Asset) -> DealTerms {
        let (draft, sheet, dealings) = (self.draft, &mut self.sheet, &self.ring.dealings);
        let mut terms = DealTerms::default();
        if dealings.bonds {
            sheet.raw(F::PerformanceBond, "");
            terms.performance_bond = draft.performance_bond;
        }
        let conditions = asset.reserves.then(|| sheet.text(F::Promotion, "")).filter(|text| !text.is_empty());
        terms.promotion = conditions.map_or(Promotion::FirstInRank, |conditions| Promotion::Chosen { conditions });
        if asset.takes_other_documents() {
            let names = sheet.text(F::OtherDocuments, "");
            let names = names.split(DOCUMENT_SEPARATOR).map(str::trim).filter(|name| !name.is_empty());
            terms.other_documents = names.map(str::to_owned).collect();
        }
        if dealings.states_transfer {
            terms.transfer_on = Some(sheet.needed_day(F::TransferDate, None, AFTER_ANY_SESSION));
            terms.payment_on = Some(sheet.needed_day(F::PaymentDate, None, AFTER_ANY_SESSION));
            if self.kind.is_single() {
                sheet.raw(F::ContractingAuthority, "");
                terms.contracting_authority = draft.contracting_authority;
            }
        }
        terms
    }
}
