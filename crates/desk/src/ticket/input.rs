//! What is in the ticket's fields, and what it reads as.

use ringside_client::typed::{self, Language, Reading};
use ringside_rules::{Attribute, ClientCode, Instant, OrderId, Price, Side};
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// The ticket as the broker has it. A field left `null` is untouched: it shows the order's present value.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
pub struct Draft {
    pub subject: Subject,
    /// The order's version when the broker began to type.
    pub version: Option<u32>,
    pub client: Option<ClientCode>,
    pub side: Option<Side>,
    pub price: Option<Input>,
    pub quantity: Option<Input>,
    pub attribute: Option<Attribute>,
    pub validity: Option<String>,
    pub in_stock: Option<bool>,
    pub fuel: Option<FuelDraft>,
    pub auto_limit: Option<Input>,
    pub auto_step: Option<Input>,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Subject {
    /// The firm's open order if it has one here, otherwise a new one.
    #[default]
    Usual,
    New,
    Order {
        order: OrderId,
    },
}

#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Input {
    Typed {
        text: String,
    },
    /// A value that the terminal offered, moved up or down by `steps`. It is never asked about.
    Picked {
        value: Price,
        steps: i32,
    },
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
pub struct FuelDraft {
    /// The asset's fuels that the order does not offer.
    pub without: Vec<String>,
    pub stations: Option<Input>,
    /// Separated by commas; empty for the whole country.
    pub areas: Option<String>,
    /// At the pump, one for each of the asset's fuels.
    pub prices: Vec<Option<Input>>,
}

/// A number field as it is shown.
#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
pub struct NumberBox {
    /// What the field shows, unless the broker has typed in it.
    pub text: String,
    #[ts(type = "string | null")]
    #[serde(serialize_with = "as_string")]
    pub value: Option<Decimal>,
    pub trouble: Option<Trouble>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Trouble {
    Unreadable,
    /// `1.234` may be either, and neither is sent until one is chosen.
    Ambiguous {
        readings: (Price, Price),
    },
}

fn as_string<S: serde::Serializer>(value: &Option<Decimal>, serializer: S) -> Result<S::Ok, S::Error> {
    value.map(Price::new).serialize(serializer)
}

/// How one field reads and writes its numbers.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    pub step: Decimal,
    pub decimals: u32,
    pub language: Language,
}

impl Scale {
    pub(super) fn read(self, input: Option<&Input>, untouched: Option<Decimal>) -> NumberBox {
        match input {
            None => self.showing(untouched),
            Some(Input::Picked { value, steps }) => {
                let moved = value.value().saturating_add(self.step.saturating_mul((*steps).into()));
                self.showing(Some(moved))
            }
            Some(Input::Typed { text }) => {
                let (value, trouble) = match typed::read(text) {
                    Reading::Empty => (None, None),
                    Reading::One(value) => (Some(value), None),
                    Reading::Either(one, other) => {
                        (None, Some(Trouble::Ambiguous { readings: (Price::new(one), Price::new(other)) }))
                    }
                    Reading::Unreadable => (None, Some(Trouble::Unreadable)),
                };
                NumberBox { text: text.clone(), value, trouble }
            }
        }
    }

    fn showing(self, value: Option<Decimal>) -> NumberBox {
        let text = value.map(|value| typed::write(value, self.decimals, self.language)).unwrap_or_default();
        NumberBox { text, value, trouble: None }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TimeBox {
    pub text: String,
    pub value: Option<Instant>,
    pub unreadable: bool,
}

impl TimeBox {
    pub(super) fn read(
        input: Option<&str>,
        untouched: Option<Instant>,
        ring: ringside_rules::RingId,
        now: Instant,
    ) -> Self {
        let Some(text) = input else {
            let text = untouched.map(|at| typed::write_time(at, ring.zone)).unwrap_or_default();
            return Self { text, value: untouched, unreadable: false };
        };
        let value = typed::read_time(text, ring.zone, now);
        Self { text: text.to_owned(), value, unreadable: value.is_none() && !text.trim().is_empty() }
    }
}
