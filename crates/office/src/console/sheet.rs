//! Reading a form. A field that is read is one that the form shows, with what it offers and what is wrong with it.

use std::collections::BTreeMap;

use ringside_client::typed::{self, Language, Reading};
use ringside_rules::{AssetFault, Price, Steps, deal::DealFault, firm::FirmFault};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// In the order in which a form asks for them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub enum FormField {
    Kind,
    Nature,
    Initiator,
    Buyer,
    Seller,
    Client,
    Attribute,
    Product,
    Quantity,
    Unit,
    ReferencePrice,
    Delivery,
    Payment,
    Quality,
    Fuels,
    FuelName,
    FuelQuantity,
    Stations,
    Areas,
    Formula,
    FaceValue,
    /// The two of a swap taken together.
    Certificates,
    Offered,
    Accepted,
    Ratio,
    Currency,
    TransferDate,
    PaymentDate,
    OtherDocuments,
    Promotion,
    PerformanceBond,
    ContractingAuthority,
    EstimatedPrice,
    Tick,
    Lot,
    TonnesPerUnit,
    Guarantee,
    CommissionPerUnit,
    DeltaT,
    /// The three steps taken together.
    Steps,
    MainStep,
    ReserveStep,
    FinalStep,
    /// The day and the stages taken together.
    Hours,
    Day,
    Opening,
    Free,
    Closing,
    End,
    EntryDeadline,
    Urgency,
    Fee,
    Reason,
    Price,
    Text,
    Until,
    InvoiceNumber,
    Rate,
    DueDate,
    ExchangeShare,
    Reserve,
}

/// What was typed. A field that is absent is untouched, and holds what the form offers.
pub type Texts = BTreeMap<FormField, String>;

/// The fields that a form takes just now.
pub type Slots = BTreeMap<FormField, Slot>;

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
#[ts(rename = "FormSlot")]
pub struct Slot {
    pub offered: String,
    pub trouble: Option<Trouble>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
#[ts(rename = "FormTrouble")]
pub enum Trouble {
    Missing,
    NotANumber,
    NotWhole,
    /// `1.234` may be either. Each reading is written so that it can be read in one way only.
    Ambiguous {
        readings: [String; 2],
    },
    NotADay,
    NotATime,
    Rule {
        fault: AssetFault,
    },
    Firm {
        fault: FirmFault,
    },
    Deal {
        fault: DealFault,
    },
}

/// A field in trouble reads as a harmless stand-in, so that the rules can go on to judge the others.
pub(crate) struct Sheet<'a> {
    texts: &'a Texts,
    pub language: Language,
    pub slots: Slots,
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(texts: &'a Texts, language: Language) -> Self {
        Self { texts, language, slots: Slots::new() }
    }

    /// A field keeps its first trouble. False if it had one.
    pub(crate) fn note(&mut self, field: FormField, trouble: Trouble) -> bool {
        let noted = &mut self.slots.entry(field).or_default().trouble;
        let is_first = noted.is_none();
        noted.get_or_insert(trouble);
        is_first
    }

    pub(crate) fn note_fault(&mut self, field: FormField, fault: AssetFault) -> bool {
        let is_empty = self.texts.get(&field).is_none_or(|text| text.trim().is_empty());
        let is_missing = is_empty && matches!(fault, AssetFault::Missing { .. });
        self.note(field, if is_missing { Trouble::Missing } else { Trouble::Rule { fault } })
    }

    pub(crate) fn troubles(&self, fields: &[FormField]) -> bool {
        fields.iter().any(|field| self.slots.get(field).is_some_and(|slot| slot.trouble.is_some()))
    }

    pub(crate) fn is_clean(&self) -> bool {
        self.slots.values().all(|slot| slot.trouble.is_none())
    }

    /// Exactly what the field holds, trimmed.
    pub(crate) fn raw(&mut self, field: FormField, offered: &str) -> String {
        offered.clone_into(&mut self.slots.entry(field).or_default().offered);
        self.texts.get(&field).map_or(offered, |text| text.trim()).to_owned()
    }

    pub(crate) fn text(&mut self, field: FormField, offered: &str) -> String {
        let text = self.raw(field, offered);
        if self.troubles(&[field]) { format!("{field:?}") } else { text }
    }

    pub(crate) fn needed_text(&mut self, field: FormField, offered: &str) -> String {
        if self.raw(field, offered).is_empty() {
            self.note(field, Trouble::Missing);
        }
        self.text(field, offered)
    }

    /// `None` while the field is empty.
    pub(crate) fn number(&mut self, field: FormField, offered: Option<Decimal>) -> Option<Decimal> {
        let language = self.language;
        let write = |value| typed::write(value, 0, language);
        let (value, trouble) = match typed::read(&self.raw(field, &offered.map(write).unwrap_or_default())) {
            Reading::Empty => (None, None),
            Reading::One(value) => (Some(value), None),
            Reading::Either(one, other) => (None, Some(Trouble::Ambiguous { readings: [one, other].map(write) })),
            Reading::Unreadable => (None, Some(Trouble::NotANumber)),
        };
        if let Some(trouble) = trouble {
            self.note(field, trouble);
        }
        if self.troubles(&[field]) { Some(Decimal::ONE) } else { value }
    }

    pub(crate) fn needed_number(&mut self, field: FormField, offered: Option<Decimal>) -> Decimal {
        self.number(field, offered).unwrap_or_else(|| {
            self.note(field, Trouble::Missing);
            Decimal::ONE
        })
    }

    pub(crate) fn count(&mut self, field: FormField, offered: Option<u32>) -> Option<u32> {
        let value = self.number(field, offered.map(Decimal::from))?;
        let count = u32::try_from(value).ok().filter(|count| Decimal::from(*count) == value);
        count.or_else(|| {
            self.note(field, Trouble::NotWhole);
            Some(1)
        })
    }

    /// `None` while any of the three is in trouble.
    pub(crate) fn steps(&mut self, offered: Option<Steps>) -> Option<Steps> {
        use FormField::{FinalStep, MainStep, ReserveStep};
        let mut step = |field, offered: Option<Price>| Price::new(self.needed_number(field, offered.map(Price::value)));
        let steps = Steps {
            main: step(MainStep, offered.map(|steps| steps.main)),
            reserve: step(ReserveStep, offered.map(|steps| steps.reserve)),
            last: step(FinalStep, offered.map(|steps| steps.last)),
        };
        (!self.troubles(&[FormField::Steps, MainStep, ReserveStep, FinalStep])).then_some(steps)
    }
}
