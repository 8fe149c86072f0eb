//! A document's language: its sentences, numbers and dates, with times in one ring's zone.

use chrono::NaiveDate;
use chrono_tz::Tz;
use ringside_documents::table::{Cell, Dialect};
use ringside_rules::{Instant, Money, Percent};
use rust_decimal::Decimal;

/// `format!` of the Romanian sentence or of the English one.
macro_rules! say {
    ($words:expr, $romanian:literal, $english:literal $(,)?) => {
        if $words.is_romanian() { format!($romanian) } else { format!($english) }
    };
}
pub(crate) use say;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Words {
    pub dialect: Dialect,
    pub zone: Tz,
}

impl Words {
    pub(crate) fn is_romanian(self) -> bool {
        self.dialect == Dialect::Romanian
    }

    pub(crate) fn pick<T>(self, romanian: T, english: T) -> T {
        if self.is_romanian() { romanian } else { english }
    }

    /// With as many decimals as it carries.
    pub(crate) fn number(self, value: Decimal) -> String {
        let (group, point) = self.pick(('.', ','), (',', '.'));
        let digits = value.abs().to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut text = String::from(if value < Decimal::ZERO { "−" } else { "" });
        for (index, digit) in whole.char_indices() {
            text.extend((index > 0 && (whole.len() - index) % 3 == 0).then_some(group));
            text.push(digit);
        }
        if fraction.is_empty() { text } else { format!("{text}{point}{fraction}") }
    }

    pub(crate) fn amount(self, value: Decimal, unit: &str) -> String {
        format!("{}\u{a0}{unit}", self.number(value))
    }

    pub(crate) fn money(self, amount: Money, currency: impl ToString) -> String {
        self.amount(padded(amount.value(), 2), &currency.to_string())
    }

    pub(crate) fn percent(self, rate: Percent) -> String {
        format!("{}%", self.number(padded(rate.value(), 2)))
    }

    pub(crate) fn date(self, date: NaiveDate) -> String {
        date.format(self.pick("%d.%m.%Y", "%-d\u{a0}%b\u{a0}%Y")).to_string()
    }

    pub(crate) fn day(self, at: Instant) -> String {
        self.date(at.in_zone(self.zone).date_naive())
    }

    pub(crate) fn minute(self, at: Instant) -> String {
        format!("{} {}", self.day(at), at.in_zone(self.zone).format("%H:%M"))
    }

    pub(crate) fn second(self, at: Instant) -> String {
        self.cell(&self.time(at))
    }

    pub(crate) fn time(self, at: Instant) -> Cell {
        Cell::Time(at.in_zone(self.zone))
    }

    pub(crate) fn cell(self, cell: &Cell) -> String {
        match cell {
            Cell::Empty => String::new(),
            Cell::Text(text) => text.clone(),
            Cell::Decimal(value) => self.number(*value),
            Cell::Date(date) => self.date(*date),
            Cell::Time(time) => format!("{}\u{a0}{}", self.date(time.date_naive()), time.format("%H:%M:%S")),
        }
    }
}

/// With at least `decimals` places. Nothing is rounded away.
pub(crate) fn padded(value: Decimal, decimals: u32) -> Decimal {
    let mut value = value.normalize();
    value.rescale(value.scale().max(decimals));
    value
}

#[cfg(test)]
mod deals {
    use rust_decimal::dec;

    use super::*;

    #[test]
    fn numbers_follow_the_language_digit_for_digit() {
        let words = |dialect| Words { dialect, zone: chrono_tz::UTC };
        for (value, romanian, english) in [
            (dec!(0), "0,00", "0.00"),
            (dec!(999.5), "999,50", "999.50"),
            (dec!(1000.125), "1.000,125", "1,000.125"),
            (dec!(-123456.7000), "−123.456,70", "−123,456.70"),
            (dec!(9007199254740993.01), "9.007.199.254.740.993,01", "9,007,199,254,740,993.01"),
        ] {
            assert_eq!(words(Dialect::Romanian).number(padded(value, 2)), romanian);
            assert_eq!(words(Dialect::English).number(padded(value, 2)), english);
        }
    }
}
