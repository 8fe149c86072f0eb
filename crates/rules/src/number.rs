//! Exact numbers, one type per unit (rulebook §3.1). They travel as strings and are never floats.

use std::{
    borrow::Cow,
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
    iter::Sum,
    ops::{Add, AddAssign, Mul, Sub, SubAssign},
    str::FromStr,
};

use rust_decimal::{Decimal, RoundingStrategy, dec};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ts_rs::TS;

use crate::{exact::Exact, text::Text};

/// Prices and quantities stay below this, so no product or sum of them can overflow.
pub(crate) const ORDER_BOUND: Decimal = dec!(10_000_000_000);
/// Of a tick or a lot, and so of every price and quantity in a book.
pub(crate) const MOST_DECIMALS: u32 = 8;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("\"{0}\" is not a decimal: write digits with an optional point, such as \"21000.50\", at most 28 of them")]
pub struct NotADecimal(String);

fn parse_plain(text: &str) -> Result<Decimal, NotADecimal> {
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    // 24 whole digits leave room to add any number of such values without overflow.
    let plain = digits(whole) && digits(fraction) && whole.len() <= 24;
    let value = plain.then(|| Decimal::from_str_exact(text).ok()).flatten();
    value.ok_or_else(|| NotADecimal(text.chars().take(40).collect()))
}

macro_rules! exact {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Default, TS)]
        #[ts(type = "string")]
        pub struct $name(pub(crate) Exact);

        impl $name {
            pub const ZERO: Self = Self(Exact::ZERO);

            #[inline]
            pub const fn new(value: Decimal) -> Self {
                Self(Exact::new(value))
            }

            #[inline]
            pub const fn value(self) -> Decimal {
                self.0.value()
            }

            #[inline]
            pub const fn is_zero(self) -> bool {
                self.0.is_zero()
            }

            #[inline]
            pub const fn is_positive(self) -> bool {
                self.0.is_positive()
            }
        }

        impl Ord for $name {
            #[inline]
            fn cmp(&self, other: &Self) -> Ordering {
                self.0.compare(other.0)
            }
        }

        impl PartialOrd for $name {
            #[inline]
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl Eq for $name {}

        impl Hash for $name {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.value().hash(state);
            }
        }

        impl FromStr for $name {
            type Err = NotADecimal;

            fn from_str(text: &str) -> Result<Self, NotADecimal> {
                parse_plain(text).map(Self::new)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.value(), f)
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(&self.value(), f)
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Text(str::parse))
            }
        }

        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                json_schema!({ "type": "string", "pattern": r"^-?\d+(\.\d+)?$" })
            }
        }

        impl Add for $name {
            type Output = Self;

            #[inline]
            fn add(self, other: Self) -> Self {
                Self(self.0.plus(other.0))
            }
        }

        impl Sub for $name {
            type Output = Self;

            #[inline]
            fn sub(self, other: Self) -> Self {
                Self(self.0.minus(other.0))
            }
        }

        impl AddAssign for $name {
            #[inline]
            fn add_assign(&mut self, other: Self) {
                *self = *self + other;
            }
        }

        impl SubAssign for $name {
            #[inline]
            fn sub_assign(&mut self, other: Self) {
                *self = *self - other;
            }
        }

        impl Sum for $name {
            fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
                values.fold(Self::ZERO, Add::add)
            }
        }
    };
}

exact!(
    /// A price per unit of the asset.
    Price
);
exact!(
    /// An amount of the asset, in its unit.
    Quantity
);
exact!(
    /// A sum in a ring's currency.
    Money
);
exact!(
    /// A rate, per cent.
    Percent
);

impl Mul<Quantity> for Price {
    type Output = Money;

    #[inline]
    fn mul(self, quantity: Quantity) -> Money {
        Money(self.0.times(quantity.0))
    }
}

fn to_hundredths(value: Decimal, strategy: RoundingStrategy) -> Decimal {
    let mut rounded = value.round_dp_with_strategy(2, strategy);
    rounded.rescale(2);
    rounded
}

impl Money {
    /// 0.00, as a guarantee is written.
    pub(crate) const NOTHING: Self = Self::new(dec!(0.00));

    /// Half up to 0.01, as commissions are (rulebook §13).
    pub fn rounded(self) -> Self {
        Self::new(to_hundredths(self.value(), RoundingStrategy::MidpointAwayFromZero))
    }

    /// Up to 0.01, as guarantees are (rulebook §3.6).
    pub(crate) fn rounded_up(self) -> Self {
        Self::new(to_hundredths(self.value(), RoundingStrategy::ToPositiveInfinity))
    }

    /// The mean price of `quantity`, half up to `decimals` places.
    pub fn per(self, quantity: Quantity, decimals: u32) -> Option<Price> {
        let mean = self.value().checked_div(quantity.value())?;
        Some(Price::new(mean.round_dp_with_strategy(decimals, RoundingStrategy::MidpointAwayFromZero)))
    }
}

impl Percent {
    /// This rate of `amount`, not rounded.
    pub fn of(self, amount: Money) -> Money {
        Money::new(amount.value().saturating_mul(self.value()) / Decimal::ONE_HUNDRED)
    }

    /// `part` as a share of `whole`, half up to two decimals.
    pub fn share(part: Decimal, whole: Decimal) -> Option<Self> {
        let share = part.checked_mul(Decimal::ONE_HUNDRED)?.checked_div(whole)?;
        Some(Self::new(to_hundredths(share, RoundingStrategy::MidpointAwayFromZero)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_decimals_are_read() {
        assert_eq!("21000.50".parse(), Ok(Price::new(dec!(21000.5))));
        assert_eq!("-3".parse(), Ok(Price::new(dec!(-3))));
        for text in ["", "1e3", "1_000", ".5", "5.", "+1", "1,5", " 1", "NaN", "0.00000000000000000000000000001"] {
            assert!(text.parse::<Price>().is_err(), "{text}");
        }
    }

    #[test]
    fn a_json_number_is_not_a_price() {
        assert!(serde_json::from_str::<Price>("0.1").is_err());
    }

    #[test]
    fn guarantees_round_up_and_commissions_half_up() {
        assert_eq!(Money::new(dec!(10.001)).rounded_up().to_string(), "10.01");
        assert_eq!(Money::new(dec!(10.004)).rounded().to_string(), "10.00");
        assert_eq!(Money::new(dec!(10.005)).rounded().to_string(), "10.01");
    }
}
