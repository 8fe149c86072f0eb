//! Placing the rules' refusal of a deal's step beside the field that it concerns.

use ringside_rules::deal::{DealFault, DealField, DealRefusal};

use crate::console::{FormField as F, Sheet, Trouble, field_of};

/// What became of a refusal.
pub(super) enum Placed {
    /// Its field now reads as a stand-in, so the rules can be asked about the others.
    Newly,
    Already,
    /// It concerns no field on the form.
    Nowhere,
}

pub(super) fn place(sheet: &mut Sheet<'_>, refusal: &DealRefusal) -> Placed {
    let field = match &refusal.fault {
        DealFault::Missing { field } | DealFault::Invalid { field } => form_field(*field),
        DealFault::NoticeTooShort { .. } => Some(F::Day),
        DealFault::Asset { fault } => Some(field_of(fault)),
        _ => None,
    };
    let Some(field) = field else { return Placed::Nowhere };
    let is_new = match &refusal.fault {
        DealFault::Asset { fault } => sheet.note_fault(field, fault.clone()),
        _ if !sheet.slots.contains_key(&field) => return Placed::Nowhere,
        DealFault::Missing { .. } => sheet.note(field, Trouble::Missing),
        fault => sheet.note(field, Trouble::Deal { fault: fault.clone() }),
    };
    if is_new { Placed::Newly } else { Placed::Already }
}

fn form_field(field: DealField) -> Option<F> {
    Some(match field {
        DealField::Quantity => F::Quantity,
        DealField::Ceiling => F::ReferencePrice,
        DealField::Date => F::Day,
        DealField::Delivery => F::Delivery,
        DealField::Payment => F::Payment,
        DealField::TransferDate => F::TransferDate,
        DealField::PaymentDate => F::PaymentDate,
        DealField::Urgency => F::Urgency,
        DealField::Product => F::Product,
        DealField::Fee => F::Fee,
        DealField::Text => F::Text,
        DealField::Reason => F::Reason,
        DealField::Price => F::Price,
        DealField::Until => F::Until,
        DealField::Reserve => F::Reserve,
        DealField::Rate => F::Rate,
        DealField::Reference => F::InvoiceNumber,
        DealField::DueDate => F::DueDate,
        DealField::ExchangeShare => F::ExchangeShare,
        DealField::Asset | DealField::Attribute | DealField::Counterparty | DealField::File => return None,
    })
}
