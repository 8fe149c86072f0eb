//! What each ring asks of a firm on paper: the approval file's checklist and the forms of deposit.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use self::{DepositForm::*, Paper::*};
use crate::RingId;

/// An item on an approval file's checklist.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Paper {
    /// From the trade register, at most 90 days old at filing.
    RegistryExtract,
    /// Any other proof that the company was founded.
    ProofOfIncorporation,
    BalanceSheet,
    ProductList,
    QualityCertificates,
    /// The last year's main contracts.
    ContractList,
    TaxRegistration,
    /// Proof of an account in an EU emissions registry.
    EmissionsAccount,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum DepositForm {
    PaymentOrder,
    /// The one form that expires.
    BankLetter,
    Cash,
    Securities,
    Cheque,
    PromissoryNote,
    /// Money that the exchange already holds for the firm elsewhere (M 24).
    ReallocationRequest,
    /// Another form that the exchange's board accepts.
    Other,
}

#[derive(Debug)]
pub struct Formalities {
    /// Each line needs one of its papers.
    pub checklist: &'static [&'static [Paper]],
    pub forms: &'static [DepositForm],
    /// Whether guarantee freed in this ring backs a later order there only on request (E 39(2)).
    pub reallocates: bool,
}

// G 6, G 30, V 18. It is also what a ring gets that has no entry below.
const USUAL: Formalities = Formalities {
    checklist: &[&[RegistryExtract], &[BalanceSheet], &[ProductList]],
    forms: &[PaymentOrder, BankLetter, Cash, Securities, Cheque, PromissoryNote, Other],
    reallocates: false,
};

const PARTICULAR: &[(&str, Formalities)] = &[
    // P 6, P 35
    (
        "ro-petroleum",
        Formalities {
            checklist: &[&[RegistryExtract], &[BalanceSheet], &[ProductList], &[QualityCertificates], &[ContractList]],
            forms: &[PaymentOrder, BankLetter, Cash],
            ..USUAL
        },
    ),
    // M 6, M 24. Ruling: M 6's "or" dangles, and the extract and the list are both needed, as in P and G.
    (
        "md-petroleum",
        Formalities {
            checklist: &[&[RegistryExtract], &[ProductList]],
            forms: &[PaymentOrder, BankLetter, ReallocationRequest],
            ..USUAL
        },
    ),
    // E 4, E 36, E 39(2)
    (
        "ro-emissions",
        Formalities {
            checklist: &[
                &[RegistryExtract, ProofOfIncorporation],
                &[BalanceSheet],
                &[TaxRegistration],
                &[EmissionsAccount],
            ],
            forms: &[PaymentOrder, BankLetter, Cash, Cheque, PromissoryNote, Other],
            reallocates: true,
        },
    ),
];

impl Formalities {
    pub fn of(ring: RingId) -> &'static Self {
        let particular = PARTICULAR.iter().find(|(name, _)| *name == ring.id);
        particular.map_or(&USUAL, |(_, formalities)| formalities)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_entry_names_a_ring() {
        for (name, _) in PARTICULAR {
            assert!(RingId::all().any(|ring| ring.id == *name), "{name}");
        }
    }
}
