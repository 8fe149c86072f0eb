//! The fields of a client list, and the headers that each goes by.

use std::{collections::HashMap, fmt, sync::LazyLock};

use ringside_rules::identity::fold;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum ClientField {
    Name,
    TaxId,
    Code,
    Iban,
    Email,
    MandateUntil,
}

/// The surest header first: beside "Denumire", a column "Nume" holds a person and "Client" a number.
#[rustfmt::skip]
const HEADERS: [(ClientField, &[&str]); 6] = [
    (ClientField::Name, &[
        "Denumirea completă", "Denumire", "Denumirea", "Denumire client", "Denumire firmă", "Denumire partener",
        "Наименование", "Nume client", "Nume firmă", "Client name", "Company name", "Firma", "Name", "Client", "Nume",
    ]),
    (ClientField::TaxId, &[
        "CUI", "CIF", "IDNO", "IDNO/Cod fiscal", "Cod fiscal", "Tax ID", "Фискальный код", "CUI/CIF", "CIF/CUI",
        "CUI/IDNO", "Cod fiscal/IDNO", "Codul fiscal", "Cod unic de înregistrare", "Cod de identificare fiscală",
    ]),
    (ClientField::Code, &["Cod BRM", "Cod client", "Client code", "Cod"]),
    (ClientField::Iban, &["IBAN", "Cod IBAN", "Cont IBAN", "Cont bancar", "Cont"]),
    (ClientField::Email, &["E-mail", "Adresă e-mail", "Adresă de e-mail", "E-mail address"]),
    (ClientField::MandateUntil, &["Mandat valabil până la", "Mandate until", "Mandat până la", "Mandat valabil", "Mandat"]),
];

const LONGEST_HEADER: usize = 200;

static BY_KEY: LazyLock<HashMap<String, (ClientField, usize)>> = LazyLock::new(|| {
    let ranked = |(field, headers): (ClientField, &'static [&str])| {
        headers.iter().enumerate().map(move |(rank, header)| (key(header), (field, rank)))
    };
    HEADERS.into_iter().flat_map(ranked).collect()
});

/// Letters and digits alone, without a remark in brackets: "C.U.I. (obligatoriu)" is "cui".
fn key(header: &str) -> String {
    let before_remark = header.split('(').next().unwrap_or(header);
    fold(before_remark).chars().filter(|letter| letter.is_alphanumeric()).collect()
}

impl ClientField {
    pub(super) const NEEDED: [Self; 2] = [Self::Name, Self::TaxId];

    /// The field that goes by this header, and how sure a header it is: 0 is the surest.
    pub(super) fn headed(header: &str) -> Option<(Self, usize)> {
        if header.len() > LONGEST_HEADER {
            return None;
        }
        // Saved in a code page without ă and â, "până" becomes "p?n?".
        BY_KEY.get(&key(header)).or_else(|| BY_KEY.get(&key(&header.replace('?', "a")))).copied()
    }
}

impl fmt::Display for ClientField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Name => "name",
            Self::TaxId => "tax id",
            Self::Code => "code",
            Self::Iban => "IBAN",
            Self::Email => "e-mail",
            Self::MandateUntil => "mandate's end",
        })
    }
}
